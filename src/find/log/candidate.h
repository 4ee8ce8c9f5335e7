/* A timestamp in a log's line, which may or may not be the line's own. */
#ifndef ISODATE_FIND_LOG_CANDIDATE_H
#define ISODATE_FIND_LOG_CANDIDATE_H

#include "find/log/log.h"
#include "find/scan/scan.h"

/* What stands before it, from the worst sign that it starts an entry to the best. */
enum standing { IN_FILE_NAME, IN_SENTENCE, AMONG_WORDS, AFTER_PREFIX, OPENING };

struct candidate {
    struct match match;
    enum timestamp_class class;
    enum standing standing;
    bool is_sound;     /* valid, or at fault only in something that the user can settle */
    bool is_at_place;  /* that of the log's entries */
    bool is_plain;     /* a date with a clock, or an epoch with brackets, a fraction or a key */
    bool is_of_record; /* it is a date-time that a record has, or an epoch that its key names so */
    bool is_usual;     /* its key is a usual one, or the user's */
    struct keyed_value keyed; /* its key is empty if it is the value of none */

    /* To read it again. */
    const char *at;
    struct text date, zone; /* of a time that takes them from other keys; else empty */
};

struct search {
    const struct log *log;
    const struct reader *reader;
    struct text body;
    struct value *value;
    struct problem *problem;
};

/* Reads the timestamp that starts here, if any. It sets no standing. */
struct candidate candidate_at(const struct search *search, const char *at);

/* Reads a time with the date, and perhaps the zone, of other keys. It is a date-time or an error.
 */
struct candidate candidate_of_keys(const struct search *search, struct text date, struct text time,
                                   struct text zone);

/* Reads a candidate again, so that the search's value and problem are its own. */
void read_again(const struct search *search, struct candidate *candidate);

#endif
