/* Any value to text. */
#ifndef ISODATE_WRITE_VALUE_H
#define ISODATE_WRITE_VALUE_H

#include "write/style.h"

/* The room that write_value needs for any value in this style. */
size_t style_room(const struct style *style);

/* The digits of a second that the style shows whatever the value. */
uint8_t style_digits(const struct style *style);

/* Whether the style writes a time of day, or an epoch, even for a date. */
bool style_shows_time(const struct style *style);

/* Whether it writes a length in hours or a finer unit. */
bool style_shows_hours(const struct style *style);

/*
 * First turns the value into the one that the style shows: a length, another shape, a precision.
 * NULL on failure.
 */
char *write_value(char *out, struct value *value, const struct style *style,
                  struct problem *problem);

/* Whether results are counts: an epoch, a total or a weekday's number, but not a year. */
bool style_writes_counts(const struct style *style);

#endif
