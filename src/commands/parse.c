#include "commands/commands.h"

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    (void)arguments;
    (void)problem;
    const struct style *style = &job->style;
    /* Anything but normalized text needs the missing parts. */
    job->reader.keeps_truncated = !job->reader.base && !job->to_zone && !job->result_zone &&
                                  !style->form && !style->has_precision;
    job->tells_profiles = true;
    return true;
}

const struct command parse_command = {
    .name = "parse",
    .operands = "[VALUE...]",
    .summary = "validate and normalize",
    .examples = "$ isodate parse 2015-W53-4 20151231T0631+01 '5 Jan 2024'\n"
                "2015-12-31\n"
                "2015-12-31T06:31:00+01:00\n"
                "2024-01-05\n"
                "$ isodate parse -i %d/%m/%Y 01/02/2024\n"
                "2024-02-01\n"
                "$ isodate parse -q --profile=rfc3339 2024-01-31T10:00Z || echo invalid\n"
                "invalid\n",
    .brief = "Checks each value and prints it in ISO 8601. -j prints its parts as JSON, and\n"
             "-q only sets the status. --profile=rfc3339 or --strict takes nothing else.\n",
    .details = "Checks each value and prints it in the extended calendar form of ISO 8601.\n"
               "A truncated value such as --12-25 stays truncated unless --base is given.\n",
    .prepare = prepare,
};
