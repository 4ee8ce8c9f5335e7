#include "fast/parse_template.h"

#include "fast/point_arrays.h"
#include "read/parts/abbreviation.h"
#include "read/text/timestamp.h"

#include <stdlib.h>
#include <string.h>

struct name_slot month_slots[NAME_SLOTS], weekday_slots[NAME_SLOTS];

static void fill_slots(struct name_slot *slots, const char *(*name_of)(int32_t), int32_t count)
{
    for (int32_t number = 1; number <= count; number++)
        slots[name_slot_of(three_letters(name_of(number)))] =
            (struct name_slot){three_letters(name_of(number)), number};
}

struct builder {
    struct parse_template *parse_template;
    const struct spelling *spelling;
    const struct reader *reader;
    uint8_t least[WINDOW_SIZE], spread[WINDOW_SIZE];
    uint32_t fields;
};

static bool has(const struct builder *builder, enum field field)
{
    return builder->fields >> field & 1;
}

static uint8_t place_of(const struct builder *builder, const char *at)
{
    return (uint8_t)(at - builder->spelling->text.bytes);
}

static void allow(struct builder *builder, const char *at, char least, char most)
{
    builder->least[place_of(builder, at)] = (uint8_t)least;
    builder->spread[place_of(builder, at)] = (uint8_t)(most - least);
}

/* Assigns the text's digits to the fixed order, from position first on. */
static bool take_digits(struct builder *builder, struct text text, size_t first)
{
    for (size_t i = 0; i < text.length; i++) {
        if (!is_digit(text.bytes[i]))
            return false;
        allow(builder, text.bytes + i, '0', '9');
        gathering_set(&builder->parse_template->gathering, first + i,
                      place_of(builder, text.bytes + i));
    }
    return true;
}

static void limit(struct builder *builder, enum pair pair, uint16_t least, uint16_t most)
{
    builder->parse_template->gathering.least[pair] = least;
    builder->parse_template->gathering.spread[pair] = (uint16_t)(most - least);
}

/* Assigns a number's digits so that its last two are this pair. */
static bool take_number_to(struct builder *builder, struct text text, size_t fewest, size_t most,
                           enum pair last)
{
    text = text_trim_start(text);
    return text.length >= fewest && text.length <= most &&
           take_digits(builder, text, 2 * ((size_t)last + 1) - text.length);
}

static bool take_pair(struct builder *builder, struct text text, enum pair pair, uint16_t least,
                      uint16_t most)
{
    limit(builder, pair, least, most);
    return take_number_to(builder, text, 1, 2, pair);
}

static bool take_name(struct builder *builder, struct text text, uint8_t *at, uint8_t *length)
{
    *at = place_of(builder, text.bytes);
    *length = (uint8_t)text.length;
    for (size_t i = 0; i < text.length; i++)
        allow(builder, text.bytes + i, is_upper(text.bytes[i]) ? 'A' : 'a',
              is_upper(text.bytes[i]) ? 'Z' : 'z');
    const bool has_usual_case = is_upper(text.bytes[1]) == is_upper(text.bytes[2]) &&
                                (is_upper(text.bytes[0]) || is_lower(text.bytes[1]));
    return has_usual_case &&
           (text_end(text) == text_end(builder->spelling->text) || !is_letter(*text_end(text)));
}

/* In a line, only the usual offsets are sure to be taken for one. */
static bool take_offset(struct builder *builder, struct text text)
{
    struct parse_template *parse_template = builder->parse_template;
    if (is_letter(text.bytes[0]))
        return true;
    const size_t colon = text.length == 6;
    const struct field_span *word = spelling_find(builder->spelling, FIELD_ZONE);
    const bool must_be_zero = word && is_utc_name(word->text);
    parse_template->zone = ZONE_BY_DIGITS;
    gathering_set(&parse_template->gathering, 2 * PAIR_SIGN + 1, place_of(builder, text.bytes));
    allow(builder, text.bytes, '+', '-');
    if (!is_sign(text.bytes[0]) ||
        (text.length != 3 && text.length != 5 && (!colon || text.bytes[3] != ':')) ||
        (place_of(builder, text.bytes) > 0 && is_one_of(text.bytes[-1], "[(")))
        return false;
    return take_pair(builder, (struct text){text.bytes + 1, 2}, PAIR_OFFSET_HOUR, 0,
                     must_be_zero                   ? 0
                     : !parse_template->is_embedded ? 23
                     : text.length == 3             ? 9
                                                    : 14) &&
           (text.length == 3 || take_pair(builder, (struct text){text.bytes + 3 + colon, 2},
                                          PAIR_OFFSET_MINUTE, 0, must_be_zero ? 0 : 59));
}

static bool take_epoch(struct builder *builder, struct text text)
{
    struct parse_template *parse_template = builder->parse_template;
    const char *dot = memchr(text.bytes, '.', text.length);
    const size_t scale = parse_template->epoch_digits = builder->spelling->epoch_digits;
    const struct text whole = text_between(text.bytes, dot ? dot : text_end(text));
    const struct text decimals = text_between(dot ? dot + 1 : text_end(text), text_end(text));
    parse_template->is_epoch = true;
    parse_template->epoch_decimals = (uint8_t)decimals.length;
    for (enum pair pair = PAIR_CENTURY; pair <= PAIR_MINUTE; pair++)
        parse_template->gathering.weights[pair] = pair % 2 ? 1 : 100;
    return whole.length > scale && scale + decimals.length <= DECIMAL_DIGITS &&
           take_number_to(builder, (struct text){whole.bytes, whole.length - scale}, 1, 11,
                          PAIR_MINUTE) &&
           take_digits(builder, (struct text){text_end(whole) - scale, scale}, FIRST_DECIMAL) &&
           take_digits(builder, decimals, FIRST_DECIMAL + scale);
}

static bool take_mark(struct builder *builder, const struct field_span *span)
{
    struct parse_template *parse_template = builder->parse_template;
    const struct text text = span->text;
    switch (span->field) {
    case FIELD_YEAR:
    case FIELD_WEEK_YEAR:
        return take_number_to(builder, text, WHOLE_YEAR, WHOLE_YEAR, PAIR_YEAR);
    case FIELD_YEAR_OF_CENTURY:
        return take_number_to(builder, text, 2, 2, PAIR_YEAR);
    case FIELD_MONTH:
        return take_pair(builder, text, PAIR_MONTH, 1, 12);
    case FIELD_WEEK:
        return take_pair(builder, text, PAIR_MONTH, 1, 52);
    case FIELD_DAY:
        return take_pair(builder, text, PAIR_DAY, 1, 31);
    case FIELD_WEEKDAY:
        return take_pair(builder, text, PAIR_DAY, 1, 7);
    case FIELD_DAY_OF_YEAR:
        parse_template->gathering.weights[PAIR_MONTH] = 100;
        return take_number_to(builder, text, 3, 3, PAIR_DAY);
    case FIELD_HOUR:
        return take_pair(builder, text, PAIR_HOUR, 0, 23);
    case FIELD_HOUR_OF_HALF_DAY:
        return take_pair(builder, text, PAIR_HOUR, 1, 12);
    case FIELD_MINUTE:
        return take_pair(builder, text, PAIR_MINUTE, 0, 59);
    case FIELD_SECOND:
        return take_pair(builder, text, PAIR_SECOND, 0, 59);
    case FIELD_FRACTION:
        return text.length <= DECIMAL_DIGITS && take_digits(builder, text, FIRST_DECIMAL);
    case FIELD_EPOCH:
        return take_epoch(builder, text);
    case FIELD_OFFSET:
        return take_offset(builder, text);
    case FIELD_MONTH_NAME:
        return take_name(builder, text, &parse_template->month_at, &parse_template->month_length);
    case FIELD_WEEKDAY_NAME:
        return take_name(builder, text, &parse_template->weekday_at,
                         &parse_template->weekday_length);
    case FIELD_HALF_DAY:
        parse_template->half_day_at = place_of(builder, text.bytes);
        allow(builder, text.bytes, is_upper(*text.bytes) ? 'A' : 'a',
              is_upper(*text.bytes) ? 'P' : 'p');
        return parse_template->half_day_at > 0;
    default:
        return span->field == FIELD_ZONE;
    }
}

#define BIT(name) (1U << FIELD_##name)

/*
 * The fields must make a date, a time or both, with nothing to check against them but a day's name.
 */
static bool choose_notation(struct builder *builder)
{
    struct parse_template *parse_template = builder->parse_template;
    const uint32_t clock = BIT(HOUR) | BIT(HOUR_OF_HALF_DAY) | BIT(HALF_DAY) | BIT(MINUTE) |
                           BIT(SECOND) | BIT(FRACTION);
    const uint32_t others = clock | BIT(OFFSET) | BIT(ZONE) | BIT(WEEKDAY_NAME);
    const uint32_t date = builder->fields & ~others;
    const uint32_t in_year = date & ~(has(builder, FIELD_YEAR) ? BIT(YEAR) : BIT(YEAR_OF_CENTURY));
    /* Only a log gives a time alone its day. An offset after it could be the start of a date. */
    if (parse_template->point.time_only)
        return parse_template->is_embedded && builder->reader->history &&
               builder->reader->format_count == 0 && (builder->fields & ~clock) == 0;
    if (parse_template->is_epoch)
        return builder->fields == BIT(EPOCH) || (builder->fields == (BIT(EPOCH) | BIT(FRACTION)) &&
                                                 builder->spelling->format[0] != 'e');
    parse_template->year_digits = date & (BIT(YEAR) | BIT(WEEK_YEAR)) ? WHOLE_YEAR
                                  : date & BIT(YEAR_OF_CENTURY)       ? 2
                                                                      : 0;
    parse_template->notation = date == (BIT(YEAR) | BIT(DAY_OF_YEAR)) ? NOTATION_ORDINAL
                               : date == (BIT(WEEK_YEAR) | BIT(WEEK) | BIT(WEEKDAY))
                                   ? NOTATION_WEEK
                                   : NOTATION_CALENDAR;
    const bool has_year_rule =
        parse_template->year_digits > 0 || builder->reader->history ||
        (builder->spelling->format && builder->spelling->format == input_syslog.name);
    return has(builder, FIELD_HOUR_OF_HALF_DAY) == has(builder, FIELD_HALF_DAY) && has_year_rule &&
           !(has(builder, FIELD_HOUR) && has(builder, FIELD_HALF_DAY)) &&
           (parse_template->notation != NOTATION_CALENDAR || in_year == (BIT(MONTH) | BIT(DAY)) ||
            in_year == (BIT(MONTH_NAME) | BIT(DAY)));
}

static bool choose_zone(struct builder *builder)
{
    struct parse_template *parse_template = builder->parse_template;
    const struct point *point = &parse_template->point;
    const struct zone *zone = point->zone;
    const struct field_span *word = spelling_find(builder->spelling, FIELD_ZONE);
    if (zone && zone->has_unknown_time)
        return false;
    if (parse_template->zone == ZONE_BY_DIGITS)
        return !zone && point->offset_kind == OFFSET_NUMBER;
    if (word && !is_utc_name(word->text) && !has(builder, FIELD_OFFSET)) {
        const struct offset_interval *interval =
            zone ? zone_steady_interval(zone, point->wall, 0) : NULL;
        const struct zone *local = local_zone_if_any(builder->reader->context);
        parse_template->zone = interval ? ZONE_BY_WORD : ZONE_AS_LEARNED;
        parse_template->abbreviation_at = interval ? interval->abbreviation_at : 0;
        if (builder->spelling->has_seasonal_zone) {
            parse_template->needs |= NEEDS_SECOND_LOOK;
            memcpy(parse_template->seasonal_zone, word->text.bytes,
                   word->text.length < 7 ? word->text.length : 7);
            return local && !zone_has_abbreviation(local, word->text);
        }
        /*
         * EST in mail is a fixed offset, but at another date the local zone might use that name
         * too.
         */
        return interval || (!zone && local && local->interval_count == 1);
    }
    if (point->is_local && zone && zone->interval_count > 1 && !point_is_date(point))
        parse_template->zone = ZONE_BY_WALL_TIME;
    return true;
}

static bool choose_lookahead(struct builder *builder)
{
    struct parse_template *parse_template = builder->parse_template;
    const char *end = text_end(builder->spelling->text);
    const bool has_time = !point_is_date(&parse_template->point);
    const bool ends_in_zone =
        builder->spelling->spans[builder->spelling->count - 1].field == FIELD_OFFSET;
    allow(builder, end, *end, *end);
    const struct field_span *minute = spelling_find(builder->spelling, FIELD_MINUTE);
    const struct field_span *day = spelling_find(builder->spelling, FIELD_DAY);
    const struct field_span *fraction = spelling_find(builder->spelling, FIELD_FRACTION);
    parse_template->ends_in_date = !has_time || (minute && day && minute < day);
    parse_template->has_whole_date =
        !parse_template->ends_in_date && parse_template->year_digits == WHOLE_YEAR;
    parse_template->may_gain_year = parse_template->year_digits == 0 &&
                                    (has(builder, FIELD_MONTH_NAME) || has(builder, FIELD_ZONE));
    parse_template->precedes_cell =
        *end == ',' && !parse_template->ends_in_date && builder->reader->format_count == 0;
    if (fraction && text_end(fraction->text) == end && is_one_of(fraction->text.bytes[-1], ",;")) {
        parse_template->has_loose_fraction =
            fraction->text.bytes[-1] == ';' || !is_one_of(*end, " ]:|\"\t");
        if (is_one_of(*end, ",.-") ||
            (parse_template->has_loose_fraction && !text_has(builder->spelling->text, ' ')))
            return false;
    }
    if (*end == '\0' || is_one_of(*end, "\"]\t)|'}>^!#\n\r") ||
        (parse_template->is_epoch && (*end == ' ' || *end == ':')) || (ends_in_zone && *end == ','))
        parse_template->lookahead = LOOKAHEAD_ANY;
    else if (*end == ' ' || *end == '\x1b')
        parse_template->lookahead = LOOKAHEAD_NO_SUFFIX;
    else if (is_one_of(*end, is_letter(end[-1]) && !ends_in_zone ? ",:;" : ",:;.-"))
        parse_template->lookahead = LOOKAHEAD_NO_DIGIT;
    else
        return false;
    /*
     * A date alone may be followed by a time, in almost any way, so the text after it must have no
     * digit.
     */
    return has_time ||
           (!builder->reader->history && (builder->reader->format_count == 0 ||
                                          parse_template->lookahead != LOOKAHEAD_NO_DIGIT));
}

static void start_builder(struct builder *builder)
{
    static const int16_t weights[PAIR_COUNT] = {100,  1,  256, 1, 3600, 60, 1,   0,
                                                3600, 60, 16,  1, 100,  1,  100, 1};
    struct gathering *gathering = &builder->parse_template->gathering;
    const struct text text = builder->spelling->text;
    memset(builder->spread, UINT8_MAX, sizeof builder->spread);
    for (size_t i = 0; i < text.length; i++)
        allow(builder, text.bytes + i, text.bytes[i], text.bytes[i]);
    memset(gathering->shuffles, NO_PLACE, sizeof gathering->shuffles);
    memcpy(gathering->weights, weights, sizeof weights);
    for (enum pair pair = 0; pair < PAIR_COUNT; pair++)
        limit(builder, pair, 0, 99);
    fill_slots(month_slots, month_name, 12);
    fill_slots(weekday_slots, weekday_name, 7);
}

bool parse_template_learn(struct parse_template *parse_template, const struct spelling *spelling,
                          const struct reader *reader, bool is_embedded)
{
    const struct point *point = &spelling->point;
    struct builder builder = {parse_template, spelling, reader, {0}, {0}, 0};
    /* With no code after it, the result would need the last one inside it. */
    if (spelling->count == 0 ||
        !(spelling->is_regular || (spelling->has_colours && *text_end(spelling->text) == '\x1b')) ||
        spelling->text.length > GATHER_REACH || point->truncated || point->leap_second ||
        point->shows_zone || point->precision < UNIT_DAY)
        return false;
    *parse_template = (struct parse_template){
        .point = *point, .length = (uint8_t)spelling->text.length, .is_embedded = is_embedded};
    start_builder(&builder);
    for (const struct field_span *span = spelling->spans; span < spelling->spans + spelling->count;
         span++) {
        if (has(&builder, span->field) || !take_mark(&builder, span))
            return false;
        builder.fields |= 1U << span->field;
    }
    if (!choose_notation(&builder) || !choose_zone(&builder) ||
        (is_embedded && !choose_lookahead(&builder)))
        return false;
    parse_template->is_plain = !parse_template->is_epoch &&
                               parse_template->notation == NOTATION_CALENDAR &&
                               parse_template->year_digits == WHOLE_YEAR &&
                               parse_template->month_length + parse_template->weekday_length +
                                       parse_template->half_day_at ==
                                   0;
    if (parse_template->zone >= ZONE_BY_WALL_TIME ||
        (has_short_year(parse_template) && (parse_template->year_digits > 0 || reader->base)) ||
        (point->is_local && reader->context->dst == DST_ORDER))
        parse_template->needs |= NEEDS_SECOND_LOOK;
    if (point->time_only)
        parse_template->needs |= NEEDS_SECOND_LOOK | NEEDS_GENERAL_STEPS;
    if (point->offset_kind == OFFSET_NONE && !point_is_date(point))
        parse_template->needs |= NEEDS_LOCAL_ZONE;
    parse_template->flags = flags_of(point);
    parse_template->gathering.biases[SUM_SECOND] = parse_template->flags << SUM_FLAGS_SHIFT;
    if (parse_template->zone == ZONE_AS_LEARNED) {
        parse_template->gathering.biases[SUM_OFFSET] = abs(point->offset);
        parse_template->gathering.biases[SUM_SIGN] = 16 * ((point->offset < 0 ? '-' : '+') & 15);
    }
    window_load(&parse_template->least, builder.least);
    window_load(&parse_template->spread, builder.spread);
    return true;
}
