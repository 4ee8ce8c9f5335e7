#include "read/parts/spelling.h"

#include <string.h>

struct recorder {
    const char *from;
    struct spelling *spelling;
};

static void record(struct recorder recorder, enum field field, enum padding padding,
                   struct text text)
{
    if (text.length > 0 && text.bytes >= recorder.from)
        spelling_add(recorder.spelling, (struct field_span){field, padding, text});
}

static struct text text_of_part(struct part part)
{
    return (struct text){part.at, part.length};
}

/* A number of two digits does not show how a smaller one is padded, so that is the usual way. */
static void record_number(struct recorder recorder, enum field field, struct part part,
                          enum padding usual)
{
    struct text text = text_of_part(part);
    if (text.length == 0)
        return;
    enum padding padding = *part.at == '0' ? PAD_ZERO : usual;
    if (text.length < field_digits(field)) {
        const bool is_spaced = part.at - recorder.spelling->text.bytes >= 2 && part.at[-1] == ' ' &&
                               part.at[-2] == ' ';
        padding = is_spaced ? PAD_SPACE : PAD_NONE;
        text = text_between(part.at - is_spaced, text_end(text));
    }
    record(recorder, field, padding, text);
}

static bool is_named(struct part part)
{
    return part.length > 0 && !is_digit(*part.at);
}

static enum padding usual_day_padding(const struct parsed_fields *parsed)
{
    const bool month_first = is_named(parsed->middle) && parsed->middle.at < parsed->day.at &&
                             parsed->middle.at[parsed->middle.length] == ' ';
    if (month_first && parsed->time[0].at &&
        (parsed->year.length == 0 || parsed->year.at > parsed->time[0].at))
        return PAD_SPACE;
    const bool is_prose = month_first || parsed->ending.at || parsed->middle.length > 3;
    return is_prose || parsed->middle.length == 1 ? PAD_NONE : PAD_ZERO;
}

static void record_date(struct recorder recorder, const struct parsed_fields *parsed)
{
    const bool is_week = parsed->notation == NOTATION_WEEK;
    if (parsed->year.length == 2)
        record_number(recorder,
                      parsed->precision == UNIT_CENTURY ? FIELD_CENTURY
                      : is_week                         ? FIELD_WEEK_YEAR_OF_CENTURY
                                                        : FIELD_YEAR_OF_CENTURY,
                      parsed->year, PAD_ZERO);
    else
        record_number(recorder, is_week ? FIELD_WEEK_YEAR : FIELD_YEAR, parsed->year, PAD_ZERO);

    if (is_named(parsed->middle))
        record(recorder, FIELD_MONTH_NAME, PAD_NONE, text_of_part(parsed->middle));
    else
        record_number(recorder, is_week ? FIELD_WEEK : FIELD_MONTH, parsed->middle,
                      parsed->day.length == 1 && !is_week ? PAD_NONE : PAD_ZERO);
    record_number(recorder,
                  is_week                                ? FIELD_WEEKDAY
                  : parsed->notation == NOTATION_ORDINAL ? FIELD_DAY_OF_YEAR
                                                         : FIELD_DAY,
                  parsed->day, usual_day_padding(parsed));
    record(recorder, FIELD_ORDINAL_ENDING, PAD_NONE, text_of_part(parsed->ending));
    record(recorder, FIELD_WEEKDAY_NAME, PAD_NONE, text_of_part(parsed->weekday));
}

void record_parts_from(const char *from, const struct parsed_fields *parsed,
                       struct spelling *spelling)
{
    const struct recorder recorder = {from, spelling};
    const bool is_prose =
        parsed->half_day.at && parsed->day.length > 0 && usual_day_padding(parsed) == PAD_NONE;
    record_date(recorder, parsed);
    record_number(recorder, parsed->half_day.at ? FIELD_HOUR_OF_HALF_DAY : FIELD_HOUR,
                  parsed->time[0], is_prose ? PAD_NONE : PAD_ZERO);
    record_number(recorder, FIELD_MINUTE, parsed->time[1], PAD_ZERO);
    record_number(recorder, FIELD_SECOND, parsed->time[2], PAD_ZERO);
    record(recorder,
           parsed->time[2].at   ? FIELD_FRACTION
           : parsed->time[1].at ? FIELD_MINUTE_FRACTION
                                : FIELD_HOUR_FRACTION,
           PAD_ZERO, parsed->fraction.text);
    record(recorder, FIELD_HALF_DAY, PAD_NONE, text_of_part(parsed->half_day));

    /* UTC and GMT are words for a zone, where Z stands for an offset. */
    const bool is_word =
        is_named(parsed->offset) && is_letter(*parsed->offset.at) && parsed->offset.length > 1;
    record(recorder, is_word ? FIELD_ZONE : FIELD_OFFSET, PAD_ZERO, text_of_part(parsed->offset));
    record(recorder, FIELD_ZONE, PAD_NONE, parsed->abbreviation);
    record(recorder, FIELD_ZONE_NAME, PAD_NONE, parsed->zone_name);
}

void record_spelling(const struct parser *parser, const struct parsed_fields *parsed,
                     struct spelling *spelling)
{
    *spelling = (struct spelling){.text = text_between(parser->origin, parser->cursor.at),
                                  .names = parsed->names,
                                  .is_regular = !parsed->is_irregular};
    /* No field is the last digit of a year. */
    if (parsed->year.length != 1)
        record_parts_from(parser->origin, parsed, spelling);
}

void suggest_pattern(const struct parser *parser, const struct parsed_fields *parsed)
{
    struct spelling spelling;
    char pattern[SPELLING_ROOM];
    record_spelling(parser, parsed, &spelling);
    *put_spelling_pattern(pattern, &spelling) = '\0';
    const char *quote = strpbrk(pattern, " []()|;") ? "'" : "";
    /* Lines in other formats would otherwise go with the entry above. */
    const bool adds_auto = (parser->around->has_history || parser->reader->is_among_others) &&
                           parser->reader->format_count == 0;
    problem_add(parser->problem, " -i %s%s%s%s", quote, pattern, quote,
                adds_auto ? " -i auto" : "");
}
