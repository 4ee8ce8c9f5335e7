/* --scan: a line of any text, with any number of timestamps. */
#include "run/source.h"

#include <string.h>

static bool joins_name(char mark, char beyond)
{
    return (mark == '-' || mark == '.' || mark == '/') && (is_letter(beyond) || is_digit(beyond));
}

/* Whether the line is one word, whose date is a part of a file's name. */
static bool is_file_name(struct text line, struct text date)
{
    line = text_trim(line);
    const char *end = text_end(date);
    if (!(date.bytes - line.bytes >= 2 && joins_name(date.bytes[-1], date.bytes[-2])) &&
        !(text_end(line) - end >= 2 && joins_name(end[0], end[1])))
        return false;
    return !memchr(line.bytes, ' ', line.length) && !memchr(line.bytes, '\t', line.length);
}

static enum match_result find(struct source *source, const struct record *record, struct slot *slot,
                              struct problem *problem)
{
    if (slot->number == 0)
        source->scanner = scanner_over(&source->reader, record->text);
    const enum scan_result result =
        scanner_next(&source->scanner, &slot->span, &slot->value, problem);
    if (result == SCAN_ENDED)
        return slot->number == 0 ? FOUND_CONTINUATION : FOUND_NO_MORE;
    slot->text = slot->span;
    slot->stands_alone = is_file_name(record->text, slot->span);
    if (result != SCAN_FOUND)
        return FOUND_BAD;
    if (slot->number == 0)
        sequence_resolve_fold(&source->sequence, &slot->value.start, source->reader.context);
    return FOUND_VALUE;
}

static bool close_scan(const struct source *source, struct problem *problem)
{
    (void)problem;
    if (source->saw_text && !source->saw_value)
        note(source->reader.context->notes,
             "no timestamp was found; --log knows more kinds, and -i takes a pattern");
    return true;
}

const struct layout scan_layout = {.option = "--scan",
                                   .keeps_bytes = true,
                                   .finds_points = true,
                                   .find = find,
                                   .close = close_scan};
