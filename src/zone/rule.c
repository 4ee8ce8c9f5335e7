#include "zone/rule.h"

#include "base/clock.h"
#include "base/cursor.h"

#include <stdlib.h>

enum day_style { DAY_OF_PLAIN_YEAR, DAY_FROM_ZERO, WEEKDAY_OF_MONTH };

struct yearly_change {
    enum day_style style;
    int32_t day, month, week, weekday; /* Sunday is 0; week 5 is the last */
    int32_t time;                      /* on the clock before the change */
};

struct rule {
    struct clock_setting standard, summer;
    bool has_summer;
    struct yearly_change to_summer, to_standard;
};

static bool is_quoted_name_part(char c)
{
    return is_letter(c) || is_digit(c) || is_sign(c);
}

static bool take_name(struct cursor *cursor, struct text *name)
{
    const bool quoted = take(cursor, '<');
    *name = take_while(cursor, quoted ? is_quoted_name_part : is_letter);
    return name->length >= 3 && (!quoted || take(cursor, '>'));
}

/* [+-]h[:mm[:ss]], of up to a week. */
static bool take_time(struct cursor *cursor, int32_t *seconds)
{
    const bool negative = !take(cursor, '+') && take(cursor, '-');
    struct part parts[3];
    if (take_clock_parts(cursor,
                         (struct clock_style){3, .has_seconds = true, .may_be_unpadded = true},
                         parts) == 0)
        return false;
    const struct hms time = {parts[0].value, parts[1].value, parts[2].value};
    *seconds = (negative ? -1 : 1) * hms_to_seconds(time);
    return time.hour < 7 * 24 && time.minute < 60 && time.second < 60;
}

/* POSIX counts offsets westward. */
static bool take_offset(struct cursor *cursor, int32_t *offset)
{
    int32_t westward;
    if (!take_time(cursor, &westward))
        return false;
    *offset = -westward;
    return true;
}

static bool take_in_range(struct cursor *cursor, int32_t least, int32_t most, int32_t *number)
{
    return take_run(cursor, 1, 3, number) && *number >= least && *number <= most;
}

static bool take_change(struct cursor *cursor, struct yearly_change *change)
{
    *change = (struct yearly_change){.time = 2 * SECONDS_PER_HOUR};
    if (!take(cursor, ','))
        return false;
    bool ok;
    if (take(cursor, 'M')) {
        change->style = WEEKDAY_OF_MONTH;
        ok = take_in_range(cursor, 1, 12, &change->month) && take(cursor, '.') &&
             take_in_range(cursor, 1, 5, &change->week) && take(cursor, '.') &&
             take_in_range(cursor, 0, 6, &change->weekday);
    } else {
        change->style = take(cursor, 'J') ? DAY_OF_PLAIN_YEAR : DAY_FROM_ZERO;
        ok = take_in_range(cursor, change->style == DAY_OF_PLAIN_YEAR, 365, &change->day);
    }
    return ok && (!take(cursor, '/') || take_time(cursor, &change->time));
}

static bool parse_rule(struct text text, struct rule *rule)
{
    struct cursor cursor = cursor_over(text);
    if (!take_name(&cursor, &rule->standard.abbreviation) ||
        !take_offset(&cursor, &rule->standard.offset))
        return false;
    rule->has_summer = !at_end(&cursor);
    if (!rule->has_summer)
        return true;

    rule->summer.offset = rule->standard.offset + SECONDS_PER_HOUR;
    if (!take_name(&cursor, &rule->summer.abbreviation) ||
        (!at_end(&cursor) && peek(&cursor, 0) != ',' &&
         !take_offset(&cursor, &rule->summer.offset)))
        return false;
    /* POSIX leaves the dates open here; C libraries take those of the United States. */
    if (at_end(&cursor))
        cursor = cursor_over(text_of(",M3.2.0,M11.1.0"));
    return take_change(&cursor, &rule->to_summer) && take_change(&cursor, &rule->to_standard) &&
           at_end(&cursor);
}

static int64_t change_wall(const struct yearly_change *change, int32_t year)
{
    day_number day;
    if (change->style == WEEKDAY_OF_MONTH) {
        const day_number first = day_from_ymd(GREGORIAN, year, change->month, 1);
        day = first + (change->weekday + 7 - day_to_weekday(GREGORIAN, first)) % 7 +
              7 * (change->week - 1);
        if (day - first >= days_in_month(GREGORIAN, year, change->month))
            day -= 7;
    } else {
        day = day_from_ymd(GREGORIAN, year, 1, 1) + change->day;
        if (change->style == DAY_OF_PLAIN_YEAR && !(change->day >= 60 && is_leap_year(year)))
            day--;
    }
    return seconds_from_day(day) + change->time;
}

static bool add_year(struct zone_table *table, const struct rule *rule, int32_t year,
                     int64_t last_change)
{
    const int64_t starts[] = {change_wall(&rule->to_summer, year) - rule->standard.offset,
                              change_wall(&rule->to_standard, year) - rule->summer.offset};
    const struct clock_setting settings[] = {rule->summer, rule->standard};
    const size_t first = starts[1] < starts[0];
    for (size_t i = 0; i < 2; i++) {
        /* The last listed change stands until the rule's next, even where the two disagree. */
        const int64_t start = starts[first ^ i];
        if (start > last_change && !table_add(table, start, settings[first ^ i]))
            return false;
    }
    return true;
}

bool table_add_rule(struct zone_table *table, struct text text, int64_t last_change)
{
    struct rule rule;
    if (!parse_rule(text, &rule))
        return false;
    if (!rule.has_summer)
        return table_add(table, last_change, rule.standard);

    const bool always = !seconds_in_range(GREGORIAN, last_change);
    const int32_t first_year =
        always ? 1900 : day_to_ymd(GREGORIAN, seconds_to_day(last_change)).year + 2;
    const int64_t cycle_start = seconds_from_day(day_from_ymd(GREGORIAN, first_year, 1, 1));
    table->zone.listed_from = always ? cycle_start : -ZONE_FOREVER;
    table->zone.listed_until = cycle_start + SECONDS_PER_CYCLE;
    for (int32_t year = first_year - 4; year < first_year + YEARS_PER_CYCLE + 3; year++)
        if (!add_year(table, &rule, year, last_change))
            return false;
    return true;
}

struct zone *zone_from_rule(struct text rule)
{
    struct zone_table *table = table_new(NULL, RULE_CHANGE_LIMIT);
    if (table && table_add_rule(table, rule, -ZONE_FOREVER))
        return table_finish(table);
    free(table);
    return NULL;
}
