#include "find/log/neighbours.h"

#include "find/log/leftovers.h"
#include "read/count/count.h"
#include "read/count/epoch.h"
#include "read/parts/abbreviation.h"

void note_extra_word(struct notes *notes, struct text span, size_t usual_length)
{
    if (span.length <= usual_length + 1 || span.bytes[usual_length] != ' ')
        return;
    const struct text word = text_between(span.bytes + usual_length + 1, text_end(span));
    if (!is_sign(*word.bytes) && !is_utc_name(word) && !text_has(word, ' ') && !text_has(word, ':'))
        note(notes,
             "'%.*s' is read as a part of '%.*s', though the entries before have no such part; "
             "check that it is not the start of a message",
             (int)word.length, word.bytes, (int)span.length, span.bytes);
}

static bool is_in_zone(char c)
{
    return is_word_character(c) || is_one_of(c, "+-:/");
}

/* As in "[10:00:00] [+0100]" and "10:00:00 | CET |". */
static void note_zone_field(const struct reader *reader, struct cursor after)
{
    take_one_of(&after, "]\"");
    take(&after, ' ');
    if (!take_one_of(&after, "[|,;\t"))
        return;
    take_spaces(&after);
    take(&after, '"');
    const struct text zone = take_while(&after, is_in_zone);
    take(&after, ' ');
    const struct zone *local = is_utc_name(zone) ? local_zone_if_any(reader->context) : NULL;
    if (local && local->interval_count == 1 && local->intervals[0].offset == 0)
        return;
    if (zone.length >= strlen(is_sign(*zone.bytes) ? "+0100" : "CET") &&
        (at_end(&after) || is_one_of(*after.at, "]|,;\t\"")) && is_time_zone(reader, zone))
        note(reader->context->notes,
             "the %.*s in the field after a timestamp is not read; if it is the zone, give it with "
             "--from-zone=%.*s",
             (int)zone.length, zone.bytes, (int)zone.length, zone.bytes);
}

/* As in "2026-03-15 INFO 10:00:00". */
static void note_later_clock(const struct reader *reader, struct text date, struct cursor after)
{
    const char *start = after.at;
    if (looks_like(&(struct cursor){date.bytes, after.at}, "9999-99-99") && take_spaces(&after) &&
        is_upper(peek(&after, peek(&after, 0) == '[')) &&
        (take(&after, '['), take_while(&after, is_upper), take(&after, ']'), take_spaces(&after)) &&
        looks_like(&after, "99:99:99"))
        note(reader->context->notes,
             "the time after '%.*s' is not read; if it is the entry's, give a pattern for each "
             "such word, as in -i '%%F%.*s%%T', and add -i auto",
             (int)(after.at - date.bytes), date.bytes, (int)(after.at - start), start);
}

/* A number that says the same needs no note. */
static void note_opening_epoch(const struct reader *reader, struct text body,
                               const struct point *point)
{
    struct cursor cursor = cursor_over(body);
    const struct count_scale *scale = epoch_scale_of(&cursor);
    const size_t digits = digits_at(&cursor, 0);
    if (!scale || digits != scale->usual_length || !is_blank(peek(&cursor, digits)))
        return;
    const int64_t instant = take_long_number(&cursor, count_scales[0].usual_length);
    const struct zone *zone = point_is_floating(point) ? local_zone_if_any(reader->context) : NULL;
    const int64_t apart =
        point->wall - (zone ? zone_offset_at(zone, instant) : point->offset) - instant;
    if (log_epoch_is_likely(reader, instant) && (apart > 1 || apart < -1))
        note(reader->context->notes,
             "the %.*s that opens a line is taken for a number, since a date follows; if it is "
             "the entry's time, use -i %s",
             (int)digits, body.bytes, scale->name);
}

void note_unread_neighbours(const struct reader *reader, struct text body,
                            const struct candidate *own, const struct point *point)
{
    const struct text span = own->match.span;
    const struct cursor after = {text_end(span), text_end(body)};
    if (own->class == TIMESTAMP_DATE)
        note_later_clock(reader, span, after);
    else if (point_is_floating(point) && !reader->context->input_zone)
        note_zone_field(reader, after);
    if (own->class == TIMESTAMP_DATE_TIME && span.bytes > body.bytes)
        note_opening_epoch(reader, body, point);
}
