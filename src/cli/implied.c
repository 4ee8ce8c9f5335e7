#include "cli/implied.h"

#include "base/cursor.h"
#include "cli/bsd.h"
#include "read/parts/parser.h"

#include <stdlib.h>
#include <string.h>

/*
 * Whether a word looks like a mistyped command, and not like a value that the reader could explain
 * better.
 */
static bool is_meant_as_command(const char *word)
{
    static const char *const values[] = {"now",  "today", "yesterday", "tomorrow", "next",
                                         "last", "this",  "noon",      "midnight", NULL};
    struct cursor name = cursor_over(text_of(word));
    int32_t number;
    return *word != '\0' && !is_one_of(*word, "-+@") && !strpbrk(word, "0123456789 /.") &&
           !text_is_among(text_of(word), values) &&
           !(take_weekday_name(&name, &number) && at_end(&name));
}

/* popt would take the next word for the argument that -I and its long names may go without. */
static const char *with_precision(const char *word)
{
    if (strcmp(word, "-I") == 0 || strcmp(word, "--iso-8601") == 0 || strcmp(word, "--iso") == 0)
        return "-Idate";
    return strcmp(word, "-uI") == 0 ? "-uIdate" : word;
}

static bool parses_for(const struct command *command, size_t count, const char *const *words,
                       struct arguments *arguments)
{
    struct option_group groups[GROUP_LIMIT + 1];
    struct problem problem = {0};
    command_groups(command, groups);
    return arguments_parse(arguments, groups, count, words, &problem);
}

bool imply_command(struct implied *implied, const struct command *date,
                   const struct command *convert, size_t count, const char *const *words)
{
    *implied = (struct implied){date, calloc(count + 2, sizeof *implied->words), NULL};
    if (!implied->words)
        return false;
    implied->words[0] = "isodate";
    for (size_t i = 0; i < count; i++)
        implied->words[i + 1] = with_precision(words[i]);

    struct arguments as_date, as_convert;
    const bool is_date = parses_for(date, count + 1, implied->words, &as_date);
    const bool is_convert = parses_for(convert, count + 1, implied->words, &as_convert);
    const bool has_own_option =
        last_use_among(&as_date, OPTION_OWN, INT32_MAX) || (is_date && has_bsd_pattern(&as_date));
    const char *first = as_date.operand_count > 0 ? as_date.operands[0] : NULL;
    const bool has_value = first && (as_date.operand_count > 1 || first[0] != '+' ||
                                     (is_digit(first[1]) && !strchr(first, '%')));
    if (is_date ? has_value && !has_own_option : is_convert || !has_own_option)
        implied->command = convert;

    if (implied->command == convert && is_convert && lacks_bsd_format(&as_convert))
        report_note("without a +FORMAT, -j writes JSON and -f says how; for BSD's meaning add one, "
                    "such as +%s");
    const bool takes_words = last_use_among(&as_convert, OPTION_SCAN, OPTION_KEY) ||
                             last_use(&as_convert, OPTION_INPUT_FORMAT);
    const char *operand = as_convert.operand_count > 0 ? as_convert.operands[0] : NULL;
    if (implied->command == convert && !takes_words && operand && is_meant_as_command(operand))
        implied->stray_word = operand;
    else if (is_meant_as_command(words[0]))
        implied->stray_word = words[0];
    arguments_free(&as_date);
    arguments_free(&as_convert);
    return true;
}
