#include "read/schedule/ical.h"

static bool is_in_name(char c)
{
    return is_word_character(c) || c == '-';
}

/* Takes text up to a mark that stands outside double quotes. */
static struct text take_up_to(struct cursor *cursor, char mark)
{
    const char *start = cursor->at;
    for (bool in_quotes = false; !at_end(cursor) && (in_quotes || *cursor->at != mark);
         cursor->at++)
        in_quotes ^= *cursor->at == '"';
    return text_between(start, cursor->at);
}

struct property property_of(struct text line)
{
    struct cursor cursor = cursor_over(text_trim(line));
    struct property property;
    property.name = take_while(&cursor, is_in_name);
    property.parameters = take_up_to(&cursor, ':');
    property.has_value = take(&cursor, ':');
    property.value = text_trim(rest_of(&cursor));
    return property;
}

struct text property_parameter(const struct property *property, const char *name)
{
    for (struct cursor cursor = cursor_over(property->parameters); take(&cursor, ';');) {
        struct cursor parameter = cursor_over(take_up_to(&cursor, ';'));
        if (!text_is(take_while(&parameter, is_in_name), name) || !take(&parameter, '='))
            continue;
        if (take(&parameter, '"') && !at_end(&parameter))
            parameter.end--;
        return rest_of(&parameter);
    }
    return text_of("");
}

bool take_ical_time(struct cursor *cursor, struct ical_time *time)
{
    if (digits_at(cursor, 0) != 8)
        return false;
    const int32_t year = take_number(cursor, 4);
    const int32_t month = take_number(cursor, 2);
    const int32_t day = take_number(cursor, 2);
    if (month < 1 || month > 12 || day < 1 || day > days_in_month(GREGORIAN, year, month))
        return false;
    *time = (struct ical_time){.wall = seconds_from_day(day_from_ymd(GREGORIAN, year, month, day))};
    if (!take_one_of(cursor, "Tt"))
        return true;
    if (digits_at(cursor, 0) != 6)
        return false;
    const int32_t hour = take_number(cursor, 2);
    const int32_t minute = take_number(cursor, 2);
    const int32_t second = take_number(cursor, 2);
    time->wall += hms_to_seconds((struct hms){hour, minute, second < 60 ? second : 59});
    time->has_time = true;
    time->is_utc = take_one_of(cursor, "Zz");
    return hour < 24 && minute < 60 && second <= 60;
}
