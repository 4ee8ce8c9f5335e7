#include "stream/json.h"

#include "base/cursor.h"
#include "base/window.h"
#include "write/put.h"

#include <stdio.h>

struct walk {
    const char *at, *end;
    const char *base; /* of the window in hand */
    uint64_t stops;   /* its quotes, backslashes and control characters */
    bool has_escapes; /* the last string has */
    bool is_too_deep;
};

static ALWAYS_INLINE void load_stops(struct walk *walk, const char *base)
{
    struct window window;
    window_load(&window, base);
    walk->base = base;
    walk->stops = ~mask_below((size_t)(walk->end - base));
    UNROLLED
    for (size_t i = 0; i < LANE_COUNT; i++) {
        const lane bytes = window.lanes[i];
        const lane truths = (lane)((bytes == '"') | (bytes == '\\') | (bytes < ' '));
        walk->stops |= lane_mask(&truths) << LANE_SIZE * i;
    }
}

static ALWAYS_INLINE struct walk walk_over(struct text text)
{
    struct walk walk = {.at = text.bytes, .end = text_end(text)};
    load_stops(&walk, text.bytes);
    return walk;
}

/* The next byte that is not white space; NUL at the end. */
static ALWAYS_INLINE char next_byte(struct walk *walk)
{
    for (; walk->at < walk->end; walk->at++)
        if ((unsigned char)*walk->at > ' ' || !is_one_of(*walk->at, " \t\r\n"))
            return *walk->at;
    return '\0';
}

static ALWAYS_INLINE bool take_byte(struct walk *walk, char byte)
{
    const bool is_next = next_byte(walk) == byte;
    walk->at += is_next;
    return is_next;
}

/* Of the escape at a backslash; 0 if it is none. */
static size_t escape_length(struct cursor cursor)
{
    if (peek(&cursor, 1) != 'u')
        return is_one_of(peek(&cursor, 1), "\"\\/bfnrt") ? 2 : 0;
    for (size_t i = 2; i < strlen("\\u0000"); i++)
        if (!is_hexadecimal(peek(&cursor, i)))
            return 0;
    return strlen("\\u0000");
}

/* From the opening quote on. */
static ALWAYS_INLINE bool take_string(struct walk *walk)
{
    walk->has_escapes = false;
    for (walk->at++;;) {
        if (walk->at - walk->base >= WINDOW_SIZE)
            load_stops(walk, walk->at);
        const uint64_t stops = walk->stops >> (walk->at - walk->base);
        if (stops == 0) {
            walk->at = walk->base + WINDOW_SIZE;
            continue;
        }
        walk->at += mask_first(stops);
        if (RARELY(walk->at == walk->end))
            return false;
        if (*walk->at == '"') {
            walk->at++;
            return true;
        }
        const size_t length =
            *walk->at == '\\' ? escape_length((struct cursor){walk->at, walk->end}) : 0;
        if (length == 0)
            return false;
        walk->at += length;
        walk->has_escapes = true;
    }
}

static ALWAYS_INLINE bool take_number_token(struct cursor *cursor)
{
    take(cursor, '-');
    if ((!take(cursor, '0') && take_while(cursor, is_digit).length == 0) ||
        (take(cursor, '.') && take_while(cursor, is_digit).length == 0))
        return false;
    if (to_lower(peek(cursor, 0)) != 'e')
        return true;
    cursor->at++;
    take_one_of(cursor, "+-");
    return take_while(cursor, is_digit).length > 0;
}

/* 0 if no such word opens the text. */
static size_t literal_length(struct text text)
{
    static const char *const words[] = {"null", "true", "false", "NaN", "Infinity", "-Infinity"};
    for (size_t i = 0; i < COUNT_OF(words); i++)
        if (text.length >= strlen(words[i]) && memcmp(text.bytes, words[i], strlen(words[i])) == 0)
            return strlen(words[i]);
    return 0;
}

static ALWAYS_INLINE bool take_scalar(struct walk *walk, char first)
{
    if (first == '"')
        return take_string(walk);
    struct cursor cursor = {walk->at, walk->end};
    const size_t length = take_number_token(&cursor)
                              ? (size_t)(cursor.at - walk->at)
                              : literal_length(text_between(walk->at, walk->end));
    walk->at += length;
    return length > 0;
}

/* A key and its colon. *key is what stands inside the quotes. */
static ALWAYS_INLINE bool take_key(struct walk *walk, struct text *key)
{
    if (next_byte(walk) != '"')
        return false;
    const char *start = walk->at + 1;
    if (!take_string(walk))
        return false;
    *key = text_between(start, walk->at - 1);
    return take_byte(walk, ':');
}

/* An array or an object that is a member's value. It keeps its own stack, of closing brackets. */
NEVER_INLINE static bool take_nested(struct walk *walk)
{
    char closers[JSON_DEPTH_LIMIT - 1];
    size_t depth = 0;
    struct text key;
    for (;;) {
        const char first = next_byte(walk);
        bool needs_value = false;
        if (first == '{' || first == '[') {
            walk->is_too_deep = depth == sizeof closers;
            if (walk->is_too_deep)
                return false;
            walk->at++;
            closers[depth++] = first == '{' ? '}' : ']';
            needs_value = next_byte(walk) != closers[depth - 1];
        } else if (!take_scalar(walk, first)) {
            return false;
        }
        while (depth > 0 && take_byte(walk, closers[depth - 1]))
            depth--;
        if (depth == 0)
            return true;
        if ((!needs_value && !take_byte(walk, ',')) ||
            (closers[depth - 1] == '}' && !take_key(walk, &key)))
            return false;
    }
}

struct member {
    struct text key, value;
    bool key_has_escapes;
};

static ALWAYS_INLINE bool take_member(struct walk *walk, struct member *member)
{
    if (!take_key(walk, &member->key))
        return false;
    member->key_has_escapes = walk->has_escapes;
    const char first = next_byte(walk);
    const char *start = walk->at;
    bool ok;
    if (first == '{' || first == '[') {
        /* With a copy for the call, the walk can stay in registers. */
        struct walk inner = *walk;
        ok = take_nested(&inner);
        *walk = inner;
    } else {
        ok = take_scalar(walk, first);
    }
    member->value = text_between(start, walk->at);
    return ok;
}

static uint32_t take_code_unit(struct cursor *cursor)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < 4; i++, cursor->at++)
        unit = 16 * unit + (uint32_t)(is_digit(*cursor->at) ? *cursor->at - '0'
                                                            : to_lower(*cursor->at) - 'a' + 10);
    return unit;
}

/* After "\u". Half a surrogate pair stays as it is. */
static uint32_t take_code_point(struct cursor *cursor)
{
    const uint32_t high = take_code_unit(cursor);
    struct cursor ahead = *cursor;
    if (high < 0xd800 || high >= 0xe000)
        return high;
    const uint32_t low = take(&ahead, '\\') && take(&ahead, 'u') ? take_code_unit(&ahead) : 0;
    if (high >= 0xdc00 || low < 0xdc00 || low >= 0xe000)
        return high;
    *cursor = ahead;
    return 0x10000 + ((high - 0xd800) << 10) + (low - 0xdc00);
}

/* Python writes a byte of a file's name that is not UTF-8 as \udc80 to \udcff. */
static char *put_code_point(char *out, uint32_t code)
{
    return code >= 0xdc80 && code <= 0xdcff ? put_char(out, (char)(code & 0xff))
                                            : put_utf8(out, code);
}

char *json_unescape(char *out, struct text inside)
{
    static const char letters[] = "bfnrt";
    for (struct cursor cursor = cursor_over(inside); !at_end(&cursor);) {
        const bool is_escape = take(&cursor, '\\');
        const char c = *cursor.at++;
        const char *letter = is_escape ? strchr(letters, c) : NULL;
        out = is_escape && c == 'u' ? put_code_point(out, take_code_point(&cursor))
              : letter              ? put_char(out, "\b\f\n\r\t"[letter - letters])
                                    : put_char(out, c);
    }
    return out;
}

enum { ESCAPED_KEY_LIMIT = 2048 };

/* The key as a user would type it. One that is too long to undo matches no name. */
static ALWAYS_INLINE struct text plain_key(const struct member *member, char *buffer)
{
    return RARELY(member->key_has_escapes) && member->key.length <= ESCAPED_KEY_LIMIT
               ? text_between(buffer, json_unescape(buffer, member->key))
               : member->key;
}

/* How a name fits the members of an object so far. */
struct descent {
    size_t length;      /* of the longest key that opens the name, with the full stop after it */
    struct text object; /* or whatever else that key has */
    bool is_repeated;
};

static ALWAYS_INLINE void compare_key(struct json_key *wanted, struct descent *descent,
                                      struct text name, struct text key, struct text value)
{
    if (key.length > name.length || (key.length < name.length && name.bytes[key.length] != '.') ||
        (key.length > 0 && *key.bytes != *name.bytes) ||
        memcmp(key.bytes, name.bytes, key.length) != 0)
        return;
    if (key.length == name.length) {
        wanted->is_repeated = wanted->value.bytes != NULL;
        wanted->value = value;
    } else if (wanted->may_be_path && key.length + 1 >= descent->length) {
        *descent = (struct descent){key.length + 1, value, key.length + 1 == descent->length};
    }
}

/* Goes down through sound objects. Each step takes a part of the name, so there are few. */
static void follow_path(struct json_key *wanted, struct descent descent)
{
    char buffer[ESCAPED_KEY_LIMIT];
    struct text name = wanted->name;
    bool is_repeated = false;
    while (descent.length > 0 && !wanted->value.bytes) {
        is_repeated = is_repeated || descent.is_repeated;
        if (*descent.object.bytes != '{') {
            wanted->value = *descent.object.bytes == '[' ? descent.object : wanted->value;
            break;
        }
        struct walk walk = walk_over(descent.object);
        name = (struct text){name.bytes + descent.length, name.length - descent.length};
        descent.length = 0;
        walk.at++;
        for (struct member member; take_member(&walk, &member); take_byte(&walk, ','))
            compare_key(wanted, &descent, name, plain_key(&member, buffer), member.value);
    }
    wanted->is_repeated = wanted->is_repeated || is_repeated;
}

static struct json_object fault_of(const struct walk *walk)
{
    return (struct json_object){walk->is_too_deep       ? JSON_TOO_DEEP
                                : walk->at == walk->end ? JSON_CUT_SHORT
                                                        : JSON_UNEXPECTED,
                                walk->at};
}

struct json_object json_find(struct text line, struct json_key *keys, size_t count)
{
    char buffer[ESCAPED_KEY_LIMIT];
    struct descent descents[JSON_KEY_LIMIT];
    struct walk walk = walk_over(line);
    for (size_t i = 0; i < count; i++) {
        keys[i].value = (struct text){NULL, 0};
        keys[i].is_repeated = false;
        descents[i].length = 0;
    }
    if (!take_byte(&walk, '{'))
        return (struct json_object){JSON_NO_OBJECT, walk.at};
    const char *end = walk.at;
    for (bool has_member = next_byte(&walk) != '}'; has_member;
         has_member = take_byte(&walk, ',')) {
        struct member member;
        if (!take_member(&walk, &member))
            return fault_of(&walk);
        end = walk.at;
        const struct text key = plain_key(&member, buffer);
        for (size_t i = 0; i < count; i++)
            compare_key(&keys[i], &descents[i], keys[i].name, key, member.value);
    }
    if (!take_byte(&walk, '}') || (next_byte(&walk), walk.at < walk.end))
        return fault_of(&walk);
    for (size_t i = 0; i < count; i++)
        if (descents[i].length > 0)
            follow_path(&keys[i], descents[i]);
    return (struct json_object){JSON_SOUND, end};
}

void json_list_keys(struct text line, struct text path, char *list, size_t size)
{
    enum { SHOWN = 40 };
    char buffer[ESCAPED_KEY_LIMIT];
    struct json_key parent = {.name = path, .may_be_path = true};
    while (parent.name.length > 0 && !(parent.value.bytes && *parent.value.bytes == '{')) {
        while (--parent.name.length > 0 && *text_end(parent.name) != '.') {
        }
        (void)json_find(line, &parent, 1);
    }
    const int prefix = parent.name.length > 0 ? (int)parent.name.length + 1 : 0;
    struct walk walk = walk_over(prefix > 0 ? parent.value : line);
    *list = '\0';
    take_byte(&walk, '{');
    for (struct member member; take_member(&walk, &member); take_byte(&walk, ',')) {
        const struct text key = plain_key(&member, buffer);
        const size_t used = strlen(list);
        (void)snprintf(list + used, size - used, "%s%.*s%.*s%s", used ? ", " : "", prefix,
                       path.bytes, key.length < SHOWN ? (int)key.length : SHOWN, key.bytes,
                       *member.value.bytes == '{'   ? ".*"
                       : *member.value.bytes == '[' ? "[]"
                                                    : "");
    }
}
