#include "find/formats.h"

#include "base/hint.h"
#include "find/name/mtime.h"
#include "find/name/own_format.h"
#include "find/name/usual.h"
#include "read/axis.h"
#include "read/count/count.h"
#include "read/count/epoch.h"
#include "read/pattern/fields.h"
#include "read/pattern/length.h"
#include "read/pattern/match.h"
#include "read/reader.h"
#include "read/schedule/formats.h"
#include "read/text/timestamp.h"
#include "read/words/duration.h"
#include "write/length_pattern.h"

#include <string.h>

static bool read_pattern(struct parser *parser, const struct input_format *format,
                         struct value *value)
{
    return read_by_pattern(parser, &format->pattern, &value->start);
}

static bool read_number(struct parser *parser, const struct input_format *format,
                        struct value *value)
{
    const size_t digits = digits_at(&parser->cursor, 0);
    const bool ok = read_count(parser, format->scale, &value->start);
    if (format->scale != &count_scales[0] || digits < 11)
        return ok;
    const char *finer = count_scales[digits < 15 ? 1 : digits < 18 ? 2 : 3].name;
    if (ok && point_ymd(&value->start).year > 5000)
        note(parser->reader->context->notes,
             "-i epoch counts seconds, and gives the year %d here; for a finer unit use -i %s",
             point_ymd(&value->start).year, finer);
    if (!ok && parser->problem->kind == PROBLEM_RANGE && digits < 20)
        problem_add(parser->problem, "; for a finer unit use -i %s", finer);
    return ok;
}

static bool read_on_axis(struct parser *parser, const struct input_format *format,
                         struct value *value)
{
    return format->axis.text ? read_axis_count(parser, &format->axis, &value->start)
                             : FAIL_SYNTAX(parser, "the origin is not known yet");
}

/* Beside these, each of count_scales is a format. */
static const struct input_format *const named_formats[] = {
    &input_any_epoch,
    &input_syslog,
    &(const struct input_format){"name", .read = read_file_name, .subject = READS_PATHS},
    &(const struct input_format){"mtime", .read = read_file_time, .subject = READS_PATHS,
                                 .needs_real_calendar = true},
    &(const struct input_format){"seconds", .read = read_seconds, .subject = READS_DURATIONS},
    &(const struct input_format){"clock", .read = read_clock_length, .subject = READS_DURATIONS},
    &input_cron,
    &input_systemd,
    &input_rrule,
    &input_auto,
};

const char *input_format_name(size_t index)
{
    for (const struct count_scale *scale = count_scales; scale->name; scale++)
        if (index-- == 0)
            return scale->name;
    return index < COUNT_OF(named_formats) ? named_formats[index]->name : NULL;
}

static bool refuse_name(struct text name, struct problem *problem)
{
    struct hint hint = hint_for(name);
    problem_set(problem, PROBLEM_SYNTAX,
                "expected a pattern such as %%d/%%m/%%Y, UNIT since POINT, or one of");
    for (size_t i = 0; input_format_name(i); i++) {
        problem_add(problem, "%s %s", i > 0 ? "," : "", input_format_name(i));
        hint_offer(&hint, input_format_name(i));
    }
    hint_explain(&hint, problem);
    return false;
}

/* Leaves a pattern unchecked, and as one for points. */
static bool compile(struct input_format *format, const char *argument, const struct names *names,
                    struct problem *problem)
{
    const struct text name = text_of(argument);
    for (size_t i = 0; i < COUNT_OF(named_formats); i++) {
        if (text_is(name, named_formats[i]->name)) {
            *format = *named_formats[i];
            return true;
        }
    }
    for (const struct count_scale *scale = count_scales; scale->name; scale++) {
        if (text_is(name, scale->name)) {
            *format = (struct input_format){scale->name, read_number, READS_NUMBERS, .scale = scale,
                                            .needs_real_calendar = scale->origin != 0};
            return true;
        }
    }
    if (is_meant_as_axis(argument)) {
        *format = (struct input_format){argument, read_on_axis, .subject = READS_NUMBERS};
        return true;
    }
    *format = (struct input_format){.read = read_pattern, .subject = READS_POINTS};
    return pattern_compile(&format->pattern, argument, names, problem) ||
           (!strchr(argument, '%') && problem->kind == PROBLEM_SYNTAX &&
            refuse_name(name, problem));
}

bool input_format_compile(struct input_format *format, const char *argument,
                          const struct names *names, struct problem *problem)
{
    return compile(format, argument, names, problem) &&
           (format->name || pattern_check_readable(&format->pattern, problem));
}

bool duration_format_compile(struct input_format *format, const char *argument,
                             const struct names *names, struct problem *problem)
{
    if (!compile(format, argument, names, problem))
        return false;
    if (format->name)
        return true;
    if (!pattern_suits_lengths(&format->pattern))
        return pattern_check_readable(&format->pattern, problem);
    format->name = argument;
    format->read = read_length_by_pattern;
    format->subject = READS_DURATIONS;
    return true;
}

bool name_format_compile(struct input_format *format, const char *argument,
                         const struct names *names, struct problem *problem)
{
    const bool is_compiled = input_format_compile(format, argument, names, problem);
    const bool is_epoch = format->scale && format->scale < count_scales + EPOCH_SCALE_COUNT;
    if (!is_compiled && (strchr(argument, '%') || strstr(argument, "YY") || strstr(argument, "yy")))
        return false;
    if (!is_compiled || (format->name && !is_epoch))
        return FAIL(problem, PROBLEM_SYNTAX,
                    "expected a pattern such as %%d-%%m-%%Y, a template such as DD-MM-YYYY, or one "
                    "of epoch, epoch-ms, epoch-us, epoch-ns, epoch-auto");
    if (!is_epoch && !pattern_shows_year(&format->pattern))
        return FAIL(problem, PROBLEM_SYNTAX,
                    "it needs a year, or old files could pass for new ones; for names without one "
                    "use -i mtime");
    format->read = read_name_by_format;
    format->subject = READS_PATHS;
    format->is_name_format = true;
    return true;
}

void input_format_free(struct input_format *format)
{
    pattern_free(&format->pattern);
}
