#include "find/name/usual.h"

#include "base/random_id.h"
#include "find/name/cures.h"
#include "find/name/path.h"
#include "find/name/reading.h"
#include "read/parts/names.h"

/* The search of one path. */
struct search {
    const struct parser *parser; /* its cursor spans the path */
    struct point *point;
    bool has_found, has_cure;
    struct name_reading found; /* or, on failure, what was at fault */
};

enum wanted { WANTS_YEAR_FIRST, WANTS_OTHERS, WANTS_HOURLY };

/* The start of the last run of four digits or more that starts in the part; or NULL. */
static const char *last_year_in(struct text part)
{
    size_t run = 0;
    const char *at = text_end(part);
    for (; at > part.bytes && (run < WHOLE_YEAR || is_digit(at[-1])); at--)
        run = is_digit(at[-1]) ? run + 1 : 0;
    return run >= WHOLE_YEAR ? at : NULL;
}

/* A word that opens a timestamp is a weekday, or a month, which has its day next. */
static bool word_may_open(const struct parser *parser, const char *at)
{
    struct cursor cursor = {at, parser->cursor.end};
    struct part weekday;
    const struct names *names;
    while (!at_end(&cursor) && !is_digit(*cursor.at))
        cursor.at++;
    const size_t digits = digits_at(&cursor, 0);
    cursor.at = at;
    return digits > 0 && (digits <= 2 || take_weekday_word(parser, &cursor, &weekday, &names));
}

static bool take_at(const struct parser *parser, struct text part, const char *at,
                    enum wanted wanted, struct name_reading *reading)
{
    if (!starts_number_or_word(part, at))
        return false;
    const bool is_found = wanted == WANTS_HOURLY
                              ? take_hourly_reading(parser, at, reading)
                              : (is_digit(*at) || word_may_open(parser, at)) &&
                                    take_name_reading(parser, at, ANY_ORDER, reading);
    return is_found && !is_in_random_id(part, at);
}

static bool refuse_orders(struct search *search, const struct name_reading *reading,
                          const struct name_reading *rival, const char *why)
{
    const struct parser *parser = search->parser;
    (void)FAIL_AT(parser, reading->span.bytes, PROBLEM_INVALID, "%s", why);
    search->found = *reading;
    search->has_cure = offer_readings(parser, reading, false);
    if (rival) {
        search->has_cure |= offer_readings(parser, rival, search->has_cure);
        search->found.orders |= rival->orders;
        if (text_end(rival->span) > text_end(reading->span))
            search->found.span = text_between(reading->span.bytes, text_end(rival->span));
    }
    return false;
}

static bool accept(struct search *search, struct name_reading *reading)
{
    const struct parser *parser = search->parser;
    struct point point;
    if (!reading->is_taken && (reading->orders & (reading->orders - 1)) != 0 && !search->has_found)
        return refuse_orders(search, reading, NULL, "day and month could be in either order");
    if (!reading->is_taken || !name_reading_to_point(parser, reading, &point)) {
        search->found.orders = 0;
        return false;
    }
    if (search->has_found && !is_same_timestamp(search->point, &point)) {
        (void)FAIL_AT(parser, reading->span.bytes, PROBLEM_INVALID,
                      "the name has two different dates");
        search->has_cure = offer_readings(parser, &search->found, false);
        search->has_cure |= offer_readings(parser, reading, search->has_cure);
        search->found.orders = 0;
        return false;
    }
    search->has_found = true;
    search->found = *reading;
    *search->point = point;
    return true;
}

/* Reads the wanted timestamps that start in a part, up to last. 2024/03/05 goes on past it. */
static bool read_part(struct search *search, struct text part, const char *last, enum wanted wanted)
{
    const struct parser *parser = search->parser;
    struct name_reading reading, other;
    bool has_other = false;
    for (const char *at = part.bytes; at <= last; at++) {
        if (!take_at(parser, part, at, wanted, &reading))
            continue;
        if (has_year_first(&reading) == (wanted == WANTS_OTHERS)) {
            if (wanted == WANTS_YEAR_FIRST &&
                (!has_other || text_end(reading.span) > text_end(other.span)))
                other = reading;
            has_other = wanted == WANTS_YEAR_FIRST;
            continue;
        }
        /* The clock of web01-15-03-2026-01-30 may be a host, a day and a month. */
        const char *minute = reading.parsed.time[1].at;
        if (wanted == WANTS_YEAR_FIRST && minute && minute < reading.parsed.year.at && !has_other)
            has_other = take_at(parser, part, minute, wanted, &other) && !has_year_first(&other);
        const enum contest contest =
            has_other ? judge_contest(parser, &other, &reading) : YEAR_FIRST_WINS;
        if (contest == CONTEST_UNDECIDED && !search->has_found)
            return refuse_orders(search, &other, &reading,
                                 "the year could start the date or end it");
        if (contest == YEAR_LAST_WINS)
            continue;
        const bool has_two_years =
            wanted == WANTS_YEAR_FIRST && take_clock_as_year(parser, &reading, &other);
        /* Only a later year would make a new backup pass for an old one. */
        if (has_two_years && !search->has_found &&
            100 * reading.parsed.time[0].value + reading.parsed.time[1].value >
                reading.parsed.year.value)
            return refuse_orders(search, &reading, &other,
                                 "either of two numbers could be the year");
        if (!accept(search, &reading))
            return false;
        search->found.orders |= has_two_years ? other.orders : 0;
        at = text_end(reading.span) - 1;
    }
    return true;
}

/*
 * Ten digits may be an id, so they count only where the path has no other date, or only the older
 * one of a folder: old-2020-01-01/app.log-2026030102.
 */
static bool read_hourly(struct search *search)
{
    const struct parser *parser = search->parser;
    const struct text path = rest_of(&parser->cursor);
    const char *floor = search->has_found ? text_end(search->found.span) : path.bytes;
    struct point point;
    struct search hourly = {.parser = parser, .point = &point};
    bool ok = true;
    for (struct text part = {text_end(path), 0};
         ok && !hourly.has_found && previous_part(path, &part) && part.bytes >= floor;)
        ok = read_part(&hourly, part, text_end(part) - 1, WANTS_HOURLY);
    if (!hourly.has_found)
        return ok;
    if (!search->has_found || (ok && point_day(&point) > point_day(search->point) + 1)) {
        search->has_found = ok;
        search->has_cure = hourly.has_cure;
        search->found = hourly.found;
    }
    return search->has_found && name_reading_to_point(parser, &search->found, search->point);
}

/* The date of since-2025-01-01/ is not that of a db-1773453601.sql in it. */
static bool check_after_folder(struct search *search)
{
    const struct parser *parser = search->parser;
    const struct text rest = parts_after(rest_of(&parser->cursor), text_end(search->found.span));
    if (!has_later_guess(parser, rest, point_day(search->point)))
        return true;
    problem_set(parser->problem, PROBLEM_INVALID, "the name may have a later time than its folder");
    offer_guesses(parser, "; use");
    search->has_cure = true;
    (void)offer_readings(parser, &search->found, true);
    search->found.orders = 0;
    return false;
}

static bool read_alone(struct search *search)
{
    const struct parser *parser = search->parser;
    const struct text path = rest_of(&parser->cursor);
    struct text part = {text_end(path), 0};
    for (bool has_year_after = false; !search->has_found && previous_part(path, &part);) {
        /* The year of 25/03/2026 is in a later part. */
        const char *year = last_year_in(part);
        const char *last = has_year_after ? text_end(part) - 1 : year;
        has_year_after = has_year_after || year;
        if (last && (!read_part(search, part, last, WANTS_YEAR_FIRST) ||
                     (!search->has_found && !read_part(search, part, last, WANTS_OTHERS))))
            return false;
    }
    if ((!search->has_found || text_end(part) < text_end(path)) && !read_hourly(search))
        return false;
    if (search->has_found)
        return check_after_folder(search);
    problem_set(parser->problem, PROBLEM_INVALID,
                "the name has no date such as 2024-01-31 or 20240131");
    offer_guesses(parser, "; use");
    problem_add(parser->problem, "; for the file's own time use -i mtime");
    search->has_cure = true;
    return false;
}

/* How many numbers start in the text. */
static size_t count_numbers(struct text text)
{
    size_t count = 0;
    unsigned was_digit = 0;
    for (const char *at = text.bytes; at < text_end(text); at++) {
        const unsigned digit = is_digit(*at);
        count += digit & ~was_digit;
        was_digit = digit;
    }
    return count;
}

/* The number of the path that has this index; past the last, an empty text at the end. */
static struct text number_at(struct text path, size_t index)
{
    for (struct cursor cursor = cursor_over(path);;) {
        while (!at_end(&cursor) && !is_digit(*cursor.at))
            cursor.at++;
        const struct text number = take_while(&cursor, is_digit);
        if (index-- == 0 || number.length == 0)
            return number;
    }
}

static struct name_layout layout_of(struct text path, const struct name_reading *reading)
{
    const struct text span = reading->span;
    const size_t first = count_numbers(text_between(path.bytes, span.bytes));
    const size_t to_year = count_numbers(text_between(span.bytes, reading->parsed.year.at + 1));
    return (struct name_layout){true, reading->orders, (uint16_t)(first + to_year - 1),
                                (uint16_t)first, (uint16_t)(first + count_numbers(span) - 1)};
}

/* Reads the timestamp that has the agreed year and order, and no numbers but the agreed. */
static bool read_as_agreed(struct search *search, const struct name_layout *agreed)
{
    const struct text path = rest_of(&search->parser->cursor);
    const char *year = number_at(path, agreed->year).bytes;
    struct parser within = *search->parser;
    within.cursor.end = number_at(path, agreed->last + 1U).bytes;
    if (agreed->first > 0)
        within.cursor.at = text_end(number_at(path, agreed->first - 1U));
    for (const char *at = within.cursor.at; at <= year; at++) {
        struct name_reading reading;
        if (starts_number_or_word(path, at) &&
            take_name_reading(&within, at, agreed->orders, &reading) &&
            (reading.orders & agreed->orders) && reading.parsed.year.at >= year &&
            reading.parsed.year.at < text_end(number_at(path, agreed->year)))
            return accept(search, &reading);
    }
    return read_alone(search);
}

static bool read_path(struct search *search, const struct name_layout *agreed)
{
    const order_set orders = agreed ? agreed->orders : ANY_ORDER;
    if (orders == 0)
        return read_alone(search) &&
               refuse_orders(
                   search, &search->found, NULL,
                   "the names like this one need different orders of day, month and year");
    const bool is_open = (orders & ORDER_YEAR_FIRST) && orders != ORDER_YEAR_FIRST;
    return is_open ? read_alone(search) : read_as_agreed(search, agreed);
}

bool read_file_name(struct parser *parser, const struct input_format *format, struct value *value)
{
    const struct text path = rest_of(&parser->cursor);
    struct name_study *study = parser->reader->name_study;
    struct problem *problem = parser->problem;
    const bool wants_words = !problem->probing;
    struct search search;
    if (!check_name_length(parser))
        return false;
    parser->around = &name_context;
    search.parser = parser;
    search.point = &value->start;
    /* Most places in a name have no timestamp, so words are found only once all have failed. */
    bool ok = false;
    for (int round = 0; !ok && round <= wants_words; round++) {
        problem->probing = round == 0;
        search.has_found = search.has_cure = false;
        search.found.orders = 0;
        ok = read_path(&search, study ? study->agreed : NULL);
    }
    problem->probing = !wants_words;
    if (study)
        study->was_searched = true;
    if (study && search.found.orders != 0)
        study->layout = layout_of(path, &search.found);
    if (study && ok)
        study->dated_by = DATED_BY_NAME;
    if (ok)
        spell_whole_path(parser, path, format->name);
    else if (!search.has_cure)
        offer_guesses(parser, "; to read less of the name, use");
    return ok;
}
