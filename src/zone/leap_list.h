/* The leap seconds that this system knows of. */
#ifndef ISODATE_ZONE_LEAP_LIST_H
#define ISODATE_ZONE_LEAP_LIST_H

#include "core/leap.h"

/* The built-in table, or the zone folder's leap-seconds.list if that is sound and newer. */
const struct leap_table *system_leap_table(void);

#endif
