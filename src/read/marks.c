#include "read/marks.h"

#include <string.h>

struct marker {
    const char *from;
    struct spelling *spelling;
};

static void mark(struct marker marker, enum field field, enum padding padding, struct text text)
{
    if (text.length > 0 && text.bytes >= marker.from)
        spelling_add(marker.spelling, (struct mark){field, padding, text});
}

static struct text text_of_part(struct part part)
{
    return (struct text){part.at, part.length};
}

/* A number of two digits does not show how a smaller one is padded, so that is the usual way. */
static void mark_number(struct marker marker, enum field field, struct part part,
                        enum padding usual)
{
    struct text text = text_of_part(part);
    if (text.length == 0)
        return;
    enum padding padding = *part.at == '0' ? PAD_ZERO : usual;
    if (text.length < field_digits(field)) {
        const bool is_spaced =
            part.at - marker.spelling->text.bytes >= 2 && part.at[-1] == ' ' && part.at[-2] == ' ';
        padding = is_spaced ? PAD_SPACE : PAD_NONE;
        text = text_between(part.at - is_spaced, text_end(text));
    }
    mark(marker, field, padding, text);
}

static bool is_named(struct part part)
{
    return part.length > 0 && !is_digit(*part.at);
}

static enum padding usual_day_padding(const struct draft *draft)
{
    const bool month_first = is_named(draft->middle) && draft->middle.at < draft->day.at &&
                             draft->middle.at[draft->middle.length] == ' ';
    if (month_first && draft->time[0].at &&
        (draft->year.length == 0 || draft->year.at > draft->time[0].at))
        return PAD_SPACE;
    const bool is_prose = month_first || draft->ending.at || draft->middle.length > 3;
    return is_prose || draft->middle.length == 1 ? PAD_NONE : PAD_ZERO;
}

static void mark_date(struct marker marker, const struct draft *draft)
{
    const bool is_week = draft->notation == NOTATION_WEEK;
    if (draft->year.length == 2)
        mark_number(marker,
                    draft->precision == UNIT_CENTURY ? FIELD_CENTURY
                    : is_week                        ? FIELD_WEEK_YEAR_OF_CENTURY
                                                     : FIELD_YEAR_OF_CENTURY,
                    draft->year, PAD_ZERO);
    else
        mark_number(marker, is_week ? FIELD_WEEK_YEAR : FIELD_YEAR, draft->year, PAD_ZERO);

    if (is_named(draft->middle))
        mark(marker, FIELD_MONTH_NAME, PAD_NONE, text_of_part(draft->middle));
    else
        mark_number(marker, is_week ? FIELD_WEEK : FIELD_MONTH, draft->middle,
                    draft->day.length == 1 && !is_week ? PAD_NONE : PAD_ZERO);
    mark_number(marker,
                is_week                               ? FIELD_WEEKDAY
                : draft->notation == NOTATION_ORDINAL ? FIELD_DAY_OF_YEAR
                                                      : FIELD_DAY,
                draft->day, usual_day_padding(draft));
    mark(marker, FIELD_ORDINAL_ENDING, PAD_NONE, text_of_part(draft->ending));
    mark(marker, FIELD_WEEKDAY_NAME, PAD_NONE, text_of_part(draft->weekday));
}

void mark_parts_from(const char *from, const struct draft *draft, struct spelling *spelling)
{
    const struct marker marker = {from, spelling};
    const bool is_prose =
        draft->half_day.at && draft->day.length > 0 && usual_day_padding(draft) == PAD_NONE;
    mark_date(marker, draft);
    mark_number(marker, draft->half_day.at ? FIELD_HOUR_OF_HALF_DAY : FIELD_HOUR, draft->time[0],
                is_prose ? PAD_NONE : PAD_ZERO);
    mark_number(marker, FIELD_MINUTE, draft->time[1], PAD_ZERO);
    mark_number(marker, FIELD_SECOND, draft->time[2], PAD_ZERO);
    mark(marker,
         draft->time[2].at   ? FIELD_FRACTION
         : draft->time[1].at ? FIELD_MINUTE_FRACTION
                             : FIELD_HOUR_FRACTION,
         PAD_ZERO, draft->fraction.text);
    mark(marker, FIELD_HALF_DAY, PAD_NONE, text_of_part(draft->half_day));

    /* UTC and GMT are words for a zone, where Z stands for an offset. */
    const bool is_word =
        is_named(draft->offset) && is_letter(*draft->offset.at) && draft->offset.length > 1;
    mark(marker, is_word ? FIELD_ZONE : FIELD_OFFSET, PAD_ZERO, text_of_part(draft->offset));
    mark(marker, FIELD_ZONE, PAD_NONE, draft->abbreviation);
    mark(marker, FIELD_ZONE_NAME, PAD_NONE, draft->zone_name);
}

void mark_draft(const struct parser *parser, const struct draft *draft, struct spelling *spelling)
{
    *spelling = (struct spelling){.text = text_between(parser->origin, parser->cursor.at),
                                  .names = draft->names,
                                  .is_regular = !draft->is_irregular};
    /* No field is the last digit of a year. */
    if (draft->year.length != 1)
        mark_parts_from(parser->origin, draft, spelling);
}

void suggest_pattern(const struct parser *parser, const struct draft *draft)
{
    struct spelling spelling;
    char pattern[SPELLING_ROOM];
    mark_draft(parser, draft, &spelling);
    *put_spelling_pattern(pattern, &spelling) = '\0';
    const char *quote = strpbrk(pattern, " []()|;") ? "'" : "";
    problem_add(parser->problem, " -i %s%s%s", quote, pattern, quote);
}
