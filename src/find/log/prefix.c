#include "find/log/prefix.h"

#include "base/colour.h"
#include "base/window.h"

static const char levels[] =
    " alert crit critical debug emerg err error fatal fine finer finest info "
    " information notice panic severe trace verbose warn warning ";

/* No host or process has one of these names. */
static const char sentence_words[] =
    " after and are at been before between but by could due expired expires for from had has have "
    " in insert into is not of on or select set should since than that the then till to until "
    " values was were when where will with ";

/* These label a date in a message. */
static const char labels[] =
    " actual age args begin body context data date deadline detail end expiry "
    " got last latest next now params payload query request response "
    " result start today valid value want ";

/* These label an entry's own timestamp, as in the logs of apt and MySQL. */
static const char own_labels[] = " end-date start-date time timestamp ";

static bool is_all_letters(struct text word)
{
    struct cursor cursor = cursor_over(word);
    return take_while(&cursor, is_letter).length == word.length;
}

static bool ends_in(struct text word, const char *ending)
{
    const size_t length = strlen(ending);
    return word.length > length && memcmp(text_end(word) - length, ending, length) == 0;
}

/* Takes a word. What stands in brackets is a part of it, and may have spaces. */
static struct text take_token(struct cursor *cursor)
{
    enum { BRACKET_REACH = 100 };
    const char *start = cursor->at;
    while (!at_end(cursor) && !is_blank(*cursor->at) && *cursor->at != '\x1b') {
        const char opening = *cursor->at++;
        if (opening != '[' && opening != '(')
            continue;
        const size_t left = rest_of(cursor).length;
        const char *end = memchr(cursor->at, opening == '[' ? ']' : ')',
                                 left < BRACKET_REACH ? left : BRACKET_REACH);
        cursor->at = end ? end + 1 : cursor->at;
    }
    return text_between(start, cursor->at);
}

/* *plain_words counts the ordinary words in a row, of which a prefix has at most one. */
static enum prefix_kind kind_of_token(struct text token, size_t *plain_words)
{
    const bool is_label = text_end(token)[-1] == ':';
    const struct text word = {token.bytes, token.length - (is_label || text_end(token)[-1] == ',')};
    const size_t before = *plain_words;
    *plain_words = 0;
    if (word.length < 2 || !is_letter(*word.bytes))
        return PREFIX_ONLY;
    if (is_label && (ends_in(word, "Exception") || ends_in(word, "Error")))
        return PREFIX_SENTENCE;
    const bool is_capitalized = is_upper(word.bytes[0]) && is_lower(word.bytes[1]);
    if (!is_all_letters(word))
        return is_label && is_capitalized && text_has(word, '-') && is_letter(text_end(word)[-1]) &&
                       !text_is_listed(word, own_labels)
                   ? PREFIX_WORDS
                   : PREFIX_ONLY;
    if (text_is_listed(word, levels))
        return PREFIX_ONLY;
    /* "Build time:" is not the entry's own. */
    if (is_label && text_is_listed(word, own_labels))
        return before > 0 ? PREFIX_WORDS : PREFIX_ONLY;
    if (text_is_listed(word, sentence_words))
        return PREFIX_SENTENCE;
    if (text_is_listed(word, labels) || (word.length > 4 && ends_in(word, "ed")) ||
        (is_label && is_capitalized))
        return PREFIX_WORDS;
    *plain_words = is_upper(text_end(word)[-1]) ? 0 : before + 1;
    /* A host may stand before its process, as in "web sshd: ". */
    return *plain_words > 1U + is_label ? PREFIX_WORDS : PREFIX_ONLY;
}

/* Stops after the first word that makes it this kind, or worse. */
static enum prefix_kind take_prefix(struct cursor *cursor, enum prefix_kind limit)
{
    enum prefix_kind kind = PREFIX_ONLY;
    size_t plain_words = 0;
    while (kind < limit && !at_end(cursor)) {
        if (take(cursor, ' ') || take(cursor, '\t'))
            continue;
        if (*cursor->at == '\x1b') {
            cursor->at += colour_length(cursor) > 0 ? colour_length(cursor) : 1;
            continue;
        }
        const enum prefix_kind next = kind_of_token(take_token(cursor), &plain_words);
        kind = next > kind ? next : kind;
    }
    return kind;
}

enum prefix_kind prefix_kind_of(struct text prefix)
{
    struct cursor cursor = cursor_over(prefix);
    const char *end = text_end(prefix);
    if (prefix.length == 0)
        return PREFIX_ONLY;
    if (end[-1] == '\'')
        return PREFIX_SENTENCE;
    end -= end[-1] == '"';
    while (end > prefix.bytes && is_blank(end[-1]))
        end--;
    /* The value of a key, of a comparison, or in a row of a table that a database printed. */
    const bool is_value =
        end - prefix.bytes >= 2 &&
        ((end[-1] == ':' && end[-2] == '"') || (end[-1] == '=' && end[-2] != '=') ||
         (is_one_of(end[-1], "<>") && end[-2] == ' ' && end < text_end(prefix)) ||
         *prefix.bytes == '|' || text_has(prefix, '{'));
    const enum prefix_kind kind = take_prefix(&cursor, PREFIX_SENTENCE);
    return kind == PREFIX_ONLY && is_value ? PREFIX_WORDS : kind;
}

bool prefix_is_sentence(struct text prefix)
{
    struct window window;
    window_load(&window, prefix.bytes);
    const uint64_t letters = window_letters(&window) & mask_below(prefix.length);
    const uint64_t blanks = window_find(&window, ' ') | window_find(&window, '\t');
    /* Adding a run's first bit to it carries to the bit past its end. */
    const uint64_t past_words = (letters + (letters & (blanks << 1 | 1))) & ~letters;
    /* Only a word of letters alone makes a sentence, or a label such as "java.io.IOException:". */
    const uint64_t colons = window_find(&window, ':');
    const uint64_t suspects = (past_words & (blanks | colons | window_find(&window, ','))) |
                              (colons & letters << 1) | window_find(&window, '\x1b') |
                              window_find(&window, '\'');
    return (prefix.length >= WINDOW_SIZE || (suspects & mask_below(prefix.length)) != 0) &&
           prefix_kind_of(prefix) == PREFIX_SENTENCE;
}

const char *prefix_end(struct text line, enum prefix_kind limit)
{
    struct cursor cursor = cursor_over(line);
    (void)take_prefix(&cursor, limit);
    return cursor.at;
}
