/* The notes for a log that may have been dated wrongly. */
#ifndef ISODATE_FIND_LOG_ADVICE_H
#define ISODATE_FIND_LOG_ADVICE_H

#include "find/log/entry.h"

/* After the log has learned the rest from the line. */
void advise_on_line(struct log *log, const struct reader *reader, const struct entry *entry,
                    const struct value *value);

/* At the log's end. */
void advise_on_log(const struct log *log, struct notes *notes);

/* Whether every line must still be seen, to tell if the log's timestamps are really its own. */
static inline bool log_is_in_doubt(const struct log *log)
{
    return log->advice.doubt != SUSPECT_NOTHING;
}

#endif
