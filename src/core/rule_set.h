/* Several RRULEs, with dates that are added and removed, as one schedule (RFC 5545, 3.8.5). */
#ifndef ISODATE_CORE_RULE_SET_H
#define ISODATE_CORE_RULE_SET_H

#include "core/schedule.h"

enum { SET_RULE_LIMIT = 16, SET_DATE_LIMIT = 4096 };

/* The end is excluded. */
struct instant_span {
    int64_t start, end;
};

struct rule_set {
    struct schedule rules[SET_RULE_LIMIT];
    int64_t added[SET_DATE_LIMIT]; /* instants, in any order */
    struct instant_span removed[SET_DATE_LIMIT];
    size_t rule_count, added_count, removed_count;
};

#endif
