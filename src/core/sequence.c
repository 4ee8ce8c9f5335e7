#include "core/sequence.h"

/* Threads and buffers put a log's entries this many seconds out of order. */
enum { DISORDER = 59 };

static bool is_about(int64_t a, int64_t b)
{
    return a - b <= DISORDER && b - a <= DISORDER;
}

static void start_group(struct sequence *sequence, int64_t wall)
{
    sequence->earlier_group_start = sequence->group_start;
    sequence->earlier_group_size = sequence->group_size;
    sequence->group_start = wall;
    sequence->group_size = 0;
}

/*
 * An hourly series never goes back in a fold: it shows 02:00 twice. This detects the second 02:00.
 */
static bool repeats_its_step(const struct sequence *sequence, const struct point *point,
                             int32_t length)
{
    if (sequence->earlier_group_size == 0)
        return sequence->group_size == 2 && point->wall == sequence->previous &&
               point->digits == 0 && point->wall % SECONDS_PER_HOUR == 0 &&
               sequence->earlier_group_start == INT64_MIN;
    return is_about(sequence->group_start - sequence->earlier_group_start, length) &&
           sequence->group_size > sequence->earlier_group_size;
}

static bool comes_after_fold(struct sequence *sequence, const struct point *point,
                             const struct zone *zone)
{
    const int64_t wall = point->wall;
    if (!sequence->is_near_change) {
        sequence->is_after_fold = false;
        sequence->group_start = sequence->has_previous ? sequence->previous : INT64_MIN;
        sequence->latest = wall;
        sequence->group_size = 0;
    }
    if (sequence->group_size == 0 || !is_about(wall, sequence->group_start))
        start_group(sequence, wall);
    sequence->group_size++;

    const struct wall_match match = zone_match_wall(zone, wall);
    const int32_t length = match.offset_before - match.offset_after;
    if (match.fit != WALL_REPEATED) {
        /* A second series may start, before the change. */
        if (wall < sequence->latest - DISORDER ||
            wall > sequence->latest + DISORDER + SECONDS_PER_HOUR)
            sequence->is_after_fold = false;
        sequence->latest = wall;
        return false;
    }
    if (!sequence->is_after_fold) {
        const bool was_in_fold = zone_match_wall(zone, sequence->latest).fit == WALL_REPEATED;
        sequence->is_after_fold = (was_in_fold && wall < sequence->latest - DISORDER) ||
                                  repeats_its_step(sequence, point, length);
        if (sequence->is_after_fold || !was_in_fold || wall > sequence->latest)
            sequence->latest = wall;
        return sequence->is_after_fold;
    }
    /* An entry that is a little late still belongs before the fold. */
    if (is_about(wall - length, sequence->latest))
        return false;
    sequence->latest = wall;
    return true;
}

void sequence_resolve_fold(struct sequence *sequence, struct point *point,
                           const struct context *context)
{
    if (point->truncated)
        return;
    const bool may_repeat = (context->dst == DST_ORDER || context->watches_folds) &&
                            point->is_local && !point_is_date(point);
    const struct zone *zone = !may_repeat   ? NULL
                              : point->zone ? point->zone
                                            : local_zone_if_any(context);
    const bool is_near_change = zone && !zone_steady_interval(zone, point->wall, SEQUENCE_MARGIN);

    const bool is_second = is_near_change && comes_after_fold(sequence, point, zone);
    point->fold = is_second && context->dst == DST_ORDER;
    sequence->is_falling =
        is_near_change &&
        ((sequence->is_falling && sequence->is_near_change) ||
         (sequence->has_previous && !is_second && point->wall < sequence->previous));
    if (is_second && !point->fold && !sequence->is_falling)
        note(context->notes,
             "the values run twice through the hour that the clock repeats, and both are taken for "
             "the first; if they are in order of time, add --dst=order");
    sequence_pass(sequence, point->wall);
    sequence->is_near_change = is_near_change;

    struct problem unneeded;
    unneeded.probing = true;
    if (point->is_local && point->zone && point->fold)
        (void)point_find_offset(point, DST_COMPATIBLE, &unneeded);
}
