#include "core/doubts.h"

void note_doubt(struct notes *notes, enum doubt doubt)
{
    switch (doubt) {
    case DOUBT_PERIOD_END:
        note(notes, "'end of' a period is its last day, which starts at 00:00; for its last second "
                    "use round --last -p second day, and as an upper bound --until");
        break;
    case DOUBT_DAY_WORD:
        note(notes,
             "a day such as today is compared with each value's own date, and some values have "
             "another offset than the system zone; for your own day add -z local");
        break;
    case DOUBT_EPOCH:
        note(notes, "an epoch is written in UTC, which this format does not show; for your own "
                    "clock add -z local, and to confirm UTC add -u");
        break;
    case DOUBT_ORIGIN:
        note(notes,
             "the origin has no offset, so it is taken in the system zone; if it is in UTC, as "
             "in netCDF, add -Z UTC");
        break;
    case DOUBT_CLOCK_CHANGE:
        note(notes,
             "the system zone's clock changes between these times, which have no offsets; for "
             "the time that passed here add -Z local");
        break;
    case DOUBT_UNIQUE:
        note(notes, "-u means UTC, so equal lines stay; to drop them add | uniq");
        break;
    }
}
