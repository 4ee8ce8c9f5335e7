/* An entry's timestamp lies inside its line, and -t same writes it back as it was. */
#include "find/log/learn.h"
#include "support/fuzz.h"
#include "write/forms.h"
#include "write/spelling.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct records records = records_over(data, size);
    struct log log = {.key = size % 5 == 0 ? "a.ts" : NULL,
                      .history.latest = usual_reader.now.whole};
    struct spelling spelling = {0};
    struct reader reader = usual_reader;
    reader.spelling = &spelling;
    for (struct record record; records_next(&records, &record) == RECORD_READY;) {
        struct problem problem = {0};
        struct value value;
        const struct entry entry = log_take(&log, &reader, record.text, &value, &problem);
        const enum scan_result result = entry.result;
        const struct text span =
            entry.own.date.length > 0 && result == SCAN_FOUND && spelling.count > 0 ? spelling.text
                                                                                    : entry.span;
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
