#include "find/log/candidates.h"

#include "find/keys/keys.h"
#include "find/log/line.h"
#include "find/log/lookalikes.h"
#include "find/log/prefix.h"
#include "find/scan/start.h"
#include "read/count/epoch.h"

static struct candidate candidate_of(const struct search *search, struct match match)
{
    if (match.span.length == 0)
        return (struct candidate){.class = TIMESTAMP_NONE};
    /* A match with a bad zone has neither flag set yet, and counts as a date-time. */
    const enum timestamp_class class = match.is_number                    ? TIMESTAMP_EPOCH
                                       : match.has_date == match.has_time ? TIMESTAMP_DATE_TIME
                                       : match.has_date                   ? TIMESTAMP_DATE
                                                                          : TIMESTAMP_TIME;
    const enum problem_kind kind = search->problem->kind;
    return (struct candidate){.match = match,
                              .class = class,
                              .is_sound = match.is_valid || kind == PROBLEM_UNRESOLVED ||
                                          kind == PROBLEM_SYSTEM};
}

struct candidate candidate_at(const struct search *search, const char *at)
{
    const struct reader *reader = search->reader;
    if (!at || at >= text_end(search->body))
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
    const struct candidate candidate = candidate_of(search, match);
    const char *date =
        candidate.class == TIMESTAMP_TIME && match.is_valid && reader->format_count == 0
            ? unread_date_before(search->body, at)
            : NULL;
    if (!date)
        return candidate;
    problem_set(search->problem, PROBLEM_UNRESOLVED,
                "the date before this time is not understood; give a pattern for both with -i");
    return (struct candidate){.match.span = text_between(date, text_end(match.span)),
                              .class = TIMESTAMP_DATE_TIME,
                              .is_sound = true,
                              .unread = (size_t)(at - date)};
}

static struct candidate candidate_with_date(const struct search *search, struct text date,
                                            struct text time)
{
    const struct match whole =
        read_date_and_time(search->reader, date, time, search->value, search->problem);
    struct candidate candidate = candidate_of(search, whole);
    if (candidate.class != TIMESTAMP_DATE_TIME) {
        problem_set(search->problem, PROBLEM_UNRESOLVED,
                    "its date '%.*s' is not understood; give a pattern for both with -i",
                    date.length < 40 ? (int)date.length : 40, date.bytes);
        candidate = (struct candidate){.class = TIMESTAMP_DATE_TIME, .is_sound = true};
    }
    candidate.match.span = time;
    candidate.date = date;
    candidate.standing = UNDER_KEY;
    return candidate;
}

struct candidate candidate_again(const struct search *search, const struct candidate *candidate)
{
    if (candidate->date.length > 0)
        return candidate_with_date(search, candidate->date, candidate->match.span);
    struct candidate again = candidate_at(search, candidate->match.span.bytes + candidate->unread);
    again.standing = candidate->standing;
    return again;
}

/* A time alone takes the date of a "date" key beside it. */
static struct candidate dated_by_key(const struct search *search, struct candidate time,
                                     const char *date_at)
{
    const struct text date = date_at ? value_text(search->body, date_at) : text_of("");
    time.standing = UNDER_KEY;
    if (time.class != TIMESTAMP_TIME || date.length < 3 || text_is(date, "null") ||
        date_at == time.match.span.bytes || search->reader->format_count > 0)
        return time;
    return candidate_with_date(search, date, time.match.span);
}

static struct candidate search_values(const struct search *search, const char *const *values)
{
    struct candidate time = {.class = TIMESTAMP_NONE};
    for (size_t i = 0; i < USUAL_KEY_COUNT; i++) {
        struct candidate candidate = candidate_at(search, values[i]);
        candidate.standing = UNDER_KEY;
        if (candidate.class >= TIMESTAMP_EPOCH)
            return candidate;
        time = time.class == TIMESTAMP_NONE && candidate.class == TIMESTAMP_TIME ? candidate : time;
    }
    return dated_by_key(search, time, values[DATE_KEY]);
}

/* The timestamp under the user's key or a usual one. keys is where those start. */
static struct candidate search_keys(const struct search *search, const char *keys)
{
    const struct log *log = search->log;
    struct usual_values values;
    find_usual_keys(text_between(keys, text_end(search->body)), &values);
    if (log->key)
        return dated_by_key(search,
                            candidate_at(search, value_of_key(search->body, log->key, true)),
                            values.top[DATE_KEY]);
    const struct candidate top = search_values(search, values.top);
    /* Where entries have their key, one nested in a line without it is a part of a message. */
    if (top.class >= TIMESTAMP_EPOCH || (log->is_settled && log->places[0].place.type == PLACE_KEY))
        return top;
    return search_values(search, values.nested);
}

bool starts_any_entry(struct text body, const struct candidate *candidate)
{
    return candidate->standing >= AFTER_PREFIX && !is_blank(body.bytes[0]) &&
           (candidate->class == TIMESTAMP_DATE_TIME ||
            (candidate->class == TIMESTAMP_EPOCH &&
             (candidate->standing == UNDER_KEY || epoch_stands_out(body, candidate->match.span))));
}

static bool is_at(const struct known_place *known, const struct search *search,
                  const struct candidate *candidate, const struct place *place)
{
    return known->class == candidate->class && places_match(&known->place, place) &&
           (known->is_in_text || candidate->standing > IN_SENTENCE) &&
           (known->class != TIMESTAMP_EPOCH ||
            place_takes(known, TIMESTAMP_EPOCH, search->body, candidate->match.span));
}

/* Whether the log so far lets the candidate start an entry. */
static bool is_welcome(const struct search *search, const struct candidate *candidate,
                       bool *is_expected)
{
    const struct log *log = search->log;
    const struct known_place *first = &log->places[0];
    const char *at = candidate->match.span.bytes;
    const struct place place = place_in_line(search->body, at);
    *is_expected = is_at(first, search, candidate, &place);
    if (log->place_count == 0 || *is_expected || starts_any_entry(search->body, candidate) ||
        (!log->is_settled && is_at(&log->rival, search, candidate, &place)))
        return true;
    /*
     * The first timestamp may have been in a line of preamble, so a better place can still replace
     * it.
     */
    const bool is_literal = at > search->body.bytes && at[-1] == '\'';
    if (!(first->is_in_text || first->place.is_indented) || is_literal ||
        (place.is_indented && !first->place.is_indented))
        return false;
    if (log->is_settled)
        return first->class < TIMESTAMP_EPOCH && candidate->class >= TIMESTAMP_EPOCH;
    return candidate->standing >= AFTER_PREFIX ||
           (candidate->class >= first->class && first->place.type != PLACE_KEY);
}

static enum standing standing_at(struct text body, const char *at)
{
    if (at == body.bytes || at == past_lead(body))
        return OPENING;
    /* What is joined to a word is a part of a file's name, as grep prints one before the line. */
    if (at - body.bytes >= 2 && is_one_of(at[-1], ".-/") && is_letter(at[-2]))
        return AMONG_WORDS;
    const enum prefix_kind kind = prefix_kind_of(text_between(body.bytes, at));
    return kind == PREFIX_MERE ? AFTER_PREFIX : kind == PREFIX_WORDS ? AMONG_WORDS : IN_SENTENCE;
}

/* From the worst claim to be the line's own timestamp to the best. */
enum rank {
    RANK_NONE,
    RANK_TIME_IN_TEXT,
    RANK_DATE_IN_TEXT,
    RANK_EPOCH_IN_TEXT,
    RANK_NUMBER_AFTER_PREFIX,
    RANK_IN_FILE_NAME,
    RANK_DATE_TIME_IN_TEXT,
    RANK_TIME_AFTER_PREFIX,
    RANK_OPENING_NUMBER,
    RANK_DATE,
    RANK_EXPECTED,
    RANK_EPOCH,
    RANK_SURE,
};

static enum rank rank_of(struct text body, const struct candidate *candidate, bool is_expected)
{
    const struct text span = candidate->match.span;
    const bool opens = candidate->standing == OPENING;
    const bool is_own = candidate->standing >= AFTER_PREFIX;
    const enum rank least = is_expected ? RANK_EXPECTED : RANK_NONE;
    enum rank rank = RANK_NONE;
    if (candidate->class == TIMESTAMP_DATE_TIME && is_own)
        return RANK_SURE;
    /* The 15:15 of T3:15:15 is no time. */
    const bool ends_a_clock = span.bytes - body.bytes >= 2 && span.bytes[-1] == ':' &&
                              is_digit(span.bytes[-2]) && span.bytes[5] != ':';
    if (!candidate->is_sound || (candidate->class == TIMESTAMP_TIME && ends_a_clock))
        return least;
    if (candidate->class == TIMESTAMP_DATE_TIME)
        rank = is_one_of(span.bytes[-1], ".-/") ? RANK_IN_FILE_NAME : RANK_DATE_TIME_IN_TEXT;
    else if (candidate->class == TIMESTAMP_DATE)
        rank = is_own ? RANK_DATE : RANK_DATE_IN_TEXT;
    else if (candidate->class == TIMESTAMP_TIME && (opens || span.length >= 7))
        rank = opens ? RANK_SURE : is_own ? RANK_TIME_AFTER_PREFIX : RANK_TIME_IN_TEXT;
    else if (candidate->class == TIMESTAMP_EPOCH && is_own && epoch_stands_out(body, span))
        rank = opens && text_has(span, '.') ? RANK_SURE : RANK_EPOCH;
    else if (candidate->class == TIMESTAMP_EPOCH)
        rank = opens ? RANK_OPENING_NUMBER : is_own ? RANK_NUMBER_AFTER_PREFIX : RANK_EPOCH_IN_TEXT;
    return rank > least ? rank : least;
}

/* The keys of a line come first, if only a prefix stands before them. */
static struct candidate search_own_keys(const struct search *search, const char *keys)
{
    const struct known_place *first = &search->log->places[0];
    const bool is_indented = is_blank(search->body.bytes[0]) && search->log->place_count > 0 &&
                             !(first->place.type == PLACE_KEY && first->place.is_indented);
    const enum prefix_kind kind = prefix_kind_of(text_between(search->body.bytes, keys));
    if (is_indented || (kind != PREFIX_MERE && search->log->place_count > 0 && !first->is_in_text))
        return (struct candidate){.class = TIMESTAMP_NONE};
    struct candidate keyed = search_keys(search, keys);
    keyed.standing = kind == PREFIX_MERE ? UNDER_KEY : AMONG_WORDS;
    return keyed;
}

static bool may_start(struct text body, const char *at)
{
    /* The 12/24 of 1404/12/24 is no date. */
    if (at - body.bytes >= 2 && at[-1] == '/' && is_digit(at[-2]) &&
        digits_at(&(struct cursor){at, text_end(body)}, 0) <= 2)
        return false;
    return (!is_blank(*at) && starts_word(body, at)) ||
           (at > body.bytes && is_digit(*at) && starts_word(body, at - 1) &&
            opens_with_level(text_between(at - 1, text_end(body))));
}

struct candidate search_line(const struct search *search, bool *has_stray)
{
    enum { REACH = 4096 };
    const struct log *log = search->log;
    const struct text body = search->body;
    const char *keys = start_of_keys(body);
    if (log->key)
        return search_keys(search, keys ? keys : body.bytes);
    const struct text head = {body.bytes, body.length < REACH ? body.length : REACH};
    const bool wants_text = has_stray || !log->is_settled || log->places[0].is_in_text;
    const char *const end = wants_text ? text_end(head) : sentence_start(head);
    struct candidate best = {.class = TIMESTAMP_NONE};
    enum rank best_rank = RANK_NONE;
    for (const char *at = body.bytes; at < end && best_rank < RANK_SURE; at++) {
        if (keys && at >= keys && best_rank < RANK_DATE_TIME_IN_TEXT) {
            const struct candidate keyed = search_own_keys(search, keys);
            if (keyed.class >= TIMESTAMP_EPOCH)
                return keyed;
            keys = NULL;
        }
        if (!may_start(body, at))
            continue;
        struct candidate candidate = candidate_at(search, at);
        if (candidate.class == TIMESTAMP_NONE)
            continue;
        bool is_expected;
        candidate.standing = standing_at(body, candidate.match.span.bytes);
        const enum rank rank = is_welcome(search, &candidate, &is_expected)
                                   ? rank_of(body, &candidate, is_expected)
                                   : RANK_NONE;
        if (rank > best_rank) {
            best = candidate;
            best_rank = rank;
        }
        if (has_stray && candidate.class == TIMESTAMP_DATE_TIME && !is_blank(body.bytes[0]))
            *has_stray = true;
        at = text_end(candidate.match.span) - 1;
    }
    return best;
}
