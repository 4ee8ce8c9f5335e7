/* Records and cells lose no byte, and a quoted cell reads back as one. */
#include "stream/records.h"
#include "stream/table.h"
#include "support/fuzz.h"

#include <stdlib.h>
#include <string.h>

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
    CHECK(csv_count_cells(quoted, delimiter) == 1 && !csv_open_quote(quoted, CSV_DELIMITERS),
          "quoting split the cell");
    free(cell);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct table table = {
        .columns = {{.name = text_of("when"), .is_numbered = size % 2, .index = 1}}, .count = 1};
    struct records records = records_over(data, size);
    struct problem problem = {0};
    struct record record;
    const char *next = records.input.buffer;
    for (;; next = text_end(record.ending)) {
        records.delimiters = table_delimiters(&table);
        if (records_next(&records, &record) != RECORD_READY)
            break;
        CHECK(record.text.bytes == next && record.ending.bytes == text_end(record.text),
              "a record is misplaced");
        check_cells(record.text, CSV_DELIMITERS[size % 4]);
        if (table_locate(&table, record.text, &usual_reader, &problem) == ROW_DATA)
            CHECK(table.cells[0].whole.bytes >= next &&
                      text_end(table.cells[0].whole) <= record.ending.bytes,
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
