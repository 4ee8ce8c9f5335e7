#include "run/repeats.h"

#include "base/cursor.h"
#include "run/report.h"

#include <inttypes.h>
#include <unistd.h>

enum { SHOWN_REPEATS = 10 };

bool repeats_admit(struct repeats *repeats, const struct problem *problem)
{
    if (!repeats->has_asked)
        repeats->is_terminal = isatty(STDERR_FILENO);
    repeats->has_asked = true;
    if (!repeats->is_terminal)
        return true;
    uint64_t hash = 0;
    for (const char *at = problem->text; *at; at++)
        hash = is_digit(*at) ? hash : 31 * hash + (unsigned char)*at;
    size_t kind = 0;
    while (kind < repeats->kind_count && repeats->kinds[kind].hash != hash)
        kind++;
    if (kind == FAULT_KIND_LIMIT)
        return true;
    repeats->kind_count += kind == repeats->kind_count;
    repeats->kinds[kind].hash = hash;
    const bool admits = ++repeats->kinds[kind].count <= SHOWN_REPEATS;
    repeats->hidden += !admits;
    return admits;
}

void repeats_finish(const struct repeats *repeats)
{
    if (repeats->hidden > 0)
        report("%" PRIu64 " more like those above; to see them all add 2>errors.txt",
               repeats->hidden);
}
