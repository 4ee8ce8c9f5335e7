/* In each context the matcher stays inside its text, and what it reads is a valid point. */
#include "support/contexts.h"
#include "support/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size >= 256 || memchr(data, '\0', size))
        return 0;
    for (enum context_bit where = IN_VALUE; where <= IN_NAME; where <<= 1) {
        struct attempt attempt = {0};
        memcpy(attempt.line, data, size);
        attempt_line(&attempt, where, usual_reader.now.whole);
        if (attempt.verdict != VERDICT_READ || where == IN_VALUE)
            continue;
        CHECK(attempt.start < attempt.end && attempt.end <= size, "%s", attempt.line);
        check_reads_back(&usual_reader,
                         (struct value){.type = VALUE_POINT, .start = attempt.point});
    }
    return 0;
}
