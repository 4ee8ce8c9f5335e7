/*
 * A crontab line, a systemd calendar event or an RRULE: each says which values the fields of a
 * date and a time may have. This part knows only the wall clock; core/timetable.h adds the zone.
 */
#ifndef ISODATE_CORE_SCHEDULE_H
#define ISODATE_CORE_SCHEDULE_H

#include "core/number_set.h"
#include "core/zone.h"

/* Bit n of each stands for the number n. */
struct clock_fields {
    uint64_t hours, minutes, seconds;
};

/* In all sets, a negative number counts from the end. */
struct day_fields {
    uint64_t months, weekdays; /* likewise; Monday is 1 and Sunday 7 */
    struct number_set years;   /* less SCHEDULE_FIRST_YEAR */
    struct number_set weeks, year_days, month_days;
    struct number_set nth_weekdays; /* allowed besides those of weekdays; see nth_weekday */
    bool counts_in_year;            /* those count within the year, not the month */
    bool takes_either_day;          /* of the month or of the week, as cron does */
    int32_t week_start;
};

enum {
    SCHEDULE_FIRST_YEAR = 1970,
    SCHEDULE_LAST_YEAR = 2199,
    ALL_MONTHS = 0x1ffe,
    ALL_WEEKDAYS = 0xfe
};
#define ALL_HOURS (((uint64_t)1 << 24) - 1)
#define ALL_SIXTY (((uint64_t)1 << 60) - 1)

/* The member of nth_weekdays for "the second Tuesday" (2, 2) or "the last Friday" (-1, 5). */
static inline int32_t nth_weekday(int32_t nth, int32_t weekday)
{
    return 7 * nth + weekday;
}

/* What becomes of the wall times that a change of the clock skips or repeats. */
enum change_policy {
    FOLLOW_CLOCK,  /* skipped ones are lost, and repeated ones occur twice */
    RUN_AT_CHANGE, /* skipped ones occur once, at the change; repeated ones once */
    DROP_SKIPPED,  /* skipped ones are lost; repeated ones occur once */
    SHIFT_SKIPPED, /* skipped ones occur later by the length of the gap; repeated ones once */
};

struct stepped_range {
    int32_t first, last, step;
};
enum { MICROSECOND_RANGE_LIMIT = 60, MILLION = 1000000 };

enum schedule_kind { SCHEDULE_CRON, SCHEDULE_SYSTEMD, SCHEDULE_RRULE };

struct schedule {
    enum schedule_kind kind;
    const struct zone *zone; /* UTC for one that gives dates */
    enum change_policy policy;
    bool has_time; /* it names a time of day; otherwise midnight is meant */
    struct day_fields day;
    struct clock_fields clock;
    /* Microseconds of a minute, only if some fall between the whole seconds of clock.seconds. */
    size_t range_count;
    struct stepped_range ranges[MICROSECOND_RANGE_LIMIT];

    /* Only every so many periods have occurrences, counted from that of the start. */
    enum unit period;
    int32_t interval;
    struct number_set positions; /* of those that count, among all that fit in a period */

    int64_t start, end;  /* wall times; the end is excluded */
    int64_t end_instant; /* likewise excluded */
    bool has_start;      /* the user gave it */
    bool needs_start;    /* another start would give other occurrences after it */

    /* The most occurrences, or 0. The search counts only as far as it is asked, and keeps that. */
    int64_t count;
    int64_t counted, counted_until;

    /* If not NULL, its occurrences stand in place of those that the fields above would give. */
    struct rule_set *set;
};

/* Every second of every day, for a parser to narrow down. */
struct schedule schedule_of_kind(enum schedule_kind kind);

/* Whether any day of any year fits, whatever the end and the count. */
bool schedule_ever_fits(const struct schedule *schedule);

bool schedule_has_end(const struct schedule *schedule);
struct schedule schedule_without_end(const struct schedule *schedule);

static inline bool schedule_gives_dates(const struct schedule *schedule)
{
    return schedule->kind == SCHEDULE_RRULE && !schedule->has_time;
}

/* The seconds after which its wall times fall into the same pattern. */
int64_t schedule_cycle(const struct schedule *schedule);

/* Moves *wall on to the first whole second that fits. False if there is none before the limit. */
bool schedule_next_wall(struct schedule *schedule, int64_t *wall, int64_t limit);

#endif
