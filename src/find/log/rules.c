#include "find/log/rules.h"

enum {
    TIME = 1 << TIMESTAMP_TIME,
    DATE = 1 << TIMESTAMP_DATE,
    EPOCH = 1 << TIMESTAMP_EPOCH,
    DATE_TIME = 1 << TIMESTAMP_DATE_TIME,
    ANY = TIME | DATE | EPOCH | DATE_TIME,
};

enum demand { AT_PLACE, PLAIN, OF_RECORD, LOG_IS_OPEN };

/*
 * The first rule that some candidate meets decides. Of several that meet it, a date-time beats an
 * epoch, that a date, and that a time; then the leftmost wins. isodate-logs(7) has the same list.
 */
static const struct rule {
    enum demand demand;
    unsigned classes;
    enum standing least;
} rules[] = {
    /* clang-format off */
    {AT_PLACE,    ANY,         IN_FILE_NAME}, /* wherever the entries before had theirs */
    {LOG_IS_OPEN, DATE | TIME, OPENING},      /* 2026-01-04 INFO 2027-05-05 10:00:00 */
    {PLAIN,       ANY,         AFTER_PREFIX}, /* INFO [main] 2026-03-15 10:00:00; ts=1773576000 */
    {OF_RECORD,   ANY,         IN_SENTENCE},  /* {"published":"2026-03-15T10:00:00Z"} */
    {LOG_IS_OPEN, DATE,        AFTER_PREFIX}, /* INFO 2026-03-15 order 1500000001 */
    {LOG_IS_OPEN, EPOCH,       OPENING},      /* 1773576000 up */
    {LOG_IS_OPEN, TIME,        AFTER_PREFIX}, /* INFO 10:00:00 up */
    {LOG_IS_OPEN, ANY,         IN_FILE_NAME}, /* Started GET at 2026-03-15 10:00:00 */
    /* clang-format on */
};

/*
 * A log is open until an entry has had a timestamp of its own. One in a sentence may have been in
 * a line of preamble, so a candidate that is no worse can still take its place.
 */
static bool is_open_to(const struct log *log, struct text body, const struct candidate *candidate)
{
    const struct known_place *first = &log->places[0];
    const char *at = candidate->match.span.bytes;
    if (log->place_count == 0)
        return true;
    const bool is_literal = at > body.bytes && at[-1] == '\'';
    if (!(first->is_in_text || first->place.is_indented) || first->is_plain || is_literal ||
        (is_blank(body.bytes[0]) && !first->place.is_indented))
        return false;
    if (log->is_settled)
        return first->class < TIMESTAMP_EPOCH && candidate->class >= TIMESTAMP_EPOCH;
    return candidate->standing >= AFTER_PREFIX ||
           (candidate->class >= first->class && first->place.type != PLACE_KEY);
}

/* A timestamp that is not valid is reported only where one surely stands. */
static bool meets(const struct log *log, struct text body, const struct candidate *candidate,
                  const struct rule *rule)
{
    const bool is_sure =
        candidate->is_sound || candidate->is_usual ||
        (candidate->class == TIMESTAMP_DATE_TIME && candidate->standing >= AFTER_PREFIX);
    if (!(rule->classes >> candidate->class & 1) || candidate->standing < rule->least)
        return false;
    switch (rule->demand) {
    case AT_PLACE:
        return candidate->is_at_place;
    case PLAIN:
        return is_sure && candidate->is_plain &&
               (!is_blank(body.bytes[0]) || candidate->is_usual ||
                is_open_to(log, body, candidate));
    case OF_RECORD:
        /* Below a line of text, a record with no usual key is likelier what that line speaks of. */
        return is_sure && candidate->is_of_record &&
               (log->has_records || is_open_to(log, body, candidate));
    default:
        return is_sure && is_open_to(log, body, candidate);
    }
}

static bool is_better(const struct candidate *a, const struct candidate *b)
{
    return a->class > b->class ||
           (a->class == b->class && b->standing == IN_FILE_NAME && a->standing > IN_FILE_NAME);
}

const struct candidate *choose_candidate(const struct log *log, struct text body,
                                         const struct candidates *list)
{
    const struct candidate *best = NULL;
    for (const struct rule *rule = rules; rule < rules + COUNT_OF(rules) && !best; rule++)
        for (const struct candidate *item = list->items; item < list->items + list->count; item++)
            if (meets(log, body, item, rule) && (!best || is_better(item, best)))
                best = item;
    return best;
}
