#include "read/log/stamp.h"

#include "read/count.h"
#include "read/spelled/clock.h"
#include "read/spelled/date.h"
#include "read/suffix.h"
#include "read/text/order.h"

struct log_date {
    struct numbers numbers; /* set if their order is not plain */
    bool needs_time;        /* alone it could be anything */
    bool is_basic;
};

static bool is_recent_year(struct cursor cursor)
{
    const int32_t year = digits_at(&cursor, 0) >= 4 ? take_number(&cursor, 4) : 0;
    return year >= 1970 && year < 2100;
}

static void take_year(struct cursor *cursor, struct draft *draft)
{
    draft->year = take_part(cursor, WHOLE_YEAR);
    draft->year_digits = WHOLE_YEAR;
    draft->lacks_year = false;
}

/* A year after the day and month, unless those digits are the hour. */
static void take_year_after(struct cursor *cursor, struct draft *draft, char mark)
{
    struct cursor ahead = *cursor;
    take(&ahead, ',');
    if (!(mark == ' ' ? take_spaces(&ahead) : take(&ahead, mark)))
        return;
    if (digits_at(&ahead, 0) == 4 && is_recent_year(ahead)) {
        take_year(&ahead, draft);
    } else if (digits_at(&ahead, 0) == 2 && (mark != ' ' || peek(&ahead, 2) == ' ')) {
        draft->year = take_part(&ahead, 2);
        draft->year_digits = 2;
        draft->lacks_year = false;
    } else {
        return;
    }
    *cursor = ahead;
}

static bool take_year_first(struct cursor *cursor, struct draft *draft, struct log_date *date)
{
    take_year(cursor, draft);
    const char mark = peek(cursor, 0);
    date->needs_time = mark == ' ' || mark == ':';
    return take_one_of(cursor, "-/._: ") &&
           (take_month(cursor, draft) || take_small_part(cursor, &draft->middle)) &&
           take(cursor, mark) && take_small_part(cursor, &draft->day);
}

static bool take_number_first(struct cursor *cursor, struct draft *draft, struct log_date *date)
{
    struct part *parts = date->numbers.parts;
    take_small_part(cursor, &draft->day);
    const char mark = peek(cursor, 0);
    const bool has_mark = take_one_of(cursor, "-/. ");
    if (take_month(cursor, draft)) {
        if (!has_mark && digits_at(cursor, 0) == 4 && is_recent_year(*cursor))
            take_year(cursor, draft);
        else if (has_mark)
            take_year_after(cursor, draft, mark);
        return true;
    }
    if (!has_mark || mark == ' ' || !take_small_part(cursor, &parts[1]))
        return false;
    const size_t last = peek(cursor, 0) == mark ? digits_at(cursor, 1) : 0;
    if (last == 2 || (last == 4 && is_recent_year((struct cursor){cursor->at + 1, cursor->end}))) {
        cursor->at++;
        parts[2] = take_part(cursor, last);
        date->needs_time = last == 2;
    } else if (draft->day.length != 2 || parts[1].length != 2) {
        return false;
    } else if (mark == '-' && draft->day.value <= 12) {
        /* As Android has it, and as ISO 8601 would. */
        date->numbers.usual = ORDER_MONTH_FIRST;
    }
    parts[0] = draft->day;
    return true;
}

static bool take_digits_date(struct cursor *cursor, struct draft *draft, struct log_date *date,
                             size_t run)
{
    date->is_basic = true;
    if (run == 6) {
        for (size_t i = 0; i < 3; i++)
            date->numbers.parts[i] = take_part(cursor, 2);
        return peek(cursor, 0) == ' ' || peek(cursor, 0) == '\t';
    }
    if (run > 4)
        take_year(cursor, draft);
    draft->middle = take_part(cursor, 2);
    draft->day = take_part(cursor, 2);
    return true;
}

static bool take_date(struct parser *parser, struct draft *draft, struct log_date *date)
{
    struct cursor *cursor = &parser->cursor;
    const size_t run = digits_at(cursor, 0);
    *date = (struct log_date){.needs_time = true};
    draft->has_date = draft->lacks_year = true;
    if (take_month(cursor, draft)) {
        const char mark = peek(cursor, 0);
        if (!(take_spaces(cursor) || take_one_of(cursor, "-/") || is_digit(mark)) ||
            !take_small_part(cursor, &draft->day))
            return false;
        take_year_after(cursor, draft, (char)(is_digit(mark) ? ' ' : mark));
        return true;
    }
    /* klog and glog: a level's letter, then MMDD. The caller has seen to the letter. */
    if (run == 4 && parser->reader->follows_level && looks_like(cursor, "9999 99:99:99"))
        return take_digits_date(cursor, draft, date, run);
    if (run == 6 || ((run == 8 || run == 14 || run == 17) && is_recent_year(*cursor)))
        return take_digits_date(cursor, draft, date, run);
    if (run == 4)
        return is_recent_year(*cursor) && take_year_first(cursor, draft, date);
    return (run == 1 || run == 2) && take_number_first(cursor, draft, date);
}

static bool is_gap_mark(char c)
{
    return is_one_of(c, "-_:,;|@./[]\"");
}

/* What parts a date from its time, either way round. */
static void take_gap(const struct parser *parser, struct cursor *cursor)
{
    if (take(cursor, 'T'))
        return;
    for (size_t marks = 0;; marks++) {
        while (take_inner_space(parser, cursor) > 0 || take(cursor, '\t')) {
        }
        if (marks == 3 || !is_gap_mark(peek(cursor, 0)))
            break;
        cursor->at++;
    }
    struct cursor ahead = *cursor;
    if ((take_word(&ahead, "at") && take_spaces(&ahead)) ||
        (ahead = *cursor, take_word(&ahead, "time") && take(&ahead, '=')))
        *cursor = ahead;
}

/* A mark other than the colon must stand twice, since 20.07 alone is just a number. */
static bool take_time_digits(struct parser *parser, struct draft *draft, bool allows_basic,
                             bool is_alone)
{
    struct cursor *cursor = &parser->cursor;
    const size_t run = digits_at(cursor, 0);
    draft->precision = UNIT_SECOND;
    if (allows_basic && (run == 6 || run == 9)) {
        for (size_t i = 0; i < 3; i++)
            draft->time[i] = take_part(cursor, 2);
        if (run == 9)
            draft->fraction = take_decimals(cursor, 3, 1);
        return true;
    }
    if (!take_small_part(cursor, &draft->time[0]))
        return false;
    const char mark = peek(cursor, 0);
    if (!take_one_of(cursor, is_alone ? ":" : ":.-_") || !take_small_part(cursor, &draft->time[1]))
        return false;
    struct cursor ahead = *cursor;
    if (take(&ahead, mark) && take_small_part(&ahead, &draft->time[2])) {
        *cursor = ahead;
        return !is_alone || (draft->time[1].length == 2 && draft->time[2].length == 2);
    }
    draft->precision = UNIT_MINUTE;
    return mark == ':' && draft->time[1].length == 2 && (!is_alone || draft->time[0].length == 2);
}

static bool take_time(struct parser *parser, struct draft *draft, bool allows_basic, bool is_alone)
{
    struct cursor *cursor = &parser->cursor;
    if (!take_time_digits(parser, draft, allows_basic, is_alone))
        return FAIL_SYNTAX(parser, "no time");
    if (draft->time[2].at && draft->fraction.digits == 0) {
        const size_t digits = digits_at(cursor, 1);
        const char mark = peek(cursor, 0);
        const bool is_own_mark =
            mark == '_' || mark == ';' || (mark == '-' && draft->time[2].at[-1] == '-');
        if (is_own_mark && (digits == 3 || digits == 6 || digits == 9) &&
            !is_one_of(peek(cursor, 1 + digits), ";")) {
            cursor->at++;
            draft->fraction = take_decimals(cursor, digits, 1);
        } else {
            draft->fraction = take_fraction(parser, 1);
        }
    }
    return take_suffix(parser, draft, false);
}

/* A time, with the date that may follow it, unless that has a time of its own. */
static bool take_time_first(struct parser *parser, struct draft *draft, struct log_date *date)
{
    if (!take_time(parser, draft, false, true))
        return false;
    struct parser ahead = *parser;
    struct draft dated = *draft;
    take_gap(parser, &ahead.cursor);
    if (ahead.cursor.at > parser->cursor.at && take_date(&ahead, &dated, date) && !date->is_basic &&
        (date->numbers.parts[2].at || dated.year_digits == WHOLE_YEAR) &&
        !is_word_character(peek(&ahead.cursor, 0)) && !looks_like(&ahead.cursor, " 99:99")) {
        *parser = ahead;
        *draft = dated;
    } else {
        *date = (struct log_date){0};
    }
    return true;
}

static bool take_stamp(struct parser *parser, struct draft *draft, struct log_date *date)
{
    const struct cursor *cursor = &parser->cursor;
    const size_t run = digits_at(cursor, 0);
    if ((run == 1 || run == 2) && peek(cursor, run) == ':')
        return take_time_first(parser, draft, date);
    take_weekday(parser, &parser->cursor, draft);
    if (!take_date(parser, draft, date))
        return FAIL_SYNTAX(parser, "no date");

    struct parser ahead = *parser;
    struct draft timed = *draft;
    take_gap(parser, &ahead.cursor);
    const bool is_near = ahead.cursor.at - cursor->at <= 1;
    const bool ok = take_time(
        &ahead, &timed,
        is_near && (date->is_basic || (draft->year.at == parser->origin && !is_space(*cursor->at))),
        false);
    if (ok || parser->problem->kind != PROBLEM_SYNTAX) {
        *parser = ahead;
        *draft = timed;
        return ok;
    }
    draft->precision = UNIT_DAY;
    return !date->needs_time || (draft->year_digits == WHOLE_YEAR && draft->middle.length > 2);
}

static const struct count_scale *epoch_scale_of(const struct cursor *cursor)
{
    /* As 1.7e+09, seconds are all that loggers write. */
    const size_t run = digits_at(cursor, 0);
    if (run == 1 && peek(cursor, 1) == '.' &&
        to_upper(peek(cursor, 2 + digits_at(cursor, 2))) == 'E')
        return &count_scales[0];
    for (size_t i = 0; i < EPOCH_SCALE_COUNT; i++)
        if (run == count_scales[i].usual_length || run + 1 == count_scales[i].usual_length)
            return &count_scales[i];
    return NULL;
}

static bool read_any_epoch(struct parser *parser, const struct input_format *format,
                           struct value *value)
{
    (void)format;
    const struct count_scale *scale = epoch_scale_of(&parser->cursor);
    return scale ? read_count(parser, scale, &value->start) : FAIL_SYNTAX(parser, "no epoch");
}

static bool read_log_stamp(struct parser *parser, const struct input_format *format,
                           struct value *value)
{
    if (epoch_scale_of(&parser->cursor))
        return read_any_epoch(parser, format, value) &&
               (log_epoch_is_likely(parser->reader, value->start.wall) ||
                FAIL_SYNTAX(parser, "just a number"));
    struct draft draft = {0};
    struct log_date date = {0};
    const bool is_taken = take_stamp(parser, &draft, &date);
    parser->match->has_date = draft.has_date;
    parser->match->has_time = draft.precision > UNIT_DAY;
    parser->unfit = 0;
    return is_taken && parser_finish(parser) &&
           (!date.numbers.parts[0].at || draft_settle_order(parser, &draft, date.numbers)) &&
           draft_to_point(parser, &draft, &value->start);
}

const struct input_format input_log_stamp = {"log", .read = read_log_stamp,
                                             .subject = READS_POINTS};
const struct input_format input_any_epoch = {"epoch", .read = read_any_epoch,
                                             .subject = READS_POINTS};
