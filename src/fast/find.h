/* The first stage of a batch: in each layout, finds and reads the values of the unread lines. */
#ifndef ISODATE_FAST_FIND_H
#define ISODATE_FAST_FIND_H

#include "fast/memory.h"
#include "read/start.h"
#include "read/tail.h"

#include <string.h>

enum { BATCH_SIZE = 64 };

/* A row or a line may add this many values to a batch that is not yet full. */
enum { BATCH_ROOM = BATCH_SIZE + COLUMN_LIMIT };

/* The find after the last has the first line that is not in the batch. */
struct batch {
    struct find finds[BATCH_ROOM + 1];
    size_t count;
};

/* Sets *next to the line after it. NULL if the line is not all there, or ends in a CR alone. */
static ALWAYS_INLINE const char *find_line_end(const char *at, const char *limit, const char **next)
{
    for (; at < limit; at += WINDOW_SIZE) {
        struct window window;
        window_load(&window, at);
        const uint64_t ends = window_find(&window, '\n') | window_find(&window, '\r');
        if (ends != 0) {
            const char *end = at + mask_first(ends);
            *next = end + 1;
            return *end == '\n' || *(*next)++ == '\n' ? end : NULL;
        }
    }
    return NULL;
}

static ALWAYS_INLINE bool read_find(const struct text_shape *shape, const char *text,
                                    struct find *find)
{
    find->shape = shape;
    find->span = find->text = (struct text){text, shape->length};
    find->value.type = VALUE_POINT;
    const bool ok = shape_read(shape, &memory.rules, text, &find->value.start);
    find->wall = find->value.start.wall;
    find->offset = find->value.start.offset;
    return ok;
}

static ALWAYS_INLINE bool read_whole(const struct source *source, struct text text,
                                     struct find *find)
{
    struct window window;
    if (text.length - 1 >= GATHER_REACH)
        return false;
    window_load(&window, text.bytes);
    const uint64_t outline =
        (window_digits(&window) & (((uint64_t)1 << text.length) - 1)) | (uint64_t)1 << text.length;
    const size_t slot = (size_t)(outline * 0x9e3779b97f4a7c15U >> (64 - SHAPE_SLOT_BITS));
    const struct text_shape *shape = memory.by_outline[slot];
    while (shape && !(shape->length == text.length && shape_fits(shape, &window)))
        shape = shape->next;
    if (!shape && !(shape = learn_value(source, text, slot)))
        return false;
    return read_find(shape, text.bytes, find);
}

/* Each of these adds the finds of one line, or returns false. */

static ALWAYS_INLINE bool find_in_value_line(const struct source *source, struct text line,
                                             struct find **next)
{
    (*next)->sequence = 0;
    return read_whole(source, line, (*next)++);
}

static ALWAYS_INLINE bool find_in_row(struct source *source, struct text row, struct find **next)
{
    struct table *table = &source->table;
    const struct job *job = source->job;
    const bool has_quotes = past_bytes(row.bytes, text_end(row) + 1, '"', 1) <= text_end(row) ||
                            table->in_use == BLANKS;
    struct problem unneeded;
    if (has_quotes && (csv_open_quote(row, table->delimiter) ||
                       table_locate(table, row, &source->reader, &unneeded) != ROW_DATA))
        return false;
    const char *at = row.bytes;
    for (size_t i = 0, passed = 0; i < table->count; i++) {
        const size_t column = table->order[i];
        struct cell cell = table->cells[column];
        if (!has_quotes) {
            const size_t index = table->columns[column].index;
            at = index > passed ? past_bytes(at, text_end(row) + 1, table->in_use, index - passed)
                                : at;
            passed = index;
            if (at > text_end(row))
                return false;
            cell.whole = cell.content =
                text_between(at, past_bytes(at, text_end(row) + 1, table->in_use, 1) - 1);
        }
        if (cell.content.length == 0 && !job->action.selects && !job->action.sorts && !job->only)
            continue;
        struct find *find = (*next)++;
        find->sequence = (uint8_t)(column + 1);
        if (!read_whole(source, cell.content, find))
            return false;
        find->span = cell.whole;
    }
    return table->in_use == table->delimiter[0];
}

/* Asks the general rule once for each word. */
static ALWAYS_INLINE bool is_harmless_word(const struct source *source, const char *at)
{
    uint64_t word;
    memcpy(&word, at, sizeof word);
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    word = __builtin_bswap64(word);
#endif
    /* Every letter has this bit, so the rule looks no further than the first byte without it. */
    const uint64_t others = ~word & 0x4040404040404040U;
    word &= others == 0 ? UINT64_MAX : ((others & (0 - others)) << 2) - 1;
    uint64_t *slot = &memory.harmless_words[word * 0x9e3779b97f4a7c15U >> (64 - WORD_SLOT_BITS)];
    if (*slot != word && may_be_tail_word(&source->reader, (struct text){at, sizeof word}))
        return false;
    *slot = word;
    return true;
}

/* Whether the general rule is sure to end the timestamp where its shape does. */
static ALWAYS_INLINE bool ends_here(const struct source *source, const struct text_shape *shape,
                                    const char *end)
{
    if (shape->sequel != SEQUEL_NO_TAIL)
        return shape->sequel == SEQUEL_ANY || !is_digit(end[1]);
    while (*++end == ' ') {
    }
    if (is_digit(*end))
        return shape->digit_may_follow;
    end += *end == '[' || *end == '(';
    if (is_lower(*end) && !(1U << (*end - 'a') & (1U << ('a' - 'a') | 1U << ('g' - 'a') |
                                                  1U << ('p' - 'a') | 1U << ('u' - 'a'))))
        return true;
    if (is_letter(*end))
        return is_harmless_word(source, end) &&
               (!point_is_date(&shape->point) || to_lower(*end) != 'a' ||
                source->reader.format_count == 0);
    return (unsigned char)*end < 0x80 && !(is_sign(*end) && is_digit(end[1]));
}

/* Makes the shape the first to be tried, since the next line is likely to have it too. */
static ALWAYS_INLINE const struct text_shape *promote(struct text_shape **link)
{
    struct text_shape *shape = *link;
    if (link != &memory.in_lines) {
        *link = shape->next;
        shape->next = memory.in_lines;
        memory.in_lines = shape;
    }
    return shape;
}

static ALWAYS_INLINE bool find_in_log_line(const struct source *source, struct text line,
                                           struct find **next)
{
    const struct log *log = &source->log;
    const char *at = place_find(&log->place, line);
    if (at == text_end(line))
        return log_surely_continues(log, line);
    struct window window;
    window_load(&window, at);
    struct text_shape **link = &memory.in_lines;
    while (*link && !shape_fits(*link, &window))
        link = &(*link)->next;
    const struct text_shape *shape = *link ? promote(link) : learn_log_stamp(source, line, at);
    (*next)->sequence = 0;
    return shape && log->class == (shape->is_epoch ? STAMP_EPOCH : STAMP_DATE_TIME) &&
           (!shape->follows_level || follows_level(line, at)) &&
           ends_here(source, shape, at + shape->length) && read_find(shape, at, (*next)++);
}

/* Whether the general rule is sure to start the timestamp where its shape does. */
static ALWAYS_INLINE bool starts_here(const struct text_shape *shape, struct text line,
                                      const char *floor, const char *start)
{
    if (start == line.bytes || start[-1] == '[' || start[-1] == '"' || start[-1] == '=')
        return true;
    if (!starts_word(line, start) || weekday_before(line, floor, start))
        return false;
    if (memory.anchor_rule.type != ANCHOR_DEFAULT)
        return shape->is_epoch ? start[-1] != '-'
                               : shape->digit_may_follow || is_one_of(start[-1], "(<>|;'\t");
    const char *starts[START_LIMIT];
    const size_t count = starts_for_anchor(line, floor, start + shape->anchor_at, starts);

    return count > 0 &&
           (starts[count - 1] == start || weekday_before(line, floor, starts[count - 1]) == start);
}

static ALWAYS_INLINE bool find_in_text_line(const struct source *source, struct text line,
                                            struct find **next)
{
    const struct find *const first = *next;
    const char *floor = line.bytes;
    for (const char *anchor = floor;
         (anchor = next_anchor(memory.anchor_rule, anchor, text_end(line))) < text_end(line);) {
        struct text_shape **link = &memory.in_lines;
        for (struct window window; *link; link = &(*link)->next) {
            if (anchor - floor < (*link)->anchor_at)
                continue;
            window_load(&window, anchor - (*link)->anchor_at);
            if (shape_fits(*link, &window))
                break;
        }
        const char *starts[START_LIMIT];
        if (!*link && memory.anchor_rule.type == ANCHOR_DEFAULT &&
            starts_for_anchor(line, floor, anchor, starts) == 0) {
            anchor++;
            continue;
        }
        bool found = true;
        const struct text_shape *shape =
            *link ? promote(link) : learn_by_scan(source, line, floor, anchor, &found);
        if (!shape)
            return !found;
        const char *start = anchor - shape->anchor_at;
        (*next)->sequence = *next == first ? 0 : UINT8_MAX;
        if (*next - first == COLUMN_LIMIT || !starts_here(shape, line, floor, start) ||
            !ends_here(source, shape, start + shape->length) || !read_find(shape, start, (*next)++))
            return false;
        /* The first timestamp decides, and a line that is one word may be a file's name. */
        if (source->job->action.selects || source->job->action.sorts)
            return (start[shape->length] == ' ' && is_letter(start[shape->length + 1])) ||
                   text_has(text_trim(line), ' ');
        anchor = floor = start + shape->length;
    }
    return true;
}

enum find_layout { IN_VALUES, IN_ROWS, IN_LOG, IN_TEXT };

static ALWAYS_INLINE void fill_batch(struct batch *batch, struct source *source, struct text unread,
                                     enum find_layout layout)
{
    struct find *next = batch->finds;
    const char *at = unread.bytes;
    for (uint32_t lines = 0;; lines++) {
        struct find *const first = next;
        const char *following;
        const char *end = next < batch->finds + BATCH_SIZE
                              ? find_line_end(at, text_end(unread), &following)
                              : NULL;
        const struct text line = text_between(at, end ? end : at);
        first->line = at;
        first->lines_before = lines;
        if (!end || !(layout == IN_VALUES ? find_in_value_line(source, line, &next)
                      : layout == IN_ROWS ? find_in_row(source, line, &next)
                      : layout == IN_LOG  ? find_in_log_line(source, line, &next)
                                          : find_in_text_line(source, line, &next))) {
            batch->count = (size_t)(first - batch->finds);
            return;
        }
        for (struct find *later = first + 1;
             (layout == IN_ROWS || layout == IN_TEXT) && later < next; later++) {
            later->line = at;
            later->lines_before = lines;
        }
        at = following;
    }
}

#endif
