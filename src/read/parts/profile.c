#include "read/parts/profile.h"

#include "base/compiler.h"

#include <stddef.h>

const char *const profile_names[] = {"iso8601", "rfc3339", "iso8601-1988", NULL};

enum {
    ISO = 1 << PROFILE_ISO8601,
    RFC = 1 << PROFILE_RFC3339,
    OLD = 1 << PROFILE_1988,
    USUAL = 1 << PROFILE_NONE,
};

static const struct {
    unsigned allowed_by;
    const char *description;
} traits[] = {
    [TRAIT_PADDED] = {USUAL, "space around the value"},
    [TRAIT_WIDE_MINUS] = {USUAL, "a minus sign other than the ASCII hyphen"},
    /* Letters in an ABNF grammar are of either case. */
    [TRAIT_LOWER_CASE] = {USUAL | RFC | OLD, "lower case"},
    [TRAIT_NO_T] = {USUAL, "a date and a time with no T between them"},
    [TRAIT_LEADING_T] = {USUAL | ISO | OLD, "a T before a time alone"},
    [TRAIT_BASIC] = {USUAL | ISO | OLD, "the basic form, without hyphens and colons"},
    [TRAIT_EXTENDED] = {USUAL | ISO | RFC | OLD, "the extended form"},
    [TRAIT_MIXED] = {USUAL | OLD, "a mix of the basic and extended forms"},
    [TRAIT_WEEK_OR_ORDINAL] = {USUAL | ISO | OLD, "a week date or an ordinal date"},
    [TRAIT_REDUCED] = {USUAL | ISO | OLD, "a date, time or offset without all its parts"},
    [TRAIT_TRUNCATED] = {USUAL | OLD, "a truncated value"},
    [TRAIT_SIGNED_YEAR] = {USUAL | ISO, "a year with a sign"},
    [TRAIT_MISSING_MIDDLE] = {OLD, "a value with a part missing from its middle"},
    [TRAIT_DECIMAL_COMMA] = {USUAL | ISO | OLD, "a comma as the decimal mark"},
    [TRAIT_END_OF_DAY] = {USUAL | ISO | OLD, "hour 24"},
    [TRAIT_PAST_24] = {OLD, "hour 24 other than as 24:00:00"},
    [TRAIT_NO_OFFSET] = {USUAL | ISO | OLD, "a time without Z or an offset"},
    [TRAIT_LOOSE_OFFSET] = {USUAL, "an offset after a space, in words, unpadded or with seconds"},
    [TRAIT_MINUS_ZERO] = {USUAL | RFC | OLD, "the offset -00:00"},
    [TRAIT_SUFFIX] = {USUAL, "a suffix in brackets"},
    [TRAIT_ZONED_DATE] = {USUAL, "an offset or zone with no time before it"},
    [TRAIT_NOT_ISO] = {USUAL, "this spelling"},
    [TRAIT_SIGNED_DURATION] = {USUAL, "a duration with a sign"},
    [TRAIT_DURATION_FRACTION] = {USUAL | ISO, "a fraction in a duration"},
    [TRAIT_DURATION_GAP] = {USUAL | ISO, "a duration that skips a unit between two others"},
    [TRAIT_ALTERNATIVE_DURATION] = {USUAL | ISO, "a duration in the alternative form"},
    [TRAIT_INTERVAL] = {USUAL | ISO | OLD, "an interval"},
    [TRAIT_SHORT_INTERVAL] = {USUAL | ISO, "an interval with an end that is not a whole date-time"},
    [TRAIT_OPEN_INTERVAL] = {USUAL, "an open interval"},
    [TRAIT_REPEAT] = {USUAL | ISO, "a repeat"},
    [TRAIT_NEGATIVE_COUNT] = {USUAL, "R-1"},
};

bool profile_allows(enum profile profile, enum trait trait)
{
    return traits[trait].allowed_by >> profile & 1;
}

trait_set profile_forbids(enum profile profile)
{
    /* Every profile forbids something, so an empty set is one not yet worked out. */
    static trait_set sets[PROFILE_NONE + 1];
    if (sets[profile] == 0)
        for (enum trait trait = 0; trait < COUNT_OF(traits); trait++)
            sets[profile] |= (trait_set)!profile_allows(profile, trait) << trait;
    return sets[profile];
}

const char *trait_description(enum trait trait)
{
    return traits[trait].description;
}
