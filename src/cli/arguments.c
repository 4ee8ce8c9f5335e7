#include "cli/arguments.h"

#include "base/cursor.h"
#include "base/hint.h"

#include <popt.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* What popt calls POPT_ERROR_UNWANTEDARG from version 1.19 on. */
enum { POPT_ERROR_UNWANTED = -12 };

/* -P1D, -W05-3, -0044-03-15, --12-25, ---28. Lower case counts where no option could be meant. */
static bool is_dash_value(const char *word)
{
    const struct cursor cursor = cursor_over(text_of(word));
    static const char *const masks[] = {"-9", "--9", "---9", "-.9", "- 9", "-P9", "-PT9", "-W"};
    for (size_t i = 0; i < COUNT_OF(masks); i++)
        if (looks_like(&cursor, masks[i]))
            return true;
    return word[0] == '-' && word[1] == 'P';
}

/* In -d= the equals sign is the argument, but popt would drop it. */
static bool is_lone_equals(const char *word, const char *at)
{
    return word[0] == '-' && is_letter(word[1]) && at > word + 1 && strcmp(at, "=") == 0 &&
           strchr(word, '=') == at && at[-1] == 'd';
}

/*
 * popt takes values with a hyphen for options, and expands "!#:+" in arguments. So it is given
 * stand-ins of the same length, and what it finds in them is looked up in the real words.
 */
static const char **make_stand_ins(size_t count, const char *const *words)
{
    size_t size = (count + 1) * sizeof(char *);
    for (size_t i = 0; i < count; i++)
        size += strlen(words[i]) + 1;
    const char **stand_ins = malloc(size);
    if (!stand_ins)
        return NULL;
    char *next = (char *)(stand_ins + count + 1);
    for (size_t i = 0; i < count; i++) {
        stand_ins[i] = next;
        for (const char *c = words[i]; *c; c++)
            *next++ = (char)(*c == '!' || is_lone_equals(words[i], c) ||
                                     (c == words[i] && is_dash_value(c))
                                 ? '_'
                                 : *c);
        *next++ = '\0';
    }
    stand_ins[count] = NULL;
    return stand_ins;
}

/* NULL for the id 0, which popt gives an operand. */
static const struct option_row *find_option(const struct option_group *groups, int id)
{
    for (; groups->options; groups++)
        for (const struct option_row *option = groups->options; option->name; option++)
            if (option->id == id)
                return option;
    return NULL;
}

static bool refuse_word(struct arguments *arguments, const char *word, int error,
                        struct problem *problem)
{
    if (error == POPT_ERROR_NOARG)
        return FAIL(problem, PROBLEM_SYNTAX, "%.80s needs an argument", word);
    if (error == POPT_ERROR_UNWANTED)
        return FAIL(problem, PROBLEM_SYNTAX, "%.80s: option does not take an argument", word);
    if (error != POPT_ERROR_BADOPT)
        return FAIL(problem, PROBLEM_SYNTAX, "%.80s: %s", word, poptStrerror(error));

    arguments->unknown_option = word;
    return FAIL(problem, PROBLEM_SYNTAX, "unknown option %.80s", word);
}

static bool collect(struct arguments *arguments, const struct option_group *groups,
                    poptContext popt, const char *const *words, const char *const *stand_ins,
                    struct problem *problem)
{
    size_t last = 0;
    for (int id; (id = poptGetNextOpt(popt)) != -1;) {
        /* Despite its name, this is the word that popt took last, good or bad. */
        const char *taken = poptBadOption(popt, POPT_BADOPTION_NOALIAS);
        while (stand_ins[last] != taken && stand_ins[last + 1])
            last++;
        const char *word = words[last];
        if (id < 0)
            return refuse_word(arguments, word, id, problem);

        char *argument = poptGetOptArg(popt);
        const struct option_row *option = find_option(groups, id);
        if (!option) {
            arguments->operands[arguments->operand_count++] = word;
        } else {
            arguments->uses[arguments->use_count++] = (struct option_use){
                option,
                argument && option->argument ? word + strlen(word) - strlen(argument) : NULL,
                word[1] != '-'};
        }
        free(argument);
        /* Before version 1.19, popt drops a flag's argument in silence. */
        if (option && !option->argument && strchr(word, '=') &&
            (word[1] == '-' || strchr(word, '=')[-1] == option->letter))
            return refuse_word(arguments, word, POPT_ERROR_UNWANTED, problem);
    }
    return true;
}

/* The caller frees it. */
static struct poptOption *make_popt_table(const struct option_group *groups)
{
    size_t count = 0;
    for (const struct option_group *group = groups; group->options; group++)
        for (const struct option_row *option = group->options; option->name; option++)
            count++;
    struct poptOption *table = calloc(count + 1, sizeof *table);
    for (struct poptOption *next = table; table && groups->options; groups++)
        for (const struct option_row *option = groups->options; option->name; option++)
            *next++ =
                (struct poptOption){.longName = option->name,
                                    .shortName = option->letter,
                                    .argInfo = option->argument ? POPT_ARG_STRING : POPT_ARG_NONE,
                                    .val = option->id};
    return table;
}

bool arguments_parse(struct arguments *arguments, const struct option_group *groups, size_t count,
                     const char *const *words, struct problem *problem)
{
    struct poptOption *table = make_popt_table(groups);
    /* One word may hold several short options. */
    size_t most_uses = count;
    for (size_t i = 0; i < count; i++)
        most_uses += words[i][0] == '-' && is_letter(words[i][1]) ? strlen(words[i]) : 0;
    *arguments = (struct arguments){.uses = calloc(most_uses + 1, sizeof *arguments->uses),
                                    .operands = calloc(count + 1, sizeof *arguments->operands)};

    /* With either of these set, popt would stop at the first operand. */
    unsetenv("POSIXLY_CORRECT");
    unsetenv("POSIX_ME_HARDER");
    const char **stand_ins = make_stand_ins(count, words);
    poptContext popt =
        table && stand_ins && arguments->uses && arguments->operands
            ? poptGetContext(NULL, (int)count, stand_ins, table, POPT_CONTEXT_ARG_OPTS)
            : NULL;
    const bool ok =
        popt ? collect(arguments, groups, popt, words, stand_ins, problem) : FAIL_MEMORY(problem);
    poptFreeContext(popt);
    free(stand_ins);
    free(table);
    return ok;
}

void arguments_free(struct arguments *arguments)
{
    free(arguments->uses);
    free(arguments->operands);
}

const struct option_use *last_use_among(const struct arguments *arguments, int first, int last)
{
    for (size_t i = arguments->use_count; i > 0; i--) {
        const struct option_use *use = &arguments->uses[i - 1];
        if (use->option->id >= first && use->option->id <= last)
            return use;
    }
    return NULL;
}

size_t count_uses(const struct arguments *arguments, int id)
{
    size_t count = 0;
    for (size_t i = 0; i < arguments->use_count; i++)
        count += arguments->uses[i].option->id == id;
    return count;
}

bool only_one_among(const struct arguments *arguments, int first, int last,
                    const struct option_use **use, struct problem *problem)
{
    *use = last_use_among(arguments, first, last);
    for (int id = first; *use && id <= last; id++) {
        const struct option_use *other = last_use(arguments, id);
        if (other && other != *use)
            return FAIL(problem, PROBLEM_SYNTAX, "--%s and --%s do not go together",
                        other->option->name, (*use)->option->name);
    }
    return true;
}

const char *take_operand(struct arguments *arguments, size_t index)
{
    const char **slot = arguments->operands + index;
    const char *operand = *slot;
    memmove(slot, slot + 1, (--arguments->operand_count - index) * sizeof *slot);
    return operand;
}

bool blame_option(const struct option_use *use, struct problem *problem)
{
    char name[HINT_LIMIT];
    (void)snprintf(name, sizeof name, "--%s", use->option->name);
    return blame(problem, name, text_of(use->argument ? use->argument : ""));
}

bool read_choice(const char *text, const char *const *names, int *index, struct problem *problem)
{
    struct hint hint = hint_for(text_of(text));
    for (int i = 0; names[i]; i++) {
        if (text_is(hint.typed, names[i])) {
            *index = i;
            return true;
        }
    }
    problem_set(problem, PROBLEM_SYNTAX, "expected one of");
    for (size_t i = 0; names[i]; i++) {
        problem_add(problem, "%s %s", i ? "," : "", names[i]);
        hint_offer(&hint, names[i]);
    }
    hint_explain(&hint, problem);
    return false;
}

bool option_choice(const struct arguments *arguments, int id, int *index, struct problem *problem)
{
    const struct option_use *use = last_use(arguments, id);
    return !use || read_choice(use->argument, use->option->choices, index, problem) ||
           blame_option(use, problem);
}

bool read_whole_number(const char *text, int64_t *number)
{
    struct cursor cursor = cursor_over(text_of(text));
    const size_t digits = digits_at(&cursor, 0);
    if (digits == 0 || digits > NUMBER_DIGIT_LIMIT || text[digits] != '\0')
        return false;
    *number = take_long_number(&cursor, digits);
    return true;
}
