#include "read/log/entry.h"

#include "read/log/keys.h"
#include "read/log/stamp.h"
#include "read/start.h"

struct search {
    struct log *log;
    struct reader *reader;
    struct text line;
    struct value *value;
    struct problem *problem;
};

struct candidate {
    struct match match;
    enum stamp_class class;
    bool is_sound; /* valid, or at fault only in its zone or its order */
};

static struct candidate candidate_at(const struct search *search, const char *at)
{
    if (!at || at >= text_end(search->line))
        return (struct candidate){.class = STAMP_NONE};
    const struct scanner scanner = {
        .reader = search->reader, .line = search->line, .floor = search->line.bytes};
    search->reader->follows_level = follows_level(search->line, at);
    struct match match = scanner_read_at(&scanner, at, search->value, search->problem);
    /* Under a key that the user named, any number that can be an epoch is one. */
    if (match.span.length == 0 && search->log->key && search->reader->format_count == 0)
        match =
            read_embedded(search->reader, &input_any_epoch,
                          text_between(at, text_end(search->line)), search->value, search->problem);
    search->reader->follows_level = false;
    if (match.span.length == 0)
        return (struct candidate){.class = STAMP_NONE};
    /* A fault in the zone is found before the parts are counted. */
    const enum stamp_class class = match.is_number                    ? STAMP_EPOCH
                                   : match.has_date == match.has_time ? STAMP_DATE_TIME
                                   : match.has_date                   ? STAMP_DATE
                                                                      : STAMP_TIME;
    const enum problem_kind kind = search->problem->kind;
    return (struct candidate){
        match, class, match.is_valid || kind == PROBLEM_UNRESOLVED || kind == PROBLEM_SYSTEM};
}

/* The header of journalctl, and the directives of W3C logs, such as "#Date: ". */
static bool is_remark(struct text line)
{
    struct cursor cursor = cursor_over(line);
    return looks_like(&cursor, "-- ") || (take(&cursor, '#') && is_upper(peek(&cursor, 0)));
}

static const char *find_by_usual_key(const struct search *search)
{
    const struct place *known = &search->log->place;
    if (!is_keyed_line(search->line) ||
        (is_blank(search->line.bytes[0]) && known->type != PLACE_NONE &&
         !(known->type == PLACE_KEY && known->is_indented)))
        return NULL;
    for (int pass = 0; pass < 2; pass++) {
        for (const char *const *key = usual_keys; *key; key++) {
            const char *at = value_of_key(search->line, *key, pass == 1);
            if (candidate_at(search, at).class >= STAMP_EPOCH)
                return at;
        }
        /* Where entries have their key, one nested in a line without it is a part of a message. */
        if (search->log->is_settled)
            break;
    }
    return NULL;
}

/*
 * A time, or an epoch with a fraction, that opens a line is surely its own. What is joined to a
 * word is likelier a part of a file's name, as grep prints one before the line.
 */
static int rank_of(struct text line, const struct candidate *candidate, const struct place *place)
{
    const char *at = candidate->match.span.bytes;
    const bool is_joined = at - line.bytes >= 2 && is_one_of(at[-1], ".-/") && is_letter(at[-2]);
    const bool opens = place->type == PLACE_START &&
                       (candidate->class == STAMP_TIME ||
                        (candidate->class == STAMP_EPOCH && text_has(candidate->match.span, '.')));
    if (!candidate->is_sound ||
        (candidate->class == STAMP_TIME && !opens && candidate->match.span.length < 7))
        return 0;
    return 2 * (opens ? STAMP_DATE_TIME + 1 : (int)candidate->class) - is_joined;
}

/* Until a second entry confirms it, the place may have come from a line of preamble. */
static bool may_replace(const struct log *log, enum stamp_class class, const struct place *place)
{
    const struct place *known = &log->place;
    if (known->type == PLACE_NONE)
        return true;
    if (place->is_indented && !known->is_indented)
        return false;
    if (log->is_settled)
        return class >= STAMP_EPOCH && log->class < STAMP_EPOCH && known->type != PLACE_START;
    if (known->type == PLACE_START && !known->is_indented)
        return class > log->class && log->class == STAMP_DATE;
    return class > log->class || place->type == PLACE_START ||
           (class == log->class && known->type != PLACE_KEY);
}

static const char *find_by_search(const struct search *search)
{
    enum { REACH = 4096 };
    struct log *log = search->log;
    const struct text line = search->line;
    const char *best = NULL;
    int best_rank = 0;
    bool has_stray = false;
    const char *lead = past_lead(line);
    for (const char *at = line.bytes; at < text_end(line) && at - line.bytes < REACH; at++) {
        const bool may_start = at == lead || (!is_blank(*at) && starts_word(line, at));
        const struct candidate candidate = candidate_at(search, may_start ? at : NULL);
        if (candidate.class == STAMP_NONE)
            continue;
        const struct place place = place_in_line(line, at);
        if ((candidate.class == log->class && places_match(&place, &log->place)) ||
            (candidate.class == STAMP_DATE_TIME && place.type == PLACE_START && !place.is_indented))
            return at;
        const int rank = rank_of(line, &candidate, &place);
        /* In single quotes it is a literal, as in the SQL under an entry. */
        const bool is_literal = log->entries > 0 && at > line.bytes && at[-1] == '\'';
        if (rank > best_rank && !is_literal && may_replace(log, candidate.class, &place)) {
            best = at;
            best_rank = rank;
        }
        has_stray = has_stray || (candidate.class == STAMP_DATE_TIME && !place.is_indented);
        at = text_end(candidate.match.span) - 1;
    }
    log->strays += has_stray && !best;
    return best;
}

static void learn(struct log *log, const struct place *place, enum stamp_class class, bool is_usual)
{
    if (class == log->class && places_match(place, &log->place)) {
        log->is_settled = true;
    } else if (!log->is_settled || class > log->class ||
               (is_usual && log->place.type != PLACE_START)) {
        log->place = *place;
        log->class = class;
        log->is_settled = false;
    }
    log->quoting = place->quoting;
}

static bool opens_with_uptime(struct text line)
{
    struct cursor cursor = cursor_over(line);
    return take(&cursor, '[') && (take_spaces(&cursor), take_while(&cursor, is_digit).length > 0) &&
           looks_like(&cursor, ".999999]");
}

/* Under a key that the user named, a value that is not empty must be a timestamp. */
static enum scan_result refuse_value(const struct search *search, const char *at, struct text *span)
{
    const char *end = at;
    while (end < text_end(search->line) && !is_one_of(*end, at[-1] == '"' ? "\"" : " ,}\t"))
        end++;
    *span = text_between(at, end);
    if (span->length == 0 || text_is(*span, "null") || text_is(*span, "-"))
        return SCAN_ENDED;
    search->log->quoting = place_in_line(search->line, at).quoting;
    problem_set(search->problem, PROBLEM_INVALID, "the value of '%.80s' is not a timestamp",
                search->log->key);
    return SCAN_UNRESOLVED;
}

enum scan_result log_find(struct log *log, struct reader *reader, struct text line,
                          struct text *span, struct value *value, struct problem *problem)
{
    const struct search search = {log, reader, line, value, problem};
    if (log_surely_continues(log, line))
        return SCAN_ENDED;
    const char *at = log->is_settled ? place_find(&log->place, line) : NULL;
    struct candidate own = candidate_at(&search, at);
    if (own.class != STAMP_NONE && own.class == log->class) {
        log->quoting = log->place.quoting;
    } else {
        const bool was_probing = problem->probing;
        problem->probing = true;
        const char *keyed =
            log->key ? value_of_key(line, log->key, true) : find_by_usual_key(&search);
        at = keyed || log->key || is_remark(line) ? keyed : find_by_search(&search);
        problem->probing = was_probing;
        log->saw_uptime = log->saw_uptime || (log->entries == 0 && opens_with_uptime(line));
        if (!at)
            return SCAN_ENDED;
        own = candidate_at(&search, at);
        if (own.class == STAMP_NONE)
            return refuse_value(&search, at, span);
        const struct place place = place_in_line(line, at);
        learn(log, &place, own.class, keyed != NULL);
    }
    log->entries++;
    *span = own.match.span;
    if (!own.match.is_valid)
        return SCAN_UNRESOLVED;
    reader->log_is_understood = log->is_settled;
    reader->order = own.match.order != ORDER_OPEN ? own.match.order : reader->order;
    if (log->quoting != QUOTING_INSIDE_STRING ||
        !looks_like(&(struct cursor){text_end(*span), text_end(line)}, "\\U"))
        return SCAN_FOUND;
    problem_set(problem, PROBLEM_UNRESOLVED,
                "the timestamp goes on in a \\u escape; pass the log through jq -c first");
    return SCAN_UNRESOLVED;
}
