#include "holidays/set.h"

#include <stdlib.h>

static void fill_block_from_all(const void *source, struct day_block *block)
{
    const struct holiday_set *set = source;
    const struct holiday_list *lists = set->lists.items;
    for (size_t i = 0; i < set->lists.count; i++)
        holidays_fill_block(&lists[i], block);
}

bool holiday_set_add(struct holiday_set *set, struct holiday_list *list, struct problem *problem)
{
    if (!set->holidays)
        set->holidays = calloc(1, sizeof *set->holidays);
    if (!set->holidays || !array_append(&set->lists, list, 1, sizeof *list, problem)) {
        holiday_list_free(list);
        return FAIL_MEMORY(problem);
    }
    struct holidays *holidays = set->holidays;
    const day_number end = holidays_end(list);
    set->end = set->lists.count == 1 || end > set->end ? end : set->end;
    holidays->covered_until = set->end == DAY_MIN
                                  ? DAY_MAX + 1
                                  : day_period_end(list->context.calendar, set->end - 1, UNIT_YEAR);
    holidays->fill = fill_block_from_all;
    holidays->source = set;
    const struct holiday *singles = list->singles.items;
    const size_t count = list->singles.count;
    if (count > 0 && singles[0].days.start < holidays->listed.start)
        holidays->listed.start = singles[0].days.start;
    if (count > 0 && singles[count - 1].days.end > holidays->listed.end)
        holidays->listed.end = singles[count - 1].days.end;
    return true;
}

void holiday_set_free(struct holiday_set *set)
{
    struct holiday_list *lists = set->lists.items;
    for (size_t i = 0; i < set->lists.count; i++)
        holiday_list_free(&lists[i]);
    free(lists);
    free(set->holidays);
}
