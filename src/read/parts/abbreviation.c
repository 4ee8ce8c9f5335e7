#include "read/parts/abbreviation.h"

#include "write/iso.h"
#include "zone/abbreviations.h"
#include "zone/find.h"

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
    /* Those of tzdata, and those that it has dropped but programs still print. None is a word. */
    static const char known[] =
        " acdt acst adt aedt aest aet aft akdt akst almt amst anat ast awdt awst azot azt bdt bnt "
        " brst brt bst cdt cest cet chadt chast chst clst clt cst ct cvt ect edt eest eet est et "
        " fjt gst hdt hkt hst ict idt irdt irkt irst ist jst kgt krat kst lhdt lhst magt mdt mest "
        " mesz mez mmt msd msk mst mt mvt myt ndt novt npt nst nzdt nzst omst pdt pett pgt pht "
        " pkst pkt pst pt pyst pyt samt sast sgt sst trt ulat uyt uzt vlat wat wib wit wita yakt "
        " yekt ";
    if (is_utc_name(word) || text_is_listed(word, known))
        return true;
    const struct zone *zone = local_zone_if_any(reader->context);
    return zone && zone_has_abbreviation(zone, word);
}

bool is_also_a_word(struct text word)
{
    /* The first five are English words, and the others have not been in use for decades. */
    static const char words[] =
        " cat eat met west wet addt ahdt ahst amt apt awt bdst bmt cast cddt cemt cmt cpt cwt dmt "
        " eddt emt ept ewt fmt gdt hkst hkwt hmt hpt hwt iddt imt jdt jmt kdt kmt lmt lst mddt "
        " mdst mpt mwt nddt nwt nzmt pddt plmt pmmt pmt ppmt ppt pwt qmt rmt sdmt sjmt smt "
        " tbmt tmt wast wemt wmt yddt ydt ypt yst ywt ";
    return word.length >= 3 && text_end(word)[-1] == 'T' && is_upper(word.bytes[1]) &&
           text_is_listed(word, words);
}

bool may_lead_timestamp(const struct reader *reader, struct text word)
{
    return word.length >= 3 && word.length <= 5 && is_upper(word.bytes[0]) &&
           is_one_of(text_end(word)[-1], "TCKB") && is_zone_abbreviation(reader, word);
}

void parsed_set_zone_word(struct parsed_fields *parsed, struct text word)
{
    if (is_utc_name(word)) {
        parsed->offset_kind = OFFSET_Z;
        parsed->offset = part_between(0, word.bytes, text_end(word));
    } else {
        parsed->abbreviation = word;
    }
}

/* The abbreviation also tells the two sides of a fold apart. */
static bool resolve_by_abbreviation(struct text word, const struct zone *zone, struct point *point)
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

/* Meanings that people give a word, for zones that tzdata abbreviates by a number. */
static const struct meaning *meaning_outside_tzdata(struct text word)
{
    static const struct meaning arabia = {3 * SECONDS_PER_HOUR, "Asia/Riyadh"};
    static const struct meaning singapore = {8 * SECONDS_PER_HOUR, "Asia/Singapore"};
    return text_is(word, "AST") ? &arabia : text_is(word, "SST") ? &singapore : NULL;
}

bool find_agreed_offset(struct text word, int64_t wall, int32_t *offset)
{
    const struct abbreviation_use use = abbreviation_use_at(word, wall);
    const bool is_pacific = text_is(word, "PST");
    size_t count = 0;
    for (size_t i = 0; i < use.count; i++) {
        if (is_pacific && use.meanings[i].offset > 0)
            continue;
        *offset = use.meanings[i].offset;
        count++;
    }
    return count == 1 && !use.is_out_of_season && !meaning_outside_tzdata(word) &&
           !text_is_listed(word, " cdt cst ist ");
}

/* For PST in July: the writer meant either the summer time of its zone, or its own offset. */
static bool refuse_season(struct parser *parser, struct text word, int64_t wall,
                          const struct zone *zone, int32_t offset_in_season)
{
    char offset[16];
    *put_offset(offset, offset_in_season, false) = '\0';
    return FAIL_AT(parser, word.bytes, PROBLEM_UNRESOLVED,
                   "%.*s is out of season then; in its place write %s for the time in %s, or %s "
                   "for that very offset",
                   (int)word.length, word.bytes,
                   zone_period_at(zone, zone_first_instant(zone, wall)).abbreviation,
                   zone->name ? zone->name : "the system zone", offset);
}

static bool refuse(struct parser *parser, struct text word, const struct zone *zone, int64_t wall)
{
    const struct abbreviation_use use = abbreviation_use_at(word, wall);
    const struct meaning *other = meaning_outside_tzdata(word);
    const int length = word.length < 16 ? (int)word.length : 16;
    struct point in_season = {.wall = wall - seconds_from_day(182)};
    if (zone_match_wall(zone, wall).fit != WALL_SKIPPED &&
        resolve_by_abbreviation(word, zone, &in_season))
        return refuse_season(parser, word, wall, zone, in_season.offset);
    const struct zone *resting = use.resting.zone && use.count <= 1 && !other
                                     ? zone_find(text_of(use.resting.zone), parser->problem)
                                     : NULL;
    if (resting && (use.count == 0 || use.is_out_of_season)) {
        (void)refuse_season(parser, word, wall, resting, use.resting.offset);
        if (use.count > 0)
            problem_add(parser->problem, "; only for a place that has it then, use --from-zone=%s",
                        use.meanings[0].zone);
        return false;
    }
    if (use.count == 0)
        return FAIL_AT(parser, word.bytes, PROBLEM_UNRESOLVED,
                       "%.*s is not in use in %s at that time%s; %s", length, word.bytes,
                       zone->name ? zone->name : "the system zone",
                       is_upper(text_end(word)[-1]) ? ", or in any other zone" : "",
                       is_upper(text_end(word)[-1])
                           ? "write an offset or a zone's name in its place"
                           : "write it in capitals, or name the zone with --from-zone");

    (void)FAIL_AT(parser, word.bytes, PROBLEM_UNRESOLVED,
                  "%.*s stands for more than one offset; use", length, word.bytes);
    for (size_t i = 0; i < use.count; i++)
        problem_add(parser->problem, "%s --from-zone=%s", i > 0 ? " or" : "", use.meanings[i].zone);
    if (other)
        problem_add(parser->problem, " or --from-zone=%s", other->zone);
    return false;
}

static bool set_offset(struct point *point, int32_t offset)
{
    point->offset_kind = offset == 0 && point->zone ? OFFSET_Z : OFFSET_NUMBER;
    point->offset = offset;
    return true;
}

/* China has a CST too, and the Philippines a PST. */
static void note_other_local_meaning(const struct context *context, struct text word,
                                     struct point point, int32_t american_offset)
{
    const struct zone *zone = local_zone_if_any(context);
    if (zone && resolve_by_abbreviation(word, zone, &point) && point.offset != american_offset)
        note(context->notes,
             "in a mail date %.3s is North American; if it is the %.3s of the system zone, add -Z "
             "local",
             word.bytes, word.bytes);
}

bool resolve_abbreviation(struct parser *parser, struct parsed_fields *parsed, struct point *point)
{
    const struct context *context = parser->reader->context;
    const struct text word = parsed->abbreviation;
    int32_t offset = 0;
    if (is_utc_name(word)) {
        point->zone = &zone_utc;
        return set_offset(point, 0);
    }
    const bool is_american = parsed->mail != NOT_MAIL && find_mail_zone(word, &offset);
    if (is_american && parsed->mail == TRUE_MAIL && !context->input_zone) {
        note_other_local_meaning(context, word, *point, offset);
        return set_offset(point, offset);
    }
    const struct zone *zone = local_zone(context, parser->problem);
    if (!zone || resolve_by_abbreviation(word, zone, point))
        return zone != NULL;
    if (is_american)
        return set_offset(point, offset);
    const struct meaning *other = meaning_outside_tzdata(word);
    parsed->has_seasonal_zone = true;
    if (other && zone_offset_at(zone, point->wall - other->offset) == other->offset)
        return set_offset(point, other->offset);
    if (point->truncated || !find_agreed_offset(word, point->wall, &offset))
        return refuse(parser, word, zone, point->wall);
    if (text_is(word, "PST"))
        note(context->notes,
             "PST is taken for Pacific time; for the Philippines use --from-zone=Asia/Manila");
    return set_offset(point, offset);
}
