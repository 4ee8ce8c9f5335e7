#include "run/rewrite.h"

#include "base/colour.h"

/* What stands in the output for a bad value. */
static enum on_error error_leaves(const struct run *run)
{
    const struct job *job = run->job;
    const bool has_no_place = run->problem.kind == PROBLEM_SYSTEM ||
                              job->on_error == ON_ERROR_STOP || job->sink->has_objects;
    return has_no_place ? ON_ERROR_SKIP : job->on_error;
}

bool keeps_bad_value(const struct run *run)
{
    return error_leaves(run) == ON_ERROR_KEEP;
}

static enum match_result next_slot(struct run *run, const struct arrival *arrival,
                                   struct slot *slot, value_step *apply)
{
    const struct job *job = run->job;
    const enum match_result found =
        source_find(arrival->source, arrival->record, slot, &run->problem);
    if (found != FOUND_VALUE)
        return found;
    return job_move(job, &slot->value, &run->problem) &&
                   (!apply || apply(job, &slot->value, &run->problem) == OUTCOME_RESULT)
               ? FOUND_VALUE
               : FOUND_BAD;
}

/* For --only: each result is a record of its own. */
static void emit_results_alone(struct run *run, struct arrival *arrival, value_step *apply)
{
    struct source *source = arrival->source;
    const struct record *record = arrival->record;
    enum match_result found = arrival->found;
    struct slot later = {.number = 0};
    for (struct slot *slot = &arrival->slot; found < FOUND_NO_MORE && is_running(run);
         slot = &later) {
        emit_start(run);
        if (found == FOUND_VALUE && !emit_result(run, source, slot))
            found = FOUND_BAD;
        if (found == FOUND_BAD) {
            report_slot(run, source, record, slot);
            if (error_leaves(run) == ON_ERROR_KEEP)
                output_add(run->to, slot->text);
        }
        if (found == FOUND_BAD && error_leaves(run) == ON_ERROR_SKIP) {
            emit_cancel(run);
            emit_refusal(run, record, slot->text);
        } else {
            emit_end(run, record, found == FOUND_VALUE ? slot : NULL);
        }
        later.number++;
        found = next_slot(run, arrival, &later, apply);
    }
}

static void leave_slot(struct run *run, const struct source *source, const struct slot *slot,
                       enum vacancy vacancy)
{
    if (source->layout->leave_slot)
        source->layout->leave_slot(source, slot, vacancy, run->to);
    else if (vacancy != VACANT_BLANKED)
        output_add(run->to, slot->span);
}

static void emit_results_in_place(struct run *run, struct arrival *arrival, value_step *apply)
{
    struct source *source = arrival->source;
    const struct record *record = arrival->record;
    enum match_result found = arrival->found;
    const struct layout *layout = source->layout;
    const struct slot *described = NULL;
    const char *copied = record->text.bytes;
    struct slot later;
    later.number = 0;
    emit_start(run);
    for (struct slot *slot = &arrival->slot; found < FOUND_NO_MORE; slot = &later) {
        output_add(run->to, text_between(copied, slot->span.bytes));
        copied = text_end(slot->span);
        if (layout->open_slot)
            layout->open_slot(source, slot, run->to);
        if (found == FOUND_VALUE && !emit_result(run, source, slot))
            found = FOUND_BAD;
        if (found == FOUND_VALUE && layout->finds_points && !style_respells(&run->job->style))
            output_add(run->to, colour_left_by(slot->span, text_end(record->text)));
        if (found == FOUND_VALUE && slot == &arrival->slot)
            described = slot;
        if (found == FOUND_BAD) {
            report_slot(run, source, record, slot);
            if (error_leaves(run) == ON_ERROR_SKIP) {
                emit_cancel(run);
                emit_refusal(run, record, slot->text);
                return;
            }
        }
        if (found != FOUND_VALUE)
            leave_slot(run, source, slot,
                       found == FOUND_NOTHING ? VACANT_NO_VALUE
                       : keeps_bad_value(run) ? VACANT_BAD_KEPT
                                              : VACANT_BLANKED);
        later.number++;
        found = next_slot(run, arrival, &later, apply);
    }
    output_add(run->to, text_between(copied, text_end(record->text)));
    emit_end(run, record, described);
}

void rewrite_record(struct run *run, struct arrival *arrival, value_step *apply)
{
    if (!run->job->sink->has_records)
        emit_results_alone(run, arrival, apply);
    else
        emit_results_in_place(run, arrival, apply);
}

void emit_without_value(struct run *run, const struct arrival *arrival)
{
    const struct text row = arrival->record->text;
    emit_start(run);
    output_add(run->to, text_between(row.bytes, arrival->slot.span.bytes));
    arrival->source->layout->open_slot(arrival->source, &arrival->slot, run->to);
    leave_slot(run, arrival->source, &arrival->slot, VACANT_BLANKED);
    output_add(run->to, text_between(text_end(arrival->slot.span), text_end(row)));
    emit_end(run, arrival->record, NULL);
}

void echo_record(struct run *run, struct arrival *arrival)
{
    if (arrival->found == FOUND_VALUE && job_leaves_values(run->job))
        emit_unchanged(run, arrival->record, &arrival->slot);
    else
        rewrite_record(run, arrival, NULL);
}

/* Tables from several files have one header between them. */
static bool repeats_header(struct run *run, const struct arrival *arrival)
{
    const struct source *source = arrival->source;
    const struct text header = arrival->record->text;
    if (arrival->found != FOUND_HEADING || !source->table.row_is_header ||
        !(source->name || run->job->operands_are_files))
        return false;
    if (!run->header.buffer) {
        output_add(&run->header, header);
        return false;
    }
    if (header.length == output_position(&run->header) &&
        memcmp(header.bytes, run->header.buffer, header.length) == 0)
        return true;
    note(&run->job->state->notes,
         "%.200s has another header than the first table, so their columns may not match",
         source->name ? source->name : "the input");
    return false;
}

void pass_record(struct run *run, const struct arrival *arrival)
{
    const struct job *job = run->job;
    const struct record empty = {.text = {"", 0}};
    const struct record *record = arrival->found == FOUND_BLANK ? &empty : arrival->record;
    if (!job->sink->has_records || repeats_header(run, arrival))
        return;
    emit_start(run);
    output_add(run->to, record->text);
    if (arrival->found == FOUND_HEADING && arrival->source->layout->extend_heading)
        arrival->source->layout->extend_heading(arrival->source, run->to);
    emit_end(run, record, NULL);
}

void refuse_record(struct run *run, const struct arrival *arrival)
{
    report_slot(run, arrival->source, arrival->record, &arrival->slot);
    emit_refusal(run, arrival->record, arrival->slot.text);
}
