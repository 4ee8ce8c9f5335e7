#include "write/pattern.h"

#include <stdlib.h>
#include <string.h>

/* No number or offset is longer. */
enum { FIELD_ROOM = 32 };

bool pattern_compile(struct pattern *pattern, const char *format, const struct names *names,
                     struct problem *problem)
{
    *pattern = (struct pattern){
        .source = format, .names = names, .items = calloc(1, sizeof(struct item)), .capacity = 1};
    if (!pattern->items)
        return FAIL_MEMORY(problem);
    const bool is_template = !strchr(format, '%') && strcmp(format, "+") != 0;
    const bool ok =
        (is_template ? compile_template : compile_directives)(pattern, text_of(format), problem);
    return pattern->lacks_memory ? FAIL_MEMORY(problem) : ok;
}

void pattern_free(struct pattern *pattern)
{
    free(pattern->items);
}

static enum shortcut shortcut_for(const struct item *item)
{
    const bool is_plain_word = item->width == 0 && item->letter_case == CASE_AS_IS;
    const bool is_plain_number = item->padding == PAD_ZERO && item->sign_rule != SIGN_ALWAYS &&
                                 item->width == field_digits(item->field);
    switch (item->field) {
    case FIELD_TEXT:
        return is_plain_word && item->text.length == 1 ? SHORTCUT_BYTE : SHORTCUT_NONE;
    case FIELD_MONTH_NAME:
        return is_plain_word && item->abbreviated ? SHORTCUT_MONTH : SHORTCUT_NONE;
    case FIELD_YEAR:
        return is_plain_number ? SHORTCUT_YEAR : SHORTCUT_NONE;
    case FIELD_MONTH:
    case FIELD_DAY:
    case FIELD_HOUR:
    case FIELD_MINUTE:
    case FIELD_SECOND:
        return is_plain_number ? SHORTCUT_TWO_DIGITS : SHORTCUT_NONE;
    default:
        return SHORTCUT_NONE;
    }
}

void pattern_add(struct pattern *pattern, struct item item)
{
    if (pattern->count + 1 >= pattern->capacity) {
        const size_t capacity = 2 * pattern->capacity + 16;
        struct item *items = realloc(pattern->items, capacity * sizeof item);
        pattern->lacks_memory = pattern->lacks_memory || !items;
        if (!items)
            return;
        memset(items + pattern->capacity, 0, (capacity - pattern->capacity) * sizeof item);
        pattern->items = items;
        pattern->capacity = capacity;
    }
    item.shortcut = shortcut_for(&item);
    pattern->items[pattern->count++] = item;
    pattern->fields |= 1U << item.field;
    const bool is_name = item.field >= FIELD_MONTH_NAME && item.field <= FIELD_HALF_DAY;
    pattern->room += (is_name ? (size_t)NAME_ROOM : FIELD_ROOM) + item.width + item.text.length;
}

uint16_t field_digits(enum field field)
{
    switch (field) {
    case FIELD_YEAR:
    case FIELD_WEEK_YEAR:
        return 4;
    case FIELD_DAY_OF_YEAR:
        return 3;
    case FIELD_QUARTER:
    case FIELD_WEEKDAY:
    case FIELD_WEEKDAY_FROM_SUNDAY:
    case FIELD_EPOCH:
        return 1;
    default:
        return 2;
    }
}

int64_t field_value(enum field field, const struct point *point)
{
    const day_number day = point_day(point);
    const struct hms time = seconds_to_hms(seconds_into_day(point->wall));
    switch (field) {
    case FIELD_YEAR:
        return day_to_ymd(point->calendar, day).year;
    case FIELD_CENTURY:
        return day_to_ymd(point->calendar, day).year / 100;
    case FIELD_YEAR_OF_CENTURY:
        return abs(day_to_ymd(point->calendar, day).year) % 100;
    case FIELD_WEEK_YEAR:
        return day_to_ywd(point->calendar, day).year;
    case FIELD_WEEK_YEAR_OF_CENTURY:
        return abs(day_to_ywd(point->calendar, day).year) % 100;
    case FIELD_QUARTER:
        return (day_to_ymd(point->calendar, day).month + 2) / 3;
    case FIELD_MONTH:
        return day_to_ymd(point->calendar, day).month;
    case FIELD_DAY:
        return day_to_ymd(point->calendar, day).day;
    case FIELD_DAY_OF_YEAR:
        return day_of_year(point->calendar, day);
    case FIELD_WEEK:
        return day_to_ywd(point->calendar, day).week;
    case FIELD_SUNDAY_WEEK:
        return (day_of_year(point->calendar, day) + 6 - day_to_weekday(point->calendar, day) % 7) /
               7;
    case FIELD_MONDAY_WEEK:
        return (day_of_year(point->calendar, day) + 7 - day_to_weekday(point->calendar, day)) / 7;
    case FIELD_WEEKDAY:
        return day_to_weekday(point->calendar, day);
    case FIELD_WEEKDAY_FROM_SUNDAY:
        return day_to_weekday(point->calendar, day) % 7;
    case FIELD_HOUR:
        return time.hour;
    case FIELD_HOUR_OF_HALF_DAY:
        return (time.hour + 11) % 12 + 1;
    case FIELD_MINUTE:
        return time.minute;
    case FIELD_SECOND:
        return time.second + point->leap_second;
    default:
        return point_seconds(point).whole;
    }
}
