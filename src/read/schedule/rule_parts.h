/* The parts of a recurrence rule (RFC 5545, section 3.3.10), as they are written. */
#ifndef ISODATE_READ_SCHEDULE_RULE_PARTS_H
#define ISODATE_READ_SCHEDULE_RULE_PARTS_H

#include "read/parts/parser.h"
#include "read/schedule/ical.h"

enum rule_part {
    PART_FREQ,
    PART_UNTIL,
    PART_COUNT,
    PART_INTERVAL,
    PART_WKST,
    /* The rest are lists. */
    PART_BYSECOND,
    PART_BYMINUTE,
    PART_BYHOUR,
    PART_BYDAY,
    PART_BYMONTHDAY,
    PART_BYYEARDAY,
    PART_BYWEEKNO,
    PART_BYMONTH,
    PART_BYSETPOS,
    RULE_PART_COUNT,
};

struct rule_parts {
    const char *at[RULE_PART_COUNT]; /* where each stands; NULL if it is not given */
    enum unit period;
    struct ical_time until;
    int32_t count, interval, week_start;
    struct number_set lists[RULE_PART_COUNT]; /* BYDAY's has only days with a number: nth_weekday */
    uint64_t weekdays;                        /* and these are its others */
};

/* NAME=VALUE;NAME=VALUE, up to the cursor's end. Fails for parts that cannot go together. */
bool take_rule_parts(struct parser *parser, struct rule_parts *rule);

#endif
