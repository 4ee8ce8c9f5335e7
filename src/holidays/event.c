#include "holidays/event.h"

#include "read/schedule/ical_days.h"
#include "read/schedule/rrule.h"

#include <inttypes.h>

#define FAIL_EVENT(reading, ...) FAIL((reading)->problem, PROBLEM_INVALID, __VA_ARGS__)

struct reading {
    struct holiday_list *list;
    const struct event *event;
    const struct event_line *line; /* the one that was found last */
    struct problem *problem;

    bool is_all_day; /* whatever its times, as Outlook says */
    struct ical_time start;
    struct holiday first;
};

/* Finds the next line of that name after one, which may be the BEGIN. */
static bool find_after(struct reading *reading, const struct event_line *line, const char *name,
                       struct property *property)
{
    while (++line < reading->event->lines + reading->event->line_count) {
        *property = property_of(line->text);
        if (text_is(property->name, name)) {
            reading->line = line;
            return true;
        }
    }
    return false;
}

static bool find(struct reading *reading, const char *name, struct property *property)
{
    return find_after(reading, reading->event->lines, name, property);
}

static bool says(struct reading *reading, const char *name, const char *value)
{
    struct property property;
    return find(reading, name, &property) && text_is(property.value, value);
}

static bool read_time(struct reading *reading, struct text text, struct ical_time *time)
{
    struct cursor cursor = cursor_over(text_trim(text));
    return (take_ical_time(&cursor, time) && at_end(&cursor)) ||
           FAIL_EVENT(reading, "expected a valid date such as 20241225");
}

static bool add_duration(struct reading *reading, struct text text, struct ical_time *time)
{
    struct reader reader = *reading->event->reader;
    struct value value;
    struct decimal seconds;
    struct problem unneeded = {.probing = true};
    reader.format_count = 0;
    if (!read_value(&reader, text, &value, &unneeded) || value.type != VALUE_DURATION ||
        !duration_to_seconds(&value.duration, &seconds, &unneeded) ||
        !seconds_in_range(GREGORIAN, time->wall + seconds.whole))
        return FAIL_EVENT(reading, "expected a duration in weeks, days or hours, such as P1D");
    time->wall += seconds.whole;
    return true;
}

/* Adds what runs between two times. Unless that is whole days, *days is left empty. */
static bool add_between(struct reading *reading, struct ical_time start, struct ical_time end,
                        struct day_span *days)
{
    const struct zone *zone = reading->event->zone;
    if (reading->is_all_day) {
        end.wall += floor_modulo(end.wall, SECONDS_PER_MINUTE) == 59;
        *days = (struct day_span){day_meant_by(start, zone), day_meant_by(end, zone)};
    } else if (!whole_days_between(start, end, zone, days)) {
        note(reading->list->context.notes,
             "events that do not run from midnight to midnight are no holidays, such as the one at "
             "line %" PRIu64 " of %.200s",
             reading->event->lines->number, reading->list->name);
        *days = (struct day_span){0, 0};
        return true;
    }
    if (days->end < days->start)
        return FAIL_EVENT(reading, "the event ends before it starts");
    /* Many programs end a day's event on that same day. */
    days->end += days->end == days->start;
    return holidays_add(reading->list, (struct holiday){*days, reading->first.keys},
                        reading->problem);
}

static bool add_first(struct reading *reading)
{
    struct property property;
    reading->line = reading->event->lines;
    if (!find(reading, "DTSTART", &property))
        return FAIL_EVENT(reading, "the event has no DTSTART");
    if (!read_time(reading, property.value, &reading->start))
        return false;
    if (find_after(reading, reading->line, "DTSTART", &property))
        return FAIL_EVENT(reading, "the event has a DTSTART already");
    struct ical_time end = reading->start;
    if (find(reading, "DTEND", &property)
            ? !read_time(reading, property.value, &end)
            : find(reading, "DURATION", &property) && !add_duration(reading, property.value, &end))
        return false;
    return add_between(reading, reading->start, end, &reading->first.days);
}

/* A date, a time, or a period with its own end or length. */
static bool add_extra_date(struct reading *reading, struct text text)
{
    const char *slash = memchr(text.bytes, '/', text.length);
    const struct day_span first = reading->first.days;
    struct ical_time start;
    struct day_span days;
    if (!read_time(reading, slash ? text_between(text.bytes, slash) : text, &start))
        return false;
    struct ical_time end = start;
    if (slash) {
        const struct text rest = text_between(slash + 1, text_end(text));
        return (text_has(rest, 'P') ? add_duration(reading, rest, &end)
                                    : read_time(reading, rest, &end)) &&
               add_between(reading, start, end, &days);
    }
    if (first.start == first.end)
        return true;
    if (!add_between(reading, start, end, &days))
        return false;
    const struct holiday whole = {{days.start, days.start + first.end - first.start},
                                  reading->first.keys};
    return days.start == days.end || holidays_add(reading->list, whole, reading->problem);
}

static bool except_date(struct reading *reading, uint64_t key, struct text text)
{
    struct ical_time time;
    return read_time(reading, text, &time) &&
           holidays_except(reading->list, key, day_meant_by(time, reading->event->zone),
                           reading->problem);
}

static bool add_exception(struct reading *reading, struct text text)
{
    return except_date(reading, reading->first.keys.of_event, text);
}

/* Makes it a rule for dates. RFC 5545 says to ignore BYHOUR and its like if the start is a date. */
static bool drop_clock(struct reading *reading, struct rule_parts *rule)
{
    const int32_t per_day =
        rule->period > UNIT_DAY ? (int32_t)(SECONDS_PER_DAY / unit_seconds(rule->period)) : 1;
    bool is_whole = rule->interval % per_day == 0;
    for (enum rule_part part = PART_BYSECOND; part <= PART_BYHOUR; part++) {
        is_whole = is_whole && (!reading->start.has_time ||
                                number_set_next(&rule->lists[part], 1) == NUMBER_SET_LIMIT);
        rule->at[part] = NULL;
    }
    rule->interval /= per_day;
    rule->period = rule->period > UNIT_DAY ? UNIT_DAY : rule->period;
    return is_whole || FAIL_EVENT(reading, "holidays repeat by whole days at least");
}

static bool add_rule(struct reading *reading, struct text text)
{
    const struct day_span first = reading->first.days;
    struct parser parser = parser_over(reading->event->reader, text, reading->problem);
    struct rule_parts parts;
    if (first.start == first.end)
        return true;
    if (!take_rule_parts(&parser, &parts) || !drop_clock(reading, &parts))
        return false;
    /* A rule goes by the dates as they are written, which in UTC may be a day early. */
    const day_number written = seconds_to_day(reading->start.wall);
    const int32_t shift = first.start - written;
    parts.until = (struct ical_time){
        .wall = seconds_from_day(last_day_until(parts.until, reading->event->zone) - shift)};
    struct holiday_rule rule = {
        .schedule = schedule_of_rule(&parts, (struct ical_time){.wall = seconds_from_day(written)}),
        .days = {shift, first.end - written},
        .keys = reading->first.keys};
    struct schedule *schedule = &rule.schedule;
    if (!schedule_ever_fits(schedule)) {
        note(reading->list->context.notes,
             "no day fits the RRULE at line %" PRIu64 " of %.200s, so only its DTSTART counts",
             reading->line->number, reading->list->name);
        return true;
    }
    if (parts.period == UNIT_YEAR && parts.at[PART_BYMONTHDAY] && !parts.at[PART_BYMONTH])
        note(reading->list->context.notes,
             "the yearly RRULE at line %" PRIu64
             " of %.200s has no BYMONTH, so its BYMONTHDAY is in every month",
             reading->line->number, reading->list->name);
    /* The start is one of the COUNT occurrences, even if it does not fit the rule. */
    int64_t wall = schedule->start;
    if (schedule->count > 0 && !schedule_next_wall(schedule, &wall, wall + 1) &&
        --schedule->count == 0)
        return true;
    return holidays_add_rule(reading->list, &rule, reading->problem);
}

/* Takes each item of each line of that name. A separator of NUL keeps a value whole. */
static bool take_each(struct reading *reading, const char *name, char separator,
                      bool (*take_item)(struct reading *reading, struct text text))
{
    struct property property;
    for (reading->line = reading->event->lines;
         find_after(reading, reading->line, name, &property);) {
        for (struct cursor items = cursor_over(property.value); !at_end(&items);
             take(&items, separator)) {
            const char *start = items.at;
            while (!at_end(&items) && *items.at != separator)
                items.at++;
            if (items.at > start && !take_item(reading, text_between(start, items.at)))
                return false;
        }
    }
    return true;
}

static bool refuse_exrule(struct reading *reading, struct text text)
{
    (void)text;
    return FAIL_EVENT(reading, "EXRULE was dropped from iCalendar; list those days with EXDATE");
}

/* FNV-1a, with the top bit set so that it is no line's number. */
static uint64_t key_of(struct text uid)
{
    uint64_t hash = 0xcbf29ce484222325;
    for (size_t i = 0; i < uid.length; i++)
        hash = (hash ^ (unsigned char)uid.bytes[i]) * 0x100000001b3;
    return hash | (uint64_t)1 << 63;
}

/* An event with a RECURRENCE-ID takes the place of one occurrence of the event with its UID. */
static bool take_keys(struct reading *reading)
{
    struct property property;
    const uint64_t uid = find(reading, "UID", &property) ? key_of(property.value) : 0;
    const bool replaces = find(reading, "RECURRENCE-ID", &property);
    reading->first.keys = (struct holiday_keys){reading->event->lines->number, replaces ? 0 : uid};
    if (!replaces)
        return true;
    if (property_parameter(&property, "RANGE").length > 0)
        return FAIL_EVENT(
            reading, "a RANGE is not supported; end the event with UNTIL, and start a new one");
    return (uid != 0 ||
            FAIL_EVENT(reading, "the event needs the UID of the one that it changes")) &&
           except_date(reading, uid, property.value);
}

static bool has_keyword(const struct reading *reading)
{
    for (size_t i = 0; i < reading->event->line_count; i++)
        if (property_has_keyword(reading->list->keywords, reading->event->lines[i].text))
            return true;
    return false;
}

bool holidays_add_event(struct holiday_list *list, const struct event *event,
                        const struct event_line **faulty, struct problem *problem)
{
    struct reading reading = {.list = list, .event = event, .problem = problem};
    reading.is_all_day = says(&reading, "X-MICROSOFT-CDO-ALLDAYEVENT", "TRUE");
    const bool ok = take_keys(&reading) &&
                    (says(&reading, "STATUS", "CANCELLED") || !has_keyword(&reading) ||
                     (add_first(&reading) && take_each(&reading, "RRULE", '\0', add_rule) &&
                      take_each(&reading, "RDATE", ',', add_extra_date) &&
                      take_each(&reading, "EXDATE", ',', add_exception) &&
                      take_each(&reading, "EXRULE", '\0', refuse_exrule)));
    *faulty = reading.line;
    return ok;
}
