/*
 * An abbreviation is read on each day since 2010 on which its main zone used it, or else is refused
 * with a cure that gives that zone's answer. The C library says what the zone used.
 */
#include "support/fixture.h"

#include <time.h>

static const char *const main_zones[] = {
    "America/New_York",  "America/Chicago",    "America/Denver",     "America/Los_Angeles",
    "America/Anchorage", "America/Halifax",    "America/St_Johns",   "Pacific/Honolulu",
    "Europe/London",     "Europe/Lisbon",      "Europe/Berlin",      "Europe/Athens",
    "Europe/Moscow",     "Asia/Jerusalem",     "Asia/Kolkata",       "Asia/Karachi",
    "Asia/Jakarta",      "Asia/Hong_Kong",     "Asia/Tokyo",         "Asia/Seoul",
    "Australia/Perth",   "Australia/Adelaide", "Australia/Sydney",   "Pacific/Auckland",
    "Africa/Lagos",      "Africa/Nairobi",     "Africa/Johannesburg"};

/* Tries the text with no input zone, or with the one that is named. */
static bool gives(const char *text, struct text zone, int64_t instant, struct problem *problem)
{
    struct context context = usual_context;
    struct reader reader = usual_reader;
    struct value value;
    context.input_zone = zone.length > 0 ? zone_find(zone, problem) : NULL;
    reader.context = &context;
    if (!read_value(&reader, text_of(text), &value, problem))
        return false;
    const bool is_right = point_seconds(&value.start).whole == instant;
    CHECK(is_right || zone.length > 0, "%s is read as %s", text, point_text(value.start).text);
    return is_right;
}

static void check_day(time_t instant)
{
    struct problem problem = {0};
    struct problem other = {0};
    struct tm parts;
    char text[64];
    CHECK(strftime(text, sizeof text, "%F %T %Z", localtime_r(&instant, &parts)) > 0, "strftime");
    if (gives(text, text_of(""), instant, &problem))
        return;
    for (const char *at = problem.text; (at = strstr(at, "--from-zone="));) {
        at = strchr(at, '=') + 1;
        if (gives(text, (struct text){at, strcspn(at, " ;,")}, instant, &other))
            return;
    }
    CHECK(false, "%s in %s: %s", text, getenv("TZ"), problem.text);
}

static void every_day(void)
{
    enum { FIRST = 1262304000, LAST = 1798761600 }; /* 2010 and 2027 */
    for (size_t i = 0; i < COUNT_OF(main_zones); i++) {
        CHECK(setenv("TZ", main_zones[i], 1) == 0, "setenv");
        tzset();
        for (time_t instant = FIRST + 15 * 3600; instant < LAST; instant += 86400)
            check_day(instant);
    }
}

TEST_MAIN({"every-day", every_day})
