/* The fraction of a second after a clock, by whichever mark it is joined. */
#ifndef ISODATE_READ_PARTS_FRACTION_H
#define ISODATE_READ_PARTS_FRACTION_H

#include "read/parts/parsed.h"

/*
 * Takes one, if seconds were read and no fraction yet:
 *   .5  ,5  :500    anywhere, but see comma_is_decimal_mark
 *   _500  ;500  :5  in a log, and -500 after a clock with hyphens
 *   _500  -500      in a name, where a fraction has 3, 6 or 9 digits unless a zone follows
 *   " 500 +0100"    anywhere, since the offset shows that the timestamp goes on
 */
void take_fraction_of_clock(struct parser *parser, struct parsed_fields *parsed);

#endif
