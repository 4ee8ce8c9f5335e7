#include "holidays/file.h"

#include "base/cursor.h"
#include "holidays/header.h"
#include "holidays/hours.h"
#include "holidays/icalendar.h"
#include "holidays/value.h"
#include "read/schedule/rrule.h"
#include "stream/csv.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

struct holiday_file {
    struct holiday_list *list;
    struct reader reader;
    bool has_begun, is_icalendar;
    bool wants_line; /* the one in hand */
    struct icalendar calendar;
    struct holiday_header header;
    bool is_under_title;
    uint64_t line;
};

static bool add_value(const struct holiday_file *file, struct value *value, struct problem *problem)
{
    return !file->wants_line || holidays_add_value(file->list, value, problem);
}

static bool read_either_way(const struct holiday_file *file, struct text text, struct value *value,
                            struct problem *problem)
{
    struct reader plain = file->reader;
    plain.format_count = 0;
    struct problem second = {0};
    if (read_value(&plain, text, value, problem) &&
        (file->reader.format_count == 0 || !value_is_truncated(value) ||
         value->start.date.year_digits == 0))
        return true;
    if (file->reader.format_count == 0)
        return false;
    const bool ok = read_value(&file->reader, text, value, &second);
    if (!ok && second.kind != PROBLEM_SYNTAX)
        *problem = second;
    return ok || read_value(&plain, text, value, &second);
}

/* Among names and numbers, only what is plainly a day or several counts. */
static bool read_days(const struct holiday_file *file, struct text text, struct value *value)
{
    struct problem problem = {0};
    if (!read_either_way(file, text, value, &problem) || value->type == VALUE_DURATION)
        return false;
    return !value_has_start(value) ||
           (value->start.precision >= UNIT_WEEK && !value->start.time_only &&
            !(value->start.truncated && value->start.date.year_digits != 0));
}

static bool has_digit(struct text text)
{
    for (size_t i = 0; i < text.length; i++)
        if (is_digit(text.bytes[i]))
            return true;
    return false;
}

/* The cells of a row that say how long its first date lasts. */
struct row_extent {
    struct text end;
    struct row_hours hours;
};

/* Under a header that names no columns of times, a row's first two times are its start and end. */
static struct row_extent extent_of(const struct holiday_file *file, struct cells cells)
{
    struct row_extent extent = {.end.length = 0};
    struct text times[2];
    size_t time_count = 0;
    struct cell cell;
    for (int i = 0; cells_next(&cells, &cell); i++) {
        const bool is_time = is_time_of_day(text_trim(cell.content), file->reader.context);
        if (is_time && time_count < COUNT_OF(times))
            times[time_count++] = text_trim(cell.content);
        if (is_time && i == file->header.end_column)
            continue;
        struct text *part = i == file->header.end_column          ? &extent.end
                            : i == file->header.start_time_column ? &extent.hours.start
                            : i == file->header.end_time_column   ? &extent.hours.end
                            : i == file->header.all_day_column    ? &extent.hours.all_day
                                                                  : NULL;
        if (part)
            *part = text_trim(cell.content);
    }
    if (file->header.date_columns != 0 && time_count == COUNT_OF(times) &&
        file->header.start_time_column == NO_COLUMN && file->header.end_time_column == NO_COLUMN) {
        extent.hours.start = times[0];
        extent.hours.end = times[1];
    }
    return extent;
}

/* An end in a column of its own is the last day off, as people fill in such tables. */
static bool add_through(struct holiday_file *file, const struct row_extent *extent,
                        const struct value *first, struct problem *problem)
{
    struct value last = *first;
    if (extent->end.length > 0 && !read_either_way(file, extent->end, &last, problem))
        return false;
    if (first->type != VALUE_POINT || last.type != VALUE_POINT || value_is_truncated(first) ||
        value_is_truncated(&last) || last.start.time_only ||
        point_day(&last.start) < point_day(&first->start))
        return FAIL(problem, PROBLEM_INVALID,
                    "expected a first day and a last one that is not before it");
    struct day_span days = {point_day(&first->start), point_day(&last.start) + 1};
    if (!narrow_to_whole_days(&days, &extent->hours, &first->start, &last.start,
                              file->reader.context, problem))
        return false;
    if (file->wants_line && days.start >= days.end)
        note(file->list->context.notes,
             "rows that cover no whole day are no holidays, such as line %" PRIu64 " of %.200s",
             file->line, file->list->name);
    return !file->wants_line || days.start >= days.end ||
           holidays_add(file->list, (struct holiday){.days = days}, problem);
}

/* A day soon after the row's own may be its end, or a day off in its place. */
static void note_unused_date(const struct holiday_file *file, struct text cell,
                             const struct value *first)
{
    enum { SOON = 62 };
    struct value value;
    if (first->type != VALUE_POINT || !has_digit(cell) || !read_days(file, cell, &value) ||
        value.type != VALUE_POINT)
        return;
    const int64_t days = (int64_t)point_day(&value.start) - point_day(&first->start);
    if (days > 0 && days <= SOON)
        note(file->list->context.notes,
             "%.200s has later dates in a column that is not read; if they are days off, name it "
             "observed, or end for a range",
             file->list->name);
}

/* In "2026-12-24,25,28", the numbers may be more days of that month. */
static void note_day_number(const struct holiday_file *file, struct text cell,
                            const struct value *first)
{
    enum { SOON = 4 };
    struct cursor cursor = cursor_over(text_trim(cell));
    int32_t day;
    if (first->type != VALUE_POINT || !take_run(&cursor, 1, 2, &day) ||
        is_word_character(peek(&cursor, 0)) || is_one_of(peek(&cursor, 0), ".:"))
        return;
    const struct point *date = &first->start;
    const int32_t days = day - (date->truncated ? date->date.day : point_ymd(date).day);
    if (days > 0 && days <= SOON)
        note(file->list->context.notes,
             "the %" PRId32 " after the date on line %" PRIu64
             " of %.200s is not read; if it is a day off, give it a line of its own",
             day, file->line, file->list->name);
}

/*
 * Sets *count to how many cells of a row are dates. Where a header names them, all those
 * must be.
 */
static bool add_cells(struct holiday_file *file, struct text row, char delimiter, size_t *count,
                      struct problem *problem)
{
    struct cells cells = cells_of(row, delimiter);
    const struct row_extent extent = extent_of(file, cells);
    const bool has_extent =
        extent.hours.start.length + extent.hours.end.length + extent.end.length > 0;
    struct value first = {0};
    struct cell cell;
    for (int i = 0; cells_next(&cells, &cell); i++) {
        const bool is_named = i < 64 && file->header.date_columns >> i & 1;
        struct value value;
        if (*count > 0 && file->header.date_columns != 0 && !is_named &&
            file->header.end_column == NO_COLUMN)
            note_unused_date(file, cell.content, &first);
        if (*count > 0 && !file->header.delimiter)
            note_day_number(file, cell.content, &first);
        if (i == file->header.end_column ||
            (file->header.date_columns ? !is_named || !has_digit(cell.content)
                                       : !read_days(file, cell.content, &value)))
            continue;
        if (is_named && text_trim(cell.content).bytes == extent.hours.start.bytes)
            continue;
        if (is_named && !read_either_way(file, cell.content, &value, problem))
            return false;
        if (*count > 0 && is_named && !file->header.has_observed &&
            value.start.wall != first.start.wall)
            note(file->list->context.notes,
                 "%.200s has two columns of dates, and each date is taken for a holiday; for a "
                 "range, name the second column end",
                 file->list->name);
        if (++*count > 1 && !is_named)
            return FAIL(problem, PROBLEM_INVALID,
                        "the line has two dates; write one a line, or START/END, or a header such "
                        "as start,end");
        first = *count == 1 ? value : first;
        if (!(has_extent && *count == 1) && !add_value(file, &value, problem))
            return false;
    }
    return *count == 0 || !has_extent || add_through(file, &extent, &first, problem);
}

/* Whether the words after a date hold another, or the end of a range such as "24 - 26". */
static bool hides_a_day(const struct holiday_file *file, struct text name)
{
    static const char *const ranges[] = {"to", "through", "until", "till", "and", "bis", NULL};
    struct cursor cursor = cursor_over(name);
    const struct text word = take_while(&cursor, is_letter);
    while (!at_end(&cursor) && !is_word_character(*cursor.at))
        cursor.at++;
    const struct text number = take_while(&cursor, is_digit);
    if (number.length > 0 && number.bytes > name.bytes &&
        (word.length == 0 || text_is_among(word, ranges)) && !is_letter(peek(&cursor, 0)) &&
        !looks_like(&cursor, ". "))
        return true;
    for (const char *at = name.bytes; at < text_end(name); at++) {
        const char *end = at;
        struct value value;
        while (end < text_end(name) && !is_space(*end) && !is_one_of(*end, ",;()"))
            end++;
        if (has_digit(text_between(at, end)) && read_days(file, text_between(at, end), &value))
            return true;
        at = end < text_end(name) ? end : end - 1;
    }
    return false;
}

/* The longest start of the line that is a date, before a name. Sets *count to 1 if there is one. */
static bool add_named(struct holiday_file *file, struct text line, size_t *count,
                      struct problem *problem)
{
    enum { DATE_LIMIT = 200 };
    for (size_t length = line.length < DATE_LIMIT ? line.length - 1 : DATE_LIMIT; length > 0;
         length--) {
        const char *end = line.bytes + length;
        struct value value;
        if (!(is_space(*end) || is_one_of(*end, ",;") || (*end == ':' && !is_digit(end[1]))) ||
            is_space(end[-1]) || !read_days(file, (struct text){line.bytes, length}, &value))
            continue;
        *count = 1;
        if (hides_a_day(file, text_trim(text_between(end, text_end(line)))))
            return FAIL(
                problem, PROBLEM_INVALID,
                "the line has two dates; write one a line, or START/END, whose end is excluded");
        return add_value(file, &value, problem);
    }
    return true;
}

/* A date that was mistyped has a better message than the line around it. */
static bool refuse_line(const struct holiday_file *file, struct text line, struct problem *problem)
{
    for (const char *delimiter = CSV_DELIMITERS " "; *delimiter && problem->kind == PROBLEM_SYNTAX;
         delimiter++) {
        struct cells cells = cells_of(line, *delimiter);
        struct value value;
        struct problem other = {0};
        for (struct cell cell; problem->kind == PROBLEM_SYNTAX && cells_next(&cells, &cell);)
            if (cell.content.length >= 8 && !read_either_way(file, cell.content, &value, &other) &&
                other.kind != PROBLEM_SYNTAX)
                *problem = other;
    }
    return false;
}

static bool take_line(struct holiday_file *file, struct text line, struct problem *problem)
{
    const char *comment = memchr(line.bytes, '#', line.length);
    const bool is_row = file->header.delimiter && comment != text_trim(line).bytes;
    line = comment && !is_row ? text_trim(text_between(line.bytes, comment))
           : is_row           ? line
                              : text_trim(line);
    /* Spreadsheets save an empty row as its delimiters. */
    if (strspn(line.bytes, CSV_DELIMITERS " \"") >= line.length ||
        (line.length == 5 && text_matches(line, "sep=") == 4))
        return true;

    struct value value;
    const bool is_first = !file->has_begun;
    file->has_begun = true;
    if (!file->header.delimiter && is_letter(*line.bytes) && text_has(line, '=') &&
        looks_like_rrule(line))
        return !file->wants_line || holidays_add_rrule(file->list, &file->reader, line, problem);
    if (read_either_way(file, line, &value, problem))
        return add_value(file, &value, problem);
    /* A header that names no column of dates may have been a title, above the one that does. */
    if ((is_first || file->is_under_title) && !has_digit(line) &&
        take_header(&file->header, line) && (is_first || file->header.date_columns != 0)) {
        file->is_under_title = file->header.date_columns == 0;
        return true;
    }
    file->is_under_title = false;
    if (!has_digit(line))
        return FAIL(problem, PROBLEM_INVALID, "not a date; put # before a heading");

    struct problem cause = *problem;
    size_t count = 0;
    const char known[] = {file->header.delimiter, '\0'};
    for (const char *delimiter = *known ? known : CSV_DELIMITERS; *delimiter && count == 0;
         delimiter++)
        if (!add_cells(file, line, *delimiter, &count, problem))
            return false;
    if (count == 0 && !file->header.delimiter && !add_named(file, line, &count, problem))
        return false;
    *problem = cause;
    return count > 0 || refuse_line(file, line, problem);
}

static bool blame_line(uint64_t number, struct text line, struct problem *problem)
{
    char subject[32];
    (void)snprintf(subject, sizeof subject, "line %" PRIu64 ":", number);
    return blame(problem, subject, line);
}

static bool blame_property(const struct icalendar *calendar, struct problem *problem)
{
    return blame_line(calendar->faulty.number, calendar->faulty.text, problem);
}

static bool take_record(struct holiday_file *file, const struct record *record,
                        struct problem *problem)
{
    if (record->line == 1 && looks_like_utf16(record->text))
        return FAIL(problem, PROBLEM_INVALID,
                    "it looks like UTF-16 without a byte-order mark; convert it with iconv");
    if (!file->has_begun && text_is(text_trim(record->text), "BEGIN:VCALENDAR"))
        file->has_begun = file->is_icalendar = true;
    if (file->is_icalendar &&
        !require_real_calendar(file->list->context.calendar, "an iCalendar file",
                               "; give a list of dates", problem))
        return false;
    if (file->is_icalendar)
        return icalendar_take(&file->calendar, record->text, record->line, problem) ||
               blame_property(&file->calendar, problem);
    file->line = record->line;
    file->wants_line = line_has_keyword(file->list->keywords, record->text);
    return take_line(file, record->text, problem) ||
           blame_line(record->line, text_trim(record->text), problem);
}

bool holidays_read(struct holiday_list *list, struct records *records, const struct reader *reader,
                   struct problem *problem)
{
    struct holiday_file file = {.list = list, .header = no_header};
    file.reader = (struct reader){
        .context = reader->context,
        .formats = reader->formats,
        .format_count = reader->format_count > 0 && reader->formats[0].subject <= READS_NUMBERS
                            ? reader->format_count
                            : 0,
        .profile = PROFILE_NONE,
        .word_zone = reader->word_zone,
        .now = reader->now,
        .has_pivot = reader->has_pivot,
        .pivot = reader->pivot,
        .keeps_truncated = true,
        .is_among_others = true,
    };
    file.calendar = (struct icalendar){.list = list, .reader = &file.reader};
    char delimiters[2] = "";
    bool ok = true;
    struct record record;
    for (enum record_state state;
         ok && (state = records_next(records, &record)) != RECORDS_ENDED;) {
        ok = state == RECORD_READY ? take_record(&file, &record, problem)
                                   : records_fill(records, problem);
        delimiters[0] = file.header.delimiter;
        records->delimiters = file.header.delimiter ? delimiters : NULL;
    }
    records->delimiters = NULL;
    ok = ok && (!file.is_icalendar || icalendar_finish(&file.calendar, problem) ||
                blame_property(&file.calendar, problem));
    icalendar_free(&file.calendar);
    holidays_finish(list);
    return ok;
}
