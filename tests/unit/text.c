/* Seeded properties of reading and writing. */
#include "core/round.h"
#include "support/points.h"
#include "write/forms.h"

#include <string.h>

static struct problem problem;

static struct point any_point(struct random *random)
{
    const struct zone *zone = random_zone(random);
    const struct calendar_facts *facts = &calendars[usual_context.calendar];
    if (random_next(random) % 2)
        return random_point(random, zone);
    return point_near(random, zone,
                      seconds_from_day((day_number)random_between(random, facts->first_day + 400,
                                                                  facts->last_day - 400)));
}

static void every_form(void)
{
    static const char *const notations[] = {"calendar", "week", "ordinal"};
    static const enum unit units[] = {UNIT_YEAR, UNIT_MONTH, UNIT_DAY, UNIT_HOUR, UNIT_MINUTE};
    struct random random = {6};
    for (int round = 0; round < 200000; round++) {
        choose_calendar(&random);
        struct point point = any_point(&random);
        if (round % 2)
            CHECK(point_set_precision(&point, RANDOM_ITEM(&random, units), 0, &problem), "%s",
                  problem.text);
        const struct style style = {.context = &usual_context,
                                    .basic = random_next(&random) % 2,
                                    .form = form_named(text_of(RANDOM_ITEM(&random, notations)))};
        const struct string text = written_with(&style, (struct value){.start = point});
        const struct value back = read_with(&usual_reader, text.text);
        CHECK(back.start.wall == point.wall && same_instant(back.start, point), "%s", text.text);
        CHECK(strcmp(written_with(&style, back).text, text.text) == 0, "%s", text.text);
    }
}

static void check_through(const struct style *style, const char *input, struct point point)
{
    struct input_format format;
    struct reader reader = usual_reader;
    reader.formats = &format;
    reader.format_count = 1;
    CHECK(input_format_compile(&format, input, NULL, &problem), "%s: %s", input, problem.text);
    const struct string text = written_with(style, (struct value){.start = point});
    CHECK(same_instant(read_with(&reader, text.text).start, point), "%s by %s", text.text, input);
    input_format_free(&format);
}

static void instants(void)
{
    static const struct {
        const char *form, *input;
        uint8_t digits;
    } ways[] = {{"epoch", "epoch", 0},
                {"epoch-ms", "epoch-ms", 3},
                {"epoch-us", "epoch-us", 6},
                {"epoch-ns", "epoch-ns", 9},
                {"jd", "jd", 3},
                {"mjd", "mjd", 3},
                {"rfc3339", "auto", 9},
                {"rfc9557", "auto", 9},
                {"rfc2822", "auto", 0},
                {"http", "auto", 0}};
    struct random random = {7};
    for (size_t round = 0; round < 50000; round++) {
        choose_calendar(&random);
        const size_t way = round % COUNT_OF(ways);
        const struct form *form = form_named(text_of(ways[way].form));
        if (form->needs_real_calendar && calendar_is_model(usual_context.calendar))
            continue;
        struct point point = ways[way].input[0] == 'a' ? random_point(&random, random_zone(&random))
                                                       : any_point(&random);
        CHECK(point_set_precision(&point, UNIT_SECOND, ways[way].digits, &problem), "%s",
              problem.text);
        const struct style style = {.context = &usual_context, .form = form};
        check_through(&style, ways[way].input, point);
    }
}

static void patterns(void)
{
    static const char *const formats[] = {
        "%F %T.%N %::z",
        "%s.%N",
        "%s %N %::z %F %T",
        "%c %N %:::z",
        "%G-W%V-%u %r %9N%::z",
        "%Y %j %k %-M %-S %_N %-::z",
        "%^A, %-d %#B %Y %l:%M:%S.%N%P %_12::z",
        "%C %y %U %w %H%M%S%N%::z",
        "%Y %W %a %q %R:%S,%N %::z",
        "%20F|%10A|%010b|%12T|%12N|%::z",
        "%+8Y%m%d%H%M%S%N%::z",
        "%Y/%e/%h%n%X%t%N%%%::z",
        "CCYY-MM-DDThh:mm:ss.sssssssss+hh:mm",
        "+XCCYYWwwDThhmmss,tt+hhmm",
        "CCYYDDDThhmmss.ttZ",
    };
    struct random random = {8};
    for (size_t round = 0; round < 60000; round++) {
        choose_calendar(&random);
        const char *format = formats[round % COUNT_OF(formats)];
        struct pattern pattern;
        CHECK(pattern_compile(&pattern, format, NULL, &problem), "%s", problem.text);
        const struct style style = {
            .context = &usual_context, .form = &pattern_form, .pattern = &pattern};
        check_through(&style, format, any_point(&random));
        pattern_free(&pattern);
    }
}

TEST_MAIN({"every-form", every_form}, {"instants", instants}, {"patterns", patterns})
