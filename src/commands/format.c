#include "commands/commands.h"

#include <string.h>

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    if (job->style.form && !last_use(arguments, OPTION_TO))
        return true;
    if (arguments->operand_count == 0)
        return FAIL(problem, PROBLEM_SYNTAX,
                    "format needs a FORMAT, such as YYYYMMDD or %%d/%%m/%%Y");
    const char *format = take_operand(arguments, 0);
    if (job_set_format(job, format, problem))
        return true;
    for (size_t i = 0; i < arguments->operand_count; i++)
        if (strchr(arguments->operands[i], '%'))
            return FAIL(problem, PROBLEM_SYNTAX,
                        "the FORMAT comes first, as in: isodate format '%.80s' '%.80s'",
                        arguments->operands[i], format);
    return false;
}

const struct command format_command = {
    .name = "format",
    .operands = "FORMAT [VALUE...]",
    .summary = "write by pattern, template or form name",
    .examples = "$ isodate format '%A %-d %B %Y' 2024-01-31\n"
                "Wednesday 31 January 2024\n"
                "$ isodate format YYYYMMDD-hhmm 2024-01-31T08:30\n"
                "20240131-0830\n"
                "$ isodate format http 2024-01-31T10:00+01:00\n"
                "Wed, 31 Jan 2024 09:00:00 GMT\n",
    .brief = "  %Y year  %m month  %d day  %b Jan  %B January  %a Mon  %A Monday  %j 001-366\n"
             "  %H hour  %M minute  %S second  %3N ms  %z +0100  %Z CET  %s epoch  %V week\n"
             "  %F date  %T time  %I %p 12 hours; or YYYY-MM-DD hh:mm:ss, which cron leaves be\n",
    .details = "FORMAT is one of three things.\n"
               "  A pattern, with the directives of GNU date:\n"
               "    %Y year   %m month   %d day    %b Jan   %B January   %a Mon   %A Monday\n"
               "    %H hour   %M minute  %S second %N nanoseconds   %z +0100   %Z CET\n"
               "    %F date   %T time    %s epoch  %G-W%V week      %j day of the year\n"
               "  A template, which needs no escaping in a crontab:\n"
               "    YYYY YY MM DD DDD Www D T hh mm ss .sss +hh:mm +hhmm Z, and punctuation\n"
               "  The name of a form, as for --to.\n",
    .prepare = prepare,
};
