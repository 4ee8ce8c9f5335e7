/* --log: entries, each of which starts on a line with a timestamp of its own. */
#include "find/log/advice.h"
#include "run/look_ahead.h"
#include "run/source.h"
#include "write/json.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static bool joins_columns(const struct log *log, const struct entry *entry)
{
    const struct text span = entry->span;
    if (entry->own.class != TIMESTAMP_DATE_TIME)
        return false;
    if (entry->own.date.length > 0 || (log->advice.has_w3c_fields && text_has(span, ' ')))
        return true;
    /* The first timestamps tell, and a colour code has semicolons. */
    for (size_t i = 1; !entry->known && i + 4 < span.length && span.bytes[i] != '\x1b'; i++)
        if (is_one_of(span.bytes[i], "\t,;|=") && span.bytes[i + 1] != ' ' &&
            memchr(span.bytes + i + 2, ':', 3))
            return true;
    return false;
}

/* An entry starts at its timestamp, so the brace above it goes with the entry before. */
static void note_spread_object(const struct source *source, const struct entry *entry)
{
    const struct job *job = source->job;
    if (job->stage.take && !job->stage.add && job->sink->has_records &&
        is_blank(*entry->body.bytes) &&
        text_trim(entry->body).bytes + 1 == entry->own.keyed.key.bytes)
        note(source->reader.context->notes,
             "a JSON object is spread over lines, and is cut at its timestamp; to keep it whole, "
             "pass the log through jq -c . first");
}

static enum match_result find(struct source *source, const struct record *record, struct slot *slot,
                              struct problem *problem)
{
    if (slot->number > 0)
        return FOUND_NO_MORE;
    struct log *log = &source->log;
    struct entry entry = log_read(log, &source->reader, record->text, &slot->value, problem);
    /* One look may settle the order, and a second the year. */
    for (int looks = 0; looks < 2 && look_ahead(source, &entry, &slot->value, problem); looks++)
        entry = log_read(log, &source->reader, record->text, &slot->value, problem);
    log_learn(log, &source->reader, record->text, &entry, &slot->value);
    if (entry.result == SCAN_ENDED)
        return entry.is_undated ? FOUND_UNDATED : FOUND_CONTINUATION;
    if (log->entries == 1)
        note_spread_object(source, &entry);
    slot->text = slot->span = entry.span;
    slot->quoting = entry.quoting;
    slot->joins_columns = joins_columns(log, &entry);
    if (entry.result == SCAN_FOUND) {
        /* -t same rewrites a date under one key along with the time under another. */
        if (entry.own.date.length > 0 && style_respells(&source->job->style) &&
            source->reader.spelling->count > 0)
            slot->text = slot->span = source->reader.spelling->text;
        sequence_resolve_fold(&source->sequence, &slot->value.start, source->reader.context);
        return FOUND_VALUE;
    }
    if (problem->kind == PROBLEM_SYSTEM) {
        char line[32];
        (void)snprintf(line, sizeof line, "line %" PRIu64 ":", record->line);
        (void)blame(problem, line, slot->text);
    }
    return FOUND_BAD;
}

/* JSON stays valid, and so does a NAME=value line. */
static char *quote(const struct source *source, const struct slot *slot, char *start, char *end)
{
    const enum quoting quoting = slot->quoting;
    const struct text result = text_between(start, end);
    const bool is_unchanged =
        result.length == slot->text.length && memcmp(start, slot->text.bytes, result.length) == 0;
    if (slot->joins_columns && !style_respells(&source->job->style))
        note(source->reader.context->notes,
             "the date and the time have columns or keys of their own, and one result takes their "
             "place; to keep them apart use -t same");
    if (quoting == QUOTING_NONE || is_unchanged || style_respells(&source->job->style) ||
        (quoting == QUOTING_JSON_NUMBER && is_json_number(result)) ||
        (quoting == QUOTING_BARE_VALUE && (!text_has(result, ' ') || text_has(slot->text, ' '))))
        return end;

    return quoting == QUOTING_INSIDE_STRING ? json_escape(start, end) : json_quote(start, end);
}

static bool close_log(const struct source *source, struct problem *problem)
{
    advise_on_log(&source->log, source->reader.context->notes);
    if (!source->saw_text || source->saw_value)
        return true;
    if (source->log.key)
        return FAIL(problem, PROBLEM_SYSTEM, "no timestamp was found under the key '%.80s'",
                    source->log.key);
    if (source->log.advice.saw_uptime)
        return FAIL(problem, PROBLEM_SYSTEM,
                    "no timestamp was found, only seconds since boot; give the time of boot, as in "
                    "-i \"seconds since $(uptime -s)\"");
    return FAIL(problem, PROBLEM_SYSTEM, "no timestamp was found; %s",
                source->reader.format_count > 0
                    ? "no line fits -i"
                    : "give its pattern, as in -i '%d/%m/%Y %T' -i auto");
}

const struct layout log_layout = {.option = "--log",
                                  .keeps_bytes = true,
                                  .finds_points = true,
                                  .find = find,
                                  .quote = quote,
                                  .close = close_log};
