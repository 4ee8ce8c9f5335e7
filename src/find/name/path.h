/* What both readers of a name share: the walk over the parts of a path, and its limit. */
#ifndef ISODATE_FIND_NAME_PATH_H
#define ISODATE_FIND_NAME_PATH_H

#include "find/name/study.h"
#include "read/parts/parsed.h"

/* The longest path that Linux opens. */
enum { NAME_LENGTH_LIMIT = 4096 };

bool check_name_length(const struct parser *parser);

/*
 * Moves *part to the part of the path before it. Start with an empty text at the path's end. False
 * after the first part.
 */
bool previous_part(struct text path, struct text *part);

/* What follows the part of the path that has this place; empty if that part is the last. */
struct text parts_after(struct text path, const char *at);

/* A number starts after any other byte, and a word after any but a letter. */
static inline bool starts_number_or_word(struct text part, const char *at)
{
    if (is_digit(*at))
        return at == part.bytes || !is_digit(at[-1]);
    return is_letter(*at) && (at == part.bytes || !is_letter(at[-1]));
}

/* A name may have its timestamp twice, but not two that differ. */
bool is_same_timestamp(const struct point *a, const struct point *b);

/* Makes the spelling of a timestamp that of the whole path. format is the argument of -i. */
void spell_whole_path(const struct parser *parser, struct text path, const char *format);

#endif
