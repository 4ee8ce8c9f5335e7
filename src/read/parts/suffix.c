#include "read/parts/suffix.h"

#include "read/parts/abbreviation.h"
#include "read/parts/fraction.h"
#include "read/parts/offset.h"
#include "read/parts/spelling.h"
#include "read/parts/zone_name.h"
#include "write/names.h"

#include <stdlib.h>
#include <string.h>

enum { ZONE_WORD_LIMIT = 5 };

bool take_half_day(struct cursor *cursor, struct part *half_day)
{
    const char first = to_upper(peek(cursor, 0));
    size_t length = 0;
    bool is_afternoon = first == 'P';
    if (first == 'A' || first == 'P') {
        const struct cursor ahead = {cursor->at + 1, cursor->end};
        length = looks_like(&ahead, ". M.")  ? 5
                 : looks_like(&ahead, ".M.") ? 4
                 : looks_like(&ahead, "M")   ? 2
                                             : 0;
    } else {
        const char *const *pair = half_day_pair_at(rest_of(cursor));
        length = pair ? strlen(pair[0]) : 0;
        is_afternoon = pair && memcmp(cursor->at, pair[1], length) == 0;
    }
    if (length == 0)
        return false;
    *half_day = part_between(is_afternoon ? 12 : 0, cursor->at, cursor->at + length);
    cursor->at += length;
    return true;
}

/* What parts a suffix from the time: spaces, or one mark before a word or a sign. */
static size_t take_gap(const struct parser *parser, struct cursor *cursor)
{
    if (is_one_of(peek(cursor, 0), parser->around->suffix_marks) &&
        (is_letter(peek(cursor, 1)) || is_sign(peek(cursor, 1)))) {
        cursor->at++;
        return 1;
    }
    return take_inner_space(parser, cursor);
}

static bool opens_west_offset(const struct cursor *cursor)
{
    return looks_like(cursor, "-99:99") || looks_like(cursor, "-9:99") ||
           (digits_at(cursor, 1) == 4 && peek(cursor, 0) == '-' && peek(cursor, 1) <= '1' &&
            is_one_of(peek(cursor, 3), "034") && is_one_of(peek(cursor, 4), "05"));
}

/* In a line, pm-01, am.example.org and UTC_OFFSET=2 are words of their own. */
static bool ends_word(const struct parser *parser, const struct cursor *cursor)
{
    const char next = peek(cursor, 0);
    const char after = peek(cursor, 1);
    if (parser->around->is_alone)
        return !is_word_character(next);
    if (parser->around->ends_anywhere)
        return !is_letter(next) && !is_digit(next);
    return !is_word_character(next) && next != '=' &&
           !(is_one_of(next, "-.") && (is_letter(after) || is_digit(after)) &&
             !opens_west_offset(cursor));
}

/* As in PMZ, PM_UTC and PM_+0900. */
static bool zone_is_attached(const struct parser *parser, struct cursor ahead)
{
    if (take(&ahead, '_') && is_sign(peek(&ahead, 0)))
        return is_digit(peek(&ahead, 1));
    const struct text word = take_while(&ahead, is_upper);
    return word.length > 0 && ends_word(parser, &ahead) &&
           is_zone_abbreviation(parser->reader, word);
}

bool take_half_day_word(const struct parser *parser, struct cursor *cursor, struct part *half_day)
{
    struct cursor ahead = *cursor;
    struct part found;
    take_gap(parser, &ahead);
    if (!take_half_day(&ahead, &found) ||
        !(ends_word(parser, &ahead) || zone_is_attached(parser, ahead)))
        return false;
    *cursor = ahead;
    *half_day = found;
    return true;
}

bool parsed_add_half_day(struct parser *parser, struct parsed_fields *parsed)
{
    struct part *hour = &parsed->time[0];
    /* Some loggers write 13:00 PM and 00:30 AM. */
    const bool merely_agrees =
        parser->around->takes_needless_half_day && hour->value / 12 * 12 == parsed->half_day.value;
    if ((hour->value < 1 || hour->value > 12) && !merely_agrees)
        return FAIL_AT(parser, hour->at, hour->value < 24 ? zone_fault(parser) : PROBLEM_INVALID,
                       "with AM or PM the hour runs from 1 to 12, not %d", hour->value);
    hour->value = hour->value % 12 + parsed->half_day.value;
    return true;
}

bool may_be_suffix_word(const struct reader *reader, struct text text)
{
    struct cursor cursor = {text.bytes, text.bytes + (text.length < 8 ? text.length : 8)};
    const struct text word = take_while(&cursor, is_letter);
    if (word.length == 0)
        return half_day_pair_at(text) != NULL;
    if (is_one_of(to_upper(word.bytes[0]), "AP") &&
        (word.length == 1 ? peek(&cursor, 0) == '.'
                          : word.length == 2 && to_upper(word.bytes[1]) == 'M'))
        return true;
    /* A word in lower case is prose, a loose "z" or "ut" too. */
    if (is_lower(word.bytes[0]))
        return word.length == 3 && is_utc_name(word);
    return ((word.length == 8 || peek(&cursor, 0) == '/') && opens_zone_area(word)) ||
           (word.length == 3 && is_utc_name(word)) ||
           (word.length <= ZONE_WORD_LIMIT && is_upper(text_end(word)[-1]) &&
            (is_zone_abbreviation(reader, word) || is_also_a_word(word)));
}

static bool is_zone_word(const struct parser *parser, struct text word, bool by_looks)
{
    if (word.length == 0 || word.length > ZONE_WORD_LIMIT)
        return false;
    const bool is_in_capitals = is_upper(word.bytes[0]) && is_upper(text_end(word)[-1]);
    if (by_looks && word.length >= 3 && is_in_capitals)
        return true;
    if (parser->around->is_alone)
        return is_zone_abbreviation(parser->reader, word);
    return (is_in_capitals || (word.length == 3 && is_utc_name(word))) &&
           (!parser->around->has_serial_numbers || word.length >= 3) &&
           is_zone_abbreviation(parser->reader, word);
}

bool suffix_is_at(const struct parser *parser, struct cursor cursor)
{
    /* A scan does not read what an underscore joins, but must not cut it off either. */
    if (parser->around->has_file_names && peek(&cursor, 0) == '_')
        cursor.at++;
    struct part half_day;
    if (take_half_day_word(parser, &cursor, &half_day))
        return true;
    const bool has_gap = take_gap(parser, &cursor) > 0;
    if (looks_like(&cursor, "+99") || looks_like(&cursor, "-99:99") ||
        (has_gap && opens_west_offset(&cursor)))
        return true;
    const struct text word = take_while(&cursor, is_upper);
    return !is_letter(peek(&cursor, 0)) &&
           (text_is(word, "Z") || is_zone_word(parser, word, false));
}

/* After "Mar  5 10:00:00", syslog has the name of a host, which is in lower case. */
static bool may_be_host(const struct parser *parser, const struct parsed_fields *parsed,
                        const char *word)
{
    return parser->around->has_prose && parsed->lacks_year && parsed->time[2].at &&
           is_lower(*word) && word[-1] == ' ' && !parsed->weekday.at && parsed->middle.at &&
           is_letter(*parsed->middle.at) && parsed->middle.at < parsed->day.at;
}

/* Whether "sshd:" or "cron[7]" comes next, as after a host. */
static bool process_follows(struct cursor ahead)
{
    if (!take(&ahead, ' ') || !is_letter(peek(&ahead, 0)))
        return false;
    while (take_while(&ahead, is_word_character).length > 0 && take_one_of(&ahead, "-./")) {
    }
    return is_one_of(peek(&ahead, 0), ":[");
}

static bool is_offset_character(char c)
{
    return is_word_character(c) || c == ':';
}

/* The offset runs from its sign to the cursor. A log cannot be edited, so it is offered a pattern.
 */
static bool refuse_short_offset(struct parser *parser, const struct parsed_fields *parsed,
                                struct text word, const char *sign)
{
    struct cursor digits = {sign + 1, parser->cursor.at};
    struct parsed_fields east = *parsed;
    int32_t hours;
    (void)FAIL_AT(parser, sign, zone_fault(parser), "%.*s could be east or west of UTC",
                  (int)(parser->cursor.at - word.bytes), word.bytes);
    if (!is_utc_name(word) || !is_sign(*sign) || !take_run(&digits, 1, 2, &hours) ||
        !at_end(&digits)) {
        problem_add(parser->problem, "; write the offset as +hh:mm");
        return false;
    }
    problem_add(parser->problem, "; write %c%02d:00 if it is %s", *sign, hours,
                *sign == '+' ? "east" : "west");
    east.offset_kind = OFFSET_NUMBER;
    east.offset = part_between(0, sign, parser->cursor.at);
    if (parsed->has_date && parsed->year.at) {
        /* A word comes after a bracket only in take_bracketed_zone, which has found its end. */
        struct parser whole = *parser;
        whole.cursor.at += at_end(&parser->cursor) && is_one_of(word.bytes[-1], "[(");
        problem_add(parser->problem, ", or use");
        suggest_pattern(&whole, &east);
    }
    return false;
}

/* GMT+0100 is east, as JavaScript prints it; but GMT+1 is west in POSIX. */
static bool take_offset_after_word(struct parser *parser, struct parsed_fields *parsed,
                                   struct text word)
{
    struct cursor *cursor = &parser->cursor;
    const bool is_plain =
        digits_at(cursor, 1) == 4 || (peek(cursor, 3) == ':' && digits_at(cursor, 4) == 2);
    if (is_utc_name(word) && is_sign(*cursor->at) && is_plain)
        return take_offset(parser, parsed);
    const char *sign = cursor->at++;
    take_while(cursor, is_offset_character);
    cursor->at -= cursor->at[-1] == ':';
    return refuse_short_offset(parser, parsed, word, sign);
}

/* Z, UTC, CET or GMT+0100, at the cursor ahead. Takes nothing if that is another word. */
static bool take_zone_word(struct parser *parser, struct parsed_fields *parsed, struct cursor ahead,
                           bool by_looks)
{
    const bool is_attached = ahead.at == parser->cursor.at;
    const struct text word = take_while(&ahead, is_letter);
    const bool is_signed = looks_like(&ahead, "+9") || looks_like(&ahead, "-9");
    /* In a name, UTC-2 is the second of its kind, and in a line utc-01 is a host. */
    const bool is_numbered =
        !parser->around->is_alone && peek(&ahead, 0) == '-' && !opens_west_offset(&ahead) &&
        (parser->around->has_serial_numbers || (is_lower(*word.bytes) && !is_attached));
    const bool has_number = (is_signed && !is_numbered) ||
                            (parser->around->has_prose && !is_attached &&
                             is_digit(peek(&ahead, 0)) && word.length > 2 && is_upper(*word.bytes));
    if ((!has_number && !is_attached && !ends_word(parser, &ahead)) ||
        (has_number && word.length < 3 && !is_attached))
        return true;
    if (!(is_attached && is_utc_name(word)) && !is_zone_word(parser, word, by_looks)) {
        if (is_also_a_word(word) ||
            (parser->around->has_serial_numbers && word.length == 2 && is_upper(word.bytes[1]) &&
             is_zone_abbreviation(parser->reader, word)))
            note(parser->reader->context->notes,
                 "%.*s after a time is taken for a word; if it is the zone, name that with "
                 "--from-zone",
                 (int)word.length, word.bytes);
        return true;
    }
    if (word.length > 1 || !is_attached)
        add_trait(parser, is_utc_name(word) ? TRAIT_LOOSE_OFFSET : TRAIT_NOT_ISO);
    else if (word.bytes[0] == 'z')
        add_trait(parser, TRAIT_LOWER_CASE);
    parser->cursor = ahead;
    if (has_number && word.length > 1)
        return take_offset_after_word(parser, parsed, word);
    parsed_set_zone_word(parsed, word);
    return true;
}

/* Go repeats the offset, as an abbreviation in letters or in numbers. */
static bool take_repeated_zone(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor ahead = parser->cursor;
    const size_t spaces = take_inner_space(parser, &ahead);
    if (spaces == 0)
        return true;
    if (offset_is_ahead(parser, spaces)) {
        struct parser second = *parser;
        struct parsed_fields repeated = {0};
        second.cursor = ahead;
        if (!take_offset(&second, &repeated) || repeated.offset.value != parsed->offset.value)
            return parser->around->has_prose ||
                   FAIL_AT(parser, ahead.at, PROBLEM_INVALID, "the two offsets differ");
        parsed->abbreviation = text_between(ahead.at, second.cursor.at);
        parsed->is_irregular = true;
        parser->cursor = second.cursor;
    } else {
        if (parser->around->has_prose && !may_be_suffix_word(parser->reader, rest_of(&ahead)))
            return true;
        const struct text word = take_while(&ahead, is_letter);
        const bool by_looks =
            !parser->around->has_prose && word.length > 0 && text_end(word)[-1] == 'T';
        if (!is_zone_word(parser, word, by_looks) || !ends_word(parser, &ahead) ||
            (parser->around->has_prose && word.length < 3))
            return true;
        parsed->abbreviation = word;
        parser->cursor = ahead;
    }
    add_trait(parser, TRAIT_NOT_ISO);
    return true;
}

/* [UTC], (CET) and [+0100] after spaces, where there is no zone yet. */
static bool take_bracketed_zone(struct parser *parser, struct parsed_fields *parsed,
                                struct cursor ahead)
{
    const char closing = *ahead.at++ == '(' ? ')' : ']';
    const char *end =
        memchr(ahead.at, closing, rest_of(&ahead).length < 12 ? rest_of(&ahead).length : 12);
    const struct text inside = text_between(ahead.at, end ? end : ahead.at);
    const bool is_offset = looks_like(&ahead, "+9999") || looks_like(&ahead, "+99:99") ||
                           looks_like(&ahead, "-0999") || opens_west_offset(&ahead);
    if (inside.length < 3 ||
        !(is_offset || (is_upper(inside.bytes[0]) && may_be_suffix_word(parser->reader, inside))))
        return true;
    struct parser inner = *parser;
    struct parsed_fields found = *parsed;
    inner.cursor = cursor_over(inside);
    const bool ok = is_offset ? take_offset(&inner, &found)
                              : take_zone_word(&inner, &found, inner.cursor, false);
    if (!at_end(&inner.cursor))
        return true;
    add_trait(parser, TRAIT_NOT_ISO);
    parser->cursor.at = end + 1;
    *parsed = found;
    return ok;
}

/* A comment, or the reading of Go's monotonic clock. */
static void take_remarks(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor ahead = parser->cursor;
    take_spaces(&ahead);
    /* Only dates with the month in words have comments. */
    if (parsed->middle.at && is_letter(*parsed->middle.at) && peek(&ahead, 0) == '(') {
        const char *end = memchr(ahead.at, ')', rest_of(&ahead).length);
        const struct text comment = text_between(ahead.at + 1, end ? end : ahead.at + 1);
        if (comment.length > 0 && is_zone_word(parser, comment, true) &&
            parsed->abbreviation.length == 0 && parsed->offset_kind == OFFSET_NUMBER &&
            (!is_utc_name(comment) || parsed->offset.value == 0))
            parsed->abbreviation = comment;
        parser->cursor.at = end ? end + 1 : parser->cursor.at;
    } else if (looks_like(&ahead, "M=+9") || looks_like(&ahead, "M=-9")) {
        ahead.at += 3;
        take_while(&ahead, is_digit);
        take(&ahead, '.');
        take_while(&ahead, is_digit);
        add_trait(parser, TRAIT_NOT_ISO);
        parser->cursor = ahead;
    }
}

/* In a name, only a plus sign, a colon or the T of ISO 8601 tells an offset from a serial number.
 */
static void take_offset_in_name(struct parser *parser, struct parsed_fields *parsed,
                                struct cursor ahead)
{
    const struct part *time = parsed->time;
    const bool is_sure = looks_like(&ahead, "+99") || looks_like(&ahead, "-99:99") ||
                         (looks_like(&ahead, "-9999") &&
                          (ahead.at > parser->cursor.at || time[0].at[-1] == 'T' ||
                           (time[1].at && time[1].at[-1] == ':') || parsed->half_day.at));
    struct parser trial = *parser;
    struct parsed_fields zoned = *parsed;
    trial.cursor = ahead;
    if (!take_offset(&trial, &zoned) || zoned.offset.value % (15 * SECONDS_PER_MINUTE) != 0 ||
        abs(zoned.offset.value) > 14 * SECONDS_PER_HOUR || is_digit(peek(&trial.cursor, 0)))
        return;
    if (is_sure) {
        *parser = trial;
        *parsed = zoned;
    } else if (zoned.offset.length == 5 && !parser->reader->context->input_zone) {
        note(parser->reader->context->notes,
             "%.5s after a time is taken for a serial number; if it is the offset, use "
             "--from-zone=%.5s",
             ahead.at, ahead.at);
    }
}

/* PostgreSQL writes the zone of Pago Pago as -11, but so many a log writes a quantity. */
static void note_bare_offset(const struct parser *parser, struct cursor ahead)
{
    const char *sign = ahead.at;
    int32_t hours;
    if (!parser->reader->context->input_zone && take(&ahead, '-') &&
        take_run(&ahead, 2, 2, &hours) && hours <= 14 &&
        (at_end(&ahead) || is_one_of(*ahead.at, " \t]\",")))
        note(parser->reader->context->notes,
             "the %.3s after a time is taken for a number; if it is the offset, use "
             "--from-zone=%.3s:00",
             sign, sign);
}

/* An agenda's 09:00-09:30 is a range, though ISO 8601 makes an offset of its end. */
static void note_range_of_times(const struct parser *parser, const struct parsed_fields *parsed)
{
    const struct part *time = parsed->time;
    const struct part offset = parsed->offset;
    const struct cursor end = {offset.at, parser->cursor.end};
    if (parser->around->has_prose && time[1].at && time[0].at > parser->origin &&
        time[0].at[-1] != 'T' && looks_like(&end, time[2].at ? "-99:99:99" : "-99:99") &&
        parsed->fraction.digits == 0 &&
        -offset.value > hms_to_seconds((struct hms){time[0].value, time[1].value, 0}))
        note(parser->reader->context->notes,
             "the %.6s after a time is read as its offset; a range of times needs spaces around "
             "its hyphen",
             offset.at);
}

static bool take_first_zone(struct parser *parser, struct parsed_fields *parsed, bool before_year)
{
    struct cursor ahead = parser->cursor;
    const size_t spaces = take_gap(parser, &ahead);
    const char first = peek(&ahead, 0);
    if (parser->around->has_serial_numbers) {
        if (is_sign(first))
            take_offset_in_name(parser, parsed, ahead);
        return !is_letter(first) || take_zone_word(parser, parsed, ahead, false);
    }
    if (offset_is_ahead(parser, spaces) ||
        (before_year && !parser->around->has_prose && is_sign(first))) {
        if (spaces > 0)
            add_trait(parser, TRAIT_LOOSE_OFFSET);
        parser->cursor = ahead;
        if (!take_offset(parser, parsed))
            return false;
        if (spaces == 0)
            note_range_of_times(parser, parsed);
        return take_repeated_zone(parser, parsed);
    }
    if (spaces > 0 && parser->around->reports_all_faults)
        note_bare_offset(parser, ahead);
    /* To GNU date, what stands in parentheses is a comment. */
    if (spaces > 0 && (first == '(' || first == '[') && !parser->reader->imitates_date)
        return take_bracketed_zone(parser, parsed, ahead);
    if (!is_letter(first) || zone_name_is_ahead(parser, ahead))
        return true;
    /* Between a time and its year, capitals are a zone; without a weekday, if they look like one.
     */
    struct cursor word = ahead;
    const bool by_looks =
        !parser->around->has_prose ||
        (before_year && (parsed->weekday.at || text_end(take_while(&word, is_letter))[-1] == 'T'));
    if (!by_looks && spaces > 0 &&
        (!may_be_suffix_word(parser->reader, rest_of(&ahead)) ||
         (!before_year && may_be_host(parser, parsed, ahead.at))))
        return true;
    return take_zone_word(parser, parsed, ahead, by_looks);
}

bool take_zone(struct parser *parser, struct parsed_fields *parsed, bool before_year)
{
    if (!at_end(&parser->cursor) && !parsed_has_zone(parsed) &&
        !take_first_zone(parser, parsed, before_year))
        return false;
    if (parsed->offset_kind == OFFSET_NONE)
        add_trait(parser, TRAIT_NO_OFFSET);
    if (at_end(&parser->cursor) || parser->around->ends_anywhere)
        return true;
    if (!parsed->zone && !take_zone_name(parser, parsed))
        return false;
    if (!parser->around->has_prose && parsed_has_zone(parsed))
        take_remarks(parser, parsed);
    return true;
}

static bool take_later_half_day(struct parser *parser, struct parsed_fields *parsed)
{
    struct cursor ahead = parser->cursor;
    struct part word;
    if (!take_half_day_word(parser, &ahead, &word))
        return true;
    const int32_t hour = parsed->time[0].value;
    const bool is_label =
        parser->around->has_labels && (hour == 0 || hour > 12) && peek(&ahead, 0) == ':';
    if (may_be_host(parser, parsed, word.at)) {
        parsed->is_irregular = true;
        if (hour == 0 || hour > 12 || (process_follows(ahead) && !suffix_is_at(parser, ahead)))
            return true;
    }
    /* The kernel's "PM: suspend entry" follows a clock of 24 hours. */
    if (is_label)
        return true;
    parser->cursor = ahead;
    parsed->half_day = word;
    add_trait_at(parser, TRAIT_NOT_ISO, word.at);
    return parsed_add_half_day(parser, parsed);
}

bool take_suffix(struct parser *parser, struct parsed_fields *parsed, bool before_year)
{
    if (!parsed->half_day.at && !parsed_has_zone(parsed)) {
        take_fraction_of_clock(parser, parsed);
        if (parsed->time[0].at && !take_later_half_day(parser, parsed))
            return false;
    }
    return take_zone(parser, parsed, before_year);
}
