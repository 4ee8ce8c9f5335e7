#include "core/day_set.h"

static bool rule_holds(struct day_rule rule, day_number day, const struct workdays *business)
{
    const struct workdays plain = {.weekdays = rule.weekdays == THE_WEEKEND
                                                   ? EVERY_WEEKDAY & ~business->weekdays
                                                   : rule.weekdays,
                                   .calendar = business->calendar};
    const struct workdays *counted = rule.weekdays ? &plain : business;
    if (!workdays_include(counted, day))
        return false;
    if (rule.nth > 0)
        return workdays_between(counted, day_period_start(business->calendar, day, UNIT_MONTH),
                                day + 1) == rule.nth;
    return rule.nth == 0 ||
           workdays_between(counted, day_period_end(business->calendar, day, UNIT_MONTH), day) ==
               rule.nth;
}

bool day_set_has(const struct day_set *set, day_number day, const struct workdays *business)
{
    for (size_t i = 0; i < set->count; i++)
        if (rule_holds(set->rules[i], day, business))
            return true;
    return false;
}

void day_set_check_cover(const struct day_set *set, day_number day, const struct context *context)
{
    for (size_t i = 0; i < set->count; i++)
        if (set->rules[i].weekdays == 0)
            workdays_check_cover(&context->workdays, day, context->notes);
}

bool day_set_next(const struct day_set *set, day_number *day, enum direction way,
                  const struct workdays *business)
{
    /* If a whole cycle of the calendar past the last holiday has no such day, there is none. */
    const day_number last = day_past_holidays(*day, way, business) +
                            way * (calendars[business->calendar].cycle_days + 31);
    for (day_number next = *day + way; next != last && day_in_range(business->calendar, next);
         next += way) {
        if (day_set_has(set, next, business)) {
            *day = next;
            return true;
        }
    }
    return false;
}
