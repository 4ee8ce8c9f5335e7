/*
 * Linked into a build of the program whose find/ and read/ call the hook below in each basic block.
 * At the end it writes their number to the file "steps". Unlike a time, it is the same in every
 * run.
 */
#include <inttypes.h>
#include <stdio.h>

void __sanitizer_cov_trace_pc(void);

static uint64_t steps;

void __sanitizer_cov_trace_pc(void)
{
    steps++;
}

__attribute__((destructor)) static void write_steps(void)
{
    FILE *file = fopen("steps", "w");
    if (file) {
        fprintf(file, "%" PRIu64 "\n", steps);
        fclose(file);
    }
}
