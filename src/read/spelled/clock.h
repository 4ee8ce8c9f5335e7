/* Times as people and programs write them outside ISO 8601. */
#ifndef ISODATE_READ_SPELLED_CLOCK_H
#define ISODATE_READ_SPELLED_CLOCK_H

#include "read/draft.h"

/* One or two digits. */
bool take_small_part(struct cursor *cursor, struct part *part);

bool clock_is_ahead(const struct parser *parser, const struct cursor *cursor);

/* 9:05, 09:05:30.25, 3:04 PM or 3pm, where clock_is_ahead, and then its suffix. */
bool take_clock(struct parser *parser, struct draft *draft, bool before_year);

/* The same for what is left of a time whose first parts the draft has. */
bool take_rest_of_clock(struct parser *parser, struct draft *draft, bool before_year);

/* The time that may follow a date, with what stands between. */
bool take_later_time(struct parser *parser, struct draft *draft);

#endif
