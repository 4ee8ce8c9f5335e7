/*
 * Like names differ only in their digits, or in the name of their month. One program wrote them, so
 * they are read alike: in one order of day and month, and with a clock only if all have one.
 */
#ifndef ISODATE_BACKUPS_ALIKE_H
#define ISODATE_BACKUPS_ALIKE_H

#include "backups/list.h"

/*
 * Sets agreed[i] to the layout that file i shares with all its like names. Its orders are 0 if they
 * share none. Also sets each file's clock_may_be_id.
 */
bool agree_on_layouts(struct backup_list *list, struct name_layout *agreed, struct notes *notes,
                      struct problem *problem);

static inline bool is_same_layout(struct name_layout a, struct name_layout b)
{
    return a.orders == b.orders && a.year == b.year && a.first == b.first && a.last == b.last;
}

#endif
