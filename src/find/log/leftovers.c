#include "find/log/leftovers.h"

#include "find/log/keyed.h"
#include "read/parts/suffix.h"
#include "read/parts/trial.h"
#include "read/text/longest.h"

static struct text keys_of(struct text body)
{
    const char *start = start_of_keys(body, false);
    return start ? text_between(start, text_end(body)) : body;
}

/* protobuf and log4j2 have the fraction under a key of its own. */
static bool take_nanoseconds(const struct search *search, const struct candidate *own)
{
    enum { SECONDS_DIGITS = 10 };
    struct point *point = &search->value->start;
    struct keyed_value nanos;
    int32_t count;
    if (own->class != TIMESTAMP_EPOCH || own->match.span.length > SECONDS_DIGITS ||
        !text_is_listed(own->keyed.key, keys_of_seconds) ||
        !find_key_beside(keys_of(search->body), &own->keyed,
                         " nanos nanoofsecond nanoseconds nanos_since_epoch tv_nsec _nanoseconds ",
                         &nanos))
        return true;
    struct cursor cursor = cursor_over(value_text(search->body, &nanos));
    if (is_empty_value(rest_of(&cursor)))
        return true;
    if (!take_run(&cursor, 1, DECIMAL_DIGITS, &count) || !at_end(&cursor))
        return FAIL(search->problem, PROBLEM_UNRESOLVED,
                    "the nanoseconds beside it are not a number from 0 to 999999999");
    point->nanosecond = count;
    point->digits = (uint8_t)((digits_to_show(count, 0) + 2) / 3 * 3);
    if (search->reader->spelling)
        search->reader->spelling->point = *point;
    return true;
}

/* The 2024 of "10:00:00 UTC 2024". */
static bool year_follows_zone(const struct candidate *own, struct cursor after)
{
    const struct text span = own->match.span;
    int32_t year;
    return (own->match.lacks_year || own->class == TIMESTAMP_TIME) && span.length > 3 &&
           is_upper(text_end(span)[-3]) && is_upper(text_end(span)[-1]) && take(&after, ' ') &&
           take_run(&after, WHOLE_YEAR, WHOLE_YEAR, &year) && is_recent_year(year) &&
           !word_goes_on('0', &after);
}

/* Takes " Pacific Daylight Time" or " Coordinated Universal Time". */
static bool take_zone_in_words(struct cursor *cursor)
{
    enum { WORD_LIMIT = 5 };
    struct text last = text_of("");
    for (size_t i = 0; i < WORD_LIMIT && take(cursor, ' ') && is_upper(peek(cursor, 0)); i++) {
        const struct text word = take_while(cursor, is_letter);
        take(cursor, '.');
        if (text_is(word, "Time"))
            return i >= 2 &&
                   text_is_listed(last, " daylight european mean standard summer universal ");
        last = word;
    }
    return false;
}

bool may_be_leftover_word(struct text text)
{
    struct cursor cursor = cursor_over(text);
    return looks_like(&cursor, "O'") ||
           text_is_listed(take_while(&cursor, is_letter), " nachm uhr vorm ");
}

/* Whether words stand between the clock and its half of the day, its zone or its year. */
static bool goes_on_after_words(const struct search *search, const struct candidate *own,
                                struct cursor after)
{
    struct cursor ahead = after;
    if (!own->match.has_time || peek(&after, 0) != ' ')
        return false;
    if (own->match.lacks_year && take_zone_in_words(&ahead))
        return take(&ahead, ' ') && digits_at(&ahead, 0) == WHOLE_YEAR;
    if (!looks_like(&after, " O'CLOCK ") && !looks_like(&after, " UHR "))
        return looks_like(&after, " NACHM.") || looks_like(&after, " VORM.");
    struct parser parser = parser_over(search->reader, rest_of(&after), search->problem);
    parser.around = line_context(search->reader);
    after.at += is_letter(peek(&after, 2)) ? strlen(" Uhr") : strlen(" o'clock");
    return suffix_is_at(&parser, after);
}

bool take_leftovers(const struct search *search, const struct candidate *own)
{
    const struct cursor after = {text_end(own->match.span), text_end(search->body)};
    if (own->keyed.quoting == QUOTING_INSIDE_STRING && looks_like(&after, "\\U") &&
        !looks_like(&after, "\\U001B"))
        return FAIL(search->problem, PROBLEM_UNRESOLVED,
                    "the timestamp goes on in a \\u escape; pass the log through jq -c first");
    if (search->reader->format_count == 0 &&
        ((is_digit(peek(&after, 0)) && (unsigned char)after.at[-1] >= 0x80) ||
         year_follows_zone(own, after)))
        return FAIL(search->problem, PROBLEM_UNRESOLVED,
                    "the digits after this are not understood; give a pattern with -i, and add -i "
                    "auto");
    if (search->reader->format_count == 0 && goes_on_after_words(search, own, after))
        return FAIL(search->problem, PROBLEM_UNRESOLVED,
                    "the timestamp goes on in words that are not understood; give a pattern that "
                    "has them with -i, and add -i auto");
    return take_nanoseconds(search, own);
}

void note_zone_in_words(const struct reader *reader, struct text body, struct text span,
                        const struct point *point)
{
    struct cursor after = {text_end(span), text_end(body)};
    if (point_is_floating(point) && take_zone_in_words(&after))
        note(reader->context->notes,
             "a zone in words, such as '%.*s', is not read; give it with --from-zone",
             (int)(after.at - text_end(span) - 1), text_end(span) + 1);
}

bool is_time_zone(const struct reader *reader, struct text zone)
{
    const struct text pieces[] = {text_of("2000-01-01 00:00"), zone};
    struct trial trial;
    struct value value;
    size_t used;
    trial_open(&trial, reader);
    (void)read_pieces(&trial.reader, pieces, COUNT_OF(pieces), &used, &value, &trial.problem);
    return used == COUNT_OF(pieces);
}

bool note_zone_key(const struct reader *reader, struct text body, const struct candidate *own,
                   const struct point *point)
{
    struct text key;
    if (own->keyed.key.length == 0 || !point_is_floating(point) || !may_have_zone_key(body))
        return false;
    const struct text zone = zone_beside(keys_of(body), &own->keyed, &key);
    /* A key named "zone" often has a network's zone, or a cloud's. */
    if (zone.length == 0 || (text_is(key, "zone") && !is_time_zone(reader, zone)))
        return false;
    note(reader->context->notes,
         "the '%.*s' under the key %.*s is not used, since it may be another's zone; if it is that "
         "of the timestamps, give it with --from-zone",
         zone.length < 60 ? (int)zone.length : 60, zone.bytes, (int)key.length, key.bytes);
    return true;
}
