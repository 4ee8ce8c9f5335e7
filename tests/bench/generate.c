/*
 * generate LINES STEP DAMAGE TEMPLATE...: seeded lines, each by one of the templates.
 *
 * With a STEP of 0, times are from 1980 to 2035 in no order. Otherwise they run up to noon on
 * 2026-03-15, about STEP milliseconds apart. If DAMAGE is not 0, one line in so many has a byte
 * changed, dropped or doubled. A template has the directives of strftime, and these:
 *
 *   {o} Z or +hh:mm   {z} +hhmm   {3} {6} {9} digits of a fraction   {s} the epoch
 *   {i} an address    {u} a UUID  {n} a number   {l} a level   {p} a path   {c} a length as
 * hh:mm:ss
 */
#include "support/random.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { FIRST_SECOND = 315532800, LAST_SECOND = 2082758399, NOW = 1773576000, LINE_ROOM = 2048 };

static int number(struct random *random, int most)
{
    return (int)random_between(random, 0, most);
}

static int put_token(char *out, char token, struct random *random, int64_t milliseconds)
{
    static const char *const offsets[] = {"Z",      "Z",      "+01:00", "+02:00", "-05:00",
                                          "-08:00", "+05:30", "+09:00", "-03:00", "+10:00"};
    static const char *const basics[] = {"+0000", "+0100", "+0200", "-0500", "-0800", "+0530"};
    static const char *const levels[] = {"INFO", "INFO", "WARN", "DEBUG", "ERROR"};
    static const char *const paths[] = {"users", "orders", "search", "sessions"};
    int parts[4];
    for (size_t i = 0; i < 4; i++)
        parts[i] = number(random, 0xffff);
    switch (token) {
    case 'o':
        return sprintf(out, "%s", RANDOM_ITEM(random, offsets));
    case 'z':
        return sprintf(out, "%s", RANDOM_ITEM(random, basics));
    case 's':
        return sprintf(out, "%lld", (long long)(milliseconds / 1000));
    case 'i':
        return sprintf(out, "%d.%d.%d.%d", parts[0] % 223 + 1, parts[1] % 256, parts[2] % 256,
                       parts[3] % 256);
    case 'u':
        return sprintf(out, "%04x%04x-%04x-4%03x-%04x-%04x%04x%04x", parts[0], parts[1], parts[2],
                       parts[3] % 0x1000, parts[0] ^ parts[2], parts[1] ^ parts[3], parts[3],
                       parts[0] ^ parts[1]);
    case 'n':
        return sprintf(out, "%d", parts[0] >> parts[1] % 8);
    case 'l':
        return sprintf(out, "%s", RANDOM_ITEM(random, levels));
    case 'p':
        return sprintf(out, "/api/v1/%s/%d", RANDOM_ITEM(random, paths), parts[0]);
    case 'c':
        return sprintf(out, "%02d:%02d:%02d", parts[0] % 3, parts[1] % 60, parts[2] % 60);
    default:
        sprintf(out, "%03d%03d%03d", (int)(milliseconds % 1000), parts[0] % 1000, parts[1] % 1000);
        return token - '0';
    }
}

static size_t make_line(char *line, const char *template, struct random *random,
                        int64_t milliseconds)
{
    char format[LINE_ROOM];
    char *out = format;
    for (const char *at = template; *at; at++) {
        if (at[0] == '{' && at[1] && at[2] == '}') {
            out += put_token(out, at[1], random, milliseconds);
            at += 2;
        } else {
            *out++ = *at;
        }
    }
    *out = '\0';
    const time_t second = (time_t)(milliseconds / 1000);
    struct tm parts;
    return strftime(line, LINE_ROOM - 1, format, gmtime_r(&second, &parts));
}

static size_t damage(char *line, size_t length, struct random *random)
{
    static const char bytes[] = "00112233445566789999+-,.:/ \t\r\"[]TZPAMz_\xa0";
    const size_t at = (size_t)number(random, (int)(length < 60 ? length : 60) - 1);
    const int how = number(random, 5);
    if (how == 0)
        memmove(line + at, line + at + 1, --length - at);
    else if (how == 1)
        memmove(line + at + 1, line + at, length++ - at);
    else
        line[at] = bytes[number(random, sizeof bytes - 2)];
    return length;
}

int main(int argc, char **argv)
{
    if (argc < 5)
        return 2;
    const int64_t lines = strtol(argv[1], NULL, 10);
    const int64_t step = strtol(argv[2], NULL, 10);
    const int damaged = (int)strtol(argv[3], NULL, 10);
    struct random random = {8601};
    for (int64_t left = lines; left > 0; left--) {
        char line[LINE_ROOM];
        const int64_t milliseconds =
            step == 0
                ? random_between(&random, FIRST_SECOND * (int64_t)1000, LAST_SECOND * (int64_t)1000)
                : NOW * (int64_t)1000 - left * step + random_between(&random, 0, step - 1);
        size_t length = make_line(line, argv[4 + number(&random, argc - 5)], &random, milliseconds);
        if (damaged > 0 && length > 0 && left < lines - 2 && number(&random, damaged - 1) == 0)
            length = damage(line, length, &random);
        line[length] = '\n';
        fwrite(line, 1, length + 1, stdout);
    }
    return fflush(stdout) == 0 ? 0 : 1;
}
