/* The names of all zones: the files of the zone folder, and the links that tzdata.zi lists. */
#ifndef ISODATE_ZONE_CATALOG_H
#define ISODATE_ZONE_CATALOG_H

#include "base/problem.h"
#include "base/text.h"

enum { CATALOG_NAME_LIMIT = 64 };

struct zone_name {
    char name[CATALOG_NAME_LIMIT];
    char target[CATALOG_NAME_LIMIT]; /* empty unless it is a link without a file */
    bool is_current;                 /* set by catalog_flag_current */
};

struct catalog {
    struct zone_name *names; /* in order, whatever the letter case */
    size_t count, capacity;
};

/* Read once, at the first call. It lacks what did not fit in memory. */
const struct catalog *zone_catalog(void);

/* In any letter case. NULL if there is none. */
const struct zone_name *catalog_find(struct text name);

/* Marks UTC and the zones of zone.tab, which leaves out old spellings. The file may be missing. */
void catalog_flag_current(void);

/* Says that a name is unknown, and what may have been meant. */
void catalog_explain_unknown(struct text name, struct problem *problem);

#endif
