#include "cli/suggest.h"

#include "base/hint.h"

#include <string.h>

/* The options of other tools, each with the option that a command must have for the advice to hold.
 */
static const struct {
    const char *names, *needs, *advice;
} equivalents[] = {
    {" r reference mtime newer ", "input-format", "for the times of files use -i mtime"},
    {" is day weekday ", "on", "to select days use --on, and for a period --in"},
    {" start begin ", "from", "a lower bound is --from"},
    {" end stop ", "until", "an upper bound is --until"},
    {" max limit ", "count", "the most to print is --count"},
    {" tz timezone time-zone ", "zone", "-z moves values into a zone, and -Z says where they are"},
    {" template print-format output-format ", "format", "a format for the output is --format"},
    {" parse-format ", "input-format", "a format for the input is --input-format"},
    {" column col ", "field", "a column is --field"},
    {" offset ", "zone", "to move a value use 'isodate add-duration'"},
};

static bool has_option(const struct command *command, struct text name)
{
    struct option_group groups[GROUP_LIMIT + 1];
    command_groups(command, groups);
    return option_named(groups, name) != NULL;
}

/* A short word is near to many others by chance, so a slip counts only in a longer one. */
static void suggest_spelling(struct text name, const struct command *command,
                             struct problem *problem)
{
    struct option_group groups[GROUP_LIMIT + 1];
    struct hint hint = hint_for(name);
    hint.distance = name.length < 4 ? 0 : name.length < 7 ? 2 : 3;
    command_groups(command, groups);
    for (const struct option_group *group = groups; group->options; group++)
        for (const struct option_row *option = group->options; option->name; option++)
            if (to_lower(*name.bytes) == *option->name)
                hint_offer(&hint, option->name);
    if (hint.nearest[0] != '\0')
        problem_add(problem, "; did you mean --%s?", hint.nearest);
}

void suggest_for_option(const char *word, const struct command *command,
                        const struct command *const *all_commands, struct problem *problem)
{
    const char *start = word + strspn(word, "-");
    const struct text name = {start, strcspn(start, "=")};
    for (size_t i = 0; i < COUNT_OF(equivalents); i++) {
        if (text_is_listed(name, equivalents[i].names) &&
            has_option(command, text_of(equivalents[i].needs))) {
            problem_add(problem, "; %s", equivalents[i].advice);
            return;
        }
    }
    for (const struct command *const *other = all_commands; *other; other++) {
        if (*other != command && text_is(name, (*other)->name)) {
            problem_add(problem, "; that is a command: isodate %s %s", (*other)->name,
                        (*other)->operands);
            return;
        }
    }
    size_t owners = 0;
    for (; *all_commands; all_commands++)
        if (has_option(*all_commands, name))
            problem_add(problem, "%s %s", owners++ ? "," : "; it goes with", (*all_commands)->name);
    if (owners == 0)
        suggest_spelling(name, command, problem);
}
