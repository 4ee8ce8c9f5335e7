/*
 * Doubts: where a value has a second likely meaning. The value carries the doubt, and whoever uses
 * it gives the note, but only if the other meaning would give another result.
 */
#ifndef ISODATE_CORE_DOUBTS_H
#define ISODATE_CORE_DOUBTS_H

#include "base/notes.h"

#include <stdint.h>

enum doubt {
    DOUBT_PERIOD_END = 1,    /* "end of month" may mean its last moment, and not its last day */
    DOUBT_DAY_WORD = 2,      /* "today" may mean the user's day, and not each value's own */
    DOUBT_EPOCH = 4,         /* an epoch may be wanted on the user's clock, and not in UTC */
    DOUBT_ORIGIN = 8,        /* the origin of a count may be in UTC, and not in the system zone */
    DOUBT_CLOCK_CHANGE = 16, /* times without offsets may be on a clock that changes */
    DOUBT_UNIQUE = 32,       /* sort -u may mean unique, and not UTC */
};

typedef uint8_t doubt_set;

COLD void note_doubt(struct notes *notes, enum doubt doubt);

#endif
