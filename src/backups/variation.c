#include "backups/variation.h"

#include "base/cursor.h"
#include "base/text_index.h"
#include "write/put.h"

#include <stdlib.h>

/* What the values of one slot have shown so far. */
struct slot_tally {
    size_t values;  /* different ones */
    size_t repeats; /* of a value on a further date */
    size_t changes; /* from one name to the next */
    size_t previous;
    uint32_t parts_of_date;
    bool has_hash, has_only_versions, falls; /* as the names get older */
    int64_t least, most, last;               /* of its numbers */
};

struct tallies {
    struct slot_tally slots[SLOT_LIMIT];
    struct text_index values; /* each with its slot before it */
    struct array days;        /* on which each of them was last seen */
};

static void tally_number(struct slot_tally *tally, struct text text)
{
    struct cursor cursor = cursor_over(text);
    const int64_t number = take_long_number(
        &cursor, text.length < NUMBER_DIGIT_LIMIT ? text.length : NUMBER_DIGIT_LIMIT);
    tally->falls = tally->falls && number <= tally->last;
    tally->least = number < tally->least ? number : tally->least;
    tally->most = number > tally->most ? number : tally->most;
    tally->last = number;
}

static bool tally_token(struct tallies *tallies, size_t slot, struct token token,
                        const struct backup_file *file, char *scratch, struct problem *problem)
{
    struct slot_tally *tally = &tallies->slots[slot];
    const day_number day = day_of_file(file);
    size_t value;
    if (!text_index_add(&tallies->values,
                        text_between(scratch, put_text(put_char(scratch, (char)slot), token.text)),
                        &value, problem))
        return false;
    tally->values += value == tallies->days.count;
    if (value == tallies->days.count && !array_append(&tallies->days, &day, 1, sizeof day, problem))
        return false;
    day_number *last_day = (day_number *)tallies->days.items + value;
    tally->repeats += *last_day != day;
    *last_day = day;
    tally->changes += value != tally->previous;
    tally->previous = value;
    if (tally->parts_of_date != 0)
        tally->parts_of_date &= parts_of_date_in(token, file);
    tally->has_hash = tally->has_hash || token.kind == TOKEN_HASH;
    /* One hash in some dozens has only digits. */
    tally->has_only_versions =
        tally->has_only_versions &&
        (token.kind > TOKEN_NUMBER || (token.kind == TOKEN_NUMBER && token.text.length >= 7));
    if (token.kind == TOKEN_NUMBER)
        tally_number(tally, token.text);
    return true;
}

/* vm-101 and vm-102 may each have one backup, so a few close numbers are not yet ids. */
static bool is_id(const struct slot_tally *tally)
{
    enum { FAR_APART = 500, SEVERAL = 5 };
    const bool has_numbers = tally->least <= tally->most;
    /* Process ids are reused now and then. */
    return tally->repeats <= tally->values / 8 &&
           (tally->has_hash || (has_numbers && (tally->most - tally->least >= FAR_APART ||
                                                (tally->falls && tally->values >= SEVERAL))));
}

static void sum_up(const struct slot_tally *tally, slot_set bit, struct variation *variation)
{
    const bool has_numbers = tally->least <= tally->most;
    variation->varying |= tally->values > 1 ? bit : 0;
    variation->dated |= tally->parts_of_date != 0 ? bit : 0;
    variation->years |= tally->parts_of_date & TOKEN_IS_YEAR ? bit : 0;
    variation->ids |= is_id(tally) ? bit : 0;
    variation->versions |= tally->has_only_versions && (tally->has_hash || !has_numbers) ? bit : 0;
    variation->successive |= tally->changes == tally->values ? bit : 0;
}

bool study_variation(const struct member *members, size_t count, char *scratch,
                     struct variation *variation, struct problem *problem)
{
    struct tallies tallies = {.days = {0}};
    struct token slots[SLOT_LIMIT];
    const size_t slot_count = slots_of(members->file, slots);
    bool ok = true;
    *variation = (struct variation){0};
    for (size_t slot = 0; slot < slot_count; slot++) {
        tallies.slots[slot] = (struct slot_tally){.previous = SIZE_MAX,
                                                  .parts_of_date = UINT32_MAX,
                                                  .has_only_versions = true,
                                                  .falls = true,
                                                  .least = INT64_MAX,
                                                  .last = INT64_MAX};
        if (slots[slot].kind == TOKEN_TIMESTAMP)
            variation->dated = variation->varying = 1U << slot;
    }
    const slot_set timestamp = variation->dated;
    for (size_t i = 0; i < count && ok; i++) {
        const struct backup_file *file = members[i].file;
        const struct backup_file *newer = members[i - (i > 0)].file;
        variation->shares_date =
            variation->shares_date ||
            (newer->series != file->series && day_of_file(newer) == day_of_file(file));
        (void)slots_of(file, slots);
        for (size_t slot = 0; slot < slot_count && ok; slot++)
            ok = (timestamp >> slot & 1) ||
                 tally_token(&tallies, slot, slots[slot], file, scratch, problem);
    }
    for (size_t slot = 0; slot < slot_count; slot++)
        if (!(timestamp >> slot & 1))
            sum_up(&tallies.slots[slot], 1U << slot, variation);
    text_index_free(&tallies.values);
    free(tallies.days.items);
    return ok;
}
