#include "read/start.h"

#include "read/parser.h"

/* Whether a terminal's colour code, such as ESC[1;32m, ends just before this place. */
static bool follows_colour(struct text line, const char *at)
{
    enum { CODE_LIMIT = 24 };
    const char *code = at - 1;
    if (*code != 'm')
        return false;
    while (code > line.bytes && at - code < CODE_LIMIT && (is_digit(code[-1]) || code[-1] == ';'))
        code--;
    return code - line.bytes >= 2 && code[-1] == '[' && code[-2] == '\x1b';
}

bool starts_word(struct text line, const char *at)
{
    const ptrdiff_t before = at - line.bytes;
    if (before == 0 || !is_word_character(*at))
        return true;
    if (is_word_character(at[-1]))
        return follows_colour(line, at);
    return !(is_digit(*at) && (at[-1] == '.' || at[-1] == '-') && before >= 2 && is_digit(at[-2]));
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

const char *weekday_before(struct text line, const char *floor, const char *at)
{
    const char *end = back_over(floor, at, is_in_gap, VALUE_LENGTH_LIMIT);
    const char *start = back_over(floor, end, is_letter, sizeof "Wednesday");
    int32_t number;
    /* A colour code ends in a letter. */
    start += start < end && start > line.bytes && follows_colour(line, start + 1);
    return end < at && end - start >= 3 &&
                   take_weekday_name(&(struct cursor){start, end}, &number) &&
                   starts_word(line, start)
               ? start
               : NULL;
}

static bool is_between_parts(char c)
{
    return is_in_gap(c) || (c >= '-' && c <= '/') || c == ':' || c == '_';
}

/* Letters that may stand among the parts of a date. */
static bool is_filler(struct text word)
{
    static const char *const fillers[] = {"T", "W", "st", "nd", "rd", "th", "of", "at", NULL};
    return word.length <= 2 && text_is_among(word, fillers);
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
    for (size_t parts = 0, fillers = 0; end && parts < START_LIMIT && fillers < 4;) {
        end = back_over(floor, end, is_between_parts, VALUE_LENGTH_LIMIT);
        if (end == floor)
            break;
        const bool is_number = is_digit(end[-1]);
        const char *start =
            is_number ? back_over(floor, end, is_digit, 10) : back_over(floor, end, is_letter, 10);
        start +=
            !is_number && end - start > 3 && start > line.bytes && follows_colour(line, start + 1);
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
