/* POSIX TZ strings, such as "CET-1CEST,M3.5.0,M10.5.0/3", with the extensions of RFC 8536. */
#ifndef ISODATE_ZONE_RULE_H
#define ISODATE_ZONE_RULE_H

#include "zone/table.h"

/* The most changes that table_add_rule adds. */
enum { RULE_CHANGE_LIMIT = 2 * (YEARS_PER_CYCLE + 10) };

/* The rule holds after the last change in the table; if that is empty, always. */
bool table_add_rule(struct zone_table *table, struct text rule, int64_t last_change);

/* A zone for the caller to free; NULL if the text is not a rule. */
struct zone *zone_from_rule(struct text rule);

#endif
