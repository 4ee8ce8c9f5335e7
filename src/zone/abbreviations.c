#include "zone/abbreviations.h"

#include "zone/catalog.h"
#include "zone/find.h"
#include "zone/folder.h"
#include "zone/tzif.h"

#include "base/cursor.h"
#include <stdlib.h>

enum { WORD_ROOM = 8, YEAR = 366 * SECONDS_PER_DAY };

/* Each current zone, with its abbreviations between spaces. A null zone ends it. */
static struct zone_words {
    const char *zone;
    char words[96];
} * index_of_words;

static void list_words(struct zone_words *entry)
{
    struct text file;
    struct text texts[2];
    char *bytes = read_folder_file(entry->zone, &file.length);
    file.bytes = bytes;
    const size_t count = bytes && tzif_find_words(file, texts) ? COUNT_OF(texts) : 0;
    size_t used = 0;
    entry->words[used++] = ' ';
    for (size_t i = 0; i < count; i++) {
        for (struct cursor cursor = cursor_over(texts[i]); !at_end(&cursor);
             cursor.at += !at_end(&cursor)) {
            const struct text word = take_while(&cursor, is_letter);
            if (word.length < 3 || used + word.length + 2 > sizeof entry->words)
                continue;
            memcpy(entry->words + used, word.bytes, word.length);
            used += word.length;
            entry->words[used++] = ' ';
        }
    }
    free(bytes);
}

static void make_index(void)
{
    const struct catalog *catalog = zone_catalog();
    catalog_flag_current();
    size_t used = 0;
    index_of_words = calloc(catalog->count + 1, sizeof *index_of_words);
    for (size_t i = 0; index_of_words && i < catalog->count; i++) {
        if (!catalog->names[i].is_current)
            continue;
        index_of_words[used].zone = catalog->names[i].name;
        list_words(&index_of_words[used++]);
    }
}

/* An answer, and the wall times for which it holds. */
struct answer {
    char word[WORD_ROOM];
    int64_t from, until;
    struct abbreviation_use use;
};

enum usage { UNUSED, IN_USE, RESTING };

/* A zone that gave a word up for good does not rest it. */
static bool comes_back(const struct zone *zone, struct zone_period now, const char *word,
                       int32_t *offset)
{
    if (now.end - now.start > YEAR)
        return false;
    const struct zone_period neighbours[] = {zone_period_at(zone, now.end),
                                             zone_period_at(zone, now.start - 1)};
    for (size_t i = 0; i < COUNT_OF(neighbours); i++) {
        *offset = neighbours[i].offset;
        if (strcmp(neighbours[i].abbreviation, word) == 0)
            return true;
    }
    return false;
}

/* Sets *offset to the word's, and *current to the zone's. Narrows the answer's range. */
static enum usage usage_in(const struct zone *zone, int64_t wall, struct answer *answer,
                           int32_t *offset, int32_t *current)
{
    const struct wall_match match = zone_match_wall(zone, wall);
    const int32_t offsets[] = {match.offset_before, match.offset_after};
    struct zone_period period;
    for (size_t i = 0; i < COUNT_OF(offsets); i++) {
        period = zone_period_at(zone, wall - offsets[i]);
        const int64_t from = period.start + SECONDS_PER_DAY;
        const int64_t until = period.end - SECONDS_PER_DAY;
        answer->from = from > answer->from ? from : answer->from;
        answer->until = until < answer->until ? until : answer->until;
        *offset = *current = offsets[i];
        if (match.fit != WALL_SKIPPED && strcmp(period.abbreviation, answer->word) == 0)
            return IN_USE;
    }
    return comes_back(zone, period, answer->word, offset) ? RESTING : UNUSED;
}

static bool is_well_known(const char *zone)
{
    return text_is_listed(
        text_of(zone),
        " america/chicago america/denver america/halifax america/los_angeles america/mexico_city "
        "america/new_york america/panama america/phoenix america/puerto_rico asia/shanghai "
        "australia/sydney europe/athens europe/berlin europe/london pacific/pago_pago ");
}

static void add_meaning(struct abbreviation_use *use, int32_t offset, const char *zone)
{
    size_t i = 0;
    while (i < use->count && use->meanings[i].offset != offset)
        i++;
    if (i == MEANING_LIMIT ||
        (i < use->count && (!is_well_known(zone) || is_well_known(use->meanings[i].zone))))
        return;
    use->meanings[i] = (struct meaning){offset, zone};
    use->count += i == use->count;
}

static void work_out(struct answer *answer, const char *spaced_word, int64_t wall)
{
    size_t using = 0;
    size_t resting = 0;
    for (size_t i = 0; index_of_words && index_of_words[i].zone; i++) {
        struct problem unneeded = {.probing = true};
        const struct zone *zone = strstr(index_of_words[i].words, spaced_word)
                                      ? zone_find(text_of(index_of_words[i].zone), &unneeded)
                                      : NULL;
        int32_t offset, current;
        const enum usage usage = zone ? usage_in(zone, wall, answer, &offset, &current) : UNUSED;
        const bool is_better =
            is_well_known(index_of_words[i].zone) &&
            !(answer->use.resting.zone && is_well_known(answer->use.resting.zone));
        if (usage == IN_USE)
            add_meaning(&answer->use, offset, index_of_words[i].zone);
        if (usage == RESTING && (!answer->use.resting.zone || is_better))
            answer->use.resting = (struct meaning){offset, index_of_words[i].zone};
        /* Daylight saving time is in season whenever any zone is on it. */
        resting += usage == RESTING && current > offset;
        using += usage == IN_USE;
    }
    /* Algiers keeps CET in July, but that is seldom what was meant. Hawaii's HST is. */
    answer->use.is_out_of_season = resting >= 2 && 2 * resting >= using;
}

struct abbreviation_use abbreviation_use_at(struct text word, int64_t wall)
{
    static struct answer answers[16];
    if (word.length < 3 || word.length >= WORD_ROOM)
        return (struct abbreviation_use){.count = 0};
    struct answer *answer = &answers[((size_t)word.bytes[0] + word.length) % COUNT_OF(answers)];
    if (wall >= answer->from && wall < answer->until && answer->word[word.length] == '\0' &&
        memcmp(answer->word, word.bytes, word.length) == 0)
        return answer->use;
    if (!index_of_words)
        make_index();
    char spaced_word[WORD_ROOM + 2] = " ";
    *answer = (struct answer){.from = INT64_MIN, .until = INT64_MAX};
    memcpy(answer->word, word.bytes, word.length);
    memcpy(spaced_word + 1, word.bytes, word.length);
    spaced_word[word.length + 1] = ' ';
    work_out(answer, spaced_word, wall);
    return answer->use;
}
