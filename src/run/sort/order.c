#include "run/sort/order.h"

#include "run/rewrite.h"

static bool find_key(const struct job *job, struct value *value, bool reversed,
                     struct sort_key *key, struct problem *problem)
{
    struct moment moment;
    if (!value_has_start(value))
        return value_refuse(value, "sort needs a date or a time to go by", problem);
    if (!moment_of_point(&value->start, &job->context, &moment, problem) ||
        !job_move(job, value, problem))
        return false;
    *key = key_of_moment(&moment, reversed);
    return true;
}

struct sort_key emit_keyed(struct run *run, struct arrival *arrival, bool reversed)
{
    const struct record *given = arrival->record;
    const struct record record = record_with_ending(arrival);
    struct sort_key key = arrival->finding == FOUND_HEADING ? KEY_FIRST : KEY_LAST;
    if (arrival->finding == FOUND_VALUE &&
        !find_key(run->job, &arrival->slot.value, reversed, &key, &run->problem))
        arrival->finding = FOUND_BAD;
    arrival->record = &record;
    if (arrival->finding > FOUND_NO_MORE)
        pass_record(run, arrival);
    else
        echo_record(run, arrival);
    arrival->record = given;
    arrival->source->entry_is_kept =
        arrival->finding != FOUND_BAD || run->job->on_error != ON_ERROR_SKIP;
    return key;
}

void emit_continuation(struct run *run, struct arrival *arrival)
{
    const struct record record = record_with_ending(arrival);
    if (!arrival->source->saw_value || arrival->source->entry_is_kept)
        pass_record(run, &(struct arrival){.source = arrival->source,
                                           .record = &record,
                                           .finding = FOUND_CONTINUATION});
}
