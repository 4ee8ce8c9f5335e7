#include "find/log/entry.h"

#include "base/colour.h"
#include "find/log/leftovers.h"
#include "find/log/rules.h"
#include "find/log/spot.h"
#include "read/parts/trial.h"

/* Only letters count, so that the replicas web-1 and web-2 are one service. */
static uint32_t service_of(struct text margin)
{
    uint32_t hash = 0;
    for (struct cursor cursor = cursor_over(margin); take_colours(&cursor), !at_end(&cursor);
         cursor.at++)
        hash = is_letter(*cursor.at) ? 31 * hash + (unsigned char)*cursor.at : hash;
    return hash;
}

static bool take_spot(const struct search *search, struct entry *entry)
{
    const struct text body = search->body;
    struct spot spot = {0};
    if (!search->log->is_settled ||
        !find_spot(search->log, NULL, body, search->reader->format_count > 0, &spot))
        return false;
    struct candidate own = candidate_at(search, spot.at);
    if (own.class == TIMESTAMP_NONE || own.match.span.bytes != spot.at ||
        !spot_takes(&spot, own.class, body, own.match.span))
        return false;
    if (spot.keys && find_key_before(body, spot.at, &own.keyed))
        own.keyed.depth = spot.depth;
    own.keyed.quoting = spot.quoting;
    entry->own = own;
    entry->known = spot.known;
    entry->is_record = spot.keys && *spot.keys == '{';
    return true;
}

/* Whether it could date its line in a log of another format. */
static bool may_be_stray(const struct candidate *candidate)
{
    return candidate->class == TIMESTAMP_DATE_TIME || candidate->is_of_record ||
           (candidate->standing == OPENING && candidate->match.is_valid);
}

/* Candidates that lose must leave no note, and need no words for their faults. */
static void search_line(const struct search *search, struct entry *entry)
{
    const struct log *log = search->log;
    struct trial trial;
    struct candidates list;
    trial_open(&trial, search->reader);
    entry->was_searched = log->advice.searched_lines < STRAY_SEARCH_LIMIT && !log->key;
    list_candidates(
        &(struct search){log, &trial.reader, search->body, search->value, &trial.problem},
        entry->was_searched, &list);
    const struct candidate *best = choose_candidate(log, search->body, &list);
    entry->is_record = list.is_record && (!best || best->at > list.keys);
    if (best) {
        entry->own = *best;
        read_again(search, &entry->own);
    }
    for (size_t i = 0; i < list.count && !best && !is_blank(search->body.bytes[0]); i++)
        entry->has_stray |= entry->was_searched && may_be_stray(&list.items[i]);
}

/* Under a key that the user named, a value that is not empty must be a timestamp. */
static void refuse_value(const struct search *search, struct entry *entry)
{
    const char *keys = start_of_keys(search->body, true);
    struct keyed_value value;
    if (!find_key(text_between(keys ? keys : search->body.bytes, text_end(search->body)),
                  search->log->key, &value) ||
        !unwrap_value(search->body, &value) || is_empty_value(value_text(search->body, &value)))
        return;
    entry->result = SCAN_UNRESOLVED;
    entry->span = value_text(search->body, &value);
    entry->quoting = value.quoting;
    problem_set(search->problem, PROBLEM_INVALID, "the value of '%.80s' is not a timestamp",
                search->log->key);
}

static bool is_missed_by_formats(const struct search *search)
{
    const struct reader *reader = search->reader;
    if (reader->format_count == 0 || search->log->advice.saw_missed_line ||
        !has_log_anchor(search->body, true))
        return false;
    struct trial trial;
    struct candidates list;
    trial_open(&trial, reader);
    trial.reader.format_count = 0;
    list_candidates(
        &(struct search){search->log, &trial.reader, search->body, search->value, &trial.problem},
        false, &list);
    for (const struct candidate *item = list.items; item < list.items + list.count; item++)
        if (starts_any_entry(search->body, item) && item->match.is_valid)
            return true;
    return false;
}

struct entry log_read(struct log *log, const struct reader *reader, struct text line,
                      struct value *value, struct problem *problem)
{
    struct entry entry = {.result = SCAN_ENDED, .body = log_body(log, line)};
    if (log_is_indented(log, entry.body) || log_lacks_anchor(log, entry.body))
        return entry;
    struct reader of_log = *reader;
    of_log.history = &log->history;
    log->history.service = is_of_main_service(line, entry.body)
                               ? 0
                               : service_of(text_between(line.bytes, entry.body.bytes));
    const struct search search = {log, &of_log, entry.body, value, problem};
    if (!take_spot(&search, &entry))
        search_line(&search, &entry);
    if (entry.own.class == TIMESTAMP_NONE) {
        if (log->key)
            refuse_value(&search, &entry);
        else
            entry.is_missed = is_missed_by_formats(&search);
        entry.is_undated = entry.result == SCAN_ENDED && entry.is_record && !log->follows_text;
        return entry;
    }
    entry.span = entry.own.match.span;
    entry.quoting = entry.own.keyed.quoting;
    entry.result = entry.own.match.is_valid && take_leftovers(&search, &entry.own)
                       ? SCAN_FOUND
                       : SCAN_UNRESOLVED;
    return entry;
}
