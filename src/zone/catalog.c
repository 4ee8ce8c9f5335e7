#include "zone/catalog.h"

#include "base/cursor.h"
#include "base/hint.h"
#include "zone/folder.h"

#include <dirent.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The deepest real name has three parts. */
enum { NAME_DEPTH_LIMIT = 3 };

static struct catalog catalog;

static int compare_names(struct text a, const char *b)
{
    const size_t same = text_matches(a, b);
    return (same < a.length ? (unsigned char)to_lower(a.bytes[same]) + 1 : 0) -
           (b[same] ? (unsigned char)to_lower(b[same]) + 1 : 0);
}

static int by_name(const void *a, const void *b)
{
    return compare_names(text_of(((const struct zone_name *)a)->name),
                         ((const struct zone_name *)b)->name);
}

static int by_text(const void *text, const void *entry)
{
    return compare_names(*(const struct text *)text, ((const struct zone_name *)entry)->name);
}

static struct zone_name *search(struct text name, size_t count)
{
    return count > 0 ? bsearch(&name, catalog.names, count, sizeof *catalog.names, by_text) : NULL;
}

static void sort_names(void)
{
    if (catalog.count > 0)
        qsort(catalog.names, catalog.count, sizeof *catalog.names, by_name);
}

static void add_name(struct text name, struct text target)
{
    if (name.length >= CATALOG_NAME_LIMIT || target.length >= CATALOG_NAME_LIMIT)
        return;
    if (catalog.count == catalog.capacity) {
        struct zone_name *larger =
            realloc(catalog.names, (catalog.capacity + 1024) * sizeof *larger);
        if (!larger)
            return;
        catalog.names = larger;
        catalog.capacity += 1024;
    }
    struct zone_name *entry = &catalog.names[catalog.count++];
    *entry = (struct zone_name){0};
    memcpy(entry->name, name.bytes, name.length);
    memcpy(entry->target, target.bytes, target.length);
}

/* Zone names are capitalized, unlike zone.tab, posix/, right/ and the rest of the folder. */
static void add_files_below(char path[PATH_LIMIT], size_t name_at, int depth)
{
    DIR *folder = depth <= NAME_DEPTH_LIMIT ? opendir(path) : NULL;
    const size_t length = strlen(path);
    if (!folder) {
        if (depth > 0 && errno == ENOTDIR && strcmp(path + name_at, "SECURITY") != 0)
            add_name(text_of(path + name_at), text_of(""));
        return;
    }
    for (const struct dirent *entry; (entry = readdir(folder)); path[length] = '\0')
        if (is_upper(entry->d_name[0]) &&
            (size_t)snprintf(path + length, PATH_LIMIT - length, "/%s", entry->d_name) <
                PATH_LIMIT - length)
            add_files_below(path, name_at, depth + 1);
    closedir(folder);
}

/* Gives the first three words of the next line. */
static bool take_line(struct cursor *cursor, struct text words[3])
{
    if (at_end(cursor))
        return false;
    for (size_t i = 0; i < 3; i++) {
        take_while(cursor, is_blank);
        words[i] = take_while(cursor, is_not_space);
    }
    const char *end = memchr(cursor->at, '\n', rest_of(cursor).length);
    cursor->at = end ? end + 1 : cursor->end;
    return true;
}

static void add_links(void)
{
    const size_t files = catalog.count;
    size_t size;
    char *bytes = read_folder_file("tzdata.zi", &size);
    struct text words[3];
    for (struct cursor cursor = {bytes, bytes ? bytes + size : NULL}; take_line(&cursor, words);)
        if ((text_is(words[0], "L") || text_is(words[0], "Link")) && words[2].length > 0 &&
            !search(words[2], files) && search(words[1], files))
            add_name(words[2], words[1]);
    free(bytes);
}

const struct catalog *zone_catalog(void)
{
    static bool is_read;
    char path[PATH_LIMIT];
    if (!is_read && snprintf(path, sizeof path, "%s", zone_folder()) < PATH_LIMIT) {
        add_files_below(path, strlen(path) + 1, 0);
        sort_names();
        add_links();
        sort_names();
    }
    is_read = true;
    return &catalog;
}

const struct zone_name *catalog_find(struct text name)
{
    return search(name, zone_catalog()->count);
}

/* For a folder without zone.tab: whether a name is of a place, and not spelled the old way. */
static bool seems_current(const char *name)
{
    static const char old_spellings[] =
        " africa/asmera africa/timbuktu america/argentina/comodrivadavia america/atka "
        "america/buenos_aires america/catamarca america/coral_harbour america/cordoba "
        "america/ensenada america/fort_wayne america/godthab america/indianapolis "
        "america/jujuy america/knox_in america/louisville america/mendoza america/montreal "
        "america/nipigon america/pangnirtung america/porto_acre america/rainy_river "
        "america/rosario america/santa_isabel america/shiprock america/thunder_bay "
        "america/virgin america/yellowknife antarctica/south_pole asia/ashkhabad "
        "asia/calcutta asia/choibalsan asia/chongqing asia/chungking asia/dacca asia/harbin "
        "asia/istanbul asia/kashgar asia/katmandu asia/macao asia/rangoon asia/saigon "
        "asia/tel_aviv asia/thimbu asia/ujung_pandang asia/ulan_bator atlantic/faeroe "
        "atlantic/jan_mayen australia/act australia/canberra australia/currie australia/lhi "
        "australia/nsw australia/north australia/queensland australia/south "
        "australia/tasmania australia/victoria australia/west australia/yancowinna "
        "europe/belfast europe/kiev europe/nicosia europe/tiraspol europe/uzhgorod "
        "europe/zaporozhye pacific/enderbury pacific/johnston pacific/ponape pacific/samoa "
        "pacific/truk pacific/yap ";
    return text_is_listed((struct text){name, strcspn(name, "/")},
                          " africa america antarctica arctic asia atlantic australia europe indian "
                          "pacific ") &&
           !text_is_listed(text_of(name), old_spellings);
}

void catalog_flag_current(void)
{
    size_t size;
    char *bytes = read_folder_file("zone.tab", &size);
    const size_t count = zone_catalog()->count;
    for (size_t i = 0; i < count; i++)
        catalog.names[i].is_current = (!bytes && seems_current(catalog.names[i].name)) ||
                                      strcmp(catalog.names[i].name, "UTC") == 0;
    struct text words[3];
    for (struct cursor cursor = {bytes, bytes ? bytes + size : NULL}; take_line(&cursor, words);) {
        struct zone_name *entry =
            words[0].length == 2 && is_letter(*words[0].bytes) ? search(words[2], count) : NULL;
        if (entry)
            entry->is_current = true;
    }
    free(bytes);
}

/* The part after the last slash. */
static struct text place_of(struct text name)
{
    const char *start = text_end(name);
    while (start > name.bytes && start[-1] != '/')
        start--;
    return text_between(start, text_end(name));
}

/* A slip of the finger, and not another city, or the same name on another continent. */
static bool may_be_meant(struct text typed, struct text name, size_t *distance)
{
    const struct text places[] = {place_of(typed), place_of(name)};
    const struct text areas[] = {text_between(typed.bytes, places[0].bytes),
                                 text_between(name.bytes, places[1].bytes)};
    const size_t most = places[0].length >= 10 ? 2 : places[1].length >= 4;
    if (places[0].length > places[1].length + most || places[1].length > places[0].length + most)
        return false;
    const size_t by_place = edit_distance(places[0], places[1]);
    const bool opens_area =
        areas[0].length == 0 || text_matches(areas[0], name.bytes) == areas[0].length;
    const size_t by_area = opens_area ? 0 : edit_distance(areas[0], areas[1]);
    *distance = 2 * (by_place + by_area) + (areas[1].length == 0);
    return by_place <= most && by_area <= (areas[0].length > 5 ? 2U : 1U) &&
           (areas[0].length == 0 || areas[1].length > 0);
}

static bool suggest_name(struct text typed, struct problem *problem)
{
    const char *nearest = NULL;
    size_t least = SIZE_MAX;
    for (size_t i = 0, distance; typed.length < HINT_LIMIT && i < catalog.count; i++) {
        if (may_be_meant(typed, text_of(catalog.names[i].name), &distance) && distance < least) {
            nearest = catalog.names[i].name;
            least = distance;
        }
    }
    if (nearest)
        problem_add(problem, "; did you mean %s?", nearest);
    return nearest != NULL;
}

/* An abbreviation is no zone, but these are the ones that people try. */
static const char *zones_that_say(struct text word)
{
    static const struct {
        const char *const words[5], *zones;
    } usual[] = {
        {{"PST", "PDT", "PT", "Pacific"}, "America/Los_Angeles"},
        {{"MDT", "MT", "Mountain"}, "America/Denver"},
        {{"CST"}, "America/Chicago or Asia/Shanghai"},
        {{"CDT", "CT", "Central"}, "America/Chicago"},
        {{"EDT", "ET", "Eastern"}, "America/New_York"},
        {{"BST"}, "Europe/London"},
        {{"CEST"}, "Europe/Paris"},
        {{"EEST"}, "Europe/Athens"},
        {{"MSK"}, "Europe/Moscow"},
        {{"IST"}, "Asia/Kolkata, Europe/Dublin or Asia/Jerusalem"},
        {{"JST"}, "Asia/Tokyo"},
        {{"KST"}, "Asia/Seoul"},
        {{"AEST", "AEDT"}, "Australia/Sydney"},
    };
    for (size_t i = 0; i < COUNT_OF(usual); i++)
        if (text_is_among(word, usual[i].words))
            return usual[i].zones;
    return NULL;
}

void catalog_explain_unknown(struct text name, struct problem *problem)
{
    /* A search through all names costs as much as a thousand good lines. */
    enum { SEARCH_LIMIT = 20 };
    static int searches;
    struct cursor cursor = cursor_over(name);
    const struct text letters = take_while(&cursor, is_letter);
    const bool is_abbreviation =
        letters.length <= 4 &&
        (at_end(&cursor) ? letters.length > 0 && to_upper(cursor.at[-1]) == 'T'
                         : is_sign(*cursor.at));
    const char *zones = zones_that_say(name);
    problem_set(problem, PROBLEM_INVALID, "unknown zone '%.*s'",
                name.length < HINT_LIMIT ? (int)name.length : HINT_LIMIT, name.bytes);
    if (zone_catalog()->count == 0)
        problem_add(problem, ": %s has no zone files; install tzdata, or set TZDIR", zone_folder());
    else if (zones)
        problem_add(problem, "; give a name such as %s", zones);
    else if (problem->probing || is_abbreviation || searches >= SEARCH_LIMIT ||
             (searches++, !suggest_name(name, problem)))
        problem_add(problem, "; give a name such as Europe/Paris (see 'isodate zones'), or an "
                             "offset such as +05:30");
}
