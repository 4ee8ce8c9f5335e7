/* ISO 8601 durations. */
#ifndef ISODATE_READ_ISO_DURATION_H
#define ISODATE_READ_ISO_DURATION_H

#include "read/parts/parser.h"

/* Whether the text starts with a P, perhaps after a sign. */
bool opens_with_p(struct text text);

/*
 * Reads up to the cursor's end, after an optional sign:
 *   PnYnMnDTnHnMnS, with any units left out and a fraction on the last; PnW
 *   PYYYY-MM-DDThh:mm:ss and PYYYY-DDDThh:mm:ss, also basic and with less of the time
 */
bool read_iso_duration(struct parser *parser, struct duration *duration);

#endif
