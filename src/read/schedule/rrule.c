#include "read/schedule/rrule.h"

#include "read/parts/parsed.h"
#include "zone/find.h"

bool looks_like_rrule(struct text text)
{
    struct cursor cursor = cursor_over(text);
    if (looks_like(&cursor, "RRULE:") || looks_like(&cursor, "DTSTART"))
        return true;
    while (!at_end(&cursor) && !looks_like(&cursor, "FREQ="))
        cursor.at++;
    return !at_end(&cursor);
}

/* The numbers below 60 of a list, as bits. */
static uint64_t bits_of(const struct number_set *list)
{
    uint64_t bits = 0;
    for (int32_t number = 0; number < 60; number++)
        bits |= (uint64_t)number_set_has(list, number) << number;
    return bits;
}

/* Sets the days. Returns whether they were taken from the start, since the rule names none. */
static bool set_days(struct day_fields *days, const struct rule_parts *rule, day_number start)
{
    days->week_start = rule->week_start;
    days->weeks = rule->lists[PART_BYWEEKNO];
    days->year_days = rule->lists[PART_BYYEARDAY];
    days->month_days = rule->lists[PART_BYMONTHDAY];
    days->nth_weekdays = rule->lists[PART_BYDAY];
    days->counts_in_year = rule->period == UNIT_YEAR && !rule->at[PART_BYMONTH];
    if (rule->at[PART_BYMONTH])
        days->months = bits_of(&rule->lists[PART_BYMONTH]);
    if (rule->at[PART_BYDAY])
        days->weekdays = rule->weekdays;
    if (rule->period >= UNIT_DAY || rule->at[PART_BYWEEKNO] || rule->at[PART_BYYEARDAY] ||
        rule->at[PART_BYMONTHDAY] || rule->at[PART_BYDAY])
        return false;
    if (rule->period == UNIT_WEEK)
        days->weekdays = (uint64_t)1 << day_to_weekday(GREGORIAN, start);
    else
        number_set_add(&days->month_days, day_to_ymd(GREGORIAN, start).day);
    if (days->counts_in_year)
        days->months = (uint64_t)1 << day_to_ymd(GREGORIAN, start).month;
    return true;
}

static void set_clock(struct schedule *schedule, const struct rule_parts *rule, struct hms start)
{
    const struct {
        enum unit unit;
        enum rule_part part;
        int32_t at_start;
        uint64_t *bits;
    } fields[] = {{UNIT_HOUR, PART_BYHOUR, start.hour, &schedule->clock.hours},
                  {UNIT_MINUTE, PART_BYMINUTE, start.minute, &schedule->clock.minutes},
                  {UNIT_SECOND, PART_BYSECOND, start.second, &schedule->clock.seconds}};
    for (size_t i = 0; i < COUNT_OF(fields); i++) {
        if (rule->at[fields[i].part]) {
            *fields[i].bits = bits_of(&rule->lists[fields[i].part]);
            schedule->has_time = true;
        } else if (rule->period < fields[i].unit) {
            *fields[i].bits = (uint64_t)1 << fields[i].at_start;
        }
    }
}

struct schedule schedule_of_rule(const struct rule_parts *rule, struct ical_time start)
{
    struct schedule schedule = schedule_of_kind(SCHEDULE_RRULE);
    schedule.policy = SHIFT_SKIPPED;
    schedule.period = rule->period;
    schedule.interval = rule->interval;
    schedule.positions = rule->lists[PART_BYSETPOS];
    schedule.count = rule->count;
    schedule.start = start.wall;
    schedule.has_time = start.has_time || rule->period > UNIT_DAY;
    set_clock(&schedule, rule, seconds_to_hms(seconds_into_day(start.wall)));
    schedule.zone = schedule.has_time ? NULL : &zone_utc;

    const bool is_same_each_day =
        rule->interval == 1 || (rule->period > UNIT_DAY &&
                                SECONDS_PER_DAY / unit_seconds(rule->period) % rule->interval == 0);
    schedule.needs_start = set_days(&schedule.day, rule, seconds_to_day(start.wall)) ||
                           !is_same_each_day || rule->count > 0;
    if (rule->at[PART_UNTIL])
        *(rule->until.is_utc ? &schedule.end_instant : &schedule.end) =
            rule->until.wall + (rule->until.has_time ? 1 : SECONDS_PER_DAY);
    return schedule;
}

/* Leaves *zone as it is if the start names none. */
static bool take_start(struct parser *parser, struct ical_time *start, const struct zone **zone)
{
    struct cursor *cursor = &parser->cursor;
    const struct property property = property_of(rest_of(cursor));
    /* Some libraries write it as if it were a part of the rule. */
    const bool is_part = looks_like(cursor, "DTSTART=");
    const struct text zone_name = property_parameter(&property, "TZID");
    cursor->at = is_part ? text_end(property.name) + 1 : property.value.bytes;
    const char *at = cursor->at;
    if (!take_ical_time(cursor, start) || is_word_character(peek(cursor, 0)))
        return FAIL_AT(parser, at, PROBLEM_INVALID,
                       "DTSTART needs a valid date such as 20241225 or 20241225T090000");
    if (start->is_utc)
        *zone = &zone_utc;
    else if (zone_name.length > 0 && !(*zone = zone_find(zone_name, parser->problem)))
        return false;
    if (looks_like(cursor, "\\N"))
        cursor->at += 2;
    take(cursor, ';');
    take_spaces(cursor);
    return !at_end(cursor) ||
           FAIL_SYNTAX(parser, "a DTSTART needs its rule after it, or right below it");
}

static bool find_base(const struct reader *reader, struct ical_time *start,
                      const struct zone **zone, struct problem *problem)
{
    struct point base;
    if (!reader_base(reader, &base, problem))
        return false;
    *start =
        (struct ical_time){.wall = base.wall, .has_time = reader->base && !point_is_date(&base)};
    if (!start->has_time) {
        start->wall = seconds_from_day(point_day(&base));
        return true;
    }
    *zone = base.offset_kind == OFFSET_Z && !base.zone ? &zone_utc : base.zone;
    return *zone || point_is_floating(&base) ||
           (*zone = zone_of_offset(base.offset, problem)) != NULL;
}

bool take_rule_start(struct parser *parser, struct rule_start *start)
{
    const bool is_written = looks_like(&parser->cursor, "DTSTART");
    *start = (struct rule_start){.is_given = is_written || parser->reader->base};
    return is_written ? take_start(parser, &start->time, &start->zone)
                      : find_base(parser->reader, &start->time, &start->zone, parser->problem);
}

bool take_rule_from(struct parser *parser, struct rule_start start, struct schedule *schedule)
{
    struct cursor *cursor = &parser->cursor;
    struct rule_parts rule;
    cursor->at += looks_like(cursor, "RRULE:") ? strlen("RRULE:") : 0;
    if (!take_rule_parts(parser, &rule))
        return false;
    if (rule.at[PART_COUNT] && rule.at[PART_UNTIL])
        return FAIL_AT(parser, rule.at[PART_UNTIL], PROBLEM_INVALID,
                       "a rule may have COUNT or UNTIL, but not both");
    *schedule = schedule_of_rule(&rule, start.time);
    schedule->has_start = start.is_given;
    schedule->zone = schedule->zone ? schedule->zone : start.zone;
    return true;
}

bool take_rrule(struct parser *parser, struct schedule *schedule)
{
    struct rule_start start;
    return take_rule_start(parser, &start) && take_rule_from(parser, start, schedule);
}

bool rule_reach_back(struct schedule *schedule, struct problem *problem)
{
    if (schedule->has_start)
        return true;
    schedule->start = seconds_from_day(DAY_MIN);
    return !schedule->needs_start || FAIL(problem, PROBLEM_UNRESOLVED,
                                          "this rule depends on its start; put one before it, as "
                                          "in DTSTART:YYYYMMDD RRULE:FREQ=...");
}
