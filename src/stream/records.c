#include "stream/records.h"

#include "stream/csv.h"

#include <inttypes.h>
#include <string.h>

static size_t find_byte(const char *buffer, size_t from, size_t end, char byte)
{
    const char *found = memchr(buffer + from, byte, end - from);
    return found ? (size_t)(found - buffer) : end;
}

/* The offset in the buffer of the next CR or LF, or of the end. */
static size_t find_line_end(struct records *records)
{
    const struct input *input = &records->input;
    const size_t from = input->start + records->searched;
    if (records->next_cr < from || (records->next_cr == from && input->buffer[from] != '\r'))
        records->next_cr = find_byte(input->buffer, from, input->end, '\r');
    return find_byte(input->buffer, from, records->next_cr, '\n');
}

enum record_state records_next(struct records *records, struct record *record)
{
    struct input *input = &records->input;
    if (records->after_cr && input->start < input->end) {
        input->start += input->buffer[input->start] == '\n';
        records->after_cr = false;
    }
    if (input->start == input->end)
        return input->ended ? RECORDS_ENDED : RECORD_NEEDS_INPUT;

    const char *start = input->buffer + input->start;
    for (;;) {
        const size_t stop = find_line_end(records);
        const char *end = input->buffer + stop;
        const bool at_end = stop == input->end;
        const bool last_is_cr = !at_end && *end == '\r' && stop + 1 == input->end;
        records->searched = stop - input->start;
        if (records->searched > RECORD_LIMIT ||
            (!input->ended && (at_end || (last_is_cr && records->needs_endings))))
            return RECORD_NEEDS_INPUT;

        const size_t ending = at_end ? 0 : end[0] == '\r' && end[1] == '\n' ? 2 : 1;
        const bool in_quotes = records->delimiters &&
                               csv_ends_in_quotes(text_between(start + records->line_start, end),
                                                  records->inner_lines > 0, records->delimiters);
        if (in_quotes && !at_end) {
            records->line_start = records->searched += ending;
            records->inner_lines++;
            continue;
        }
        *record =
            (struct record){text_between(start, end), {end, ending}, records->lines + 1, in_quotes};
        records_skip(records, records->searched + ending, records->inner_lines + 1);
        records->searched = records->line_start = records->inner_lines = 0;
        records->after_cr = last_is_cr;
        return RECORD_READY;
    }
}

bool records_fill(struct records *records, struct problem *problem)
{
    if (records->searched > RECORD_LIMIT)
        return FAIL(problem, PROBLEM_SYSTEM,
                    "line %" PRIu64 ": too long: the limit for a %s is 64 MiB", records->lines + 1,
                    records->inner_lines > 0 ? "record" : "line");
    records->next_cr = 0;
    return input_fill(&records->input, problem);
}
