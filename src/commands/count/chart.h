/* Bars that fit the terminal. */
#ifndef ISODATE_COMMANDS_COUNT_CHART_H
#define ISODATE_COMMANDS_COUNT_CHART_H

#include "base/text.h"

enum { CHART_WIDTH_LIMIT = 1000, BAR_ROOM = 3 * CHART_WIDTH_LIMIT + 8 };

struct chart {
    size_t width;    /* of the longest bar, in columns; 0 if there is no room */
    uint64_t most;   /* the count that it stands for */
    bool has_blocks; /* the terminal shows UTF-8 */
};

/* For lines of a label, a tab, a count, a tab and the bar. */
struct chart chart_for(size_t label_columns, uint64_t most);

/* Writes the bar; nothing for a count of 0. Needs BAR_ROOM. */
char *put_bar(char *out, const struct chart *chart, uint64_t count);

#endif
