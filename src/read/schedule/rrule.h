/* The recurrence rules of iCalendar (RFC 5545). */
#ifndef ISODATE_READ_SCHEDULE_RRULE_H
#define ISODATE_READ_SCHEDULE_RRULE_H

#include "read/schedule/rule_parts.h"

/* What the rules below one DTSTART share. */
struct rule_start {
    struct ical_time time;
    const struct zone *zone; /* NULL for the local one */
    bool is_given;
};

/* [DTSTART[;TZID=ZONE]:START]; without it, the start is the base or today. */
bool take_rule_start(struct parser *parser, struct rule_start *start);

/* [RRULE:]FREQ=..., up to the end of the text. */
bool take_rule_from(struct parser *parser, struct rule_start start, struct schedule *schedule);

/* Both in a row. */
bool take_rrule(struct parser *parser, struct schedule *schedule);

/* Makes a rule that was given no start hold in the past too. Fails if it depends on its start. */
bool rule_reach_back(struct schedule *schedule, struct problem *problem);

/* Whether the text, valid or not, can only have been meant as that. */
bool looks_like_rrule(struct text text);

/* Takes from the start what the rule leaves open. It has a zone only if it gives dates. */
struct schedule schedule_of_rule(const struct rule_parts *rule, struct ical_time start);

#endif
