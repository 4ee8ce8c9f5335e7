/*
 * An anchor is a few digits and punctuation marks that every timestamp of some format has, such as
 * 9:99 (where 9 is any digit). A scan looks for anchors 64 bytes at a time, and runs the reader
 * only near them. The default anchors must be looser than any row of read/text/grammar.c, and
 * tests/unit/grammar.c checks that they are.
 */
#ifndef ISODATE_FIND_SCAN_ANCHOR_H
#define ISODATE_FIND_SCAN_ANCHOR_H

#include "base/window.h"
#include "read/reader.h"

struct anchor_rule {
    enum {
        ANCHOR_DEFAULT,   /* a recent year, 9999-??-99, 9:99, 9:9:, 9T99 or 9999_9999 */
        ANCHOR_DIGITS,    /* so many in a row */
        ANCHOR_MARK,      /* a mark between two digits */
        ANCHOR_TWO_MARKS, /* and again, after one digit or two */
        ANCHOR_ANY,
    } type;
    char mark;
    uint8_t digits;
};

/* How many bytes of a window can be judged, since an anchor may reach past them. */
enum { ANCHOR_STRIDE = 52 };

/* A rule that holds for all the reader's formats. */
struct anchor_rule anchor_rule_of(const struct reader *reader);

/* Those of some runs of digits that open with 19, 20 or 21. */
static ALWAYS_INLINE uint64_t years_in(const struct window *window, uint64_t runs)
{
    const uint64_t ones = window_find(window, '1');
    return runs & ((ones & window_find(window, '9') >> 1) |
                   (window_find(window, '2') & (window_find(window, '0') | ones) >> 1));
}

/* The bytes at which an anchor starts. */
static ALWAYS_INLINE uint64_t anchors_in(struct anchor_rule rule, const struct window *window)
{
    const uint64_t digits = window_digits(window);
    const uint64_t pairs = digits & digits >> 1;
    const uint64_t fours = pairs & pairs >> 2;
    if (rule.type == ANCHOR_DEFAULT) {
        const uint64_t colons = window_find(window, ':');
        const uint64_t joints = (colons & ~(pairs >> 2)) | window_find_letter(window, 't');
        const uint64_t clocks = digits & joints >> 1 & digits >> 2 & (digits | colons) >> 3;
        const uint64_t years =
            fours & ~(digits << 1) & (~(digits >> 4) | (fours >> 4 & ~(digits >> 8)));
        const uint64_t dates =
            fours & ~(digits >> 4) & (fours >> 5 | (pairs >> 8 & ~(digits >> 7)));
        if ((years | dates) == 0)
            return clocks;
        const uint64_t hyphens = window_find(window, '-');
        return clocks | years_in(window, years) |
               (dates & hyphens >> 4 & hyphens >> 7 & pairs >> 8) |
               (dates & window_find(window, '_') >> 4 & fours >> 5);
    }
    if (rule.type == ANCHOR_DIGITS)
        return rule.digits >= 8 ? fours & fours >> 4 : rule.digits >= 4 ? fours : digits;
    if (rule.type == ANCHOR_ANY)
        return UINT64_MAX;
    const uint64_t marked = digits & window_find(window, rule.mark) >> 1 & digits >> 2;
    return rule.type == ANCHOR_MARK ? marked : marked & (marked >> 2 | marked >> 3);
}

/* The anchors of the window that was looked at last. Starts as all zeros. */
struct anchor_walk {
    const char *start, *end;
    uint64_t anchors;
};

/*
 * The first anchor from a place on, or end. The text must be padded as a record is, and the place
 * must not go back.
 */
static ALWAYS_INLINE const char *walk_to_anchor(struct anchor_walk *walk, struct anchor_rule rule,
                                                const char *at, const char *end)
{
    uint64_t anchors = 0;
    if (walk->end && at < walk->end) {
        anchors = walk->anchors & ~mask_below((size_t)(at - walk->start));
        at = walk->end;
    }
    for (; anchors == 0 && at < end; at += ANCHOR_STRIDE) {
        struct window window;
        window_load(&window, at);
        if (rule.type != ANCHOR_ANY &&
            (window_digits(&window) & mask_below((size_t)(end - at))) == 0)
            continue;
        anchors = anchors_in(rule, &window) & mask_below(ANCHOR_STRIDE);
        *walk = (struct anchor_walk){at, at + ANCHOR_STRIDE, anchors};
    }
    return anchors != 0 && mask_first(anchors) < (size_t)(end - walk->start)
               ? walk->start + mask_first(anchors)
               : end;
}

/* The same, for one search. */
static ALWAYS_INLINE const char *next_anchor(struct anchor_rule rule, const char *at,
                                             const char *end)
{
    return walk_to_anchor(&(struct anchor_walk){0}, rule, at, end);
}

#endif
