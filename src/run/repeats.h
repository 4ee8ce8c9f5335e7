/* Keeps one fault on many lines from flooding a terminal. Elsewhere every message is printed. */
#ifndef ISODATE_RUN_REPEATS_H
#define ISODATE_RUN_REPEATS_H

#include "base/problem.h"

#include <stdint.h>

enum { FAULT_KIND_LIMIT = 32 };

/* Starts as all zeros. */
struct repeats {
    bool has_asked, is_terminal;
    struct {
        uint64_t hash, count;
    } kinds[FAULT_KIND_LIMIT];
    size_t kind_count;
    uint64_t hidden;
};

/* Counts the problem, and says whether to print it. Faults are alike if only their numbers differ.
 */
bool repeats_admit(struct repeats *repeats, const struct problem *problem);

/* Says how many were not printed, if any. */
void repeats_finish(const struct repeats *repeats);

#endif
