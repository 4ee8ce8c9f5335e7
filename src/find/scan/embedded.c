#include "find/scan/embedded.h"

#include "find/scan/start.h"
#include "read/parts/excerpt.h"
#include "read/parts/parser.h"

/* What stands before the text; see struct parser. */
struct lead {
    char before;
    bool is_joined;
};

/* In a URL, 10:30+01:00 may be 10%3A30%2B01%3A00, and HTML may have &#43; for the plus sign. */
static bool goes_on_encoded(const struct cursor *after)
{
    return is_one_of(peek(after, 0), "%&") &&
           (looks_like(after, "%3A9") || looks_like(after, "%2B99") ||
            looks_like(after, "&#43;99"));
}

static struct match match_text(const struct reader *reader, const struct input_format *format,
                               struct text text, struct lead lead, struct value *value,
                               struct problem *problem)
{
    struct match match = {.span = {text.bytes, 0}};
    struct parser parser = parser_over(reader, text, problem);
    parser.around = line_context(reader);
    parser.before = lead.before;
    parser.is_joined = lead.is_joined;
    parser.match = &match;
    value->type = VALUE_POINT;
    value->home = NULL;
    const bool ok =
        format->read(&parser, format, value) && check_kind(reader, value, problem) &&
        (reader->format_count > 0 || !match.has_time || !goes_on_encoded(&parser.cursor) ||
         FAIL(problem, PROBLEM_UNRESOLVED,
              "the timestamp goes on in an escape of a URL or of HTML; decode the text first"));
    if (parser.cursor.at - text.bytes <= VALUE_LENGTH_LIMIT &&
        (ok || problem->kind != PROBLEM_SYNTAX)) {
        match.span = text_between(text.bytes, parser.cursor.at);
        match.is_valid = ok;
    }
    return match;
}

static struct match match_excerpt(const struct reader *reader, const struct input_format *format,
                                  const struct excerpt *excerpt, struct lead lead,
                                  struct value *value, struct problem *problem)
{
    struct match match = match_text(reader, format, excerpt_text(excerpt), lead, value, problem);
    match.span = excerpt_origin(excerpt, match.span);
    if (match.is_valid)
        excerpt_restore(excerpt, reader->spelling);
    if (match.is_valid && reader->spelling) {
        reader->spelling->has_colours = reader->spelling->is_regular && !text_has(match.span, '\\');
        reader->spelling->is_regular = false;
    }
    return match;
}

/* How far a colour code or an escape may lie from the start of a timestamp that it is in. */
enum { MARKUP_REACH = 96 };

/* A colour code also ends a word, so the text is read both with and without it. */
NEVER_INLINE static struct match match_with_markup(const struct reader *reader,
                                                   const struct input_format *format,
                                                   struct text text, struct lead lead,
                                                   struct value *value, struct problem *problem)
{
    struct excerpt excerpt;
    excerpt.length = 0;
    excerpt_add_line(&excerpt, (struct text){text.bytes, text.length < 2 * (size_t)MARKUP_REACH
                                                             ? text.length
                                                             : 2 * (size_t)MARKUP_REACH});
    const struct match cleaned = match_excerpt(reader, format, &excerpt, lead, value, problem);
    const struct match raw = match_text(reader, format, text, lead, value, problem);
    const bool is_longer = cleaned.span.length > raw.span.length &&
                           cleaned.span.bytes == text.bytes &&
                           (!cleaned.goes_on || !raw.is_valid || !raw.has_time);
    return is_longer ? match_excerpt(reader, format, &excerpt, lead, value, problem) : raw;
}

struct match read_embedded(const struct reader *reader, const struct input_format *format,
                           struct text line, const char *at, struct value *value,
                           struct problem *problem)
{
    /* The window bounds the work for each start, and shows what follows the longest value. */
    enum { WINDOW = VALUE_LENGTH_LIMIT + 16 };
    const size_t left = (size_t)(text_end(line) - at);
    const struct text text = {at, left < WINDOW ? left : WINDOW};
    const struct text head = {at, left < MARKUP_REACH ? left : MARKUP_REACH};
    const struct lead lead = {byte_before(line, at), at > line.bytes && is_one_of(at[-1], "-./")};
    if (text_has(head, '\x1b') || text_has(head, '\\'))
        return match_with_markup(reader, format, text, lead, value, problem);
    return match_text(reader, format, text, lead, value, problem);
}

struct match read_pieces(const struct reader *reader, const struct text *pieces, size_t count,
                         size_t *used, struct value *value, struct problem *problem)
{
    enum { PIECE_LIMIT = 3 };
    struct excerpt excerpt;
    size_t ends[PIECE_LIMIT];
    excerpt.length = 0;
    for (size_t i = 0; i < count && i < PIECE_LIMIT; i++) {
        if (i > 0)
            excerpt_add_byte(&excerpt, ' ', (struct text){pieces[i].bytes, 0});
        excerpt_add_line(&excerpt, pieces[i]);
        ends[i] = excerpt.length;
    }
    struct match match = match_text(reader, &input_auto, excerpt_text(&excerpt),
                                    (struct lead){.before = '"'}, value, problem);
    for (*used = 0; *used < count && *used < PIECE_LIMIT && ends[*used] <= match.span.length;)
        ++*used;
    /* Pieces need not all lie in one line, so the span is the caller's to set. */
    match.span = (struct text){pieces->bytes, match.span.length > 0 ? pieces->length : 0};
    if (match.is_valid && reader->spelling) {
        excerpt_restore(&excerpt, reader->spelling);
        reader->spelling->is_regular = false;
    }
    return match;
}
