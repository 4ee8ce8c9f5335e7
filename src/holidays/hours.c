#include "holidays/hours.h"

/* Sets *seconds to the time of day, unless the cell is empty. */
static bool read_time(struct text cell, const struct context *context, int64_t *seconds,
                      struct problem *problem)
{
    const struct reader reader = {
        .context = context, .profile = PROFILE_NONE, .keeps_truncated = true};
    struct value value;
    if (cell.length == 0)
        return true;
    if (!text_has(cell, ':') || !read_value(&reader, cell, &value, problem) ||
        value.type != VALUE_POINT || !value.start.time_only)
        return FAIL(problem, PROBLEM_INVALID, "expected a time of day such as 09:00 or 9:00:00 AM");
    *seconds = value.start.end_of_day ? SECONDS_PER_DAY : seconds_into_day(value.start.wall);
    return true;
}

bool is_time_of_day(struct text cell, const struct context *context)
{
    struct problem unneeded = {.probing = true};
    int64_t seconds;
    return cell.length > 0 && read_time(cell, context, &seconds, &unneeded);
}

bool narrow_to_whole_days(struct day_span *days, const struct row_hours *hours,
                          const struct point *first, const struct point *last,
                          const struct context *context, struct problem *problem)
{
    const bool is_all_day = text_is_listed(hours->all_day, " true yes 1 ");
    int64_t start = seconds_into_day(first->wall);
    int64_t end = seconds_into_day(last->wall);
    /* A spreadsheet gives each date the time 00:00, so two of those say nothing by themselves. */
    if (point_is_date(last) || (start + end == 0 && !is_all_day))
        end = SECONDS_PER_DAY;
    if (!read_time(hours->start, context, &start, problem) ||
        !read_time(hours->end, context, &end, problem))
        return false;
    if (is_all_day) {
        days->end -= end == 0 && days->end - days->start > 1;
        return true;
    }
    days->start += start > 0;
    days->end -= end < SECONDS_PER_DAY - SECONDS_PER_MINUTE;
    return true;
}
