/*
 * Linked into a build of the program, around the fast path. At the end it adds to the file
 * "fast.lines" how many records or results the fast path did, so that a test can tell that it ran.
 */
#include "fast/fast.h"

#include <stdio.h>
#include <stdlib.h>

void add_counted_fast_path(struct job *job);

static struct job counted;
static unsigned long long count;

static void count_records(struct run *run, struct source *source)
{
    const uint64_t before = source->records.lines;
    counted.fast_path(run, source);
    count += source->records.lines - before;
}

static enum outcome count_results(struct run *run)
{
    count++;
    return counted.fast_results(run);
}

static void write_count(void)
{
    FILE *file = fopen("fast.lines", "a");
    if (file) {
        fprintf(file, "%llu\n", count);
        fclose(file);
    }
}

void add_fast_path(struct job *job)
{
    add_counted_fast_path(job);
    counted = *job;
    job->fast_path = job->fast_path ? count_records : NULL;
    job->fast_results = job->fast_results ? count_results : NULL;
    atexit(write_count);
}
