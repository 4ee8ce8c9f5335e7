/* The options that commands share, as popt tables. Help is printed from these. */
#ifndef ISODATE_CLI_OPTIONS_H
#define ISODATE_CLI_OPTIONS_H

#include <popt.h>

enum option {
    OPTION_INPUT_FORMAT = 1,
    OPTION_KIND,
    OPTION_PROFILE,
    OPTION_STRICT,
    OPTION_YEAR_DIGITS,
    OPTION_NOW,
    OPTION_BASE,
    OPTION_FROM_ZONE,
    OPTION_ZONE,
    OPTION_UTC,
    OPTION_DST,
    OPTION_TO,
    OPTION_BASIC,
    OPTION_PRECISION,
    OPTION_FORMAT,
    OPTION_JSON,
    OPTION_QUIET,
    OPTION_ON_ERROR,
    OPTION_SCAN,
    OPTION_FIELD,
    OPTION_DELIMITER,
    OPTION_HEADER,
    OPTION_HELP,
    OPTION_VERSION,

    OPTION_FROM,
    OPTION_UNTIL,
    OPTION_AFTER,
    OPTION_BEFORE,
    OPTION_IN,
    OPTION_ON,

    OPTION_WEEKEND,
    OPTION_HOLIDAYS,

    OPTION_OWN, /* a command numbers its own options from here */
};

/* No letter may be P, W or a digit, since values start with those after a hyphen. */
#define FLAG(name, letter, id, help)                                                               \
    {                                                                                              \
        name, letter, POPT_ARG_NONE, NULL, id, help, NULL                                          \
    }
#define OPTION(name, letter, argument, id, help)                                                   \
    {                                                                                              \
        name, letter, POPT_ARG_STRING, NULL, id, help, argument                                    \
    }

struct option_group {
    const char *title;
    const struct poptOption *options;
};

/* Of every command; ends in a group without options. */
extern const struct option_group shared_groups[];

extern const struct option_group selection_group;
extern const struct option_group business_group;

#endif
