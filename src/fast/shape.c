#include "fast/shape.h"

#include "fast/stamps.h"
#include "read/abbreviation.h"

#include <stdlib.h>
#include <string.h>

struct name_slot month_slots[NAME_SLOTS], weekday_slots[NAME_SLOTS];

static void fill_slots(struct name_slot *slots, const char *(*name_of)(int32_t), int32_t count)
{
    for (int32_t number = 1; number <= count; number++)
        slots[name_slot_of(three_letters(name_of(number)))] =
            (struct name_slot){three_letters(name_of(number)), number};
}

struct lesson {
    struct text_shape *shape;
    const struct spelling *spelling;
    const struct reader *reader;
    uint8_t least[WINDOW_SIZE], spread[WINDOW_SIZE];
    uint32_t fields;
};

static bool has(const struct lesson *lesson, enum field field)
{
    return lesson->fields >> field & 1;
}

static uint8_t place_of(const struct lesson *lesson, const char *at)
{
    return (uint8_t)(at - lesson->spelling->text.bytes);
}

static void allow(struct lesson *lesson, const char *at, char least, char most)
{
    lesson->least[place_of(lesson, at)] = (uint8_t)least;
    lesson->spread[place_of(lesson, at)] = (uint8_t)(most - least);
}

/* The text's digits become those from first on. */
static bool take_digits(struct lesson *lesson, struct text text, size_t first)
{
    for (size_t i = 0; i < text.length; i++) {
        if (!is_digit(text.bytes[i]))
            return false;
        allow(lesson, text.bytes + i, '0', '9');
        gathering_set(&lesson->shape->gathering, first + i, place_of(lesson, text.bytes + i));
    }
    return true;
}

static void limit(struct lesson *lesson, enum pair pair, uint16_t least, uint16_t most)
{
    lesson->shape->gathering.least[pair] = least;
    lesson->shape->gathering.spread[pair] = (uint16_t)(most - least);
}

/* A number of so many digits that ends with a pair. */
static bool take_number_to(struct lesson *lesson, struct text text, size_t fewest, size_t most,
                           enum pair last)
{
    text = text_trim_start(text);
    return text.length >= fewest && text.length <= most &&
           take_digits(lesson, text, 2 * ((size_t)last + 1) - text.length);
}

static bool take_pair(struct lesson *lesson, struct text text, enum pair pair, uint16_t least,
                      uint16_t most)
{
    limit(lesson, pair, least, most);
    return take_number_to(lesson, text, 1, 2, pair);
}

static bool take_name(struct lesson *lesson, struct text text, uint8_t *at, uint8_t *length)
{
    *at = place_of(lesson, text.bytes);
    *length = (uint8_t)text.length;
    for (size_t i = 0; i < text.length; i++)
        allow(lesson, text.bytes + i, is_upper(text.bytes[i]) ? 'A' : 'a',
              is_upper(text.bytes[i]) ? 'Z' : 'z');
    const bool has_usual_case = is_upper(text.bytes[1]) == is_upper(text.bytes[2]) &&
                                (is_upper(text.bytes[0]) || is_lower(text.bytes[1]));
    return has_usual_case &&
           (text_end(text) == text_end(lesson->spelling->text) || !is_letter(*text_end(text)));
}

/* In a line, only the usual offsets are sure to be taken for one. */
static bool take_offset(struct lesson *lesson, struct text text)
{
    struct text_shape *shape = lesson->shape;
    if (is_letter(text.bytes[0]))
        return true;
    const size_t colon = text.length == 6;
    const struct mark *word = spelling_find(lesson->spelling, FIELD_ZONE);
    const bool must_be_zero = word && is_utc_name(word->text);
    shape->zone = ZONE_BY_DIGITS;
    gathering_set(&shape->gathering, 2 * PAIR_SIGN + 1, place_of(lesson, text.bytes));
    allow(lesson, text.bytes, '+', '-');
    if (!is_sign(text.bytes[0]) ||
        (text.length != 3 && text.length != 5 && (!colon || text.bytes[3] != ':')) ||
        (place_of(lesson, text.bytes) > 0 && is_one_of(text.bytes[-1], "[(")))
        return false;
    return take_pair(lesson, (struct text){text.bytes + 1, 2}, PAIR_OFFSET_HOUR, 0,
                     must_be_zero          ? 0
                     : !shape->is_embedded ? 23
                     : text.length == 3    ? 9
                                           : 14) &&
           (text.length == 3 || take_pair(lesson, (struct text){text.bytes + 3 + colon, 2},
                                          PAIR_OFFSET_MINUTE, 0, must_be_zero ? 0 : 59));
}

static bool take_epoch(struct lesson *lesson, struct text text)
{
    struct text_shape *shape = lesson->shape;
    const char *dot = memchr(text.bytes, '.', text.length);
    const size_t scale = shape->epoch_digits = lesson->spelling->epoch_digits;
    const struct text whole = text_between(text.bytes, dot ? dot : text_end(text));
    const struct text decimals = text_between(dot ? dot + 1 : text_end(text), text_end(text));
    shape->is_epoch = true;
    shape->epoch_decimals = (uint8_t)decimals.length;
    for (enum pair pair = PAIR_CENTURY; pair <= PAIR_MINUTE; pair++)
        shape->gathering.weights[pair] = pair % 2 ? 1 : 100;
    return whole.length > scale && scale + decimals.length <= DECIMAL_DIGITS &&
           take_number_to(lesson, (struct text){whole.bytes, whole.length - scale}, 1, 11,
                          PAIR_MINUTE) &&
           take_digits(lesson, (struct text){text_end(whole) - scale, scale}, FIRST_DECIMAL) &&
           take_digits(lesson, decimals, FIRST_DECIMAL + scale);
}

static bool take_mark(struct lesson *lesson, const struct mark *mark)
{
    struct text_shape *shape = lesson->shape;
    const struct text text = mark->text;
    switch (mark->field) {
    case FIELD_YEAR:
    case FIELD_WEEK_YEAR:
        return take_number_to(lesson, text, WHOLE_YEAR, WHOLE_YEAR, PAIR_YEAR);
    case FIELD_YEAR_OF_CENTURY:
        return take_number_to(lesson, text, 2, 2, PAIR_YEAR);
    case FIELD_MONTH:
        return take_pair(lesson, text, PAIR_MONTH, 1, 12);
    case FIELD_WEEK:
        return take_pair(lesson, text, PAIR_MONTH, 1, 52);
    case FIELD_DAY:
        return take_pair(lesson, text, PAIR_DAY, 1, 31);
    case FIELD_WEEKDAY:
        return take_pair(lesson, text, PAIR_DAY, 1, 7);
    case FIELD_DAY_OF_YEAR:
        shape->gathering.weights[PAIR_MONTH] = 100;
        return take_number_to(lesson, text, 3, 3, PAIR_DAY);
    case FIELD_HOUR:
        return take_pair(lesson, text, PAIR_HOUR, 0, 23);
    case FIELD_HOUR_OF_HALF_DAY:
        return take_pair(lesson, text, PAIR_HOUR, 1, 12);
    case FIELD_MINUTE:
        return take_pair(lesson, text, PAIR_MINUTE, 0, 59);
    case FIELD_SECOND:
        return take_pair(lesson, text, PAIR_SECOND, 0, 59);
    case FIELD_FRACTION:
        return text.length <= DECIMAL_DIGITS && take_digits(lesson, text, FIRST_DECIMAL);
    case FIELD_EPOCH:
        return take_epoch(lesson, text);
    case FIELD_OFFSET:
        return take_offset(lesson, text);
    case FIELD_MONTH_NAME:
        return take_name(lesson, text, &shape->month_at, &shape->month_length);
    case FIELD_WEEKDAY_NAME:
        return take_name(lesson, text, &shape->weekday_at, &shape->weekday_length);
    case FIELD_HALF_DAY:
        shape->half_day_at = place_of(lesson, text.bytes);
        allow(lesson, text.bytes, is_upper(*text.bytes) ? 'A' : 'a',
              is_upper(*text.bytes) ? 'P' : 'p');
        return shape->half_day_at > 0;
    default:
        return mark->field == FIELD_ZONE;
    }
}

#define BIT(name) (1U << FIELD_##name)

/*
 * The fields must make one date and one time, with nothing to check against them but a day's
 * name.
 */
static bool choose_notation(struct lesson *lesson)
{
    struct text_shape *shape = lesson->shape;
    const uint32_t others = BIT(HOUR) | BIT(HOUR_OF_HALF_DAY) | BIT(HALF_DAY) | BIT(MINUTE) |
                            BIT(SECOND) | BIT(FRACTION) | BIT(OFFSET) | BIT(ZONE) |
                            BIT(WEEKDAY_NAME);
    const uint32_t date = lesson->fields & ~others;
    const uint32_t in_year = date & ~(has(lesson, FIELD_YEAR) ? BIT(YEAR) : BIT(YEAR_OF_CENTURY));
    if (shape->is_epoch)
        return lesson->fields == BIT(EPOCH) || (lesson->fields == (BIT(EPOCH) | BIT(FRACTION)) &&
                                                lesson->spelling->format[0] != 'e');
    shape->year_digits = date & (BIT(YEAR) | BIT(WEEK_YEAR)) ? WHOLE_YEAR
                         : date & BIT(YEAR_OF_CENTURY)       ? 2
                                                             : 0;
    shape->notation = date == (BIT(YEAR) | BIT(DAY_OF_YEAR))                ? NOTATION_ORDINAL
                      : date == (BIT(WEEK_YEAR) | BIT(WEEK) | BIT(WEEKDAY)) ? NOTATION_WEEK
                                                                            : NOTATION_CALENDAR;
    const bool has_year_rule =
        shape->year_digits > 0 || lesson->reader->in_log ||
        (lesson->spelling->format && lesson->spelling->format == input_syslog.name);
    return has(lesson, FIELD_HOUR_OF_HALF_DAY) == has(lesson, FIELD_HALF_DAY) && has_year_rule &&
           !(has(lesson, FIELD_HOUR) && has(lesson, FIELD_HALF_DAY)) &&
           (shape->notation != NOTATION_CALENDAR || in_year == (BIT(MONTH) | BIT(DAY)) ||
            in_year == (BIT(MONTH_NAME) | BIT(DAY)));
}

static bool choose_zone(struct lesson *lesson)
{
    struct text_shape *shape = lesson->shape;
    const struct point *point = &shape->point;
    const struct zone *zone = point->zone;
    const struct mark *word = spelling_find(lesson->spelling, FIELD_ZONE);
    if (zone && zone->has_unknown_time)
        return false;
    if (shape->zone == ZONE_BY_DIGITS)
        return !zone && point->offset_kind == OFFSET_NUMBER;
    if (word && !is_utc_name(word->text) && !has(lesson, FIELD_OFFSET)) {
        const struct zone_era *era = zone ? zone_steady_era(zone, point->wall, 0) : NULL;
        const struct zone *local = local_zone_if_any(lesson->reader->context);
        shape->zone = era ? ZONE_BY_WORD : ZONE_AS_LEARNED;
        shape->abbreviation_at = era ? era->abbreviation_at : 0;
        if (lesson->spelling->has_seasonal_zone) {
            shape->needs |= SHAPE_NEEDS_SETTLING;
            memcpy(shape->seasonal_zone, word->text.bytes,
                   word->text.length < 7 ? word->text.length : 7);
            return local && !zone_has_abbreviation(local, word->text);
        }
        /* An American name in mail might at another time be the local zone's. */
        return era || (!zone && local && local->era_count == 1);
    }
    if (point->is_local && zone && zone->era_count > 1 && !point_is_date(point))
        shape->zone = ZONE_BY_WALL_TIME;
    return true;
}

static bool choose_sequel(struct lesson *lesson)
{
    struct text_shape *shape = lesson->shape;
    const char *end = text_end(lesson->spelling->text);
    const bool has_time = !point_is_date(&shape->point);
    const bool ends_in_zone =
        lesson->spelling->marks[lesson->spelling->count - 1].field == FIELD_OFFSET;
    allow(lesson, end, *end, *end);
    const struct mark *minute = spelling_find(lesson->spelling, FIELD_MINUTE);
    const struct mark *day = spelling_find(lesson->spelling, FIELD_DAY);
    const struct mark *fraction = spelling_find(lesson->spelling, FIELD_FRACTION);
    shape->ends_in_date = !has_time || (minute && day && minute < day);
    shape->digit_may_follow = !shape->ends_in_date && shape->year_digits == WHOLE_YEAR;
    if (fraction && text_end(fraction->text) == end && is_one_of(fraction->text.bytes[-1], ",;")) {
        shape->has_loose_fraction = fraction->text.bytes[-1] == ';' || !is_one_of(*end, " ]:|\"\t");
        if (is_one_of(*end, ",.-") ||
            (shape->has_loose_fraction && !text_has(lesson->spelling->text, ' ')))
            return false;
    }
    if (*end == '\0' || is_one_of(*end, "\"]\t)|'}>\n\r") ||
        (shape->is_epoch && (*end == ' ' || *end == ':')) || (ends_in_zone && *end == ','))
        shape->sequel = SEQUEL_ANY;
    else if (*end == ' ')
        shape->sequel = SEQUEL_NO_SUFFIX;
    else if (is_one_of(*end, is_letter(end[-1]) && !ends_in_zone ? ",:;" : ",:;.-"))
        shape->sequel = SEQUEL_NO_DIGIT;
    else
        return false;
    /* After a date in a pattern, or in a log, almost anything may lead to a time. */
    return has_time || (!lesson->reader->in_log &&
                        (lesson->reader->format_count == 0 || shape->sequel != SEQUEL_NO_DIGIT));
}

static void start_lesson(struct lesson *lesson)
{
    static const int16_t weights[PAIR_COUNT] = {100,  1,  256, 1, 3600, 60, 1,   0,
                                                3600, 60, 16,  1, 100,  1,  100, 1};
    struct gathering *gathering = &lesson->shape->gathering;
    const struct text text = lesson->spelling->text;
    memset(lesson->spread, UINT8_MAX, sizeof lesson->spread);
    for (size_t i = 0; i < text.length; i++)
        allow(lesson, text.bytes + i, text.bytes[i], text.bytes[i]);
    memset(gathering->shuffles, NO_PLACE, sizeof gathering->shuffles);
    memcpy(gathering->weights, weights, sizeof weights);
    for (enum pair pair = 0; pair < PAIR_COUNT; pair++)
        limit(lesson, pair, 0, 99);
    fill_slots(month_slots, month_name, 12);
    fill_slots(weekday_slots, weekday_name, 7);
}

bool shape_learn(struct text_shape *shape, const struct spelling *spelling,
                 const struct reader *reader, bool is_embedded)
{
    const struct point *point = &spelling->point;
    struct lesson lesson = {shape, spelling, reader, {0}, {0}, 0};
    if (spelling->count == 0 || !spelling->is_regular || spelling->text.length > GATHER_REACH ||
        point->truncated || point->time_only || point->leap_second || point->shows_zone ||
        point->precision < UNIT_DAY)
        return false;
    *shape = (struct text_shape){
        .point = *point, .length = (uint8_t)spelling->text.length, .is_embedded = is_embedded};
    start_lesson(&lesson);
    for (const struct mark *mark = spelling->marks; mark < spelling->marks + spelling->count;
         mark++) {
        if (has(&lesson, mark->field) || !take_mark(&lesson, mark))
            return false;
        lesson.fields |= 1U << mark->field;
    }
    if (!choose_notation(&lesson) || !choose_zone(&lesson) ||
        (is_embedded && !choose_sequel(&lesson)))
        return false;
    shape->is_plain = !shape->is_epoch && shape->notation == NOTATION_CALENDAR &&
                      shape->year_digits == WHOLE_YEAR &&
                      shape->month_length + shape->weekday_length + shape->half_day_at == 0;
    if (shape->zone >= ZONE_BY_WALL_TIME ||
        (!shape->is_epoch && shape->year_digits < WHOLE_YEAR &&
         (shape->year_digits > 0 || reader->base)) ||
        (point->is_local && reader->context->dst == DST_ORDER))
        shape->needs |= SHAPE_NEEDS_SETTLING;
    if (point->offset_kind == OFFSET_NONE && !point_is_date(point))
        shape->needs |= SHAPE_IS_FLOATING;
    shape->form = form_of(point);
    shape->gathering.biases[SUM_SECOND] = shape->form << SUM_FORM_SHIFT;
    if (shape->zone == ZONE_AS_LEARNED) {
        shape->gathering.biases[SUM_OFFSET] = abs(point->offset);
        shape->gathering.biases[SUM_SIGN] = 16 * ((point->offset < 0 ? '-' : '+') & 15);
    }
    window_load(&shape->least, lesson.least);
    window_load(&shape->spread, lesson.spread);
    return true;
}
