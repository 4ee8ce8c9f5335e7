#include "backups/tokens.h"

#include "backups/endings.h"
#include "base/address.h"
#include "base/random_id.h"
#include "read/parts/parser.h"

static bool is_alphanumeric(char c)
{
    return is_letter(c) || is_digit(c) || (unsigned char)c >= 0x80;
}

static bool is_in_word(char c)
{
    return is_alphanumeric(c) && !is_digit(c);
}

static bool is_mark(char c)
{
    return !is_alphanumeric(c);
}

static bool take_hash(struct cursor *cursor)
{
    const struct text run = take_while(cursor, is_alphanumeric);
    struct cursor digits = cursor_over(run);
    size_t changes = 0;
    for (size_t i = 1; i < run.length; i++)
        changes += is_digit(run.bytes[i]) != is_digit(run.bytes[i - 1]);
    if (changes == 0 && is_digit(*run.bytes))
        return false;
    return take_while(&digits, is_hexadecimal).length == run.length
               ? run.length >= 6
               : run.length >= 12 && changes >= 4;
}

/* Hashes are in lower case, and the addresses of network cards seldom are. */
static bool take_hardware_address(struct cursor *cursor)
{
    const struct text run = take_while(cursor, is_alphanumeric);
    size_t capitals = 0;
    for (size_t i = 0; i < run.length; i++) {
        if (!is_hexadecimal(run.bytes[i]) || is_lower(run.bytes[i]))
            return false;
        capitals += is_upper(run.bytes[i]);
    }
    return run.length == strlen("001A2B3C4D5E") && capitals > 0;
}

static bool take_pair(struct cursor *cursor, const char *marks, int32_t least, int32_t most)
{
    take_one_of(cursor, marks);
    if (digits_at(cursor, 0) < 2)
        return false;
    const int32_t number = take_number(cursor, 2);
    return number >= least && number <= most;
}

/* Looser than the reader of names, since it only has to tell where the date ends. */
static bool take_date(struct cursor *cursor)
{
    if (!take_pair(cursor, "", 19, 21) || !take_pair(cursor, "", 0, 99) ||
        !take_pair(cursor, "-._/", 1, 12) || !take_pair(cursor, "-._/", 1, 31))
        return false;
    struct cursor ahead = *cursor;
    if (take_pair(&ahead, "-._ T", 0, 23) && take_pair(&ahead, "-._:h", 0, 59))
        *cursor = ahead;
    if (cursor->at == ahead.at && take_pair(&ahead, "-._:m", 0, 59))
        *cursor = ahead;
    return !is_digit(peek(cursor, 0));
}

/* A later number of over three digits is rather an id: shard-01.4567890. */
static bool take_version(struct cursor *cursor)
{
    const char *first_end = text_end(take_while(cursor, is_digit));
    while (peek(cursor, 0) == '.' && digits_at(cursor, 1) > 0 &&
           (digits_at(cursor, 1) <= 3 || cursor->at > first_end))
        cursor->at += 1 + digits_at(cursor, 1);
    return cursor->at > first_end;
}

/* Moves the cursor only if take succeeds. */
static bool attempt(struct cursor *cursor, bool (*take_token)(struct cursor *))
{
    struct cursor ahead = *cursor;
    const bool is_taken = take_token(&ahead);
    *cursor = is_taken ? ahead : *cursor;
    return is_taken;
}

static enum token_kind take_word_token(struct cursor *cursor)
{
    struct cursor word = cursor_over(take_while(cursor, is_in_word));
    int32_t number;
    const enum token_kind kind = take_weekday_name(&word, &number) ? TOKEN_WEEKDAY
                                 : take_month_name(&word, &number) ? TOKEN_MONTH
                                                                   : TOKEN_WORD;
    return at_end(&word) ? kind : TOKEN_WORD;
}

static enum token_kind take_token(struct text name, struct cursor *cursor)
{
    const ptrdiff_t before = cursor->at - name.bytes;
    const bool starts_run = before == 0 || is_mark(cursor->at[-1]);
    if (take_while(cursor, is_mark).length > 0)
        return TOKEN_MARKS;
    if (starts_run && attempt(cursor, take_hardware_address))
        return TOKEN_FIXED;
    if (starts_run && (attempt(cursor, take_uuid) || attempt(cursor, take_hash)))
        return TOKEN_HASH;
    if (!is_digit(*cursor->at))
        return take_word_token(cursor);
    const bool follows_v =
        before > 0 && to_lower(cursor->at[-1]) == 'v' && (before == 1 || is_mark(cursor->at[-2]));
    if (attempt(cursor, take_date))
        return TOKEN_DATE;
    if (!follows_v && attempt(cursor, take_address))
        return TOKEN_FIXED;
    return take_version(cursor) || follows_v ? TOKEN_VERSION : TOKEN_NUMBER;
}

struct tokens tokens_of(const struct backup_file *file)
{
    /* The reader takes the 021500 of a UUID that starts with 021500ab for a clock. */
    const bool has_id = file->clock_may_be_id ||
                        take_uuid(&(struct cursor){file->clock.bytes, text_end(file->name)});
    const struct text timestamp = has_id && file->clock.length > 0 ? file->date : file->timestamp;
    struct text ending = ending_of(file->name);
    if (ending.bytes < text_end(timestamp) && text_end(ending) > timestamp.bytes)
        ending.length = 0;
    return (struct tokens){file->name.bytes, file->name, timestamp, ending};
}

bool next_token(struct tokens *tokens, struct token *token)
{
    const struct token known[] = {{TOKEN_TIMESTAMP, tokens->timestamp},
                                  {TOKEN_FIXED, tokens->ending}};
    struct cursor cursor = {tokens->at, text_end(tokens->name)};
    if (at_end(&cursor))
        return false;
    for (size_t i = 0; i < COUNT_OF(known); i++) {
        const struct text text = known[i].text;
        if (text.length > 0 && text.bytes == cursor.at) {
            *token = known[i];
            tokens->at = text_end(text);
            return true;
        }
        if (text.length > 0 && text.bytes > cursor.at && text.bytes < cursor.end)
            cursor.end = text.bytes;
    }
    token->kind = take_token(tokens->name, &cursor);
    token->text = text_between(tokens->at, cursor.at);
    tokens->at = cursor.at;
    return true;
}

static uint32_t parts_in_number(int32_t number, enum calendar calendar, day_number day)
{
    const struct ymd date = day_to_ymd(calendar, day);
    const struct ywd week = day_to_ywd(calendar, day);
    const int32_t ordinal = day_of_year(calendar, day);
    const int32_t parts[] = {date.year,
                             week.year,
                             date.year % 100,
                             (date.month + 2) / 3,
                             date.month,
                             100 * date.year + date.month,
                             week.week,
                             100 * week.year + week.week,
                             (ordinal + 6 - week.weekday % 7) / 7,
                             (ordinal + 7 - week.weekday) / 7,
                             date.day,
                             ordinal,
                             week.weekday,
                             week.weekday % 7};
    uint32_t bits = 0;
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        bits |= (uint32_t)(number == parts[i]) << i;
    return bits;
}

/* A short name such as "sun", "mon" or "jan" may be a host, so it must be near the date's own. */
uint32_t parts_of_date_in(struct token token, const struct backup_file *file)
{
    enum { IS_WEEKDAY = 1 << 20, IS_MONTH = 1 << 21 };
    const enum calendar calendar = file->time.calendar;
    const day_number day = day_of_file(file);
    struct cursor cursor = cursor_over(token.text);
    int32_t number;
    if (token.kind == TOKEN_WEEKDAY && take_weekday_name(&cursor, &number)) {
        const int32_t late = (day_to_weekday(calendar, day) + 7 - number) % 7;
        return late <= 1 || late == 6 || token.text.length >= strlen("Monday") ? IS_WEEKDAY : 0;
    }
    if (token.kind == TOKEN_MONTH && take_month_name(&cursor, &number))
        return (day_to_ymd(calendar, day).month + 12 - number) % 12 <= 1 ? IS_MONTH : 0;
    if (token.kind != TOKEN_NUMBER || !take_run(&cursor, 1, 6, &number))
        return 0;
    return parts_in_number(number, calendar, day);
}
