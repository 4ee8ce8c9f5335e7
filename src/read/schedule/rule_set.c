#include "read/schedule/rule_set.h"

#include "core/rule_set.h"
#include "core/timetable.h"
#include "read/parts/parsed.h"
#include "read/schedule/ical_days.h"
#include "zone/find.h"

bool belongs_to_start(struct text text)
{
    struct cursor cursor = cursor_over(text_trim(text));
    const struct text name = take_while(&cursor, is_letter);
    return (peek(&cursor, 0) == ':' || peek(&cursor, 0) == ';') &&
           text_is_listed(name, " rrule rdate exdate exrule dtend duration ");
}

/* Takes text up to the next property, which follows a space or a written \n. */
static struct text take_property(struct cursor *cursor)
{
    const char *start = cursor->at;
    for (; !at_end(cursor); cursor->at++) {
        const size_t gap = is_space(*cursor->at) ? 1 : looks_like(cursor, "\\N") ? 2 : 0;
        if (gap > 0 && !is_space(peek(cursor, gap)) &&
            belongs_to_start(text_between(cursor->at + gap, cursor->end))) {
            cursor->at += gap;
            return text_trim(text_between(start, cursor->at - gap));
        }
    }
    return text_between(start, cursor->at);
}

bool is_lone_start(struct text line)
{
    const struct property property = property_of(line);
    struct cursor value = cursor_over(property.value);
    take_while(&value, is_word_character);
    return text_is(property.name, "DTSTART") && property.has_value && at_end(&value);
}

/* A time that the clock skips is later by the length of the gap, as in a rule. */
static int64_t instant_in(const struct zone *zone, int64_t wall)
{
    const int64_t first = zone_first_instant(zone, wall);
    return first + zone_offset_at(zone, first) == wall ? first
                                                       : wall - zone_offset_at(zone, first - 1);
}

/* What one date of an RDATE or EXDATE stands for. In a list of dates, only its day counts. */
static struct instant_span span_of(const struct schedule *whole, struct ical_time time,
                                   const struct zone *zone)
{
    const int64_t midnight = seconds_from_day(day_meant_by(time, &zone_utc));
    if (!time.has_time || !whole->has_time)
        return (struct instant_span){zone_first_instant(whole->zone, midnight),
                                     zone_first_instant(whole->zone, midnight + SECONDS_PER_DAY)};
    const int64_t instant = time.is_utc ? time.wall : instant_in(zone, time.wall);
    return (struct instant_span){instant, instant + 1};
}

static bool take_dates(struct parser *parser, const struct property *property,
                       const struct schedule *whole)
{
    struct rule_set *set = whole->set;
    const bool adds = text_is(property->name, "RDATE");
    const struct text zone_name = property_parameter(property, "TZID");
    const struct zone *zone =
        zone_name.length > 0 ? zone_find(zone_name, parser->problem) : whole->zone;
    struct cursor dates = cursor_over(property->value);
    while (zone) {
        const char *at = dates.at;
        struct ical_time time;
        const bool is_valid = take_ical_time(&dates, &time);
        /* Of a period, only the start is listed. */
        if (adds && take(&dates, '/'))
            take_while(&dates, is_word_character);
        if (!is_valid || !(at_end(&dates) || take(&dates, ',')))
            return FAIL_AT(parser, at, PROBLEM_INVALID,
                           "expected a valid date such as 20241225 or 20241225T090000");
        if ((adds ? set->added_count : set->removed_count) == SET_DATE_LIMIT)
            return FAIL_AT(parser, at, PROBLEM_RANGE, "at most %d such dates may follow a DTSTART",
                           SET_DATE_LIMIT);
        if (adds && !time.has_time)
            time = (struct ical_time){time.wall + seconds_into_day(whole->start), .has_time = true};
        if (adds)
            set->added[set->added_count++] = span_of(whole, time, zone).start;
        else
            set->removed[set->removed_count++] = span_of(whole, time, zone);
        take_spaces(&dates);
        if (at_end(&dates))
            return true;
    }
    return false;
}

/* Takes the rules among the properties, and passes over the rest. */
static bool take_each_rule(struct parser *parser, struct rule_start start, struct rule_set *set)
{
    for (struct cursor rest = parser->cursor; !at_end(&rest);) {
        const struct text text = take_property(&rest);
        const struct text name = property_of(text).name;
        struct parser part = *parser;
        part.cursor = cursor_over(text);
        if (text_is(name, "EXRULE"))
            return FAIL_AT(parser, text.bytes, PROBLEM_INVALID,
                           "EXRULE is not read; list the days in EXDATE");
        if (belongs_to_start(text) && !text_is(name, "RRULE"))
            continue;
        if (set->rule_count == SET_RULE_LIMIT)
            return FAIL_AT(parser, text.bytes, PROBLEM_RANGE,
                           "at most %d rules may follow a DTSTART", SET_RULE_LIMIT);
        struct schedule *rule = &set->rules[set->rule_count++];
        if (!take_rule_from(&part, start, rule))
            return false;
        if (!schedule_ever_fits(rule))
            return FAIL_AT(parser, text.bytes, PROBLEM_INVALID,
                           "this never runs, since no time fits all its parts");
    }
    return true;
}

/* Gives the set and its rules one zone: UTC for dates, unless any of them has a time. */
static bool unite(struct parser *parser, struct rule_start start, struct schedule *whole)
{
    struct rule_set *set = parser->reader->rule_set;
    *whole = schedule_of_kind(SCHEDULE_RRULE);
    whole->set = set;
    whole->start = start.time.wall;
    whole->has_start = true;
    whole->has_time = start.time.has_time;
    for (size_t i = 0; i < set->rule_count; i++)
        whole->has_time = whole->has_time || set->rules[i].has_time;
    whole->zone = !whole->has_time ? &zone_utc
                  : start.zone     ? start.zone
                                   : local_zone(parser->reader->context, parser->problem);
    if (!whole->zone)
        return false;
    for (size_t i = 0; i < set->rule_count; i++)
        set->rules[i].zone = whole->zone;
    if (set->rule_count == 0)
        set->added[set->added_count++] = span_of(whole, start.time, whole->zone).start;
    return true;
}

/* An EXDATE must name the very time of an occurrence, so one in the wrong zone does nothing. */
static void doubt_removals(struct schedule *whole, struct notes *notes)
{
    struct rule_set *set = whole->set;
    const size_t count = set->removed_count;
    set->removed_count = 0;
    for (size_t i = 0; i < count; i++) {
        struct decimal run;
        if (!timetable_first((struct timetable){whole, INT64_MIN},
                             decimal_of(set->removed[i].start), decimal_of(set->removed[i].end),
                             &run))
            note(notes, "an EXDATE removes nothing, since no occurrence has its very time");
    }
    set->removed_count = count;
}

static bool take_set(struct parser *parser, struct rule_start start, struct schedule *whole)
{
    struct rule_set *set = parser->reader->rule_set;
    set->rule_count = set->added_count = set->removed_count = 0;
    if (!take_each_rule(parser, start, set) || !unite(parser, start, whole))
        return false;
    while (!at_end(&parser->cursor)) {
        const struct property property = property_of(take_property(&parser->cursor));
        if (text_is_listed(property.name, " rdate exdate ") &&
            !take_dates(parser, &property, whole))
            return false;
    }
    if (set->rule_count == 0 && set->added_count == 1)
        return FAIL(parser->problem, PROBLEM_INVALID,
                    "a DTSTART needs its rule after it, or right below it");
    if (!parser->problem->probing)
        doubt_removals(whole, parser->reader->context->notes);
    if (set->rule_count == 1 && set->added_count + set->removed_count == 0)
        *whole = set->rules[0];
    return true;
}

bool take_rules(struct parser *parser, struct schedule *schedule)
{
    const bool has_start = looks_like(&parser->cursor, "DTSTART");
    struct rule_start start;
    if (!take_rule_start(parser, &start))
        return false;
    struct cursor rest = parser->cursor;
    const struct text first = take_property(&rest);
    if (!has_start ||
        (at_end(&rest) && (!belongs_to_start(first) || text_is(property_of(first).name, "RRULE"))))
        return take_rule_from(parser, start, schedule);
    return parser->reader->rule_set
               ? take_set(parser, start, schedule)
               : FAIL(parser->problem, PROBLEM_INVALID,
                      "only expand-repeat takes more than one rule after a DTSTART");
}
