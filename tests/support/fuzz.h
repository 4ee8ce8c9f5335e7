/* What the fuzz targets share. */
#ifndef ISODATE_SUPPORT_FUZZ_H
#define ISODATE_SUPPORT_FUZZ_H

#include "stream/records.h"
#include "support/fixture.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* A copy with the padding that a record has, for the caller to free. */
static inline char *padded_copy(const uint8_t *data, size_t size)
{
    char *copy = calloc(size + INPUT_PADDING, 1);
    CHECK(copy, "out of memory");
    return memcpy(copy, data, size);
}

/* The caller closes the input. */
static inline struct records records_over(const uint8_t *data, size_t size)
{
    return (struct records){
        .input = {.buffer = padded_copy(data, size), .end = size, .ended = true},
        .needs_endings = true};
}

/* Normalized text must read back as itself. */
static inline void check_reads_back(const struct reader *reader, struct value value)
{
    const struct string once = written_with(&usual_style, value);
    const struct string twice = written_with(&usual_style, read_with(reader, once.text));
    CHECK(strcmp(once.text, twice.text) == 0, "%s reads back as %s", once.text, twice.text);
}

/* Each instant's wall clock must lead back to an offset that gives that wall clock. */
static inline void check_zone(const struct zone *zone)
{
    const int64_t far = 20000000000000;
    int64_t instants[] = {-far, -3000000000, 0, 1700000000, 20000000000, far, 0, 0, 0, 0};
    for (size_t i = 0; i < COUNT_OF(instants); i++) {
        if (i >= 6)
            instants[i] =
                zone->intervals[(zone->interval_count - 1) * (i - 6) / 3].start - (int64_t)i % 2;
        if (!seconds_in_range(GREGORIAN, instants[i]))
            continue;
        const struct zone_period period = zone_period_at(zone, instants[i]);
        CHECK(period.start <= instants[i] && instants[i] < period.end, "instant %zu", i);
        CHECK(period.offset == zone_offset_at(zone, instants[i]), "instant %zu", i);
        const int64_t wall = instants[i] + period.offset;
        const int64_t first = zone_first_instant(zone, wall);
        CHECK(first <= instants[i] && first + zone_offset_at(zone, first) == wall, "instant %zu",
              i);
    }
}

#endif
