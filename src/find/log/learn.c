#include "find/log/learn.h"

#include "find/log/advice.h"
#include "find/log/rules.h"
#include "find/log/spot.h"

/* All usual keys are one place, and so is all of a record. */
static struct known_place place_of(const struct log *log, const struct entry *entry)
{
    const struct candidate *own = &entry->own;
    const struct text body = entry->body;
    const bool is_keyed = own->keyed.key.length > 0 || entry->is_record;
    const struct text key = own->is_usual || entry->is_record ? text_of("{") : own->keyed.key;
    const char *keys = is_keyed ? start_of_keys(body, log->key != NULL) : NULL;
    const bool is_plain = starts_any_entry(body, own) ||
                          (entry->is_record && own->is_of_record && own->keyed.key.length > 0);
    return (struct known_place){
        .place = place_in_line(body, entry->span.bytes, key),
        .class = own->class,
        .traits = traits_of_prefix(body, keys ? keys : entry->span.bytes, 0),
        .length = entry->span.length,
        .is_plain = is_plain,
        .is_in_text = own->standing < AFTER_PREFIX && !is_plain,
        .is_nested = own->is_usual && keys && *keys != '{' && own->keyed.depth > 0,
        .takes_bare_epoch = is_keyed || !epoch_stands_out(body, entry->span),
        .first_digits = {entry->span.bytes[0], entry->span.bytes[1], entry->span.bytes[2]},
    };
}

static struct known_place *find_same(struct log *log, const struct known_place *here)
{
    for (struct known_place *known = log->places; known < log->places + log->place_count; known++)
        /* Once a place is settled, the counts must be equal too, since place_find goes by them. */
        if (known->class == here->class && places_match(&known->place, &here->place) &&
            (!log->is_settled || known->place.count == here->place.count))
            return known;
    return NULL;
}

/* The first place to get two entries is the log's own. Of the others, only plain ones stay. */
static void settle(struct log *log, const struct reader *reader, struct known_place *own,
                   struct text span)
{
    const struct known_place first = log->places[0];
    size_t count = 1;
    log->places[0] = *own;
    *own = own == log->places ? *own : first;
    for (size_t i = 1; i < log->place_count; i++)
        if (log->places[i].is_plain)
            log->places[count++] = log->places[i];
    log->place_count = count;
    log->is_settled = true;
    /* A year opens with 21 at most, and no epoch in a log is much later than now. */
    const int64_t lead_of_now = reader->now.whole / 100000000 + 1;
    log->last_lead = lead_of_now < 21 ? 21 : lead_of_now < 99 ? (int32_t)lead_of_now : 99;
    log->has_anchors = log->places[0].class >= TIMESTAMP_EPOCH && !log->key &&
                       reader->format_count == 0 && has_log_anchor(span, true);
}

static void learn_place(struct log *log, const struct reader *reader, const struct entry *entry)
{
    struct known_place here = place_of(log, entry);
    const struct known_place *first = &log->places[0];
    if (here.is_in_text)
        here.traits |= PREFIX_HAS_WORDS | PREFIX_IS_SENTENCE;
    /* A date in a sentence gives way to any timestamp that has a clock. */
    if (first->is_in_text && first->class < TIMESTAMP_EPOCH && here.class >= TIMESTAMP_EPOCH) {
        log->place_count = log->likely_keys.used_count = 0;
        log->is_settled = log->has_anchors = false;
        memset(log->likely_keys.used, 0, sizeof log->likely_keys.used);
    }
    struct known_place *known = find_same(log, &here);
    const bool is_worth_keeping = !log->is_settled || here.is_plain;
    if (!known && is_worth_keeping && log->place_count < KNOWN_PLACE_LIMIT)
        *(known = &log->places[log->place_count++]) = here;
    if (!entry->own.is_usual && (entry->is_record || (known && here.is_in_text)) &&
        (entry->span.bytes == entry->own.keyed.at || entry->own.is_of_record))
        likely_keys_add(&log->likely_keys, entry->own.keyed.key);
    if (!known)
        return;
    known->traits |= here.traits;
    known->is_nested |= here.is_nested;
    if (++known->entries >= 2 && !log->is_settled)
        settle(log, reader, known, entry->span);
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

void log_learn(struct log *log, const struct reader *reader, struct text line,
               const struct entry *entry, const struct value *value)
{
    struct history *history = &log->history;
    const struct match *match = &entry->own.match;
    if (entry->result == SCAN_ENDED) {
        learn_date_directive(history, reader, entry->body);
        advise_on_line(log, reader, entry, value);
        return;
    }
    if (log->entries++ == 0)
        log->has_counts = count_length(line) > 0;
    log->has_records |= entry->is_record;
    log->follows_text = !entry->is_record;
    if (!entry->known && entry->own.class != TIMESTAMP_NONE)
        learn_place(log, reader, entry);
    if (match->orders != 0)
        history_narrow_orders(history, match->order_style, match->orders);
    advise_on_line(log, reader, entry, value);
    if (entry->result != SCAN_FOUND)
        return;
    history->is_understood = log->is_settled;
    if (match->lacks_year)
        history_pass_yearless(history, value->start.wall);
    if (entry->own.class == TIMESTAMP_TIME) {
        history->has_time = true;
        history->last_time = value->start.wall;
    }
}
