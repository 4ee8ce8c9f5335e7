#include "find/log/entry.h"

#include "base/colour.h"
#include "find/keys/keys.h"
#include "find/log/line.h"
#include "read/parts/parser.h"

/*
 * To advise on logs that seem misread, up to this many continuation lines are searched for a
 * timestamp inside a sentence.
 */
enum { STRAY_SEARCH_LIMIT = 200 };

/* The header of journalctl, and the directives of W3C logs, such as "#Date: ". */
static bool is_remark(struct text body)
{
    struct cursor cursor = cursor_over(body);
    return looks_like(&cursor, "-- ") || (take(&cursor, '#') && is_upper(peek(&cursor, 0)));
}

/* Only letters count, so that the replicas web-1 and web-2 are one service. */
static uint32_t service_of(struct text margin)
{
    uint32_t hash = 0;
    for (struct cursor cursor = cursor_over(margin); take_colours(&cursor), !at_end(&cursor);
         cursor.at++)
        hash = is_letter(*cursor.at) ? 31 * hash + (unsigned char)*cursor.at : hash;
    /* "INFO | " and "WARN | " are levels of one log. */
    return margin.length > 0 && is_upper(*margin.bytes) ? 0 : hash;
}

/* Under a key that the user named, a value that is not empty must be a timestamp. */
static void refuse_value(const struct search *search, struct entry *entry)
{
    const char *at = value_of_key(search->body, search->log->key, true);
    entry->span = at ? value_text(search->body, at) : text_of("");
    if (entry->span.length == 0 || text_is(entry->span, "null") || text_is(entry->span, "-"))
        return;
    entry->result = SCAN_UNRESOLVED;
    entry->quoting = place_in_line(search->body, at).quoting;
    problem_set(search->problem, PROBLEM_INVALID, "the value of '%.80s' is not a timestamp",
                search->log->key);
}

/* Candidates that lose must leave no note, and need no words for their faults. */
static struct candidate search_quietly(const struct search *search, bool *has_stray)
{
    struct context silent = *search->reader->context;
    struct reader reader = *search->reader;
    struct problem problem;
    silent.notes = NULL;
    reader.context = &silent;
    reader.spelling = NULL;
    problem.probing = true;
    return search_line(
        &(struct search){search->log, &reader, search->body, search->value, &problem}, has_stray);
}

static void find_own(const struct search *search, struct entry *entry)
{
    const struct log *log = search->log;
    const char *at = NULL;
    entry->known = log->is_settled && log->places[0].class >= TIMESTAMP_EPOCH
                       ? log_known_place(log, search->body, &at)
                       : NULL;
    if (entry->known) {
        entry->own = candidate_at(search, at);
        if (entry->own.unread == 0 &&
            place_takes(entry->known, entry->own.class, search->body, entry->own.match.span))
            return;
    }
    entry->known = NULL;
    entry->own = (struct candidate){.class = TIMESTAMP_NONE};
    if (!log->key && is_remark(search->body))
        return;
    entry->was_searched = log->searched_lines < STRAY_SEARCH_LIMIT;
    const struct candidate best =
        search_quietly(search, entry->was_searched ? &entry->has_stray : NULL);
    if (best.class != TIMESTAMP_NONE)
        entry->own = candidate_again(search, &best);
}

struct entry log_read(struct log *log, const struct reader *reader, struct text line,
                      struct value *value, struct problem *problem)
{
    struct entry entry = {.result = SCAN_ENDED, .body = log_body(log, line)};
    if (log_is_indented(log, entry.body) || log_lacks_anchor(log, entry.body))
        return entry;
    struct reader of_log = *reader;
    of_log.history = &log->history;
    log->history.service = service_of(text_between(line.bytes, entry.body.bytes));
    const struct search search = {log, &of_log, entry.body, value, problem};
    find_own(&search, &entry);
    if (entry.own.class == TIMESTAMP_NONE) {
        if (log->key)
            refuse_value(&search, &entry);
        return entry;
    }
    entry.span = entry.own.match.span;
    entry.result = entry.own.match.is_valid ? SCAN_FOUND : SCAN_UNRESOLVED;
    entry.quoting = entry.known ? entry.known->place.quoting
                                : place_in_line(entry.body, entry.span.bytes).quoting;
    if (entry.result == SCAN_FOUND && entry.quoting == QUOTING_INSIDE_STRING &&
        looks_like(&(struct cursor){text_end(entry.span), text_end(line)}, "\\U")) {
        entry.result = SCAN_UNRESOLVED;
        problem_set(problem, PROBLEM_UNRESOLVED,
                    "the timestamp goes on in a \\u escape; pass the log through jq -c first");
    }
    return entry;
}

static bool is_same_place(const struct known_place *a, const struct known_place *b)
{
    return a->class == b->class && places_match(&a->place, &b->place);
}

/*
 * Whether the log has this place already. The counts must be equal too, since place_find goes by
 * them.
 */
static bool is_known(const struct log *log, const struct known_place *other)
{
    for (const struct known_place *known = log->places; known < log->places + log->place_count;
         known++)
        if (is_same_place(known, other) && known->place.count == other->place.count)
            return true;
    return false;
}

static void learn_place(struct log *log, const struct reader *reader, const struct entry *entry)
{
    const struct candidate *own = &entry->own;
    struct known_place *first = &log->places[0];
    const struct known_place here = {
        .place = place_in_line(entry->body, entry->span.bytes),
        .class = own->class,
        .is_in_text = own->standing < AFTER_PREFIX,
        .follows_keys = start_of_keys(text_between(entry->body.bytes, entry->span.bytes)) != NULL,
        .takes_bare_epoch =
            own->standing == UNDER_KEY || !epoch_stands_out(entry->body, entry->span),
    };
    const bool outranks =
        first->is_in_text && first->class < TIMESTAMP_EPOCH && here.class >= TIMESTAMP_EPOCH;
    if (log->place_count == 0 || outranks) {
        *first = here;
        log->place_count = 1;
        log->is_settled = log->has_anchors = false;
    } else if (!log->is_settled && !is_same_place(first, &here) &&
               !is_same_place(&log->rival, &here)) {
        log->rival = here;
    } else if (!log->is_settled) {
        *first = is_same_place(first, &here) ? *first : log->rival;
        log->is_settled = true;
        log->has_anchors = here.class >= TIMESTAMP_EPOCH && !log->key &&
                           reader->format_count == 0 && has_log_anchor(entry->span, true);
    } else if (starts_any_entry(entry->body, own) && log->place_count < KNOWN_PLACE_LIMIT &&
               !is_known(log, &here)) {
        log->places[log->place_count++] = here;
    }
}

static bool opens_with_uptime(struct text line)
{
    struct cursor cursor = cursor_over(line);
    return take(&cursor, '[') && (take_spaces(&cursor), take_while(&cursor, is_digit).length > 0) &&
           looks_like(&cursor, ".999999]");
}

/* In a W3C log, the times after "#Date: 2026-03-01 10:00:00" are of that day. */
static void learn_date_directive(struct history *history, const struct reader *reader,
                                 struct text body)
{
    struct cursor cursor = cursor_over(body);
    if (!looks_like(&cursor, "#DATE:"))
        return;
    const struct reader plain = {
        .context = reader->context, .profile = PROFILE_NONE, .now = reader->now};
    struct problem problem = {.probing = true};
    struct value value;
    cursor.at += strlen("#Date:");
    if (!read_value(&plain, rest_of(&cursor), &value, &problem) || value.type != VALUE_POINT ||
        value.start.time_only)
        return;
    history->has_time = history->has_dated_times = true;
    history->last_time = value.start.wall + (point_is_date(&value.start) ? SECONDS_PER_DAY / 2 : 0);
}

/* In "12 Mar 11 10:00:01", the 12 may be the day, or a count before a syslog line. */
static void note_possible_count(struct log *log, const struct reader *reader, struct text span)
{
    struct cursor cursor = cursor_over(span);
    int32_t day, month, year;
    if (log->saw_short_year || reader->format_count > 0 || !take_run(&cursor, 1, 2, &day) ||
        !take(&cursor, ' ') || !take_month_name(&cursor, &month) || !take(&cursor, ' ') ||
        !take_run(&cursor, 2, 2, &year) || !looks_like(&cursor, " 99:99:99"))
        return;
    log->saw_short_year = true;
    if (span.bytes[0] != '0' && year >= 1 && year <= 31)
        note(reader->context->notes,
             "'%.*s' is read as day, month and year; if the %d is a count, use -i '%%b %%d %%T'",
             (int)(cursor.at - span.bytes), span.bytes, day);
}

void log_learn(struct log *log, const struct reader *reader, struct text line,
               const struct entry *entry, const struct value *value)
{
    struct history *history = &log->history;
    const struct match *match = &entry->own.match;
    if (entry->result == SCAN_ENDED) {
        log->saw_uptime = log->saw_uptime || (log->entries == 0 && opens_with_uptime(entry->body));
        log->searched_lines += entry->was_searched;
        log->strays += entry->has_stray;
        log->entries_among_strays = entry->was_searched ? log->entries : log->entries_among_strays;
        learn_date_directive(history, reader, entry->body);
        return;
    }
    if (log->entries++ == 0)
        log->has_counts = count_length(line) > 0;
    if (!entry->known && entry->own.class != TIMESTAMP_NONE)
        learn_place(log, reader, entry);
    if (match->orders != 0)
        history_narrow_orders(history, match->order_style, match->orders);
    if (entry->result != SCAN_FOUND)
        return;
    history->is_understood = log->is_settled;
    note_possible_count(log, reader, entry->span);
    if (match->lacks_year)
        history_pass_yearless(history, value->start.wall);
    if (entry->own.class == TIMESTAMP_TIME) {
        history->has_time = true;
        history->last_time = value->start.wall;
    }
}

bool log_has_many_strays(const struct log *log)
{
    return log->strays >= 3 &&
           log->strays > (log->searched_lines < STRAY_SEARCH_LIMIT ? log->entries
                                                                   : log->entries_among_strays);
}
