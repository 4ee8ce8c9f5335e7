/* Chooses the command. */
#include "base/hint.h"
#include "cli/help.h"
#include "cli/implied.h"
#include "commands/commands.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* NULL if there is none. */
static const struct command *find_command(const char *name)
{
    for (size_t i = 0; all_commands[i]; i++)
        if (strcmp(name, all_commands[i]->name) == 0 ||
            (all_commands[i]->alias && strcmp(name, all_commands[i]->alias) == 0))
            return all_commands[i];
    return NULL;
}

static enum status refuse_command(const char *name)
{
    static const char *const others[] = {"help", "--help", "--version"};
    struct hint hint = hint_for(text_of(name));
    for (size_t i = 0; all_commands[i]; i++)
        hint_offer(&hint, all_commands[i]->name);
    for (size_t i = 0; i < COUNT_OF(others); i++)
        hint_offer(&hint, others[i]);

    struct problem problem = {0};
    problem_set(&problem, PROBLEM_SYNTAX, "unknown command '%.80s'", name);
    if (find_command(name))
        problem_set(&problem, PROBLEM_SYNTAX, "a command comes first; move '%s' before the options",
                    name);
    else if (strlen(name) <= 2 || !hint_explain(&hint, &problem))
        problem_add(&problem, ", and no value either; 'isodate --help' lists the commands");
    report("%s", problem.text);
    return STATUS_TROUBLE;
}

static enum status run_without_command(size_t count, const char *const *words)
{
    struct implied implied;
    enum status status = STATUS_TROUBLE;
    if (!imply_command(&implied, &date_command, &convert_command, count, words))
        report("out of memory");
    else if (implied.stray_word)
        status = refuse_command(implied.stray_word);
    else
        status = command_main(implied.command, all_commands, count + 1, implied.words);
    free(implied.words);
    return status;
}

static bool is_either(const char *word, const char *letter, const char *name)
{
    return strcmp(word, letter) == 0 || strcmp(word, name) == 0;
}

static enum status dispatch(size_t count, const char *const *words)
{
    if (count == 0) {
        report("a command is needed, or a value; usage: isodate COMMAND [OPTION...] [VALUE...], or "
               "'isodate now' (see 'isodate --help')");
        return STATUS_TROUBLE;
    }
    if (is_either(words[0], "-V", "--version"))
        return print_version();
    const bool wants_help = strcmp(words[0], "help") == 0 || is_either(words[0], "-h", "--help");
    if (wants_help &&
        (count == 1 || strcmp(words[1], "help") == 0 || is_either(words[1], "-h", "--help")))
        return print_overview(all_commands);

    const struct command *command = find_command(words[wants_help]);
    if (wants_help)
        return command ? print_command_help(command) : refuse_command(words[1]);
    return command ? command_main(command, all_commands, count, words)
                   : run_without_command(count, words);
}

/*
 * A file that is opened later must not get the number of a closed standard stream. Each stand-in is
 * open the wrong way, so that using it still fails.
 */
static bool reserve_standard_streams(void)
{
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        if (fcntl(stream, F_GETFD) < 0 &&
            open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY) < 0 &&
            open("/", O_RDONLY) < 0)
            return false;
    return true;
}

int main(int argc, char **argv)
{
    if (!reserve_standard_streams())
        return STATUS_TROUBLE;
    return (int)dispatch(argc > 0 ? (size_t)argc - 1 : 0, (const char *const *)argv + 1);
}
