/* The lines of a crontab that are no schedules: comments and variables. */
#ifndef ISODATE_READ_SCHEDULE_CRONTAB_H
#define ISODATE_READ_SCHEDULE_CRONTAB_H

#include "base/notes.h"
#include "base/problem.h"
#include "core/zone.h"
#include "read/parts/settings.h"

struct variable {
    struct text name, value;
};

/* NAME = VALUE, where the value may be in quotes. */
bool read_variable(struct text line, struct variable *variable);

/* Whether a line is a comment or sets a variable. */
bool is_crontab_setting(struct text line);

/* Takes such a line. Fails if it sets CRON_TZ to no zone. */
bool crontab_take_setting(struct crontab *crontab, struct text line, struct notes *notes,
                          struct problem *problem);

#endif
