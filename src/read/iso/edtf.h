/* The parts of ISO 8601-2 (EDTF) that are not read. */
#ifndef ISODATE_READ_ISO_EDTF_H
#define ISODATE_READ_ISO_EDTF_H

#include "base/problem.h"
#include "base/text.h"

/* For a text that was refused: if it is one of those, replaces the words of the problem. */
void explain_edtf(struct text text, struct problem *problem);

#endif
