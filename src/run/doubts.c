#include "run/doubts.h"

#include "core/working_time.h"
#include "write/value.h"

#include <stdlib.h>

/* As %FT%TZ and "%T UTC" do. */
static bool says_utc(const struct pattern *pattern)
{
    const char *source = pattern->source;
    const size_t length = strlen(source);
    return strstr(source, "UTC") || strstr(source, "GMT") || strstr(source, "+00") ||
           (length > 0 && source[length - 1] == 'Z');
}

void open_doubts(const struct job *job)
{
    const struct pattern *pattern = job->style.pattern;
    const bool names_a_zone =
        job->context.input_zone || job->file_zones.count > 0 || job->to_zone || job->result_zone;
    if (style_shows_time(&job->style))
        job->state->open_doubts |= DOUBT_PERIOD_END;
    if (pattern && !pattern_needs_instant(pattern) && !says_utc(pattern) && !names_a_zone)
        job->state->open_doubts |= DOUBT_EPOCH;
    if (names_a_zone)
        job->state->open_doubts &= (doubt_set)~DOUBT_CLOCK_CHANGE;
    if (job->quiet || calendar_is_model(job->context.calendar))
        job->state->open_doubts &= job->quiet ? 0 : DOUBT_PERIOD_END | DOUBT_UNIQUE;
}

static void close_doubt(const struct job *job, enum doubt doubt)
{
    job->state->open_doubts &= (doubt_set)~doubt;
    job->state->is_watching_epochs = job->state->is_watching_epochs && doubt != DOUBT_EPOCH;
}

void voice_doubt(const struct job *job, enum doubt doubt)
{
    note_doubt(job->context.notes, doubt);
    close_doubt(job, doubt);
}

static bool are_written_alike(const struct style *style, const struct point *a,
                              const struct point *b)
{
    const size_t room = style_room(style);
    struct problem unneeded = {.probing = true};
    struct value values[] = {{.type = VALUE_POINT, .start = *a},
                             {.type = VALUE_POINT, .start = *b}};
    char *texts = malloc(2 * room);
    const char *first = texts ? write_value(texts, &values[0], style, &unneeded) : NULL;
    const char *second = first ? write_value(texts + room, &values[1], style, &unneeded) : NULL;
    const bool are_alike = !second || (first + room == second &&
                                       memcmp(texts, texts + room, (size_t)(first - texts)) == 0);
    free(texts);
    return are_alike;
}

static void doubt_epoch(const struct job *job, const struct point *point)
{
    const struct zone *zone = local_zone_if_any(&job->context);
    struct problem unneeded = {.probing = true};
    struct point local = *point;
    job->state->is_watching_epochs = true;
    if (!zone || point->zone == zone ||
        (zone->interval_count == 1 && zone->intervals[0].offset == 0))
        close_doubt(job, DOUBT_EPOCH);
    else if (point_move(&local, zone, &job->context, &unneeded) && local.offset != 0 &&
             !are_written_alike(&job->style, point, &local))
        voice_doubt(job, DOUBT_EPOCH);
}

void doubt_result(const struct job *job, const struct point *point)
{
    const doubt_set doubts = point->doubts & job->state->open_doubts;
    if ((doubts & DOUBT_PERIOD_END) && point_is_date(point))
        voice_doubt(job, DOUBT_PERIOD_END);
    if (doubts & DOUBT_EPOCH)
        doubt_epoch(job, point);
}

static int32_t offset_for(const struct zone *zone, int64_t wall)
{
    const struct offset_interval *steady = zone_steady_interval(zone, wall, 0);
    return steady ? steady->offset : zone_offset_at(zone, zone_first_instant(zone, wall));
}

/* The system zone, if the two are times without offsets that it would tell apart; else NULL. */
static const struct zone *zone_in_doubt(const struct job *job, const struct point *start,
                                        const struct point *end)
{
    if (!point_is_floating(start) || !point_is_floating(end) || start->time_only ||
        end->time_only || (point_is_date(start) && point_is_date(end)))
        return NULL;
    const struct zone *zone = local_zone_if_any(&job->context);
    if (!zone || zone->interval_count == 1) {
        close_doubt(job, DOUBT_CLOCK_CHANGE);
        return NULL;
    }
    return offset_for(zone, start->wall) != offset_for(zone, end->wall) ? zone : NULL;
}

void doubt_clock_change(const struct job *job, const struct point *start, const struct point *end)
{
    if (zone_in_doubt(job, start, end))
        voice_doubt(job, DOUBT_CLOCK_CHANGE);
}

void doubt_working_time(const struct job *job, const struct point *start, const struct point *end,
                        struct decimal seconds)
{
    struct context quiet = context_lenient(&job->context);
    struct problem unneeded = {.probing = true};
    struct point local = *start;
    struct decimal elapsed;
    quiet.notes = NULL;
    if (zone_in_doubt(job, start, end) && point_resolve(&local, &quiet, &unneeded) &&
        working_time_between(local, *end, &quiet, &elapsed, &unneeded) &&
        decimal_compare(elapsed, seconds) != 0)
        voice_doubt(job, DOUBT_CLOCK_CHANGE);
}
