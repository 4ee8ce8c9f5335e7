#include "stream/temporary.h"

#include "stream/output.h"
#include "stream/retry.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static const char *temporary_folder(void)
{
    const char *folder = getenv("TMPDIR");
    return folder && *folder ? folder : "/tmp";
}

bool temporary_refuse(int error, struct problem *problem)
{
    return FAIL(problem, PROBLEM_SYSTEM, "cannot write a temporary file in %.200s: %s%s",
                temporary_folder(), strerror(error),
                error == EMFILE ? "" : "; set TMPDIR to another folder");
}

int temporary_open(struct problem *problem)
{
    char path[4096];
    sigset_t all, before;
    (void)snprintf(path, sizeof path, "%.4000s/isodate.XXXXXX", temporary_folder());
    /* No signal may end the program while the file still has its name. */
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    const int file = mkstemp(path);
    const int error = errno;
    if (file >= 0) {
        unlink(path);
        fcntl(file, F_SETFD, FD_CLOEXEC);
    }
    sigprocmask(SIG_SETMASK, &before, NULL);
    if (file < 0)
        (void)temporary_refuse(error, problem);
    return file;
}

int temporary_copy(int file, struct problem *problem)
{
    struct output output;
    const int copy = temporary_open(problem);
    bool ok = copy >= 0;
    output_open(&output, copy);
    for (ssize_t got = 1; ok && got != 0 && !output.error;) {
        got = read(file, output.buffer, OUTPUT_BLOCK);
        ok = got >= 0 || should_retry(file, POLLIN) ||
             FAIL(problem, PROBLEM_SYSTEM, "cannot read: %s", strerror(errno));
        output.at += got > 0 ? got : 0;
        output_flush_before(&output, output_position(&output));
    }
    ok = ok && (!output.error || temporary_refuse(output.error, problem)) &&
         lseek(copy, 0, SEEK_SET) == 0;
    output_close(&output);
    if (!ok && copy >= 0)
        close(copy);
    return ok ? copy : -1;
}
