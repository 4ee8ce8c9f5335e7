#include "cli/conditions.h"
#include "commands/commands.h"
#include "core/events.h"
#include "read/parts/parsed.h"
#include "run/emit.h"
#include "zone/catalog.h"
#include "zone/find.h"

enum { OPTION_CHANGES = OPTION_OWN, OPTION_COUNT };

static const struct option_row options[] = {
    FLAG("changes", 0, OPTION_CHANGES, "list the next changes of offset, two unless bounded"),
    OPTION("count", 'n', "N|all", OPTION_COUNT, "list at most N changes of each zone"),
    END_OF_OPTIONS,
};

struct lister {
    bool lists_changes, has_count;
    int64_t count;
};

static bool emit_line(struct run *run, const char *name, const struct point *point)
{
    const struct record record = {.text = text_of(name)};
    struct slot slot = {.text = record.text, .value = {.type = VALUE_POINT, .start = *point}};
    emit_start(run);
    run->job->sink->label(run, record.text, '\t');
    if (!emit_result(run, NULL, &slot)) {
        emit_cancel(run);
        return false;
    }
    emit_end(run, &record, &slot);
    return true;
}

static bool show_changes(struct run *run, const char *name, const struct zone *zone)
{
    const struct lister *lister = run->job->stage.state;
    const struct job *job = run->job;
    struct events changes = {.zone = zone,
                             .shown_zone = job->to_zone ? job->to_zone : zone,
                             .selection = &job->state->selection,
                             .context = &job->context};
    if (!events_start(&changes, decimal_of(job->state->now.whole + 1), &run->problem))
        return false;
    const int64_t most = lister->has_count              ? lister->count
                         : events_are_bounded(&changes) ? INT64_MAX
                                                        : 2;
    for (int64_t shown = 0; shown < most && is_running(run); shown++) {
        struct point change;
        const enum walk_result result = events_next(&changes, &change, &run->problem);
        if (result == WALK_ENDED && shown == 0 && job->operand_count > 0)
            note(job->context.notes, "%s has no change of offset then", name);
        if (result != WALK_FOUND || !emit_line(run, name, &change))
            return result == WALK_ENDED;
    }
    return true;
}

static void fail(struct run *run, const char *text)
{
    const struct record record = {.text = text_of(text)};
    report_slot(run, NULL, &record, &(struct slot){.text = record.text});
    emit_refusal(run, &record, record.text);
}

static void show_zone(struct run *run, const char *name)
{
    const struct lister *lister = run->job->stage.state;
    const struct zone *zone = text_is(text_of(name), "local")
                                  ? zone_of_system(&run->problem)
                                  : zone_find(text_of(name), &run->problem);
    struct reader reader = run->job->reader;
    struct point now;
    reader.word_zone = zone;
    name = zone && zone->name ? zone->name : name;
    if (!zone || !(lister->lists_changes
                       ? show_changes(run, name, zone)
                       : reader_now(&reader, &now, &run->problem) && emit_line(run, name, &now)))
        fail(run, name);
}

static bool name_contains(const char *name, struct text text)
{
    for (; *name; name++)
        if (text_matches(text, name) == text.length)
            return true;
    return false;
}

/* Old spellings are shown only if no current name has the text. */
static void show_matches(struct run *run, const char *typed)
{
    char spelled[CATALOG_NAME_LIMIT + 1];
    struct text text = {spelled, 0};
    for (; typed[text.length] && text.length < CATALOG_NAME_LIMIT; text.length++)
        spelled[text.length] = (char)(typed[text.length] == ' ' ? '_' : typed[text.length]);
    spelled[text.length] = '\0';
    if (catalog_find(text) || is_sign(*typed) || text_is(text, "local") || text_is(text, "UTC")) {
        show_zone(run, spelled);
        return;
    }
    const struct catalog *catalog = zone_catalog();
    size_t shown = 0;
    for (int pass = 0; pass < 2 && shown == 0; pass++) {
        for (size_t i = 0; i < catalog->count && is_running(run); i++) {
            if (catalog->names[i].is_current == (pass == 0) &&
                name_contains(catalog->names[i].name, text)) {
                show_zone(run, catalog->names[i].name);
                shown++;
            }
        }
    }
    if (shown == 0) {
        catalog_explain_unknown(text, &run->problem);
        fail(run, typed);
    }
}

static void list(struct run *run)
{
    catalog_flag_current();
    if (run->job->operand_count == 0)
        show_matches(run, "");
    for (size_t i = 0; i < run->job->operand_count && is_running(run); i++)
        show_matches(run, run->job->operands[i]);
}

static bool prepare(struct job *job, struct arguments *arguments, struct problem *problem)
{
    struct lister *lister = job->stage.state;
    const struct option_use *use = last_use(arguments, OPTION_COUNT);
    const struct option_use *bound = use ? use : last_use_among(arguments, OPTION_FROM, OPTION_ON);
    lister->lists_changes = last_use(arguments, OPTION_CHANGES) != NULL;
    lister->has_count = use != NULL;
    job->stage.feed = list;
    if (!require_real_calendar(job->context.calendar, "a named zone", "", problem))
        return false;
    if (bound && !lister->lists_changes)
        return FAIL(problem, PROBLEM_SYNTAX,
                    "--%s needs --changes; for the zones at another time use --now",
                    bound->option->name);
    return (!use || read_count_option(use, &lister->count, problem)) &&
           set_up_selection(job, arguments, problem);
}

const struct command zones_command = {
    .name = "zones",
    .operands = "[TEXT...]",
    .summary = "find zones, the time there, and their clock changes",
    .examples = "$ isodate zones -f '%a %R %Z' tokyo 'new york'\n"
                "Asia/Tokyo\tSun 21:00 JST\n"
                "America/New_York\tSun 08:00 EDT\n"
                "$ isodate zones --changes Europe/Berlin\n"
                "Europe/Berlin\t2026-03-29T03:00:00+02:00\n"
                "Europe/Berlin\t2026-10-25T02:00:00+01:00\n",
    .brief = "Prints each zone whose name has a TEXT, and the time there now, or at --now.\n",
    .details = "Prints each zone whose name contains a TEXT, or all current zones: its name, a\n"
               "tab, and the time there now. For another time, give --now.\n",
    .takes_no_values = true,
    .options = options,
    .groups = {&selection_group},
    .state_size = sizeof(struct lister),
    .prepare = prepare,
};
