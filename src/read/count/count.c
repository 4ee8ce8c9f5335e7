#include "read/count/count.h"

#include "core/add.h"
#include "read/parts/resolve.h"
#include "write/put.h"

enum { PHANTOM_SERIAL = 60 };

const struct count_scale count_scales[] = {
    {"epoch", COUNT_SECONDS, 1, 0, 0, 10},
    {"epoch-ms", COUNT_SECONDS, 1, 3, 0, 13},
    {"epoch-us", COUNT_SECONDS, 1, 6, 0, 16},
    {"epoch-ns", COUNT_SECONDS, 1, 9, 0, 19},
    {"filetime", COUNT_SECONDS, 1, 7, FILETIME_ORIGIN, 18},
    {"jd", COUNT_DAYS, SECONDS_PER_DAY, 0, JULIAN_DAY_ORIGIN, 7},
    {"mjd", COUNT_DAYS, SECONDS_PER_DAY, 0, MODIFIED_JULIAN_DAY_ORIGIN, 5},
    {"excel", COUNT_SPREADSHEET_DAYS, SECONDS_PER_DAY, 0, SPREADSHEET_ORIGIN, 5},
    {.name = NULL},
};

struct count {
    bool negative;
    struct decimal seconds; /* the size, from the origin */
    uint8_t digits;         /* of a second, or of a day's fraction */
};

/* Rewrites a number such as 4.5356E+04 in plain, with the decimal mark in its place. */
static bool without_exponent(struct cursor *cursor, char plain[VALUE_LENGTH_LIMIT],
                             struct cursor *digits)
{
    enum { DIGIT_LIMIT = 100, EXPONENT_LIMIT = 400 };
    struct cursor ahead = *cursor;
    const struct text whole = take_while(&ahead, is_digit);
    const struct text part =
        take_one_of(&ahead, ".,") ? take_while(&ahead, is_digit) : (struct text){"", 0};
    int32_t exponent;
    if (whole.length == 0 || whole.length + part.length > DIGIT_LIMIT || !take_one_of(&ahead, "Ee"))
        return false;
    const bool is_small = !take(&ahead, '+') && take(&ahead, '-');
    if (!take_run(&ahead, 1, 3, &exponent))
        return false;
    exponent = exponent < EXPONENT_LIMIT ? exponent : EXPONENT_LIMIT;
    const size_t zeros = is_small ? (size_t)exponent : 0;
    const size_t before_mark = whole.length + (is_small ? 0 : (size_t)exponent);
    const size_t written = zeros + whole.length + part.length;
    const size_t count = written > before_mark ? written : before_mark;
    memset(plain, '0', count);
    put_text(put_text(plain + zeros, whole), part);
    memmove(plain + before_mark + 1, plain + before_mark, count - before_mark);
    plain[before_mark] = '.';
    *digits = (struct cursor){plain, plain + count + (count > before_mark)};
    while (looks_like(digits, "09"))
        digits->at++;
    *cursor = ahead;
    return true;
}

/* In a line, a number of another length is no timestamp. On an axis its place says that it is. */
static bool has_likely_length(const struct parser *parser, const struct count_scale *scale,
                              size_t length)
{
    return !parser->around->has_prose || scale->type == COUNT_ON_AXIS ||
           length == scale->usual_length ||
           (scale->type == COUNT_SECONDS && length + 1 == scale->usual_length);
}

static bool take_count(struct parser *parser, const struct count_scale *scale, struct count *count)
{
    struct cursor *cursor = &parser->cursor;
    parser->is_number = true;
    if (parser->match)
        parser->match->is_number = true;
    const bool is_on_axis = scale->type == COUNT_ON_AXIS;
    if (scale->type == COUNT_SECONDS && !parser->around->has_prose)
        take(cursor, '@');
    count->negative = !take(cursor, '+') && take(cursor, '-');
    char plain[VALUE_LENGTH_LIMIT];
    struct parser rewritten = *parser;
    const bool takes_exponent =
        scale->type == COUNT_SPREADSHEET_DAYS || is_on_axis || parser->around->may_be_epoch;
    struct parser *number =
        takes_exponent && without_exponent(cursor, plain, &rewritten.cursor) ? &rewritten : parser;
    if (!takes_exponent && scale == count_scales && !parser->around->has_prose &&
        without_exponent(&(struct cursor){cursor->at, cursor->end}, plain, &rewritten.cursor))
        return FAIL_SYNTAX(parser, "a number with an exponent may have been rounded; if it is "
                                   "exact, use -i 'seconds since 1970-01-01T00:00Z'");
    cursor = &number->cursor;
    const size_t length = digits_at(cursor, 0);
    /* ncdump and Fortran write 54000. and .5 */
    const bool may_lack_digits = is_on_axis && !parser->around->has_prose;
    if (length == 0 ? !(may_lack_digits && looks_like(cursor, ".9"))
                    : !has_likely_length(parser, scale, length))
        return FAIL_SYNTAX(parser, "expected a number for %s", scale->name);
    const size_t low = length < scale->digits ? length : scale->digits;
    if (length - low > NUMBER_DIGIT_LIMIT)
        return refuse_range(calendar_of(parser), parser->problem);

    const int64_t whole = take_long_number(cursor, length - low);
    const int32_t nanoseconds =
        take_number(cursor, low) * power_of_ten(DECIMAL_DIGITS - scale->digits);
    const struct fraction fraction = take_fraction(number, scale->unit);
    if (may_lack_digits && fraction.digits == 0)
        take(cursor, '.');
    count->seconds = decimal_add((struct decimal){0, nanoseconds},
                                 decimal_divide(fraction.value, power_of_ten(scale->digits)));
    count->digits = (uint8_t)(scale->digits + fraction.digits);
    count->digits = count->digits < DECIMAL_DIGITS ? count->digits : DECIMAL_DIGITS;
    return parser_finish(parser) &&
           (decimal_add_product(&count->seconds, decimal_of(whole), scale->unit) ||
            refuse_range(calendar_of(parser), parser->problem));
}

/* A serial is a reading of the wall clock: a date if whole, a time alone if under 1. */
static bool resolve_serial(struct parser *parser, const struct count *count, struct point *point)
{
    const int64_t serial = count->seconds.whole / SECONDS_PER_DAY;
    if (count->negative || (serial == 0 && count->digits == 0))
        return FAIL(parser->problem, PROBLEM_INVALID, "spreadsheet dates start at 1");
    if (serial == PHANTOM_SERIAL)
        return FAIL(parser->problem, PROBLEM_INVALID,
                    "serial 60 stands for 1900-02-29, but February 1900 has 28 days");
    struct point base;
    if (serial == 0 && !reader_base(parser->reader, &base, parser->problem))
        return false;
    if (serial == 0)
        point->wall = seconds_from_day(point_day(&base)) + seconds_into_day(point->wall);
    else if (serial < PHANTOM_SERIAL)
        point->wall += SECONDS_PER_DAY;
    point->time_only = serial == 0;
    point->precision = count->digits == 0 ? UNIT_DAY : UNIT_SECOND;
    point->offset_kind = OFFSET_NONE;
    return resolve_zone(parser, &(struct parsed_fields){0}, point);
}

/* Only an epoch has a mark. Other counts are written again by the form of their name. */
static void record_count(const struct parser *parser, const struct count_scale *scale,
                         const char *start, const struct point *point)
{
    struct spelling *spelling = parser->reader->spelling;
    *spelling = (struct spelling){
        .text = text_between(parser->origin, parser->cursor.at),
        .format = scale->name,
        .epoch_digits = scale->digits,
        .is_regular = true,
        .point = *point,
    };
    if (scale->type == COUNT_SECONDS && scale->origin == 0)
        spelling_add(spelling, (struct field_span){FIELD_EPOCH, PAD_NONE,
                                                   text_between(start, parser->cursor.at)});
}

bool read_count(struct parser *parser, const struct count_scale *scale, struct point *point)
{
    struct count count = {0};
    const char *start = parser->cursor.at + (peek(&parser->cursor, 0) == '@');
    if (!take_count(parser, scale, &count))
        return false;
    uint8_t digits = count.digits;
    if (scale->type != COUNT_SECONDS) {
        /* Days come from floating point, whose last digits are noise. */
        count.seconds = decimal_rounded(count.seconds, 3);
        digits = count.seconds.billionths != 0 ? 3 : 0;
    }
    const struct decimal instant =
        decimal_add(decimal_of(scale->origin), decimal_negate_if(count.seconds, count.negative));
    if (!point_of_instant(calendar_of(parser), instant, digits, point, parser->problem) ||
        (scale->type == COUNT_SPREADSHEET_DAYS && !resolve_serial(parser, &count, point)))
        return false;
    point->doubts = scale->type == COUNT_SECONDS && scale->origin == 0 ? DOUBT_EPOCH : 0;
    if (parser->reader->spelling)
        record_count(parser, scale, start, point);
    return true;
}

/* Seconds since boot are added on the wall clock, which may have changed since. */
static void doubt_uptime(const struct context *context, const struct point *boot,
                         const struct point *point)
{
    const struct zone *zone = local_zone_if_any(context);
    if (zone && zone_match_wall(zone, boot->wall).offset_before !=
                    zone_match_wall(zone, point->wall).offset_before)
        note_doubt(context->notes, DOUBT_CLOCK_CHANGE);
}

bool read_axis_count(struct parser *parser, const struct axis *axis, struct point *point)
{
    const struct count_scale scale = {axis->text, COUNT_ON_AXIS, axis->seconds, axis->digits, 0, 0};
    struct count count = {0};
    if (!take_count(parser, &scale, &count))
        return false;
    if (looks_like(&parser->cursor, ":9"))
        return FAIL_SYNTAX(parser, "a clock is no count");
    const bool is_rounded = axis->seconds > 1;
    const struct step step = {.backward = count.negative,
                              .precision = UNIT_SECOND,
                              .seconds = is_rounded
                                             ? decimal_rounded(count.seconds, AXIS_ROUNDED_DIGITS)
                                             : count.seconds};
    *point = axis->origin;
    if (!is_rounded && count.digits > point->digits)
        point->digits = count.digits;
    if (!point_add(point, &step, parser->reader->context, parser->problem))
        return false;
    point->calendar = calendar_of(parser); /* a Julian origin has another */
    if (!point_check_range(point, parser->problem))
        return false;
    if (parser->reader->history && point_is_floating(point))
        doubt_uptime(parser->reader->context, &axis->origin, point);
    if (parser->reader->spelling) {
        record_count(parser, &scale, NULL, point);
        parser->reader->spelling->axis = axis;
    }
    return true;
}
