#include "read/point.h"

#include "read/count.h"
#include "read/iso_point.h"
#include "read/spelled.h"

/* Sets *taken if the text is one of the words for the present. */
static bool read_word(struct parser *parser, struct point *point, bool *taken)
{
    static const char *const days[] = {"yesterday", "today", "tomorrow"};
    const struct reader *reader = parser->reader;
    struct cursor *cursor = &parser->cursor;
    const char *start = cursor->at;
    size_t day = 0;
    while (day < COUNT_OF(days) && !take_word(cursor, days[day]))
        day++;
    *taken = day < COUNT_OF(days) || take_word(cursor, "now");
    if (!*taken)
        return true;
    note_at(parser, TRAIT_NOT_ISO, start);
    if (!at_end(cursor))
        return FAIL_SYNTAX(parser,
                           "unexpected text after the word; to add to it, use add-duration");
    if (!parser_finish(parser) || !reader_now(reader, point, parser->problem))
        return false;
    if (day < COUNT_OF(days)) {
        *point = point_of_day(point_day(point) + (day_number)day - 1);
        point->zone = reader->word_zone ? reader->word_zone : reader->context->input_zone;
    }
    return seconds_in_range(point->wall) || FAIL_RANGE(parser->problem);
}

/* Five or six digits that failed as a truncated date were often meant as something else. */
static void advise_on_digits(const struct parser *parser, struct text text)
{
    const struct cursor digits = cursor_over(text);
    if (digits_at(&digits, 0) == 5 && (text.length == 5 || text.bytes[5] == '.'))
        problem_add(parser->problem,
                    "; five digits are YYDDD, so for a spreadsheet date use -i excel");
    if (text.length == 6 && digits_at(&digits, 0) == 6 && parser->problem->kind == PROBLEM_INVALID)
        problem_add(parser->problem,
                    "; six digits are YYMMDD, so write %.4s-%.2s for a month or T%.6s for a time",
                    text.bytes, text.bytes + 4, text.bytes);
}

bool read_point(struct parser *parser, const struct point *start, struct point *point)
{
    const struct text text = rest_of(&parser->cursor);
    if (peek(&parser->cursor, 0) == '@') {
        note(parser, TRAIT_NOT_ISO);
        return read_count(parser, &count_scales[0], point);
    }
    if (is_letter(peek(&parser->cursor, 0))) {
        bool taken;
        const bool ok = read_word(parser, point, &taken);
        if (taken)
            return ok;
    }

    struct parser spelled = *parser;
    struct draft draft = {.start = start};
    if (take_iso_point(parser, &draft) && parser_finish(parser) &&
        draft_to_point(parser, &draft, point))
        return true;
    advise_on_digits(parser, text);
    if (parser->problem->kind != PROBLEM_SYNTAX && at_end(&parser->cursor))
        return false;

    struct problem other;
    other.probing = parser->problem->probing;
    spelled.problem = &other;
    draft = (struct draft){.start = start};
    if (take_spelled(&spelled, &draft) && parser_finish(&spelled) &&
        draft_to_point(&spelled, &draft, point))
        return true;
    keep_better_problem(parser->problem, &other);
    return false;
}

static bool looks_like_iso(const struct cursor *cursor)
{
    static const char *const masks[] = {"9999-99-99",  "99999999T99", "9999-W99-9T99",
                                        "9999W999T99", "9999-999T99", "9999999T99"};
    for (size_t i = 0; i < COUNT_OF(masks); i++)
        if (looks_like(cursor, masks[i]))
            return true;
    return false;
}

bool read_embedded_point(struct parser *parser, struct point *point)
{
    struct parser spelled = *parser;
    struct draft draft = {0};
    struct draft other = {0};
    const bool is_iso = looks_like_iso(&parser->cursor);
    if (is_iso && !take_iso_point(parser, &draft))
        return false;

    /* The other spellings go on where ISO stops: to PM, or to a zone's abbreviation. */
    const bool may_go_on = !is_iso || is_space(peek(&parser->cursor, 0)) ||
                           is_letter(peek(&parser->cursor, 0)) || is_sign(peek(&parser->cursor, 0));
    const bool is_spelled = may_go_on && take_spelled(&spelled, &other);
    if (is_spelled && spelled.cursor.at > parser->cursor.at) {
        *parser = spelled;
        draft = other;
    } else if (!is_iso || (may_go_on && !is_spelled && parser->problem->kind != PROBLEM_SYNTAX)) {
        return FAIL_SYNTAX(parser, "no timestamp");
    }
    return parser_finish(parser) && draft_to_point(parser, &draft, point);
}
