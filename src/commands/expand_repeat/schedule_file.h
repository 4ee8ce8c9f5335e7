/* The lines of a crontab, a systemd timer or a plain list, of which only some are schedules. */
#ifndef ISODATE_COMMANDS_EXPAND_REPEAT_SCHEDULE_FILE_H
#define ISODATE_COMMANDS_EXPAND_REPEAT_SCHEDULE_FILE_H

#include "base/array.h"
#include "run/emit.h"

/* What is known of the source in hand. Starts as all zeros. */
struct schedule_file {
    bool is_unit;     /* of systemd, since it has a [Section] */
    bool is_in_timer; /* its [Timer] section */
    bool saw_setting, saw_repeat;
    struct array
        block; /* of char: a lone DTSTART and the lines so far that it holds for, as one line */
    uint64_t block_line;
};

/* Expands the line, or passes over it. */
void schedule_file_take(struct schedule_file *file, struct run *run, struct arrival *arrival);

/* Makes it ready for another source. */
void schedule_file_end(struct schedule_file *file, struct run *run, struct source *source);

#endif
