/* Searches a line for its own timestamp, among all that it has. */
#ifndef ISODATE_FIND_LOG_CANDIDATES_H
#define ISODATE_FIND_LOG_CANDIDATES_H

#include "find/log/log.h"
#include "find/scan/scan.h"

/*
 * What stands before a timestamp in its line, from the worst sign that it starts an entry to the
 * best.
 */
enum standing { IN_SENTENCE, AMONG_WORDS, AFTER_PREFIX, UNDER_KEY, OPENING };

struct candidate {
    struct match match;
    enum timestamp_class class;
    enum standing standing;
    bool is_sound;    /* valid, or at fault only in something that the user can settle */
    size_t unread;    /* the length of a date that is not understood, at the start of the span */
    struct text date; /* of a time that takes it from another key; else empty */
};

struct search {
    const struct log *log;
    const struct reader *reader;
    struct text body;
    struct value *value;
    struct problem *problem;
};

/* Reads the timestamp that starts here, if any. at may be NULL. */
struct candidate candidate_at(const struct search *search, const char *at);

/* Reads a candidate again, so that the value and the problem are its own. */
struct candidate candidate_again(const struct search *search, const struct candidate *candidate);

/* Whether it would start an entry in a log of any format. */
bool starts_any_entry(struct text body, const struct candidate *candidate);

/*
 * The line's own timestamp; of TIMESTAMP_NONE if there is none. If has_stray is not NULL, sentences
 * are searched too, and it tells whether a date with a clock was passed over.
 */
struct candidate search_line(const struct search *search, bool *has_stray);

#endif
