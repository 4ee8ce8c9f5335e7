/* What prune learns from the reading of one name, and what it passes back from the whole list. */
#ifndef ISODATE_FIND_NAME_STUDY_H
#define ISODATE_FIND_NAME_STUDY_H

#include "read/parts/history.h"

enum dated_by {
    DATED_AS_VALUE, /* by a format that is not one for paths */
    DATED_BY_NAME,
    DATED_BY_NAME_FORMAT,
    DATED_BY_FILE_TIME,
    DATED_BY_FOLDER_TIME,
};

/*
 * Where a name has its timestamp. A number is a run of digits, and they are counted from 0, so in
 * db2-13-03-2026.7z the timestamp has the numbers 1 to 3, and the year is number 3.
 */
struct name_layout {
    bool is_known;    /* false if -i name has found no timestamp */
    order_set orders; /* those that the name leaves possible */
    uint16_t year, first, last;
};

struct name_study {
    /* For the reader. */
    const struct name_layout *agreed; /* by all like names; NULL to read this one by itself */
    bool cures_add_usual; /* a --name-format is offered with -i name, for the other names */

    /* From the reader. The layout is set by -i name, even if it leaves the order open. */
    bool was_searched; /* by -i name, so like names may yet give it a date */
    enum dated_by dated_by;
    struct name_layout layout;
};

#endif
