/* The TZif format of RFC 8536 and tzfile(5), versions 1 to 4. */
#ifndef ISODATE_ZONE_TZIF_H
#define ISODATE_ZONE_TZIF_H

#include "base/text.h"
#include "core/zone.h"

bool is_tzif(struct text file);

/* A zone for the caller to free, or NULL with *fault saying what is wrong with the file. */
struct zone *zone_from_tzif(struct text file, const char *name, const char **fault);

/* Sets two texts that between them have all its abbreviations, without building the zone. */
bool tzif_find_words(struct text file, struct text texts[2]);

#endif
