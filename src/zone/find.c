#include "zone/find.h"

#include "core/cursor.h"
#include "zone/folder.h"
#include "zone/rule.h"
#include "zone/tzif.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define SYSTEM_ZONE_FILE "/etc/localtime"

struct loaded_zone {
    struct loaded_zone *next;
    struct zone *zone;
};

static struct loaded_zone *loaded_zones[256];

/* A stream tends to repeat an unknown name, and each search for it reads the zone folder. */
static struct unknown_name {
    char name[HINT_LIMIT];
    struct problem explanation; /* without words until they are asked for */
} unknown_names[32];

static size_t hash_of(struct text name)
{
    size_t hash = 0;
    for (size_t i = 0; i < name.length; i++)
        hash = 31 * hash + (unsigned char)to_lower(name.bytes[i]);
    return hash;
}

static struct loaded_zone **bucket_of(struct text name)
{
    return &loaded_zones[hash_of(name) % COUNT_OF(loaded_zones)];
}

static const struct zone *recall(struct text name)
{
    for (const struct loaded_zone *loaded = *bucket_of(name); loaded; loaded = loaded->next)
        if (loaded->zone->name && text_is(name, loaded->zone->name))
            return loaded->zone;
    return NULL;
}

/* Takes over the zone. Only a zone remembered under its own name can be recalled. */
static const struct zone *remember(struct zone *zone, struct text name, struct problem *problem)
{
    struct loaded_zone *loaded = zone ? malloc(sizeof *loaded) : NULL;
    if (!loaded) {
        free(zone);
        (void)FAIL_MEMORY(problem);
        return NULL;
    }
    *loaded = (struct loaded_zone){*bucket_of(name), zone};
    *bucket_of(name) = loaded;
    return zone;
}

static const struct zone *load_file(const char *path, const char *name, struct problem *problem)
{
    struct text file;
    char *bytes = read_small_file(path, &file.length);
    if (!bytes) {
        problem_set(problem, PROBLEM_UNRESOLVED, "cannot read %s: %s", path, strerror(errno));
        return NULL;
    }
    file.bytes = bytes;
    const char *fault = "is not a zone file";
    struct zone *zone = is_tzif(file) ? zone_from_tzif(file, name, &fault) : NULL;
    free(bytes);
    if (zone)
        return remember(zone, text_of(name ? name : ""), problem);
    problem_set(problem, PROBLEM_UNRESOLVED, "%s %s", path, fault);
    return NULL;
}

/* +h, +hh, +hhmm, +h:mm or +hh:mm. */
static const struct zone *find_offset(struct text text, struct problem *problem)
{
    struct cursor cursor = cursor_over(text);
    const char sign = *cursor.at++;
    struct hms time = {0, 0, 0};
    bool ok = true;
    if (digits_at(&cursor, 0) == 4) {
        time.hour = take_number(&cursor, 2);
        time.minute = take_number(&cursor, 2);
    } else {
        ok = take_run(&cursor, 1, 2, &time.hour) &&
             (!take(&cursor, ':') || take_run(&cursor, 2, 2, &time.minute));
    }
    if (!ok || !at_end(&cursor) || time.hour > 23 || time.minute > 59) {
        problem_set(problem, PROBLEM_INVALID, "a zone offset runs from -23:59 to +23:59");
        return NULL;
    }

    char name[32];
    (void)snprintf(name, sizeof name, "%c%02d:%02d", sign, time.hour, time.minute);
    const struct zone *known = recall(text_of(name));
    if (known)
        return known;
    /* tzdata abbreviates a zone that has no letters as +05 or +0530. */
    const char abbreviation[] = {sign, name[1], name[2], name[4], name[5]};
    const struct clock_setting setting = {(sign == '-' ? -1 : 1) * hms_to_seconds(time),
                                          {abbreviation, time.minute ? 5 : 3}};
    struct zone_table *table = table_new(name, 0);
    if (table)
        (void)table_add(table, -ZONE_FOREVER, setting);
    return remember(table ? table_finish(table) : NULL, text_of(name), problem);
}

/* For PST or UTC+2, the nearest name would be a zone in another place. */
static bool is_not_meant_as_name(struct text text)
{
    struct cursor cursor = cursor_over(text);
    const struct text letters = take_while(&cursor, is_letter);
    if (letters.length < 3 || letters.length > 4)
        return false;
    return at_end(&cursor) ? to_upper(cursor.at[-1]) == 'T' : is_sign(*cursor.at);
}

static void explain_unknown(struct text name, struct problem *problem)
{
    problem_set(problem, PROBLEM_INVALID, "unknown zone '%.*s'",
                name.length < HINT_LIMIT ? (int)name.length : HINT_LIMIT, name.bytes);
    struct hint hint = hint_for(name);
    if (folder_offer_names(&hint) == 0)
        problem_add(problem, ": %s has no zone files; install tzdata, or set TZDIR", zone_folder());
    else if (is_not_meant_as_name(name) || !hint_explain(&hint, problem))
        problem_add(problem, "; give a name such as Europe/Paris, or an offset such as +05:30");
}

static const struct zone *find_in_folder(struct text name, struct problem *problem)
{
    struct unknown_name *unknown = &unknown_names[hash_of(name) % COUNT_OF(unknown_names)];
    if (name.length != strlen(unknown->name) ||
        memcmp(name.bytes, unknown->name, name.length) != 0) {
        char path[PATH_LIMIT];
        if (name.length <= ZONE_NAME_LIMIT && folder_find(name, path))
            return load_file(path, path + strlen(path) - name.length, problem);
        *unknown = (struct unknown_name){0};
        memcpy(unknown->name, name.bytes, name.length < HINT_LIMIT ? name.length : 0);
    }
    /* Containers without tzdata often set this name. */
    if (text_is(name, "Etc/UTC"))
        return &zone_utc;
    if (!problem->probing && unknown->explanation.text[0] == '\0')
        explain_unknown(name, &unknown->explanation);
    problem_set(problem, PROBLEM_INVALID, "%s", unknown->explanation.text);
    return NULL;
}

const struct zone *zone_find(struct text name, struct problem *problem)
{
    static const char *const utc_names[] = {"UTC", "Z", NULL};
    if (text_is_among(name, utc_names))
        return &zone_utc;
    if (name.length > 0 && is_sign(name.bytes[0]))
        return find_offset(name, problem);
    const struct zone *known = recall(name);
    return known ? known : find_in_folder(name, problem);
}

/* A file has a name if it lies in, or links into, a folder called zoneinfo. */
static const struct zone *load_path(const char *path, struct problem *problem)
{
    static const char marker[] = "/zoneinfo/";
    char target[PATH_LIMIT];
    const char *name = strstr(path, marker);
    if (!name) {
        const ssize_t length = readlink(path, target, sizeof target - 1);
        target[length > 0 ? length : 0] = '\0';
        name = strstr(target, marker);
    }
    return load_file(path, name ? name + strlen(marker) : NULL, problem);
}

static const struct zone *load_system_zone(const char *setting, struct problem *problem)
{
    if (!setting) {
        /* A system without this file keeps UTC. */
        if (access(SYSTEM_ZONE_FILE, F_OK) != 0 && errno == ENOENT)
            return &zone_utc;
        return load_path(SYSTEM_ZONE_FILE, problem);
    }
    if (*setting == ':')
        setting++;
    if (*setting == '\0')
        return &zone_utc;
    if (*setting == '/')
        return load_path(setting, problem);

    /* As in C libraries, a file wins over a rule of the same spelling, such as EST5EDT. */
    const struct text name = text_of(setting);
    char path[PATH_LIMIT];
    struct zone *rule =
        strpbrk(setting, "0123456789") && !folder_find(name, path) ? zone_from_rule(name) : NULL;
    return rule ? remember(rule, name, problem) : zone_find(name, problem);
}

const struct zone *zone_of_system(struct problem *problem)
{
    static const struct zone *zone;
    if (zone)
        return zone;
    const char *setting = getenv("TZ");
    struct problem cause = {0};
    zone = load_system_zone(setting, &cause);
    if (!zone)
        problem_set(problem, PROBLEM_SYSTEM, "%s: %s", setting ? "TZ" : "the system zone",
                    cause.text);
    return zone;
}
