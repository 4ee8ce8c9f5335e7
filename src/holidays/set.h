/* The holidays of all the files together, as the core asks for them. */
#ifndef ISODATE_HOLIDAYS_SET_H
#define ISODATE_HOLIDAYS_SET_H

#include "holidays/list.h"

/* Starts as all zeros, and must not move once it has a list. */
struct holiday_set {
    struct array lists;        /* of struct holiday_list */
    day_number end;            /* as holidays_end gives it */
    struct holidays *holidays; /* NULL while there is no list */
};

/* Takes over a finished list, even if it fails. */
bool holiday_set_add(struct holiday_set *set, struct holiday_list *list, struct problem *problem);

void holiday_set_free(struct holiday_set *set);

#endif
