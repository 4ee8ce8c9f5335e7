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
