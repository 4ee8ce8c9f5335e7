#include "commands/commands.h"

/* The shared options do all the work. */
static bool prepare(struct job *job, struct problem *problem)
{
    (void)job;
    (void)problem;
    return true;
}

const struct command convert_command = {
    .name = "convert",
    .operands = "[VALUE...]",
    .summary = "change zone, form or unit",
    .examples = "$ isodate convert -Z Europe/Madrid -z Asia/Tokyo 2030-01-15T09:00\n"
                "2030-01-15T17:00:00+09:00\n"
                "$ isodate convert -t epoch 2024-01-31T10:00Z\n"
                "1706695200\n"
                "$ isodate convert -i epoch-ms 1706695200250\n"
                "2024-01-31T10:00:00.250Z\n"
                "$ isodate convert -t minutes PT1H30M\n"
                "90\n"
                "$ printf 'id,when\\n7,2024-01-31T10:00+01:00\\n' | isodate convert -u -k when\n"
                "id,when\n"
                "7,2024-01-31T09:00:00Z\n",
    .details = "Moves each value into --zone and writes it as --to says. A date is not moved.\n"
               "A value without an offset is in --from-zone, or else in the system zone.\n",
    .prepare = prepare,
};
