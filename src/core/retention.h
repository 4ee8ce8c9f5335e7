/* Which backups of one series to keep, by the rules of restic. */
#ifndef ISODATE_CORE_RETENTION_H
#define ISODATE_CORE_RETENTION_H

#include "core/duration.h"
#include "core/moment.h"

enum keep_rule {
    KEEP_LAST,
    KEEP_HOURLY,
    KEEP_DAILY,
    KEEP_WEEKLY,
    KEEP_MONTHLY,
    KEEP_YEARLY,
    KEEP_WITHIN,
    KEEP_FUTURE,
    KEEP_RULE_COUNT
};

/* A bit for each rule. */
typedef unsigned keep_set;

extern const char *const keep_rule_names[KEEP_RULE_COUNT];

/* Set the first four, and copy it for each series. */
struct retention {
    int64_t left[KEEP_WITHIN]; /* how many more each rule may keep */
    bool has_span;
    struct step span; /* backward from the newest */
    struct decimal now;

    bool has_previous;
    struct moment previous;
    keep_set previous_rules;
    int64_t periods[KEEP_WITHIN]; /* of the last that each rule kept */
    struct decimal oldest;        /* those after this are within the span */
};

/*
 * The rules that keep a backup. They must come from the newest to the oldest. Those of one time are
 * one backup, and one after now takes no rule's place.
 */
keep_set retention_judge(struct retention *retention, const struct moment *backup,
                         const struct context *context);

#endif
