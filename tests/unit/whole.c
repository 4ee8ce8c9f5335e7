/*
 * Whole or not at all: any date, clock and suffix, between any neighbours and in every context,
 * gives the right instant or a message. The C library writes the text.
 */
#include "support/contexts.h"
#include "support/random.h"

#include <time.h>

/* The instants lie in the winter before this one, when the zones below are in season. */
enum { NOW = 1773576000, EARLIEST = 1762200000, LATEST = 1772800000 };

struct piece {
    const char *format; /* for strftime */
    int32_t value;      /* a clock's finest unit in seconds; a zone's offset in minutes */
};

enum { UNKNOWN_ZONE = INT32_MAX };

static const char *const dates[] = {
    "%F", "%Y/%m/%d", "%Y/%-m/%-d", "%Y.%m.%d", "%Y_%m_%d", "%Y%m%d", "%Y-%b-%d", "%Y %b %d",
    "%Y年%-m月%-d日", "%d %b %Y", "%-d %B %Y", "%d-%b-%Y", "%d/%b/%Y", "%d%b%Y", "%-d. %b %Y",
    "%b %-d, %Y", "%B %-d %Y", "%a, %d %b %Y", "%A, %B %-d, %Y", "%a %F", "%b %e", "%b %d",
    "%-d %b", "%a %b %e", "%d/%b/%y", "%d/%m/%Y", "%m/%d/%Y", "%d.%m.%Y", "%m-%d",
    /* Months that are not English must be reported. */
    "Mär %d", "%d déc. %Y", "%d-okt-%Y", "janv. %e"};
static const char *const joiners[] = {
    " ", " ", " ", "  ", "T", "_", "-", ":", ", ", " at ", " - ", " %a ", "\x1b[0m \x1b[33m"};
static const struct piece clocks[] = {
    {"%T", 1},       {"%T", 1},     {"%-H:%M:%S", 1}, {"%R", 60},     {"%H.%M.%S", 1},
    {"%H-%M-%S", 1}, {"%H%M%S", 1}, {"%I:%M:%S", 1},  {"%-I:%M", 60}, {"%I-%M-%S", 1}};
static const struct piece fractions[] = {
    {"", 0}, {"", 0}, {".250", 250}, {",250", 250}, {".250000", 250}, {":250", 250}, {".5", 500}};
static const char *const half_days[] = {" %p", "%p", "_%p"};
static const struct piece zones[] = {{"", 0},
                                     {"", 0},
                                     {"", 0},
                                     {"Z", 0},
                                     {" UTC", 0},
                                     {"+09:00", 540},
                                     {"-05:00", -300},
                                     {" +0530", 330},
                                     {" -0800", -480},
                                     {"_+0900", 540},
                                     {" CET", 60},
                                     {"_JST", 540},
                                     {" EST", -300},
                                     {" GMT+0100", 60},
                                     {" SST", UNKNOWN_ZONE},
                                     {" IST", UNKNOWN_ZONE},
                                     {" CEST", 120},
                                     {" GMT+3", UNKNOWN_ZONE},
                                     {" ET", UNKNOWN_ZONE}};

static const char *const befores[] = {
    "",        "",        "[",       "INFO ",        "web-1 | ", "am-02 ", "10.0.0.1 - - [",
    "v1.2.3 ", "\x1b[2m", "[3/15] ", "id=7f3a ts=\""};
static const char *const afters[] = {"",
                                     " am-02 sshd: up",
                                     " pm-01 x",
                                     "] up",
                                     " 200 OK",
                                     " v2.10.3",
                                     "\x1b[0m up",
                                     ": up",
                                     " 10.0.0.1",
                                     " 3/15 tests passed",
                                     " cet sshd[7]: up",
                                     " amber",
                                     "\tx",
                                     " 7f3a9c"};
static const char *const name_befores[] = {"", "db_", "backup-", "am-02.", "/srv/v1.2/www-"};
static const char *const name_afters[] = {"", ".sql", ".tar.gz", "_full.zip", "-web01.log"};

struct sample {
    char text[128];
    int64_t instant; /* INT64_MIN if the text does not tell */
    int32_t milliseconds;
    unsigned contexts; /* in which the text has one meaning */
    bool has_year;     /* of four digits */
    bool is_plain;     /* its clock has colons, and is not run together with its date */
};

static unsigned contexts_of(const char *format)
{
    unsigned contexts = IN_VALUE | IN_SCAN | IN_LOG | IN_NAME;
    /* A name has no colours, a slash in it parts folders, and .5 numbers a rotated file. */
    if (strpbrk(format, "/\x1b") || strstr(format, ".5"))
        contexts &= ~(unsigned)IN_NAME;
    /* In a scan, bare digits are numbers. */
    if (strstr(format, "%H%M%S"))
        contexts &= ~(unsigned)IN_SCAN;
    /* To ISO 8601, 01-19:10 is an hour and an offset, and 2026-01-19-10:00 a date and one. */
    if (strstr(format, "%m-%d:") || strstr(format, "-%R"))
        contexts &= ~(unsigned)IN_VALUE;
    /* 12-28-17:23:02 may be in 2017, and in a scan 14.25.50.250 is an address. */
    if (strncmp(format, "%m-%d-", 6) == 0)
        return 0;
    if (strstr(format, "%M.%S.250"))
        contexts &= ~(unsigned)IN_SCAN;
    /* 18.50.40.5 is an address. */
    return strstr(format, "%M.%S.5") ? contexts & IN_VALUE : contexts;
}

static struct sample make_sample(struct random *random)
{
    const char *date = RANDOM_ITEM(random, dates);
    const struct piece clock = RANDOM_ITEM(random, clocks);
    const struct piece fraction = clock.value == 1 ? RANDOM_ITEM(random, fractions) : fractions[0];
    const struct piece zone = RANDOM_ITEM(random, zones);
    const bool has_half_day = strchr(clock.format, 'I');
    const char *joiner = RANDOM_ITEM(random, joiners);
    const time_t wall =
        (time_t)(random_between(random, EARLIEST, LATEST) / clock.value * clock.value);
    char format[128];
    struct tm parts;
    struct sample sample = {
        .milliseconds = fraction.value,
        .instant = zone.value == UNKNOWN_ZONE ? INT64_MIN : wall - 60 * (int64_t)zone.value};
    snprintf(format, sizeof format, "%s%s%s%s%s%s%s", date, joiner, clock.format, fraction.format,
             has_half_day ? RANDOM_ITEM(random, half_days) : "",
             has_half_day && zone.format[0] == 'Z' ? " " : "", zone.format);
    CHECK(strftime(sample.text, sizeof sample.text, format, gmtime_r(&wall, &parts)) > 0, "%s",
          format);
    /* Not every strftime has %P, for am and pm. */
    char *half_day = strstr(sample.text, parts.tm_hour < 12 ? "AM" : "PM");
    if (has_half_day && half_day && random_between(random, 0, 3) == 0)
        memcpy(half_day, parts.tm_hour < 12 ? "am" : "pm", 2);
    sample.contexts = contexts_of(format);
    sample.has_year = strstr(date, "%Y") || strstr(date, "%F");
    sample.is_plain =
        strpbrk(clock.format, ":TR") && !strstr(format, "%bT") && !strstr(format, "janv. %e:");
    return sample;
}

/* Whether silence is wrong. A scan finds what parse reads, and a log all with a colon's clock too.
 */
static bool is_promised(enum context_bit where, const struct sample *sample)
{
    const bool is_value = (sample->contexts & IN_VALUE) &&
                          attempt_in(IN_VALUE, NOW, "", sample->text, "").verdict == VERDICT_READ;
    if (where == IN_SCAN)
        return is_value && sample->has_year;
    return where != IN_LOG || is_value || sample->is_plain;
}

static void check_sample(enum context_bit where, const struct sample *sample, const char *before,
                         const char *after, int *read)
{
    const struct attempt got = attempt_in(where, NOW, before, sample->text, after);
    CHECK(got.verdict != VERDICT_NOTHING || got.has_note || !is_promised(where, sample),
          "%s is passed over in silence", got.line);
    if (got.verdict != VERDICT_READ || got.has_note)
        return;
    const bool is_right = got.point.wall - got.point.offset == sample->instant &&
                          got.point.nanosecond == sample->milliseconds * 1000000;
    const bool is_whole =
        !(where & (IN_SCAN | IN_LOG)) ||
        (got.start == strlen(before) && got.end == got.start + strlen(sample->text));
    CHECK(is_right && is_whole, "%s: %s, from %zu to %zu", got.line, point_text(got.point).text,
          got.start, got.end);
    *read += is_promised(where, sample);
}

/* Refusing everything would give a message too, so most of what has one meaning must be read. */
static void check_context(enum context_bit where, int least_percent)
{
    enum { ROUNDS = 60000 };
    struct random random = {where};
    int tried = 0;
    int read = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const struct sample sample = make_sample(&random);
        const char *before = where == IN_VALUE  ? ""
                             : where == IN_NAME ? RANDOM_ITEM(&random, name_befores)
                                                : RANDOM_ITEM(&random, befores);
        const char *after = where == IN_VALUE  ? ""
                            : where == IN_NAME ? RANDOM_ITEM(&random, name_afters)
                                               : RANDOM_ITEM(&random, afters);
        if (!(sample.contexts & where))
            continue;
        check_sample(where, &sample, before, after, &read);
        tried += is_promised(where, &sample) && sample.instant != INT64_MIN;
    }
    CHECK(100 * read >= least_percent * tried, "only %d of %d were read", read, tried);
}

static void values(void)
{
    check_context(IN_VALUE, 35);
}

static void scans(void)
{
    check_context(IN_SCAN, 90);
}

static void logs(void)
{
    check_context(IN_LOG, 80);
}

static void names(void)
{
    check_context(IN_NAME, 55);
}

TEST_MAIN({"values", values}, {"scans", scans}, {"logs", logs}, {"names", names})
