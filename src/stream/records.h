/* Splits input into lines that end in LF, CRLF or CR, or into CSV records. */
#ifndef ISODATE_STREAM_RECORDS_H
#define ISODATE_STREAM_RECORDS_H

#include "stream/input.h"

#define RECORD_LIMIT ((size_t)64 * 1024 * 1024)

struct record {
    struct text text;   /* INPUT_PADDING bytes may be read past it */
    struct text ending; /* empty on a last line without one */
    uint64_t line;      /* where it starts, from 1; 0 for an operand */
};

struct records {
    struct input input;
    /* Whether endings must be whole. If not, a CR ends its line without waiting for an LF. */
    bool needs_endings;
    const char *only_ending; /* if not NULL, the one byte that ends a line */
    /* If not NULL, line breaks in quotes do not end a record; a cell starts after any of these. */
    const char *delimiters;
    uint64_t lines; /* consumed so far */

    /* Offsets from input.start, so that no byte is searched twice. */
    size_t searched;       /* for a line's end */
    size_t cell_start;     /* from which quotes have still to be looked at */
    size_t quote_searched; /* for the partner of an open quote */
    size_t next_cr;        /* an offset in the buffer; no CR lies before it */
    bool after_cr;
};

enum record_state { RECORD_READY, RECORD_NEEDS_INPUT, RECORDS_ENDED };

/* The record lasts until the next fill. */
enum record_state records_next(struct records *records, struct record *record);

/* Call this when more input is needed. It may block. */
bool records_fill(struct records *records, struct problem *problem);

/* What has been read and not consumed. Empty unless it starts at a record's start. */
static inline struct text records_unread(const struct records *records)
{
    const struct input *input = &records->input;
    if (!input->buffer || records->after_cr || records->searched > 0)
        return (struct text){"", 0};
    return (struct text){input->buffer + input->start, input->end - input->start};
}

/* Consumes whole lines that the caller took from records_unread. */
static inline void records_skip(struct records *records, size_t bytes, uint64_t lines)
{
    records->input.start += bytes;
    records->lines += lines;
}

/* Gives the next record, reading as it must. False at the end, or if a read fails. */
bool records_read(struct records *records, struct record *record);

/* Records of the same kind from an offset in the same regular file. The first may be a part of one.
 */
static inline struct records records_aside(const struct records *records, int64_t offset)
{
    return (struct records){.input = {.file = records->input.file,
                                      .is_aside = true,
                                      .offset = offset,
                                      .encoding = ENCODING_BYTES},
                            .needs_endings = true,
                            .only_ending = records->only_ending};
}

#endif
