/* With the fast path and without it, a job prints the same. The first byte chooses the job. */
#include "fast/fast.h"
#include "commands/commands.h"
#include "run/loop.h"
#include "support/fuzz.h"

#include <stdio.h>
#include <unistd.h>

static const struct trial {
    const struct command *command;
    const char *words[8];
} trials[] = {
    {&convert_command, {"-u"}},
    {&convert_command, {"-S", "-zAsia/Kathmandu", "-tsame"}},
    {&convert_command, {"-L", "-ZEurope/Berlin", "-u"}},
    {&convert_command, {"-k2", "-d,", "-i%d/%m/%Y %I:%M %p", "-tepoch"}},
    {&parse_command, {"-j"}},
    {&filter_command, {"-S", "--from=2024-01-31T10:00"}},
    {&format_command, {"%a %-d %B %y %T %:z", "-iepoch"}},
    {&round_command, {"15m"}},
    {&convert_command, {"-kd", "--as=u", "-u"}},
};

/* Puts a new file in the place of a standard stream, and returns a copy of the old one. */
static int divert(int stream, FILE *file)
{
    const int old = dup(stream);
    CHECK(file && old >= 0 && dup2(fileno(file), stream) >= 0, "cannot divert %d", stream);
    return old;
}

static void restore(int stream, int old)
{
    CHECK(dup2(old, stream) >= 0 && close(old) == 0, "cannot restore %d", stream);
}

/* Each input is given several times, since the fast path starts only once it has learned. */
static enum status run_trial(const struct trial *trial, struct text input, bool is_fast, FILE *out)
{
    const char *words[COUNT_OF(trial->words) + 2] = {"", "--now=2026-03-15T12:00Z"};
    size_t count = 2;
    for (const char *const *word = trial->words; *word; word++)
        words[count++] = *word;
    struct job_state state = {0};
    struct job job = {.state = &state};
    struct problem problem = {0};
    struct arguments arguments;
    struct option_group groups[GROUP_LIMIT + 1];
    command_groups(trial->command, groups);
    CHECK(arguments_parse(&arguments, groups, count, words, &problem) &&
              command_make_job(trial->command, &job, &arguments, &problem),
          "%s", problem.text);
    if (is_fast)
        add_fast_path(&job);

    FILE *files[] = {tmpfile(), out, tmpfile()};
    int old[COUNT_OF(files)];
    for (int i = 0; files[0] && i < 4; i++)
        CHECK(write(fileno(files[0]), input.bytes, input.length) >= 0, "cannot write");
    for (int i = 0; i < 3; i++)
        old[i] = divert(i, files[i]);
    CHECK(lseek(STDIN_FILENO, 0, SEEK_SET) == 0, "cannot seek");
    const enum status status = run_job(&job);
    for (int i = 0; i < 3; i++)
        restore(i, old[i]);
    CHECK(fclose(files[0]) == 0 && fclose(files[2]) == 0, "cannot close");
    job_free(&job);
    arguments_free(&arguments);
    rewind(out);
    return status;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size == 0)
        return 0;
    const struct trial *trial = &trials[data[0] % COUNT_OF(trials)];
    const struct text input = {(const char *)data + 1, size - 1};
    FILE *fast = tmpfile();
    FILE *general = tmpfile();
    CHECK(run_trial(trial, input, true, fast) == run_trial(trial, input, false, general), "status");
    for (int byte = 0; byte != EOF;) {
        byte = getc(fast);
        CHECK(byte == getc(general), "the outputs differ at byte %ld", ftell(general));
    }
    CHECK(fclose(fast) == 0 && fclose(general) == 0, "cannot close");
    return 0;
}
