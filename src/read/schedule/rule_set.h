/* A DTSTART with the RRULE, RDATE and EXDATE properties after it, which give one list. */
#ifndef ISODATE_READ_SCHEDULE_RULE_SET_H
#define ISODATE_READ_SCHEDULE_RULE_SET_H

#include "read/schedule/rrule.h"

/* Takes such a set, or one rule. Only a reader with a rule_set takes more than one property. */
bool take_rules(struct parser *parser, struct schedule *schedule);

/* Whether a line is a DTSTART and nothing more. */
bool is_lone_start(struct text line);

/* Whether the text opens with a property that a DTSTART before it would hold for. */
bool belongs_to_start(struct text text);

#endif
