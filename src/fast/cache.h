/* The templates that the fast path has learned from one source, and how it learns more. */
#ifndef ISODATE_FAST_CACHE_H
#define ISODATE_FAST_CACHE_H

#include "fast/fast.h"
#include "fast/output_template.h"
#include "fast/read.h"
#include "find/log/spot.h"

enum {
    PARSE_TEMPLATE_LIMIT = 255,
    PARSE_TEMPLATE_SLOT_BITS = 10,
    OUTPUT_TEMPLATE_LIMIT = 1024,
    OUTPUT_TEMPLATE_SLOT_BITS = 11,
    WORD_SLOT_BITS = 7
};

/* A value in its line. */
struct line_match {
    const char *line;
    const char *text; /* as long as its parse template */
    const struct parse_template *parse_template;
    uint32_t lines_before;
    uint8_t margins[2]; /* of quotes and spaces around the text, which a result replaces too */
    uint8_t sequence;   /* 0 for the source's, or a column's from 1; UINT8_MAX for none */
    uint8_t quoting;    /* in a log, an enum quoting */
    bool is_record;     /* likewise */
};

static inline struct text text_of_match(const struct line_match *match)
{
    return (struct text){match->text, match->parse_template->length};
}

/* This is large, but only the pages that are used take memory. */
struct template_store {
    struct parse_template parse_templates[PARSE_TEMPLATE_LIMIT + 1];
    struct output_template output_templates[OUTPUT_TEMPLATE_LIMIT];
    struct point_arrays sample; /* for trying a new parse template */
};

struct cache {
    struct template_store *store;
    enum delivery delivery;
    bool reads_groups;
    struct read_rules rules;
    struct anchor_rule anchor_rule;
    const struct zone *input_zone; /* the parse templates serve only sources that have this one */

    /*
     * Templates of whole values, hashed by length and the places of digits. Those for lines are one
     * list.
     */
    struct parse_template *by_outline[1 << PARSE_TEMPLATE_SLOT_BITS];
    uint8_t refusals[1 << PARSE_TEMPLATE_SLOT_BITS];
    struct parse_template *in_lines;
    size_t parse_template_count;
    bool has_short_years;
    bool has_open_order; /* some parse template has its log's order of day and month, and serves no
                            other */

    bool has_output_templates, moves_to_utc;
    uint64_t details;
    struct output_template *by_key[1 << OUTPUT_TEMPLATE_SLOT_BITS];
    size_t output_template_count;
    bool writes_escapes;      /* a result may have a byte that a JSON string must escape */
    const char *learned_line; /* of a log, that gave the newest parse template */
    uint8_t hard_lines;       /* lines in a row from which no template could be learned */

    uint64_t harmless_words[1 << WORD_SLOT_BITS]; /* that are no part of a timestamp before them */
    struct prefix_memo prefixes;
    bool has_returns;      /* some line has had a CR */
    uint32_t lines_wanted; /* for the next batch: few, if the last one was cut short */
    uint64_t pause;        /* how many lines to skip after the next empty batch */
};

/* Forgets all. source may be NULL, for a job that only writes. */
void cache_reset(struct cache *cache, const struct job *job, const struct source *source);

/* Brings the rules up to date with the source's clock, and with what its last records showed. */
void cache_refresh(struct cache *cache, const struct source *source);

/*
 * These learn a template from text that the general reader reads. NULL if it does not, or if no
 * template can.
 */
const struct parse_template *learn_value(struct cache *cache, const struct source *source,
                                         struct text text, size_t slot);

/*
 * Asks the general reader about a line of a log that no parse template reads, and learns from it.
 * True if the line belongs to the entry above, and the loop need not see it.
 */
bool learn_from_log_line(struct cache *cache, struct source *source, struct text line);

/*
 * Forgets the template just learned from a log, unless its line comes next. The general reader must
 * do the first line of each form, since that may get a note.
 */
void forget_unless_next(struct cache *cache, const char *next_line);

/* Sets *found to whether a scan from there on finds anything, valid or not. */
const struct parse_template *learn_by_scan(struct cache *cache, const struct source *source,
                                           struct text line, const char *floor, const char *anchor,
                                           bool *found);

/* NULL if there is no room for more. Only -t same needs the match. */
const struct output_template *learn_output_template(struct cache *cache, const struct run *run,
                                                    const struct source *source,
                                                    const struct point *point,
                                                    const struct line_match *match, uint64_t key,
                                                    size_t slot);

#endif
