/* A record is read by its keys, whatever their order and whatever else is in the stream. */
#include "support/contexts.h"
#include "support/random.h"

enum { NOW = 1773576000, MEMBER_LIMIT = 8, LINE_ROOM = 1024 };

/* From the likeliest on, as isodate-logs(7) lists them. */
static const char *const usual_keys[] = {"time", "ts", "timestamp", "@timestamp", "t", "eventTime"};

/* None of these may win against a usual key at the top level. */
static const char *const decoys[] = {
    "\"created\":\"2020-01-01T00:00:00Z\"",
    "\"req\":{\"time\":\"2020-01-02T00:00:00Z\",\"a\":{}}",
    "\"msg\":\"} \\\"time\\\":\\\"2020-01-03T00:00:00Z\\\" {\"",
    "\"path\":\"C:\\\\\"",
    "\"runtime\":1600000000",
    "\"list\":[{\"ts\":1600000001},{\"ts\":1600000002}]",
    "\"note\" : \"time=2020-01-04T00:00:00Z and so on, for far longer than one window of bytes\"",
};

static const char *const other_lines[] = {
    "2026-03-01 10:00:00 INFO up",
    "{\"created\":\"2026-03-01T10:00:00Z\"}",
    "{\"req\":{\"time\":\"2026-03-01T10:00:00Z\"}}",
    "{\"eventTime\":1772359200}",
    "level=info ts=2026-03-01T10:00:00Z",
    "{\"id\":7}",
    "Started GET at 2026-03-01 10:00:00",
};

/* Writes a record, and returns the instant under the likeliest of its keys. */
static int64_t make_record(struct random *random, char line[LINE_ROOM])
{
    char members[MEMBER_LIMIT][160];
    size_t count = 0;
    int64_t wanted = 0;
    for (size_t i = (size_t)random_between(random, 0, COUNT_OF(usual_keys) - 1);
         i < COUNT_OF(usual_keys) && count < 3; i += (size_t)random_between(random, 1, 4)) {
        const int64_t instant = NOW - random_between(random, 0, 9999999);
        wanted = count == 0 ? instant : wanted;
        snprintf(members[count++], sizeof members[0], "\"%s\":%lld", usual_keys[i],
                 (long long)instant);
    }
    while (count < MEMBER_LIMIT && random_next(random) % 5 != 0)
        snprintf(members[count++], sizeof members[0], "%s", RANDOM_ITEM(random, decoys));
    size_t length = (size_t)sprintf(line, "%s{", random_next(random) % 4 ? "" : "app[7]: ");
    while (count > 0) {
        const size_t next = random_next(random) % count;
        length += (size_t)sprintf(line + length, "%s%s", members[next], count > 1 ? "," : "}");
        memmove(members[next], members[--count], sizeof members[0]);
    }
    return wanted;
}

static void any_order(void)
{
    struct random random = {27};
    for (int round = 0; round < 3000; round++) {
        struct log log = log_for(NULL, NOW);
        for (int i = 0; i < 12; i++) {
            char line[LINE_ROOM + INPUT_PADDING] = "";
            struct problem problem = {0};
            struct value value;
            const bool is_other = random_next(&random) % 3 == 0;
            const int64_t wanted = is_other ? 0 : make_record(&random, line);
            if (is_other)
                snprintf(line, LINE_ROOM, "%s", RANDOM_ITEM(&random, other_lines));
            const struct entry entry =
                log_take(&log, &usual_reader, text_of(line), &value, &problem);
            CHECK(is_other || (entry.result == SCAN_FOUND && value.start.wall == wanted),
                  "round %d, line %d: %s", round, i + 1, line);
        }
    }
}

TEST_MAIN({"any-order", any_order})
