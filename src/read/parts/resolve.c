#include "read/parts/resolve.h"

#include "read/parts/abbreviation.h"
#include "write/iso.h"

#include <string.h>

static void set_offset(struct point *point, enum offset_kind kind, int32_t offset)
{
    point->offset_kind = kind;
    point->offset = offset;
    if (kind == OFFSET_Z && !point->zone)
        point->zone = &zone_utc;
}

/* In RFC 9557, Z says that only the instant is known, so it contradicts no zone. */
static bool check_against_zone(struct parser *parser, const struct parsed_fields *parsed,
                               struct point *point)
{
    const int64_t instant = point->wall - point->offset;
    const int32_t offset = zone_offset_at(point->zone, instant);
    if (parsed->offset_kind == OFFSET_Z || offset == point->offset) {
        point_set_instant(point, instant);
        return true;
    }
    char written[16];
    char actual[16];
    *put_offset(written, point->offset, false) = *put_offset(actual, offset, false) = '\0';
    if (is_sign(point->zone->name[0]))
        return FAIL_AT(parser, parsed->offset.at, zone_fault(parser),
                       "the offset %s contradicts the %s in brackets", written, actual);
    return FAIL_AT(parser, parsed->offset.at, zone_fault(parser),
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

static bool resolve(struct parser *parser, struct parsed_fields *parsed, struct point *point)
{
    point->zone = parsed->zone;
    point->shows_zone = parsed->shows_zone && !point_is_date(point);
    /* A date has a zone or an offset, which says where it starts, but never both. */
    if (point_is_date(point) && (parsed->zone || parsed->offset_kind == OFFSET_Z)) {
        point->zone = parsed->zone ? parsed->zone : &zone_utc;
        return true;
    }
    if (parsed->offset_kind != OFFSET_NONE) {
        set_offset(point, parsed->offset_kind, parsed->offset.value);
        if (parsed->offset.value != 0 && is_utc_name(parsed->abbreviation))
            return FAIL_AT(parser, parsed->offset.at, zone_fault(parser),
                           "the offset contradicts UTC");
        return !parsed->zone || point->truncated || check_against_zone(parser, parsed, point);
    }
    if (parsed->abbreviation.length > 0 && !parsed->zone)
        return resolve_abbreviation(parser, parsed, point);

    if (!point->zone && parsed->start && !point_is_date(parsed->start))
        inherit(point, parsed->start);
    else if (!point->zone)
        point->zone = parser->reader->context->input_zone;
    point->is_local = point->offset_kind == OFFSET_NONE;
    return !point->zone || point->offset_kind != OFFSET_NONE || point_is_date(point) ||
           point->truncated ||
           point_find_offset(point, parser->reader->context->dst, parser->problem);
}

static bool check_real_world(const struct parser *parser, const struct parsed_fields *parsed,
                             const struct point *point)
{
    const bool goes_by_abbreviation = parsed->offset_kind == OFFSET_NONE &&
                                      parsed->abbreviation.length > 0 &&
                                      !is_utc_name(parsed->abbreviation);
    if (point->leap_second)
        return require_real_calendar(point->calendar, "a leap second", "", parser->problem);
    if (goes_by_abbreviation)
        return require_real_calendar(point->calendar, "a zone's abbreviation",
                                     "; use an offset, +hh:mm", parser->problem);
    return !parsed->zone || zone_suits_calendar(parsed->zone, point->calendar, parser->problem);
}

bool resolve_zone(struct parser *parser, struct parsed_fields *parsed, struct point *point)
{
    if ((calendar_is_model(point->calendar) && !check_real_world(parser, parsed, point)) ||
        !resolve(parser, parsed, point))
        return false;
    if (point_check_leap_second(point, parser->reader->context, parser->problem))
        return true;
    parser_blame(parser, parsed->time[2].at);
    return false;
}
