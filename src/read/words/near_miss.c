#include "read/words/near_miss.h"

#include <string.h>

static const struct {
    const char *words, *cure;
} near_misses[] = {
    {"noon", "write 12:00, as in 'today 12:00'"},
    {"midnight", "write 00:00, as in 'tomorrow 00:00'"},
    {"from now", "write 'in' first, as in 'in 2 weeks'"},
    {"first day", "use a command, as in: isodate round --down month 'next month'"},
    {"start of", "use a command, as in: isodate round --down month today"},
    {"last day of", "use a command, as in: isodate round --last month today"},
    {"end of", "use a command, as in: isodate round --last month today"},
};

void explain_near_miss(struct text text, struct problem *problem)
{
    /* A longer text is a line that happens to have the words. */
    enum { PHRASE_LIMIT = 32 };
    if (problem->probing || problem->kind != PROBLEM_SYNTAX || text.length > PHRASE_LIMIT)
        return;
    for (const char *at = text.bytes; at < text_end(text); at++) {
        const bool opens_word = at == text.bytes || at[-1] == ' ';
        for (size_t i = 0; opens_word && i < COUNT_OF(near_misses); i++)
            if (text_matches(text_between(at, text_end(text)), near_misses[i].words) ==
                strlen(near_misses[i].words))
                problem_set(problem, PROBLEM_SYNTAX, "'%s' is not understood; %s",
                            near_misses[i].words, near_misses[i].cure);
    }
}
