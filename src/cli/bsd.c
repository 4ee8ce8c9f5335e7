#include "cli/bsd.h"

#include "read/parts/parser.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

bool read_adjustment(const char *text, struct adjustment *adjustment, struct problem *problem)
{
    /* In the order of enum unit. */
    static const char letters[] = "ymwdHMS";
    struct cursor cursor = cursor_over(text_of(text));
    int32_t number;
    *adjustment = (struct adjustment){.sign = take(&cursor, '+') ? 1 : -take(&cursor, '-')};
    const size_t digits = digits_at(&cursor, 0);
    if (digits > 0 && digits <= NUMBER_DIGIT_LIMIT && is_one_of(peek(&cursor, digits), letters)) {
        adjustment->number = take_long_number(&cursor, digits);
        adjustment->unit = (enum unit)(UNIT_YEAR + (strchr(letters, *cursor.at++) - letters));
    } else if (take_weekday_name(&cursor, &number)) {
        *adjustment = (struct adjustment){adjustment->sign, UNIT_WEEK, number % 7, true};
    } else if (take_month_name(&cursor, &number)) {
        *adjustment = (struct adjustment){adjustment->sign, UNIT_MONTH, number, true};
    }
    return (adjustment->unit != UNIT_CENTURY && at_end(&cursor)) ||
           FAIL(problem, PROBLEM_SYNTAX,
                "expected a number and y, m (months), w, d, H, M (minutes) or S, or the name of a "
                "month or a day");
}

bool is_bsd_seconds(const char *argument, int64_t *seconds)
{
    char *end;
    errno = 0;
    *seconds = strtoll(argument, &end, 0);
    return end > argument && *end == '\0' && errno == 0 && access(argument, F_OK) != 0;
}

static bool has_letter(const struct arguments *arguments, int id)
{
    const struct option_use *use = last_use(arguments, id);
    return use && use->is_short;
}

bool has_bsd_pattern(const struct arguments *arguments)
{
    return has_letter(arguments, OPTION_JSON) && has_letter(arguments, OPTION_FORMAT) &&
           arguments->operand_count == 2 && arguments->operands[1][0] == '+' &&
           !is_digit(arguments->operands[1][1]);
}

bool lacks_bsd_format(const struct arguments *arguments)
{
    return has_letter(arguments, OPTION_JSON) && has_letter(arguments, OPTION_FORMAT) &&
           arguments->operand_count == 1 && arguments->operands[0][0] != '+' &&
           !last_use(arguments, OPTION_QUIET);
}

void use_bsd_meanings(struct arguments *arguments)
{
    static const struct option_row input_format =
        OPTION("format", 'f', "F", OPTION_INPUT_FORMAT, NULL);
    const bool has_value = arguments->operand_count > 0 && arguments->operands[0][0] != '+';
    size_t kept = 0;
    for (size_t i = 0; i < arguments->use_count; i++) {
        struct option_use use = arguments->uses[i];
        if (use.is_short && use.option->id == OPTION_FORMAT && has_value)
            use.option = &input_format;
        if (!use.is_short || use.option->id != OPTION_JSON)
            arguments->uses[kept++] = use;
    }
    arguments->use_count = kept;
}
