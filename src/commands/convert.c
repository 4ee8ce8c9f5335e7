#include "commands/commands.h"
#include "core/add.h"
#include "core/difference.h"

enum { OPTION_LARGEST = OPTION_OWN };

static const struct option_row options[] = {
    CHOICE("largest", 0, "UNIT", OPTION_LARGEST, largest_units,
           "carry a duration up to year, month, day, hour, minute or second"),
    END_OF_OPTIONS,
};

static enum outcome carry(const struct job *job, struct value *value, struct problem *problem)
{
    const enum unit *largest = job->stage.state;
    struct step step;
    if (value->type == VALUE_DURATION && !job->reader.base)
        return outcome_of(duration_carry(&value->duration, *largest, problem));
    if (value->type == VALUE_DURATION) {
        value->start = value->end = job->base;
        if (!duration_to_step(&value->duration, &step, problem) ||
            !point_add(&value->end, &step, &job->context, problem))
            return OUTCOME_FAILED;
    } else if (value->type != VALUE_INTERVAL) {
        return outcome_of(value_refuse(value, "--largest is for durations and intervals", problem));
    } else if (!interval_fill(value, &job->context, problem)) {
        return OUTCOME_FAILED;
    }
    value->type = VALUE_DURATION;
    value->shape = SHAPE_START_END;
    return outcome_of(point_difference(value->start, value->end, *largest, false, &job->context,
                                       &value->duration, problem));
}

/* The shared options do all the other work. */
static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    /* Unlike the other commands, this takes a +FORMAT among the names of files too. */
    if (!job->layout->keeps_bytes && !take_format_operand(job, arguments, problem))
        return false;
    job->stage.apply = last_use(arguments, OPTION_LARGEST) ? carry : NULL;
    return read_largest(arguments, OPTION_LARGEST, job->stage.state, problem);
}

const struct command convert_command = {
    .name = "convert",
    .operands = "[VALUE...]",
    .summary = "change zone, form or unit (the default command)",
    .examples = "$ isodate convert -Z Europe/Madrid -z Asia/Tokyo 2030-01-15T09:00\n"
                "2030-01-15T17:00:00+09:00\n"
                "$ isodate convert -t epoch 2024-01-31T10:00Z\n"
                "1706695200\n"
                "$ isodate convert -i epoch-ms 1706695200250\n"
                "2024-01-31T10:00:00.250Z\n"
                "$ isodate convert -i seconds -t clock 100000\n"
                "27:46:40\n"
                "$ echo '[31/Jan/2024:20:00:00 +0000] GET' | isodate convert -L -t same -z +09\n"
                "[01/Feb/2024:05:00:00 +0900] GET\n"
                "$ printf 'id,when\\n7,2024-01-31T10:00+01:00\\n' | isodate convert -u -k when\n"
                "id,when\n"
                "7,2024-01-31T09:00:00Z\n",
    .brief = "Other forms for -t: rfc3339, rfc2822, week, excel, relative, minutes, start-end.\n",
    .details = "Moves each value into --zone and writes it as --to says. A date is not moved.\n"
               "A value without an offset is in --from-zone, or else in the system zone.\n",
    .options = options,
    .state_size = sizeof(enum unit),
    .prepare = prepare,
};
