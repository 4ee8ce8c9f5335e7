/* Any text for -d or UNIT since POINT gives a point in range, or a message. */
#include "read/axis.h"
#include "read/gnu_date.h"
#include "support/fuzz.h"
#include "write/forms.h"

static void check_point(const struct point *point, const struct context *context)
{
    const struct style style = {.context = context};
    CHECK(seconds_in_range(context->calendar, point->wall), "out of range");
    (void)written_with(&style, (struct value){.type = VALUE_POINT, .start = *point});
}

/* The text is the axis, a bar, and a count on it. */
static void try_axis(struct reader reader, char *text)
{
    char *bar = strchr(text, '|');
    struct problem problem = {0};
    struct input_format format = {0};
    struct value value;
    if (!bar)
        return;
    *bar = '\0';
    if (is_meant_as_axis(text) && input_format_compile(&format, text, NULL, &problem) &&
        read_axis(&reader, text, &format.axis, &problem)) {
        const struct style style = {
            .context = reader.context, .form = &axis_form, .axis = &format.axis};
        reader.formats = &format;
        reader.format_count = 1;
        if (read_value(&reader, text_of(bar + 1), &value, &problem)) {
            check_point(&value.start, reader.context);
            (void)written_with(&style, value);
        }
    }
    input_format_free(&format);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    struct context context = usual_context;
    struct reader reader = usual_reader;
    context.calendar = context.workdays.calendar = (enum calendar)(data[0] % CALENDAR_COUNT);
    context.input_zone =
        calendar_is_model(context.calendar) ? &zone_utc : zone_named("Europe/Berlin");
    reader.context = &context;
    reader.imitates_date = true;

    char *text = padded_copy(data + 1, size - 1);
    struct value value;
    struct problem problem = {0};
    if (!read_as_gnu_date(&reader, text_of(text), &value, &problem))
        CHECK(problem.text[0] != '\0' && problem.column <= size + sizeof "now +", "%s",
              problem.text);
    else if (value.type == VALUE_POINT)
        check_point(&value.start, &context);
    try_axis(reader, text);
    free(text);
    return 0;
}
