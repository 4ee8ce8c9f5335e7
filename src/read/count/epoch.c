#include "read/count/epoch.h"

#include "read/count/count.h"

const struct count_scale *epoch_scale_of(const struct cursor *cursor)
{
    /* Loggers write only seconds with an exponent, as in 1.7e+09. */
    const size_t run = digits_at(cursor, 0);
    if (run == 1 && peek(cursor, 1) == '.' &&
        to_upper(peek(cursor, 2 + digits_at(cursor, 2))) == 'E')
        return &count_scales[0];
    for (size_t i = 0; i < EPOCH_SCALE_COUNT; i++)
        if (run == count_scales[i].usual_length || run + 1 == count_scales[i].usual_length)
            return &count_scales[i];
    return NULL;
}

static bool read_any_epoch(struct parser *parser, const struct input_format *format,
                           struct value *value)
{
    (void)format;
    if (!parser->around->has_prose)
        take_one_of(&parser->cursor, "@+");
    const struct count_scale *scale = epoch_scale_of(&parser->cursor);
    return scale ? read_count(parser, scale, &value->start)
                 : FAIL_SYNTAX(
                       parser,
                       "the unit can be told only from 1973 on, by 9 or 10, 12 or 13, 15 or 16, or "
                       "18 or 19 digits; name it with -i epoch, epoch-ms, epoch-us or epoch-ns");
}

bool read_log_epoch(struct parser *parser, struct point *point)
{
    return read_count(parser, epoch_scale_of(&parser->cursor), point) &&
           (log_epoch_is_likely(parser->reader, point->wall) ||
            FAIL_SYNTAX(parser, "just a number"));
}

const struct input_format input_any_epoch = {"epoch-auto", read_any_epoch, READS_NUMBERS,
                                             .scale = &count_scales[0], .takes_any_epoch = true};
