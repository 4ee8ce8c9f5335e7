/* ISO 8601 durations. */
#ifndef ISODATE_READ_ISO_DURATION_H
#define ISODATE_READ_ISO_DURATION_H

#include "read/parser.h"

/* Whether the text starts as only a duration does, or is all one in words. */
bool opens_duration(struct text text);

/* Whether the text, valid or not, can only have been meant as a duration alone. */
bool is_meant_as_duration(struct text text);

/*
 * Reads up to the cursor's end, after an optional sign:
 *   PnYnMnDTnHnMnS, with any units left out and a fraction on the last; PnW
 *   PYYYY-MM-DDThh:mm:ss and PYYYY-DDDThh:mm:ss, also basic and with less of the time
 */
bool read_duration(struct parser *parser, struct duration *duration);

#endif
