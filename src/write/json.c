#include "write/json.h"

#include "base/cursor.h"
#include "write/iso.h"
#include "write/put.h"

#include <string.h>

#define KEY(name) ",\"" name "\":"

static char *put_escape(char *out, char c)
{
    static const char plain[] = "\"\\\n\r\t";
    static const char escaped[] = "\"\\nrt";
    const char *known = memchr(plain, c, sizeof plain - 1);
    if (known)
        return put_char(put_char(out, '\\'), escaped[known - plain]);
    return put_hex(put_string(out, "\\u00"), c);
}

bool is_json_number(struct text text)
{
    struct cursor cursor = cursor_over(text);
    take(&cursor, '-');
    const struct text whole = take_while(&cursor, is_digit);
    if (whole.length == 0 || (whole.length > 1 && whole.bytes[0] == '0'))
        return false;
    return (!take(&cursor, '.') || take_while(&cursor, is_digit).length > 0) && at_end(&cursor);
}

char *json_escape(const char *start, char *end)
{
    char escape[sizeof "\\u0000"];
    char *escaped_end = end;
    for (const char *at = start; at < end; at++)
        escaped_end += json_needs_escape(*at) ? put_escape(escape, *at) - escape - 1 : 0;
    for (char *out = escaped_end; out > end;) {
        const char c = *--end;
        const char *last = json_needs_escape(c) ? put_escape(escape, c) : put_char(escape, c);
        out -= last - escape;
        memcpy(out, escape, (size_t)(last - escape));
    }
    return escaped_end;
}

char *json_quote(char *start, char *end)
{
    end = json_escape(start, end);
    memmove(start + 1, start, (size_t)(end - start));
    *start = '"';
    return put_char(end + 1, '"');
}

enum { WORD_SIZE = sizeof(uint64_t) };

/* Whether eight bytes are all printable ASCII, and none a quote or backslash. */
static bool is_plain_word(const char *bytes)
{
    const uint64_t ones = UINT64_MAX / 0xff;
    uint64_t word;
    memcpy(&word, bytes, sizeof word);
    const uint64_t top_bits = word | (word + ones) | (word - ' ' * ones) |
                              ((word ^ '"' * ones) - ones) | ((word ^ '\\' * ones) - ones);
    return (top_bits & 0x80 * ones) == 0;
}

char *put_json_string(char *out, struct text text)
{
    out = put_char(out, '"');
    for (const char *at = text.bytes; at < text_end(text);) {
        if (text_end(text) - at >= WORD_SIZE && is_plain_word(at)) {
            out = put_text(out, (struct text){at, WORD_SIZE});
            at += WORD_SIZE;
            continue;
        }
        /* The last few bytes are plain if the last eight are. */
        if (text_end(text) - at < WORD_SIZE && text.length >= WORD_SIZE &&
            is_plain_word(text_end(text) - WORD_SIZE)) {
            out = put_text(out + (text_end(text) - at) - WORD_SIZE,
                           (struct text){text_end(text) - WORD_SIZE, WORD_SIZE});
            break;
        }
        const unsigned char byte = (unsigned char)*at;
        if (byte < 0x80) {
            const bool is_plain = byte >= ' ' && byte != '"' && byte != '\\' && byte != 0x7f;
            out = is_plain ? put_char(out, *at) : put_escape(out, *at);
            at++;
            continue;
        }
        uint32_t code;
        const size_t length = text_character(text_between(at, text_end(text)), &code);
        out = length ? put_text(out, (struct text){at, length}) : put_string(out, "\\ufffd");
        at += length ? length : 1;
    }
    return put_char(out, '"');
}

static ALWAYS_INLINE char *put_number(char *out, const char *key, bool known, int64_t number)
{
    out = put_string(out, key);
    return known ? put_integer(out, number) : put_string(out, "null");
}

/* The names of kinds, units and profiles need no escapes. */
static ALWAYS_INLINE char *put_name(char *out, const char *key, const char *name)
{
    out = put_string(out, key);
    if (!name)
        return put_string(out, "null");
    for (*out++ = '"'; *name; name++)
        *out++ = *name;
    return put_char(out, '"');
}

static const char *precision_name(const struct point *point)
{
    static const char *const fractions[] = {"ms", "us", "ns"};
    if (point->is_quarter)
        return "quarter";
    return point->digits > 0 ? fractions[(point->digits - 1) / 3] : unit_name(point->precision);
}

/* A date in all three notations, with 0 for each part that is unknown. */
struct known_date {
    bool has_year, has_week_year;
    struct ymd calendar;
    struct ywd week;
    int32_t ordinal;
};

static struct known_date known_date_of(const struct point *point)
{
    struct known_date known = {0};
    const struct date_parts date = point->date;
    const enum unit precision = point->precision;
    if (point->time_only || precision == UNIT_CENTURY)
        return known;
    if (point->truncated) {
        if (point->notation == NOTATION_CALENDAR)
            known.calendar = (struct ymd){0, date.middle, date.day};
        else if (point->notation == NOTATION_WEEK)
            known.week = (struct ywd){0, date.middle, date.day};
        else
            known.ordinal = date.day;
        return known;
    }
    const day_number day = point_day(point);
    known.has_year = precision != UNIT_WEEK;
    known.has_week_year = precision >= UNIT_WEEK;
    if (known.has_year)
        known.calendar = day_to_ymd(point->calendar, day);
    if (known.has_week_year)
        known.week = day_to_ywd(point->calendar, day);
    if (precision >= UNIT_DAY)
        known.ordinal = day - day_from_ymd(point->calendar, known.calendar.year, 1, 0);
    else
        known.calendar.day = known.week.weekday = 0;
    if (precision == UNIT_YEAR)
        known.calendar.month = 0;
    return known;
}

static char *put_point_parts(char *out, const struct point *point)
{
    const struct known_date date = known_date_of(point);
    const struct hms time = seconds_to_hms(seconds_into_day(point->wall));
    const bool has_time = !point_is_date(point);
    const bool has_offset = has_time && point->offset_kind != OFFSET_NONE;

    out = put_name(out, KEY("precision"), precision_name(point));
    out = put_number(out, KEY("year"), date.has_year, date.calendar.year);
    out = put_number(out, KEY("month"), date.calendar.month != 0, date.calendar.month);
    out = put_number(out, KEY("day"), date.calendar.day != 0, date.calendar.day);
    out = put_number(out, KEY("hour"), has_time && point->missing_time_parts < 1,
                     time.hour + (point->end_of_day ? 24 : 0));
    out = put_number(out, KEY("minute"), has_time && point->missing_time_parts < 2, time.minute);
    out = put_number(out, KEY("second"), has_time, time.second + point->leap_second);
    out = put_number(out, KEY("nanosecond"), has_time, point->nanosecond);
    out = put_number(out, KEY("offset_seconds"), has_offset, point->offset);
    out = put_string(out, KEY("zone"));
    out = has_time && point->zone && point->zone->name
              ? put_json_string(out, text_of(point->zone->name))
              : put_string(out, "null");
    out = put_number(out, KEY("week_year"), date.has_week_year, date.week.year);
    out = put_number(out, KEY("week"), date.week.week != 0, date.week.week);
    out = put_number(out, KEY("weekday"), date.week.weekday != 0, date.week.weekday);
    out = put_number(out, KEY("day_of_year"), date.ordinal != 0, date.ordinal);
    return put_number(out, KEY("epoch_seconds"), has_offset && date.has_year,
                      point_seconds(point).whole);
}

static char *put_duration_parts(char *out, const struct duration *duration)
{
    out = put_string(put_string(out, KEY("negative")), duration->negative ? "true" : "false");
    for (enum unit unit = UNIT_YEAR; unit <= UNIT_SECOND; unit++) {
        out = put_string(put_string(put_string(out, ",\""), unit_name(unit)), "s\":");
        out = put_decimal(out, duration->amounts[unit], 0);
    }
    return out;
}

/* Opens a nested object and its "text". Normalized text needs no escapes. */
static char *open_nested(char *out, enum kind kind)
{
    return put_string(put_name(out, "{\"kind\":", kind_names[kind]), KEY("text") "\"");
}

static char *put_nested_point(char *out, const char *key, bool known, const struct point *point)
{
    out = put_string(out, key);
    if (!known)
        return put_string(out, "null");
    out = put_iso_point(open_nested(out, point_kind(point)), point,
                        (struct iso_style){.notation = normal_notation(point)});
    return put_char(put_point_parts(put_char(out, '"'), point), '}');
}

static char *put_nested_duration(char *out, bool known, const struct duration *duration)
{
    out = put_string(out, KEY("duration"));
    if (!known)
        return put_string(out, "null");
    out = put_iso_duration(open_nested(out, KIND_DURATION), duration);
    return put_char(put_duration_parts(put_char(out, '"'), duration), '}');
}

static char *put_parts(char *out, const struct value *value, const struct context *context)
{
    if (value->type == VALUE_POINT)
        return put_point_parts(out, &value->start);
    if (value->type == VALUE_DURATION)
        return put_duration_parts(out, &value->duration);

    /* A part that cannot be computed is unknown, which is no fault of the value. */
    struct value all = *value;
    struct problem unknown = {0};
    bool has_all = false;
    bool has_duration = value->shape != SHAPE_START_END && !value_is_open(value);
    if (value->type == VALUE_REPEAT)
        out = put_number(out, KEY("count"), value->count != ENDLESS, value->count);
    if (!value_is_truncated(value)) {
        has_all = value->type == VALUE_INTERVAL && interval_fill(&all, context, &unknown);
        has_duration = has_duration || has_all ||
                       (value->type == VALUE_REPEAT &&
                        repeat_duration(value, context, &all.duration, &unknown));
    }
    out = put_nested_point(out, KEY("start"), has_all || value_has_start(value), &all.start);
    out = put_nested_point(out, KEY("end"), has_all || value_has_end(value), &all.end);
    return put_nested_duration(out, has_duration, &all.duration);
}

char *put_json_words(char *out, const char *const *words, unsigned chosen)
{
    out = put_char(out, '[');
    for (size_t i = 0; chosen >> i != 0; i++)
        if (chosen >> i & 1)
            out = put_char_if(put_name(out, "", words[i]), ',', chosen >> i > 1);
    return put_char(out, ']');
}

char *put_json_members(char *out, const struct json_result *result, const struct context *context)
{
    const struct value *value = result->value;
    out = put_json_string(put_string(out, "\"input\":"), result->input);
    out = put_name(out, KEY("kind"), value ? kind_names[value_kind(value)] : NULL);
    out = put_json_string(put_string(out, KEY("text")), result->text);
    if (value)
        out = put_parts(out, value, context);
    if (result->profile_names)
        out = put_json_words(put_string(out, KEY("conforms")), result->profile_names,
                             result->profiles);
    return out;
}
