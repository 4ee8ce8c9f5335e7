/* Any TZ string is refused, or gives a zone that agrees with itself. */
#include "zone/rule.h"
#include "support/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct zone *zone = zone_from_rule((struct text){(const char *)data, size});
    if (zone)
        check_zone(zone);
    free(zone);
    return 0;
}
