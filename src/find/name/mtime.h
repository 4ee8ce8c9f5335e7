/* -i mtime: a path as the time of its file. */
#ifndef ISODATE_FIND_NAME_MTIME_H
#define ISODATE_FIND_NAME_MTIME_H

#include "read/parts/parser.h"

/* The last change of the file, in the system zone. */
format_reader read_file_time;

#endif
