/* The names of months and days in a locale of the C library. */
#ifndef ISODATE_WRITE_NAMES_H
#define ISODATE_WRITE_NAMES_H

#include "base/problem.h"
#include "base/text.h"

#include <locale.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

/* No name is longer, in either letter case. */
enum { NAME_ROOM = 128 };

/* Some languages inflect a month's name in a date, and have another form for it on its own. */
enum name_variant { NAME_WHOLE, NAME_SHORT, NAME_WHOLE_ALONE, NAME_SHORT_ALONE };
enum { NAME_VARIANT_COUNT = NAME_SHORT_ALONE + 1 };

/* No pattern of a locale is longer. */
enum { LOCALE_PATTERN_LIMIT = 128 };

struct names {
    locale_t locale;
    const char *months[12][NAME_VARIANT_COUNT];
    const char *weekdays[7][NAME_VARIANT_COUNT]; /* from Monday */
    const char *half_days[2];
};

/* The locale's pattern for %c, %x, %X or %r. NULL for another letter, or if it has none. */
const char *names_pattern(const struct names *names, char letter);

/* The names are UTF-8 if the locale has such a variant. */
bool names_load(struct names *names, const char *locale, struct problem *problem);

/* Names start as all zeros, and can be freed at any stage. */
void names_free(struct names *names);

/* The length of the text's start that is this name, in any letter case; or 0. */
size_t names_match(const struct names *names, struct text text, const char *name);

/* Writes a name in upper or lower case. */
char *put_name_in_case(char *out, const struct names *names, struct text name, bool upper);

/* The words for morning and afternoon in Chinese, Japanese or Korean, if one opens the text. */
const char *const *half_day_pair_at(struct text text);

#endif
