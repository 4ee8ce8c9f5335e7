#include "fast/memory.h"

#include "read/year.h"

#include <string.h>

struct memory memory;

/* Only what is used of these is ever touched. */
static struct text_shape shapes[SHAPE_LIMIT + 1];
static struct stencil stencils[STENCIL_LIMIT];

static void forget_stencils(void)
{
    if (memory.stencil_count > 0)
        memset(memory.by_key, 0, sizeof memory.by_key);
    memory.stencil_count = 0;
}

static bool writes_escapes(const struct pattern *pattern)
{
    for (size_t i = 0; pattern && i < pattern->count; i++)
        for (const char *byte = "\"\\\n\t"; pattern->items[i].field == FIELD_TEXT && *byte; byte++)
            if (text_has(pattern->items[i].text, *byte))
                return true;
    return false;
}

void memory_reset(const struct job *job, const struct source *source)
{
    memory = (struct memory){.delivery = delivery_for(job),
                             .reads_groups = reads_groups(job),
                             .rules.reader = source ? &source->reader : NULL,
                             .anchor_rule = anchor_rule_of(&job->reader),
                             .writes_escapes = writes_escapes(job->style.pattern)};
    memory.has_stencils = stencil_details(job, &memory.details, &memory.moves_to_utc) &&
                          !(job->json && job->style.has_precision);
    /* JSON describes the point as it was before a form moved it. */
    memory.has_stencils = memory.has_stencils && !(job->json && memory.moves_to_utc);
    if (job->context.dst == DST_ORDER || job->context.watches_folds) {
        const struct zone *zone = local_zone_if_any(&job->context);
        memory.rules.floating_zone = zone && zone->era_count > 1 ? zone : NULL;
        memory.rules.margin = SEQUENCE_MARGIN;
    }
}

static struct year_rule year_rule_of(const struct source *source, uint8_t digits)
{
    const struct reader *reader = &source->reader;
    struct year_rule rule = {.safe_from = DAY_MIN, .safe_until = DAY_MAX};
    int64_t latest;
    if (!latest_wall_of(reader, digits, &latest)) {
        /* The base's century, short of the years that get a note. */
        latest = seconds_from_day(day_period_end(
                     GREGORIAN, reader->base ? point_day(reader->base) : 0, UNIT_CENTURY)) -
                 1;
        rule.safe_until =
            reader->base ? seconds_to_day(reader->now.whole + SECONDS_PER_CYCLE / 8) - 1 : DAY_MIN;
    } else if (digits == 0 && reader->base && reader->in_log) {
        /* The rule moves on with each day of the log. */
        const struct history *history = &source->log.history;
        rule.safe_from = seconds_to_day(history->last_yearless);
        rule.safe_until =
            history->has_yearless && !history->has_jumped ? rule.safe_from + 1 : DAY_MIN;
    }
    const struct ymd last = day_to_ymd(GREGORIAN, seconds_to_day(latest));
    rule.last_year = last.year;
    rule.last_date = 256 * last.month + last.day;
    rule.last_time = seconds_into_day(latest);
    return rule;
}

void memory_refresh(const struct source *source)
{
    for (uint8_t digits = 0; memory.has_short_years && digits <= 2; digits += 2)
        memory.rules.years[digits / 2] = year_rule_of(source, digits);
    if (memory.stencil_count == STENCIL_LIMIT)
        forget_stencils();
}

static bool reads_its_sample(const struct text_shape *shape, const struct spelling *spelling)
{
    static struct stamps stamps;
    const struct point *point = &spelling->point;
    stamps.calendar = point->calendar;
    return shape_read(shape, &memory.rules, spelling->text.bytes, &stamps, 0) &&
           stamps_convert(&stamps, 1, shape->is_embedded) == 1 &&
           (!(shape->needs & SHAPE_NEEDS_SETTLING) ||
            shape_settle(shape, &memory.rules, &stamps, 0)) &&
           stamp_wall(&stamps, 0) == point->wall && stamps.nanoseconds[0] == point->nanosecond &&
           stamps.offsets[0] == point->offset;
}

/* With -t same, a name of three letters is sure to be written short again. */
static bool can_be_respelled(const struct text_shape *shape, const struct spelling *spelling)
{
    return !spelling->names && shape->month_length <= 3 && shape->weekday_length <= 3 &&
           (!shape->is_epoch || spelling->marks[0].text.length == spelling->text.length);
}

/* The shape is kept only if it reads its own sample as the general reader did. */
static struct text_shape *keep_shape(const struct source *source, const struct spelling *spelling,
                                     struct text_shape **list, bool is_embedded)
{
    struct text_shape *shape = &shapes[memory.shape_count];
    struct window text;
    if (memory.shape_count == SHAPE_LIMIT ||
        !shape_learn(shape, spelling, &source->reader, is_embedded) ||
        (calendar_is_model(spelling->point.calendar) && !shape->is_epoch &&
         shape->year_digits < WHOLE_YEAR) ||
        (source->job->style.spelling && !can_be_respelled(shape, spelling)))
        return NULL;
    memory.has_short_years =
        memory.has_short_years || (!shape->is_epoch && shape->year_digits < WHOLE_YEAR);
    memory_refresh(source);
    window_load(&text, spelling->text.bytes);
    if (!shape_fits(shape, &text) || !reads_its_sample(shape, spelling))
        return NULL;
    for (const struct text_shape *known = *list; known; known = known->next)
        if (known->length == shape->length && shape_fits(known, &text))
            return NULL;
    shape->id = (uint8_t)memory.shape_count++;
    shape->next = *list;
    return *list = shape;
}

/* Whatever the digits, a format that fails on the syntax leaves the text to the next. */
static bool read_by_first_format(struct reader reader, struct text text, struct value *value)
{
    const size_t count = reader.format_count;
    reader.format_count = count > 0;
    for (size_t i = 1;; i++, reader.formats++) {
        struct problem problem;
        problem.probing = true;
        if (read_value(&reader, text, value, &problem))
            return true;
        if (i >= count || problem.kind != PROBLEM_SYNTAX ||
            reader.formats->subject == READS_ANYTHING)
            return false;
    }
}

const struct text_shape *learn_value(const struct source *source, struct text text, size_t slot)
{
    enum { RETRY_EVERY = 64 };
    struct reader reader = source->reader;
    struct spelling spelling;
    struct value value;
    if (memory.refusals[slot]++ % RETRY_EVERY > 3)
        return NULL;
    reader.spelling = &spelling;
    /* A phrase or an interval has a spelling too, but of a part of its text. */
    if (!read_by_first_format(reader, text, &value) || value.type != VALUE_POINT ||
        spelling.count == 0 || spelling.text.bytes != text.bytes ||
        spelling.text.length != text.length)
        return NULL;
    struct text_shape *shape = keep_shape(source, &spelling, &memory.by_outline[slot], false);
    if (shape) {
        memory.refusals[slot] = 0;
        shape->profiles = source->job->json ? profiles_of(&reader, text) : 0;
    }
    return shape;
}

bool learn_from_log_line(struct source *source, struct text line)
{
    enum { RETRY_EVERY = 64 };
    if (memory.hard_lines++ % RETRY_EVERY > 7)
        return false;
    struct context silent = *source->reader.context;
    struct reader reader = source->reader;
    struct spelling spelling;
    struct problem problem;
    struct value value;
    silent.notes = NULL;
    reader.context = &silent;
    reader.spelling = &spelling;
    problem.probing = true;
    const struct entry entry = log_read(&source->log, &reader, line, &value, &problem);
    if (entry.result == SCAN_ENDED) {
        memory.hard_lines = 0;
        return !entry.was_searched && *entry.body.bytes != '#';
    }
    const bool has_open_order = entry.own.match.orders != 0;
    if (entry.result != SCAN_FOUND || !entry.known || reader.format_count > 1 ||
        (has_open_order && entry.body.bytes != line.bytes))
        return false;
    struct text_shape *shape = keep_shape(source, &spelling, &memory.in_lines, true);
    if (shape) {
        memory.hard_lines = 0;
        shape->has_open_order = has_open_order;
        memory.has_open_order |= has_open_order;
        shape->follows_level = entry.span.bytes > line.bytes && is_upper(entry.span.bytes[-1]);
    }
    return false;
}

const struct text_shape *learn_by_scan(const struct source *source, struct text line,
                                       const char *floor, const char *anchor, bool *found)
{
    struct reader reader = source->reader;
    struct spelling spelling;
    struct problem problem;
    struct value value;
    struct text span;
    reader.spelling = &spelling;
    problem.probing = true;
    struct scanner scanner = {&reader, line, memory.anchor_rule, floor, floor, false};
    const enum scan_result result = scanner_next(&scanner, &span, &value, &problem);
    *found = result != SCAN_ENDED;
    if (result != SCAN_FOUND || anchor < span.bytes || anchor >= text_end(span))
        return NULL;
    struct text_shape *shape = keep_shape(source, &spelling, &memory.in_lines, true);
    if (shape)
        shape->anchor_at = (uint8_t)(anchor - span.bytes);
    return shape;
}

const struct stencil *learn_stencil(const struct run *run, const struct source *source,
                                    const struct point *point, const struct find *find,
                                    uint64_t key, size_t slot)
{
    struct problem problem = {.probing = true};
    struct value value;
    if (memory.stencil_count == STENCIL_LIMIT)
        return NULL;
    struct stencil *stencil = &stencils[memory.stencil_count++];
    *stencil = (struct stencil){.key = key, .next = memory.by_key[slot]};
    const struct job *job = run->job;
    if (job->style.spelling && job->layout->finds_points) {
        const char *end = text_end(text_of_find(find));
        const struct text line = text_between(find->line, end + strcspn(end, "\r\n"));
        const struct scanner scanner = {
            .reader = &source->reader, .line = line, .floor = line.bytes};
        if (scanner_read_at(&scanner, find->text, &value, &problem).is_valid)
            stencil_learn(stencil, run, source, point);
    } else if (!job->style.spelling ||
               read_value(&source->reader, text_of_find(find), &value, &problem)) {
        stencil_learn(stencil, run, source, point);
    }
    return memory.by_key[slot] = stencil;
}
