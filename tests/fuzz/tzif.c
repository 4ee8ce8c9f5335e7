/* Any file is refused, or gives a zone that agrees with itself. */
#include "zone/tzif.h"
#include "support/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const char *fault;
    struct zone *zone = zone_from_tzif((struct text){(const char *)data, size}, "Test", &fault);
    if (zone)
        check_zone(zone);
    free(zone);
    return 0;
}
