/*
 * Whatever prune lists, each thing keeps a whole backup for every period that the rules want. It
 * also lists what it should, or says why not. Both hold after its cures are pasted.
 */
#include "backups/judge.h"
#include "support/fixture.h"
#include "support/folders.h"

enum { OPTION_LIMIT = 64, OPTION_ROOM = 256 };

struct command {
    struct retention retention;
    char formats[OPTION_LIMIT][OPTION_ROOM], globs[OPTION_LIMIT][OPTION_ROOM];
    size_t format_count, glob_count;
};

/* All that the last run said about the backups, one message a line. */
static char messages[1 << 16];

static void add_message(const char *words)
{
    const size_t used = strlen(messages);
    (void)snprintf(messages + used, sizeof messages - used, "%s\n", words);
}

static size_t compile_formats(const struct command *command, struct input_format *formats)
{
    struct problem problem = {0};
    size_t count = 0;
    for (; count < command->format_count; count++)
        CHECK(name_format_compile(&formats[count], command->formats[count], NULL, &problem), "%s",
              problem.text);
    CHECK(input_format_compile(&formats[count], "name", NULL, &problem), "%s", problem.text);
    return count + 1;
}

static void prune(const struct folder *folder, const struct command *command, bool *is_listed)
{
    struct notes notes = {.print = add_message};
    struct context context = usual_context;
    struct spelling spelling;
    struct name_study study = {0};
    struct input_format formats[OPTION_LIMIT + 1];
    struct name_reader names = {.reader = usual_reader, .has_pattern = command->format_count > 0};
    struct backup_list list = {0};
    struct problem problem = {.probing = true};
    const char *globs[OPTION_LIMIT];
    for (size_t i = 0; i < command->glob_count; i++)
        globs[i] = command->globs[i];
    messages[0] = '\0';
    context.notes = &notes;
    names.reader.context = &context;
    names.reader.spelling = &spelling;
    names.reader.name_study = &study;
    names.reader.formats = formats;
    names.reader.format_count = compile_formats(command, formats);
    names.reader.has_pivot = true;
    names.reader.pivot = 2000;
    for (size_t i = 0; i < folder->name_count; i++)
        (void)date_by_name(backup_list_add(&list, text_of(folder->names[i]), &problem), &names,
                           &problem);
    problem.probing = false;
    CHECK(read_alike(&list, &names, &problem), "%s", problem.text);
    for (size_t i = 0, said = 0; i < folder->backup_name_count && said < 3; i++) {
        if (!files_of(&list)[i].is_dated && !date_by_name(&files_of(&list)[i], &names, &problem)) {
            add_message(problem.text);
            said++;
        }
    }
    CHECK(judge_backups(&list, &command->retention,
                        &(struct series_options){globs, command->glob_count, false}, &names,
                        &problem),
          "%s", problem.text);
    for (size_t i = 0; i < folder->name_count; i++)
        is_listed[i] = files_of(&list)[i].is_dated && files_of(&list)[i].reasons == 0;
    backup_list_free(&list);
    for (size_t i = 0; i < names.reader.format_count; i++)
        input_format_free(&formats[i]);
}

/* Reads a word as a shell does, and returns its end. */
static const char *take_shell_word(const char *at, char *word)
{
    for (bool is_quoted = false; *at && (is_quoted || !strchr(" ;\n", *at)); at++) {
        if (*at == '\'')
            is_quoted = !is_quoted;
        else if (*at == '\\' && !is_quoted)
            *word++ = *++at;
        else
            *word++ = *at;
    }
    *word = '\0';
    return at;
}

/* Every --series is pasted. Of rival formats, the user takes the first. False if there is no cure.
 */
static bool paste_cures(struct command *command)
{
    const size_t before = command->glob_count;
    const char *format = strstr(messages, "use --name-format=");
    if (format) {
        (void)take_shell_word(strchr(format, '=') + 1, command->formats[command->format_count++]);
        return true;
    }
    for (const char *at = messages;
         (at = strstr(at, "--series=")) && command->glob_count < OPTION_LIMIT;)
        at = take_shell_word(strchr(at, '=') + 1, command->globs[command->glob_count++]);
    return command->glob_count > before;
}

/* The period of a rule as the C library writes it. */
static void write_period(char *period, size_t room, enum keep_reason rule, int64_t instant)
{
    static const char *const formats[] = {"%F %T", "%F %H", "%F", "%G %V", "%Y %m", "%Y"};
    const time_t time = (time_t)instant;
    struct tm parts;
    CHECK(strftime(period, room, formats[rule], gmtime_r(&time, &parts)) > 0, "%d", rule);
}

static void find_wanted(const struct thing *thing, const struct retention *retention,
                        bool *is_wanted)
{
    memset(is_wanted, 0, thing->count * sizeof *is_wanted);
    for (enum keep_reason rule = KEEP_LAST; rule < KEEP_WITHIN; rule++) {
        int64_t left = retention->counts[rule];
        char period[32];
        char last[32] = "";
        for (size_t i = thing->count; i-- > 0 && left > 0;) {
            write_period(period, sizeof period, rule, thing->backups[i].instant);
            if (strcmp(period, last) != 0 || i == 0) {
                is_wanted[i] = true;
                left--;
            }
            memcpy(last, period, sizeof last);
        }
    }
}

/* Checks that all which is wanted stays, and returns a name that stays needlessly; or NULL. */
static const char *check_thing(const struct folder *folder, const struct thing *thing,
                               const struct command *command, const bool *is_listed)
{
    bool is_wanted[DAY_LIMIT];
    const char *needless = NULL;
    find_wanted(thing, &command->retention, is_wanted);
    for (size_t i = 0; i < thing->count; i++) {
        const struct true_backup *backup = &thing->backups[i];
        for (size_t name = backup->first_name; name < backup->first_name + backup->name_count;
             name++) {
            CHECK(!(is_wanted[i] && is_listed[name]),
                  "%s is listed, after %zu globs such as '%s'\n%s", folder->names[name],
                  command->glob_count, command->globs[0], messages);
            needless = is_wanted[i] || is_listed[name] ? needless : folder->names[name];
        }
    }
    return needless;
}

static void check_folder(const struct folder *folder, struct random *random, bool must_prune)
{
    static bool is_listed[NAME_LIMIT];
    static struct command command;
    command = (struct command){.retention.now = usual_reader.now};
    for (enum keep_reason rule = KEEP_LAST; rule < KEEP_WITHIN; rule++)
        if (rule == KEEP_DAILY || random_next(random) % 2)
            command.retention.counts[rule] = random_between(random, 1, 7);
    for (int round = 0; round < 4; round++) {
        prune(folder, &command, is_listed);
        const char *needless = NULL;
        for (size_t i = 0; i < folder->thing_count; i++) {
            const char *name = check_thing(folder, &folder->things[i], &command, is_listed);
            needless = name ? name : needless;
        }
        for (size_t i = folder->backup_name_count; i < folder->name_count; i++)
            CHECK(!is_listed[i], "%s", folder->names[i]);
        CHECK(!needless || messages[0], "%s stays in silence", needless);
        if (!paste_cures(&command)) {
            CHECK(!needless || !must_prune, "%s stays\n%s", needless, messages);
            return;
        }
    }
    CHECK(!must_prune, "the cures do not end:\n%s", messages);
}

static void one_scheme(void)
{
    static struct folder folder;
    struct random random = {26};
    for (int round = 0; round < 8; round++) {
        for (const struct scheme *scheme = schemes; scheme < schemes + COUNT_OF(schemes);
             scheme++) {
            make_folder(&folder, &random, scheme, NULL);
            check_folder(&folder, &random, scheme->wanted == PRUNES);
        }
    }
}

static void two_schemes(void)
{
    static struct folder folder;
    struct random random = {62};
    for (int round = 0; round < 300; round++) {
        const struct scheme *scheme = &RANDOM_ITEM(&random, schemes);
        make_folder(&folder, &random, scheme, &RANDOM_ITEM(&random, schemes));
        check_folder(&folder, &random, false);
    }
}

TEST_MAIN({"one-scheme", one_scheme}, {"two-schemes", two_schemes})
