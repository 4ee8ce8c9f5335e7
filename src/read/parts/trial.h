/* Tries a reading that may come to nothing, and so must leave no trace. */
#ifndef ISODATE_READ_PARTS_TRIAL_H
#define ISODATE_READ_PARTS_TRIAL_H

#include "read/parts/settings.h"

/* It points into itself, so it must not be copied. */
struct trial {
    struct reader reader;   /* gives no note, and records no spelling */
    struct problem problem; /* gets no words for a fault of the text */
    struct context context;
};

static inline void trial_open(struct trial *trial, const struct reader *reader)
{
    trial->context = *reader->context;
    trial->context.notes = NULL;
    trial->reader = *reader;
    trial->reader.context = &trial->context;
    trial->reader.spelling = NULL;
    trial->reader.name_study = NULL;
    trial->problem.probing = true;
}

#endif
