#include "find/scan/start.h"

#include "base/colour.h"
#include "base/window.h"
#include "find/scan/anchor.h"
#include "read/parts/abbreviation.h"
#include "read/parts/parser.h"
#include "read/parts/suffix.h"

/* The 02 of "web-02 Dec 13 10:31:00" is a part of the host, and no day. */
static bool ends_a_host(struct cursor cursor)
{
    int32_t number;
    return take_run(&cursor, 1, 2, &number) && take(&cursor, ' ') &&
           take_month_name(&cursor, &number) && take_spaces(&cursor) &&
           take_run(&cursor, 1, 2, &number);
}

bool starts_word(struct text line, const char *at)
{
    const ptrdiff_t before = at - line.bytes;
    if (before == 0 || !is_word_character(*at))
        return true;
    if (is_word_character(at[-1]))
        return back_over_colours(line.bytes, at) < at;
    return !(is_digit(*at) && (at[-1] == '.' || at[-1] == '-') && before >= 2 &&
             (is_digit(at[-2]) ||
              (is_letter(at[-2]) && ends_a_host((struct cursor){at, text_end(line)}))));
}

/* Back over a run of some bytes. None that a timestamp has is as long as the limit. */
static ALWAYS_INLINE const char *back_over(const char *floor, const char *at, bool (*wanted)(char),
                                           ptrdiff_t limit)
{
    floor = at - floor > limit ? at - limit : floor;
    while (at > floor && wanted(at[-1]))
        at--;
    return at;
}

/* A space, a comma, or a byte of a no-break space. */
static bool is_in_gap(char c)
{
    return (unsigned char)c < 0x80 ? c == ' ' || c == ','
                                   : is_one_of(c, "\xc2\xa0\xe2\x80\xaf\x89");
}

/* Back over such bytes, and over colour codes among them. */
static ALWAYS_INLINE const char *back_over_gap(const char *floor, const char *at,
                                               bool (*wanted)(char))
{
    floor = at - floor > VALUE_LENGTH_LIMIT ? at - VALUE_LENGTH_LIMIT : floor;
    for (;;) {
        const char *last = back_over(floor, at, wanted, VALUE_LENGTH_LIMIT);
        at = back_over_colours(floor, last);
        if (at == last)
            return at;
    }
}

/* The start of the word that ends here. A colour code before it ends in a letter too. */
static const char *start_of_word(const char *floor, const char *end)
{
    const char *start = back_over(floor, end, is_letter, sizeof "Wednesday");
    return start + (start < end && back_over_colours(floor, start + 1) < start);
}

const char *leading_word_before(const struct reader *reader, struct text line, const char *floor,
                                const char *at)
{
    const char *end = back_over_gap(floor, at, is_in_gap);
    const char *start = start_of_word(floor, end);
    int32_t number;
    return end < at && end - start >= 3 &&
                   (take_weekday_name(&(struct cursor){start, end}, &number) ||
                    may_lead_timestamp(reader, text_between(start, end))) &&
                   starts_word(line, start)
               ? start
               : NULL;
}

static bool is_between_parts(char c)
{
    return (c >= ',' && c <= '/') || c == ' ' || c == ':' || c == '_' || c == '@' || c == '\\' ||
           c == '(' || c == ')' || (unsigned char)c >= 0x80;
}

/* Letters that may stand among the parts of a date, or between it and its clock: T, "th", "at". */
static bool is_filler(struct text word)
{
    int32_t weekday;
    return word.length <= 2 ||
           take_weekday_name(&(struct cursor){word.bytes, text_end(word)}, &weekday);
}

/* The start of the clock that has this anchor, if a date with a year may come after it. */
static const char *start_before_date(struct text line, const char *floor, const char *anchor)
{
    enum { REACH = 48 };
    if (anchor[1] != ':' || text_end(line) - anchor < (ptrdiff_t)strlen("0:0 2024"))
        return NULL;
    const char *hour = back_over(floor, anchor, is_digit, 2);
    struct window window;
    window_load(&window, anchor);
    const uint64_t digits = window_digits(&window) & mask_below((size_t)(text_end(line) - anchor));
    const uint64_t pairs = digits & digits >> 1;
    const uint64_t years =
        years_in(&window, pairs & pairs >> 2 & ~(digits << 1) & mask_below(REACH));
    return years != 0 && anchor - hour <= 1 && starts_word(line, hour) &&
                   (hour == floor || !is_one_of(hour[-1], ":+-."))
               ? hour
               : NULL;
}

/* The end of the date that an anchor belongs to; NULL if it is surely a clock without one. */
static const char *date_end_for(const char *floor, const char *anchor)
{
    if (anchor[1] != ':')
        return is_digit(anchor[1]) ? anchor + 4 : anchor + 1;
    const char *hour = back_over(floor, anchor, is_digit, 2);
    if (anchor - hour > 1 || hour == floor || is_one_of(hour[-1], ".-/"))
        return NULL;
    /* Minutes, or a part of an address. */
    const char *before = hour[-1] == ':' ? back_over(floor, hour - 1, is_digit, 4) : NULL;
    return before && hour - before < 5 && (before == floor || !is_one_of(before[-1], "-/.")) ? NULL
                                                                                             : hour;
}

/* A number or a month's name. */
struct piece {
    const char *start;
    size_t digits; /* 0 for a month */
};

/* Moves *end back over the piece before it. A zone may stand between a clock and its year. */
static bool take_piece_before(const char *floor, const char **end, bool passes_zones,
                              struct piece *piece)
{
    enum { FILLER_LIMIT = 4, LONGEST_ZONE = 5 };
    for (size_t fillers = 0; fillers < FILLER_LIMIT; fillers++) {
        const char *last = back_over_gap(floor, *end, is_between_parts);
        if (passes_zones && last > floor && last[-1] == '+')
            last = back_over_gap(floor, last - 1, is_between_parts);
        const bool is_number = last > floor && is_digit(last[-1]);
        *end = is_number ? back_over(floor, last, is_digit, 10) : start_of_word(floor, last);
        const struct text text = text_between(*end, last);
        int32_t month;
        *piece = (struct piece){*end, is_number ? text.length : 0};
        if (text.length == 0)
            return false;
        if (is_number || take_month_name(&(struct cursor){*end, last}, &month))
            return true;
        if (!is_filler(text) &&
            !(passes_zones && text.length <= LONGEST_ZONE && is_upper(last[-1])))
            return false;
    }
    return false;
}

/* A date has three pieces at most, and starts with its year, its month, or a day before that. */
static size_t add_date_starts(struct text line, const char *floor, const char *end,
                              const char **starts)
{
    struct piece piece;
    size_t count = 0;
    bool before_month = false;
    for (size_t i = 0; end && i < 3 && take_piece_before(floor, &end, false, &piece); i++) {
        const size_t digits = piece.digits;
        if ((digits == 0 || digits == 4 || digits == 7 || digits == 8 ||
             (digits <= 2 && before_month)) &&
            starts_word(line, piece.start))
            starts[count++] = piece.start;
        before_month = digits == 0;
    }
    return count;
}

/* Whether a month could come next: 2024/3, 2024. 3, 2024 Mar or 2024年. */
static bool month_may_follow(struct cursor after)
{
    int32_t month;
    if ((unsigned char)peek(&after, 0) >= 0x80)
        return true;
    const bool is_marked = take_one_of(&after, "-/._:\\");
    take(&after, '/');
    take_spaces(&after);
    return is_digit(peek(&after, 0)) ? is_marked && digits_at(&after, 0) <= 2
                                     : take_month_name(&after, &month) || looks_like(&after, "W9");
}

static bool colon_clock_is_near(struct cursor after)
{
    enum { REACH = 16 };
    for (size_t i = 1; i < REACH && i < rest_of(&after).length; i++)
        if (after.at[i] == ':' && is_digit(after.at[i - 1]) && is_digit(peek(&after, i + 1)))
            return true;
    return false;
}

/*
 * A year may open its date, end it, or come after the clock. So any short number or month before it
 * may be the start, unless a clock follows, which leaves only the date.
 */
static size_t starts_for_year(struct text line, const char *floor, const char *year,
                              const char *starts[START_LIMIT])
{
    const struct cursor after = {year + WHOLE_YEAR, text_end(line)};
    const bool opens_date = month_may_follow(after) && starts_word(line, year);
    starts[0] = year;
    if (opens_date && (looks_like(&after, "-99-99T") || looks_like(&after, "-99-99 99:")))
        return 1;
    const bool has_clock = colon_clock_is_near(after);
    bool has_month = false;
    struct piece piece;
    size_t count = opens_date;
    const char *end = year;
    for (size_t i = 0;
         i < (has_clock ? 2 : START_LIMIT - 1) && take_piece_before(floor, &end, true, &piece);
         i++) {
        const bool is_day = piece.digits <= 2 && (has_month || !has_clock);
        has_month = has_month || piece.digits == 0;
        if ((piece.digits == 0 || is_day) && starts_word(line, piece.start))
            starts[count++] = piece.start;
    }
    return opens_date || has_month ? count : 0;
}

size_t starts_for_anchor(struct text line, const char *floor, const char *anchor,
                         const char *starts[START_LIMIT])
{
    const bool opens_number = anchor == line.bytes || !is_digit(anchor[-1]);
    const size_t digits = opens_number ? digits_at(&(struct cursor){anchor, text_end(line)}, 0) : 0;
    if (digits == WHOLE_YEAR)
        return starts_for_year(line, floor, anchor, starts);
    starts[0] = anchor;
    if (digits == strlen("20240325"))
        return starts_word(line, anchor);
    starts[0] = start_before_date(line, floor, anchor);
    const size_t count = starts[0] != NULL;
    return count + add_date_starts(line, floor, date_end_for(floor, anchor), starts + count);
}

char byte_before(struct text line, const char *at)
{
    enum { REACH = 4 };
    const char *before = at;
    while (before > line.bytes && before[-1] == ' ' && at - before < REACH)
        before--;
    return (char)(before > line.bytes ? before[-1] : '\n');
}
