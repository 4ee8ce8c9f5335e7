#include "cli/gather.h"

#include "stream/scan.h"

enum finding { FOUND_NOTHING, FOUND_COMMON, FOUND_UNUSUAL };

static enum finding find_in_log_line(const struct job *job, struct text line,
                                     struct gathered *batch, size_t i)
{
    struct scanner scanner = scanner_over(&job->reader, line);
    /* Most logs start each line with its time. */
    const char *start =
        is_digit(line.bytes[0]) && line.bytes[4] == '-' ? line.bytes : scanner_candidate(&scanner);
    if (!start)
        return FOUND_NOTHING;
    const struct text span =
        text_between(start, common_gather_at(start, &batch->texts, &batch->stamps, i));
    if (!common_stands_alone(&job->reader, span, text_end(line)))
        return FOUND_UNUSUAL;
    batch->places.values[i] = span;
    scanner_pass(&scanner, text_end(span));
    return scanner_candidate(&scanner) ? FOUND_UNUSUAL : FOUND_COMMON;
}

static enum finding find_in_row(const struct column *column, struct text row,
                                struct gathered *batch, size_t i)
{
    struct cell cell;
    if (csv_ends_in_quotes(row, false, column->delimiter) ||
        !csv_cell(row, column->delimiter[0], column->index, &cell))
        return FOUND_UNUSUAL;
    batch->places.values[i] = cell.whole;
    const char *end = common_gather_at(cell.content.bytes, &batch->texts, &batch->stamps, i);
    return end == text_end(cell.content) ? FOUND_COMMON : FOUND_UNUSUAL;
}

void gather_inside_lines(const struct job *job, struct text unread, struct gathered *batch)
{
    struct places *places = &batch->places;
    size_t count = 0;
    const char *at = unread.bytes;
    for (uint32_t lines = 0;; lines++) {
        places->lines[count] = at;
        places->lines_before[count] = lines;
        const char *end =
            count < BATCH_SIZE ? memchr(at, '\n', (size_t)(text_end(unread) - at)) : NULL;
        if (!end)
            break;
        const struct text line = text_between(at, end - (end > at && end[-1] == '\r'));
        if (memchr(line.bytes, '\r', line.length))
            break;
        const enum finding finding = job->layout == LAYOUT_SCAN
                                         ? find_in_log_line(job, line, batch, count)
                                         : find_in_row(&job->column, line, batch, count);
        if (finding == FOUND_UNUSUAL)
            break;
        count += finding == FOUND_COMMON;
        at = end + 1;
    }
    batch->stamps.count = count;
}
