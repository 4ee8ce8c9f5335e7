#include "holidays/icalendar.h"

#include "read/schedule/ical.h"
#include "zone/find.h"

#include <stdlib.h>

enum { DEPTH_LIMIT = 16 };

static struct event_line *last_line(const struct icalendar *calendar)
{
    return (struct event_line *)calendar->lines.items + calendar->lines.count - 1;
}

/* The bytes move as they grow, so a line knows only its length until it is needed. */
static struct event_line line_in_hand(const struct icalendar *calendar)
{
    struct event_line line = *last_line(calendar);
    line.text.bytes =
        (const char *)calendar->bytes.items + calendar->bytes.count - line.text.length;
    return line;
}

static bool end_event(struct icalendar *calendar, struct problem *problem)
{
    struct event_line *lines = calendar->lines.items;
    const char *bytes = calendar->bytes.items;
    for (size_t i = 0; i < calendar->lines.count; i++) {
        lines[i].text.bytes = bytes;
        bytes += lines[i].text.length;
    }
    const struct zone *zone =
        calendar->zone ? calendar->zone : local_zone_if_any(calendar->reader->context);
    const struct event event = {lines, calendar->lines.count, zone ? zone : &zone_utc,
                                calendar->reader};
    const struct event_line *faulty = lines;
    calendar->event_depth = 0;
    if (holidays_add_event(calendar->list, &event, &faulty, problem))
        return true;
    calendar->faulty = *faulty;
    return false;
}

static bool is_in_event(const struct icalendar *calendar)
{
    return calendar->event_depth > 0 && calendar->depth == calendar->event_depth;
}

static bool take_property(struct icalendar *calendar, struct property property,
                          struct problem *problem)
{
    const bool names_event = text_is(property.value, "VEVENT");
    if (text_is(property.name, "BEGIN")) {
        if (calendar->depth > DEPTH_LIMIT || (names_event && calendar->event_depth > 0))
            return FAIL(problem, PROBLEM_INVALID, "an END is missing before this line");
        calendar->depth++;
        calendar->event_depth = names_event ? calendar->depth : calendar->event_depth;
        return true;
    }
    if (text_is(property.name, "END")) {
        if (calendar->depth == 0 || (names_event && calendar->event_depth == 0))
            return FAIL(problem, PROBLEM_INVALID, "this END has no BEGIN");
        const bool ends_event = is_in_event(calendar);
        calendar->depth--;
        return !ends_event || end_event(calendar, problem);
    }
    struct problem unknown = {.probing = true};
    if (text_is(property.name, "X-WR-TIMEZONE"))
        calendar->zone = zone_find(property.value, &unknown);
    return calendar->depth > 0 ||
           FAIL(problem, PROBLEM_INVALID, "this stands after the end of the calendar");
}

/* Takes the line that has been unfolded, and keeps it only if it is an event's own. */
static bool finish_line(struct icalendar *calendar, struct problem *problem)
{
    if (calendar->lines.count == 0)
        return true;
    const struct event_line line = calendar->faulty = line_in_hand(calendar);
    if (!take_property(calendar, property_of(line.text), problem))
        return false;
    if (calendar->event_depth == 0) {
        calendar->lines.count = calendar->bytes.count = 0;
    } else if (!is_in_event(calendar)) {
        calendar->lines.count--;
        calendar->bytes.count -= line.text.length;
    }
    return true;
}

bool icalendar_take(struct icalendar *calendar, struct text line, uint64_t number,
                    struct problem *problem)
{
    if (line.length == 0)
        return true;
    const struct event_line next = {.number = number};
    if (is_blank(line.bytes[0]) && calendar->lines.count > 0)
        line = text_between(line.bytes + 1, text_end(line));
    else if (!finish_line(calendar, problem) ||
             !array_append(&calendar->lines, &next, 1, sizeof next, problem))
        return false;
    calendar->faulty = (struct event_line){number, line};
    if (!array_append(&calendar->bytes, line.bytes, line.length, 1, problem))
        return false;
    last_line(calendar)->text.length += line.length;
    return true;
}

bool icalendar_finish(struct icalendar *calendar, struct problem *problem)
{
    return finish_line(calendar, problem) &&
           (calendar->depth == 0 ||
            FAIL(problem, PROBLEM_INVALID, "the calendar is cut off, with no END"));
}

void icalendar_free(struct icalendar *calendar)
{
    free(calendar->bytes.items);
    free(calendar->lines.items);
}
