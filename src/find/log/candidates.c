#include "find/log/candidates.h"

#include "find/log/keyed.h"
#include "find/log/lookalikes.h"
#include "find/log/prefix.h"
#include "find/log/spot.h"
#include "find/scan/start.h"
#include "read/parts/abbreviation.h"
#include "read/parts/names.h"

static enum standing standing_at(struct text body, const char *at)
{
    if (at == body.bytes || at == past_lead(body))
        return OPENING;
    /* What is joined to a word is a part of a file's name, as grep prints one before the line. */
    const bool is_joined = is_one_of(at[-1], ".-/");
    if (is_joined && at - body.bytes >= 2 && is_letter(at[-2]))
        return IN_FILE_NAME;
    const enum prefix_kind kind = prefix_kind_of(text_between(body.bytes, at));
    return kind == PREFIX_ONLY    ? AFTER_PREFIX
           : is_joined            ? IN_FILE_NAME
           : kind == PREFIX_WORDS ? AMONG_WORDS
                                  : IN_SENTENCE;
}

/* Until one place is settled, each that an entry has had may become the log's. */
static bool is_at_place(const struct search *search, const struct candidate *candidate)
{
    const struct log *log = search->log;
    const struct text span = candidate->match.span;
    const struct place place = place_in_line(search->body, span.bytes, candidate->keyed.key);
    for (size_t i = 0; i < (log->is_settled ? 1 : log->place_count); i++) {
        const struct known_place *known = &log->places[i];
        if (known->class == candidate->class && places_match(&known->place, &place) &&
            (known->is_in_text || candidate->standing >= AMONG_WORDS) &&
            place_takes(known, candidate->class, search->body, span))
            return true;
    }
    return false;
}

/* Only the first of each kind can win. */
static void add(struct candidates *list, const struct candidate *candidate)
{
    for (const struct candidate *item = list->items; item < list->items + list->count; item++)
        if (item->class == candidate->class && item->standing == candidate->standing &&
            item->is_plain == candidate->is_plain && item->is_sound == candidate->is_sound &&
            item->is_of_record == candidate->is_of_record && !candidate->is_at_place)
            return;
    list->count -= list->count == CANDIDATE_LIMIT;
    list->items[list->count++] = *candidate;
}

static bool ends_list(const struct candidate *candidate)
{
    return candidate->is_at_place ||
           (candidate->class == TIMESTAMP_DATE_TIME && candidate->standing >= AFTER_PREFIX) ||
           (candidate->class == TIMESTAMP_EPOCH && candidate->standing == OPENING &&
            text_has(candidate->match.span, '.'));
}

/* In "2026-03-15 web 2026-03-15 10:00:00", the date-time only says the date more exactly. */
static void drop_repeated_date(struct candidates *list, const struct candidate *later)
{
    struct candidate *first = list->items;
    if (list->count > 0 && first->class == TIMESTAMP_DATE && !first->is_at_place &&
        later->class == TIMESTAMP_DATE_TIME &&
        (!first->match.is_valid || !later->match.is_valid || later->match.lacks_year ||
         (later->match.day >= first->match.day - 1 && later->match.day <= first->match.day + 1)))
        first->standing = first->standing == OPENING ? AFTER_PREFIX : first->standing;
}

/* A word can open a timestamp only if it is a zone or a weekday, or has a short number next. */
static bool word_may_open(const struct search *search, const char *at)
{
    enum { GAP_REACH = 6 };
    struct cursor cursor = {at, text_end(search->body)};
    int32_t weekday;
    if (!is_letter(*at) && (unsigned char)*at < 0x80)
        return false;
    if (search->reader->names || take_weekday_name(&cursor, &weekday))
        return true;
    const struct text word = take_any_word(&cursor);
    if (is_one_of(peek(&cursor, 0), ":=\"'([]"))
        return false;
    while (!at_end(&cursor) && cursor.at - text_end(word) < GAP_REACH &&
           !is_word_character(*cursor.at))
        cursor.at++;
    take(&cursor, '_');
    const size_t digits = digits_at(&cursor, 0);
    return (digits > 0 && digits <= 2) || may_lead_timestamp(search->reader, word);
}

static bool may_start(const struct search *search, const char *at)
{
    const struct text body = search->body;
    /* The 12/24 of 1404/12/24 is no date. */
    if (at - body.bytes >= 2 && at[-1] == '/' && is_digit(at[-2]) &&
        digits_at(&(struct cursor){at, text_end(body)}, 0) <= 2)
        return false;
    if (!is_blank(*at) && starts_word(body, at))
        return is_digit(*at) || search->reader->format_count > 0 || word_may_open(search, at);
    return at > body.bytes && is_digit(*at) && starts_word(body, at - 1) &&
           opens_with_level(text_between(at - 1, text_end(body)));
}

/* In a long line: the first place from this one on that has an anchor near enough after it. */
static const char *near_anchor(const struct search *search, const char *at, const char *end)
{
    enum { REACH = 2 * ANCHOR_STRIDE };
    while (search->log->has_anchors && at < end && text_end(search->body) - at > REACH &&
           !has_anchor_up_to((struct text){at, REACH}, true, search->log->last_lead))
        at += ANCHOR_STRIDE;
    return at;
}

/* Adds those that start in a stretch of the body. True if the list has ended. */
static bool list_in_text(const struct search *search, const char *at, const char *end,
                         struct candidates *list)
{
    const struct text body = search->body;
    for (const char *next_look = at + ANCHOR_STRIDE; at < end; at++) {
        if (at >= next_look) {
            if ((at = near_anchor(search, at, end)) >= end)
                break;
            next_look = at + ANCHOR_STRIDE;
        }
        /* Nothing starts inside a word of letters, or at a blank. */
        if (is_blank(*at) ||
            (is_letter(*at) && at - body.bytes >= 2 && is_letter(at[-1]) && is_letter(at[-2])) ||
            !may_start(search, at))
            continue;
        struct candidate candidate = candidate_at(search, at);
        if (candidate.class == TIMESTAMP_NONE)
            continue;
        const struct text span = candidate.match.span;
        const bool is_in_record = list->is_record && at > list->keys;
        at = text_end(span) - 1;
        candidate.standing = is_in_record ? IN_SENTENCE : standing_at(body, span.bytes);
        if (candidate.standing == OPENING && opens_file_name(body, &candidate))
            candidate.standing = IN_FILE_NAME;
        if (search->reader->format_count == 0 && is_lookalike(body, &candidate))
            continue;
        if (candidate.standing == OPENING || !find_key_before(body, span.bytes, &candidate.keyed))
            candidate.keyed = (struct keyed_value){.quoting = is_in_record ? QUOTING_INSIDE_STRING
                                                                           : QUOTING_NONE};
        candidate.is_plain = candidate.class == TIMESTAMP_DATE_TIME ||
                             (candidate.class == TIMESTAMP_EPOCH && epoch_stands_out(body, span));
        candidate.is_of_record = is_in_record && candidate.class == TIMESTAMP_DATE_TIME;
        candidate.is_at_place = !is_in_record && is_at_place(search, &candidate);
        drop_repeated_date(list, &candidate);
        add(list, &candidate);
        if (ends_list(&candidate) || (candidate.is_of_record && candidate.is_sound))
            return true;
    }
    return false;
}

/* The keys of a line count if only a prefix stands before them, or the log is dated by such. */
static bool list_under_keys(const struct search *search, struct candidates *list)
{
    const struct log *log = search->log;
    const struct known_place *first = &log->places[0];
    const struct text keys = text_between(list->keys, text_end(search->body));
    const bool has_prefix_only =
        prefix_kind_of(text_between(search->body.bytes, keys.bytes)) == PREFIX_ONLY;
    const bool is_indented = is_blank(search->body.bytes[0]) && log->place_count > 0 &&
                             !(first->place.type == PLACE_KEY && first->place.is_indented) &&
                             !(log->has_records && !log->follows_text && *keys.bytes == '{');
    list->is_record = has_prefix_only && !is_indented && is_one_object(keys);
    if (!log->key &&
        (is_indented || (!has_prefix_only && log->place_count > 0 && !first->is_in_text)))
        return false;
    /* Where entries have their key, one nested in a line without it is a part of a message. */
    const bool may_be_nested = *keys.bytes == '{' || !log->is_settled ||
                               first->place.type != PLACE_KEY || first->is_nested;
    struct candidate keyed = candidate_under_likely_key(search, keys, may_be_nested);
    if (keyed.class == TIMESTAMP_NONE && list->is_record && !log->key &&
        (search->reader->format_count > 0 || has_log_anchor(keys, true)))
        keyed = candidate_under_any_key(search, keys);
    if (keyed.class == TIMESTAMP_NONE)
        return false;
    keyed.standing = log->key || (has_prefix_only && keyed.is_usual) ? AFTER_PREFIX : AMONG_WORDS;
    keyed.is_at_place = keyed.is_at_place || log->key ||
                        (keyed.is_usual && first->place.type == PLACE_KEY && first->is_in_text);
    add(list, &keyed);
    return true;
}

/* In JSON that is printed one member a line, only the key of the log's place starts an entry. */
static bool is_other_member(const struct log *log, struct text body)
{
    const struct known_place *first = &log->places[0];
    return log->is_settled && first->class >= TIMESTAMP_EPOCH && first->place.type == PLACE_KEY &&
           is_blank(body.bytes[0]) && !has_key_of_place(body, &first->place);
}

/* Whether the line's text has no timestamp of its own. One must then begin at *start. */
static bool find_only_start(const struct search *search, const char **start)
{
    struct cursor cursor = cursor_over(search->body);
    const char *after = search->reader->format_count == 0 ? past_uptime(search->body) : NULL;
    *start = after ? past_lead(text_between(after, text_end(search->body))) : search->body.bytes;
    if (after)
        return true;
    /* MySQL's slow log starts each entry with such a comment. */
    if (looks_like(&cursor, "# TIME: "))
        return false;
    /* The header of journalctl, the directives of W3C logs, and comments. -i may still match one.
     */
    take_while(&cursor, is_blank);
    return looks_like(&cursor, "-- ") || looks_like(&cursor, "// ") ||
           (take(&cursor, '#') && (is_upper(peek(&cursor, 0)) || take(&cursor, ' ')));
}

void list_candidates(const struct search *search, bool wants_strays, struct candidates *list)
{
    enum { REACH = 4096 };
    const struct log *log = search->log;
    const struct text body = search->body;
    list->count = 0;
    list->is_record = false;
    list->keys = start_of_keys(body, log->key != NULL);
    if (log->key) {
        list->keys = list->keys ? list->keys : body.bytes;
        (void)list_under_keys(search, list);
        return;
    }
    const char *only;
    if (find_only_start(search, &only)) {
        (void)list_in_text(search, only, only + (only < text_end(body)), list);
        return;
    }
    const struct text head = {body.bytes, body.length < REACH ? body.length : REACH};
    const bool wants_text = wants_strays || !log->is_settled || log->places[0].is_in_text ||
                            (body.length > 0 && body.bytes[0] == '{' && text_has(body, '}'));
    /* Among words, only a timestamp at the log's own place could start an entry. */
    const bool wants_words = log->places[0].place.type != PLACE_START || list->keys;
    const char *end = wants_text ? text_end(head)
                                 : prefix_end(head, wants_words ? PREFIX_SENTENCE : PREFIX_WORDS);
    const char *middle = list->keys && list->keys < end ? list->keys : end;
    if (list_in_text(search, body.bytes, middle, list) || middle == end ||
        list_under_keys(search, list))
        return;
    if (list->is_record && log->has_anchors && !has_anchor_up_to(body, true, log->last_lead))
        return;
    if (!wants_strays && !list->is_record && is_other_member(log, body))
        return;
    /* A timestamp that started before the keys may reach into them. */
    const char *last = list->count > 0 ? text_end(list->items[list->count - 1].match.span) : middle;
    (void)list_in_text(search, last > middle ? last : middle,
                       list->is_record ? text_end(body) : end, list);
}
