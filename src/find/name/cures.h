/*
 * The --name-format options that messages about a name offer. Each is tried on the name first. The
 * parser's cursor must span the path, and the words are added to its problem.
 */
#ifndef ISODATE_FIND_NAME_CURES_H
#define ISODATE_FIND_NAME_CURES_H

#include "find/name/reading.h"

/* Offers one for each order that the reading leaves possible. False if none would work. */
bool offer_readings(const struct parser *parser, const struct name_reading *reading,
                    bool follows_offer);

/*
 * For a name that was not read: offers, after the opening words, those by which it has a time
 * between 2000 and tomorrow.
 */
void offer_guesses(const struct parser *parser, const char *opening);

/* Whether the text has an epoch, or a date such as 14032026, between this day and tomorrow. */
bool has_later_guess(const struct parser *parser, struct text text, day_number day);

#endif
