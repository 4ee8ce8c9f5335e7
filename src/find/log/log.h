/* What is known of one log: where its entries have their timestamps, and their history. */
#ifndef ISODATE_FIND_LOG_LOG_H
#define ISODATE_FIND_LOG_LOG_H

#include "find/log/place.h"
#include "find/scan/anchor.h"
#include "read/parts/history.h"

/* The kinds of timestamp, from the least likely to start an entry to the most likely. */
enum timestamp_class {
    TIMESTAMP_NONE,
    TIMESTAMP_TIME,
    TIMESTAMP_DATE,
    TIMESTAMP_EPOCH,
    TIMESTAMP_DATE_TIME
};

/* A place where entries have had their timestamps. */
struct known_place {
    struct place place;
    enum timestamp_class class;
    bool is_in_text;       /* it is inside a sentence, or under an unusual key */
    bool follows_keys;     /* a brace or an equals sign stands before it */
    bool takes_bare_epoch; /* one without brackets or a fraction */
};

enum { KNOWN_PLACE_LIMIT = 6 };

/* Starts as all zeros, but for the key and history.latest. */
struct log {
    const char *key; /* NULL for the usual ones */
    /* The first is that of the first entries. The others only spare later lines a search. */
    struct known_place places[KNOWN_PLACE_LIMIT];
    size_t place_count;
    bool is_settled;          /* two entries have had their timestamps at the first place */
    struct known_place rival; /* until then, another place that may get two entries first */
    bool has_anchors;         /* every entry has what has_log_anchor looks for */
    bool has_counts;          /* uniq -c has put a count before each line */
    struct history history;
    uint64_t entries;
    /* For advice. Only so many lines are searched for a timestamp that is not their own. */
    uint64_t searched_lines, strays, entries_among_strays;
    bool saw_uptime, saw_short_year;
};

#endif
