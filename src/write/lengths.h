/* The forms of durations, and of how far a point lies from now. */
#ifndef ISODATE_WRITE_LENGTHS_H
#define ISODATE_WRITE_LENGTHS_H

#include "write/style.h"

length_writer write_total, write_clock, write_short, write_human, write_alternative;
point_writer write_relative;

#endif
