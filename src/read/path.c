#include "read/path.h"

#include "read/iso/offset.h"
#include "read/suffix.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

/* YYYYMMDD, or the same with one of "-_." between its parts. */
static bool take_name_date(struct cursor *cursor, struct draft *draft)
{
    const size_t run = digits_at(cursor, 0);
    const char mark = (char)(run == 4 ? peek(cursor, 4) : '\0');
    if (run == 4 ? !is_one_of(mark, "-_.") || digits_at(cursor, 5) != 2 ||
                       peek(cursor, 7) != mark || digits_at(cursor, 8) != 2
                 : run != 8 && run != 12 && run != 14)
        return false;
    *draft = (struct draft){.has_date = true, .year_digits = WHOLE_YEAR, .precision = UNIT_DAY};
    draft->year = take_part(cursor, 4);
    cursor->at += run == 4;
    draft->middle = take_part(cursor, 2);
    cursor->at += run == 4;
    draft->day = take_part(cursor, 2);
    /* Other digits are a serial number or a version. */
    return draft->year.value >= (mark == '-' ? 1000 : 1900) &&
           draft->year.value < (mark == '-' ? 3000 : 2200) && draft->middle.value >= 1 &&
           draft->middle.value <= 12 && draft->day.value >= 1 &&
           draft->day.value <= days_in_month(draft->year.value, draft->middle.value);
}

/* hhmm and hhmmss, or the same with one mark between. Returns how many parts there are. */
static size_t take_name_clock(struct cursor *cursor, struct draft *draft)
{
    const size_t run = digits_at(cursor, 0);
    size_t count = 0;
    if (run == 4 || run == 6 || run == 9) {
        for (; count < run / 2 && count < 3; count++)
            draft->time[count] = take_part(cursor, 2);
        if (run == 9)
            draft->fraction = take_decimals(cursor, 3, 1);
    } else if (run == 2 || (run == 1 && peek(cursor, 1) == '.')) {
        draft->time[count++] = take_part(cursor, run);
        const char mark = peek(cursor, 0);
        while (count < 3 && is_one_of(mark, ":-_.h") &&
               peek(cursor, 0) == (mark == 'h' && count == 2 ? 'm' : mark) &&
               digits_at(cursor, 1) == 2) {
            cursor->at++;
            draft->time[count++] = take_part(cursor, 2);
        }
    }
    return count;
}

static void take_name_zone(struct parser *parser, struct draft *draft, bool is_iso)
{
    struct parser ahead = *parser;
    struct draft zoned = *draft;
    struct cursor *cursor = &ahead.cursor;
    if (draft->time[2].at && draft->fraction.digits == 0)
        zoned.fraction = take_fraction(&ahead, 1);
    const char *at = cursor->at;
    if (take_word(cursor, "Z") || (take_one_of(cursor, "-_ ") && take_word(cursor, "UTC")) ||
        (cursor->at = at, take_word(cursor, "UTC"))) {
        zoned.offset_kind = OFFSET_Z;
        zoned.offset =
            part_between(0, cursor->at - (to_upper(cursor->at[-1]) == 'Z' ? 1 : 3), cursor->at);
    } else if (!(looks_like(cursor, "+99") || looks_like(cursor, "-99:99") ||
                 (is_iso && looks_like(cursor, "-9999"))) ||
               !take_offset(&ahead, &zoned) ||
               zoned.offset.value % (15 * SECONDS_PER_MINUTE) != 0) {
        return;
    }
    *parser = ahead;
    *draft = zoned;
}

/* What follows a date and is no valid time is left, as a serial number would be. */
static bool take_name_time(struct parser *parser, struct draft *draft)
{
    struct cursor ahead = parser->cursor;
    struct draft timed = *draft;
    const bool is_joined = is_digit(peek(&ahead, 0));
    const bool is_iso = take(&ahead, 'T');
    if (looks_like(&ahead, " AT 9"))
        ahead.at += 4;
    else if (!is_iso && take_one_of(&ahead, "-_. "))
        take_one_of(&ahead, "-_");
    struct cursor other = ahead;
    struct draft second;
    const size_t count =
        !is_joined && take_name_date(&other, &second) ? 0 : take_name_clock(&ahead, &timed);
    if (count < (is_iso ? 1U : 2U) || timed.time[0].value > 23 || timed.time[1].value > 59 ||
        timed.time[2].value > 59)
        return !is_joined;
    timed.precision = (enum unit)(UNIT_DAY + count);
    parser->cursor = ahead;
    *draft = timed;
    if (take_half_day_word(parser, &parser->cursor, &draft->half_day))
        return draft_add_half_day(parser, draft);
    take_name_zone(parser, draft, is_iso);
    return true;
}

static bool is_same_reading(const struct point *a, const struct point *b)
{
    return point_compare_walls(a, b) == 0 && a->precision == b->precision && a->offset == b->offset;
}

/* Sets *count to how many dates one part of a path has. */
static bool read_part(struct parser *parser, struct text part, struct point *point, size_t *count)
{
    struct cursor *cursor = &parser->cursor;
    for (const char *at = part.bytes; at < text_end(part); at++) {
        struct draft draft;
        struct point found;
        *cursor = (struct cursor){at, text_end(part)};
        if (!is_digit(*at) || (at > part.bytes && is_digit(at[-1])) ||
            !take_name_date(cursor, &draft) || !take_name_time(parser, &draft))
            continue;
        if (!draft_to_point(parser, &draft, &found))
            return false;
        if (++*count > 1 && !is_same_reading(point, &found))
            return FAIL_AT(parser, at, PROBLEM_INVALID, "the name has two different dates");
        *point = found;
        at = cursor->at - 1;
    }
    return true;
}

bool read_file_name(struct parser *parser, const struct input_format *format, struct value *value)
{
    const struct text path = rest_of(&parser->cursor);
    size_t count = 0;
    for (const char *end = text_end(path); count == 0 && end > path.bytes;) {
        const char *start = end;
        while (start > path.bytes && start[-1] != '/')
            start--;
        if (!read_part(parser, text_between(start, end), &value->start, &count))
            return false;
        end = start - (start > path.bytes);
    }
    struct spelling *spelling = parser->reader->spelling;
    if (spelling && count > 0) {
        spelling->text = path;
        spelling->format = format->name;
        spelling->count = path.length <= VALUE_LENGTH_LIMIT ? spelling->count : 0;
    }
    return count > 0 || FAIL(parser->problem, PROBLEM_INVALID,
                             "the name has no date such as 2024-01-31 or 20240131; for the file's "
                             "own time use -i mtime");
}

bool read_file_time(struct parser *parser, const struct input_format *format, struct value *value)
{
    enum { PATH_ROOM = 8192 };
    const struct reader *reader = parser->reader;
    const struct text text = rest_of(&parser->cursor);
    char path[PATH_ROOM];
    struct stat status;
    if (text.length >= sizeof path)
        return FAIL(parser->problem, PROBLEM_INVALID, "%s", strerror(ENAMETOOLONG));
    *(char *)((char *)memcpy(path, text.bytes, text.length) + text.length) = '\0';
    if (stat(path, &status) != 0)
        return FAIL(parser->problem, PROBLEM_INVALID, "%s", strerror(errno));
#ifdef __APPLE__
    const int32_t fraction = (int32_t)status.st_mtimensec;
#else
    const int32_t fraction = (int32_t)status.st_mtim.tv_nsec;
#endif
    if (reader->spelling)
        reader->spelling->format = format->name;
    const struct decimal instant = {status.st_mtime, cut_to_digits(fraction, reader->now_digits)};
    const struct zone *zone = reader->context->system_zone(parser->problem);
    return zone && point_of_instant(instant, reader->now_digits, &value->start, parser->problem) &&
           point_move(&value->start, zone, reader->context, parser->problem);
}
