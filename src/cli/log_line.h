/* A record under --scan, which may hold any number of timestamps. */
#ifndef ISODATE_CLI_LOG_LINE_H
#define ISODATE_CLI_LOG_LINE_H

#include "cli/emit.h"

void run_log_line(struct run *run, const struct record *record);

#endif
