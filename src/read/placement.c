#include "read/placement.h"

#include "write/iso.h"

#include <string.h>

bool is_utc_name(struct text word)
{
    static const char *const names[] = {"UTC", "GMT", "UT", "Z", NULL};
    return word.length > 0 && text_is_among(word, names);
}

static bool find_mail_zone(struct text word, int32_t *offset)
{
    static const struct {
        const char *name;
        int32_t hours;
    } zones[] = {{"EST", -5}, {"EDT", -4}, {"CST", -6}, {"CDT", -5},
                 {"MST", -7}, {"MDT", -6}, {"PST", -8}, {"PDT", -7}};
    for (size_t i = 0; i < COUNT_OF(zones); i++) {
        if (text_is(word, zones[i].name)) {
            *offset = zones[i].hours * SECONDS_PER_HOUR;
            return true;
        }
    }
    return false;
}

bool is_zone_abbreviation(const struct reader *reader, struct text word)
{
    /* Those in use, less the ones that are also words, such as CAT, WEST and ART. */
    static const char *const known[] = {
        "ACDT", "ACST", "ADT", "AEDT", "AEST", "AKDT", "AKST", "AST",  "AWST", "BRST", "BRT",
        "BST",  "CEST", "CET", "CLT",  "CLST", "ChST", "EEST", "EET",  "GST",  "HDT",  "HKT",
        "HST",  "ICT",  "IDT", "IRST", "IST",  "JST",  "KST",  "MESZ", "MEZ",  "MSD",  "MSK",
        "MYT",  "NDT",  "NPT", "NST",  "NZDT", "NZST", "PHT",  "PKT",  "SAST", "SGT",  "SST",
        "TRT",  "WAT",  "WIB", "WITA", "ET",   "CT",   "MT",   "PT",   "AET",  NULL};
    int32_t offset;
    if (is_utc_name(word) || find_mail_zone(word, &offset) || text_is_among(word, known))
        return true;
    const struct zone *zone = local_zone_if_any(reader->context);
    for (const char *name = zone ? zone->abbreviations : ""; *name; name += strlen(name) + 1)
        if (text_is(word, name))
            return true;
    return false;
}

static void set_offset(struct point *point, enum offset_kind kind, int32_t offset)
{
    point->offset_kind = kind;
    point->offset = offset;
    if (kind == OFFSET_Z && !point->zone)
        point->zone = &zone_utc;
}

/* The abbreviation also tells the two sides of a fold apart. */
static bool place_in_zone_that_says(struct text word, const struct zone *zone, struct point *point)
{
    const struct wall_match match = zone_match_wall(zone, point->wall);
    const int32_t offsets[] = {match.offset_before, match.offset_after};
    for (size_t i = 0; i < COUNT_OF(offsets) && match.fit != WALL_SKIPPED && !point->truncated;
         i++) {
        const int64_t instant = point->wall - offsets[i];
        if (text_is(word, zone_period_at(zone, instant).abbreviation)) {
            point->zone = zone;
            point_set_instant(point, instant);
            return true;
        }
    }
    return false;
}

static bool place_by_abbreviation(struct parser *parser, const struct draft *draft,
                                  struct point *point)
{
    const struct context *context = parser->reader->context;
    const struct text word = draft->abbreviation;
    int32_t offset = 0;
    const bool is_american = draft->mail != NOT_MAIL && find_mail_zone(word, &offset);
    if (!is_utc_name(word) && !(is_american && draft->mail == TRUE_MAIL && !context->input_zone)) {
        const struct zone *zone = local_zone(context, parser->problem);
        if (zone && place_in_zone_that_says(word, zone, point))
            return true;
        if (!is_american)
            return zone &&
                   FAIL_AT(parser, word.bytes, PROBLEM_UNRESOLVED,
                           "%.*s is not in use in %s at that time, and abbreviations are not "
                           "unique; %s",
                           word.length < 16 ? (int)word.length : 16, word.bytes,
                           zone->name ? zone->name : "the system zone",
                           word.length == 2
                               ? "write the zone's name, such as America/New_York, in its place"
                               : "name the zone with --from-zone");
    }
    set_offset(point, offset == 0 ? OFFSET_Z : OFFSET_NUMBER, offset);
    return true;
}

/* In RFC 9557, Z says that only the instant is known, so it contradicts no zone. */
static bool check_against_zone(struct parser *parser, const struct draft *draft,
                               struct point *point)
{
    const int64_t instant = point->wall - point->offset;
    const int32_t offset = zone_offset_at(point->zone, instant);
    if (draft->offset_kind == OFFSET_Z || offset == point->offset) {
        point_set_instant(point, instant);
        return true;
    }
    char written[16];
    char actual[16];
    *put_offset(written, point->offset, false) = *put_offset(actual, offset, false) = '\0';
    if (is_sign(point->zone->name[0]))
        return FAIL_AT(parser, draft->offset.at, zone_fault(parser),
                       "the offset %s contradicts the %s in brackets", written, actual);
    return FAIL_AT(parser, draft->offset.at, zone_fault(parser),
                   "the offset contradicts %s, which is at %s at that instant, not %s",
                   point->zone->name, actual, written);
}

static void inherit(struct point *point, const struct point *start)
{
    const bool by_zone = start->zone && (start->zone != &zone_utc || start->shows_zone);
    point->zone = start->zone;
    point->shows_zone = start->shows_zone && !point_is_date(point);
    if (!by_zone && !(point->zone && point_is_date(point)))
        set_offset(point, start->offset_kind, start->offset);
}

static bool place(struct parser *parser, const struct draft *draft, struct point *point)
{
    point->zone = draft->zone;
    point->shows_zone = draft->shows_zone && !point_is_date(point);
    /* A date has a zone or an offset, which says where it starts, but never both. */
    if (point_is_date(point) && (draft->zone || draft->offset_kind == OFFSET_Z)) {
        point->zone = draft->zone ? draft->zone : &zone_utc;
        return true;
    }
    if (draft->offset_kind != OFFSET_NONE) {
        set_offset(point, draft->offset_kind, draft->offset.value);
        if (draft->offset.value != 0 && is_utc_name(draft->abbreviation))
            return FAIL_AT(parser, draft->offset.at, zone_fault(parser),
                           "the offset contradicts UTC");
        return !draft->zone || point->truncated || check_against_zone(parser, draft, point);
    }
    if (draft->abbreviation.length > 0 && !draft->zone)
        return place_by_abbreviation(parser, draft, point);

    if (!point->zone && draft->start && !point_is_date(draft->start))
        inherit(point, draft->start);
    else if (!point->zone)
        point->zone = parser->reader->context->input_zone;
    point->is_local = point->offset_kind == OFFSET_NONE;
    return !point->zone || point->offset_kind != OFFSET_NONE || point_is_date(point) ||
           point->truncated || point_resolve(point, parser->reader->context->dst, parser->problem);
}

bool place_draft(struct parser *parser, const struct draft *draft, struct point *point)
{
    if (!place(parser, draft, point))
        return false;
    if (point_check_leap_second(point, parser->reader->context, parser->problem))
        return true;
    parser_blame(parser, draft->time[2].at);
    return false;
}
