/*
 * What may follow the digits of a time: milliseconds, AM or PM, an offset, a zone. Every spelling
 * and every pattern ends through here, so this is the one rule for where a timestamp ends.
 */
#ifndef ISODATE_READ_PARTS_SUFFIX_H
#define ISODATE_READ_PARTS_SUFFIX_H

#include "read/parts/parsed.h"

/*
 * Takes what there is of these, and skips what was read already:
 *   :123  PM  Z  +01:00  UTC  GMT+0100  CET  Europe/Paris  +0100 CET  (CET)  [Europe/Paris][u-ca=x]
 *
 * Before a year, any word in capitals is taken for an abbreviation, even inside a line.
 */
bool take_suffix(struct parser *parser, struct parsed_fields *parsed, bool before_year);

/* The same from the offset on. */
bool take_zone(struct parser *parser, struct parsed_fields *parsed, bool before_year);

/*
 * In a line, false if a word after spaces is surely no part of a suffix. This looks no further than
 * the first character that is not a letter, and than eight.
 */
bool may_be_suffix_word(const struct reader *reader, struct text text);

/* Whether AM, PM, an offset or a zone comes at the cursor, after the gap that it may have. */
bool suffix_is_at(const struct parser *parser, struct cursor cursor);

/* AM or PM, also with full stops. Its value is 0 or 12. */
bool take_half_day(struct cursor *cursor, struct part *half_day);

/* The same as a word of its own, perhaps after spaces. */
bool take_half_day_word(const struct parser *parser, struct cursor *cursor, struct part *half_day);

/* Turns an hour from 1 to 12 and its AM or PM into an hour from 0 to 23. */
bool parsed_add_half_day(struct parser *parser, struct parsed_fields *parsed);

#endif
