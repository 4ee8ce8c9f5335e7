#include "commands/count/chart.h"

#include "base/compiler.h"
#include "write/put.h"

#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

static size_t terminal_columns(void)
{
    enum { USUAL_COLUMNS = 80 };
    const char *given = getenv("COLUMNS");
    const long columns = given ? strtol(given, NULL, 10) : 0;
    struct winsize size;
    if (columns > 0)
        return (size_t)columns;
    return ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col
                                                                           : USUAL_COLUMNS;
}

static bool locale_is_utf8(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *name = getenv(variables[i]);
        if (!name || !*name)
            continue;
        const struct text code = text_of(strchr(name, '.') ? strchr(name, '.') + 1 : name);
        return text_matches(code, "utf-8") == 5 || text_matches(code, "utf8") == 4;
    }
    return false;
}

static size_t next_tab_stop(size_t column)
{
    return column / 8 * 8 + 8;
}

struct chart chart_for(size_t label_columns, uint64_t most)
{
    char digits[32];
    const size_t start = next_tab_stop(next_tab_stop(label_columns) +
                                       (size_t)(put_integer(digits, (int64_t)most) - digits));
    /* Some terminals wrap once the last column is written. */
    const size_t columns = terminal_columns() - 1;
    const size_t width = columns > start ? columns - start : 0;
    return (struct chart){width < CHART_WIDTH_LIMIT ? width : CHART_WIDTH_LIMIT, most,
                          locale_is_utf8()};
}

char *put_bar(char *out, const struct chart *chart, uint64_t count)
{
    enum { FULL_BLOCK = 0x2588 }; /* the seven after it are each an eighth narrower */
    const uint64_t steps = chart->has_blocks ? 8 : 1;
    if (count == 0 || chart->width == 0)
        return out;
    const uint64_t scale = chart->most / UINT32_MAX + 1;
    uint64_t length = (2 * (count / scale) * chart->width * steps / (chart->most / scale) + 1) / 2;
    for (length += length == 0; length > 0; length -= length < steps ? length : steps)
        out = chart->has_blocks
                  ? put_utf8(out, FULL_BLOCK + (uint32_t)(length < 8 ? 8 - length : 0))
                  : put_char(out, '#');
    return out;
}
