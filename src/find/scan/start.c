#include "find/scan/start.h"

#include "base/colour.h"
#include "base/window.h"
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
static const char *back_over_gap(const char *floor, const char *at, bool (*wanted)(char))
{
    floor = at - floor > VALUE_LENGTH_LIMIT ? at - VALUE_LENGTH_LIMIT : floor;
    for (const char *last = NULL; at != last; at = back_over_colours(floor, at))
        last = at = back_over(floor, at, wanted, VALUE_LENGTH_LIMIT);
    return at;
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

/* Letters that may stand among the parts of a date, or between it and its clock. */
static bool is_filler(struct text word)
{
    static const char *const fillers[] = {"T",  "W",  "st", "nd", "rd", "th", "of",
                                          "de", "at", "on", "AM", "PM", NULL};
    int32_t weekday;
    return word.length <= 2
               ? text_is_among(word, fillers)
               : take_weekday_name(&(struct cursor){word.bytes, text_end(word)}, &weekday);
}

/* The start of the clock that has this anchor, if a date with a year may come after it. */
static const char *start_before_date(struct text line, const char *floor, const char *anchor)
{
    enum { REACH = 48 };
    const char *hour = back_over(floor, anchor, is_digit, 2);
    struct window window;
    window_load(&window, anchor);
    const uint64_t digits = window_digits(&window) & mask_below((size_t)(text_end(line) - anchor));
    const uint64_t pairs = digits & digits >> 1;
    uint64_t years = pairs & pairs >> 2 & ~(digits << 1) & mask_below(REACH);
    if (years != 0)
        years &= window_find(&window, '2') |
                 (window_find(&window, '1') & window_find(&window, '9') >> 1);
    return years != 0 && anchor[1] == ':' && anchor - hour <= 1 && starts_word(line, hour) &&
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

size_t starts_for_anchor(struct text line, const char *floor, const char *anchor,
                         const char *starts[START_LIMIT])
{
    const char *end = date_end_for(floor, anchor);
    size_t count = 0;
    bool before_month = false;
    if (is_digit(anchor[1]) && anchor[4] == '-') {
        starts[0] = anchor;
        return starts_word(line, anchor);
    }
    starts[0] = start_before_date(line, floor, anchor);
    count += starts[0] != NULL;
    for (size_t parts = 0, fillers = 0; end && parts < START_LIMIT - 1 && fillers < 4;) {
        end = back_over_gap(floor, end, is_between_parts);
        if (end == floor)
            break;
        const bool is_number = is_digit(end[-1]);
        const char *start =
            is_number ? back_over(floor, end, is_digit, 10) : start_of_word(floor, end);
        const size_t length = (size_t)(end - start);
        int32_t month;
        if (length == 0)
            break;
        if (!is_number && is_filler(text_between(start, end))) {
            fillers++;
        } else if (is_number || take_month_name(&(struct cursor){start, end}, &month)) {
            if ((!is_number || length == 4 || length == 7 || length == 8 ||
                 (length <= 2 && before_month)) &&
                starts_word(line, start))
                starts[count++] = start;
            before_month = !is_number;
            parts++;
        } else {
            break;
        }
        end = start;
    }
    return count;
}

char byte_before(struct text line, const char *at)
{
    enum { REACH = 4 };
    const char *before = at;
    while (before > line.bytes && before[-1] == ' ' && at - before < REACH)
        before--;
    return (char)(before > line.bytes ? before[-1] : '\n');
}
