/* Phrases that people try, and that the grammar leaves out. */
#ifndef ISODATE_READ_WORDS_NEAR_MISS_H
#define ISODATE_READ_WORDS_NEAR_MISS_H

#include "base/problem.h"
#include "base/text.h"

/* For text that was refused: if it is such a phrase, the problem then says what works. */
void explain_near_miss(struct text text, struct problem *problem);

#endif
