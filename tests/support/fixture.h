/* A reader and a writer with the usual options, for the C tests and the fuzzers. */
#ifndef ISODATE_SUPPORT_FIXTURE_H
#define ISODATE_SUPPORT_FIXTURE_H

#include "find/formats.h"
#include "read/reader.h"
#include "support/check.h"
#include "write/value.h"
#include "zone/find.h"
#include "zone/leap_list.h"

static inline const struct zone *utc_as_system_zone(struct problem *problem)
{
    (void)problem;
    return &zone_utc;
}

/* choose_calendar changes its calendar. */
static struct context usual_context = {
    .system_zone = utc_as_system_zone,
    .leap_table = system_leap_table,
    .workdays = {.weekdays = MONDAY_TO_FRIDAY},
};

/* Now is 2026-03-15T12:00:00Z. */
static const struct reader usual_reader = {
    .context = &usual_context, .profile = PROFILE_NONE, .now = {1773576000, 0}};

static const struct style usual_style = {.context = &usual_context};

struct string {
    char text[2048];
};

static inline struct value read_with(const struct reader *reader, const char *text)
{
    struct value value;
    struct problem problem = {0};
    CHECK(read_value(reader, text_of(text), &value, &problem), "%s: %s", text, problem.text);
    return value;
}

static inline struct string written_with(const struct style *style, struct value value)
{
    struct string string;
    struct problem problem = {0};
    char *end = write_value(string.text, &value, style, &problem);
    CHECK(end, "%s", problem.text);
    *end = '\0';
    return string;
}

static inline struct string point_text(struct point point)
{
    return written_with(&usual_style, (struct value){.type = VALUE_POINT, .start = point});
}

static inline const struct zone *zone_named(const char *name)
{
    struct problem problem = {0};
    const struct zone *zone = zone_find(text_of(name), &problem);
    CHECK(zone, "%s", problem.text);
    return zone;
}

#endif
