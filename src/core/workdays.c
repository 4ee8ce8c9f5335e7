/* A day's rank is the number of workdays before it, from a Monday long ago or in its block. */
#include "core/workdays.h"

#include "base/compiler.h"
#include "core/number_set.h"

static day_number first_monday(const struct workdays *workdays)
{
    return 2 - SHIFT_DAYS - calendars[workdays->calendar].first_weekday;
}

static int32_t count_of(uint64_t bits)
{
    return __builtin_popcountll(bits);
}

static int32_t rank_without_holidays(const struct workdays *workdays, day_number day)
{
    const weekday_set weekdays = workdays->weekdays;
    const int32_t days = day - first_monday(workdays);
    return days / 7 * count_of(weekdays) + count_of(weekdays & ((1U << days % 7) - 1));
}

NEVER_INLINE static void fill_block(const struct workdays *workdays, day_number start,
                                    struct counted_block *block)
{
    const uint64_t every_seventh_bit = 0x8102040810204081;
    const uint32_t fortnight = workdays->weekdays * 0x81U;
    block->days = (struct day_block){.span = {start, start + BLOCK_DAYS}};
    workdays->holidays->fill(workdays->holidays->source, &block->days);
    for (int32_t i = 0; i < BLOCK_WORDS; i++) {
        const uint64_t week =
            fortnight >> (start + 64 * i - first_monday(workdays)) % 7 & EVERY_WEEKDAY;
        block->days.words[i] = week * every_seventh_bit & ~block->days.words[i];
        block->before[i + 1] = (uint16_t)(block->before[i] + count_of(block->days.words[i]));
    }
}

/* The block lasts until the next call. */
static const struct counted_block *block_of(const struct workdays *workdays, day_number day)
{
    const uint32_t days = (uint32_t)(day - first_monday(workdays));
    const day_number start = day - (int32_t)(days % BLOCK_DAYS);
    struct counted_block *block = &workdays->holidays->cache[days / BLOCK_DAYS % CACHED_BLOCKS];
    if (block->days.span.start != start || block->days.span.end == start)
        fill_block(workdays, start, block);
    return block;
}

static int32_t rank_in(const struct counted_block *block, day_number day)
{
    const uint32_t bit = (uint32_t)(day - block->days.span.start);
    return block->before[bit / 64] +
           count_of(block->days.words[bit / 64] & (((uint64_t)1 << bit % 64) - 1));
}

static day_number day_of_rank(const struct counted_block *block, int64_t rank)
{
    int32_t word = 0;
    for (int32_t step = BLOCK_WORDS / 2; step > 0; step /= 2)
        word += block->before[word + step] <= rank ? step : 0;
    return block->days.span.start + 64 * word +
           bit_of_rank(block->days.words[word], rank - block->before[word]);
}

bool workdays_include(const struct workdays *workdays, day_number day)
{
    return workdays->holidays ? block_has(&block_of(workdays, day)->days, day)
                              : weekdays_include(workdays->calendar, workdays->weekdays, day);
}

int32_t workdays_between(const struct workdays *workdays, day_number start, day_number end)
{
    if (!workdays->holidays)
        return rank_without_holidays(workdays, end) - rank_without_holidays(workdays, start);
    const day_number earlier = start < end ? start : end;
    const day_number later = start < end ? end : start;
    const struct counted_block *block = block_of(workdays, earlier);
    int32_t count = -rank_in(block, earlier);
    for (; later >= block->days.span.end; block = block_of(workdays, block->days.span.end))
        count += block->before[BLOCK_WORDS];
    count += rank_in(block, later);
    return start < end ? count : -count;
}

day_number day_past_holidays(day_number day, enum direction way, const struct workdays *workdays)
{
    if (!workdays->holidays)
        return day;
    const struct day_span listed = workdays->holidays->listed;
    const day_number edge = way == FORWARD ? listed.end : listed.start;
    return way * edge > way * day ? edge : day;
}

void workdays_check_cover(const struct workdays *workdays, day_number day, struct notes *notes)
{
    if (workdays->holidays && day >= workdays->holidays->covered_until)
        warning(notes, "the holidays end with %d, so in %d only weekends are days off",
                day_to_ymd(workdays->calendar, workdays->holidays->covered_until - 1).year,
                day_to_ymd(workdays->calendar, day).year);
}

/* The workday that has so many others from this day up to it; before it, if they are negative. */
static int64_t find_among_holidays(const struct workdays *workdays, day_number from, int64_t others)
{
    const enum direction way = others < 0 ? BACKWARD : FORWARD;
    const struct counted_block *block = block_of(workdays, from);
    int64_t rank = rank_in(block, from) + others;
    while (rank < 0 || rank >= block->before[BLOCK_WORDS]) {
        const day_number next = way == FORWARD ? block->days.span.end : block->days.span.start - 1;
        /* Rules that leave no workday in a whole cycle never will. */
        from = block->before[BLOCK_WORDS] > 0 ? next : from;
        if (!day_in_range(workdays->calendar, next) ||
            way * (next - day_past_holidays(from, way, workdays)) >
                calendars[workdays->calendar].cycle_days)
            return INT64_MAX;
        rank -= way == FORWARD ? block->before[BLOCK_WORDS] : 0;
        block = block_of(workdays, next);
        rank += way == BACKWARD ? block->before[BLOCK_WORDS] : 0;
    }
    return day_of_rank(block, rank);
}

static int64_t find_without_holidays(const struct workdays *workdays, day_number from,
                                     int64_t others)
{
    const weekday_set weekdays = workdays->weekdays;
    const int64_t rank = rank_without_holidays(workdays, from) + others;
    return first_monday(workdays) + 7 * floor_divide(rank, count_of(weekdays)) +
           bit_of_rank(weekdays, floor_modulo(rank, count_of(weekdays)));
}

bool workdays_add(const struct workdays *workdays, day_number *day, int64_t count)
{
    if (count == 0)
        return true;
    if (count < INT32_MIN || count > INT32_MAX)
        return false;
    const day_number from = *day + (count > 0);
    const int64_t others = count - (count > 0);
    /* Holidays only lead further, so what is out of range without them need not be looked for. */
    int64_t found = find_without_holidays(workdays, from, others);
    if (workdays->holidays && day_in_range(workdays->calendar, found))
        found = find_among_holidays(workdays, from, others);
    if (!day_in_range(workdays->calendar, found))
        return false;
    *day = (day_number)found;
    return true;
}
