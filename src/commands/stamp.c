#include "commands/commands.h"
#include "run/loop.h"
#include "write/forms.h"
#include "write/value.h"
#include "zone/find.h"

#include <string.h>
#include <time.h>

enum { OPTION_ELAPSED = OPTION_OWN, OPTION_DELTA };

static const struct option_row options[] = {
    FLAG("elapsed", 0, OPTION_ELAPSED, "give the time since the start"),
    FLAG("delta", 0, OPTION_DELTA, "give the time since the line before"),
    END_OF_OPTIONS,
};

struct stamper {
    const struct option_use *measure; /* NULL for the time of day */
    uint8_t digits;
};

/* A clock that nobody sets, so that a length is never negative. */
static struct decimal steady_time(const struct job *job)
{
    struct timespec now;
    return job->clock_is_pinned || clock_gettime(CLOCK_MONOTONIC, &now) != 0
               ? decimal_of(0)
               : (struct decimal){now.tv_sec, (int32_t)now.tv_nsec};
}

/* Lines that came in one read have one time of arrival. */
static bool find_stamp(const struct job *job, struct decimal since, struct decimal arrival,
                       struct value *value, struct problem *problem)
{
    const struct stamper *stamper = job->stage.state;
    struct decimal seconds = stamper->measure ? decimal_subtract(arrival, since) : job->state->now;
    seconds.billionths = cut_to_digits(seconds.billionths, stamper->digits);
    if (!stamper->measure)
        return point_of_instant(job->context.calendar, seconds, stamper->digits, &value->start,
                                problem) &&
               point_move(&value->start, job->to_zone, &job->context, problem);
    *value = (struct value){
        .type = VALUE_DURATION, .shape = SHAPE_DURATION, .duration.digits = stamper->digits};
    duration_set_time(&value->duration, seconds, UNIT_HOUR);
    return true;
}

static void stamp_lines(struct run *run)
{
    const struct job *job = run->job;
    const struct stamper *stamper = job->stage.state;
    struct decimal since = steady_time(job);
    struct decimal arrival = since;
    struct source source;
    (void)source_open(&source, job, NULL, &run->problem);
    source.records =
        (struct records){.input = {.file = source.records.input.file, .encoding = ENCODING_BYTES},
                         .only_ending = "\n"};
    source.is_raw = true;
    int64_t offset = 0;
    for (struct record record; next_record(run, &source, &record);
         offset = source.records.input.offset) {
        struct slot slot = {.text = record.text, .value.type = VALUE_POINT};
        arrival = offset == source.records.input.offset ? arrival : steady_time(job);
        emit_start(run);
        if (!find_stamp(job, since, arrival, &slot.value, &run->problem) ||
            !emit_result(run, NULL, &slot)) {
            emit_cancel(run);
            run_abort(run, NULL);
            break;
        }
        output_add(run->to, text_of(" "));
        output_add(run->to, record.text);
        emit_end(run, &record, &slot);
        since = stamper->measure && stamper->measure->option->id == OPTION_DELTA ? arrival : since;
    }
    source_close(&source);
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct stamper *stamper = job->stage.state;
    if (arguments->operand_count == 1 && strchr(arguments->operands[0], '%') &&
        !job_set_format(job, take_operand(arguments, 0), problem))
        return false;
    if (arguments->operand_count > 0)
        return FAIL(problem, PROBLEM_SYNTAX,
                    "stamp copies its standard input, as in: make | isodate stamp");
    if (!require_real_calendar(job->context.calendar, "the present time", "", problem))
        return false;
    if (job->style.spelling)
        return FAIL(problem, PROBLEM_SYNTAX,
                    "--to=%s needs a value that was read; give a pattern with -f",
                    job->style.form->name);
    if (!only_one_among(arguments, OPTION_ELAPSED, OPTION_DELTA, &stamper->measure, problem))
        return false;
    stamper->digits = style_digits(&job->style) > 0 ? style_digits(&job->style) : 3;
    if (stamper->measure && !job->style.form)
        job_set_form(job, form_named(text_of("clock")));
    job->layout = &scan_layout; /* which keeps each line's own end */
    job->stage.feed = stamp_lines;
    job->to_zone = job->to_zone       ? job->to_zone
                   : stamper->measure ? &zone_utc
                                      : zone_of_system(problem);
    return job->to_zone != NULL;
}

const struct command stamp_command = {
    .name = "stamp",
    .operands = "[FORMAT]",
    .summary = "put the time of its arrival before each line, as ts does",
    .examples = "$ echo hello | isodate stamp -z Asia/Tokyo\n"
                "2026-03-15T21:00:00.000+09:00 hello\n"
                "$ echo hello | isodate stamp --elapsed\n"
                "00:00:00.000 hello\n",
    .brief = "Copies its input, with the time in the system zone and a space before each line.\n",
    .details = "Copies its input, with the time of each line's arrival and a space before it.\n"
               "That is in the system zone and to the millisecond, unless options say otherwise.\n",
    .takes_no_values = true,
    .options = options,
    .state_size = sizeof(struct stamper),
    .prepare = prepare,
};
