#include "fast/output_template.h"

#include "write/forms.h"
#include "write/put.h"
#include "write/render.h"
#include "write/value.h"

#include <string.h>

enum { SAMPLE_ROOM = 4 * SPELLING_ROOM };

static bool is_form(const struct job *job, const char *name)
{
    return job->style.form && strcmp(job->style.form->name, name) == 0;
}

static bool details_of_item(const struct item *item, uint64_t *details)
{
    const bool is_padded = item->padding == PAD_ZERO && item->width == field_digits(item->field);
    const uint64_t short_number = item->field == FIELD_MONTH  ? DETAIL_MONTH
                                  : item->field == FIELD_DAY  ? DETAIL_SHORT_DAY
                                  : item->field == FIELD_HOUR ? DETAIL_SHORT_HOUR
                                  : item->field == FIELD_HOUR_OF_HALF_DAY
                                      ? DETAIL_SHORT_HALF_DAY_HOUR
                                      : 0;
    switch (item->field) {
    case FIELD_MONTH_NAME:
    case FIELD_QUARTER:
        *details |= DETAIL_MONTH;
        return true;
    case FIELD_WEEKDAY_NAME:
    case FIELD_WEEKDAY:
    case FIELD_WEEKDAY_FROM_SUNDAY:
        *details |= DETAIL_WEEKDAY;
        return true;
    case FIELD_HALF_DAY:
        *details |= DETAIL_AFTERNOON;
        return true;
    case FIELD_ZONE:
        *details |= UINT64_MAX << DETAIL_ZONE_SHIFT;
        return true;
    case FIELD_OFFSET:
        *details |= item->offset_style == OFFSET_SHORTEST ? DETAIL_WHOLE_HOURS : 0;
        return item->padding == PAD_ZERO && item->width == 0 &&
               item->offset_style != OFFSET_HH_MM_SS;
    case FIELD_FRACTION:
        return item->padding == PAD_ZERO && item->width > 0 && item->width <= DECIMAL_DIGITS;
    default:
        *details |= is_padded ? 0 : short_number;
        return item->field == FIELD_TEXT || (short_number && item->width <= 2) ||
               (is_padded && (item->field <= FIELD_YEAR_OF_CENTURY || item->field == FIELD_MINUTE ||
                              item->field == FIELD_SECOND));
    }
}

bool output_template_details(const struct job *job, uint64_t *details, bool *moves_to_utc)
{
    const struct style *style = &job->style;
    const struct pattern *pattern = style->pattern;
    *details = DETAIL_MINUS;
    *moves_to_utc = is_form(job, "http") || (pattern && pattern->has_own_offset);
    /*
     * A precision of hours or coarser can move a point across a clock change, and other forms cut
     * digits in their own way.
     */
    if (style->has_precision &&
        (style->precision < UNIT_MINUTE || (style->form && !is_form(job, "calendar"))))
        return false;
    for (size_t i = 0; pattern && i < pattern->count; i++)
        if (!details_of_item(&pattern->items[i], details))
            return false;
    if (pattern)
        return pattern->own_offset == 0 && style_room(style) <= SAMPLE_ROOM / 2;
    if (is_form(job, "same"))
        *details = UINT64_MAX;
    else if (is_form(job, "rfc2822") || is_form(job, "http"))
        *details |= DETAIL_MONTH | DETAIL_WEEKDAY;
    else
        return !style->form || is_form(job, "calendar") || is_form(job, "rfc3339");
    return true;
}

/* Writes the number that ends with this pair at the last digits of the text. */
static void place_number(struct output_template *output_template, const char *start,
                         struct text text, size_t digits, enum pair last)
{
    const char *at = text_end(text);
    for (size_t digit = 2 * (size_t)last + 1; digits > 0 && at > text.bytes && is_digit(at[-1]);
         digits--)
        scattering_set(&output_template->scattering, digit--, (size_t)(--at - start));
}

/*
 * Text other than digits is fixed by the template's key. False for a field that is neither digits
 * nor in the key.
 */
static bool place_span(struct output_template *output_template, const char *start,
                       const struct field_span *span)
{
    static const enum pair pairs[NUMBER_FIELD_COUNT] = {
        [FIELD_YEAR] = PAIR_YEAR,     [FIELD_YEAR_OF_CENTURY] = PAIR_YEAR,
        [FIELD_MONTH] = PAIR_MONTH,   [FIELD_DAY] = PAIR_DAY,
        [FIELD_HOUR] = PAIR_HOUR,     [FIELD_HOUR_OF_HALF_DAY] = PAIR_HALF_DAY_HOUR,
        [FIELD_MINUTE] = PAIR_MINUTE, [FIELD_SECOND] = PAIR_SECOND};
    const struct text text = span->text;
    if (span->field == FIELD_CENTURY ||
        (span->field <= FIELD_EPOCH && pairs[span->field] != PAIR_CENTURY)) {
        place_number(output_template, start, text, field_digits(span->field), pairs[span->field]);
        return (span->field != FIELD_MINUTE && span->field != FIELD_SECOND) ||
               span->padding == PAD_ZERO;
    }
    if (span->field == FIELD_FRACTION) {
        for (size_t i = 0; i < text.length && i < DECIMAL_DIGITS; i++)
            scattering_set(&output_template->scattering, FIRST_DECIMAL + i,
                           (size_t)(text.bytes + i - start));

    } else if (span->field == FIELD_OFFSET && is_sign(*text.bytes)) {
        place_number(output_template, start, (struct text){text.bytes + 1, 2}, 2, PAIR_OFFSET_HOUR);
        if (text.length > 3)
            place_number(output_template, start, text, 2, PAIR_OFFSET_MINUTE);
    }
    return span->field == FIELD_QUARTER || span->field == FIELD_WEEKDAY ||
           span->field == FIELD_WEEKDAY_FROM_SUNDAY || span->field == FIELD_FRACTION ||
           (span->field >= FIELD_OFFSET && span->field <= FIELD_ZONE);
}

static char *write_by_items(char *out, const struct pattern *pattern, const struct point *point,
                            struct spelling *written)
{
    for (const struct item *item = pattern->items; item < pattern->items + pattern->count; item++) {
        char *start = out;
        out = render_item(out, item, point, pattern->names);
        if (item->field != FIELD_TEXT && written->count == SPAN_LIMIT)
            return NULL;
        if (item->field != FIELD_TEXT)
            spelling_add(written,
                         (struct field_span){item->field, item->padding, text_between(start, out)});
    }
    return out;
}

/*
 * Writes the point, and records where each field went. A pattern and -t same know that; other forms
 * are read back to find out.
 */
static char *write_with_spans(char *out, const struct job *job, const struct point *point,
                              struct spelling *written)
{
    const struct style *style = &job->style;
    const bool has_offset = point->offset_kind != OFFSET_NONE && !point_is_date(point);
    struct problem problem = {.probing = true};
    struct value value = {.type = VALUE_POINT, .start = *point};
    if (style->pattern)
        return has_offset || !pattern_needs_instant(style->pattern)
                   ? write_by_items(out, style->pattern, point, written)
                   : NULL;
    if (style->spelling)
        return (has_offset || !spelling_needs_instant(style->spelling)) &&
                       !style->spelling->fixed_pattern
                   ? put_by_spans(out, style->spelling, point, written)
                   : NULL;

    const struct reader reader = {
        .context = &job->context, .profile = PROFILE_NONE, .spelling = written};
    if ((!has_offset && style->form && !is_form(job, "calendar")) ||
        (point_is_date(point) && style->has_precision))
        return NULL;
    char *end = write_value(out, &value, style, &problem);
    return end && read_value(&reader, text_between(out, end), &value, &problem) ? end : NULL;
}

void output_template_learn(struct output_template *output_template, const struct run *run,
                           const struct source *source, const struct point *point)
{
    const struct job *job = run->job;
    char sample[SAMPLE_ROOM];
    char quoted[QUOTING_GROWTH * WINDOW_SIZE + 2];
    struct spelling written = {.count = 0};
    if (point->precision < UNIT_DAY || point->time_only || point->leap_second ||
        point->end_of_day || point->shows_zone)
        return;
    const char *end = write_with_spans(sample + 1, job, point, &written);
    const char *start = sample + 1;
    if (!end || end - start > WINDOW_SIZE - 2)
        return;

    /* In a table, quotes around the whole are part of the output template. */
    struct text text = text_between(start, end);
    if (source && job->layout->has_cells && job->sink->has_records) {
        const struct slot slot = {.text = {"", 0}};
        const size_t length =
            (size_t)(source->layout->quote(source, &slot, quoted, put_text(quoted, text)) - quoted);
        if (length != text.length &&
            (length != text.length + 2 || memcmp(quoted + 1, start, text.length) != 0))
            return;
        start -= length != text.length;
        text = (struct text){quoted, length};
    }
    memset(output_template->scattering.shuffles, NO_PLACE,
           sizeof output_template->scattering.shuffles);
    memcpy(output_template->scattering.text, text.bytes, text.length);
    output_template->length = (uint8_t)text.length;
    output_template->is_usable = true;
    for (size_t i = 0; i < written.count; i++)
        output_template->is_usable =
            place_span(output_template, start, &written.spans[i]) && output_template->is_usable;
}
