#include "read/schedule/rule_parts.h"

#include "base/hint.h"

/* Where the least is negative, the numbers count from either end, and 0 is none of them. */
static const struct {
    const char *name;
    int32_t least, most;
} parts[RULE_PART_COUNT] = {
    [PART_FREQ] = {"FREQ", 0, 0},
    [PART_UNTIL] = {"UNTIL", 0, 0},
    [PART_COUNT] = {"COUNT", 1, 999999999},
    [PART_INTERVAL] = {"INTERVAL", 1, 999999999},
    [PART_WKST] = {"WKST", 0, 0},
    [PART_BYSECOND] = {"BYSECOND", 0, 60},
    [PART_BYMINUTE] = {"BYMINUTE", 0, 59},
    [PART_BYHOUR] = {"BYHOUR", 0, 23},
    [PART_BYDAY] = {"BYDAY", -53, 53},
    [PART_BYMONTHDAY] = {"BYMONTHDAY", -31, 31},
    [PART_BYYEARDAY] = {"BYYEARDAY", -366, 366},
    [PART_BYWEEKNO] = {"BYWEEKNO", -53, 53},
    [PART_BYMONTH] = {"BYMONTH", 1, 12},
    [PART_BYSETPOS] = {"BYSETPOS", -366, 366},
};

static const char *const frequencies[UNIT_COUNT] = {
    [UNIT_YEAR] = "YEARLY",     [UNIT_MONTH] = "MONTHLY", [UNIT_WEEK] = "WEEKLY",
    [UNIT_DAY] = "DAILY",       [UNIT_HOUR] = "HOURLY",   [UNIT_MINUTE] = "MINUTELY",
    [UNIT_SECOND] = "SECONDLY",
};

static bool take_frequency(struct parser *parser, enum unit *period)
{
    for (*period = UNIT_YEAR; *period <= UNIT_SECOND; ++*period)
        if (take_word(&parser->cursor, frequencies[*period]))
            return true;
    return FAIL_SYNTAX(parser,
                       "FREQ is YEARLY, MONTHLY, WEEKLY, DAILY, HOURLY, MINUTELY or SECONDLY");
}

static bool take_weekday(struct parser *parser, int32_t *weekday)
{
    static const char *const names[] = {"MO", "TU", "WE", "TH", "FR", "SA", "SU"};
    for (*weekday = 1; *weekday <= 7; ++*weekday)
        if (take_word(&parser->cursor, names[*weekday - 1]))
            return true;
    return FAIL_SYNTAX(parser, "expected MO, TU, WE, TH, FR, SA or SU");
}

static bool take_part_number(struct parser *parser, enum rule_part part, int32_t *number)
{
    struct cursor *cursor = &parser->cursor;
    const char *at = cursor->at;
    const int32_t sign = peek(cursor, 0) == '-' ? -1 : 1;
    const bool is_signed = parts[part].least < 0;
    take_one_of(cursor, "+-");
    if (take_run(cursor, 1, 9, number)) {
        *number *= sign;
        if (*number >= parts[part].least && *number <= parts[part].most &&
            !(is_signed && *number == 0))
            return true;
    }
    return FAIL_AT(parser, at, PROBLEM_INVALID, "a number in %s runs from %d to %d%s",
                   parts[part].name, is_signed ? 1 : parts[part].least, parts[part].most,
                   is_signed ? ", and is negative to count from the end" : "");
}

static bool take_list(struct parser *parser, enum rule_part part, struct rule_parts *rule)
{
    do {
        int32_t number = 0;
        int32_t weekday = 0;
        take_while(&parser->cursor, is_blank);
        const bool has_number = part != PART_BYDAY || !is_letter(peek(&parser->cursor, 0));
        if ((has_number && !take_part_number(parser, part, &number)) ||
            (part == PART_BYDAY && !take_weekday(parser, &weekday)))
            return false;
        if (has_number)
            number_set_add(&rule->lists[part], weekday ? nth_weekday(number, weekday) : number);
        else
            rule->weekdays |= (uint64_t)1 << weekday;
    } while (take(&parser->cursor, ','));
    return true;
}

static bool refuse_name(struct parser *parser, struct text name)
{
    if (text_is(name, "RSCALE") || text_is(name, "SKIP"))
        return FAIL_AT(parser, name.bytes, PROBLEM_INVALID,
                       "RSCALE and SKIP are for other calendars (RFC 7529), and are not supported");
    if (text_is(name, "DTSTART"))
        return FAIL_AT(parser, name.bytes, PROBLEM_INVALID,
                       "put the DTSTART before the rule, with a space between them");
    if (name.length == 0)
        return FAIL_SYNTAX(parser, "expected a part of a rule, such as FREQ=DAILY");
    struct hint hint = hint_for(name);
    for (size_t i = 0; i < RULE_PART_COUNT; i++)
        hint_offer(&hint, parts[i].name);
    (void)FAIL_AT(parser, name.bytes, PROBLEM_INVALID, "a rule has no part %.*s",
                  (int)(name.length < 40 ? name.length : 40), name.bytes);
    hint_explain(&hint, parser->problem);
    return false;
}

static bool take_part(struct parser *parser, struct rule_parts *rule)
{
    const struct text name = take_while(&parser->cursor, is_letter);
    enum rule_part part = PART_FREQ;
    while (part < RULE_PART_COUNT && !text_is(name, parts[part].name))
        part++;
    if (part == RULE_PART_COUNT)
        return refuse_name(parser, name);
    if (rule->at[part])
        return FAIL_AT(parser, name.bytes, PROBLEM_INVALID, "%s is given twice", parts[part].name);
    if (!take(&parser->cursor, '='))
        return FAIL_SYNTAX(parser, "expected = after %s", parts[part].name);
    rule->at[part] = name.bytes;
    if (part == PART_FREQ)
        return take_frequency(parser, &rule->period);
    if (part == PART_UNTIL)
        return take_ical_time(&parser->cursor, &rule->until) ||
               FAIL_AT(parser, name.bytes, PROBLEM_INVALID,
                       "UNTIL needs a valid date such as 20241225 or 20241225T090000Z");
    if (part == PART_WKST)
        return take_weekday(parser, &rule->week_start);
    if (part == PART_COUNT || part == PART_INTERVAL)
        return take_part_number(parser, part, part == PART_COUNT ? &rule->count : &rule->interval);
    return take_list(parser, part, rule);
}

/* The first part that the standard rules out at this frequency, or else PART_FREQ. */
static enum rule_part unfit_part(const struct rule_parts *rule)
{
    if (rule->at[PART_BYWEEKNO] && rule->period != UNIT_YEAR)
        return PART_BYWEEKNO;
    if (rule->at[PART_BYYEARDAY] && rule->period > UNIT_YEAR && rule->period <= UNIT_DAY)
        return PART_BYYEARDAY;
    return rule->at[PART_BYMONTHDAY] && rule->period == UNIT_WEEK ? PART_BYMONTHDAY : PART_FREQ;
}

static bool check_parts(struct parser *parser, const struct rule_parts *rule)
{
    if (!rule->at[PART_FREQ])
        return FAIL(parser->problem, PROBLEM_SYNTAX, "a rule needs a FREQ, as in FREQ=DAILY");
    const enum rule_part unfit = unfit_part(rule);
    if (unfit != PART_FREQ)
        return FAIL_AT(parser, rule->at[unfit], PROBLEM_INVALID, "%s does not go with FREQ=%s",
                       parts[unfit].name, frequencies[rule->period]);
    if (rule->lists[PART_BYDAY].is_given && (rule->period > UNIT_MONTH || rule->at[PART_BYWEEKNO]))
        return FAIL_AT(parser, rule->at[PART_BYDAY], PROBLEM_INVALID,
                       "a number in BYDAY needs FREQ=MONTHLY, or FREQ=YEARLY without BYWEEKNO");
    bool has_list = false;
    for (enum rule_part part = PART_BYSECOND; part < PART_BYSETPOS; part++)
        has_list = has_list || rule->at[part];
    return has_list || !rule->at[PART_BYSETPOS] ||
           FAIL_AT(parser, rule->at[PART_BYSETPOS], PROBLEM_INVALID,
                   "BYSETPOS needs another BY part to choose from");
}

bool take_rule_parts(struct parser *parser, struct rule_parts *rule)
{
    struct cursor *cursor = &parser->cursor;
    *rule = (struct rule_parts){.interval = 1, .week_start = 1};
    while (!at_end(cursor)) {
        if (!take_part(parser, rule))
            return false;
        take_spaces(cursor);
        if (!take(cursor, ';') && !at_end(cursor))
            return FAIL_SYNTAX(
                parser,
                "unexpected text in the rule; a value is one rule, unless a DTSTART opens it");
        take_spaces(cursor);
    }
    return check_parts(parser, rule);
}
