/* ISO 8601 times and offsets, and the suffix of RFC 9557. */
#ifndef ISODATE_READ_ISO_TIME_H
#define ISODATE_READ_ISO_TIME_H

#include "read/draft.h"

/*
 * A time with all that may follow it. Colons are optional, and the last part may have a fraction.
 *   time    hh:mm:ss  hh:mm  hh  -mm:ss  -mm  --ss
 *   offset  Z  +hh:mm  +hh  +hh:mm:ss  UTC  GMT
 *   suffix  [Europe/Paris]  [+01:00]  [key=value], each perhaps with a ! first
 */
bool take_iso_time(struct parser *parser, struct draft *draft);

/* Whether an offset in numbers is that far ahead. In a line, one after a space must look usual. */
bool offset_is_ahead(const struct parser *parser, size_t ahead);

/* An offset in numbers, whose sign is at the cursor. */
bool take_offset(struct parser *parser, struct draft *draft);

/* Checks an offset that was read from the text at that place, and puts it in the draft. */
bool draft_set_offset(struct parser *parser, struct draft *draft, bool negative, struct hms size,
                      const char *at);

#endif
