#include "find/log/candidate.h"

#include "find/log/lookalikes.h"
#include "read/count/epoch.h"

static struct candidate candidate_of(const struct search *search, struct match match,
                                     const char *at)
{
    if (match.span.length == 0)
        return (struct candidate){.class = TIMESTAMP_NONE};
    /* A match with a bad zone has neither flag set yet, and counts as a date-time. */
    const enum timestamp_class class = match.is_number                    ? TIMESTAMP_EPOCH
                                       : match.has_date == match.has_time ? TIMESTAMP_DATE_TIME
                                       : match.has_date                   ? TIMESTAMP_DATE
                                                                          : TIMESTAMP_TIME;
    const bool is_sound = match.is_valid || search->problem->kind == PROBLEM_UNRESOLVED ||
                          search->problem->kind == PROBLEM_SYSTEM;
    return (struct candidate){.match = match, .class = class, .is_sound = is_sound, .at = at};
}

/* A timestamp that is there, but for which the user must give a pattern. */
static struct candidate unread(struct text span, const char *at)
{
    return (struct candidate){
        .match.span = span, .class = TIMESTAMP_DATE_TIME, .is_sound = true, .at = at};
}

struct candidate candidate_at(const struct search *search, const char *at)
{
    const struct reader *reader = search->reader;
    if (at >= text_end(search->body))
        return (struct candidate){.class = TIMESTAMP_NONE};
    const struct scanner scanner = {.reader = reader,
                                    .line = search->body,
                                    .floor = search->body.bytes,
                                    .is_at_key = search->log->key != NULL};
    struct match match = scanner_read_at(&scanner, at, search->value, search->problem);
    /* Under a key that the user named, any number that can be an epoch is one. */
    if (match.span.length == 0 && search->log->key && reader->format_count == 0)
        match = read_embedded(reader, &input_any_epoch, search->body, at, search->value,
                              search->problem);
    const struct candidate candidate = candidate_of(search, match, at);
    const char *date =
        candidate.class == TIMESTAMP_TIME && match.is_valid && reader->format_count == 0
            ? unread_date_before(search->body, at)
            : NULL;
    if (!date)
        return candidate;
    problem_set(search->problem, PROBLEM_UNRESOLVED,
                "the date before this time is not understood; give a pattern for both with -i, and "
                "add -i auto");
    return unread(text_between(date, text_end(match.span)), at);
}

struct candidate candidate_of_keys(const struct search *search, struct text date, struct text time,
                                   struct text zone)
{
    const struct text pieces[] = {date, time, zone};
    size_t used;
    const struct match match = read_pieces(search->reader, pieces, 2 + (zone.length > 0), &used,
                                           search->value, search->problem);
    struct candidate candidate = candidate_of(search, match, time.bytes);
    if (candidate.class != TIMESTAMP_DATE_TIME || (match.is_valid && used < 2)) {
        problem_set(search->problem, PROBLEM_UNRESOLVED,
                    "this time cannot be joined to its date '%.*s'; give a pattern for both, with "
                    "the text between them, to -i, and add -i auto",
                    date.length < 40 ? (int)date.length : 40, date.bytes);
        candidate = unread(time, time.bytes);
    }
    candidate.match.span = time;
    candidate.date = date;
    candidate.zone = used == COUNT_OF(pieces) || !match.is_valid ? zone : text_of("");
    return candidate;
}

void read_again(const struct search *search, struct candidate *candidate)
{
    if (candidate->date.length == 0) {
        candidate->match = candidate_at(search, candidate->at).match;
        return;
    }
    const struct text span = candidate->match.span;
    candidate->match =
        candidate_of_keys(search, candidate->date, text_between(candidate->at, text_end(span)),
                          candidate->zone)
            .match;
    candidate->match.span = span;
}
