/* The options that commands share. The help and the completions are made from these tables. */
#ifndef ISODATE_CLI_OPTIONS_H
#define ISODATE_CLI_OPTIONS_H

#include "base/text.h"

#include <stddef.h>

enum option {
    OPTION_INPUT_FORMAT = 1,
    OPTION_NAME_FORMAT,
    OPTION_KIND,
    OPTION_PROFILE,
    OPTION_STRICT,
    OPTION_YEAR_DIGITS,
    OPTION_NOW,
    OPTION_BASE,
    OPTION_PIVOT,
    OPTION_LOCALE,
    OPTION_FROM_ZONE,
    OPTION_ZONE,
    OPTION_UTC,
    OPTION_TO_ZONE,
    OPTION_DST,
    OPTION_CALENDAR,
    OPTION_TO,
    OPTION_BASIC,
    OPTION_PRECISION,
    OPTION_FORMAT,
    OPTION_JSON,
    OPTION_QUIET,
    OPTION_ON_ERROR,
    OPTION_SCAN,
    OPTION_LOG,
    OPTION_FIELD,
    OPTION_FIELDS,
    OPTION_DELIMITER,
    OPTION_HEADER,
    OPTION_AS,
    OPTION_KEY,
    OPTION_ONLY,
    OPTION_NULL,
    OPTION_WITH_FILENAME,
    OPTION_HELP,
    OPTION_VERSION,

    OPTION_FROM,
    OPTION_UNTIL,
    OPTION_AFTER,
    OPTION_BEFORE,
    OPTION_SINCE,
    OPTION_OLDER_THAN,
    OPTION_IN,
    OPTION_AT,
    OPTION_ON,

    OPTION_WEEKEND,
    OPTION_HOLIDAYS,
    OPTION_HOLIDAYS_WITH,
    OPTION_BUSINESS,
    OPTION_BUSINESS_HOURS,

    OPTION_OWN, /* a command numbers its own options from here */
};

struct option_row {
    const char *name; /* NULL in the row that ends a table */
    char letter; /* or 0. Never P, W or a digit, since values start with those after a hyphen */
    int id;
    const char *argument;       /* as the help shows it; NULL for a flag */
    const char *const *choices; /* for the argument, ending in NULL; may be NULL */
    const char *help; /* NULL for another name of the option before, which no list shows */
};

/* clang-format off */
#define FLAG(name, letter, id, help) {name, letter, id, NULL, NULL, help}
#define OPTION(name, letter, argument, id, help) {name, letter, id, argument, NULL, help}
#define CHOICE(name, letter, argument, id, choices, help) {name, letter, id, argument, choices, help}
#define END_OF_OPTIONS {NULL, 0, 0, NULL, NULL, NULL}
#define WORDS(...) (const char *const[]){__VA_ARGS__, NULL}
/* clang-format on */

/* For each command that has --business. */
#define BUSINESS_HOURS_OPTION                                                                      \
    OPTION("business-hours", 0, "T/T", OPTION_BUSINESS_HOURS,                                      \
           "count only these hours of them: 09:00/12:00,13:00/17:00")

struct option_group {
    const char *title;
    const struct option_row *options;
};

/* By its long name. The last group has no options. NULL if there is no such option. */
const struct option_row *option_named(const struct option_group *groups, struct text name);

/* Those of isodatetime, then those of netCDF. Ends in NULL. */
extern const char *const calendar_names[];

/* Of every command that reads values. */
extern const struct option_group reading_group, layout_group;

/* Of every command. */
extern const struct option_group context_group, writing_group, about_group;

extern const struct option_group selection_group;
extern const struct option_group business_group;

#endif
