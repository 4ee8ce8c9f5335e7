/* The little that the C tests need. Each program runs the one case that its argument names. */
#ifndef ISODATE_SUPPORT_CHECK_H
#define ISODATE_SUPPORT_CHECK_H

#include "base/compiler.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Ends the test, with a message in printf's manner, unless the condition holds. */
#define CHECK(condition, ...)                                                                      \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            printf("%s:%d: %s\n", __FILE__, __LINE__, #condition);                                 \
            printf(__VA_ARGS__);                                                                   \
            printf("\n");                                                                          \
            fflush(stdout);                                                                        \
            abort();                                                                               \
        }                                                                                          \
    } while (0)

struct test_case {
    const char *name;
    void (*run)(void);
};

static inline int run_case(int argc, char **argv, const struct test_case *cases, size_t count)
{
    for (size_t i = 0; argc == 2 && i < count; i++) {
        if (strcmp(argv[1], cases[i].name) == 0) {
            cases[i].run();
            printf("%s holds\n", cases[i].name);
            return 0;
        }
    }
    printf("no such case\n");
    return 2;
}

#define TEST_MAIN(...)                                                                             \
    int main(int argc, char **argv)                                                                \
    {                                                                                              \
        static const struct test_case cases[] = {__VA_ARGS__};                                     \
        return run_case(argc, argv, cases, COUNT_OF(cases));                                       \
    }

#endif
