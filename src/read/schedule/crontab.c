#include "read/schedule/crontab.h"

#include "base/cursor.h"
#include "zone/find.h"

bool read_variable(struct text line, struct variable *variable)
{
    struct cursor cursor = cursor_over(text_trim(line));
    variable->name = take_while(&cursor, is_word_character);
    take_spaces(&cursor);
    if (variable->name.length == 0 || is_digit(variable->name.bytes[0]) || !take(&cursor, '='))
        return false;
    take_spaces(&cursor);
    if (rest_of(&cursor).length >= 2 && cursor.end[-1] == *cursor.at && take_one_of(&cursor, "\"'"))
        cursor.end--;
    variable->value = rest_of(&cursor);
    return true;
}

bool is_crontab_setting(struct text line)
{
    struct variable variable;
    if (!read_variable(line, &variable))
        return text_matches(text_trim(line), "#") == 1 || text_matches(text_trim(line), ";") == 1;
    /* A zone with more after it opens a schedule. */
    return !(text_is(variable.name, "CRON_TZ") || text_is(variable.name, "TZ")) ||
           !(text_has(variable.value, ' ') || text_has(variable.value, '\t'));
}

bool crontab_take_setting(struct crontab *crontab, struct text line, struct notes *notes,
                          struct problem *problem)
{
    struct variable variable;
    crontab->is_known = true;
    if (!read_variable(line, &variable))
        return true;
    if (text_is(variable.name, "TZ") && !crontab->zone)
        note(notes,
             "TZ on a line of its own is for the commands, and moves no schedule; CRON_TZ does");
    if (!text_is(variable.name, "CRON_TZ"))
        return true;
    crontab->zone = variable.value.length > 0 ? zone_find(variable.value, problem) : NULL;
    crontab->has_bad_zone = variable.value.length > 0 && !crontab->zone;
    return !crontab->has_bad_zone;
}
