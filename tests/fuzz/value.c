/* The default reader, then arithmetic and every form on what it took. The first byte is options. */
#include "core/add.h"
#include "core/walk.h"
#include "support/fuzz.h"
#include "write/forms.h"
#include "write/json.h"
#include "write/spelling.h"

#include <stdlib.h>

static void use(const struct reader *reader, struct value value, uint8_t choice)
{
    char out[JSON_PARTS_ROOM];
    struct problem problem = {0};
    for (const struct form *form = forms; form->name; form++) {
        const struct style style = {.form = form,
                                    .context = reader->context,
                                    .spelling = reader->spelling,
                                    .now = &reader->now,
                                    .has_precision = choice & 1,
                                    .precision = choice & 2 ? UNIT_MONTH : UNIT_HOUR};
        struct value copy = value;
        const char *end = write_value(out, &copy, &style, &problem);
        CHECK(!end || (size_t)(end - out) < style_room(&style), "%s", form->name);
    }
    struct reader plain = *reader;
    plain.spelling = NULL;
    struct series series;
    struct point point;
    if (value.type == VALUE_REPEAT && value_has_start(&value) &&
        series_of(&value, &value.start, reader->context, &series, &problem) &&
        series_at(&series, index_of_count(choice), reader->context, &point, &problem)) {
        CHECK(series_period(&series) >= 0, "period");
        check_reads_back(&plain, (struct value){.start = point});
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    struct context context = usual_context;
    struct reader reader = usual_reader;
    context.input_zone = data[0] & 1 ? zone_named("America/Sao_Paulo") : NULL;
    struct spelling spelling = {0};
    reader.context = &context;
    reader.spelling = &spelling;
    reader.imitates_date = data[0] == 'P';
    reader.keeps_truncated = data[0] & 2;
    /* A zone may give an offset that the strict profile has no way to write. */
    reader.profile = data[0] & 4 && !context.input_zone ? PROFILE_ISO8601 : PROFILE_NONE;
    reader.year_digits = data[0] & 8 ? 4 + (data[0] >> 4) % 6 : 0;

    char *text = padded_copy(data + 1, size - 1);
    struct value value;
    struct problem problem = {0};
    if (read_value(&reader, (struct text){text, size - 1}, &value, &problem)) {
        char out[JSON_PARTS_ROOM];
        const struct json_result result = {text_of(""), text_of(""), &value, NULL, 0};
        put_json_members(out, &result, &context);
        if (!value_is_truncated(&value))
            use(&reader, value, data[0] >> 4);
        reader.spelling = NULL;
        check_reads_back(&reader, value);
    } else {
        CHECK(problem.text[0] != '\0' && problem.column <= size, "%s", problem.text);
    }
    CHECK(profiles_of(&reader, (struct text){text, size - 1}) < 1U << PROFILE_NONE, "profiles");
    free(text);
    return 0;
}
