#include "commands/expand_repeat/schedule_file.h"

#include "read/schedule/cron.h"
#include "read/schedule/crontab.h"
#include "read/schedule/formats.h"
#include "read/schedule/rule_set.h"
#include "run/rewrite.h"
#include "run/takes.h"
#include <stdlib.h>

static void take_unit_line(struct schedule_file *file, struct run *run, struct arrival *arrival)
{
    struct reader reader = arrival->source->reader;
    struct variable variable;
    if (!read_variable(arrival->record->text, &variable))
        return;
    if (text_is_listed(variable.name, " onunitactivesec onunitinactivesec ") &&
        variable.value.length > 0)
        note(run->job->context.notes, "the timer also runs by %.*s, at times that cannot be listed",
             (int)variable.name.length, variable.name.bytes);
    if (!text_is(variable.name, "OnCalendar"))
        return;
    if (!file->is_in_timer ||
        memcmp(variable.name.bytes, "OnCalendar", variable.name.length) != 0) {
        note(run->job->context.notes,
             "systemd heeds only an OnCalendar= that is spelled so and stands under [Timer]; "
             "another is passed over");
        return;
    }
    if (variable.value.length == 0 && file->saw_repeat)
        note(run->job->context.notes,
             "an empty OnCalendar= cancels the events above it, which are listed all the same");
    if (variable.value.length == 0)
        return;
    file->saw_repeat = true;
    reader.formats = &input_systemd;
    reader.format_count = 1;
    arrival->found = read_value(&reader, variable.value, &arrival->slot.value, &run->problem)
                         ? FOUND_VALUE
                         : FOUND_BAD;
    run->problem.column = 0;
    expand_record(run, arrival);
}

static void expand_block(struct schedule_file *file, struct run *run, struct source *source)
{
    const struct record record = {
        {file->block.items, file->block.count}, {"", 0}, file->block_line};
    struct arrival arrival = {source, &record, .slot.text = record.text};
    if (file->block.count == 0 || !is_running(run))
        return;
    file->block.count = 0;
    arrival.found = source_find(source, &record, &arrival.slot, &run->problem);
    expand_record(run, &arrival);
}

/* Keeps the line if it opens a block or goes on with one. Any other line ends the block. */
static bool take_block_line(struct schedule_file *file, struct run *run, struct arrival *arrival)
{
    static const char padding[INPUT_PADDING] = {0};
    const struct text line = arrival->record->text;
    const struct text text = text_trim(line);
    const bool is_part = belongs_to_start(text);
    /* iCalendar folds a long line by going on after a space. */
    const bool is_folded =
        !is_part && text.length > 0 && text.bytes == line.bytes + 1 && !is_lone_start(text);
    if (file->block.count == 0 || !(is_part || is_folded)) {
        const bool ends_block = file->block.count > 0;
        expand_block(file, run, arrival->source);
        /* The block has taken the place of this line's schedule, or of its fault. */
        if (ends_block) {
            arrival->slot = (struct slot){0};
            arrival->found =
                source_find(arrival->source, arrival->record, &arrival->slot, &run->problem);
        }
        if (!is_lone_start(text))
            return !is_running(run);
        file->block_line = arrival->record->line;
        file->saw_repeat = true;
    }
    if (array_append(&file->block, " ", is_part, 1, &run->problem) &&
        array_append(&file->block, text.bytes, text.length, 1, &run->problem) &&
        array_append(&file->block, padding, sizeof padding, 1, &run->problem))
        file->block.count -= sizeof padding;
    else
        refuse_record(run, arrival);
    return true;
}

void schedule_file_take(struct schedule_file *file, struct run *run, struct arrival *arrival)
{
    const struct job *job = run->job;
    struct reader *reader = &arrival->source->reader;
    const struct text line = arrival->record->text;
    const bool is_line = arrival->record->line > 0;
    if (is_line && text_is_listed(text_trim(line), " [unit] [timer] [install] "))
        file->is_unit = file->saw_setting = true;
    if (is_line && file->is_unit) {
        if (text_matches(text_trim(line), "[") == 1)
            file->is_in_timer = text_is(text_trim(line), "[Timer]");
        take_unit_line(file, run, arrival);
        return;
    }
    if (is_line && take_block_line(file, run, arrival))
        return;
    if (arrival->found == FOUND_BLANK && (reader->crontab.is_known || job->with_input))
        return;
    if (arrival->found == FOUND_BAD && is_line && is_crontab_setting(line) &&
        may_read_crontab(reader, line)) {
        file->saw_setting = true;
        if (!crontab_take_setting(&reader->crontab, line, &job->state->notes, &run->problem))
            refuse_record(run, arrival);
        return;
    }
    const struct value *value = &arrival->slot.value;
    if (is_line && arrival->found == FOUND_VALUE && value->type == VALUE_REPEAT &&
        value->shape == SHAPE_SCHEDULE && value->schedule->kind == SCHEDULE_CRON)
        note_unportable_cron(line, job->context.notes);
    file->saw_repeat = file->saw_repeat || arrival->found != FOUND_BLANK;
    expand_record(run, arrival);
}

void schedule_file_end(struct schedule_file *file, struct run *run, struct source *source)
{
    expand_block(file, run, source);
    free(file->block.items);
    if (file->saw_setting && !file->saw_repeat)
        note(run->job->context.notes, "%.200s has only comments and variables, and no schedule",
             source->name ? source->name : "the input");
    *file = (struct schedule_file){0};
}
