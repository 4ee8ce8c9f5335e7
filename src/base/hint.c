#include "base/hint.h"

#include <string.h>

struct hint hint_for(struct text typed)
{
    return (struct hint){.typed = typed, .distance = typed.length / 3 + 2};
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

size_t edit_distance(struct text a, struct text b)
{
    size_t rows[3][HINT_LIMIT];
    for (size_t j = 0; j <= b.length; j++)
        rows[0][j] = j;
    for (size_t i = 1; i <= a.length; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i - 1) % 3];
        const char letter = to_lower(a.bytes[i - 1]);
        row[0] = i;
        for (size_t j = 1; j <= b.length; j++) {
            const char other = to_lower(b.bytes[j - 1]);
            row[j] = least(least(above[j], row[j - 1]) + 1, above[j - 1] + (letter != other));
            if (i > 1 && j > 1 && letter == to_lower(b.bytes[j - 2]) &&
                other == to_lower(a.bytes[i - 2]))
                row[j] = least(row[j], rows[(i - 2) % 3][j - 2] + 1);
        }
    }
    return rows[a.length % 3][b.length];
}

void hint_offer(struct hint *hint, const char *name)
{
    const struct text whole = text_of(name);
    const struct text typed = hint->typed;
    if (whole.length >= HINT_LIMIT || typed.length >= HINT_LIMIT)
        return;

    size_t distance = edit_distance(typed, whole);

    if (typed.length >= 3 && typed.length < whole.length)
        distance = least(distance, edit_distance(typed, (struct text){name, typed.length}) + 1);

    /* Ties go by the alphabet, so that the order of offers does not matter. */
    if (distance < hint->distance ||
        (distance == hint->distance && strcmp(name, hint->nearest) < 0)) {
        hint->distance = distance;
        memcpy(hint->nearest, name, whole.length + 1);
    }
}

bool hint_explain(const struct hint *hint, struct problem *problem)
{
    if (hint->nearest[0] != '\0')
        problem_add(problem, "; did you mean %s?", hint->nearest);
    return hint->nearest[0] != '\0';
}
