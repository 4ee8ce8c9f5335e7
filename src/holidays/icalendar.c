#include "holidays/icalendar.h"

#include "base/cursor.h"

#include <string.h>

#define FAIL_EVENT(problem, ...) FAIL(problem, PROBLEM_INVALID, __VA_ARGS__)

static bool take_date(struct cursor *cursor, day_number *day)
{
    if (digits_at(cursor, 0) != 8)
        return false;
    const int32_t year = take_number(cursor, 4);
    const int32_t month = take_number(cursor, 2);
    const int32_t date = take_number(cursor, 2);
    if (month < 1 || month > 12 || date < 1 || date > days_in_month(year, month))
        return false;
    *day = day_from_ymd(year, month, date);
    return true;
}

/* Outlook writes a whole day as from midnight to midnight. */
static bool read_day(struct cursor value, day_number *day, struct problem *problem)
{
    if (!take_date(&value, day))
        return FAIL_EVENT(problem, "expected a valid date such as 20241225");
    return at_end(&value) || text_is(rest_of(&value), "T000000") ||
           FAIL_EVENT(problem, "only all-day events are holidays, and this one has a time");
}

static bool read_length(struct cursor value, int32_t *days, struct problem *problem)
{
    take(&value, '+');
    if (take(&value, 'P') && take_run(&value, 1, 5, days) && rest_of(&value).length == 1 &&
        is_one_of(*value.at, "DW")) {
        *days *= *value.at == 'W' ? 7 : 1;
        return true;
    }
    return FAIL_EVENT(problem,
                      "only all-day events are holidays, and this is no number of days or weeks");
}

static bool is_in_rule_part(char c)
{
    return c != ';';
}

static bool read_rule(struct cursor value, struct yearly_rule *rule, struct problem *problem)
{
    bool is_yearly = false;
    *rule = (struct yearly_rule){.interval = 1, .count = INT32_MAX, .until = DAY_MAX};
    while (!at_end(&value)) {
        const struct text text = take_while(&value, is_in_rule_part);
        struct cursor part = cursor_over(text);
        const struct text name = take_while(&part, is_letter);
        int32_t *number = text_is(name, "INTERVAL")     ? &rule->interval
                          : text_is(name, "COUNT")      ? &rule->count
                          : text_is(name, "BYMONTH")    ? &rule->month
                          : text_is(name, "BYMONTHDAY") ? &rule->day
                                                        : NULL;
        take(&part, '=');
        take(&value, ';');
        is_yearly = is_yearly || text_is(text, "FREQ=YEARLY");
        if (number ? !take_run(&part, 1, 6, number) || *number == 0 || !at_end(&part)
                   : !text_is(text, "FREQ=YEARLY") && !text_is(name, "WKST") &&
                         !(text_is(name, "UNTIL") && take_date(&part, &rule->until)))
            return FAIL_EVENT(
                problem, "%.*s is not supported in an RRULE, which must be yearly on a fixed date",
                text.length < 60 ? (int)text.length : 60, text.bytes);
    }
    return is_yearly || FAIL_EVENT(problem, "the RRULE lacks FREQ=YEARLY");
}

static bool add_event(const struct event *event, struct holiday_list *list, struct problem *problem)
{
    const struct yearly_rule *rule = &event->rule;
    if (event->is_cancelled)
        return true;
    if (!event->has_start)
        return FAIL_EVENT(problem, "the event has no DTSTART");
    /* Many programs end a day's event on that same day. */
    const int32_t written = event->has_end ? event->end - event->start : event->days;
    const int32_t days = written == 0 ? 1 : written;
    const struct ymd first = day_to_ymd(event->start);
    if (days < 0)
        return FAIL_EVENT(problem, "the event ends before it starts");
    if ((rule->month && rule->month != first.month) ||
        (rule->day && (rule->day != first.day || !rule->month)))
        return FAIL_EVENT(
            problem,
            "BYMONTH and BYMONTHDAY in an RRULE are supported only as the date of DTSTART");
    if (rule->interval == 0)
        return holidays_add(list, (struct day_span){event->start, event->start + days}, problem);
    for (int32_t year = first.year, left = rule->count; year <= 9999 && left > 0;
         year += rule->interval) {
        const day_number day = day_from_ymd(year, first.month, first.day);
        if (day > rule->until && year > first.year)
            break;
        if (first.day > days_in_month(year, first.month))
            continue;
        if (!holidays_add(list, (struct day_span){day, day + days}, problem))
            return false;
        left--;
    }
    return true;
}

static bool take_event_property(struct event *event, struct text name, struct cursor value,
                                struct problem *problem)
{
    static const char *const unsupported[] = {"RDATE", "EXDATE", "EXRULE", "RECURRENCE-ID", NULL};
    if (text_is(name, "DTSTART"))
        return event->has_start = read_day(value, &event->start, problem);
    if (text_is(name, "DTEND"))
        return event->has_end = read_day(value, &event->end, problem);
    if (text_is(name, "DURATION"))
        return read_length(value, &event->days, problem);
    if (text_is(name, "RRULE"))
        return event->rule.interval == 0 ? read_rule(value, &event->rule, problem)
                                         : FAIL_EVENT(problem, "a second RRULE is not supported");
    if (text_is(name, "STATUS"))
        event->is_cancelled = text_is(rest_of(&value), "CANCELLED");
    return !text_is_among(name, unsupported) ||
           FAIL_EVENT(problem, "%.*s is not supported", (int)name.length, name.bytes);
}

static bool is_in_name(char c)
{
    return is_word_character(c) || c == '-';
}

static bool take_property(struct icalendar *calendar, struct holiday_list *list,
                          struct problem *problem)
{
    struct cursor cursor = cursor_over(text_trim((struct text){calendar->line, calendar->length}));
    const struct text name = take_while(&cursor, is_in_name);
    for (bool in_quotes = false; !at_end(&cursor) && (in_quotes || *cursor.at != ':'); cursor.at++)
        in_quotes ^= *cursor.at == '"';
    take(&cursor, ':');
    const bool in_event = calendar->event_depth > 0 && calendar->depth == calendar->event_depth;
    if (text_is(name, "BEGIN")) {
        const bool opens_event = text_is(rest_of(&cursor), "VEVENT");
        if (calendar->depth > 16 || (opens_event && calendar->event_depth > 0))
            return FAIL_EVENT(problem, "an END is missing before this line");
        calendar->depth++;
        if (opens_event) {
            calendar->event_depth = calendar->depth;
            calendar->event = (struct event){0};
        }
        return true;
    }
    if (text_is(name, "END")) {
        calendar->event_depth = in_event ? 0 : calendar->event_depth;
        return (calendar->depth-- > 0 || FAIL_EVENT(problem, "this END has no BEGIN")) &&
               (!in_event || add_event(&calendar->event, list, problem));
    }
    if (calendar->depth == 0 && calendar->length > 0)
        return FAIL_EVENT(problem, "this stands after the end of the calendar");
    return !in_event || take_event_property(&calendar->event, name, cursor, problem);
}

bool icalendar_take(struct icalendar *calendar, struct text line, uint64_t number,
                    struct holiday_list *list, struct problem *problem)
{
    if (line.length == 0)
        return true;
    if (is_blank(line.bytes[0])) {
        line = text_between(line.bytes + 1, text_end(line));
    } else {
        if (!take_property(calendar, list, problem))
            return false;
        calendar->length = 0;
        calendar->line_number = number;
    }
    const size_t room = sizeof calendar->line - calendar->length;
    memcpy(calendar->line + calendar->length, line.bytes, line.length < room ? line.length : room);
    calendar->length += line.length < room ? line.length : room;
    return true;
}

bool icalendar_finish(struct icalendar *calendar, struct holiday_list *list,
                      struct problem *problem)
{
    return take_property(calendar, list, problem) &&
           (calendar->depth == 0 || FAIL_EVENT(problem, "the calendar is cut off, with no END"));
}
