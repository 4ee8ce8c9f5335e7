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
    if (records->only_ending)
        return find_byte(input->buffer, from, input->end, *records->only_ending);
    if (records->next_cr < from || (records->next_cr == from && input->buffer[from] != '\r'))
        records->next_cr = find_byte(input->buffer, from, input->end, '\r');
    return find_byte(input->buffer, from, records->next_cr, '\n');
}

enum quotes { QUOTES_CLOSED, QUOTES_GO_ON, QUOTES_NEED_INPUT };

/* Looks at the quotes of the line that ends here. One that is open may carry the record further. */
static enum quotes follow_quotes(struct records *records, const char *line_end)
{
    const struct input *input = &records->input;
    const char *start = input->buffer + input->start;
    const char *end = input->buffer + input->end;
    const char *inside =
        csv_open_quote(text_between(start + records->cell_start, line_end), records->delimiters);
    if (!inside)
        return QUOTES_CLOSED;

    const char *from = records->quote_searched ? start + records->quote_searched : line_end;
    const char *quote = csv_closing_quote(text_between(from, end));
    const char *cell_end =
        quote ? csv_cell_end(text_between(quote + 1, end), records->delimiters) : NULL;
    /* In a pipe, which may never end, a quote that stays open past the limit ends the run. */
    if ((!quote || cell_end == end) && !input->ended &&
        ((size_t)(end - start) <= RECORD_LIMIT || !input_is_regular_file(input))) {
        records->quote_searched = (size_t)((quote ? quote : end) - start);
        return QUOTES_NEED_INPUT;
    }
    records->quote_searched = 0;
    if (!cell_end)
        return QUOTES_CLOSED;
    records->cell_start = records->searched = (size_t)(cell_end - start);
    return QUOTES_GO_ON;
}

static uint64_t count_line_breaks(struct text text)
{
    uint64_t count = 0;
    for (const char *at = text.bytes; at < text_end(text); at++)
        count += *at == '\n' || (*at == '\r' && at[1] != '\n');
    return count;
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

    for (;;) {
        const size_t stop = find_line_end(records);
        const char *end = input->buffer + stop;
        const bool at_end = stop == input->end;
        const bool last_is_cr = !at_end && *end == '\r' && stop + 1 == input->end;
        records->searched = stop - input->start;
        if (records->searched > RECORD_LIMIT ||
            (!input->ended && (at_end || (last_is_cr && records->needs_endings))))
            return RECORD_NEEDS_INPUT;
        const enum quotes quotes =
            records->delimiters ? follow_quotes(records, end) : QUOTES_CLOSED;
        if (quotes == QUOTES_NEED_INPUT)
            return RECORD_NEEDS_INPUT;
        if (quotes == QUOTES_GO_ON)
            continue;

        const size_t ending = at_end ? 0 : end[0] == '\r' && end[1] == '\n' ? 2 : 1;
        *record = (struct record){
            text_between(input->buffer + input->start, end), {end, ending}, records->lines + 1};
        records_skip(records, records->searched + ending,
                     1 + count_line_breaks((struct text){record->text.bytes, records->cell_start}));
        records->searched = records->cell_start = 0;
        records->after_cr = last_is_cr;
        return RECORD_READY;
    }
}

bool records_fill(struct records *records, struct problem *problem)
{
    if (records->searched > RECORD_LIMIT || records->quote_searched > RECORD_LIMIT)
        return FAIL(problem, PROBLEM_SYSTEM,
                    "line %" PRIu64 ": too long: the limit for a %s is 64 MiB%s",
                    records->lines + 1,
                    records->cell_start + records->quote_searched > 0 ? "record" : "line",
                    records->quote_searched > 0 ? ", and a quote in this one is still open" : "");
    records->next_cr = 0;
    /* A short part of a line is searched again, so that records_unread can offer it. */
    if (records->searched < INPUT_BLOCK / 16 && records->cell_start + records->quote_searched == 0)
        records->searched = 0;
    return input_fill(&records->input, problem);
}

bool records_read(struct records *records, struct record *record)
{
    struct problem problem;
    problem.probing = true;
    enum record_state state;
    while ((state = records_next(records, record)) == RECORD_NEEDS_INPUT &&
           records_fill(records, &problem)) {
    }
    return state == RECORD_READY;
}
