/* Finds zones. Each is loaded once and lasts until the program ends. */
#ifndef ISODATE_ZONE_FIND_H
#define ISODATE_ZONE_FIND_H

#include "base/problem.h"
#include "base/text.h"
#include "core/zone.h"

/* An IANA name in any letter case, "UTC", or an offset such as "+05:30". NULL on failure. */
const struct zone *zone_find(struct text name, struct problem *problem);

/* The zone that always has this offset. NULL on failure. */
const struct zone *zone_of_offset(int32_t offset, struct problem *problem);

/* The zone that TZ names, or else /etc/localtime. NULL on failure. */
const struct zone *zone_of_system(struct problem *problem);

/* The zone that a value of TZ names. NULL stands for TZ being unset. */
const struct zone *zone_of_setting(const char *setting, struct problem *problem);

#endif
