/* Walks every row of read/text/grammar.c in every context. */
#include "read/text/grammar.h"
#include "read/text/template.h"
#include "support/contexts.h"

/* 2024-06-01T00:00:00Z, so that a missing year is that of the examples. */
enum { NOW = 1717200000 };

static bool is_or_lacks(struct part part, int32_t value)
{
    return !part.at || part.value == value;
}

static struct text_parts parts_of_example(const struct grammar_row *row)
{
    struct problem problem;
    struct parser parser = parser_over(&usual_reader, text_of(row->example), &problem);
    struct text_parts parts = {0};
    parser.around = &log_context;
    CHECK(take_by_template(&parser, &parser.cursor, row->template, false, &parts) &&
              at_end(&parser.cursor),
          "%s does not match %s", row->template, row->example);
    CHECK(is_or_lacks(parts.month, 3) && is_or_lacks(parts.day, 25) &&
              (!parts.year.at || parts.year.value % 100 == 24) && is_or_lacks(parts.time[0], 8) &&
              is_or_lacks(parts.time[1], 7) && is_or_lacks(parts.time[2], 9),
          "%s", row->example);
    return parts;
}

/* Returns the contexts that read the text. Any that does must get the whole of it right. */
static unsigned contexts_that_read(const char *before, const char *text, const char *wanted)
{
    unsigned contexts = 0;
    for (enum context_bit where = IN_VALUE; where <= IN_NAME; where <<= 1) {
        const struct attempt attempt =
            attempt_in(where, NOW, where == IN_LOG ? before : "", text, "");
        if (attempt.verdict != VERDICT_READ)
            continue;
        if (strncmp(point_text(attempt.point).text, wanted, strlen(wanted)) == 0)
            contexts |= where;
    }
    return contexts;
}

/* Outside a log, a date needs all of its year, and a value must tell the order of its numbers. */
static unsigned contexts_for_date(const struct grammar_row *row, const struct text_parts *parts)
{
    const struct part year = parts->numbers[0].at ? parts->numbers[2] : parts->year;
    /* 25.03.24 could also be in 2025. */
    if (parts->numbers[0].value == 25 && year.length == 2)
        return 0;
    if (year.length != WHOLE_YEAR)
        return row->contexts & IN_LOG;
    return row->contexts & (parts->numbers[0].at ? IN_LOG | IN_NAME : ~0U);
}

static void dates(void)
{
    for (const struct grammar_row *row = date_rows; row->template; row++) {
        char text[128];
        const struct text_parts parts = parts_of_example(row);
        const bool has_day = parts.day.at || parts.numbers[0].at;
        const unsigned wanted = contexts_for_date(row, &parts);
        snprintf(text, sizeof text, "%s 08:07:09", row->example);
        const unsigned got = has_day ? contexts_that_read(row->flags & ROW_AFTER_LEVEL ? "I" : "",
                                                          text, "2024-03-25T08:07:09")
                                     : contexts_that_read("", row->example, "2024-03");
        CHECK(got == wanted, "%s: contexts %u, not %u", text, got, wanted);
        /* In a scan, and for 20240325 as a value, the reader of ISO 8601 has the say. */
        const unsigned alone = IN_LOG | IN_NAME | (row->flags & ROW_BASIC ? 0 : IN_VALUE);
        if (has_day)
            CHECK((contexts_that_read("", row->example, "2024-03-25") & alone) ==
                      (wanted & row->alone & alone),
                  "%s alone", row->example);
    }
}

static void clocks(void)
{
    for (const struct grammar_row *row = clock_rows; row->template; row++) {
        char text[128];
        char wanted[] = "2024-03-25T08:07:09";
        const struct text_parts parts = parts_of_example(row);
        const bool is_tight = row->flags & (ROW_NEAR_DATE | ROW_NO_BLANK_BEFORE);
        wanted[parts.time[2].at ? 19 : parts.time[1].at ? 16 : 13] = '\0';
        snprintf(text, sizeof text, "2024-03-25%s%s%s",
                 row->flags & ROW_AFTER_T ? "T"
                 : is_tight               ? "_"
                                          : " ",
                 row->example, row->flags & ROW_WITH_HALF_DAY ? " AM" : "");
        const unsigned got = contexts_that_read("", text, wanted);
        CHECK((got & row->contexts) == row->contexts, "%s: contexts %u", text, got);
    }
}

static void joiners(void)
{
    for (const struct grammar_row *row = joiner_rows; row->template; row++) {
        char text[128];
        (void)parts_of_example(row);
        snprintf(text, sizeof text,
                 row->flags & ROW_BEFORE_YEAR ? "Mar 25%s08:07:09 2024" : "25 Mar 2024%s08:07:09",
                 row->example);
        const unsigned got = contexts_that_read("", text, "2024-03-25T08:07:09");
        const unsigned wanted =
            row->contexts & (row->flags & ROW_BEFORE_YEAR ? ~(unsigned)IN_NAME : ~0U);
        CHECK(got == wanted, "%s: contexts %u", text, got);
    }
}

static bool has_blank(const char *text)
{
    return strchr(text, ' ') != NULL;
}

/* Why the table does not promise this combination in a context; NULL if it does. */
static const char *exception_for(const struct grammar_row *date, const struct grammar_row *joiner,
                                 const struct grammar_row *clock, enum context_bit where)
{
    const struct text_parts parts = parts_of_example(date);
    const char *gap = joiner->example;
    const bool has_colon = clock->template[1] == ':';
    if (!(contexts_for_date(date, &parts) & joiner->contexts & clock->contexts & where))
        return "a row is not for this context";
    if (!parts.day.at && !parts.numbers[0].at)
        return "a month takes no clock";
    if (joiner->flags & ROW_BEFORE_YEAR)
        return "the year would come last, which joiners() tests";
    if ((date->flags & ROW_BLANK_AFTER) && strcmp(gap, " ") != 0)
        return "the date takes only blanks";
    if ((clock->flags & ROW_NO_BLANK_BEFORE) && has_blank(gap))
        return "the clock takes no blanks";
    if ((clock->flags & ROW_AFTER_T) && strcmp(gap, "T") != 0)
        return "the clock needs a T";
    if ((clock->flags & ROW_NEAR_DATE) && (strlen(gap) > 1 || (where != IN_NAME && *gap == ' ') ||
                                           (where != IN_NAME && date->template[0] != 'Y')))
        return "bare digits must be joined closely to a date that has its year first";
    if ((clock->flags & ROW_WITH_HALF_DAY) && strchr(joiner->template, 'p'))
        return "it would have AM twice";
    if (is_letter(text_end(text_of(date->example))[-1]) && is_letter(*gap))
        return "a letter after a month's name is a part of that word";
    if (where == IN_NAME && (strchr(date->example, '/') || strchr(gap, '/')))
        return "a slash parts folders";
    if (where == IN_SCAN && (date->flags & ROW_BASIC) && !has_colon)
        return "a date of bare digits is found only with a clock that has a colon";
    return NULL;
}

/* Whether the line gives that time, and in a scan or a log is taken whole. */
static bool reads_whole(const struct attempt *attempt, enum context_bit where, size_t before,
                        const char *text, const char *wanted)
{
    return attempt->verdict == VERDICT_READ &&
           strncmp(point_text(attempt->point).text, wanted, strlen(wanted)) == 0 &&
           (!(where & (IN_SCAN | IN_LOG)) ||
            (attempt->start == before && attempt->end == before + strlen(text)));
}

/* After lines of another format, the quick test for a log's lines must let it through. */
static bool starts_later_entry(const char *before, const char *text)
{
    char line[256 + INPUT_PADDING] = "2024-03-25T08:00:00Z a";
    struct log log = log_for(NULL, NOW);
    struct problem problem = {0};
    struct value value;
    for (int i = 0; i < 3; i++)
        (void)log_take(&log, &usual_reader, text_of(line), &value, &problem);
    snprintf(line, 256, "%s%s up", before, text);
    return log_take(&log, &usual_reader, text_of(line), &value, &problem).result == SCAN_FOUND;
}

static int check_combination(const struct grammar_row *date, const struct grammar_row *joiner,
                             const struct grammar_row *clock)
{
    const struct text_parts parts = parts_of_example(clock);
    char text[128];
    char wanted[] = "2024-03-25T08:07:09";
    int count = 0;
    wanted[parts.time[2].at ? 19 : parts.time[1].at ? 16 : 13] = '\0';
    snprintf(text, sizeof text, "%s%s%s%s", date->example, joiner->example, clock->example,
             clock->flags & ROW_WITH_HALF_DAY ? " AM" : "");
    for (enum context_bit where = IN_VALUE; where <= IN_NAME; where <<= 1) {
        if (exception_for(date, joiner, clock, where))
            continue;
        const char *before = where == IN_SCAN ? "sent " : date->flags & ROW_AFTER_LEVEL ? "I" : "";
        const struct attempt attempt =
            attempt_in(where, NOW, before, text, where & (IN_SCAN | IN_LOG) ? " up" : "");
        CHECK(reads_whole(&attempt, where, strlen(before), text, wanted), "context %d: %s", where,
              attempt.line);
        /* Clocks as loose as 8-7-9 are sought only in a log that opens with them. */
        const bool is_loose = (clock->flags & ROW_NO_BLANK_BEFORE) ||
                              ((clock->flags & ROW_NEAR_DATE) && *joiner->example == 'T');
        CHECK(where != IN_LOG || is_loose || starts_later_entry(before, text), "%s", text);
        count++;
    }
    return count;
}

static void combinations(void)
{
    int count = 0;
    for (const struct grammar_row *date = date_rows; date->template; date++)
        for (const struct grammar_row *joiner = joiner_rows; joiner->template; joiner++)
            for (const struct grammar_row *clock = clock_rows; clock->template; clock++)
                count += check_combination(date, joiner, clock);
    CHECK(count > 15000, "the exceptions leave only %d", count);
}

TEST_MAIN({"dates", dates}, {"clocks", clocks}, {"joiners", joiners},
          {"combinations", combinations})
