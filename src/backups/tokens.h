/* Cuts a name into what is fixed, and what may change from one backup of a thing to the next. */
#ifndef ISODATE_BACKUPS_TOKENS_H
#define ISODATE_BACKUPS_TOKENS_H

#include "backups/list.h"

enum token_kind {
    TOKEN_MARKS,
    TOKEN_WORD,
    TOKEN_FIXED, /* the ending, or an address */
    /* The rest may vary. */
    TOKEN_TIMESTAMP,
    TOKEN_WEEKDAY,
    TOKEN_MONTH,
    TOKEN_NUMBER,
    TOKEN_HASH,    /* hexadecimal digits, a UUID, or a long mix of letters and digits */
    TOKEN_VERSION, /* 1.2.3, or the 2 of v2 */
    TOKEN_DATE,    /* in the name of a folder, perhaps with a clock */
};

struct token {
    enum token_kind kind;
    struct text text;
};

static inline bool may_vary(struct token token)
{
    return token.kind >= TOKEN_TIMESTAMP;
}

struct tokens {
    const char *at;
    struct text name, timestamp, ending;
};

struct tokens tokens_of(const struct backup_file *file);

/* False at the name's end. */
bool next_token(struct tokens *tokens, struct token *token);

/*
 * A bit for each part of the file's date that the token could be: its weekday, its week, and so on.
 * A token tells nothing but the date if the same bit is set for every name.
 */
uint32_t parts_of_date_in(struct token token, const struct backup_file *file);

enum { TOKEN_IS_YEAR = 1 };

#endif
