#include "holidays/list.h"

#include "core/occurrences.h"

#include <stdlib.h>

void holiday_list_free(struct holiday_list *list)
{
    free(list->spans.items);
    free(list->rules.items);
}

bool holidays_add(struct holiday_list *list, struct day_span days, struct problem *problem)
{
    return array_append(&list->spans, &days, 1, sizeof days, problem);
}

bool holidays_add_rule(struct holiday_list *list, const struct holiday_rule *rule,
                       struct problem *problem)
{
    if (rule->days.end - rule->days.start > REPEATING_DAY_LIMIT)
        return FAIL(problem, PROBLEM_INVALID, "a holiday that repeats can last a year at most");
    return array_append(&list->rules, rule, 1, sizeof *rule, problem);
}

static int by_start(const void *a, const void *b)
{
    return ((const struct day_span *)a)->start - ((const struct day_span *)b)->start;
}

void holidays_finish(struct holiday_list *list)
{
    struct day_span *spans = list->spans.items;
    if (list->spans.count > 0)
        qsort(spans, list->spans.count, sizeof *spans, by_start);
    size_t kept = 0;
    for (size_t i = 0; i < list->spans.count; i++) {
        if (kept == 0 || spans[i].start > spans[kept - 1].end)
            spans[kept++] = spans[i];
        else if (spans[i].end > spans[kept - 1].end)
            spans[kept - 1].end = spans[i].end;
    }
    list->spans.count = kept;
}

/* Goes through the holidays of a rule. It points into itself, so it cannot be copied. */
struct rule_walk {
    const struct holiday_rule *rule;
    struct condition bounds[2];
    struct selection selection;
    struct occurrences occurrences;
};

static void set_bound(struct condition *condition, day_number day, enum direction side)
{
    condition->type = CONDITION_BOUND;
    day = day < DAY_MIN ? DAY_MIN : day > DAY_MAX ? DAY_MAX : day;
    const struct point date = point_of_day(day);
    condition->bound = bound_beside(&date, side, true);
}

/* Takes in all holidays that touch the days, and perhaps a few beside them. */
static bool start_walk(struct rule_walk *walk, const struct holiday_list *list,
                       struct holiday_rule *rule, struct day_span days)
{
    struct problem unneeded = {.probing = true};
    walk->rule = rule;
    set_bound(&walk->bounds[0], days.start - (rule->is_series ? 31 : rule->days.end), FORWARD);
    set_bound(&walk->bounds[1], days.end - rule->days.start - 1, BACKWARD);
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
    if (occurrences_next(&walk->occurrences, &occurrence, &past_range) != WALK_FOUND)
        return false;
    const day_number day = point_day(&occurrence);
    *days = rule->is_series ? (struct day_span){day, point_period_end(&occurrence)}
                            : (struct day_span){day + rule->days.start, day + rule->days.end};
    return true;
}

void holidays_mark(const struct holiday_list *list, struct day_block *block)
{
    const struct day_span *spans = list->spans.items;
    size_t first = 0;
    for (size_t limit = list->spans.count; first < limit;) {
        const size_t middle = first + (limit - first) / 2;
        if (spans[middle].end <= block->span.start)
            first = middle + 1;
        else
            limit = middle;
    }
    for (size_t i = first; i < list->spans.count && spans[i].start < block->span.end; i++)
        block_mark(block, spans[i]);

    struct holiday_rule *rules = list->rules.items;
    for (size_t i = 0; i < list->rules.count; i++) {
        struct rule_walk walk;
        if (start_walk(&walk, list, &rules[i], block->span))
            for (struct day_span days; next_holiday(&walk, &days);)
                block_mark(block, days);
    }
}
