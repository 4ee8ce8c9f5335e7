/* generate SHAPE LINES: seeded timestamps from 1980 to 2035, in no order. */
#include "support/random.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { FIRST_SECOND = 315532800, LAST_SECOND = 2082758399 };

static void print_timestamp(struct random *random, const char *shape)
{
    static const char *const offsets[] = {"Z",      "Z",      "+01:00", "+02:00", "-05:00",
                                          "-08:00", "+05:30", "+09:00", "-03:00", "+10:00"};
    const time_t second = (time_t)random_between(random, FIRST_SECOND, LAST_SECOND);
    struct tm parts;
    char text[32];
    (void)strftime(text, sizeof text, "%Y-%m-%dT%H:%M:%S", gmtime_r(&second, &parts));
    printf("%s", text);
    if (strcmp(shape, "fraction") == 0)
        printf(".%06d", (int)random_between(random, 0, 999999));
    printf("%s", strcmp(shape, "utc") == 0 ? "Z" : RANDOM_ITEM(random, offsets));
}

int main(int argc, char **argv)
{
    static const char *const levels[] = {"INFO", "WARN", "DEBUG", "ERROR"};
    static const char *const paths[] = {"users", "orders", "search", "sessions"};
    if (argc != 3)
        return 2;
    const char *shape = argv[1];
    struct random random = {8601};
    for (long line = strtol(argv[2], NULL, 10); line > 0; line--) {
        if (strcmp(shape, "csv") == 0)
            printf("%ld,", line);
        print_timestamp(&random, shape);
        const char *path = RANDOM_ITEM(&random, paths);
        const char *level = RANDOM_ITEM(&random, levels);
        const int id = (int)random_between(&random, 1, 99999);
        const int took = (int)random_between(&random, 1, 999);
        if (strcmp(shape, "csv") == 0)
            printf(",%s,%d", path, took);
        if (strcmp(shape, "log") == 0)
            printf(" %s worker%d GET /api/v1/%s/%d status=200 took=%dms from cache", level, id % 16,
                   path, id, took);
        printf("\n");
    }
    return fflush(stdout) == 0 ? 0 : 1;
}
