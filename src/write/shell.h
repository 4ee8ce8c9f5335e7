/* Text as one word of a shell command, for the cures that messages offer. */
#ifndef ISODATE_WRITE_SHELL_H
#define ISODATE_WRITE_SHELL_H

#include "base/text.h"

/* For a text of this length, and a NUL after it. */
#define SHELL_WORD_ROOM(length) (4 * (size_t)(length) + 3)

/* Quotes the text only if it must be. */
char *put_shell_word(char *out, struct text text);

#endif
