/*
 * scan PIECE COUNT: prints the work that it takes to scan a line of so many copies of the piece.
 * The reader is compiled so that it calls the hook below in each basic block, which makes work a
 * count that is the same in every run.
 */
#include "find/scan/scan.h"
#include "stream/input.h"
#include "support/fixture.h"

#include <inttypes.h>

static uint64_t blocks;

void __sanitizer_cov_trace_pc(void);

void __sanitizer_cov_trace_pc(void)
{
    blocks++;
}

int main(int argc, char **argv)
{
    CHECK(argc == 3, "usage: scan PIECE COUNT");
    const size_t piece = strlen(argv[1]);
    const size_t length = piece * strtoul(argv[2], NULL, 10);
    char *line = calloc(length + INPUT_PADDING, 1);
    CHECK(line, "out of memory");
    for (size_t i = 0; i < length; i++)
        line[i] = argv[1][i % piece];

    struct scanner scanner = scanner_over(&usual_reader, (struct text){line, length});
    struct problem problem = {0};
    struct text span;
    struct value value;
    while (scanner_next(&scanner, &span, &value, &problem) != SCAN_ENDED) {
    }
    printf("%" PRIu64 "\n", blocks);
    free(line);
    return 0;
}
