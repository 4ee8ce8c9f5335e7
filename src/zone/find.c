#include "zone/find.h"

#include "base/clock.h"
#include "base/cursor.h"
#include "zone/catalog.h"
#include "zone/folder.h"
#include "zone/rule.h"
#include "zone/tzif.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define SYSTEM_ZONE_FILE "/etc/localtime"

struct loaded_zone {
    struct loaded_zone *next;
    struct zone *zone;
};

static struct loaded_zone *loaded_zones[256];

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
    /* A container that mounts the host's zone on /etc/localtime overwrites the file it links to. */
    if (zone && name && !zone->is_utc &&
        (text_is(text_of(name), "Etc/UTC") || text_is(text_of(name), "UTC")))
        zone->name = NULL;
    if (zone)
        return remember(zone, text_of(name ? name : ""), problem);
    problem_set(problem, PROBLEM_UNRESOLVED, "%s %s", path, fault);
    return NULL;
}

static const struct zone *make_fixed_zone(const char *name, struct clock_setting setting,
                                          struct problem *problem)
{
    struct zone_table *table = table_new(name, 0);
    if (table)
        (void)table_add(table, -ZONE_FOREVER, setting);
    return remember(table ? table_finish(table) : NULL, text_of(name), problem);
}

/* +h, +hh, +hhmm, +h:mm or +hh:mm. */
static const struct zone *fixed_zone(char sign, struct hms time, struct problem *problem)
{
    char name[32];
    (void)snprintf(name, sizeof name, "%c%02d:%02d", sign, time.hour, time.minute);
    const struct zone *known = recall(text_of(name));
    if (known)
        return known;
    /* tzdata abbreviates a zone that has no letters as +05 or +0530. */
    const char abbreviation[] = {(char)(time.hour || time.minute ? sign : '+'), name[1], name[2],
                                 name[4], name[5]};
    const struct clock_setting setting = {(sign == '-' ? -1 : 1) * hms_to_seconds(time),
                                          {abbreviation, time.minute ? 5 : 3}};
    return make_fixed_zone(name, setting, problem);
}

static const struct zone *find_offset(struct text text, struct problem *problem)
{
    struct cursor cursor = cursor_over(text);
    const char sign = *cursor.at++;
    struct part parts[3];
    const bool ok =
        digits_at(&cursor, 0) != 3 && take_clock_parts(&cursor, LOOSE_OFFSET, parts) > 0;
    const struct hms time = {ok ? parts[0].value : 0, ok ? parts[1].value : 0, 0};
    if (!ok || !at_end(&cursor) || time.hour > 23 || time.minute > 59) {
        problem_set(problem, PROBLEM_INVALID, "a zone offset runs from -23:59 to +23:59");
        return NULL;
    }

    return fixed_zone(sign, time, problem);
}

const struct zone *zone_of_offset(int32_t offset, struct problem *problem)
{
    if (offset % SECONDS_PER_MINUTE == 0)
        return fixed_zone(offset < 0 ? '-' : '+', seconds_to_hms(abs(offset)), problem);
    problem_set(problem, PROBLEM_UNRESOLVED, "an offset with seconds cannot serve as a zone");
    return NULL;
}

static bool is_name_character(char c)
{
    return is_word_character(c) || is_sign(c) || c == '.';
}

/* Finds a file that is spelled just so. No name leads out of the folder. */
static bool find_file(struct text name, char path[PATH_LIMIT])
{
    struct cursor cursor = cursor_over(name);
    char spelled[ZONE_NAME_LIMIT + 1];
    do {
        const struct text part = take_while(&cursor, is_name_character);
        if (part.length == 0 || part.bytes[0] == '.')
            return false;
    } while (take(&cursor, '/'));
    if (!at_end(&cursor) || name.length > ZONE_NAME_LIMIT)
        return false;
    *((char *)memcpy(spelled, name.bytes, name.length) + name.length) = '\0';
    struct stat status;
    return folder_path(spelled, path) && stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

/* The zone's name in the last parts of a path, or NULL for a file such as localtime. */
static const char *real_name(const char *name)
{
    name += strspn(name, "/");
    if (strncmp(name, "posix/", 6) == 0)
        name += 6 + strspn(name + 6, "/");
    return is_upper(*name) && !strstr(name, "//") && !strstr(name, "/.") ? name : NULL;
}

/* Containers without tzdata often set these names. */
static const struct zone *find_built_in(struct text name, struct problem *problem)
{
    static const char *const utc_names[] = {"Etc/UTC", "Etc/UCT", "UCT", "Universal", "Zulu", NULL};
    static const char *const gmt_names[] = {"GMT", "Etc/GMT", "Greenwich", NULL};
    if (text_is_among(name, utc_names))
        return &zone_utc;
    for (const char *const *gmt = gmt_names; *gmt; gmt++)
        if (text_is(name, *gmt))
            return make_fixed_zone(*gmt, (struct clock_setting){0, {"GMT", 3}}, problem);
    catalog_explain_unknown(name, problem);
    return NULL;
}

static const struct zone *find_in_folder(struct text name, struct problem *problem)
{
    /* Once the catalog is read, a name that it lacks costs no system call. */
#ifdef __APPLE__
    static bool has_catalog = true; /* its files are found in any letter case, but named in one */
#else
    static bool has_catalog;
#endif
    char path[PATH_LIMIT];
    const bool is_listed = name.length > 0 && is_upper(name.bytes[0]);
    if (!(has_catalog && is_listed) && find_file(name, path)) {
        const char *real = real_name(path + strlen(path) - name.length);
        const struct zone *known = real ? recall(text_of(real)) : NULL;
        return known ? known : load_file(path, real, problem);
    }
    has_catalog = true;
    const struct zone_name *entry = catalog_find(name);
    if (entry && folder_path(entry->target[0] ? entry->target : entry->name, path))
        return load_file(path, entry->name, problem);
    return find_built_in(name, problem);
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
static bool has_same_content(const char *path, const char *name)
{
    size_t sizes[2];
    char *ours = read_small_file(path, &sizes[0]);
    char *named = read_folder_file(name, &sizes[1]);
    const bool is_same =
        ours && named && sizes[0] == sizes[1] && memcmp(ours, named, sizes[0]) == 0;
    free(ours);
    free(named);
    return is_same;
}

/* A file has a name if it lies in, or links into, a folder called zoneinfo, and is that zone's. */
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
    name = name ? real_name(name + strlen(marker)) : NULL;
    return load_file(path, name && has_same_content(path, name) ? name : NULL, problem);
}

const struct zone *zone_of_setting(const char *setting, struct problem *problem)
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
        strpbrk(setting, "0123456789") && !find_file(name, path) ? zone_from_rule(name) : NULL;
    return rule ? remember(rule, name, problem) : zone_find(name, problem);
}

const struct zone *zone_of_system(struct problem *problem)
{
    static const struct zone *zone;
    if (zone)
        return zone;
    const char *setting = getenv("TZ");
    struct problem cause = {0};
    zone = zone_of_setting(setting, &cause);
    if (!zone)
        problem_set(problem, PROBLEM_SYSTEM, "%s: %s", setting ? "TZ" : "the system zone",
                    cause.text);
    return zone;
}
