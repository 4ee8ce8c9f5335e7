#include "find/log/advice.h"

#include "find/log/leftovers.h"
#include "find/log/line.h"
#include "find/log/neighbours.h"
#include "find/log/rules.h"
#include "read/parts/parser.h"

#include <stdio.h>

/* A sentence is trusted once it recurs, and a bare number is judged after some entries. */
enum { RECURRENCES = 3, NUMBER_SAMPLE = 50 };

/* What stands beside a log's timestamps shows in its first entries. */
enum { NEIGHBOUR_SAMPLE = 1000 };

/* In "12 Mar 11 10:00:01", the 12 may be the day, or a count before a syslog line. */
static void note_possible_count(struct log *log, const struct reader *reader, struct text span)
{
    struct cursor cursor = cursor_over(span);
    int32_t day, month, year;
    if (log->advice.saw_short_year || reader->format_count > 0 || !take_run(&cursor, 1, 2, &day) ||
        !take(&cursor, ' ') || !take_month_name(&cursor, &month) || !take(&cursor, ' ') ||
        !take_run(&cursor, 2, 2, &year) || !looks_like(&cursor, " 99:99:99"))
        return;
    log->advice.saw_short_year = true;
    if (span.bytes[0] != '0' && year >= 1 && year <= 31)
        note(reader->context->notes,
             "'%.*s' is read as day, month and year; if the %d is a count, use -i '%%b %%d %%T'",
             (int)(cursor.at - span.bytes), span.bytes, day);
}

static enum suspicion doubt_about(const struct entry *entry, const struct value *value)
{
    const struct candidate *own = &entry->own;
    const bool is_keyed = own->keyed.key.length > 0;
    if (own->is_usual || own->standing == OPENING || entry->result != SCAN_FOUND)
        return SUSPECT_NOTHING;
    if (own->class == TIMESTAMP_EPOCH && !own->is_plain)
        return is_keyed && (entry->is_record || names_a_time(own->keyed.key)) ? SUSPECT_NOTHING
                                                                              : SUSPECT_NUMBER;
    const bool is_sure =
        own->class == TIMESTAMP_DATE_TIME && !own->match.lacks_year && !value->start.is_local;
    return own->standing >= AFTER_PREFIX || is_keyed || is_sure ? SUSPECT_NOTHING
                                                                : SUSPECT_SENTENCE;
}

static void note_suspicion(const struct log *log, struct notes *notes)
{
    const struct log_advice *advice = &log->advice;
    if (advice->doubt == SUSPECT_SENTENCE ||
        (advice->doubt == SUSPECT_NUMBER && 2 * log->entries < advice->unindented_lines))
        note(notes,
             "no line opens with a timestamp, so the log is dated by the '%s' in its text; if that "
             "is not its time, give a pattern with -i",
             advice->doubted);
}

static void weigh_entry(struct log *log, struct notes *notes, const struct entry *entry,
                        const struct value *value)
{
    struct log_advice *advice = &log->advice;
    const enum suspicion doubt = entry->known ? advice->doubt : doubt_about(entry, value);
    const struct known_place *first = &log->places[0];
    if (log->entries == 1 || (advice->doubt != SUSPECT_NOTHING && doubt == SUSPECT_NOTHING) ||
        (!log->is_settled && advice->doubt != SUSPECT_NOTHING)) {
        advice->doubt = doubt;
        (void)snprintf(advice->doubted, sizeof advice->doubted, "%.*s",
                       (int)(entry->span.length < sizeof advice->doubted ? entry->span.length
                                                                         : sizeof advice->doubted),
                       entry->span.bytes);
    }
    advice->recurrences += log->is_settled && first->is_in_text;
    if (advice->doubt == SUSPECT_NUMBER && log->entries == NUMBER_SAMPLE)
        note_suspicion(log, notes);
    if (advice->doubt == SUSPECT_NUMBER ? log->entries >= NUMBER_SAMPLE
                                        : advice->recurrences + 1 >= RECURRENCES)
        advice->doubt = SUSPECT_NOTHING;
}

/* A message may bring a key named "time" into a log that is dated by "ts". */
static void weigh_key(struct log *log, const struct reader *reader, const struct entry *entry)
{
    const char *start = start_of_keys(entry->body, false);
    if (!start)
        return;
    const struct text keys = text_between(start, text_end(entry->body));
    const bool skips_plain = reader->format_count == 0;
    struct keyed_value best = {0};
    struct keyed_value other = {0};
    int rank = find_likely_key(&log->likely_keys, keys, -1, skips_plain, &best);
    if (rank >= RANK_USED || log->advice.ranks >> rank & 1)
        return;
    log->advice.ranks |= (uint64_t)1 << rank;
    do
        rank = find_likely_key(&log->likely_keys, keys, rank, skips_plain, &other);
    while (rank < RANK_USED && !(log->advice.ranks >> rank & 1));
    if (rank != RANK_NONE && best.at == entry->own.keyed.at && entry->own.date.length == 0 &&
        !is_empty_value(value_text(keys, &other)))
        note(reader->context->notes,
             "an entry is dated by its key %.*s, though it also has the %.*s that dated earlier "
             "ones; to use that for all, add --key=%.*s",
             (int)best.key.length, best.key.bytes, (int)other.key.length, other.key.bytes,
             (int)other.key.length, other.key.bytes);
}

static void advise_on_other_line(struct log *log, struct notes *notes, const struct entry *entry)
{
    struct log_advice *advice = &log->advice;
    advice->saw_uptime |= log->entries == 0 && entry->body.length > 0 && past_uptime(entry->body);
    advice->searched_lines += entry->was_searched;
    advice->strays += entry->has_stray;
    advice->entries_among_strays =
        entry->was_searched ? log->entries : advice->entries_among_strays;
    advice->has_w3c_fields |= looks_like(&(struct cursor){entry->body.bytes, text_end(entry->body)},
                                         "#FIELDS: DATE TIME");
    advice->saw_missed_line |= entry->is_missed;
    advice->saw_undated |= entry->is_undated && !log->key;
    if (entry->is_missed)
        note(notes, "a line that -i does not fit has a timestamp in another format, and went with "
                    "the entry above; to date it too, add -i auto");
}

void advise_on_line(struct log *log, const struct reader *reader, const struct entry *entry,
                    const struct value *value)
{
    struct log_advice *advice = &log->advice;
    struct notes *notes = reader->context->notes;
    advice->unindented_lines += entry->body.length > 0 && !is_blank(*entry->body.bytes);
    if (entry->result == SCAN_ENDED)
        advise_on_other_line(log, notes, entry);
    else if (reader->format_count == 0)
        weigh_entry(log, notes, entry, value);
    if (entry->result != SCAN_ENDED && !entry->known && !log->key)
        weigh_key(log, reader, entry);
    /* If no line at all has a timestamp, the error at the end says so. */
    if (advice->saw_undated && log->entries > 0)
        note(notes, "a record has no timestamp, so no condition selects it and sort puts it last; "
                    "if it has one under some key, name that with --key");
    if (entry->result != SCAN_FOUND)
        return;
    note_possible_count(log, reader, entry->span);
    note_zone_in_words(reader, entry->body, entry->span, &value->start);
    if (entry->known)
        note_extra_word(notes, entry->span, entry->known->length);
    else if (reader->format_count == 0 && log->entries <= NEIGHBOUR_SAMPLE)
        note_unread_neighbours(reader, entry->body, &entry->own, &value->start);
    if (!advice->saw_zone_key)
        advice->saw_zone_key = note_zone_key(reader, entry->body, &entry->own, &value->start);
}

void advise_on_log(const struct log *log, struct notes *notes)
{
    const struct log_advice *advice = &log->advice;
    note_suspicion(log, notes);
    if (advice->strays >= RECURRENCES &&
        advice->strays >= (advice->searched_lines < STRAY_SEARCH_LIMIT
                               ? log->entries
                               : advice->entries_among_strays))
        note(notes, "many lines have a timestamp in a sentence, under an unusual key or of another "
                    "kind, and went "
                    "with the entry above; if they are entries, use -i or --key, or --scan");
}
