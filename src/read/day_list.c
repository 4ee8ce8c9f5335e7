#include "read/day_list.h"

#include "read/parts/parser.h"

static bool refuse(struct problem *problem)
{
    return FAIL(problem, PROBLEM_SYNTAX,
                "expected days such as mon, mon-fri, 15, last, 2tue, -1fri, weekend, business or "
                "-1business");
}

/* A day of the week or a range of them, which may run over the week's end. */
static bool take_weekdays(struct cursor *cursor, weekday_set *weekdays)
{
    int32_t day;
    if (!take_weekday_name(cursor, &day))
        return false;
    int32_t last = day;
    if (take(cursor, '-') && !take_weekday_name(cursor, &last))
        return false;
    *weekdays = (weekday_set)(1U << (last - 1));
    for (; day != last; day = day % 7 + 1)
        *weekdays |= (weekday_set)(1U << (day - 1));
    return true;
}

static bool add_rule(struct day_set *set, weekday_set weekdays, int32_t nth,
                     struct problem *problem)
{
    /* Four whole weeks, and three days more. */
    const int32_t per_week = weekdays ? __builtin_popcount(weekdays) : 7;
    const int32_t most = 4 * per_week + (per_week < 3 ? per_week : 3);
    if (nth > most || nth < -most)
        return FAIL(problem, PROBLEM_INVALID, "a month has at most %d such days", most);
    if (set->count == DAY_RULE_LIMIT)
        return FAIL(problem, PROBLEM_INVALID, "the limit for a list is %d days", DAY_RULE_LIMIT);
    set->rules[set->count++] = (struct day_rule){weekdays, (int8_t)nth};
    return true;
}

static bool take_item(struct cursor *cursor, struct day_set *set, struct problem *problem)
{
    int32_t nth = 0;
    if (looks_like(cursor, "LAST")) {
        cursor->at += 4;
        nth = -1;
    } else if (!is_letter(peek(cursor, 0))) {
        const bool from_end = take(cursor, '-');
        if (!take_run(cursor, 1, 2, &nth) || nth == 0)
            return refuse(problem);
        nth = from_end ? -nth : nth;
    }

    weekday_set weekdays = EVERY_WEEKDAY;
    int32_t last = nth;
    if (nth == 0 && (take_word(cursor, "weekend") || take_word(cursor, "weekends")))
        weekdays = THE_WEEKEND;
    else if (take_word(cursor, "business"))
        weekdays = 0;
    else if (is_letter(peek(cursor, 0))
                 ? !take_weekdays(cursor, &weekdays)
                 : nth > 0 && take(cursor, '-') && (!take_run(cursor, 1, 2, &last) || last < nth))
        return refuse(problem);
    for (; nth <= last; nth++)
        if (!add_rule(set, weekdays, nth, problem))
            return false;
    return true;
}

bool read_day_set(struct text text, struct day_set *set, struct problem *problem)
{
    struct cursor cursor = cursor_over(text);
    set->count = 0;
    do {
        take_spaces(&cursor);
        if (!take_item(&cursor, set, problem))
            return false;
        take_spaces(&cursor);
    } while (take(&cursor, ','));
    return at_end(&cursor) || refuse(problem);
}

bool read_weekdays(struct text text, weekday_set *weekdays, struct problem *problem)
{
    struct day_set set = {0};
    bool ok = text_is(text, "none") || read_day_set(text, &set, problem);
    *weekdays = 0;
    for (size_t i = 0; ok && i < set.count; i++) {
        ok = (set.rules[i].weekdays & EVERY_WEEKDAY) != 0 && set.rules[i].nth == 0;
        *weekdays |= set.rules[i].weekdays;
    }
    return ok ||
           FAIL(problem, PROBLEM_SYNTAX, "expected days of the week such as fri,sat, or none");
}
