/* -i name: a path as the timestamp that it has in one of the usual spellings. */
#ifndef ISODATE_FIND_NAME_USUAL_H
#define ISODATE_FIND_NAME_USUAL_H

#include "read/parts/parser.h"

/* The date or date-time in the last part of a path that has one. */
format_reader read_file_name;

#endif
