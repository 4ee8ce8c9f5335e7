/* The last stage of a batch: writes the results, by output templates where there are any. */
#ifndef ISODATE_FAST_WRITE_H
#define ISODATE_FAST_WRITE_H

#include "fast/apply.h"
#include "write/forms.h"
#include "write/put.h"

#include <string.h>

/* How the results of one batch are written. */
struct writer {
    struct run *run;
    const struct source *source; /* NULL for results that were not read */
    struct batch *batch;
    struct cache *cache;
    bool subtracts, writes_epochs, has_output_templates, is_same;
    bool has_counts;      /* points_count has been through the batch */
    bool has_own_details; /* the output may name a zone, as in CEST, or echo a spelling */
};

static ALWAYS_INLINE void spell_fractions(struct batch *batch, struct point_arrays *points,
                                          size_t i)
{
    const naturals nanoseconds = (naturals)NUMBERS(points->nanoseconds, i);
    const numbers high = (numbers)(nanoseconds / 10000);
    const numbers low = (numbers)nanoseconds - 10000 * high;
    const numbers first = (numbers)(((naturals)high >> 4) * 6711 >> 22);
    const numbers middle = high - 10000 * first;
    NUMBERS(batch->spelled.words[2], i) |= first << 24;
    NUMBERS(batch->spelled.words[3], i) = HUNDREDTH(middle) |
                                          (middle - 100 * HUNDREDTH(middle)) << 8 |
                                          HUNDREDTH(low) << 16 | (low - 100 * HUNDREDTH(low)) << 24;
}

NEVER_INLINE static void points_spell(struct batch *batch, struct cache *cache,
                                      struct point_arrays *points, size_t count)
{
    const int32_t details = (int32_t)(cache->details & ((1 << DETAIL_FLAGS_SHIFT) - 1));
    const enum calendar calendar = points->calendar;
    const day_number first = day_from_ymd(calendar, 1, 1, 1);
    const day_number end = day_from_ymd(calendar, 9999, 1, 1);
    for (size_t i = 0; i < count; i += NUMBERS_PER_LANE) {
        const numbers is_in_range =
            (NUMBERS(points->days, i) >= first) & (NUMBERS(points->days, i) < end);
        const numbers days = NUMBERS(points->days, i) & is_in_range;
        const numbers flags = NUMBERS(points->flags, i);
        const numbers is_west = NUMBERS(points->offsets, i) < 0;
        const numbers offset = (NUMBERS(points->offsets, i) ^ is_west) - is_west;
        const numbers offset_minutes = SIXTIETH(offset);
        const numbers past_hour = offset_minutes - 60 * SIXTIETH(offset_minutes);
        const numbers minutes = SIXTIETH(NUMBERS(points->seconds, i));
        const numbers hours = SIXTIETH(minutes);
        const numbers half_day_hours = hours - ((hours > 12) & 12) + ((hours == 0) & 12);
        numbers years, months, dates, weekdays;
        days_to_ymd(calendar, &days, &years, &months, &dates);
        NUMBERS(batch->spelled.words[0], i) =
            HUNDREDTH(years) | (years - 100 * HUNDREDTH(years)) << 8 | months << 16 | dates << 24;
        NUMBERS(batch->spelled.words[1], i) = hours | (minutes - 60 * hours) << 8 |
                                              (NUMBERS(points->seconds, i) - 60 * minutes) << 16 |
                                              half_day_hours << 24;
        NUMBERS(batch->spelled.words[2], i) = SIXTIETH(offset_minutes) | past_hour << 8;
        NUMBERS(batch->spelled.words[3], i) = (numbers){0};
        const lane has_fraction = (lane)(NUMBERS(points->nanoseconds, i) != 0);
        if (lane_mask(&has_fraction) != 0)
            spell_fractions(batch, points, i);

        numbers key = is_west & DETAIL_MINUS;
        if (details != DETAIL_MINUS) {
            days_to_weekdays(calendar, &days, &weekdays);
            key |= details &
                   (((past_hour == 0) & DETAIL_WHOLE_HOURS) | ((hours >= 12) & DETAIL_AFTERNOON) |
                    ((dates < 10) & DETAIL_SHORT_DAY) | ((hours < 10) & DETAIL_SHORT_HOUR) |
                    ((half_day_hours < 10) & DETAIL_SHORT_HALF_DAY_HOUR) |
                    months << DETAIL_MONTH_SHIFT | weekdays << DETAIL_WEEKDAY_SHIFT);
        }
        NUMBERS(batch->spelled.keys, i) = (key | flags << DETAIL_FLAGS_SHIFT) & is_in_range &
                                          (flags != 0) & (offset == 60 * offset_minutes);
    }
}

static void make_count_output_templates(struct batch *batch)
{
    for (size_t key = 2; key < COUNT_KEYS && batch->count_output_templates[key].count == 0; key++) {
        memset(batch->count_output_templates[key].shuffles, NO_PLACE,
               sizeof batch->count_output_templates[key].shuffles);
        batch->count_output_templates[key].text[0] = '-';
        for (size_t i = 0; i < key / 2; i++)
            scattering_set(&batch->count_output_templates[key], COUNT_DIGITS - key / 2 + i,
                           key % 2 + i);
    }
}

/* Works out the digits of each point's whole seconds since an origin, where they fit in 32 bits. */
NEVER_INLINE static void points_count(struct batch *batch, struct point_arrays *points,
                                      size_t count, int64_t origin, bool is_floating,
                                      bool drops_fractions)
{
    enum { DAY_REACH = 49000 };
    make_count_output_templates(batch);
    for (size_t i = 0; i < count; i += NUMBERS_PER_LANE) {
        const numbers days = NUMBERS(points->days, i) - seconds_to_day(origin);
        const numbers flags = NUMBERS(points->flags, i);
        const numbers wrapped =
            (numbers)((naturals)days * SECONDS_PER_DAY +
                      (naturals)(NUMBERS(points->seconds, i) - NUMBERS(points->offsets, i) -
                                 seconds_into_day(origin)));
        const numbers is_negative = (days < -4) | ((days <= 4) & (wrapped < 0));
        const naturals size = (naturals)(wrapped ^ is_negative) - (naturals)is_negative;
        const numbers high = (numbers)(size / 10000);
        const numbers low = (numbers)(size - 10000 * (naturals)high);
        const numbers top = (numbers)((naturals)high / 10000);
        const numbers middle = high - 10000 * top;
        const numbers first =
            ((top != 0) & top) | ((top == 0) & (middle != 0) & middle) | ((high == 0) & low);
        const numbers digits =
            1 + ((top != 0) & 4) + ((high != 0) & 4) - (first > 9) - (first > 99) - (first > 999);
        NUMBERS(batch->spelled.words[0], i) = top | HUNDREDTH(middle) << 8 |
                                              (middle - 100 * HUNDREDTH(middle)) << 16 |
                                              HUNDREDTH(low) << 24;
        NUMBERS(batch->spelled.words[1], i) = low - 100 * HUNDREDTH(low);
        NUMBERS(batch->spelled.keys, i) =
            (2 * digits - is_negative) & (days > -DAY_REACH) & (days < DAY_REACH) &
            ((flags & FLAGS_PRECISION) > UNIT_DAY) &
            (((flags & FLAGS_KIND) == 0) == -(int32_t)is_floating) &
            ((NUMBERS(points->nanoseconds, i) == 0) | -(int32_t)drops_fractions);
    }
}

/*
 * The part of the key that -t same takes from the input: which numbers had a leading zero, and
 * whether the zone is unchanged.
 */
static ALWAYS_INLINE uint64_t input_detail(const struct batch *batch, size_t i)
{
    const struct line_match *match = &batch->matches[i];
    const struct gathering *how = &match->parse_template->gathering;
    uint64_t detail = match->parse_template->id;
    for (size_t pair = PAIR_MONTH; pair <= PAIR_HOUR; pair++)
        detail = detail << 1 | ((match->text[how->places[2 * pair]] & how->masks[2 * pair]) == 0);
    return detail << 2 |
           (uint64_t)(batch_zone_at(batch, i) == match->parse_template->point.zone) << 1 |
           (batch->points.offsets[i] == batch->read_offsets[i]);
}

/* The whole key, where the zone's word or the input's spelling counts too; or 0. */
static ALWAYS_INLINE uint64_t with_own_details(const struct writer *writer, size_t i, uint64_t key)
{
    const struct point_arrays *points = &writer->batch->points;
    const struct zone *zone = batch_zone_at(writer->batch, i);
    const struct offset_interval *interval =
        !zone || zone->interval_count == 1
            ? NULL
            : zone_indexed_interval(zone, wall_of_point(points, i) - points->offsets[i]);
    if (key == 0 || (zone && zone->interval_count > 1 && !interval))
        return 0;
    /* A point here is in UTC or in a zone that an option names, so one bit tells which. */
    const uint64_t word = !zone ? 0
                                : 1U + (zone == &zone_utc) +
                                      2U * (zone == writer->cache->input_zone) +
                                      4 * (interval ? interval->abbreviation_at : 0);
    key |= (word << 12 | (uint32_t)(points->offsets[i] / SECONDS_PER_MINUTE + 2048))
           << DETAIL_ZONE_SHIFT;
    return writer->is_same ? key | input_detail(writer->batch, i) << DETAIL_INPUT_SHIFT : key;
}

NEVER_INLINE static const struct output_template *
find_output_template(const struct writer *writer, size_t i, uint64_t key, size_t slot)
{
    const struct output_template *output_template = writer->cache->by_key[slot];
    while (output_template && output_template->key != key)
        output_template = output_template->next;
    if (output_template || key == 0)
        return output_template;
    return learn_output_template(writer->cache, writer->run, writer->source,
                                 &batch_value(writer->batch, i)->start, &writer->batch->matches[i],
                                 key, slot);
}

static ALWAYS_INLINE size_t slot_of_key(uint64_t key)
{
    return (size_t)(key * 0x9e3779b97f4a7c15U >> (64 - OUTPUT_TEMPLATE_SLOT_BITS));
}

static ALWAYS_INLINE char *put_spelled(char *out, const struct spelled *spelled, size_t i,
                                       const struct scattering *scattering, size_t length)
{
    const uint32_t words[4] = {(uint32_t)spelled->words[0][i], (uint32_t)spelled->words[1][i],
                               (uint32_t)spelled->words[2][i], (uint32_t)spelled->words[3][i]};
    scatter_digits(scattering, words, out, length);
    return out + length;
}

static ALWAYS_INLINE char *put_count(char *out, const struct batch *batch, size_t i)
{
    const uint32_t key = (uint32_t)batch->spelled.keys[i];
    const uint32_t words[4] = {(uint32_t)batch->spelled.words[0][i],
                               (uint32_t)batch->spelled.words[1][i], 0, 0};
    scatter_digits(&batch->count_output_templates[key], words, out, COUNT_DIGITS + 1);
    return out + (key + 1) / 2;
}

/* NULL if the general writer must write this point. */
static ALWAYS_INLINE char *put_by_output_template(char *out, const struct writer *writer, size_t i)
{
    const uint64_t key = writer->has_own_details
                             ? with_own_details(writer, i, (uint32_t)writer->batch->spelled.keys[i])
                             : (uint32_t)writer->batch->spelled.keys[i];
    const size_t slot = slot_of_key(key);
    const struct output_template *output_template = writer->cache->by_key[slot];
    if (!output_template || output_template->key != key)
        output_template = find_output_template(writer, i, key, slot);
    if (!output_template || !output_template->is_usable)
        return NULL;
    return put_spelled(out, &writer->batch->spelled, i, &output_template->scattering,
                       output_template->length);
}

NEVER_INLINE static char *put_generally(char *out, const struct writer *writer, size_t i)
{
    struct run *run = writer->run;
    const struct job *job = run->job;
    struct value *value = batch_value(writer->batch, i);
    if (writer->is_same ||
        (writer->subtracts && job->stage.apply(job, value, &run->problem) != OUTCOME_RESULT))
        return NULL;
    char *end = put_result(run, out, value);
    if (!end || !writer->source || !job->layout->has_cells || !job->sink->has_records)
        return end;
    struct slot slot;
    slot.text = text_of_match(&writer->batch->matches[i]);
    return writer->source->layout->quote(writer->source, &slot, out, end);
}

/* Leaves a result that is finer than its input to the general writer, which gives a note. */
static ALWAYS_INLINE char *put_same(char *out, const struct writer *writer, size_t i,
                                    struct decimal seconds)
{
    const struct line_match *match = &writer->batch->matches[i];
    const struct parse_template *parse_template = match->parse_template;
    const struct point_arrays *points = &writer->batch->points;
    if ((points->flags[i] ^ parse_template->flags) & ~FLAGS_KIND ||
        (parse_template->point.precision < UNIT_SECOND &&
         points->seconds[i] % unit_seconds(parse_template->point.precision) != 0))
        return NULL;
    if (parse_template->is_epoch)
        return *match->text == '0' ? NULL
                                   : put_scaled_seconds(out, seconds, parse_template->epoch_digits,
                                                        parse_template->epoch_decimals);
    return writer->has_output_templates ? put_by_output_template(out, writer, i) : NULL;
}

/* Writes one result. NULL if the general loop must do its whole line. */
static ALWAYS_INLINE char *put_point(char *out, const struct writer *writer, size_t i)
{
    if (writer->has_output_templates && !writer->is_same) {
        char *end = put_by_output_template(out, writer, i);
        return end ? end : put_generally(out, writer, i);
    }
    if (writer->has_counts && writer->batch->spelled.keys[i] != 0)
        return put_count(out, writer->batch, i);
    const struct point_arrays *points = &writer->batch->points;
    const struct job *job = writer->run->job;
    const struct decimal seconds = {wall_of_point(points, i) - points->offsets[i],
                                    points->nanoseconds[i]};
    const bool has_offset = points->flags[i] & FLAGS_KIND;
    if (writer->is_same)
        return put_same(out, writer, i, seconds);
    if (writer->writes_epochs && has_offset)
        return put_scaled_seconds(out, seconds, job->style.form->digits, 0);
    if (writer->subtracts && (point_is_floating(job->stage.hints.origin)
                                  ? !has_offset && !batch_zone_at(writer->batch, i)
                                  : has_offset))
        return put_decimal(out, decimal_subtract(seconds, point_seconds(job->stage.hints.origin)),
                           0);
    return put_generally(out, writer, i);
}

/*
 * Writes the results from *next on as lines, for as long as that takes only a table, and moves
 * *next past them. With no call in its loop, it keeps all that it needs in registers.
 */
NEVER_INLINE static char *put_plain_lines(char *out, const struct writer *writer, size_t *next,
                                          char ending)
{
    const struct batch *const batch = writer->batch;
    struct output_template *const *const by_key = writer->cache->by_key;
    const size_t count = batch->count;
    size_t i = *next;
    if (writer->has_output_templates && !writer->is_same && !writer->has_own_details) {
        for (; i < count; i++) {
            const uint64_t key = (uint32_t)batch->spelled.keys[i];
            const struct output_template *known = by_key[slot_of_key(key)];
            if (RARELY(!known || known->key != key || !known->is_usable))
                break;
            out = put_char(put_spelled(out, &batch->spelled, i, &known->scattering, known->length),
                           ending);
        }
    } else if (writer->has_counts && !writer->has_output_templates) {
        for (; i < count && batch->spelled.keys[i] != 0; i++)
            out = put_char(put_count(out, batch, i), ending);
    }
    *next = i;
    return out;
}

/* Makes ready to write the batch. */
static ALWAYS_INLINE struct writer writer_for(struct cache *cache, struct batch *batch,
                                              struct run *run, const struct source *source)
{
    const struct job *job = run->job;
    const struct form *form = job->style.form;
    const struct point *origin = job->stage.hints.origin;
    struct writer writer = {
        .run = run,
        .source = source,
        .batch = batch,
        .cache = cache,
        .subtracts = !batch->has_values && only_subtracts(job),
        .writes_epochs = form && form->write_point == write_epoch && !job->style.has_precision,
        .has_output_templates = cache->has_output_templates,
        .is_same = job->style.spelling != NULL,
        .has_own_details = cache->details >> DETAIL_ZONE_SHIFT != 0,
    };
    if ((writer.writes_epochs ||
         (writer.subtracts && job_reads_logs(job) && !point_is_floating(origin))) &&
        !batch->has_values && !job->sink->has_objects && (batch->needs & NEEDS_LOCAL_ZONE))
        resolve_floating_times(batch, job);
    writer.has_counts =
        writer.subtracts ? origin->nanosecond == 0 : writer.writes_epochs && form->digits == 0;
    if (writer.has_counts)
        points_count(batch, &batch->points, batch->count,
                     writer.subtracts ? point_seconds(origin).whole : 0,
                     writer.subtracts && point_is_floating(origin), !writer.subtracts);
    if (writer.has_output_templates && cache->moves_to_utc)
        move_points(batch, job, &zone_utc);
    if (writer.has_output_templates)
        points_spell(batch, cache, &batch->points, batch->count);
    return writer;
}

#endif
