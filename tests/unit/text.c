/* Seeded properties of reading and writing. */
#include "core/round.h"
#include "read/common.h"
#include "support/points.h"
#include "write/common.h"
#include "write/forms.h"
#include "write/iso.h"

static struct problem problem;

static struct point any_point(struct random *random)
{
    const struct zone *zone = random_zone(random);
    if (random_next(random) % 2)
        return random_point(random, zone);
    return point_near(
        random, zone,
        seconds_from_day((day_number)random_between(random, DAY_MIN + 400, DAY_MAX - 400)));
}

static void every_form(void)
{
    static const char *const notations[] = {"calendar", "week", "ordinal"};
    static const enum unit units[] = {UNIT_YEAR, UNIT_MONTH, UNIT_DAY, UNIT_HOUR, UNIT_MINUTE};
    struct random random = {6};
    for (int round = 0; round < 200000; round++) {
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
    CHECK(input_format_compile(&format, input, &problem), "%s: %s", input, problem.text);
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
        const size_t way = round % COUNT_OF(ways);
        struct point point = ways[way].input[0] == 'a' ? random_point(&random, random_zone(&random))
                                                       : any_point(&random);
        CHECK(point_set_precision(&point, UNIT_SECOND, ways[way].digits, &problem), "%s",
              problem.text);
        const struct style style = {.context = &usual_context,
                                    .form = form_named(text_of(ways[way].form))};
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
        const char *format = formats[round % COUNT_OF(formats)];
        struct pattern pattern;
        CHECK(pattern_compile(&pattern, format, &problem), "%s", problem.text);
        const struct style style = {
            .context = &usual_context, .form = &pattern_form, .pattern = &pattern};
        check_through(&style, format, any_point(&random));
        pattern_free(&pattern);
    }
}

/* Mostly valid text of the common shape, now and then with a part too large or a stray byte. */
static void make_common_text(struct random *random, char *text, size_t size)
{
    static const char *const fractions[] = {"", "", "", ".5", ".120", ".123456789", ".1234567891",
                                            "."};
    static const char *const offsets[] = {"",       "Z",      "Z",      "+00:00", "-00:00",
                                          "+05:30", "-23:59", "+24:00", "-01:60", "-00:01"};
    int part[6];
    static const int most[] = {9999, 13, 32, 24, 60, 60};
    for (size_t i = 0; i < COUNT_OF(part); i++)
        part[i] = (int)random_between(random, 0, most[i]);
    memset(text, 0, size);
    snprintf(text, size, "%04d-%02d-%02d%c%02d:%02d:%02d%s%s", part[0], part[1], part[2],
             "T "[random_next(random) % 2], part[3], part[4], part[5],
             RANDOM_ITEM(random, fractions), RANDOM_ITEM(random, offsets));
    if (random_next(random) % 8 == 0)
        text[10] = '\0';
    if (random_next(random) % 3 == 0)
        text[random_next(random) % strlen(text)] = (char)random_between(random, 1, 255);
}

static void fast_reader(void)
{
    struct random random = {9};
    struct context in_zone = usual_context;
    in_zone.input_zone = zone_named("Europe/Berlin");
    int taken = 0;
    for (int round = 0; round < 1000000; round++) {
        struct reader reader = usual_reader;
        reader.context = round % 4 ? &usual_context : &in_zone;
        char text[2 * COMMON_LOOKAHEAD];
        struct point fast = {0};
        make_common_text(&random, text, sizeof text);
        if (read_common(&reader, text, &fast) != strlen(text))
            continue;
        const struct point slow = read_with(&reader, text).start;
        CHECK(fast.wall == slow.wall && fast.nanosecond == slow.nanosecond &&
                  fast.offset == slow.offset && fast.zone == slow.zone &&
                  fast.precision == slow.precision && fast.digits == slow.digits &&
                  fast.offset_kind == slow.offset_kind && !slow.leap_second,
              "%s", text);
        taken++;
    }
    CHECK(taken > 250000, "the fast path took only %d", taken);
}

static void fast_writer(void)
{
    struct random random = {10};
    int taken = 0;
    for (int round = 0; round < 1000000; round++) {
        struct point point = {
            .wall = random_between(&random, -63000000000, 254000000000),
            .precision = (enum unit)random_between(&random, UNIT_WEEK, UNIT_SECOND),
            .digits = (uint8_t)random_between(&random, 0, 9),
            .nanosecond = (int32_t)random_between(&random, 0, BILLION - 1),
            .offset_kind = (enum offset_kind)random_between(&random, OFFSET_NONE, OFFSET_NUMBER),
        };
        if (point.offset_kind == OFFSET_NUMBER)
            point.offset = 30 * (int32_t)random_between(&random, -2879, 2879);
        struct string fast;
        struct string slow;
        char *end = put_common_point(fast.text, &point);
        if (!end)
            continue;
        *end = *put_iso_point(slow.text, &point, (struct iso_style){0}) = '\0';
        CHECK(strcmp(fast.text, slow.text) == 0, "%s, not %s", fast.text, slow.text);
        taken++;
    }
    CHECK(taken > 500000, "the fast path took only %d", taken);
}

TEST_MAIN({"every-form", every_form}, {"instants", instants}, {"patterns", patterns},
          {"fast-reader", fast_reader}, {"fast-writer", fast_writer})
