#include "read/iso/edtf.h"

#include "base/cursor.h"

static bool is_edtf_character(char c)
{
    return is_digit(c) || is_one_of(c, "-/.,?~%X[]{} ");
}

static bool is_year_character(char c)
{
    return is_digit(c) || c == 'X';
}

static const char *edtf_feature(struct text text)
{
    struct cursor cursor = cursor_over(text);
    if (looks_like(&cursor, "Y9") || looks_like(&cursor, "Y-9"))
        return "a year after Y";
    if (take_while(&cursor, is_edtf_character).length != text.length)
        return NULL;
    cursor = cursor_over(text);
    const bool is_set = take_one_of(&cursor, "[{") && (text_has(text, ',') || text_has(text, '.'));
    while (take_one_of(&cursor, ".?~%")) {
    }
    if (take_while(&cursor, is_year_character).length != 4)
        return NULL;
    if (is_set)
        return "a set of dates";
    if (text_has(text, '?') || text_has(text, '~') || text_has(text, '%'))
        return "an uncertain or approximate date";
    if (text_has(text, 'X'))
        return "a date with unspecified digits";
    int32_t season;
    return take(&cursor, '-') && take_run(&cursor, 2, 2, &season) && at_end(&cursor) &&
                   season >= 21 && season <= 41
               ? "a month from 21 to 41, which is a season or the like,"
               : NULL;
}

void explain_edtf(struct text text, struct problem *problem)
{
    const char *feature = edtf_feature(text_trim(text));
    if (feature)
        problem_set(problem, problem->kind, "%s belongs to ISO 8601-2 (EDTF), and is not read",
                    feature);
}
