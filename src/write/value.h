/* Any value to text. */
#ifndef ISODATE_WRITE_VALUE_H
#define ISODATE_WRITE_VALUE_H

#include "write/style.h"

/* The room that write_value needs for any value in this style. */
size_t style_room(const struct style *style);

/* The digits of a second that the style shows whatever the value. */
uint8_t style_digits(const struct style *style);

/* Turns the value into the one that the style shows: a length, another shape, a precision. */
bool style_apply(const struct style *style, struct value *value, struct problem *problem);

/* Writes a value that has been through style_apply. NULL on failure. */
char *write_value(char *out, const struct value *value, const struct style *style,
                  struct problem *problem);

#endif
