#include "find/log/keyed.h"

#include "find/log/line.h"
#include "read/parts/suffix.h"

static const struct candidate none = {.class = TIMESTAMP_NONE};

struct text zone_beside(struct text keys, const struct keyed_value *value, struct text *key)
{
    struct keyed_value zone;
    if (!find_key_beside(keys, value, " tz timezone time_zone ", &zone) &&
        !find_key_beside(keys, value, " zone ", &zone))
        return text_of("");
    *key = zone.key;
    const struct text text = value_text(keys, &zone);
    return is_empty_value(text) || *text.bytes == '{' ? text_of("") : text;
}

static struct candidate candidate_under(const struct search *search, struct text keys,
                                        struct keyed_value value)
{
    if (!unwrap_value(keys, &value))
        return none;
    struct candidate candidate = candidate_at(search, value.at);
    candidate.keyed = value;
    return candidate;
}

static bool is_whole(const struct candidate *candidate, struct text keys)
{
    return candidate->class != TIMESTAMP_NONE && candidate->is_sound &&
           text_end(candidate->match.span) >= text_end(value_text(keys, &candidate->keyed));
}

/* 14:07, 2 PM or 140721; but not the 12.5 of a time that something took. */
static bool looks_like_clock(struct text text)
{
    struct cursor cursor = cursor_over(text);
    struct part half_day;
    const size_t digits = take_while(&cursor, is_digit).length;
    if (at_end(&cursor))
        return digits == 6;
    take_spaces(&cursor);
    return digits > 0 && digits <= 2 &&
           (looks_like(&cursor, ":9") || take_half_day(&cursor, &half_day) ||
            (is_one_of(peek(&cursor, 0), ".-") && digits_at(&cursor, 1) == 2 &&
             peek(&cursor, 3) == peek(&cursor, 0)));
}

/* A time alone takes its date, and its zone, from the keys beside it. */
static struct candidate joined_to_date(const struct search *search, struct text keys,
                                       const struct keyed_value *time,
                                       const struct candidate *alone)
{
    struct keyed_value date;
    struct text zone_key;
    const struct text clock = alone->class == TIMESTAMP_TIME && alone->match.is_valid &&
                                      time->quoting != QUOTING_INSIDE_STRING
                                  ? alone->match.span
                                  : value_text(keys, time);
    if (search->reader->format_count > 0 ||
        (alone->class != TIMESTAMP_TIME && !looks_like_clock(clock)) ||
        !find_key_beside(keys, time, " date ", &date) || date.at == time->at ||
        value_text(keys, &date).length < 3 || is_empty_value(value_text(keys, &date)))
        return none;
    /* A date that has its own clock needs none, unless the grammar read on into this one. */
    const struct candidate dated = candidate_at(search, date.at);
    const bool runs_on =
        date.at < time->at && dated.match.span.length > 0 && text_end(dated.match.span) > time->at;
    if (dated.class >= TIMESTAMP_EPOCH && !runs_on)
        return none;
    struct candidate joined = candidate_of_keys(search, value_text(keys, &date), clock,
                                                zone_beside(keys, time, &zone_key));
    joined.keyed = *time;
    if (runs_on)
        joined.match.span = text_between(date.at, text_end(clock));
    return joined;
}

static struct candidate as_usual(struct candidate candidate)
{
    candidate.is_usual = candidate.is_plain = true;
    return candidate;
}

static struct candidate under_given_key(const struct search *search, struct text keys)
{
    struct keyed_value value;
    if (!find_key(keys, search->log->key, &value))
        return none;
    const struct candidate alone = candidate_under(search, keys, value);
    const struct candidate joined =
        alone.class <= TIMESTAMP_TIME ? joined_to_date(search, keys, &value, &alone) : none;
    return as_usual(joined.class != TIMESTAMP_NONE ? joined : alone);
}

struct candidate candidate_under_likely_key(const struct search *search, struct text keys,
                                            bool may_be_nested)
{
    struct keyed_value value = {0};
    struct candidate joined = none;
    int joined_rank = RANK_NONE;
    if (search->log->key)
        return under_given_key(search, keys);
    for (int rank = -1; (rank = find_likely_key(&search->log->likely_keys, keys, rank, false,
                                                &value)) != RANK_NONE;) {
        /* A date and a time come after a whole timestamp on their own level, but before others. */
        if (joined.class != TIMESTAMP_NONE &&
            (rank / RANK_NESTED > joined_rank / RANK_NESTED || value.at == joined.date.bytes))
            break;
        if (rank >= RANK_NESTED && rank < RANK_USED && !may_be_nested)
            continue;
        struct candidate candidate = candidate_under(search, keys, value);
        if (rank < RANK_USED && candidate.class >= TIMESTAMP_EPOCH)
            return as_usual(candidate);
        if (rank >= RANK_USED && (*keys.bytes == '{' || search->log->places[0].is_in_text) &&
            is_whole(&candidate, keys)) {
            candidate.is_at_place = true;
            return candidate;
        }
        if (rank < RANK_USED && joined.class == TIMESTAMP_NONE &&
            candidate.class <= TIMESTAMP_TIME) {
            joined = joined_to_date(search, keys, &value, &candidate);
            joined_rank = rank;
        }
    }
    return as_usual(joined);
}

/* A date-time or an epoch has four digits at least. */
static bool may_be_timestamp(const struct reader *reader, struct text text)
{
    enum { LEAST_DIGITS = 4, LONGEST = 80 };
    size_t digits = 0;
    for (size_t i = 0; i < text.length && text.length <= LONGEST; i++)
        digits += is_digit(text.bytes[i]);
    return digits >= LEAST_DIGITS && (reader->format_count > 0 || has_log_anchor(text, true));
}

struct candidate candidate_under_any_key(const struct search *search, struct text keys)
{
    struct key_walk walk = key_walk_over(keys);
    struct candidate best = none;
    for (const char *mark, *end; next_key(&walk, &mark, &end);) {
        const struct keyed_value value =
            keyed_value_at(&walk, mark, key_ending_at(&walk, mark, end));
        if ((best.class == TIMESTAMP_DATE_TIME && value.depth >= best.keyed.depth) ||
            *value.at == '{' || !may_be_timestamp(search->reader, value_text(keys, &value)))
            continue;
        const struct candidate candidate = candidate_under(search, keys, value);
        const bool is_better = candidate.class > best.class ||
                               (candidate.class == best.class && value.depth < best.keyed.depth);
        if (is_better && is_whole(&candidate, keys) &&
            (candidate.class == TIMESTAMP_DATE_TIME ||
             (candidate.class == TIMESTAMP_EPOCH && names_a_time(value.key))))
            best = candidate;
    }
    best.is_of_record = true;
    return best;
}
