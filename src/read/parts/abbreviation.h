/* Zone abbreviations: which words are one, and what offset each stands for. */
#ifndef ISODATE_READ_PARTS_ABBREVIATION_H
#define ISODATE_READ_PARTS_ABBREVIATION_H

#include "read/parts/parsed.h"

bool is_utc_name(struct text word);

/* Whether a word is a well-known abbreviation of a zone, or one that the input zone has. */
bool is_zone_abbreviation(const struct reader *reader, struct text word);

/* Whether tzdata has it, but it is likelier some other word, as WEST and APT are. */
bool is_also_a_word(struct text word);

/* Whether a word before a timestamp is its zone, as in "PDT Apr 16 21:05:29". */
bool may_lead_timestamp(const struct reader *reader, struct text word);

/* Records a word of the text, such as UTC or CET, as the zone. */
void parsed_set_zone_word(struct parsed_fields *parsed, struct text word);

/* The offset of a word that the input zone lacks, if all zones agree on one at that wall time. */
bool find_agreed_offset(struct text word, int64_t wall, int32_t *offset);

/* Gives the point the offset that the parsed abbreviation has at its wall time. */
bool resolve_abbreviation(struct parser *parser, struct parsed_fields *parsed, struct point *point);

#endif
