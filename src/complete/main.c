/*
 * Copies a completion script, and writes its table anew from the commands and their options.
 * The table is all that stands between the line that opens _isodate_table and its closing quote.
 *
 *   COMMANDS|LETTER|NAME|WORDS|HELP   an option. The stand-in for date(1) is the command "-".
 *   |:|NAME|WORDS|HELP                a command, and the words for its operands
 *
 * WORDS is empty for a flag, a list to offer, or one of @zone, @file, @locale and @any.
 */
#include "commands/commands.h"
#include "write/forms.h"

#include <stdio.h>
#include <string.h>

#define POINTS "now today yesterday tomorrow"
#define DAYS "mon tue wed thu fri sat sun"

/* By how the help shows an argument, or the operands. */
static const char *words_for(const char *argument)
{
    static const char *const words[][2] = {
        {"ZONE", "@zone"},
        {"FILE", "@file"},
        {"LOCALE", "@locale"},
        {"POINT", POINTS},
        {"P", POINTS},
        {"X", POINTS},
        {"VALUE", POINTS},
        {"DAY", DAYS " last business"},
        {"DAYS", DAYS " last business weekend"},
        {"N|all", "all"},
        {"UNIT [VALUE...]", "year quarter month week day hour minute second " POINTS},
        {"[TEXT...]", "@zone"},
        {"RULE... [NAME...]", "@file"}};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (strcmp(argument, words[i][0]) == 0)
            return words[i][1];
    return strstr(argument, "...") ? POINTS : "@any";
}

static void print_words(const struct option_row *option)
{
    const bool is_form = option->id == OPTION_TO || option->id == OPTION_FORMAT;
    for (size_t i = 0;; i++) {
        const char *word = option->choices                     ? option->choices[i]
                           : is_form                           ? forms[i].name
                           : option->id == OPTION_INPUT_FORMAT ? input_format_name(i)
                           : option->argument && i == 0        ? words_for(option->argument)
                                                               : NULL;
        if (!word)
            return;
        printf("%s%s", i > 0 ? " " : "", word);
    }
}

/* Up to the first mark that a shell would take amiss, which also keeps it short. */
static void print_help(const char *help)
{
    putchar('|');
    for (; *help && !is_one_of(*help, ":;[|") && strncmp(help, " (", 2) != 0; help++)
        if (*help == '\'')
            (void)fputs("'\\''", stdout); /* the table stands in quotes, in each of the shells */
        else
            putchar(*help);
    putchar('\n');
}

static const struct command *command_at(size_t index)
{
    return index == 0 ? &date_command : all_commands[index - 1];
}

static bool has_group(const struct command *command, const struct option_row *options)
{
    struct option_group groups[GROUP_LIMIT + 1];
    command_groups(command, groups);
    for (const struct option_group *group = groups; group->options; group++)
        if (group->options == options)
            return true;
    return false;
}

/* A group that commands share is printed once, for the first of them. */
static void print_group(size_t first, const struct option_row *options)
{
    for (size_t i = 0; i < first; i++)
        if (has_group(command_at(i), options))
            return;
    for (const struct option_row *option = options; option->name; option++) {
        if (!option->help)
            continue;
        for (size_t i = first; command_at(i); i++)
            if (has_group(command_at(i), options))
                printf("%s%s", i > first ? " " : "", i > 0 ? command_at(i)->name : "-");
        printf("|%.1s|%s|", &option->letter, option->name);
        print_words(option);
        print_help(option->help);
    }
}

static void print_table(void)
{
    for (size_t i = 1; command_at(i); i++) {
        printf("|:|%s|%s", command_at(i)->name, words_for(command_at(i)->operands));
        print_help(command_at(i)->summary);
    }
    for (size_t i = 0; command_at(i); i++) {
        struct option_group groups[GROUP_LIMIT + 1];
        command_groups(command_at(i), groups);
        for (const struct option_group *group = groups; group->options; group++)
            print_group(i, group->options);
    }
}

int main(void)
{
    char line[4096];
    bool in_table = false;
    while (fgets(line, sizeof line, stdin)) {
        in_table = in_table && strcmp(line, "'\n") != 0;
        if (in_table)
            continue;
        fputs(line, stdout);
        in_table = strstr(line, "_isodate_table") && strstr(line, "'\n");
        if (in_table)
            print_table();
    }
    return fflush(stdout) != 0;
}
