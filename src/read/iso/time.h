/* ISO 8601 times. */
#ifndef ISODATE_READ_ISO_TIME_H
#define ISODATE_READ_ISO_TIME_H

#include "read/parts/parsed.h"

/*
 * A time and its suffix. Colons are optional, and the last part may have a fraction.
 *   hh:mm:ss  hh:mm  hh  -mm:ss  -mm  --ss
 */
bool take_iso_time(struct parser *parser, struct parsed_fields *parsed);

#endif
