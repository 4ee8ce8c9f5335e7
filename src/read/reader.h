/* Text to value. Every command and option reads through here. */
#ifndef ISODATE_READ_READER_H
#define ISODATE_READ_READER_H

#include "read/parts/settings.h"

extern const struct input_format input_auto;

/* The default reader for an option's argument, whatever the options say about the input. */
struct reader reader_for_settings(const struct reader *reader);

/* Reads the whole text. */
bool read_value(const struct reader *reader, struct text text, struct value *value,
                struct problem *problem);

/* Fails unless the value is of the --kind, if one was given. */
bool check_kind(const struct reader *reader, const struct value *value, struct problem *problem);

/* A bit for each profile that accepts the text. */
unsigned profiles_of(const struct reader *reader, struct text text);

#endif
