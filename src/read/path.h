/* Paths as values. */
#ifndef ISODATE_READ_PATH_H
#define ISODATE_READ_PATH_H

#include "read/parser.h"

/* The date or date-time in the last part of a path that has one. */
format_reader read_file_name;

/* The last change of the file, in the system zone. */
format_reader read_file_time;

#endif
