/* What the installed zones mean by an abbreviation such as CET. */
#ifndef ISODATE_ZONE_ABBREVIATIONS_H
#define ISODATE_ZONE_ABBREVIATIONS_H

#include "base/text.h"

enum { MEANING_LIMIT = 4 };

struct abbreviation_use {
    /* One for each offset that it stands for at that time, with a well-known zone that uses it. */
    struct meaning {
        int32_t offset;
        const char *zone;
    } meanings[MEANING_LIMIT];
    size_t count;
    bool is_out_of_season; /* many of its zones are on their other offset then */
    struct meaning
        resting; /* one such zone, and its offset in season; zone is NULL if there is none */
};

/* Looks through all current zones, the first time. Letter case counts. */
struct abbreviation_use abbreviation_use_at(struct text word, int64_t wall);

#endif
