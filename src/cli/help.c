#include "cli/help.h"

#include "version.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { HELP_COLUMN = 26, LINE_WIDTH = 79 };

static enum status finish(void)
{
    return fflush(stdout) == 0 && !ferror(stdout) ? STATUS_OK : report_write_error(errno);
}

static void print_examples(const char *examples)
{
    printf("Examples:\n");
    for (const char *line = examples; *line; line += strcspn(line, "\n") + 1)
        printf("  %.*s\n", (int)strcspn(line, "\n"), line);
}

static void print_option(const struct poptOption *option)
{
    int column = option->shortName ? printf("  -%c, ", option->shortName) : printf("      ");
    column += printf("--%s%s%s", option->longName, option->argDescrip ? "=" : "",
                     option->argDescrip ? option->argDescrip : "");
    for (const char *word = option->descrip; *word; word += strspn(word, " ")) {
        const int length = (int)strcspn(word, " ");
        if (column + 1 + length > LINE_WIDTH) {
            printf("\n");
            column = 0;
        }
        column +=
            printf("%*s%.*s", column < HELP_COLUMN ? HELP_COLUMN - column : 1, "", length, word);
        word += length;
    }
    printf("\n");
}

enum status print_overview(const struct command *const *commands)
{
    print_examples("$ isodate convert -z Asia/Tokyo 2024-01-31T10:00+01:00\n"
                   "2024-01-31T18:00:00+09:00\n"
                   "$ isodate add-duration P1M 2024-01-31\n"
                   "2024-02-29\n"
                   "$ isodate diff -t days 2024-01-01 2024-12-25\n"
                   "359\n"
                   "$ echo '[31/Jan/2024:10:00:00 +0100] GET /' | isodate convert --scan --utc\n"
                   "[2024-01-31T09:00:00Z] GET /\n");
    printf("\nUsage: isodate COMMAND [OPTION...] [VALUE...]\n\nCommands:\n");
    for (; *commands; commands++)
        printf("  %-15s%s\n", (*commands)->name, (*commands)->summary);
    printf("\n"
           "A value is a date, time, duration (P1DT2H), interval (START/END) or repeat\n"
           "(R3/START/P1M) of ISO 8601; now, today, yesterday, tomorrow or @SECONDS; or a\n"
           "date as mail, logs and people write it. With no VALUE, values come from\n"
           "standard input, one a line; for logs add --scan, for CSV --field.\n"
           "\n"
           "Exit status: 0 success, 1 an invalid value, 2 wrong usage or failed I/O.\n"
           "More: isodate COMMAND --help, isodate --version, man isodate,\n"
           "man isodate-syntax, man isodate-recipes.\n");
    return finish();
}

enum status print_command_help(const struct command *command)
{
    print_examples(command->examples);
    printf("\nUsage: isodate %s [OPTION...] %s\n\n%s", command->name, command->operands,
           command->details);
    struct option_group groups[GROUP_LIMIT + 1];
    command_groups(command, groups);
    for (const struct option_group *group = groups; group->options; group++) {
        printf("\n%s:\n", group->title);
        for (const struct poptOption *option = group->options; option->longName; option++)
            print_option(option);
    }
    return finish();
}

enum status print_version(void)
{
    printf("isodate " VERSION "\n");
    return finish();
}
