#include "fast/cache.h"

#include "read/parts/trial.h"
#include "read/parts/year.h"
#include "write/json.h"

#include <string.h>

static void forget_output_templates(struct cache *cache)
{
    if (cache->output_template_count > 0)
        memset(cache->by_key, 0, sizeof cache->by_key);
    cache->output_template_count = 0;
}

static bool writes_escapes(const struct pattern *pattern)
{
    for (size_t i = 0; pattern && i < pattern->count; i++)
        for (size_t at = 0;
             pattern->items[i].field == FIELD_TEXT && at < pattern->items[i].text.length; at++)
            if (json_needs_escape(pattern->items[i].text.bytes[at]))
                return true;
    return false;
}

void cache_reset(struct cache *cache, const struct job *job, const struct source *source)
{
    *cache =
        (struct cache){.store = cache->store,
                       .delivery = delivery_for(job),
                       .lines_wanted = BATCH_SIZE,
                       .reads_groups = reads_groups(job),
                       .rules.reader = source ? &source->reader : NULL,
                       .input_zone = (source ? source->reader.context : &job->context)->input_zone,
                       .anchor_rule = anchor_rule_of(&job->reader),
                       .writes_escapes = writes_escapes(job->style.pattern)};
    cache->has_output_templates =
        output_template_details(job, &cache->details, &cache->moves_to_utc) &&
        !(job->sink->has_objects && job->style.has_precision);
    /* JSON describes the point as it was before a form moved it. */
    cache->has_output_templates =
        cache->has_output_templates && !(job->sink->has_objects && cache->moves_to_utc);
    if (job->context.dst == DST_ORDER || job->context.watches_folds) {
        const struct zone *zone =
            local_zone_if_any(source ? source->reader.context : &job->context);
        cache->rules.floating_zone = zone && zone->interval_count > 1 ? zone : NULL;
        cache->rules.margin = SEQUENCE_MARGIN;
    }
}

static struct year_rule year_rule_of(const struct source *source, uint8_t digits)
{
    const struct reader *reader = &source->reader;
    struct year_rule rule = {.safe_from = DAY_MIN, .safe_until = DAY_MAX};
    int64_t latest;
    if (!latest_wall_of(reader, digits, &latest)) {
        /*
         * Two digits are in the base's century. Years over 50 ahead get a note, so the general
         * reader does those.
         */
        latest = seconds_from_day(day_period_end(
                     GREGORIAN, reader->base ? point_day(reader->base) : 0, UNIT_CENTURY)) -
                 1;
        rule.safe_until =
            reader->base ? seconds_to_day(reader->now.whole + SECONDS_PER_CYCLE / 8) - 1 : DAY_MIN;
    } else if (digits == 0 && reader->base && reader->history) {
        /*
         * With --base, the year depends on the entry before, so the rule holds for that entry's day
         * only.
         */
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

/* No two times in the range are further apart than a log may step back. */
static struct time_rule time_rule_of(const struct history *history)
{
    if (!history->has_time || history->has_dated_times)
        return (struct time_rule){0};
    return (struct time_rule){seconds_to_day(history->last_time),
                              history->last_time - TIME_DISORDER / 2,
                              history->last_time + TIME_DISORDER / 2};
}

void cache_refresh(struct cache *cache, const struct source *source)
{
    cache->rules.times = time_rule_of(&source->log.history);
    for (uint8_t digits = 0; cache->has_short_years && digits <= 2; digits += 2)
        cache->rules.years[digits / 2] = year_rule_of(source, digits);
    if (cache->output_template_count == OUTPUT_TEMPLATE_LIMIT)
        forget_output_templates(cache);
}

static bool reads_its_sample(struct cache *cache, const struct parse_template *parse_template,
                             const struct spelling *spelling)
{
    struct point_arrays *points = &cache->store->sample;
    const struct point *point = &spelling->point;
    points->calendar = point->calendar;
    return parse_template_read(parse_template, &cache->rules, spelling->text.bytes, points, 0) &&
           points_convert(points, 1, parse_template->is_embedded) == 1 &&
           (!(parse_template->needs & NEEDS_SECOND_LOOK) ||
            take_second_look(parse_template, &cache->rules, points, 0)) &&
           wall_of_point(points, 0) == point->wall && points->nanoseconds[0] == point->nanosecond &&
           points->offsets[0] == point->offset;
}

/* Whether -t same can use an output template: only names of three letters keep their width. */
static bool can_be_respelled(const struct parse_template *parse_template,
                             const struct spelling *spelling)
{
    return !spelling->names && !spelling->has_colours && parse_template->month_length <= 3 &&
           parse_template->weekday_length <= 3 &&
           (!parse_template->is_epoch || spelling->spans[0].text.length == spelling->text.length);
}

/* The parse template is kept only if it reads its own sample as the general reader did. */
static struct parse_template *keep_parse_template(struct cache *cache, const struct source *source,
                                                  const struct spelling *spelling,
                                                  struct parse_template **list, bool is_embedded)
{
    struct parse_template *parse_template =
        &cache->store->parse_templates[cache->parse_template_count];
    struct window text;
    if (cache->parse_template_count == PARSE_TEMPLATE_LIMIT ||
        !parse_template_learn(parse_template, spelling, &source->reader, is_embedded) ||
        ((parse_template->needs & NEEDS_GENERAL_STEPS) && !can_deliver_singly(source->job)) ||
        (calendar_is_model(spelling->point.calendar) && !parse_template->is_epoch &&
         parse_template->year_digits < WHOLE_YEAR) ||
        (source->job->style.spelling && !can_be_respelled(parse_template, spelling)))
        return NULL;
    cache->has_short_years = cache->has_short_years || has_short_year(parse_template);
    cache_refresh(cache, source);
    window_load(&text, spelling->text.bytes);
    if (!parse_template_fits(parse_template, &text) ||
        !reads_its_sample(cache, parse_template, spelling))
        return NULL;
    for (const struct parse_template *known = *list; known; known = known->next)
        if (known->length == parse_template->length && parse_template_fits(known, &text))
            return NULL;
    parse_template->id = (uint8_t)cache->parse_template_count++;
    parse_template->next = *list;
    return *list = parse_template;
}

/*
 * Reads by the first -i that fits. It fails if an earlier one refused the digits and not the
 * syntax, since other digits would then go to that one.
 */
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

const struct parse_template *learn_value(struct cache *cache, const struct source *source,
                                         struct text text, size_t slot)
{
    enum { RETRY_EVERY = 64 };
    struct reader reader = source->reader;
    struct spelling spelling;
    struct value value;
    if (cache->refusals[slot]++ % RETRY_EVERY > 3)
        return NULL;
    reader.spelling = &spelling;
    /*
     * The spelling must cover the whole text. That of a phrase or an interval covers only a part.
     */
    if (!read_by_first_format(reader, text, &value) || value.type != VALUE_POINT ||
        spelling.count == 0 || spelling.text.bytes != text.bytes ||
        spelling.text.length != text.length)
        return NULL;
    struct parse_template *parse_template =
        keep_parse_template(cache, source, &spelling, &cache->by_outline[slot], false);
    if (parse_template) {
        cache->refusals[slot] = 0;
        parse_template->profiles = source->job->sink->has_objects ? profiles_of(&reader, text) : 0;
    }
    return parse_template;
}

bool learn_from_log_line(struct cache *cache, struct source *source, struct text line)
{
    enum { RETRY_EVERY = 64 };
    if (cache->hard_lines++ % RETRY_EVERY > 7)
        return false;
    struct trial trial;
    struct spelling spelling = {0};
    struct value value;
    trial_open(&trial, &source->reader);
    trial.reader.spelling = &spelling;
    const struct entry entry = log_read(&source->log, &trial.reader, line, &value, &trial.problem);
    if (entry.result == SCAN_ENDED) {
        cache->hard_lines = entry_tells_nothing(&entry) ? 0 : cache->hard_lines;
        return entry_tells_nothing(&entry);
    }
    const bool has_open_order = entry.own.match.orders != 0;
    /* Of formats that reach equally far the first wins, so only that one is sure of its lines. */
    if (entry.result != SCAN_FOUND || !entry.known ||
        (source->reader.format_count > 1 &&
         (!spelling.format || spelling.format != source->reader.formats->pattern.source)) ||
        (has_open_order && !is_of_main_service(line, entry.body)))
        return false;
    struct parse_template *parse_template =
        keep_parse_template(cache, source, &spelling, &cache->in_lines, true);
    if (parse_template) {
        cache->hard_lines = 0;
        cache->learned_line = line.bytes;
        parse_template->has_open_order = has_open_order;
        cache->has_open_order |= has_open_order;
        parse_template->follows_level =
            entry.span.bytes > line.bytes && is_upper(entry.span.bytes[-1]);
    }
    return false;
}

void forget_unless_next(struct cache *cache, const char *next_line)
{
    if (cache->learned_line == next_line)
        return;
    cache->in_lines = cache->in_lines->next;
    cache->parse_template_count--;
}

const struct parse_template *learn_by_scan(struct cache *cache, const struct source *source,
                                           struct text line, const char *floor, const char *anchor,
                                           bool *found)
{
    struct reader reader = source->reader;
    struct spelling spelling;
    struct problem problem;
    struct value value;
    struct text span;
    reader.spelling = &spelling;
    problem.probing = true;
    struct scanner scanner = {&reader, line, cache->anchor_rule, floor, floor, false};
    const enum scan_result result = scanner_next(&scanner, &span, &value, &problem);
    *found = result != SCAN_ENDED;
    if (result != SCAN_FOUND || anchor < span.bytes || anchor >= text_end(span))
        return NULL;
    struct parse_template *parse_template =
        keep_parse_template(cache, source, &spelling, &cache->in_lines, true);
    if (parse_template)
        parse_template->anchor_at = (uint8_t)(anchor - span.bytes);
    return parse_template;
}

const struct output_template *learn_output_template(struct cache *cache, const struct run *run,
                                                    const struct source *source,
                                                    const struct point *point,
                                                    const struct line_match *match, uint64_t key,
                                                    size_t slot)
{
    struct problem problem = {.probing = true};
    struct value value;
    if (cache->output_template_count == OUTPUT_TEMPLATE_LIMIT)
        return NULL;
    struct output_template *output_template =
        &cache->store->output_templates[cache->output_template_count++];
    *output_template = (struct output_template){.key = key, .next = cache->by_key[slot]};
    const struct job *job = run->job;
    if (job->style.spelling && job->layout->finds_points) {
        const char *end = text_end(text_of_match(match));
        const struct text line = text_between(match->line, end + strcspn(end, "\r\n"));
        const struct scanner scanner = {
            .reader = &source->reader, .line = line, .floor = line.bytes};
        if (scanner_read_at(&scanner, match->text, &value, &problem).is_valid)
            output_template_learn(output_template, run, source, point);
    } else if (!job->style.spelling ||
               read_value(&source->reader, text_of_match(match), &value, &problem)) {
        output_template_learn(output_template, run, source, point);
    }
    return cache->by_key[slot] = output_template;
}
