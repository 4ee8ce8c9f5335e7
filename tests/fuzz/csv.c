/* Records and cells lose no byte, and a quoted cell reads back as one. */
#include "stream/table.h"
#include "stream/records.h"
#include "support/fuzz.h"

static void check_cells(struct text row, char delimiter)
{
    struct cells cells = cells_of(row, delimiter);
    const char *next = row.bytes;
    for (struct cell cell; cells_next(&cells, &cell); next = text_end(cell.whole) + 1)
        CHECK(cell.whole.bytes == next && cell.content.bytes >= next &&
                  text_end(cell.content) <= text_end(cell.whole),
              "a cell is misplaced");
    CHECK(next == text_end(row) + 1, "the cells do not cover the row");

    char *cell = malloc(2 * row.length + 2);
    CHECK(cell, "out of memory");
    const struct text quoted = text_between(
        cell, csv_quote(cell, (char *)memcpy(cell, row.bytes, row.length) + row.length, delimiter));
    CHECK(csv_count_cells(quoted, delimiter) == 1 &&
              !csv_ends_in_quotes(quoted, false, CSV_DELIMITERS),
          "quoting split the cell");
    free(cell);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct column column = {.name = size % 2 ? "when" : NULL, .index = 1};
    struct records records = {
        .input = {.buffer = padded_copy(data, size), .end = size, .ended = true},
        .needs_endings = true};
    struct problem problem = {0};
    struct record record;
    struct cell cell;
    const char *next = records.input.buffer;
    for (;; next = text_end(record.ending)) {
        records.delimiters = column_delimiters(&column);
        if (records_next(&records, &record) != RECORD_READY)
            break;
        CHECK(record.text.bytes == next && record.ending.bytes == text_end(record.text),
              "a record is misplaced");
        check_cells(record.text, CSV_DELIMITERS[size % 4]);
        if (column_locate(&column, record.text, &usual_reader, &cell, &problem) == ROW_VALUE)
            CHECK(cell.whole.bytes >= next && text_end(cell.whole) <= record.ending.bytes,
                  "the cell is outside its row");
    }
    CHECK(next == records.input.buffer + size, "the records do not cover the input");
    input_close(&records.input);

    struct utf16 decoder = {.big_endian = size % 2};
    char *decoded = malloc(utf16_room(size));
    CHECK(decoded, "out of memory");
    struct text text = text_between(
        decoded,
        utf16_finish(&decoder,
                     utf16_decode(&decoder, (struct text){(const char *)data, size}, decoded)));
    for (size_t length; text.length > 0;
         text = (struct text){text.bytes + length, text.length - length}) {
        uint32_t code;
        length = text_character(text, &code);
        CHECK(length > 0, "UTF-16 became invalid UTF-8");
    }
    free(decoded);
    return 0;
}
