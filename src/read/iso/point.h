/* ISO 8601 dates, times and the two together. */
#ifndef ISODATE_READ_ISO_POINT_H
#define ISODATE_READ_ISO_POINT_H

#include "read/parts/parsed.h"

/* If parsed->start is set, the text may leave out the leading parts that it shares with that. */
bool take_iso_point(struct parser *parser, struct parsed_fields *parsed);

#endif
