/* Reads one timestamp between other text, in any of the four contexts. */
#ifndef ISODATE_SUPPORT_CONTEXTS_H
#define ISODATE_SUPPORT_CONTEXTS_H

#include "find/log/learn.h"
#include "read/parts/parser.h"
#include "stream/input.h"
#include "support/fixture.h"

enum verdict { VERDICT_READ, VERDICT_MESSAGE, VERDICT_NOTHING };

struct attempt {
    enum verdict verdict;
    struct point point;
    bool has_note;
    size_t start, end; /* of the text that a result would replace; only in a scan or a log */
    struct problem problem;
    char line[256 + INPUT_PADDING];
};

static inline void print_no_note(const char *words)
{
    (void)words;
}

/* Now is the given instant. The line is the first of its log. */
static inline void attempt_line(struct attempt *attempt, enum context_bit where, int64_t now)
{
    struct notes notes = {.print = print_no_note};
    struct context context = usual_context;
    struct reader reader = usual_reader;
    struct log log = log_for(NULL, now);
    struct input_format by_name;
    struct value value;
    struct text span = text_of(attempt->line);
    enum scan_result result;
    context.notes = &notes;
    reader.context = &context;
    reader.now.whole = now;
    if (where == IN_SCAN) {
        struct scanner scanner = scanner_over(&reader, span);
        result = scanner_next(&scanner, &span, &value, &attempt->problem);
    } else if (where == IN_LOG) {
        const struct entry entry = log_take(&log, &reader, span, &value, &attempt->problem);
        result = entry.result;
        span = entry.span;
    } else {
        CHECK(input_format_compile(&by_name, "name", NULL, &attempt->problem), "-i name");
        reader.formats = &by_name;
        reader.format_count = where == IN_NAME;
        result =
            read_value(&reader, span, &value, &attempt->problem) ? SCAN_FOUND : SCAN_UNRESOLVED;
    }
    attempt->verdict = result == SCAN_FOUND   ? VERDICT_READ
                       : result == SCAN_ENDED ? VERDICT_NOTHING
                                              : VERDICT_MESSAGE;
    CHECK(result != SCAN_UNRESOLVED || attempt->problem.text[0], "%s has no message",
          attempt->line);
    attempt->has_note = notes.count > 0;
    if (result != SCAN_FOUND)
        return;
    attempt->point = value.start;
    attempt->start = (size_t)(span.bytes - attempt->line);
    attempt->end = attempt->start + span.length;
}

static inline struct attempt attempt_in(enum context_bit where, int64_t now, const char *before,
                                        const char *stamp, const char *after)
{
    struct attempt attempt = {0};
    snprintf(attempt.line, 256, "%.60s%.120s%.60s", before, stamp, after);
    attempt_line(&attempt, where, now);
    return attempt;
}

#endif
