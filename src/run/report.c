#include "run/report.h"

#include "write/put.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define PREFIX "isodate: "

enum { SHOWN_LIMIT = 80, WORDS_LIMIT = 800, ESCAPED_CHARACTER = 16 };

/* Control codes, and the characters that reorder or break a line. */
static bool is_unsafe(uint32_t code)
{
    return code < ' ' || (code >= 0x7f && code < 0xa0) || (code >= 0x2028 && code <= 0x202e) ||
           (code >= 0x2066 && code <= 0x2069);
}

/* Writes at most limit characters, and returns the end. */
static char *put_escaped(char *out, struct text text, size_t limit)
{
    const char *at = text.bytes;
    for (; at < text_end(text) && limit > 0; limit--) {
        uint32_t code;
        const size_t length = text_character(text_between(at, text_end(text)), &code);
        const char *next = at + (length ? length : 1);
        for (const bool escapes = length == 0 || is_unsafe(code); at < next; at++)
            out = escapes ? put_hex(put_string(out, "\\x"), *at) : put_char(out, *at);
    }
    return out;
}

static char *put_shown(char *out, struct text text)
{
    enum { LONGEST_CHARACTER = 4 };
    struct text head = text;
    if (head.length > (size_t)LONGEST_CHARACTER * (SHOWN_LIMIT + 1))
        head.length = (size_t)LONGEST_CHARACTER * (SHOWN_LIMIT + 1);
    out = put_escaped(put_char(out, '\''), head, SHOWN_LIMIT);
    return put_string(out, text_characters(head) > SHOWN_LIMIT ? "...'" : "'");
}

/* One write for each message keeps those of parallel runs apart. */
static void send(const char *start, const char *end)
{
    (void)fwrite(start, 1, (size_t)(end - start), stderr);
}

void report(const char *format, ...)
{
    char words[WORDS_LIMIT];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(words, sizeof words, format, arguments);
    va_end(arguments);

    char line[sizeof PREFIX + 4 * sizeof words];
    send(line, put_char(put_escaped(put_string(line, PREFIX), text_of(words), SIZE_MAX), '\n'));
}

static char *put_caret(char *out, size_t indent, struct text value, size_t column)
{
    const char *no_colour = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    const bool colours = !(no_colour && *no_colour) && !(terminal && strcmp(terminal, "dumb") == 0);
    indent += text_characters(text_between(out, put_escaped(out, value, column - 1)));
    memset(out, ' ', indent);
    return put_string(out + indent, colours ? "\x1b[1;31m^\x1b[m\n" : "^\n");
}

void report_value(struct whereabouts place, struct text value, const struct problem *problem)
{
    char message[4 * sizeof problem->text + 6 * (size_t)(SHOWN_LIMIT + 8) * ESCAPED_CHARACTER];
    char *out = put_string(message, PREFIX);
    if (place.file)
        out = put_string(put_escaped(out, text_of(place.file), SHOWN_LIMIT), ": ");
    if (place.line > 0)
        out = put_string(put_integer(put_string(out, "line "), (int64_t)place.line), ": ");
    const size_t indent = text_characters(text_between(message, out)) + 1;
    out = put_string(put_shown(out, value), ": ");
    out = put_escaped(out, text_of(problem->text), SIZE_MAX);
    if (place.column.length > 0)
        out = put_char(put_shown(put_string(out, " (in column "), place.column), ')');
    out = put_char(out, '\n');
    if (problem->column > 0 && problem->column <= SHOWN_LIMIT && isatty(STDERR_FILENO))
        out = put_caret(out, indent, value, problem->column);
    send(message, out);
}

void report_note(const char *words)
{
    static const char opening[] = PREFIX "note: ";
    const struct text text = text_of(words);
    char *line = malloc(sizeof opening + 4 * text.length);
    if (line)
        send(line, put_char(put_escaped(put_string(line, opening), text, SIZE_MAX), '\n'));
    free(line);
}

enum status report_write_error(int error)
{
    if (error != EPIPE)
        report("cannot write: %s", strerror(error));
    return STATUS_TROUBLE;
}
