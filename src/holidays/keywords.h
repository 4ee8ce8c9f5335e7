/* The texts of --holidays-with, of which a holiday must contain one. */
#ifndef ISODATE_HOLIDAYS_KEYWORDS_H
#define ISODATE_HOLIDAYS_KEYWORDS_H

#include "base/text.h"

struct keywords {
    const char *const *texts;
    size_t count; /* with none, all holidays count */
};

/* These compare in any letter case, for the Latin, Greek and Cyrillic alphabets. */
bool line_has_keyword(struct keywords keywords, struct text line);

/* For a line of iCalendar, only what people read counts, unless the keyword has a colon. */
bool property_has_keyword(struct keywords keywords, struct text line);

#endif
