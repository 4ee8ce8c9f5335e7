#include "read/input_format.h"

#include "core/hint.h"
#include "read/count.h"
#include "read/fields.h"

#include <string.h>

const struct input_format input_auto = {.type = INPUT_AUTO};

static bool refuse_name(struct text name, struct problem *problem)
{
    struct hint hint = hint_for(name);
    problem_set(problem, PROBLEM_SYNTAX, "expected a pattern such as %%d/%%m/%%Y, or one of");
    for (const struct count_scale *scale = count_scales; scale->name; scale++) {
        problem_add(problem, " %s,", scale->name);
        hint_offer(&hint, scale->name);
    }
    problem_add(problem, " syslog, auto");
    hint_offer(&hint, "syslog");
    hint_offer(&hint, "auto");
    hint_explain(&hint, problem);
    return false;
}

bool input_format_compile(struct input_format *format, const char *argument,
                          struct problem *problem)
{
    const struct text name = text_of(argument);
    *format = (struct input_format){.type = text_is(name, "syslog") ? INPUT_SYSLOG : INPUT_AUTO};
    if (format->type == INPUT_SYSLOG || text_is(name, "auto"))
        return true;
    for (const struct count_scale *scale = count_scales; scale->name; scale++) {
        if (text_is(name, scale->name)) {
            *format = (struct input_format){.type = INPUT_COUNT, .scale = scale};
            return true;
        }
    }
    format->type = INPUT_PATTERN;
    if (!pattern_compile(&format->pattern, argument, problem))
        return strchr(argument, '%') ? false : refuse_name(name, problem);
    return pattern_check_readable(&format->pattern, problem);
}

void input_format_free(struct input_format *format)
{
    pattern_free(&format->pattern);
}
