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

#endif
