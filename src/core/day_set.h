/* Sets of days such as "mon-fri", "15", "2tue" and "-1business". */
#ifndef ISODATE_CORE_DAY_SET_H
#define ISODATE_CORE_DAY_SET_H

#include "core/bound.h"

/*
 * The days that fall on some weekdays, or only the nth of them in each month. "15" is the 15th of
 * all seven.
 */
struct day_rule {
    weekday_set weekdays; /* 0 stands for business days */
    int8_t nth;           /* 0 for all; negative counts from the month's end */
};

enum {
    DAY_RULE_LIMIT = 128,
    THE_WEEKEND = 0x80, /* in day_rule.weekdays, means the days of --weekend */
};

struct day_set {
    size_t count;
    struct day_rule rules[DAY_RULE_LIMIT];
};

bool day_set_has(const struct day_set *set, day_number day, const struct workdays *business);

/* The same as workdays_check_cover, for a day that was found by the set. */
void day_set_check_cover(const struct day_set *set, day_number day, const struct context *context);

/* Moves *day one way to the nearest other day of the set. False if the range holds none. */
bool day_set_next(const struct day_set *set, day_number *day, enum direction way,
                  const struct workdays *business);

#endif
