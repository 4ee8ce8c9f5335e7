/* What is known of one log: where its entries have their timestamps, and their history. */
#ifndef ISODATE_FIND_LOG_LOG_H
#define ISODATE_FIND_LOG_LOG_H

#include "find/keys/likely.h"
#include "find/log/place.h"
#include "read/parts/history.h"

/* The kinds of timestamp, from the one that says least to the one that says most. */
enum timestamp_class {
    TIMESTAMP_NONE,
    TIMESTAMP_TIME,
    TIMESTAMP_DATE,
    TIMESTAMP_EPOCH,
    TIMESTAMP_DATE_TIME
};

/* What may stand before a timestamp, and make one doubt that it is the line's own. */
enum prefix_trait {
    PREFIX_HAS_CLOCK = 1,
    PREFIX_OPENS_DATED = 2, /* with four digits or more, a month or a weekday */
    PREFIX_HAS_KEYS = 4,
    PREFIX_ENDS_DATED = 8, /* in what could be the start of the timestamp, as the 05 of "05 Mar" */
    PREFIX_HAS_WORDS = 16,
    PREFIX_IS_SENTENCE = 32,
};

/* A place where entries have had their timestamps. */
struct known_place {
    struct place place;
    enum timestamp_class class;
    unsigned traits;       /* of the prefixes that those entries had */
    bool is_plain;         /* a timestamp here would start an entry in any log */
    bool is_in_text;       /* it follows words, and not just a prefix */
    bool is_nested;        /* its key is inside an object in a NAME=value line */
    bool takes_bare_epoch; /* one without brackets or a fraction */
    char first_digits[3];  /* of an epoch here; a bare one that shares them is hardly a count */
    size_t length;         /* of the first timestamp here */
    uint64_t entries;      /* that a search has found here */
};

enum { KNOWN_PLACE_LIMIT = 6 };

/* So many lines that belong to an entry are searched for a timestamp inside a sentence. */
enum { STRAY_SEARCH_LIMIT = 200 };

/* For the notes of advice.h. */
struct log_advice {
    uint64_t searched_lines, strays, entries_among_strays;
    uint64_t unindented_lines, recurrences;
    uint64_t ranks; /* a bit for each rank that some entry's best usual key has had */
    enum suspicion {
        SUSPECT_NOTHING,
        SUSPECT_SENTENCE,
        SUSPECT_NUMBER
    } doubt; /* about the first place */
    char doubted[48];
    bool saw_uptime, saw_short_year, saw_zone_key, saw_missed_line, saw_undated;
    bool has_w3c_fields;
};

/* Make one with log_for. */
struct log {
    const char *key; /* of --key; NULL for the likely ones */
    struct likely_keys likely_keys;

    /* The first is the log's own place. Once it is settled, the others only spare a search. */
    struct known_place places[KNOWN_PLACE_LIMIT];
    size_t place_count;
    bool is_settled;  /* two entries have had their timestamps at the first place */
    bool has_anchors; /* every entry has what has_log_anchor looks for */
    int32_t
        last_lead;   /* with that: the most that two digits may be at the start of a long number */
    bool has_counts; /* uniq -c has put a count before each line */
    bool has_records, follows_text; /* some entry is a record; the last one is not */

    struct history history;
    uint64_t entries;
    struct log_advice advice;
};

/* key may be NULL. No entry is much later than latest. */
static inline struct log log_for(const char *key, int64_t latest)
{
    struct log log = {.key = key, .history.latest = latest};
    likely_keys_open(&log.likely_keys);
    return log;
}

#endif
