/* A format, a line break and a text: the text is refused with a reason, or can be rounded. */
#include "core/length.h"
#include "support/fuzz.h"

static void check_reading(const struct input_format *format, struct text text)
{
    struct reader reader = usual_reader;
    struct problem problem = {0};
    struct value value;
    reader.formats = format;
    reader.format_count = 1;
    if (!read_value(&reader, text, &value, &problem)) {
        CHECK(problem.text[0] != '\0', "no reason is given");
        return;
    }
    struct decimal seconds;
    if (value.type == VALUE_DURATION && duration_round(&value.duration, period_of_unit(UNIT_HOUR),
                                                       ROUND_DOWN, NULL, &usual_context, &problem))
        CHECK(value_length(&value, NULL, &usual_context, &seconds, &problem) &&
                  seconds.whole % SECONDS_PER_HOUR == 0,
              "rounding gave no whole hours");
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = padded_copy(data, size);
    char *line_break = memchr(text, '\n', size);
    struct input_format format = {0};
    struct problem problem = {0};
    if (line_break) {
        *line_break = '\0';
        if (duration_format_compile(&format, text, NULL, &problem) &&
            format.subject == READS_DURATIONS)
            check_reading(&format, text_between(line_break + 1, text + size));
    }
    input_format_free(&format);
    free(text);
    return 0;
}
