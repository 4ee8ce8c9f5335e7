/* The Makefile reads this too. */
#ifndef ISODATE_VERSION_H
#define ISODATE_VERSION_H

#define VERSION "0.4.0"

#endif
