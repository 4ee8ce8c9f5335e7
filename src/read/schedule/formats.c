#include "read/schedule/formats.h"

#include "read/schedule/cron.h"
#include "read/schedule/crontab.h"
#include "read/schedule/rule_set.h"
#include "read/schedule/systemd.h"

static bool read_schedule(struct parser *parser, const struct input_format *format,
                          struct value *value)
{
    struct schedule *schedule = parser->reader->schedule;
    if (!schedule)
        return FAIL_SYNTAX(parser, "a schedule cannot stand here");
    if (!format->take_schedule(parser, schedule))
        return false;
    if (!schedule->zone && !(schedule->zone = local_zone(parser->reader->context, parser->problem)))
        return false;
    value->type = VALUE_REPEAT;
    value->shape = SHAPE_SCHEDULE;
    value->count = ENDLESS;
    value->schedule = schedule;
    return schedule_ever_fits(schedule) ||
           FAIL(parser->problem, PROBLEM_INVALID, "this never runs, since %s",
                schedule->kind == SCHEDULE_RRULE ? "no time fits all its parts"
                                                 : "none of its months has such a day");
}

const struct input_format input_cron = {"cron", read_schedule, READS_SCHEDULES,
                                        .needs_real_calendar = true, .take_schedule = take_cron};
const struct input_format input_systemd = {"systemd", read_schedule, READS_SCHEDULES,
                                           .needs_real_calendar = true,
                                           .take_schedule = take_systemd};
const struct input_format input_rrule = {"rrule", read_schedule, READS_SCHEDULES,
                                         .needs_real_calendar = true, .take_schedule = take_rules};

const struct input_format *schedule_format_of(struct text text)
{
    text = text_trim(text);
    return looks_like_cron(text)      ? &input_cron
           : looks_like_rrule(text)   ? &input_rrule
           : looks_like_systemd(text) ? &input_systemd
                                      : NULL;
}

bool reads_as_schedule(const struct reader *reader, const struct input_format *format,
                       struct text text)
{
    struct schedule schedule;
    struct problem unneeded = {.probing = true};
    struct parser parser = parser_over(reader, text_trim(text), &unneeded);
    return format->take_schedule(&parser, &schedule);
}

bool may_read_crontab(const struct reader *reader, struct text line)
{
    bool guesses = reader->format_count == 0;
    for (size_t i = 0; i < reader->format_count; i++) {
        if (reader->formats[i].take_schedule == take_cron)
            return true;
        guesses = guesses || reader->formats[i].subject == READS_ANYTHING;
    }
    /* A faulty rule or timer must not pass for a variable. */
    struct variable variable;
    return guesses && reader->profile == PROFILE_NONE &&
           !(read_variable(line, &variable) &&
             (text_is(variable.name, "OnCalendar") || looks_like_rrule(text_trim(line))));
}
