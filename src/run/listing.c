#include "run/listing.h"

bool job_reads_paths(const struct job *job)
{
    for (size_t i = 0; i < job->reader.format_count; i++)
        if (job->reader.formats[i].subject == READS_PATHS)
            return true;
    return false;
}

bool is_listable(const struct job *job, struct text name)
{
    return job->line_end == '\0' || job->quiet || !(text_has(name, '\n') || text_has(name, '\r'));
}

bool check_listable(const struct job *job, struct text name, struct problem *problem)
{
    return is_listable(job, name) ||
           FAIL(problem, PROBLEM_INVALID,
                "the name has a line break, so it would be listed as two; use --null");
}

void watch_folders(struct last_listed *last, struct text name, bool is_listed, struct notes *notes)
{
    const size_t length = last->length;
    const bool is_inside = length > 0 && name.length > length &&
                           (name.bytes[length] == '/' || last->name[length - 1] == '/') &&
                           memcmp(name.bytes, last->name, length) == 0;
    if (is_inside && !is_listed)
        note(notes,
             "the folder '%.*s' is listed, but not all that is in it; do not delete the list with "
             "rm -r, or use prune, which keeps such folders",
             (int)length, last->name);
    if (!is_inside && is_listed && name.length <= sizeof last->name)
        memcpy(last->name, name.bytes, last->length = name.length);
}
