/* The doubts (core/doubts.h) that depend on how results are written. */
#ifndef ISODATE_RUN_DOUBTS_H
#define ISODATE_RUN_DOUBTS_H

#include "run/job.h"

/* Opens those that the job's style and zones leave room for. */
void open_doubts(const struct job *job);

/* Gives the note, and stops looking for that doubt. */
void voice_doubt(const struct job *job, enum doubt doubt);

/* For a point with an open doubt that is about to be written. */
void doubt_result(const struct job *job, const struct point *point);

/* For the two points of a length that is given in hours or less. */
void doubt_clock_change(const struct job *job, const struct point *start, const struct point *end);

/* The same for working time, which was found to be so many seconds on the wall clock. */
void doubt_working_time(const struct job *job, const struct point *start, const struct point *end,
                        struct decimal seconds);

#endif
