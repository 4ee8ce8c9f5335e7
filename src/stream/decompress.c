#include "stream/decompress.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

struct compression {
    struct text mark;
    const char *program; /* that takes -dc; NULL if isodate starts none */
    const char *command; /* for the user to run */
};

static const struct compression *compression_of(struct text start)
{
    static const struct compression compressions[] = {
        {{"\x1f\x8b", 2}, "gzip", "zcat"},
        {{"\x1f\x9d", 2}, "gzip", "zcat"},
        {{"\xfd\x37zXZ", 5}, "xz", "xzcat"},
        {{"\x28\xb5\x2f\xfd", 4}, "zstd", "zstdcat"},
        {{"\x50\x2a\x4d\x18", 4}, "zstd", "zstdcat"},
        {{"BZh91AY", 7}, "bzip2", "bzcat"},
        {{"BZh9\x17rE", 7}, "bzip2", "bzcat"},
        {{"\x04\x22\x4d\x18", 4}, NULL, "lz4cat"},
        {{"PK\3\4", 4}, NULL, "unzip -p"},
        {{"LPKSHHRH", 8}, NULL, "journalctl --file"},
    };
    char head[8] = "";
    memcpy(head, start.bytes, start.length < sizeof head ? start.length : sizeof head);
    /* The fourth byte of bzip2's mark is the size of its blocks. */
    head[3] = (char)(head[0] == 'B' && is_digit(head[3]) ? '9' : head[3]);
    /* A frame that zstd skips has one of sixteen marks. */
    head[0] = (char)((head[0] & 0xf0) == 0x50 && head[1] == 0x2a ? 0x50 : head[0]);
    for (size_t i = 0; i < COUNT_OF(compressions); i++)
        if (memcmp(head, compressions[i].mark.bytes, compressions[i].mark.length) == 0)
            return &compressions[i];
    return NULL;
}

/* There is no shell, and the program never sees the file's name. Returns an errno, or 0. */
static int spawn(struct decompressor *decompressor, int input, int output, int messages)
{
    char name[8];
    char option[] = "-dc";
    char *const words[] = {name, option, NULL};
    posix_spawn_file_actions_t actions;
    (void)snprintf(name, sizeof name, "%s", decompressor->program);
    int error = posix_spawn_file_actions_init(&actions);
    if (error)
        return error;
    error =
        input == STDIN_FILENO ? 0 : posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    error = error ? error : posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    if (!error)
        error = messages ? posix_spawn_file_actions_adddup2(&actions, messages, STDERR_FILENO)
                         : posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null",
                                                            O_WRONLY, 0);
    /* Where SIGCHLD is ignored, a child leaves no status. */
    (void)signal(SIGCHLD, SIG_DFL);
    error =
        error ? error : posix_spawnp(&decompressor->child, name, &actions, NULL, words, environ);
    posix_spawn_file_actions_destroy(&actions);
    decompressor->child = error ? 0 : decompressor->child;
    return error;
}

/*
 * Returns the end for the program's standard error, which never blocks; or 0 if descriptors are
 * scarce, as in a merge of many files.
 */
static int open_messages(struct decompressor *decompressor)
{
    int ends[2];
    if (pipe(ends) != 0)
        return 0;
    if (ends[1] > sysconf(_SC_OPEN_MAX) / 2) {
        close(ends[0]);
        close(ends[1]);
        return 0;
    }
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        fcntl(ends[i], F_SETFD, FD_CLOEXEC);
        fcntl(ends[i], F_SETFL, O_NONBLOCK);
    }
    decompressor->messages = ends[0];
    return ends[1];
}

/* Puts the first line of them in decompressor->warning. */
static void close_messages(struct decompressor *decompressor)
{
    char said[sizeof decompressor->warning];
    if (!decompressor->messages)
        return;
    const ssize_t size = read(decompressor->messages, said, sizeof said - 1);
    said[size > 0 ? size : 0] = '\0';
    const char *line = said + strspn(said, "\n ");
    (void)snprintf(decompressor->warning, sizeof said, "%.*s", (int)strcspn(line, "\n"), line);
    close(decompressor->messages);
    decompressor->messages = 0;
}

static int start_through_pipe(struct decompressor *decompressor, int file)
{
    int ends[2];
    if (pipe(ends) != 0)
        return errno;
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    const int messages = open_messages(decompressor);
    int error = spawn(decompressor, file, ends[1], messages);
    if (messages)
        close(messages);
    if (!error && dup2(ends[0], file) < 0)
        error = errno;
    /* If a later child held this end open, the program would outlive isodate. */
    fcntl(file, F_SETFD, FD_CLOEXEC);
    close(ends[0]);
    close(ends[1]);
    return error;
}

bool decompressor_start(struct decompressor *decompressor, int file, struct text head,
                        struct problem *problem)
{
    const struct compression *compression = compression_of(head);
    if (!compression)
        return true;
    /* What was read from a pipe cannot be given back. */
    if (!compression->program || lseek(file, -(off_t)head.length, SEEK_CUR) < 0)
        return FAIL(problem, PROBLEM_SYSTEM,
                    "this is packed, not text; unpack it with %s FILE | isodate ...",
                    compression->command);
    decompressor->program = compression->program;
    const int error = start_through_pipe(decompressor, file);
    if (error == ENOENT)
        return FAIL(problem, PROBLEM_SYSTEM,
                    "it is compressed, and %s is not installed to unpack it", compression->program);
    return !error || FAIL(problem, PROBLEM_SYSTEM, "cannot start %s to unpack it: %s",
                          compression->program, strerror(error));
}

static int wait_for(struct decompressor *decompressor)
{
    int status = 0;
    while (waitpid(decompressor->child, &status, 0) < 0 && errno == EINTR) {
    }
    decompressor->child = 0;
    close_messages(decompressor);
    return status;
}

bool decompressor_finish(struct decompressor *decompressor, struct problem *problem)
{
    enum { WARNED = 2, NOT_FOUND = 127 };
    const int status = decompressor->child ? wait_for(decompressor) : 0;
    if (WIFSIGNALED(status))
        return FAIL(problem, PROBLEM_SYSTEM, "%s was ended by signal %d while it unpacked this",
                    decompressor->program, WTERMSIG(status));
    if (WEXITSTATUS(status) == NOT_FOUND)
        return FAIL(problem, PROBLEM_SYSTEM,
                    "it is compressed, and %s could not be run to unpack it",
                    decompressor->program);
    const bool has_warnings =
        text_is_listed(text_of(status ? decompressor->program : ""), " gzip xz ");
    if (status != 0 && !decompressor->warning[0])
        (void)snprintf(decompressor->warning, sizeof decompressor->warning, "'%s -t' tells more",
                       decompressor->program);
    if (status == 0 || (has_warnings && WEXITSTATUS(status) == WARNED))
        return true;
    problem_set(problem, PROBLEM_SYSTEM, "it is damaged or cut short; %s", decompressor->warning);
    decompressor->warning[0] = '\0';
    return false;
}

void decompressor_stop(struct decompressor *decompressor)
{
    if (!decompressor->child) {
        close_messages(decompressor);
        return;
    }
    kill(decompressor->child, SIGKILL);
    (void)wait_for(decompressor);
}
