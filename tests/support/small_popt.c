/* As much of popt as isodate calls, for the processors that "make cross" has no library for. */
#include <popt.h>
#include <stdbool.h>
#include <string.h>

struct poptContext_s {
    const char **words; /* at the one that was taken last; they end in NULL */
    const struct poptOption *table;
    const char *letters; /* the short options that are left in that word */
    const char *argument;
    bool options_ended;
};

poptContext poptGetContext(const char *name, int argc, const char **argv,
                           const struct poptOption *options, unsigned int flags)
{
    static struct poptContext_s only;
    (void)name, (void)argc, (void)flags;
    only = (struct poptContext_s){.words = argv, .table = options, .letters = ""};
    return &only;
}

/* By its long name, or if that is NULL by its letter. */
static const struct poptOption *find(const struct poptOption *table, const char *name, char letter)
{
    const size_t length = name ? strcspn(name, "=") : 0;
    for (const struct poptOption *option = table; option->longName; option++)
        if (name ? strncmp(option->longName, name, length) == 0 && !option->longName[length]
                 : option->shortName == letter)
            return option;
    return NULL;
}

int poptGetNextOpt(poptContext con)
{
    const char *name = NULL;
    con->argument = NULL;
    while (!*con->letters && !name) {
        const char *word = *++con->words;
        if (!word)
            return -1;
        if (con->options_ended || word[0] != '-' || !word[1])
            return 0;
        con->options_ended = strcmp(word, "--") == 0;
        con->letters = word[1] == '-' ? "" : word + 1;
        name = word[1] == '-' && word[2] ? word + 2 : NULL;
    }
    const struct poptOption *option = find(con->table, name, *con->letters);
    if (!option)
        return POPT_ERROR_BADOPT;
    const char *rest = name ? name + strcspn(name, "=") : ++con->letters;
    if (option->argInfo == POPT_ARG_NONE)
        return option->val;
    con->letters = "";
    con->argument = *rest ? rest + (*rest == '=') : con->words[1] ? *++con->words : NULL;
    return con->argument ? option->val : POPT_ERROR_NOARG;
}

char *poptGetOptArg(poptContext con)
{
    return con->argument ? strdup(con->argument) : NULL;
}

const char *poptBadOption(poptContext con, unsigned int flags)
{
    (void)flags;
    return *con->words;
}

const char *poptStrerror(const int error)
{
    return error == POPT_ERROR_NOARG ? "missing argument" : "unknown option";
}

poptContext poptFreeContext(poptContext con)
{
    (void)con;
    return NULL;
}
