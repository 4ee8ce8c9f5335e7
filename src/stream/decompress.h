/* Decompresses a compressed file with the system's own program, as tar does. */
#ifndef ISODATE_STREAM_DECOMPRESS_H
#define ISODATE_STREAM_DECOMPRESS_H

#include "base/problem.h"

#include <sys/types.h>

/* Starts as all zeros. */
struct decompressor {
    pid_t child;         /* 0 if none is running */
    const char *program; /* NULL unless the file is compressed */
    int messages;        /* the program's standard error; 0 if that is not kept */
    char warning[160];   /* what it said, if it has ended well */
};

/*
 * head is all that has been read of the file. If that shows it to be compressed, starts a program
 * and makes the descriptor give its output. Fails for a kind that cannot be decompressed here.
 */
bool decompressor_start(struct decompressor *decompressor, int file, struct text head,
                        struct problem *problem);

/* At the end of its output: waits for the program, and fails if that did. */
bool decompressor_finish(struct decompressor *decompressor, struct problem *problem);

/* Ends the program early, if it is running. */
void decompressor_stop(struct decompressor *decompressor);

#endif
