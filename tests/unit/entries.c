/* Interleaving two logs changes no line's timestamp, and makes no other line an entry. */
#include "support/contexts.h"
#include "support/random.h"

#include <time.h>

enum { NOW = 1773576000, START = NOW - 20 * SECONDS_PER_DAY };

/* For strftime. %s is the epoch. */
static const char *const formats[] = {
    "%b %e %T web sshd[7]: key of 2025-01-02T03:04:05Z",
    "<34>%b %e %T pm-01 su: failed",
    "%FT%T.000000+00:00 web kernel: up",
    "203.0.113.9 - bob [%d/%b/%Y:%T +0000] \"GET /2024-01-31T10:00 HTTP/1.1\" 200 1772741229",
    "%Y/%m/%d %T [error] 7#7: *1 open() failed",
    "[%a %b %d %T.000000 %Y] [core:error] [pid 7] x",
    "%d-%b-%Y %T.000 INFO [main] started in 00:00:05",
    "%b %d, %Y %-I:%M:%S %p org.example.App main",
    "%F %T,000 [main] INFO  App - expires 2027-01-01 00:00:00",
    "INFO  [main] %F %T,000 App.java:12 - up",
    "%F %T.000 UTC [77] LOG:  checkpoint",
    "1:M %d %b %Y %T.000 * Ready",
    "{\"start\":\"2020-01-01T00:00:00Z\",\"time\":\"%FT%TZ\",\"msg\":\"up\"}",
    "{\"level\":30,\"pid\":1772741228,\"time\":%s000}",
    "{\"level\":\"info\",\"ts\":%s.0,\"req\":{\"time\":\"2020-01-01T00:00:00Z\"}}",
    "level=info ts=%FT%TZ msg=\"since 2020-01-01 00:00:00\"",
    "I%m%d %T.000000       1 main.go:12] up",
    "[%s] ALERT: the cert expires 2027-03-04 10:00:00",
    "%s.000    7 203.0.113.9 TCP_MISS/200",
    "[GIN] %Y/%m/%d - %T | 200 | 1ms",
    "I, [%FT%T.000000 #77]  INFO -- : up",
    "\x1b[2m%F\x1b[0m \x1b[33m%T\x1b[0m up"};

static const char *const continuations[] = {"\tat org.example.App.main(App.java:12)",
                                            "    2020-01-01 00:00:00 is the default",
                                            "Caused by: the lease ran out at 2026-03-15 11:50:00",
                                            "java.text.ParseException: 2020-01-01 00:00:00",
                                            "SELECT * FROM jobs WHERE at > '2020-01-01 00:00:00';",
                                            "The report for 2020-01-01T00:00:00Z was sent",
                                            "00:00:05 elapsed",
                                            "1500000001 rows",
                                            ""};

/* The C library would take %s in the local zone, and not every one has it. */
static void write_entry(char *out, size_t room, const char *format, time_t instant)
{
    char dated[256];
    struct tm parts;
    const char *epoch = strstr(format, "%s");
    if (epoch)
        snprintf(dated, sizeof dated, "%.*s%lld%s", (int)(epoch - format), format,
                 (long long)instant, epoch + 2);
    CHECK(strftime(out, room, epoch ? dated : format, gmtime_r(&instant, &parts)) > 0, "%s",
          format);
}

static void check_stream(struct random *random, const char *const pair[2], bool has_names)
{
    struct log log = log_for(NULL, NOW);
    time_t instant = START;
    for (int number = 0; number < 40; number++) {
        char line[256 + INPUT_PADDING] = "";
        struct problem problem = {0};
        struct value value;
        const size_t which = number < 2 ? 0 : random_next(random) % 2;
        const size_t margin =
            has_names ? (size_t)snprintf(line, 16, "%s | ", which ? "api-1" : "db-1 ") : 0;
        const bool is_entry = number < 2 || random_next(random) % 3 > 0;
        instant += (time_t)random_between(random, 0, 40000);
        if (is_entry)
            write_entry(line + margin, 240, pair[which], instant);
        else
            snprintf(line + margin, 240, "%s", RANDOM_ITEM(random, continuations));
        const struct entry entry = log_take(&log, &usual_reader, text_of(line), &value, &problem);
        CHECK(entry.result == (is_entry ? SCAN_FOUND : SCAN_ENDED) &&
                  (!is_entry || value.start.wall - value.start.offset == instant),
              "line %d: %s\nin a stream of: %s\nand: %s\n%s", number, line, pair[0], pair[1],
              problem.text);
    }
}

static void check_pairs(bool has_names)
{
    struct random random = {17};
    for (size_t first = 0; first < COUNT_OF(formats); first++)
        for (size_t second = 0; second < COUNT_OF(formats); second++)
            check_stream(&random, (const char *const[]){formats[first], formats[second]},
                         has_names);
}

static void bare(void)
{
    check_pairs(false);
}

static void named(void)
{
    check_pairs(true);
}

TEST_MAIN({"bare", bare}, {"named", named})
