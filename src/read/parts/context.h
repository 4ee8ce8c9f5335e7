/*
 * What stands around a timestamp, and so what a reader may take. The less that is known of the
 * text, the fewer spellings are safe. A reader asks what it may do, never who called it.
 */
#ifndef ISODATE_READ_PARTS_CONTEXT_H
#define ISODATE_READ_PARTS_CONTEXT_H

#include <stdbool.h>

/* For the rows of read/text/grammar.c, each of which names the contexts that read it. */
enum context_bit { IN_VALUE = 1, IN_SCAN = 2, IN_LOG = 4, IN_NAME = 8 };

struct text_context {
    enum context_bit bit;

    /* What may stand around it. */
    bool is_alone;             /* nothing, so any word after a time is meant as its zone */
    bool has_prose;            /* words and quantities, as the -10 in "10:00:00 -10 degrees" */
    bool has_serial_numbers;   /* ids, versions and second dates, joined by the same marks */
    bool has_cells;            /* commas and tabs that part the cells of a table */
    bool has_file_names;       /* whose timestamps are not the text's own */
    bool has_lookalike_months; /* "12 Foo 24 10:00" is far likelier words than a foreign date */
    bool has_labels;           /* such as the kernel's "PM:" */
    bool has_history;          /* earlier entries, which settle an order or a day */

    /* What it may be. */
    bool may_lack_year;
    bool may_be_epoch;
    bool takes_loose_fraction;    /* 10:00:00_250, 10:00:00:5 */
    bool takes_needless_half_day; /* 13:00 PM */
    bool lacks_offset_seconds;    /* the :42 of 10:00:00+09:00:42 is something else */
    bool joins_by_any_mark;       /* 2024-03-05__200709-250 */
    bool ends_anywhere;           /* but inside a number: 20240305full */
    const char *suffix_marks;     /* that may stand for the space before PM or a zone */

    bool prefers_locale; /* to English, for a name that both have */
    bool ignores_profile;
    bool reports_all_faults; /* a timestamp is surely here, so one that is not read is an error */
};

extern const struct text_context value_context, scan_context, log_context, name_context;

#endif
