#include "base/cursor.h"
#include "cli/layout_options.h"
#include "commands/commands.h"
#include "commands/sort/merge.h"
#include "commands/sort/sorter.h"

#include <string.h>

enum { OPTION_REVERSE = OPTION_OWN, OPTION_MERGE, OPTION_BUFFER };

static const struct option_row options[] = {
    FLAG("reverse", 'r', OPTION_REVERSE, "print the latest first"),
    FLAG("merge", 'm', OPTION_MERGE, "operands are files, each in order already"),
    OPTION("buffer-size", 0, "SIZE", OPTION_BUFFER,
           "the memory to use (256M); the rest goes to TMPDIR"),
    END_OF_OPTIONS,
};

union sort_state {
    struct sorter sorter;
    struct merger merger;
};

/* Bytes, or a number with K, M, G or T; these are powers of 1024 with or without iB or B. */
static bool read_size(const struct option_use *use, size_t *size, struct problem *problem)
{
    enum { LEAST = 64 * 1024 };
    static const char units[] = "KMGT";
    struct cursor cursor = cursor_over(text_of(use->argument));
    const size_t digits = digits_at(&cursor, 0);
    const int64_t number = digits <= NUMBER_DIGIT_LIMIT ? take_long_number(&cursor, digits) : 0;
    const char *unit = at_end(&cursor) ? NULL : strchr(units, to_upper(*cursor.at));
    const struct text rest = text_of(cursor.at + (unit != NULL));
    if (number == 0 || !(rest.length == 0 || text_is(rest, "B") || (unit && text_is(rest, "iB")))) {
        problem_set(problem, PROBLEM_SYNTAX, "expected a size such as 500K, 64M or 2G");
        return blame_option(use, problem);
    }
    if (__builtin_mul_overflow(number, (int64_t)1 << (unit ? 10 * (unit - units + 1) : 0), size))
        *size = SIZE_MAX;
    *size = *size < LEAST ? LEAST : *size;
    return true;
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    union sort_state *state = job->stage.state;
    const struct option_use *size = last_use(arguments, OPTION_BUFFER);
    const bool merges = last_use(arguments, OPTION_MERGE) != NULL;
    const bool reverses = last_use(arguments, OPTION_REVERSE) != NULL;
    size_t buffer_size = (size_t)256 << 20;
    if (size && !read_size(size, &buffer_size, problem))
        return false;
    if (merges) {
        state->merger = (struct merger){.ordering.reverses = reverses};
        job->stage = (struct stage){state, .feed = merger_feed, .take = merger_take,
                                    .take_many = merger_take_many};
    } else {
        state->sorter = (struct sorter){.ordering.reverses = reverses, .buffer_size = buffer_size};
        job->stage = (struct stage){state, .take = sorter_take, .take_many = sorter_take_many,
                                    .finish = sorter_finish};
    }
    if (!job_copies_records(job))
        job->stage.take_many = NULL;
    else if (last_use(arguments, OPTION_UTC) && last_use(arguments, OPTION_UTC)->is_short)
        job->state->open_doubts |= DOUBT_UNIQUE;
    job->operands_are_files = job->operands_are_files || merges;
    job->stage.needs.first_value_only = true;
    job->stage.needs.whole_input = job->stage.needs.all_entries = !merges;
    job->table.keeps_cells = job_leaves_values(job);
    job->on_error = last_use(arguments, OPTION_ON_ERROR) ? job->on_error : ON_ERROR_KEEP;
    return require_one_column(job, problem);
}

const struct command sort_command = {
    .name = "sort",
    .operands = "[VALUE...]",
    .summary = "put values, rows or logs in order of time",
    .examples = "$ isodate sort 2024-W05-3 '1 Jan 2024'\n"
                "1 Jan 2024\n"
                "2024-W05-3\n"
                "$ printf '%s\\n' 'Mar  5 10:30:00 b' '2026-03-05 09:00:00 a' | isodate sort -L\n"
                "2026-03-05 09:00:00 a\n"
                "Mar  5 10:30:00 b\n"
                "$ isodate sort -i name --reverse a-2026-01-17.sql b-20260314.sql\n"
                "b-20260314.sql\n"
                "a-2026-01-17.sql\n",
    .brief = "To join logs of any kinds: isodate sort --log app.log syslog access.log\n",
    .details = "Prints values, rows or entries in order of time, unchanged. Equal times keep\n"
               "their order, a header stays first, and what cannot be read comes last. With\n"
               "--log, operands are files, and each may be of its own kind. Durations are\n"
               "ordered by length, if the input has no dates or times.\n",
    .options = options,
    .state_size = sizeof(union sort_state),
    .prepare = prepare,
};
