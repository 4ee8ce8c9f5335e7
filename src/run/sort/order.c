#include "run/sort/order.h"

#include "run/rewrite.h"

static bool find_key(const struct job *job, struct value *value, struct sort_key *key,
                     struct problem *problem)
{
    if (!value_has_start(value))
        return value_refuse(value, "sort needs a date or a time to go by", problem);
    struct point pinned = value->start;
    if (!point_pin(&pinned, &job->context, problem) || !job_move(job, value, problem))
        return false;
    *key = key_of_instant(&pinned, job->stage.reverses);
    return true;
}

struct sort_key emit_keyed(struct run *run, struct source *source, const struct record *record,
                           struct slot *slot, enum finding finding)
{
    struct sort_key key = finding == FOUND_HEADING ? KEY_FIRST : KEY_LAST;
    if (finding == FOUND_VALUE && !find_key(run->job, &slot->value, &key, &run->problem))
        finding = FOUND_BAD;
    if (finding > FOUND_NO_MORE)
        pass_record(run, source, record, finding);
    else
        rewrite_record(run, source, record, slot, finding);
    source->entry_is_selected = finding != FOUND_BAD || run->job->on_error != ON_ERROR_SKIP;
    return key;
}
