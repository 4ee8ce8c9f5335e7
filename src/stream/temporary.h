/* Files in TMPDIR that have no name, and so are gone however the program ends. */
#ifndef ISODATE_STREAM_TEMPORARY_H
#define ISODATE_STREAM_TEMPORARY_H

#include "base/problem.h"

/* Opens one for reading and writing. -1 on failure. */
int temporary_open(struct problem *problem);

/* Fails with the words for an errno that writing one gave. */
bool temporary_refuse(int error, struct problem *problem);

/* Copies the rest of a file into a new one, which is then at its start. -1 on failure. */
int temporary_copy(int file, struct problem *problem);

#endif
