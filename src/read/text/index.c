#include "read/text/index.h"

/* No table has as many rows, so this bit says that an entry has been worked out. */
#define IS_KNOWN ((uint64_t)1 << 63)

/* By the digits, the next part and the mark of an opening. Filled in as openings are met. */
typedef uint64_t row_index[MANY_DIGITS + 1][NEXT_IS_UNKNOWN + 1][UINT8_MAX + 1];

static uint64_t rows_for(const struct grammar_row *rows, row_index index, struct opening opening)
{
    uint64_t *entry = &index[opening.digits][opening.next][(unsigned char)opening.mark];
    if (*entry == 0) {
        *entry = IS_KNOWN;
        for (size_t i = 0; rows[i].template; i++)
            *entry |= (uint64_t)template_may_open(rows[i].template, opening) << i;
    }
    return *entry & ~IS_KNOWN;
}

uint64_t date_rows_for(const struct parser *parser, struct cursor cursor)
{
    static row_index index;
    return rows_for(date_rows, index, opening_of_text(parser, cursor));
}

uint64_t clock_rows_for(const struct parser *parser, struct cursor cursor)
{
    static row_index index;
    return is_digit(peek(&cursor, 0)) ? rows_for(clock_rows, index, opening_of_text(parser, cursor))
                                      : 0;
}
