/* Finds the values of a batch: in each layout, the lines that have one of the common shape. */
#ifndef ISODATE_CLI_GATHER_H
#define ISODATE_CLI_GATHER_H

#include "cli/job.h"
#include "read/common.h"

/* Where each value is. Entry count describes the first line that is not in the batch. */
struct places {
    const char *lines[BATCH_SIZE + 1];
    uint32_t lines_before[BATCH_SIZE + 1];
    struct text values[BATCH_SIZE]; /* not set where a value is its whole line */
};

struct gathered {
    struct places places;
    struct common_texts texts;
    struct stamps stamps;
};

/* The padding after the input is no line end, so this stops at a line that is not all there. */
static ALWAYS_INLINE void gather_whole_lines(struct text unread, struct gathered *batch)
{
    const char *line = unread.bytes;
    size_t count = 0;
    for (;; count++) {
        batch->places.lines[count] = line;
        if (count == BATCH_SIZE)
            break;
        const char *end = common_gather_at(line, &batch->texts, &batch->stamps, count);
        if (*end != '\n' && (*end++ != '\r' || *end != '\n'))
            break;
        line = end + 1;
    }
    batch->stamps.count = count;
}

/* For --scan and --field. Lines in which a scan finds nothing go along with the batch. */
void gather_inside_lines(const struct job *job, struct text unread, struct gathered *batch);

#endif
