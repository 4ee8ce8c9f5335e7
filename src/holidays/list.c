#include "holidays/list.h"

#include "core/occurrences.h"

#include <stdlib.h>

void holiday_list_free(struct holiday_list *list)
{
    free(list->singles.items);
    free(list->exceptions.items);
    free(list->rules.items);
}

bool holidays_add(struct holiday_list *list, struct holiday holiday, struct problem *problem)
{
    return array_append(&list->singles, &holiday, 1, sizeof holiday, problem);
}

bool holidays_add_rule(struct holiday_list *list, const struct holiday_rule *rule,
                       struct problem *problem)
{
    if (rule->days.end - rule->days.start > REPEATING_DAY_LIMIT)
        return FAIL(problem, PROBLEM_INVALID, "a holiday that repeats can last a year at most");
    return array_append(&list->rules, rule, 1, sizeof *rule, problem);
}

struct exception {
    uint64_t key;
    day_number day;
};

bool holidays_except(struct holiday_list *list, uint64_t key, day_number day,
                     struct problem *problem)
{
    const struct exception exception = {key, day};
    return key == 0 || array_append(&list->exceptions, &exception, 1, sizeof exception, problem);
}

static int by_day_and_key(const void *first, const void *second)
{
    const struct exception *a = first;
    const struct exception *b = second;
    return a->day != b->day ? a->day - b->day : (a->key > b->key) - (a->key < b->key);
}

static bool has_exception(const struct holiday_list *list, struct exception exception)
{
    return list->exceptions.count > 0 &&
           bsearch(&exception, list->exceptions.items, list->exceptions.count, sizeof exception,
                   by_day_and_key);
}

static bool is_excepted(const struct holiday_list *list, struct holiday_keys keys, day_number day)
{
    return has_exception(list, (struct exception){keys.of_event, day}) ||
           has_exception(list, (struct exception){keys.of_uid, day});
}

static int by_start(const void *a, const void *b)
{
    return ((const struct holiday *)a)->days.start - ((const struct holiday *)b)->days.start;
}

void holidays_finish(struct holiday_list *list)
{
    struct holiday *singles = list->singles.items;
    if (list->exceptions.count > 0)
        qsort(list->exceptions.items, list->exceptions.count, sizeof(struct exception),
              by_day_and_key);
    if (list->singles.count > 0)
        qsort(singles, list->singles.count, sizeof *singles, by_start);
    size_t kept = 0;
    for (size_t i = 0; i < list->singles.count; i++) {
        const struct day_span days = singles[i].days;
        if (is_excepted(list, singles[i].keys, days.start))
            continue;
        if (kept == 0 || days.start > singles[kept - 1].days.end)
            singles[kept++] = (struct holiday){.days = days};
        else if (days.end > singles[kept - 1].days.end)
            singles[kept - 1].days.end = days.end;
    }
    list->singles.count = kept;
}

/* Goes through the holidays of a rule. It points into itself, so it cannot be copied. */
struct rule_walk {
    const struct holiday_list *list;
    const struct holiday_rule *rule;
    struct condition bounds[2];
    struct selection selection;
    struct occurrences occurrences;
};

static void set_bound(struct condition *condition, enum calendar calendar, day_number day,
                      enum direction side)
{
    const struct calendar_facts *facts = &calendars[calendar];
    condition->type = CONDITION_BOUND;
    day = day < facts->first_day ? facts->first_day : day > facts->last_day ? facts->last_day : day;
    const struct point date = point_of_day(calendar, day);
    condition->bound = bound_beside(&date, side, true);
}

/* Takes in all holidays that touch the days, and perhaps a few beside them. */
static bool start_walk(struct rule_walk *walk, const struct holiday_list *list,
                       struct holiday_rule *rule, struct day_span days)
{
    struct problem unneeded = {.probing = true};
    walk->list = list;
    walk->rule = rule;
    set_bound(&walk->bounds[0], list->context.calendar,
              days.start - (rule->is_series ? 31 : rule->days.end), FORWARD);
    set_bound(&walk->bounds[1], list->context.calendar, days.end - rule->days.start - 1, BACKWARD);
    walk->selection = (struct selection){.conditions = walk->bounds, .count = 2};
    if (!rule->is_series)
        return occurrences_of_schedule(&walk->occurrences, &rule->schedule, decimal_of(0), NULL,
                                       &walk->selection, &list->context, &unneeded);
    walk->occurrences = occurrences_of_series(&rule->series, &walk->selection, &list->context);
    return true;
}

static bool next_holiday(struct rule_walk *walk, struct day_span *days)
{
    const struct holiday_rule *rule = walk->rule;
    struct problem past_range;
    struct point occurrence;
    past_range.probing = true;
    while (occurrences_next(&walk->occurrences, &occurrence, &past_range) == WALK_FOUND) {
        const day_number day = point_day(&occurrence);
        *days = rule->is_series ? (struct day_span){day, point_period_end(&occurrence)}
                                : (struct day_span){day + rule->days.start, day + rule->days.end};
        if (!is_excepted(walk->list, rule->keys, days->start))
            return true;
    }
    return false;
}

/* Rules that outlast the year 9999 count as endless, since a large COUNT takes long to use up. */
static day_number end_of_rule(const struct holiday_list *list, struct holiday_rule *rule)
{
    const day_number far = day_from_ymd(list->context.calendar, 10000, 1, 1);
    struct problem unneeded = {.probing = true};
    struct rule_walk walk;
    struct day_span days;
    if (start_walk(&walk, list, rule, (struct day_span){far, DAY_MAX}) &&
        next_holiday(&walk, &days))
        return DAY_MAX;
    if (!start_walk(&walk, list, rule, (struct day_span){DAY_MIN, far}))
        return DAY_MIN;
    /* A repeat that counts back gives its last holiday first. */
    if (occurrences_direction(&walk.occurrences) == FORWARD &&
        !occurrences_reverse(&walk.occurrences, INT64_MAX, &unneeded))
        return DAY_MIN;
    return next_holiday(&walk, &days) ? days.end : DAY_MIN;
}

day_number holidays_end(const struct holiday_list *list)
{
    const struct holiday *singles = list->singles.items;
    struct holiday_rule *rules = list->rules.items;
    day_number end = list->singles.count > 0 ? singles[list->singles.count - 1].days.end : DAY_MIN;
    for (size_t i = 0; i < list->rules.count && end < DAY_MAX; i++) {
        const day_number own = end_of_rule(list, &rules[i]);
        end = own > end ? own : end;
    }
    return end;
}

void holidays_fill_block(const struct holiday_list *list, struct day_block *block)
{
    const struct holiday *singles = list->singles.items;
    size_t first = 0;
    for (size_t limit = list->singles.count; first < limit;) {
        const size_t middle = first + (limit - first) / 2;
        if (singles[middle].days.end <= block->span.start)
            first = middle + 1;
        else
            limit = middle;
    }
    for (size_t i = first; i < list->singles.count && singles[i].days.start < block->span.end; i++)
        block_add_days(block, singles[i].days);

    struct holiday_rule *rules = list->rules.items;
    for (size_t i = 0; i < list->rules.count; i++) {
        struct rule_walk walk;
        if (start_walk(&walk, list, &rules[i], block->span))
            for (struct day_span days; next_holiday(&walk, &days);)
                block_add_days(block, days);
    }
}
