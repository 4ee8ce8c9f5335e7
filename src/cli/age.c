#include "cli/age.h"

#include "base/cursor.h"

static bool is_in_number(char c)
{
    return is_digit(c) || c == '.';
}

bool read_age(const struct job *job, const char *text, struct step *age, struct problem *problem)
{
    struct cursor cursor = cursor_over(text_trim(text_of(text)));
    const bool is_iso = to_upper(peek(&cursor, 0)) == 'P';
    for (bool follows_hours = false; !at_end(&cursor) && !is_iso;) {
        cursor.at = text_trim_start(rest_of(&cursor)).bytes;
        const struct text number = take_while(&cursor, is_in_number);
        cursor.at = text_trim_start(rest_of(&cursor)).bytes;
        const struct text unit = take_while(&cursor, is_letter);
        if (number.length > 0 && text_is(unit, "m") && !follows_hours)
            return FAIL(problem, PROBLEM_SYNTAX,
                        "m is months to restic, but minutes here; write %.*smo or %.*smin",
                        (int)number.length, number.bytes, (int)number.length, number.bytes);
        follows_hours = follows_hours || (unit.length > 0 && is_one_of(*unit.bytes, "hHm"));
        cursor.at += number.length + unit.length == 0 && !at_end(&cursor);
    }
    struct duration duration;
    if (!job_read_length(job, text_of(text), &duration, problem) ||
        !duration_to_step(&duration, age, problem))
        return false;
    age->backward = true;
    return true;
}
