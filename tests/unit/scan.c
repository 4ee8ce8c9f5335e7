/* The one rule for a timestamp in a line: it is taken whole, or left with a reason. */
#include "find/scan/scan.h"
#include "stream/input.h"
#include "support/points.h"
#include "write/forms.h"

#include <stdio.h>
#include <string.h>

static const char *const dates[] = {
    "%F ",           "%FT",        "%F_",        "%F  ",        "%a %F ",
    "%A, %F ",       "%Y/%m/%d ",  "%Y.%m.%d ",  "%Y/%-m/%-d ", "%d %b %Y ",
    "%a, %d %b %Y ", "%d-%b-%Y ",  "%d/%b/%Y:",  "%b %-d, %Y ", "%B %-d, %Y at ",
    "%a %b %d %Y ",  "%F\xc2\xa0", "%G-W%V-%uT", "%Y-%jT"};
static const char *const times[] = {"%T",     "%R",          "%T.%3N",  "%T.%N",
                                    "%T:%3N", "%I:%M:%S %p", "%I:%M%P", "%I:%M:%S\xe2\x80\xaf%p"};
static const char *const zones[] = {"",
                                    "",
                                    "Z",
                                    " UTC",
                                    "  GMT",
                                    "%:z",
                                    " %z",
                                    "   %:z",
                                    " GMT%z",
                                    " %Z",
                                    " %z %Z",
                                    " Europe/Berlin",
                                    "%:z[Europe/Berlin]",
                                    " [Europe/Berlin]",
                                    " (%Z)",
                                    " +5:30",
                                    " GMT+3",
                                    " ET",
                                    "Z[!x=y]",
                                    " PST",
                                    " Europe/Berln",
                                    "+09:00[Europe/Berlin]"};
static const char *const befores[] = {
    "", "x ", "[", "\"", "t=", "10.0.0.1 ", "a\t", "(", "took 01:02 ", "\x1b[1m", "\xc3\xa9 "};
static const char *const afters[] = {"",         " x",        "]",     "\"",   "\tUTC",
                                     " INFO up", ": up",      ", and", " - 5", " 200 OK",
                                     ". Then",   " [main] x", "|"};

/* A valid timestamp as the general writer spells it, with the clock of Berlin. */
static struct string spell(struct random *random, const char *format)
{
    struct pattern pattern;
    struct problem problem = {0};
    struct point point;
    const struct decimal instant = {random_between(random, 0, 4000000000),
                                    (int32_t)random_between(random, 0, BILLION - 1)};
    CHECK(pattern_compile(&pattern, format, NULL, &problem) &&
              point_of_instant(GREGORIAN, instant, 9, &point, &problem) &&
              point_move(&point, zone_named("Europe/Berlin"), &usual_context, &problem),
          "%s", problem.text);
    const struct style style = {
        .context = &usual_context, .form = &pattern_form, .pattern = &pattern};
    const struct string text = written_with(&style, (struct value){.start = point});
    pattern_free(&pattern);
    return text;
}

/* Returns whether the timestamp was one that can be read. */
static bool check_scan(const struct reader *scanning, const struct reader *whole,
                       const char *before, const char *stamp, const char *after)
{
    char line[256 + INPUT_PADDING] = "";
    struct problem problem = {0};
    struct value wanted, found;
    struct text span;
    snprintf(line, 256, "%s%.100s%s", before, stamp, after);
    const bool is_readable = read_value(whole, text_of(stamp), &wanted, &problem);
    struct scanner scanner = scanner_over(scanning, text_of(line));
    const enum scan_result result = scanner_next(&scanner, &span, &found, &problem);
    CHECK(result == (is_readable ? SCAN_FOUND : SCAN_UNRESOLVED), "%s: %d, %s", line, result,
          problem.text);
    CHECK(span.bytes == line + strlen(before) && span.length == strlen(stamp), "%s: took %.*s",
          line, (int)span.length, span.bytes);
    CHECK(is_readable ? strcmp(point_text(found.start).text, point_text(wanted.start).text) == 0
                      : problem.text[0] != '\0',
          "%s", line);
    CHECK(scanner_next(&scanner, &span, &found, &problem) == SCAN_ENDED, "%s has a second", line);
    return is_readable;
}

/* With patterns, the scan is told only of the date and the hour and minute. */
static void check_spellings(bool with_patterns)
{
    struct random random = {11};
    struct context in_berlin = usual_context;
    struct reader whole = usual_reader;
    in_berlin.input_zone = zone_named("Europe/Berlin");
    whole.context = &in_berlin;
    int readable = 0;
    for (int round = 0; round < 40000; round++) {
        char format[128];
        char start[64];
        struct input_format input;
        struct problem problem = {0};
        struct reader scanning = whole;
        const char *date = RANDOM_ITEM(&random, dates);
        const char *time = RANDOM_ITEM(&random, times);
        const char *zone = RANDOM_ITEM(&random, zones);
        /* A Z straight after PM would make another word. */
        snprintf(format, sizeof format, "%s%s%s%s", date, time,
                 zone[0] == 'Z' && time[1] == 'I' ? " " : "", zone);
        snprintf(start, sizeof start, "%s%%R", date);
        CHECK(input_format_compile(&input, start, NULL, &problem), "%s", problem.text);
        scanning.formats = &input;
        /* Only the default reader knows a mail date, in which alone PST has a meaning here. */
        scanning.format_count = with_patterns && strcmp(zone, " PST") != 0;
        readable += check_scan(&scanning, &whole, RANDOM_ITEM(&random, befores),
                               spell(&random, format).text, RANDOM_ITEM(&random, afters));
        input_format_free(&input);
    }
    CHECK(readable > 25000 && readable < 35000, "%d were readable", readable);
}

static void by_default(void)
{
    check_spellings(false);
}

static void by_pattern(void)
{
    check_spellings(true);
}

TEST_MAIN({"by-default", by_default}, {"by-pattern", by_pattern})
