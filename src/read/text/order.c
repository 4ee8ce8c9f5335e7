#include "read/text/order.h"

#include "read/marks.h"

/* Sets the draft's date either way, and returns whether that exists. */
static bool put_in_order(struct draft *draft, struct numbers numbers, enum date_order order)
{
    const struct part *parts = numbers.parts;
    draft->year = parts[order == ORDER_YEAR_FIRST ? 0 : 2];
    draft->middle = parts[order == ORDER_MONTH_FIRST ? 0 : 1];
    draft->day = parts[order == ORDER_DAY_FIRST ? 0 : order == ORDER_MONTH_FIRST ? 1 : 2];
    draft->year_digits = draft->year.length;
    draft->lacks_year = !draft->year.at;
    const int32_t year =
        draft->year.length == WHOLE_YEAR ? draft->year.value : 2000 + draft->year.value;
    return draft->year.length != 1 && draft->day.length <= 2 && draft->middle.value >= 1 &&
           draft->middle.value <= 12 && draft->day.value >= 1 &&
           draft->day.value <= days_in_month(year, draft->middle.value);
}

static bool refuse(struct parser *parser, struct draft *draft, struct numbers numbers, size_t fits)
{
    const struct reader *reader = parser->reader;
    const bool in_log = parser->where == IN_LOG;
    const enum problem_kind open = reader->log_is_understood ? PROBLEM_UNRESOLVED : PROBLEM_SYSTEM;
    (void)FAIL_AT(parser, numbers.parts[0].at, in_log && fits > 0 ? open : PROBLEM_INVALID, "%s",
                  fits == 0   ? "no order of day, month and year makes this a date"
                  : fits == 1 ? "a date in numbers needs its order stated; use"
                              : "day and month could be in either order; use");
    size_t named = 0;
    for (enum date_order order = ORDER_DAY_FIRST; order <= ORDER_YEAR_FIRST; order++) {
        if (!put_in_order(draft, numbers, order))
            continue;
        problem_add(parser->problem, "%s", named++ > 0 ? " or" : "");
        suggest_pattern(parser, draft);
    }
    if (fits > 0 && numbers.parts[2].length == 2 && !in_log && !reader->has_pivot && !reader->base)
        problem_add(parser->problem, " --pivot=1950");
    return false;
}

bool draft_settle_order(struct parser *parser, struct draft *draft, struct numbers numbers)
{
    const bool in_log = parser->where == IN_LOG;
    enum date_order chosen =
        in_log && parser->reader->order != ORDER_OPEN ? parser->reader->order : numbers.usual;

    if (chosen == ORDER_OPEN) {
        size_t fits = 0;
        for (enum date_order order = ORDER_DAY_FIRST; order <= ORDER_YEAR_FIRST; order++) {
            if (put_in_order(draft, numbers, order)) {
                chosen = order;
                fits++;
            }
        }
        if (fits != 1 || !in_log)
            return refuse(parser, draft, numbers, fits);
    }
    if (parser->match)
        parser->match->order = chosen;
    (void)put_in_order(draft, numbers, chosen);
    return (draft->day.at && draft->day.length <= 2 && draft->year.length != 1) ||
           FAIL_AT(parser, numbers.parts[0].at, PROBLEM_INVALID,
                   "this is not in the order of the dates before it");
}
