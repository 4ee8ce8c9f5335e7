/* Timestamps found in a line lie in order, and mean what they would mean alone. */
#include "find/scan/scan.h"
#include "base/cursor.h"
#include "read/parts/excerpt.h"
#include "support/fuzz.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *line = padded_copy(data, size);
    struct scanner scanner = scanner_over(&usual_reader, (struct text){line, size});
    struct problem problem = {0};
    struct text span;
    struct value found;
    struct value alone;
    const char *passed = line;
    for (enum scan_result result;
         (result = scanner_next(&scanner, &span, &found, &problem)) != SCAN_ENDED;) {
        CHECK(span.bytes >= passed && span.length > 0 && text_end(span) <= line + size,
              "out of order");
        passed = text_end(span);
        if (result != SCAN_FOUND)
            continue;
        struct excerpt without_colours = {.length = 0};
        excerpt_add_line(&without_colours, span);
        span = excerpt_text(&without_colours);
        /* A scan takes a weekday along, even before a spelling that never has one. */
        struct cursor rest = cursor_over(span);
        while (!at_end(&rest) && !is_digit(*rest.at))
            rest.at++;
        CHECK(read_value(&usual_reader, span, &alone, &problem) ||
                  read_value(&usual_reader, rest_of(&rest), &alone, &problem),
              "%.*s: %s", (int)span.length, span.bytes, problem.text);
        CHECK(strcmp(point_text(found.start).text, point_text(alone.start).text) == 0, "%.*s",
              (int)span.length, span.bytes);
    }
    free(line);
    return 0;
}
