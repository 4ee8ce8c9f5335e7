/* Normalized ISO 8601 text, which the reader takes back as the same value. */
#ifndef ISODATE_WRITE_ISO_H
#define ISODATE_WRITE_ISO_H

#include "core/duration.h"
#include "core/point.h"

struct iso_style {
    enum notation notation;
    bool basic;
    bool short_time; /* stop at the point's precision rather than always show seconds */
};

/* The calendar, unless only a week is known. */
static inline enum notation normal_notation(const struct point *point)
{
    return point->precision == UNIT_WEEK ? NOTATION_WEEK : NOTATION_CALENDAR;
}

/* Four digits, or a sign and six outside 0000 to 9999. */
char *put_year(char *out, int32_t year);

/* +hh:mm or +hhmm, with seconds if there are any. */
char *put_offset(char *out, int32_t offset, bool basic);

char *put_iso_point(char *out, const struct point *point, struct iso_style style);
char *put_iso_duration(char *out, const struct duration *duration);

/* PYYYY-MM-DDThh:mm:ss. NULL if a part does not fit its place. */
char *put_alternative_duration(char *out, const struct duration *duration, bool basic,
                               struct problem *problem);

#endif
