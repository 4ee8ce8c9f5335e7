/* Times and zones as people and programs write them outside ISO 8601. */
#ifndef ISODATE_READ_CLOCK_H
#define ISODATE_READ_CLOCK_H

#include "read/draft.h"

/* One or two digits. */
bool take_small_part(struct cursor *cursor, struct part *part);

bool clock_is_ahead(const struct cursor *cursor);

/* 9:05, 09:05:30.25, 3:04 PM or 3pm, where clock_is_ahead. */
bool take_clock(struct parser *parser, struct draft *draft);

/* AM or PM, also with full stops. Sets *hours to 0 or 12. */
bool take_half_day(struct cursor *cursor, int32_t *hours);

/* Turns the draft's hour of a half day into one of the day. */
bool draft_add_half_day(struct parser *parser, struct draft *draft, int32_t hours);

/*
 * Any of: CET, +0100, GMT+0100, +0100 CET, and a (comment) or Go's m=+0.5 after them. Where a year
 * is to follow, any word in capitals is taken for an abbreviation, even inside a line.
 */
bool take_zone_words(struct parser *parser, struct draft *draft, bool before_year);

/* Whether text, after a time and a blank in a line, might be AM, PM, an offset or a zone. */
bool may_follow_clock(const struct reader *reader, struct text text);

static inline bool draft_has_zone(const struct draft *draft)
{
    return draft->offset_kind != OFFSET_NONE || draft->abbreviation.length > 0;
}

#endif
