#include "holidays/check.h"

enum { PLAUSIBLE_DAYS_OFF = 30 };

/* Whether the year of that day has a plausible number of days off. If not, a note says so. */
static bool check_year(const struct holiday_list *list, weekday_set weekdays, day_number day)
{
    struct day_block year = {.span = {day_period_start(list->context.calendar, day, UNIT_YEAR),
                                      day_period_end(list->context.calendar, day, UNIT_YEAR)}};
    holidays_fill_block(list, &year);
    int32_t count = 0;
    for (day = year.span.start; day < year.span.end; day++)
        count += block_has(&year, day) && weekdays_include(list->context.calendar, weekdays, day);
    if (count > PLAUSIBLE_DAYS_OFF)
        note(list->context.notes,
             "%.200s has %d weekdays off in %d, so it probably lists observances too; to keep only "
             "some, add --holidays-with=TEXT",
             list->name, count, day_to_ymd(list->context.calendar, year.span.start).year);
    return count <= PLAUSIBLE_DAYS_OFF;
}

void holidays_check(const struct holiday_list *list, weekday_set weekdays, day_number today)
{
    const struct holiday *singles = list->singles.items;
    if (list->singles.count + list->rules.count == 0) {
        warning(list->context.notes, "%.200s has no holidays in it%s", list->name,
                list->keywords.count > 0 ? " with the text of --holidays-with" : "");
        return;
    }
    /* Rules are tried in this year, and in those that have a single holiday or a rule's start. */
    bool is_plausible = check_year(list, weekdays, today);
    day_number unchecked = DAY_MIN;
    for (size_t i = 0; is_plausible && i < list->singles.count; i++) {
        const struct day_span days = singles[i].days;
        for (day_number day = days.start > unchecked ? days.start : unchecked;
             is_plausible && day < days.end; day = unchecked) {
            is_plausible = check_year(list, weekdays, day);
            unchecked = day_period_end(list->context.calendar, day, UNIT_YEAR);
        }
    }
}
