/* Makes up a folder of backups whose truth is known: which file is of what, and from when. */
#ifndef ISODATE_SUPPORT_FOLDERS_H
#define ISODATE_SUPPORT_FOLDERS_H

#include "support/check.h"
#include "support/random.h"
#include "support/schemes.h"

#include <time.h>

enum { THING_LIMIT = 6, DAY_LIMIT = 150, NAME_LIMIT = THING_LIMIT * DAY_LIMIT * 4 + 8 };

/* The last day with backups, 2026-03-14. */
enum { LAST_DAY = 20526 };

struct true_backup {
    int64_t instant;
    size_t first_name, name_count;
};

struct thing {
    const struct scheme *scheme;
    struct true_backup backups[DAY_LIMIT]; /* from the oldest; one a day at most */
    size_t count;
};

struct folder {
    struct thing things[THING_LIMIT];
    size_t thing_count;
    char names[NAME_LIMIT][128];
    size_t name_count, backup_name_count; /* stray files come after the backups */
};

/* What one backup's names are filled in with. */
struct naming {
    const char *thing;
    int number, part, version;
    int64_t instant;
    uint64_t noise;
};

static inline int put_placeholder(char *out, char letter, const struct naming *naming)
{
    static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    const unsigned long long noise = naming->noise;
    switch (letter) {
    case 't':
        return sprintf(out, "%s", naming->thing);
    case 'n':
    case 'k':
        return sprintf(out, "%d", letter == 'n' ? naming->number : naming->part);
    case 'K':
        return sprintf(out, "%03d", naming->part);
    case 'a':
    case 'A':
        return sprintf(out, letter == 'a' ? "10.20.%d.14" : "10-20-1%d-13",
                       letter == 'a' ? 10 + naming->number : naming->number);
    case 'e':
        return sprintf(out, "%lld", (long long)naming->instant);
    case 'v':
        return sprintf(out, "17.%d.%d", 8 + naming->version / 3, naming->version % 3);
    case 'p':
        return sprintf(out, "%llu", 300 + noise % 32000);
    case 'r':
        return sprintf(out, "%07llu", noise % 10000000);
    case 'h':
        return sprintf(out, "%012llx", noise >> 16);
    case 'u':
        return sprintf(out, "%08llx-%04llx-4%03llx-a%03llx-%012llx", noise >> 32, noise & 0xffff,
                       noise >> 8 & 0xfff, noise >> 20 & 0xfff, noise >> 16);
    default:
        for (int i = 0; i < 6; i++)
            out[i] = letters[(noise >> 10 * i) % (sizeof letters - 1)];
        return 6;
    }
}

static inline void add_name(struct folder *folder, const char *template,
                            const struct naming *naming)
{
    const time_t instant = (time_t)naming->instant;
    char format[256];
    char *out = format;
    struct tm parts;
    for (const char *at = template; *at; at += *at == '{' ? 3 : 1)
        out += *at == '{' ? put_placeholder(out, at[1], naming) : sprintf(out, "%c", *at);
    CHECK(strftime(folder->names[folder->name_count++], sizeof folder->names[0], format,
                   gmtime_r(&instant, &parts)) > 0,
          "%s", format);
}

/* Some things are backed up nightly, some at any hour, and each misses days or stops early. */
static inline void add_thing(struct folder *folder, struct random *random,
                             const struct scheme *scheme, struct naming naming)
{
    struct thing *thing = &folder->things[folder->thing_count++];
    const int64_t chance = random_between(random, 30, 100);
    const int64_t spread = random_next(random) % 2 ? 600 : 80000;
    const int64_t last = LAST_DAY - (random_next(random) % 4 ? 0 : random_between(random, 1, 20));
    const bool has_parts = strstr(scheme->template, "{k}") || strstr(scheme->template, "{K}");
    const int parts = has_parts ? (int)random_between(random, 2, 3) : 1;
    *thing = (struct thing){.scheme = scheme};
    for (int64_t day = LAST_DAY - random_between(random, 70, DAY_LIMIT - 1); day <= last; day++) {
        if (random_between(random, 1, 100) > chance)
            continue;
        const size_t first = folder->name_count;
        naming.instant = day * 86400 + 3600 + random_between(random, 0, spread);
        naming.noise = random_next(random);
        naming.version += random_next(random) % 15 == 0;
        for (naming.part = 1; naming.part <= parts; naming.part++)
            add_name(folder, scheme->template, &naming);
        if (scheme->companion)
            add_name(folder, scheme->companion, &naming);
        thing->backups[thing->count++] =
            (struct true_backup){naming.instant, first, folder->name_count - first};
    }
}

/* One to three things under the scheme, and under the other if that is not NULL. */
static inline void make_folder(struct folder *folder, struct random *random,
                               const struct scheme *scheme, const struct scheme *other)
{
    static const char *const things[THING_LIMIT] = {"shop", "shop_test", "Crm",
                                                    "wiki", "db2",       "it's"};
    static const char *const strays[] = {"README", "latest", "lost+found", "notes-2026-01-05.txt"};
    folder->thing_count = folder->name_count = 0;
    for (int i = 0; i < THING_LIMIT && (i < 3 || other); i++)
        if (i % 3 == 0 || random_next(random) % 3 != 0)
            add_thing(folder, random, i < 3 ? scheme : other,
                      (struct naming){.thing = things[i], .number = i + 1});
    folder->backup_name_count = folder->name_count;
    for (size_t i = 0; i < COUNT_OF(strays); i++)
        if (random_next(random) % 2)
            (void)snprintf(folder->names[folder->name_count++], sizeof folder->names[0], "%s",
                           strays[i]);
}

#endif
