/* Which backups of one series to keep, by the rules of restic. */
#ifndef ISODATE_CORE_RETENTION_H
#define ISODATE_CORE_RETENTION_H

#include "core/duration.h"
#include "core/moment.h"

/* Why a backup stays. The first are the rules that count. */
enum keep_reason {
    KEEP_LAST,
    KEEP_HOURLY,
    KEEP_DAILY,
    KEEP_WEEKLY,
    KEEP_MONTHLY,
    KEEP_YEARLY,
    KEEP_WITHIN,
    KEEP_OLDEST,    /* no other reason applies, but a rule has not used up its count */
    KEEP_FUTURE,    /* it is dated after now, and takes no rule's place */
    KEEP_CONTENTS,  /* it is a folder in which something stays; see backups/folders.h */
    KEEP_COMPANION, /* another file of its backup stays; see backups/companions.h */
    KEEP_REASON_COUNT
};

/* A bit for each reason. */
typedef unsigned keep_set;

extern const char *const keep_reason_names[KEEP_REASON_COUNT];

struct retention {
    int64_t counts[KEEP_WITHIN]; /* how many each rule may keep */
    bool has_span;
    struct step span; /* backward from the newest */
    struct decimal now;
};

struct backup {
    struct moment time;
    keep_set reasons;
};

/* Sets the reasons of each backup in a series, which runs from the newest to the oldest. */
void retention_apply(const struct retention *retention, struct backup *series, size_t count,
                     const struct context *context);

#endif
