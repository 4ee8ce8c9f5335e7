/* A compiled format. Both notations compile to this, and it serves writing and reading alike. */
#ifndef ISODATE_WRITE_PATTERN_H
#define ISODATE_WRITE_PATTERN_H

#include "base/text.h"
#include "core/point.h"
#include "write/names.h"

enum BYTE_SIZED field {
    /* Numbers. */
    FIELD_YEAR,
    FIELD_CENTURY,
    FIELD_YEAR_OF_CENTURY,
    FIELD_WEEK_YEAR,
    FIELD_WEEK_YEAR_OF_CENTURY,
    FIELD_QUARTER,
    FIELD_MONTH,
    FIELD_DAY,
    FIELD_DAY_OF_YEAR,
    FIELD_WEEK,
    FIELD_SUNDAY_WEEK,
    FIELD_MONDAY_WEEK,
    FIELD_WEEKDAY,
    FIELD_WEEKDAY_FROM_SUNDAY,
    FIELD_HOUR,
    FIELD_HOUR_OF_HALF_DAY,
    FIELD_MINUTE,
    FIELD_SECOND,
    FIELD_EPOCH,
    /* Digits after a decimal mark. */
    FIELD_FRACTION,
    FIELD_MINUTE_FRACTION,
    FIELD_HOUR_FRACTION,
    /* The rest. */
    FIELD_OFFSET,
    FIELD_MONTH_NAME,
    FIELD_WEEKDAY_NAME,
    FIELD_HALF_DAY,
    FIELD_ZONE,
    FIELD_ZONE_NAME,      /* only in a spelling */
    FIELD_ORDINAL_ENDING, /* likewise: the "th" of "5th" */
    FIELD_TEXT,
    FIELD_GROUP_START,
    FIELD_GROUP_END, /* pads what was written since the start to its width */
};
enum { NUMBER_FIELD_COUNT = FIELD_EPOCH + 1 };

enum BYTE_SIZED padding { PAD_SPACE, PAD_ZERO, PAD_NONE };
enum BYTE_SIZED letter_case { CASE_AS_IS, CASE_UPPER, CASE_LOWER };

/* When a year gets a plus sign: never, when it needs more than its usual digits, and so on. */
enum BYTE_SIZED sign_rule { SIGN_MINUS_ONLY, SIGN_WHEN_LONG, SIGN_ALWAYS, SIGN_AS_ISO };

enum BYTE_SIZED offset_style {
    OFFSET_HHMM,
    OFFSET_HH_MM,
    OFFSET_HH_MM_SS,
    OFFSET_SHORTEST,
    OFFSET_ISO_BASIC,
    OFFSET_ISO_EXTENDED,
};

/* Items so common that rendering has a short way for them. pattern_add sets this. */
enum BYTE_SIZED shortcut {
    SHORTCUT_NONE,
    SHORTCUT_BYTE,
    SHORTCUT_TWO_DIGITS,
    SHORTCUT_YEAR,
    SHORTCUT_MONTH
};

struct item {
    enum field field;
    enum padding padding;
    enum letter_case letter_case;
    enum sign_rule sign_rule;
    enum offset_style offset_style;
    enum shortcut shortcut;
    bool abbreviated;  /* a name is cut to three letters */
    bool stands_alone; /* a month has the name that it has outside a date */
    bool has_no_flags; /* so its width is only the usual one */
    uint16_t width;    /* the least, with any sign; a fraction's exact digits, or 0 for as needed */
    struct text text;  /* of FIELD_TEXT; it points into the format, which must last */
};

struct pattern {
    const char *source;
    struct item *items; /* with a blank one after the last */
    size_t count, capacity;
    bool lacks_memory;
    uint32_t fields;     /* a bit for each that occurs */
    bool has_own_offset; /* a literal Z or offset, to which values move */
    int32_t own_offset;
    bool has_minutes_for_month, has_month_for_minutes, has_weekday_for_day;
    bool has_group_for_points; /* such as %F or %c; %R and %T suit a length too */
    const struct names *names; /* NULL for English */
    size_t room;               /* the most that rendering writes */
};

static inline bool pattern_has(const struct pattern *pattern, enum field field)
{
    return pattern->fields >> field & 1;
}

/* Compiles % directives if there is a %, else a template. names is NULL for English. Free the
 * pattern either way. */
bool pattern_compile(struct pattern *pattern, const char *format, const struct names *names,
                     struct problem *problem);
void pattern_free(struct pattern *pattern);

/* The digits that a number field usually has. */
uint16_t field_digits(enum field field);

static inline bool pattern_needs_instant(const struct pattern *pattern)
{
    return pattern->has_own_offset || pattern_has(pattern, FIELD_EPOCH) ||
           pattern_has(pattern, FIELD_OFFSET) || pattern_has(pattern, FIELD_ZONE);
}

static inline bool pattern_shows_date(const struct pattern *pattern)
{
    return (pattern->fields & ((1U << FIELD_HOUR) - 1)) != 0 || pattern_has(pattern, FIELD_EPOCH) ||
           pattern_has(pattern, FIELD_MONTH_NAME) || pattern_has(pattern, FIELD_WEEKDAY_NAME);
}

static inline bool pattern_shows_year(const struct pattern *pattern)
{
    return (pattern->fields & ((1U << FIELD_QUARTER) - 1)) != 0 ||
           pattern_has(pattern, FIELD_EPOCH);
}

/* The unit that a fraction field is a fraction of. */
static inline enum unit fraction_unit(enum field field)
{
    return (enum unit)(UNIT_SECOND - (field - FIELD_FRACTION));
}

/* The value of a number field. */
int64_t field_value(enum field field, const struct point *point);

/* For the two compilers. If there is no memory for the item, pattern_compile will fail. */
void pattern_add(struct pattern *pattern, struct item item);
bool compile_directives(struct pattern *pattern, struct text format, struct problem *problem);
bool compile_template(struct pattern *pattern, struct text format, struct problem *problem);

#endif
