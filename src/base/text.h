/* A slice of bytes, and character classes that no locale can change. */
#ifndef ISODATE_BASE_TEXT_H
#define ISODATE_BASE_TEXT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

struct text {
    const char *bytes; /* need not end in NUL, and may hold one */
    size_t length;
};

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_lower(char c)
{
    return c >= 'a' && c <= 'z';
}

static inline bool is_upper(char c)
{
    return c >= 'A' && c <= 'Z';
}

static inline bool is_letter(char c)
{
    return is_lower((char)(c | 0x20));
}

static inline bool is_sign(char c)
{
    return c == '+' || c == '-';
}

static inline bool is_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool is_not_space(char c)
{
    return !is_space(c);
}

static inline bool is_blank(char c)
{
    return c == ' ' || c == '\t';
}

static inline bool is_word_character(char c)
{
    return is_letter(c) || is_digit(c) || c == '_';
}

static inline bool is_hexadecimal(char c)
{
    return is_digit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
}

static inline bool is_one_of(char c, const char *set)
{
    while (*set != '\0' && *set != c)
        set++;
    return *set != '\0';
}

static inline char to_upper(char c)
{
    return (char)(is_lower(c) ? c - 'a' + 'A' : c);
}

static inline char to_lower(char c)
{
    return (char)(is_upper(c) ? c - 'A' + 'a' : c);
}

static inline struct text text_between(const char *start, const char *end)
{
    return (struct text){start, (size_t)(end - start)};
}

static inline const char *text_end(struct text text)
{
    return text.bytes + text.length;
}

static inline struct text text_of(const char *string)
{
    return (struct text){string, strlen(string)};
}

static inline bool text_has(struct text text, char byte)
{
    return text.length > 0 && memchr(text.bytes, byte, text.length) != NULL;
}

/* How many bytes at the start of text and of word agree, in any ASCII letter case. */
size_t text_matches(struct text text, const char *word);

/* Whether text is word, in any ASCII letter case. */
bool text_is(struct text text, const char *word);

/* Whether text is one of words, a list that ends in NULL, in any ASCII letter case. */
bool text_is_among(struct text text, const char *const *words);

/* The same for a list in lower case, with a space before and after each word. */
bool text_is_listed(struct text text, const char *list);

bool text_is_ascii(struct text text);

/* Drops leading white space, no-break spaces and byte-order marks. */
struct text text_trim_start(struct text text);

/* Drops them at both ends. */
struct text text_trim(struct text text);

/* The length of the valid UTF-8 character that opens text, which is not empty; else 0. */
size_t text_character(struct text text, uint32_t *code_point);

/* The number of characters, where a byte that is not UTF-8 counts as one. */
size_t text_characters(struct text text);

#endif
