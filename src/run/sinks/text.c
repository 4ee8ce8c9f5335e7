/* Results as text, in their records or alone. */
#include "run/emit.h"

#include "write/put.h"

static void label(struct run *run, struct text name, char mark)
{
    output_add(run->to, name);
    output_add(run->to, (struct text){&mark, 1});
}

static void add_extra(struct output *output, const struct extra *extra)
{
    char digits[sizeof "\t-9223372036854775808"] = "\t";
    const char *separator = "\t";
    switch (extra->kind) {
    case EXTRA_COUNT:
        output_add(output, text_between(digits, put_integer(digits + 1, (int64_t)extra->count)));
        break;
    case EXTRA_WORDS:
        for (unsigned i = 0; extra->chosen_words >> i != 0; i++) {
            if (!(extra->chosen_words >> i & 1))
                continue;
            output_add(output, text_of(separator));
            output_add(output, text_of(extra->words[i]));
            separator = ",";
        }
        break;
    case EXTRA_REMARK:
        output_add(output, text_of(separator));
        output_add(output, extra->remark);
        break;
    }
}

/* On one line, though it may have had several. */
static void add_input(struct output *output, struct text input)
{
    char *out = output_reserve(output, input.length + 1);
    if (!out)
        return;
    *out++ = '\t';
    for (const char *at = input.bytes; at < text_end(input); at++)
        *out++ = (char)(is_one_of(*at, "\r\n") ? ' ' : *at);
    output->at = out;
}

static void close_line(struct run *run, const struct result *result)
{
    for (size_t i = 0; i < result->extra_count; i++)
        add_extra(run->to, &result->extras[i]);
    if (run->job->with_input && result->slot)
        add_input(run->to, text_trim(result->slot->text));
}

/* The message on standard error is all. */
static void refuse(struct run *run, const struct record *record, struct text value)
{
    (void)run;
    (void)record;
    (void)value;
}

const struct sink record_sink = {true, false, label, close_line, refuse};
const struct sink result_sink = {false, false, label, close_line, refuse};
