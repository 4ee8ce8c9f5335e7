/* The first stage of a batch: in each layout, finds and reads the values of the unread lines. */
#ifndef ISODATE_FAST_MATCH_H
#define ISODATE_FAST_MATCH_H

#include "base/colour.h"
#include "fast/batch.h"
#include "find/log/keyed.h"
#include "find/log/leftovers.h"
#include "find/log/lookalikes.h"
#include "find/log/spot.h"
#include "find/scan/start.h"
#include "read/parts/suffix.h"
#include "read/text/timestamp.h"

#include <string.h>

_Static_assert(BATCH_SIZE + COLUMN_LIMIT < BATCH_ROOM, "a row's values must fit");

/* The matches of a batch, while they are added. */
struct matcher {
    struct source *source;
    struct batch *batch;
    struct cache *cache;
    size_t count;
    uint8_t needs;     /* of all its parse templates */
    bool follows_text; /* the last line of a log started no entry, so this one may well not */
};

/*
 * Gives the offsets of the next line feeds. With heeds_returns, it stops at a CR that stands alone.
 * ends has WINDOW_SIZE to spare.
 */
static ALWAYS_INLINE size_t find_line_feeds(struct text unread, char ending, size_t guessed,
                                            size_t wanted, bool heeds_returns, uint32_t *ends)
{
    enum { REACH = 1 << 20 };
    const uint32_t reach = unread.length < REACH ? (uint32_t)unread.length : REACH;
    uint32_t *next = ends;
    for (uint32_t at = 0; at < reach && next < ends + wanted; at += WINDOW_SIZE) {
        struct window window;
        window_load(&window, unread.bytes + at);
        uint64_t feeds = window_find(&window, ending);
        uint64_t alone = heeds_returns ? window_find(&window, '\r') : 0;
        if (alone != 0) {
            alone &= ~(feeds >> 1 | (uint64_t)(unread.bytes[at + WINDOW_SIZE] == '\n') << 63);
            feeds &= (alone - 1) & ~alone;
        }
        const size_t found = (size_t)__builtin_popcountll(feeds);
        /*
         * The first few offsets are stored even if the window has fewer line feeds, which avoids a
         * branch that is hard to predict.
         */
        UNROLLED
        for (size_t i = 0; i < guessed; i++, feeds &= feeds - 1)
            next[i] = at + (uint32_t)mask_first_or_any(feeds);
        for (size_t i = guessed; feeds != 0; i++, feeds &= feeds - 1)
            next[i] = at + (uint32_t)mask_first(feeds);
        next += found;
        if (alone != 0)
            break;
    }
    /* The padding after the text is NULs, which --null would take for ends. */
    while (next > ends && next[-1] >= unread.length)
        next--;
    return (size_t)(next - ends);
}

/* The same, but until a source shows a CR, one quick search for it serves a whole batch. */
static ALWAYS_INLINE size_t find_lines(struct cache *cache, struct text unread, char ending,
                                       size_t guessed, uint32_t *ends)
{
    if (!cache->has_returns) {
        const size_t count =
            find_line_feeds(unread, ending, guessed, cache->lines_wanted, false, ends);
        cache->has_returns =
            count > 0 && ending == '\n' && memchr(unread.bytes, '\r', ends[count - 1]);
        if (!cache->has_returns)
            return count;
    }
    return find_line_feeds(unread, ending, guessed, cache->lines_wanted, true, ends);
}

static ALWAYS_INLINE bool add_match(struct matcher *matcher,
                                    const struct parse_template *parse_template, const char *text,
                                    uint8_t sequence)
{
    struct line_match *match = &matcher->batch->matches[matcher->count];
    match->text = text;
    match->parse_template = parse_template;
    match->margins[0] = match->margins[1] = 0;
    match->sequence = sequence;
    matcher->needs |= parse_template->needs;
    return parse_template_read(parse_template, &matcher->cache->rules, text,
                               &matcher->batch->points, matcher->count++);
}

static ALWAYS_INLINE const struct parse_template *template_by_outline(struct cache *cache,
                                                                      const struct source *source,
                                                                      struct text text,
                                                                      size_t lanes)
{
    struct window window;
    window_load(&window, text.bytes);
    const uint64_t outline = (lanes_digits(&window, lanes) & (((uint64_t)1 << text.length) - 1)) |
                             (uint64_t)1 << text.length;
    const size_t slot = (size_t)(outline * 0x9e3779b97f4a7c15U >> (64 - PARSE_TEMPLATE_SLOT_BITS));
    for (const struct parse_template *parse_template = cache->by_outline[slot];
         !RARELY(!parse_template); parse_template = parse_template->next)
        if (!RARELY(parse_template->length != text.length ||
                    !lanes_fit(parse_template, &window, lanes)))
            return parse_template;
    return learn_value(cache, source, text, slot);
}

static ALWAYS_INLINE bool add_whole(struct matcher *matcher, struct text text, uint8_t sequence)
{
    const struct parse_template *parse_template =
        !RARELY(text.length - 1 >= WINDOW_SIZE / 2)
            ? template_by_outline(matcher->cache, matcher->source, text, LANE_COUNT / 2)
        : text.length - 1 < GATHER_REACH
            ? template_by_outline(matcher->cache, matcher->source, text, LANE_COUNT)
            : NULL;
    return !RARELY(!parse_template) &&
           !RARELY(!add_match(matcher, parse_template, text.bytes, sequence));
}

/* Each of these adds the matches of one line, or returns false. */

static ALWAYS_INLINE bool find_in_row(struct matcher *matcher, struct text row)
{
    struct source *source = matcher->source;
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
        if (cell.content.length == 0 && !job->stage.take && job->sink->has_records)
            continue;
        struct line_match *match = &matcher->batch->matches[matcher->count];
        if (cell.whole.length - cell.content.length > UINT8_MAX ||
            !add_whole(matcher, cell.content, (uint8_t)(column + 1)))
            return false;
        match->margins[0] = (uint8_t)(cell.content.bytes - cell.whole.bytes);
        match->margins[1] = (uint8_t)(text_end(cell.whole) - text_end(cell.content));
    }
    return table->in_use == table->delimiter[0];
}

/* Sets table->cells for a line of JSON whose values need no more than reading. */
static ALWAYS_INLINE bool split_object(struct source *source, struct text line)
{
    const struct table *table = &source->table;
    if (!json_lines_locate(source, line))
        return false;
    for (size_t i = 0; i < table->count; i++)
        if (table->readings[i].fault || table->readings[i].text.bytes)
            return false;
    for (size_t i = 0; i < source->job->result_count; i++)
        if (source->json_lines.keys[table->count + i].value.bytes)
            return false;
    return true;
}

static ALWAYS_INLINE bool find_in_object(struct matcher *matcher, struct text line)
{
    struct source *source = matcher->source;
    const struct table *table = &source->table;
    const struct job *job = source->job;
    if (!split_object(source, line))
        return false;
    for (size_t i = 0; i < table->count; i++) {
        const struct cell cell = table->cells[table->order[i]];
        struct line_match *match = &matcher->batch->matches[matcher->count];
        const bool is_string = cell.whole.bytes != cell.content.bytes;
        if (cell.content.length == 0 && !job->stage.take && job->sink->has_records)
            continue;
        /* With -t same, an epoch is written as a number, and all else as a string. */
        if (!add_whole(matcher, cell.content, (uint8_t)(table->order[i] + 1)) ||
            (job->reader.spelling && match->parse_template->is_epoch == is_string))
            return false;
        match->margins[0] = match->margins[1] = is_string;
    }
    return true;
}

/* Sets table->cells for a row without quotes, and returns how many it has; 0 for any other row. */
static ALWAYS_INLINE size_t split_plain_row(struct table *table, struct text row)
{
    enum { CELL_LIMIT = 255 };
    const char *starts[CELL_LIMIT + WINDOW_SIZE + 1];
    size_t count = 1;
    starts[0] = row.bytes;
    for (size_t at = 0; at < row.length; at += WINDOW_SIZE) {
        struct window window;
        window_load(&window, row.bytes + at);
        if (count >= CELL_LIMIT || (window_find(&window, '"') & mask_below(row.length - at)))
            return 0;
        for (uint64_t found = window_find(&window, table->in_use) & mask_below(row.length - at);
             found != 0; found &= found - 1)
            starts[count++] = row.bytes + at + mask_first(found) + 1;
    }
    starts[count] = text_end(row) + 1;
    for (size_t i = 0; i < table->count; i++) {
        const size_t index = table->columns[i].index;
        if (index >= count)
            return 0;
        table->cells[i].content = text_between(starts[index], starts[index + 1] - 1);
    }
    return count;
}

/* Sets table->cells for a row of CSV that is as wide as the header. */
static ALWAYS_INLINE bool split_row(struct source *source, struct text row)
{
    struct table *table = &source->table;
    struct problem unneeded;
    size_t cells = table->in_use == BLANKS ? 0 : split_plain_row(table, row);
    if (cells == 0 && !csv_open_quote(row, table->delimiter) &&
        table_locate(table, row, &source->reader, &unneeded) == ROW_DATA)
        cells = csv_count_cells(row, table->in_use);
    return cells == table->width && table->in_use == table->delimiter[0] &&
           table->in_use != NO_DELIMITER;
}

/* For values that may be several cells joined, in the order that the user gave them. */
static ALWAYS_INLINE bool find_groups_in_row(struct matcher *matcher, struct text row)
{
    struct source *source = matcher->source;
    const struct table *table = &source->table;
    const bool is_json = source->layout == &json_lines_layout;
    if (!(is_json ? split_object(source, row) : split_row(source, row)))
        return false;
    for (size_t i = 0; i < table->count; i++) {
        const size_t first = i;
        struct text text = table->cells[i].content;
        for (char *joined = matcher->batch->joined[matcher->count]; table->columns[i].joins_next;
             i++) {
            const struct text next = table->cells[i + 1].content;
            if (text.length == 0 || next.length == 0 || text.length + next.length >= GATHER_REACH)
                return false;
            if (text.bytes != joined)
                memcpy(joined, text.bytes, WINDOW_SIZE);
            joined[text.length] = ' ';
            memcpy(joined + text.length + 1, next.bytes, WINDOW_SIZE);
            text = (struct text){joined, text.length + 1 + next.length};
        }
        if (!add_whole(matcher, text, (uint8_t)(first + 1)))
            return false;
    }
    matcher->batch->row_ends[matcher->count - 1] =
        is_json ? source->json_lines.object.end : text_end(row);
    return true;
}

/*
 * Whether a word after a timestamp is surely no part of it, as a zone or PM would be. The answer is
 * cached.
 */
static ALWAYS_INLINE bool is_harmless_word(struct cache *cache, const struct source *source,
                                           const char *at)
{
    uint64_t word = little_endian_word(at);
    /* Every letter has this bit, so the word ends at the first byte without it, at the latest. */
    const uint64_t others = ~word & 0x4040404040404040U;
    word &= others == 0 ? UINT64_MAX : ((others & (0 - others)) << 2) - 1;
    uint64_t *slot = &cache->harmless_words[word * 0x9e3779b97f4a7c15U >> (64 - WORD_SLOT_BITS)];
    const struct text text = {at, sizeof word};
    if (*slot != word && (may_be_suffix_word(&source->reader, text) || may_be_leftover_word(text)))
        return false;
    *slot = word;
    return true;
}

/* The rarer checks of ends_here. */
NEVER_INLINE static bool is_clear_of_neighbours(const struct source *source,
                                                const struct parse_template *parse_template,
                                                struct text line, const char *start)
{
    struct parser parser = parser_over(
        &source->reader, text_between(start + parse_template->length, text_end(line)), NULL);
    parser.around = line_context(&source->reader);
    if (parse_template->has_loose_fraction && is_one_of(byte_before(line, start), ",;"))
        return false;
    return !parse_template->ends_in_date || !clock_follows(&parser);
}

/* Between a time and its year, even capitals that are not known may be a zone. */
static ALWAYS_INLINE bool may_precede_year(const char *word)
{
    while (is_letter(*word))
        word++;
    if (is_lower(word[-1]))
        return false;
    while (*word == ' ')
        word++;
    return is_digit(*word) || is_sign(*word);
}

/* As in "1,2026-03-15 10:00:00,200,", where the 200 is no fraction. */
static ALWAYS_INLINE bool is_between_cells(struct text line, const char *start, const char *end)
{
    while (is_digit(*++end)) {
    }
    return start > line.bytes && start[-1] == ',' && *end == ',' && is_word_character(end[1]);
}

/* For digits after a space, where the timestamp lacks a whole year. Colours could hide more. */
static ALWAYS_INLINE bool is_no_part_of_date(const struct source *source,
                                             const struct parse_template *parse_template,
                                             struct text line, const char *number)
{
    const size_t digits = digits_at(&(struct cursor){number, text_end(line)}, 0);
    return !parse_template->ends_in_date && source->reader.history &&
           source->reader.format_count == 0 && number[digits] != '\x1b' &&
           !(parse_template->may_gain_year && digits == WHOLE_YEAR);
}

#define LETTER(c) (1 << ((c) - 'a'))
enum {
    LETTERS_OF_SUFFIXES = LETTER('a') | LETTER('g') | LETTER('n') | LETTER('o') | LETTER('p') |
                          LETTER('u') | LETTER('v')
};

/* Whether the general reader would surely end the timestamp where its template does. */
static ALWAYS_INLINE bool ends_here(struct cache *cache, const struct source *source,
                                    const struct parse_template *parse_template, struct text line,
                                    const char *start)
{
    const char *end = start + parse_template->length;
    if (RARELY(parse_template->ends_in_date | parse_template->has_loose_fraction) &&
        !is_clear_of_neighbours(source, parse_template, line, start))
        return false;
    if (parse_template->lookahead != LOOKAHEAD_NO_SUFFIX)
        return parse_template->lookahead == LOOKAHEAD_ANY ||
               (!is_digit(end[1]) && end[1] != '\x1b') ||
               (parse_template->precedes_cell && is_between_cells(line, start, end));
    if (RARELY(*end == '\x1b')) {
        struct cursor after = {end, text_end(line)};
        take_colours(&after);
        if (at_end(&after) || *after.at != ' ')
            return after.at > end && (at_end(&after) || *after.at == ']');
        end = after.at;
    }
    for (size_t length = 1; length > 0;
         length = *end == ' '              ? 1
                  : RARELY(*end == '\x1b') ? colour_length(&(struct cursor){end, text_end(line)})
                                           : 0)
        end += length;
    if (is_digit(*end))
        return (parse_template->has_whole_date ||
                is_no_part_of_date(source, parse_template, line, end)) &&
               !(end[3] == ' ' && is_sign(end[4]));
    end += *end == '[' || *end == '(';
    /* In lower case, only am, pm, gmt, utc and the words of may_be_leftover_word need a look. */
    if (is_lower(*end) && !(LETTERS_OF_SUFFIXES >> (*end - 'a') & 1))
        return true;
    if (is_letter(*end))
        return is_harmless_word(cache, source, end) &&
               (!lacks_year(parse_template) || is_lower(*end) || !may_precede_year(end));
    return (unsigned char)*end < 0x80 && *end != '\\' && *end != '\x1b' &&
           !(is_sign(*end) && is_digit(end[1]));
}

/* Makes the parse template the first to be tried, since the next line is likely to have it too. */
static ALWAYS_INLINE const struct parse_template *promote(struct cache *cache,
                                                          struct parse_template **link)
{
    struct parse_template *parse_template = *link;
    if (link != &cache->in_lines) {
        *link = parse_template->next;
        parse_template->next = cache->in_lines;
        cache->in_lines = parse_template;
    }
    return parse_template;
}

/* Whether no date stands beside a time. A colour code or an escape could hide one. */
NEVER_INLINE static bool is_time_alone(const struct source *source, struct text body,
                                       struct text span)
{
    const struct text rest = text_between(span.bytes, text_end(body));
    struct parser parser = parser_over(&source->reader, rest, NULL);
    parser.around = line_context(&source->reader);
    parser.before = byte_before(body, span.bytes);
    return !text_has(rest, '\x1b') && !text_has(rest, '\\') &&
           !unread_date_before(body, span.bytes) && !date_follows_clock(&parser, text_end(span));
}

static ALWAYS_INLINE bool find_in_log_line(struct matcher *matcher, struct text line)
{
    struct source *source = matcher->source;
    const struct log *log = &source->log;
    const struct text body = log_body(log, line);
    struct spot spot = {0};
    if (RARELY(log_is_indented(log, body)) ||
        (matcher->follows_text && log_lacks_anchor(log, body)))
        return true;
    const bool has_spot =
        find_spot(log, &matcher->cache->prefixes, body, source->reader.format_count > 0, &spot);
    if (RARELY(has_spot && spot.is_seconds))
        return false;
    const char *at = spot.at;
    struct parse_template **link = &matcher->cache->in_lines;
    if (has_spot) {
        struct window window;
        window_load(&window, at);
        while (*link && !parse_template_fits(*link, &window))
            link = &(*link)->next;
    }
    const bool was_tested = matcher->follows_text;
    matcher->follows_text = !has_spot || !*link;
    if (matcher->follows_text)
        return (!was_tested && log_lacks_anchor(log, body)) ||
               learn_from_log_line(matcher->cache, source, line);
    const struct parse_template *parse_template = promote(matcher->cache, link);
    struct line_match *match = &matcher->batch->matches[matcher->count];
    match->quoting = (uint8_t)spot.quoting;
    match->is_record = spot.keys && *spot.keys == '{';
    /* A zone under a key of its own may be worth a note. */
    if (spot.keys && point_is_floating(&parse_template->point) && !log->advice.saw_zone_key &&
        may_have_zone_key(body))
        return false;
    const struct text span = {at, parse_template->length};
    return (RARELY(parse_template->point.time_only)
                ? spot_takes(&spot, TIMESTAMP_TIME, body, span) && is_time_alone(source, body, span)
                : spot_takes(&spot,
                             parse_template->is_epoch ? TIMESTAMP_EPOCH : TIMESTAMP_DATE_TIME, body,
                             span)) &&
           (!parse_template->follows_level || (at > body.bytes && is_level_letter(at[-1]))) &&
           (!parse_template->has_open_order || is_of_main_service(line, body)) &&
           ends_here(matcher->cache, source, parse_template, body, at) &&
           add_match(matcher, parse_template, at, 0);
}

/* Whether the general reader would surely start the timestamp where its template does. */
static ALWAYS_INLINE bool starts_here(struct cache *cache, const struct reader *reader,
                                      const struct parse_template *parse_template, struct text line,
                                      const char *floor, const char *start)
{
    if (start == line.bytes || start[-1] == '[' || start[-1] == '"' || start[-1] == '=')
        return true;
    if (!starts_word(line, start) || leading_word_before(reader, line, floor, start))
        return false;
    if (cache->anchor_rule.type != ANCHOR_DEFAULT)
        return parse_template->is_epoch
                   ? start[-1] != '-'
                   : parse_template->has_whole_date || is_one_of(start[-1], "(<>|;'\t");
    const char *starts[START_LIMIT];
    const size_t count = starts_for_anchor(line, floor, start + parse_template->anchor_at, starts);

    return count > 0 && (starts[count - 1] == start ||
                         leading_word_before(reader, line, floor, starts[count - 1]) == start);
}

static ALWAYS_INLINE bool find_in_text_line(struct matcher *matcher, struct text line)
{
    const struct source *source = matcher->source;
    const size_t first = matcher->count;
    const char *floor = line.bytes;
    struct anchor_walk walk = {0};
    for (const char *anchor = floor;
         (anchor = walk_to_anchor(&walk, matcher->cache->anchor_rule, anchor, text_end(line))) <
         text_end(line);) {
        struct parse_template **link = &matcher->cache->in_lines;
        for (struct window window; *link; link = &(*link)->next) {
            if (anchor - floor < (*link)->anchor_at)
                continue;
            window_load(&window, anchor - (*link)->anchor_at);
            if (parse_template_fits(*link, &window))
                break;
        }
        const char *starts[START_LIMIT];
        if (!*link && matcher->cache->anchor_rule.type == ANCHOR_DEFAULT &&
            starts_for_anchor(line, floor, anchor, starts) == 0) {
            /* The minutes of a clock that stands alone, as in " 10:30 ", start no timestamp. */
            const bool is_clock = anchor - line.bytes >= 2 && anchor[-2] == ' ' &&
                                  is_digit(anchor[-1]) && anchor[1] == ':' && anchor[4] == ':';
            anchor += is_clock ? 4 : 1;
            continue;
        }
        bool found = true;
        const struct parse_template *parse_template =
            *link ? promote(matcher->cache, link)
                  : learn_by_scan(matcher->cache, source, line, floor, anchor, &found);
        if (!parse_template)
            return !found;
        const char *start = anchor - parse_template->anchor_at;
        if (matcher->count - first == COLUMN_LIMIT ||
            !starts_here(matcher->cache, &source->reader, parse_template, line, floor, start) ||
            !ends_here(matcher->cache, source, parse_template, line, start) ||
            !add_match(matcher, parse_template, start, matcher->count == first ? 0 : UINT8_MAX))
            return false;
        /* The first timestamp decides, and a line that is one word may be a file's name. */
        if (source->job->stage.needs.first_value_only)
            return (start[parse_template->length] == ' ' &&
                    is_letter(start[parse_template->length + 1])) ||
                   text_has(text_trim(line), ' ');
        anchor = floor = start + parse_template->length;
    }
    return true;
}

enum find_layout { VALUE_LINES, TABLE_ROWS, JSON_ROWS, GROUP_ROWS, LOG_LINES, TEXT_LINES };

/*
 * Adds the matches of lines until the batch is full. Returns false if it stopped at a line that it
 * cannot do.
 */
static ALWAYS_INLINE bool fill_batch(struct cache *cache, struct batch *batch,
                                     struct source *source, struct text unread,
                                     enum find_layout layout)
{
    uint32_t ends[BATCH_SIZE + WINDOW_SIZE];
    const size_t line_count =
        find_lines(cache, unread, source->job->line_end, layout == VALUE_LINES ? 4 : 2, ends);
    const bool has_returns = cache->has_returns;
    struct matcher matcher = {source, batch, cache, 0, 0, false};
    const char *at = unread.bytes;
    for (uint32_t lines = 0;; lines++) {
        const size_t first = matcher.count;
        const bool has_line = lines < line_count && first < BATCH_SIZE;
        const char *feed = has_line ? unread.bytes + ends[lines] : at;
        const struct text line =
            text_between(at, feed - (has_returns && feed > at && feed[-1] == '\r'));
        batch->matches[first].line = at;
        batch->matches[first].lines_before = lines;
        if (!has_line || !(layout == VALUE_LINES  ? add_whole(&matcher, line, 0)
                           : layout == TABLE_ROWS ? find_in_row(&matcher, line)
                           : layout == JSON_ROWS  ? find_in_object(&matcher, line)
                           : layout == GROUP_ROWS ? find_groups_in_row(&matcher, line)
                           : layout == LOG_LINES  ? find_in_log_line(&matcher, line)
                                                  : find_in_text_line(&matcher, line))) {
            batch->count = first;
            batch->needs = matcher.needs;
            cache->lines_wanted = 2 * lines < BATCH_SIZE ? 2 * lines + 1 : BATCH_SIZE;
            return !has_line && lines > 0;
        }
        for (size_t later = first + 1;
             layout != VALUE_LINES && layout != LOG_LINES && later < matcher.count; later++) {
            batch->matches[later].line = at;
            batch->matches[later].lines_before = lines;
        }
        at = feed + 1;
    }
}

#endif
