#include "write/spelling.h"

#include "write/iso.h"
#include "write/put.h"
#include "write/render.h"

#include <string.h>

void spelling_add(struct spelling *spelling, struct field_span span)
{
    if (spelling->count == SPAN_LIMIT) {
        spelling->count = 0;
        spelling->is_regular = false;
        return;
    }
    size_t place = spelling->count++;
    for (; place > 0 && spelling->spans[place - 1].text.bytes > span.text.bytes; place--)
        spelling->spans[place] = spelling->spans[place - 1];
    spelling->spans[place] = span;
}

const struct field_span *spelling_find(const struct spelling *spelling, enum field field)
{
    for (size_t i = 0; i < spelling->count; i++)
        if (spelling->spans[i].field == field)
            return &spelling->spans[i];
    return NULL;
}

static bool is_basic(const struct spelling *spelling)
{
    const struct field_span *hour = spelling_find(spelling, FIELD_HOUR);
    const struct field_span *minute = spelling_find(spelling, FIELD_MINUTE);
    return hour && minute && text_end(hour->text) == minute->text.bytes;
}

static enum offset_style offset_style_of(const struct spelling *spelling, struct text offset)
{
    if (is_letter(offset.bytes[0]))
        return is_basic(spelling) ? OFFSET_ISO_BASIC : OFFSET_ISO_EXTENDED;
    if (text_has(offset, ':'))
        return OFFSET_ISO_EXTENDED;
    return is_digit(text_end(offset)[-2]) && offset.length > 3 && is_digit(text_end(offset)[-3])
               ? OFFSET_ISO_BASIC
               : OFFSET_SHORTEST;
}

/* Which of a locale's names for its month or weekday the span has. */
static enum name_variant local_variant_of(const struct spelling *spelling,
                                          const struct field_span *span)
{
    const struct names *names = spelling->names;
    const char *const *forms = span->field == FIELD_MONTH_NAME
                                   ? names->months[point_ymd(&spelling->point).month - 1]
                                   : names->weekdays[point_weekday(&spelling->point) - 1];
    for (enum name_variant form = NAME_WHOLE; form <= NAME_SHORT_ALONE; form++)
        if (names_match(names, span->text, forms[form]) == span->text.length)
            return form;
    return NAME_SHORT;
}

/*
 * "May" is whole or short as the other name is, and else short unless the day is an ordinal
 * number.
 */
static bool is_abbreviated(const struct spelling *spelling, const struct field_span *span)
{
    if (spelling->names && span->field != FIELD_HALF_DAY)
        return local_variant_of(spelling, span) % 2 == NAME_SHORT;
    if (!text_is(span->text, "May"))
        return span->text.length == 3 || text_is(span->text, "Sept") ||
               (span->field == FIELD_WEEKDAY_NAME && to_lower(text_end(span->text)[-1]) != 'y');
    const struct field_span *weekday = spelling_find(spelling, FIELD_WEEKDAY_NAME);
    return !spelling_find(spelling, FIELD_ORDINAL_ENDING) &&
           (!weekday || weekday->text.length == 3 || *text_end(span->text) == '-');
}

static struct item item_of(const struct spelling *spelling, const struct field_span *span)
{
    struct item item = {.field = span->field, .padding = span->padding};
    const struct text text = span->text;
    if (span->field <= FIELD_EPOCH) {
        item.width = field_digits(span->field);
        if (is_sign(text.bytes[0]) && span->field != FIELD_EPOCH) {
            item.sign_rule = text.bytes[0] == '+' ? SIGN_ALWAYS : SIGN_MINUS_ONLY;
            item.width = (uint16_t)text.length;
        }
    } else if (span->field <= FIELD_HOUR_FRACTION) {
        item.padding = PAD_ZERO;
        item.width = (uint16_t)text.length;
    } else if (span->field == FIELD_OFFSET) {
        item.padding = PAD_ZERO;
        item.offset_style = offset_style_of(spelling, text);
    } else if (span->field != FIELD_ZONE) {
        item.abbreviated = is_abbreviated(spelling, span);
        item.stands_alone = spelling->names && span->field == FIELD_MONTH_NAME &&
                            local_variant_of(spelling, span) >= NAME_WHOLE_ALONE;
        item.letter_case = is_lower(text.bytes[0])                      ? CASE_LOWER
                           : text.length > 1 && is_upper(text.bytes[1]) ? CASE_UPPER
                                                                        : CASE_AS_IS;
    }
    return item;
}

static char *put_ordinal_ending(char *out, int64_t day)
{
    static const char *const endings[] = {"th", "st", "nd", "rd"};
    return put_string(out, endings[day / 10 == 1 || day % 10 > 3 ? 0 : day % 10]);
}

static char *put_epoch(char *out, const struct spelling *spelling, const struct field_span *span,
                       const struct point *point)
{
    const char *dot = memchr(span->text.bytes, '.', span->text.length);
    const size_t decimals = dot ? (size_t)(text_end(span->text) - dot - 1) : 0;
    const size_t most = (size_t)(DECIMAL_DIGITS - spelling->epoch_digits);
    return put_scaled_seconds(out, point_seconds(point), spelling->epoch_digits,
                              (uint8_t)(decimals < most ? decimals : most));
}

/* A word or number for the zone stays for as long as it is true. */
static bool zone_span_holds(const struct spelling *spelling, const struct field_span *span,
                            const struct point *point)
{
    const struct point *was = &spelling->point;
    return point->offset == was->offset &&
           (span->field == FIELD_OFFSET || point->zone == was->zone ||
            (point->offset == 0 && was->zone == &zone_utc));
}

static char *put_span(char *out, const struct spelling *spelling, const struct field_span *span,
                      const struct point *point)
{
    const bool is_zone = span->field == FIELD_OFFSET || span->field == FIELD_ZONE;
    if (is_zone && zone_span_holds(spelling, span, point))
        return put_text(out, span->text);
    if (span->field == FIELD_ZONE_NAME)
        return point->zone && point->zone->name ? put_string(out, point->zone->name)
                                                : put_offset(out, point->offset, false);
    if (span->field == FIELD_ORDINAL_ENDING)
        return put_ordinal_ending(out, field_value(FIELD_DAY, point));
    if (span->field == FIELD_EPOCH)
        return put_epoch(out, spelling, span, point);
    if (span->field == FIELD_HALF_DAY && half_day_pair_at(span->text))
        return put_string(out, half_day_pair_at(span->text)[field_value(FIELD_HOUR, point) / 12]);
    if (span->field == FIELD_HALF_DAY && span->text.length > 2 && !spelling->names) {
        put_text(out, span->text);
        const char letter = field_value(FIELD_HOUR, point) < 12 ? 'A' : 'P';
        *out = (char)(is_lower(*out) ? to_lower(letter) : letter);
        return out + span->text.length;
    }
    const struct item item = item_of(spelling, span);
    return render_item(out, &item, point, spelling->names);
}

static bool is_same_point(const struct point *a, const struct point *b)
{
    return a->wall == b->wall && a->nanosecond == b->nanosecond && a->offset == b->offset &&
           a->leap_second == b->leap_second && a->zone == b->zone;
}

bool spelling_needs_instant(const struct spelling *spelling)
{
    return spelling_find(spelling, FIELD_OFFSET) || spelling_find(spelling, FIELD_ZONE) ||
           spelling_find(spelling, FIELD_ZONE_NAME) || spelling_find(spelling, FIELD_EPOCH);
}

/* Whether the spelling would drop a part of the point, as 10:30 drops the seconds of 10:30:15. */
static bool is_cut_short(const struct spelling *spelling, const struct point *point)
{
    if (point_is_date(point))
        return unit_finer(point->precision, spelling->point.precision) != spelling->point.precision;
    const int32_t unit =
        point_is_date(&spelling->point) ? SECONDS_PER_DAY : unit_seconds(spelling->point.precision);
    return point->wall % unit != 0 ||
           point->nanosecond != cut_to_digits(point->nanosecond, spelling->point.digits);
}

char *put_by_spans(char *out, const struct spelling *spelling, const struct point *point,
                   struct spelling *written)
{
    const char *copied = spelling->text.bytes;
    written->count = spelling->count;
    for (size_t i = 0; i < spelling->count; i++) {
        const struct field_span *span = &spelling->spans[i];
        char *start = put_text(out, text_between(copied, span->text.bytes));
        out = put_span(start, spelling, span, point);
        written->spans[i] =
            (struct field_span){span->field, span->padding, text_between(start, out)};
        copied = text_end(span->text);
    }
    return put_text(out, text_between(copied, text_end(spelling->text)));
}

char *put_respelled(char *out, const struct spelling *spelling, const struct point *point,
                    const struct context *context, struct problem *problem)
{
    if (is_same_point(point, &spelling->point))
        return put_text(out, spelling->text);
    if (spelling->fixed_pattern)
        return render_pattern(out, spelling->fixed_pattern, point, context, problem);
    struct point shown = *point;
    if (spelling_needs_instant(spelling) && !point_resolve(&shown, context, problem))
        return NULL;
    if (is_cut_short(spelling, point))
        note(context->notes, "-t same leaves out what is finer than the input shows; "
                             "give a --format, or no -t");
    struct spelling written;
    return put_by_spans(out, spelling, &shown, &written);
}

static char *put_literal(char *out, struct text text)
{
    for (size_t i = 0; i < text.length; i++)
        out = text.bytes[i] == '\t'
                  ? put_string(out, "%t")
                  : put_char(put_char_if(out, '%', text.bytes[i] == '%'), text.bytes[i]);
    return out;
}

static char *put_directive(char *out, const struct spelling *spelling,
                           const struct field_span *span)
{
    /* In the order of enum field. */
    static const char letters[] = "YCyGgqmdjVUWuwHIMSsN..zBApZZ";
    const struct item item = item_of(spelling, span);
    if (span->field >= FIELD_ORDINAL_ENDING)
        return put_literal(out, span->text);
    out = put_char(out, '%');
    if (span->field == FIELD_DAY && span->padding == PAD_SPACE)
        return put_char(out, 'e');
    if (span->field == FIELD_FRACTION && item.width < DECIMAL_DIGITS)
        out = put_integer(out, item.width);
    if (span->field == FIELD_OFFSET && text_has(span->text, ':'))
        out = put_char(out, ':');
    const char letter = letters[span->field];
    const bool is_name = span->field == FIELD_MONTH_NAME || span->field == FIELD_WEEKDAY_NAME;
    return put_char(out, (char)(is_name && item.abbreviated ? to_lower(letter) : letter));
}

char *put_spelling_pattern(char *out, const struct spelling *spelling)
{
    const struct text text = text_trim(spelling->text);
    const char *copied = text.bytes;
    for (const struct field_span *span = spelling->spans; span < spelling->spans + spelling->count;
         span++) {
        if (span->text.bytes > copied)
            out = put_literal(out, text_between(copied, span->text.bytes));
        out = put_directive(out, spelling, span);
        copied = text_end(span->text);
    }
    return put_literal(out, text_between(copied, text_end(text)));
}
