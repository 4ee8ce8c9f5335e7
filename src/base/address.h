/* IPv4 addresses, whose numbers are easily taken for a date or a clock. */
#ifndef ISODATE_BASE_ADDRESS_H
#define ISODATE_BASE_ADDRESS_H

#include "base/cursor.h"

/* Takes 10.0.1.12, or the same with hyphens or underscores. On failure, the cursor is anywhere. */
static inline bool take_address(struct cursor *cursor)
{
    const char mark = peek(cursor, digits_at(cursor, 0));
    int32_t number;
    for (size_t i = 0; i < 4; i++)
        if ((i > 0 && !take(cursor, mark)) || looks_like(cursor, "09") ||
            !take_run(cursor, 1, 3, &number) || number > 255)
            return false;
    return is_one_of(mark, ".-_");
}

#endif
