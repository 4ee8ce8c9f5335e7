/* An entry's timestamp lies inside its line, and -t same writes it back as it was. */
#include "read/log/entry.h"
#include "support/fuzz.h"
#include "write/forms.h"
#include "write/spelling.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct records records = records_over(data, size);
    struct log log = {.key = size % 5 == 0 ? "a.ts" : NULL};
    struct spelling spelling = {0};
    struct reader reader = usual_reader;
    reader.in_log = true;
    reader.latest = reader.now.whole;
    reader.spelling = &spelling;
    for (struct record record; records_next(&records, &record) == RECORD_READY;) {
        struct problem problem = {0};
        struct text span;
        struct value value;
        const enum scan_result result =
            log_find(&log, &reader, record.text, &span, &value, &problem);
        if (result == SCAN_ENDED)
            continue;
        CHECK(span.bytes >= record.text.bytes && text_end(span) <= text_end(record.text),
              "the timestamp is outside its line");
        if (result != SCAN_FOUND) {
            CHECK(problem.text[0] != '\0', "%.*s has no message", (int)span.length, span.bytes);
            continue;
        }
        const struct style same = {
            .context = &usual_context, .form = form_named(text_of("same")), .spelling = &spelling};
        const struct string again = written_with(&same, value);
        CHECK(strlen(again.text) == span.length && memcmp(again.text, span.bytes, span.length) == 0,
              "%.*s comes back as %s", (int)span.length, span.bytes, again.text);
    }
    input_close(&records.input);
    return 0;
}
