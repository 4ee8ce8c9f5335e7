/* Counts the days that fall on certain days of the week, less holidays. */
#ifndef ISODATE_CORE_WORKDAYS_H
#define ISODATE_CORE_WORKDAYS_H

#include "base/notes.h"
#include "core/day_block.h"

/* Bit 0 is Monday. */
typedef uint8_t weekday_set;
enum { EVERY_WEEKDAY = 0x7f, MONDAY_TO_FRIDAY = 0x1f };

static inline bool weekdays_include(enum calendar calendar, weekday_set weekdays, day_number day)
{
    return weekdays >> (day_to_weekday(calendar, day) - 1) & 1;
}

/* The workdays of a block, and how many of them come before each word and before its end. */
struct counted_block {
    struct day_block days;
    uint16_t before[BLOCK_WORDS + 1];
};

/* Enough for the years 0 to 9999. Memory is used only for those that are asked about. */
enum { CACHED_BLOCKS = 1024 };

/* Holidays may have no end, so they are asked for a block at a time. */
struct holidays {
    void (*fill)(const void *source, struct day_block *block);
    const void *source;
    struct day_span listed;                    /* outside it, only repeating holidays remain */
    day_number covered_until;                  /* the start of the year after the last holiday */
    struct counted_block cache[CACHED_BLOCKS]; /* starts as all zeros */
};

struct workdays {
    weekday_set weekdays;      /* never empty */
    struct holidays *holidays; /* NULL if there are none; never shared with other weekdays */
    enum calendar calendar;
};

bool workdays_include(const struct workdays *workdays, day_number day);

/* The workdays from start up to, not including, end; negative when end is the earlier. */
int32_t workdays_between(const struct workdays *workdays, day_number start, day_number end);

/* The last day, going one way, on which holidays are listed; day itself if that is further. */
day_number day_past_holidays(day_number day, enum direction way, const struct workdays *workdays);

/* For a result that depends on workdays: notes if it lies in a year that the holidays do not reach.
 */
void workdays_check_cover(const struct workdays *workdays, day_number day, struct notes *notes);

/* Moves *day by count workdays, not counting the day itself. False when out of range. */
bool workdays_add(const struct workdays *workdays, day_number *day, int64_t count);

#endif
