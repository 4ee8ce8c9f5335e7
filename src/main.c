/* The command table and dispatch. */
#include "cli/help.h"
#include "commands/commands.h"
#include "core/hint.h"

#include <string.h>

static const struct command *const commands[] = {
    &parse_command,         &format_command,
    &convert_command,       &add_duration_command,
    &expand_repeat_command, &weekday_command,
    &diff_command,          &round_command,
    &filter_command,        NULL,
};

/* Reports a name that is no command, and returns NULL. */
static const struct command *find_command(const char *name)
{
    for (size_t i = 0; commands[i]; i++)
        if (strcmp(name, commands[i]->name) == 0)
            return commands[i];

    struct hint hint = hint_for(text_of(name));
    for (size_t i = 0; commands[i]; i++)
        hint_offer(&hint, commands[i]->name);
    static const char *const others[] = {"help", "--help", "--version"};
    for (size_t i = 0; i < COUNT_OF(others); i++)
        hint_offer(&hint, others[i]);

    struct problem problem = {0};
    problem_set(&problem, PROBLEM_SYNTAX, "unknown command '%.80s'", name);
    if (strlen(name) <= 2 || !hint_explain(&hint, &problem))
        problem_add(&problem,
                    "; a command comes first, as in 'isodate parse now' (see 'isodate --help')");
    report("%s", problem.text);
    return NULL;
}

static bool is_either(const char *word, const char *letter, const char *name)
{
    return strcmp(word, letter) == 0 || strcmp(word, name) == 0;
}

static enum status dispatch(size_t count, const char *const *words)
{
    if (count == 0) {
        report("a command is needed; usage: isodate COMMAND [OPTION...] [VALUE...] (see 'isodate "
               "--help')");
        return STATUS_TROUBLE;
    }
    if (is_either(words[0], "-V", "--version"))
        return print_version();
    const bool wants_help = strcmp(words[0], "help") == 0 || is_either(words[0], "-h", "--help");
    if (wants_help &&
        (count == 1 || strcmp(words[1], "help") == 0 || is_either(words[1], "-h", "--help")))
        return print_overview(commands);

    const struct command *command = find_command(words[wants_help]);
    if (!command)
        return STATUS_TROUBLE;
    return wants_help ? print_command_help(command) : command_main(command, count, words);
}

int main(int argc, char **argv)
{
    return (int)dispatch(argc > 0 ? (size_t)argc - 1 : 0, (const char *const *)argv + 1);
}
