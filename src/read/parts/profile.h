/* The standards, as sets of the traits of text that each allows. */
#ifndef ISODATE_READ_PARTS_PROFILE_H
#define ISODATE_READ_PARTS_PROFILE_H

#include <stdbool.h>
#include <stdint.h>

enum profile { PROFILE_ISO8601, PROFILE_RFC3339, PROFILE_1988, PROFILE_NONE };
extern const char *const profile_names[]; /* ends in NULL */

enum trait {
    TRAIT_PADDED,
    TRAIT_WIDE_MINUS,
    TRAIT_LOWER_CASE,
    TRAIT_NO_T,
    TRAIT_LEADING_T,
    TRAIT_BASIC,
    TRAIT_EXTENDED,
    TRAIT_MIXED,
    TRAIT_WEEK_OR_ORDINAL,
    TRAIT_REDUCED,
    TRAIT_TRUNCATED,
    TRAIT_SIGNED_YEAR,
    TRAIT_MISSING_MIDDLE,
    TRAIT_DECIMAL_COMMA,
    TRAIT_END_OF_DAY,
    TRAIT_PAST_24,
    TRAIT_NO_OFFSET,
    TRAIT_LOOSE_OFFSET,
    TRAIT_MINUS_ZERO,
    TRAIT_SUFFIX,
    TRAIT_ZONED_DATE,
    TRAIT_NOT_ISO,
    TRAIT_SIGNED_DURATION,
    TRAIT_DURATION_FRACTION,
    TRAIT_DURATION_GAP,
    TRAIT_ALTERNATIVE_DURATION,
    TRAIT_INTERVAL,
    TRAIT_SHORT_INTERVAL,
    TRAIT_OPEN_INTERVAL,
    TRAIT_REPEAT,
    TRAIT_NEGATIVE_COUNT,
};

/* A bit for each trait. */
typedef uint32_t trait_set;

bool profile_allows(enum profile profile, enum trait trait);
trait_set profile_forbids(enum profile profile);

/* Words that fit after "does not allow". */
const char *trait_description(enum trait trait);

#endif
