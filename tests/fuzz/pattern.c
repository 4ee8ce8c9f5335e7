/* A format, a line break, and text: writes by the format, and reads the text by it. */
#include "support/fuzz.h"
#include "write/render.h"

#include <stdlib.h>
#include <string.h>

static void check_writing(const char *format)
{
    static const char *const points[] = {"2024-02-29T13:04:05.06+05:30",
                                         "-999999-01-01T00:00:00-00:44:30", "2016-12-31T23:59:60Z"};
    struct problem problem = {0};
    struct pattern pattern;
    const bool compiles = pattern_compile(&pattern, format, NULL, &problem);
    for (size_t i = 0; compiles && i < COUNT_OF(points); i++) {
        char *out = malloc(pattern.room + 1);
        const struct point point = read_with(&usual_reader, points[i]).start;
        CHECK(out && render_pattern(out, &pattern, &point, &usual_context, &problem), "%s",
              problem.text);
        free(out);
    }
    pattern_free(&pattern);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *format = padded_copy(data, size);
    char *text = format + strcspn(format, "\n");
    *text++ = '\0';
    check_writing(format);

    struct problem problem = {0};
    struct input_format input;
    struct reader reader = usual_reader;
    struct reader plain = usual_reader;
    struct value value;
    reader.formats = &input;
    reader.format_count = 1;
    reader.keeps_truncated = plain.keeps_truncated = size % 2;
    if (input_format_compile(&input, format, NULL, &problem) &&
        read_value(&reader, text_of(text), &value, &problem) && input.subject != READS_SCHEDULES)
        check_reads_back(&plain, value);
    input_format_free(&input);
    free(format);
    return 0;
}
