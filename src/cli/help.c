#include "cli/help.h"

#include "version.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

enum { HELP_COLUMN = 26, LINE_WIDTH = 79, SCREEN_LINES = 24 };

static enum status finish(void)
{
    return fflush(stdout) == 0 && !ferror(stdout) ? STATUS_OK : report_write_error(errno);
}

static size_t count_lines(const char *text)
{
    size_t count = 0;
    for (; *text; text++)
        count += *text == '\n';
    return count;
}

/* Prints as many whole examples as fit in so many lines, and returns how many lines that was. */
static size_t print_examples(const char *examples, size_t room)
{
    size_t printed = 1;
    printf("Examples:\n");
    for (const char *line = examples; *line; line += strcspn(line, "\n") + 1, printed++) {
        const char *next = *line == '$' ? strstr(line, "\n$") : NULL;
        if (*line == '$' && printed + count_lines(line) - (next ? count_lines(next + 1) : 0) > room)
            break;
        printf("  %.*s\n", (int)strcspn(line, "\n"), line);
    }
    return printed;
}

static void print_usage(const struct command *command)
{
    printf("Usage: isodate %s%s[OPTION...] %s\n", command->name, *command->name ? " " : "",
           command->operands);
}

/* Returns how many lines it takes, and prints them if asked. */
static size_t lay_out_option(const struct option_row *option, bool prints)
{
    char line[2 * LINE_WIDTH];
    size_t lines = 1;
    int column =
        snprintf(line, sizeof line, "  %c%c%c --%s%s%s", option->letter ? '-' : ' ',
                 option->letter ? option->letter : ' ', option->letter ? ',' : ' ', option->name,
                 option->argument ? "=" : "", option->argument ? option->argument : "");
    for (const char *word = option->help; *word; word += strspn(word, " ")) {
        const int length = (int)strcspn(word, " ");
        if (column + 1 + length > LINE_WIDTH) {
            if (prints)
                printf("%s\n", line);
            lines++;
            column = 0;
        }
        column += snprintf(line + column, sizeof line - (size_t)column, "%*s%.*s",
                           column < HELP_COLUMN ? HELP_COLUMN - column : 1, "", length, word);
        word += length;
    }
    if (prints)
        printf("%s\n", line);
    return lines;
}

static size_t lay_out_options(const struct option_row *options, bool prints)
{
    size_t lines = 0;
    for (; options && options->name; options++)
        lines += options->help ? lay_out_option(options, prints) : 0;
    return lines;
}

enum status print_overview(const struct command *const *commands)
{
    print_examples("$ isodate -d '3 days ago' +%F\n"
                   "2026-03-12\n",
                   SCREEN_LINES);
    printf("\nUsage: isodate COMMAND [OPTION...] [VALUE...]\n"
           "       isodate [-u] [-d VALUE | -r FILE] [+FORMAT | -I[PRECISION] | -R]\n"
           "Commands:\n");
    for (; *commands; commands++)
        printf("  %-15s%s\n", (*commands)->name, (*commands)->summary);
    printf("\n"
           "Logs: --log. CSV: --field. Backups: -i name. More: isodate COMMAND -h, or man.\n");
    return finish();
}

static bool is_most_used(const struct command *command, const struct option_row *option)
{
    for (const char *const *name = command->most_used; name && *name; name++)
        if (strcmp(*name, option->name) == 0)
            return true;
    return false;
}

static void print_all_options(const struct command *command)
{
    struct option_group groups[GROUP_LIMIT + 1];
    command_groups(command, groups);
    if (command->most_used)
        printf("\nMost used:\n");
    for (const char *const *name = command->most_used; name && *name; name++)
        lay_out_option(option_named(groups, text_of(*name)), true);
    for (const struct option_group *group = groups; group->options; group++) {
        printf("\n%s:\n", group->title);
        for (const struct option_row *option = group->options; option->name; option++)
            if (option->help && !is_most_used(command, option))
                lay_out_option(option, true);
    }
}

enum status print_command_help(const struct command *command)
{
    print_examples(command->examples, SIZE_MAX);
    printf("\n");
    print_usage(command);
    printf("\n%s", command->details);
    print_all_options(command);
    return finish();
}

enum status print_brief_help(const struct command *command)
{
    static const char for_values[] =
        "  -Z ZONE, -z ZONE, -u    the input's zone; move into a zone; into UTC\n"
        "  -i F, -t FORM, -f FMT   read as; write as epoch, same, human...; by a pattern\n"
        "  -L, -S, -k COLUMN       in logs; in any text; in a column of CSV or JSON Lines\n";
    static const char for_others[] =
        "  -t FORM, -f FMT         write as epoch, rfc2822...; by a pattern\n";
    const char *shared = command->takes_no_values ? for_others : for_values;
    const struct option_row *selection =
        command->groups[0] == &selection_group ? selection_group.options : NULL;
    const size_t rest = 3 + count_lines(command->brief) + lay_out_options(command->options, false) +
                        lay_out_options(selection, false) + count_lines(shared);
    print_examples(command->examples, rest < SCREEN_LINES ? SCREEN_LINES - rest : 0);
    printf("\n");
    print_usage(command);
    printf("%s", command->brief);
    lay_out_options(command->options, true);
    lay_out_options(selection, true);
    printf("%sAll options: isodate %s --help\n", shared, *command->name ? command->name : "-I");
    return finish();
}

enum status print_version(void)
{
    printf("isodate " VERSION "\n");
    return finish();
}
