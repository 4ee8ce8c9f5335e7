/* ISO 8601 dates. */
#ifndef ISODATE_READ_ISO_DATE_H
#define ISODATE_READ_ISO_DATE_H

#include "read/parts/parsed.h"

/*
 * Each hyphen between parts is optional, but for the one in YYYY-MM.
 *   complete   YYYY-MM-DD  YYYY-Www-D  YYYY-DDD, where YYYY may also be signed and longer
 *   reduced    YYYY-MM  YYYY-Www  YYYY  CC
 *   truncated  YY-MM-DD  -YY-MM  -YY  --MM-DD  --MM  ---DD  YY-DDD  -DDD
 *              YY-Www-D  YY-Www  -Y-Www-D  -Y-Www  -Www-D  -Www  -W-D  ---D
 */
bool take_iso_date(struct parser *parser, struct parsed_fields *parsed);

/* The ends of those forms: the day alone; what follows the W; MM-DD or MM. */
void take_day(struct parser *parser, struct parsed_fields *parsed, enum notation notation);
bool take_week(struct parser *parser, struct parsed_fields *parsed);
bool take_month_and_day(struct parser *parser, struct parsed_fields *parsed);

#endif
