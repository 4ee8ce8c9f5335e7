#include "commands/expand_repeat/schedule_file.h"

#include "read/schedule/crontab.h"
#include "read/schedule/formats.h"
#include "run/rewrite.h"
#include "run/takes.h"

static void take_unit_line(struct schedule_file *file, struct run *run, struct arrival *arrival)
{
    struct reader reader = arrival->source->reader;
    struct variable variable;
    if (!read_variable(arrival->record->text, &variable) || !text_is(variable.name, "OnCalendar"))
        return;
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

void schedule_file_take(struct schedule_file *file, struct run *run, struct arrival *arrival)
{
    const struct job *job = run->job;
    struct reader *reader = &arrival->source->reader;
    const struct text line = arrival->record->text;
    const bool is_line = arrival->record->line > 0;
    if (is_line && text_is_listed(text_trim(line), " [unit] [timer] [install] "))
        file->is_unit = file->saw_setting = true;
    if (is_line && file->is_unit) {
        take_unit_line(file, run, arrival);
        return;
    }
    if (arrival->found == FOUND_BLANK && (reader->crontab.is_known || job->with_input))
        return;
    if (arrival->found == FOUND_BAD && is_line && is_crontab_setting(line) &&
        may_read_crontab(reader, line)) {
        file->saw_setting = true;
        if (!crontab_take_setting(&reader->crontab, line, &job->state->notes, &run->problem))
            refuse_record(run, arrival);
        return;
    }
    file->saw_repeat = file->saw_repeat || arrival->found != FOUND_BLANK;
    expand_record(run, arrival);
}

void schedule_file_end(struct schedule_file *file, struct run *run, struct source *source)
{
    if (file->saw_setting && !file->saw_repeat)
        note(run->job->context.notes, "%.200s has only comments and variables, and no schedule",
             source->name ? source->name : "the input");
    *file = (struct schedule_file){0};
}
