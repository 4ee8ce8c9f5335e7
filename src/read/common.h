/*
 * The fast path of the default reader, for the shape that nearly all timestamps have:
 *
 *   YYYY-MM-DD, then perhaps T or a space, hh:mm:ss, .fraction, and Z or +hh:mm
 *
 * It first gathers the text, then does all checking and arithmetic without a branch. It reports
 * no errors: whatever is invalid or unusual, such as second 60 or -00:00, is the general reader's.
 */
#ifndef ISODATE_READ_COMMON_H
#define ISODATE_READ_COMMON_H

#include "core/stamp.h"
#include "read/clock.h"

/* This many bytes from the start of the text must be readable, whatever its length. */
enum { COMMON_LOOKAHEAD = 40 };

/* "YYYY-MM-", "DDThh:mm", ":ss" and what follows, and "+hh:mm" or whatever stands in its place. */
struct common_text {
    struct octet date, time, seconds, offset;
};

/* Whether the reader's options leave the common shape its usual meaning. */
static inline bool reader_takes_common(const struct reader *reader)
{
    return reader->format_count == 0 && reader->profile == PROFILE_NONE && !reader->has_kind;
}

static ALWAYS_INLINE struct octet octet_at(const char *text)
{
    struct octet octet;
    memcpy(&octet, text, sizeof octet);
    return octet;
}

/* A comma counts only as Python and log4j write it, which is a decimal mark in every layout. */
static ALWAYS_INLINE bool opens_common_fraction(const char *mark)
{
    return is_digit(mark[1]) &&
           (mark[0] == '.' || (is_digit(mark[2]) && is_digit(mark[3]) && mark[4] == ' '));
}

/* Takes text for the common shape, unchecked. Sets the stamp's kind and fraction. Returns the end.
 */
static ALWAYS_INLINE const char *common_gather(const char *text, struct common_text *gathered,
                                               struct stamp *stamp)
{
    /* Tables, since a branch would guess wrong on streams that mix Z and numbers. */
    static const uint8_t offset_lengths[256] = {['Z'] = 1, ['+'] = 6, ['-'] = 6};
    static const enum stamp_kind kinds[] = {
        [0] = STAMP_FLOATING, [1] = STAMP_Z, [6] = STAMP_OFFSET};
    const char *at = text + sizeof "YYYY-MM-DD" - 1;
    *stamp = (struct stamp){.kind = STAMP_DATE};
    if (*at != 'T' && *at != ' ') {
        const char midnight[] = {at[-2], at[-1], 'T', '0', '0', ':', '0', '0'};
        *gathered = (struct common_text){octet_at(text), octet_at(midnight), octet_at(":00     "),
                                         octet_at("        ")};
        return at;
    }
    at += sizeof "Thh:mm:ss" - 1;
    if ((at[0] == '.' || at[0] == ',') && opens_common_fraction(at)) {
        for (at++; stamp->digits < DECIMAL_DIGITS && is_digit(*at); stamp->digits++)
            stamp->nanosecond = 10 * stamp->nanosecond + (*at++ - '0');
        stamp->nanosecond *= power_of_ten(DECIMAL_DIGITS - stamp->digits);
    }
    *gathered =
        (struct common_text){octet_at(text), octet_at(text + 8), octet_at(text + 16), octet_at(at)};
    const size_t length = offset_lengths[(unsigned char)*at];
    stamp->kind = kinds[length];
    return at + length;
}

/*
 * The digits of half an octet, one in each byte. Sets a top bit in *faults for each byte that is
 * not between those of least and most, where a question mark stands for any.
 */
static ALWAYS_INLINE uint32_t check_digits(uint32_t half, const char least[4], const char most[4],
                                           uint32_t *faults)
{
    const uint32_t wanted = (least[0] == '?' ? 0 : 0xffU) | (least[1] == '?' ? 0 : 0xff00U) |
                            (least[2] == '?' ? 0 : 0xff0000U) | (least[3] == '?' ? 0 : 0xff000000U);
    const uint32_t digits = (word_in_order(half) ^ word_of(least)) & wanted;
    *faults |= digits | (digits + (0x7f7f7f7fU - (word_of(most) ^ word_of(least))));
    return digits;
}

/* The number that the digits at a byte and the next one make. */
static ALWAYS_INLINE int32_t pair_at(uint32_t digits, int byte)
{
    return (int32_t)(digits * (10 << 8 | 1) >> 8 * (byte + 1) & 0xff);
}

/* Sets the stamp's day, second and offset, and returns 0; or zeroes them and returns faults. */
static ALWAYS_INLINE uint32_t common_convert(struct common_text text, struct stamp *stamp)
{
    uint32_t faults = 0;
    const uint32_t year_digits = check_digits(text.date.halves[0], "0000", "9999", &faults);
    const int32_t year = 100 * pair_at(year_digits, 0) + pair_at(year_digits, 2);
    const int32_t month = pair_at(check_digits(text.date.halves[1], "-00-", "-19-", &faults), 1);
    const uint32_t day_hour = check_digits(text.time.halves[0], "00?0", "39?2", &faults);
    const uint32_t hour_minute = check_digits(text.time.halves[1], "0:00", "9:59", &faults);
    const int32_t day = pair_at(day_hour, 0);
    const int32_t hour = pair_at(day_hour >> 24 | hour_minute << 8, 0);
    const int32_t second =
        pair_at(check_digits(text.seconds.halves[0], ":00?", ":59?", &faults), 1);

    const uint32_t sign = word_in_order(text.offset.halves[0]) & 0xff;
    const int32_t minus = -(sign == '-');
    const int32_t has_offset = minus | -(sign == '+');
    uint32_t offset_faults = 0;
    const int32_t offset_hour =
        pair_at(check_digits(text.offset.halves[0], "?00:", "?29:", &offset_faults), 1);
    const int32_t offset_minute =
        pair_at(check_digits(text.offset.halves[1], "00??", "59??", &offset_faults), 0);
    const int32_t minutes = has_offset & (60 * offset_hour + offset_minute);

    /* Each of these is negative when its part is out of range. */
    const int32_t margins = (year - STAMP_FIRST_YEAR) | (STAMP_LAST_YEAR - year) | (month - 1) |
                            (12 - month) | (day - 1) | (days_in_month(year, month) - day) |
                            (23 - hour) | (24 * 60 - 1 - minutes) | (minutes + minus);
    faults =
        ((faults | (offset_faults & (uint32_t)has_offset)) & 0x80808080U) | (uint32_t)margins >> 31;
    const int32_t valid = -(faults == 0);
    stamp->day = valid & day_from_ymd(year, month, day);
    stamp->second = valid & (60 * (60 * hour + pair_at(hour_minute, 2)) + second);
    stamp->offset = valid & 60 * ((minutes ^ minus) - minus);
    return faults;
}

/* Makes a point of a stamp, in the input zone if it has no offset. False if that is unusual. */
static ALWAYS_INLINE bool common_to_point(const struct reader *reader, struct stamp stamp,
                                          struct point *point)
{
    stamp_to_point(stamp, point);
    if (!reader->context->input_zone || stamp.kind >= STAMP_Z)
        return true;
    struct problem unresolved;
    point->zone = reader->context->input_zone;
    return stamp.kind == STAMP_DATE || point_resolve(point, reader->context->dst, &unresolved);
}

/* The length of the common shape that opens text, or 0. The caller must check what follows it. */
static inline size_t read_common(const struct reader *reader, const char *text, struct point *point)
{
    struct common_text gathered;
    struct stamp stamp;
    if (text[4] != '-')
        return 0;
    const char *end = common_gather(text, &gathered, &stamp);
    return common_convert(gathered, &stamp) == 0 && common_to_point(reader, stamp, point)
               ? (size_t)(end - text)
               : 0;
}

/* Whether nothing that follows a common timestamp in its line could be more of it. */
static inline bool common_stands_alone(const struct reader *reader, struct text timestamp,
                                       const char *line_end)
{
    const char *end = text_end(timestamp);
    if (end >= line_end || *end == '"' || *end == ']' || *end == '\t')
        return end <= line_end;
    const bool has_offset = end[-1] == 'Z' || (end[-3] == ':' && is_sign(end[-6]));
    if (*end == ' ')
        return has_offset || !may_follow_clock(reader, text_between(end + 1, line_end));
    return *end == ',' && has_offset;
}

/* A copy that compilers can spread over vectors, which they cannot with a whole struct. */
static ALWAYS_INLINE struct octet octet_by_halves(const struct octet *octet)
{
    return (struct octet){{octet->halves[0], octet->halves[1]}};
}

/* The texts of a batch of stamps. Like those, it must start as all zeros. */
struct common_texts {
    struct octet dates[BATCH_SIZE], times[BATCH_SIZE], seconds[BATCH_SIZE], offsets[BATCH_SIZE];
};

/* common_gather, into a place of a batch. */
static ALWAYS_INLINE const char *common_gather_at(const char *text,
                                                  struct common_texts *restrict texts,
                                                  struct stamps *restrict stamps, size_t i)
{
    struct common_text gathered;
    struct stamp stamp;
    const char *end = common_gather(text, &gathered, &stamp);
    texts->dates[i] = gathered.date;
    texts->times[i] = gathered.time;
    texts->seconds[i] = gathered.seconds;
    texts->offsets[i] = gathered.offset;
    stamps->nanoseconds[i] = stamp.nanosecond;
    stamps->digits[i] = stamp.digits;
    stamps->kinds[i] = stamp.kind;
    return end;
}

/* common_convert, for a batch. Cuts its count at the first fault. */
static ALWAYS_INLINE void common_convert_all(const struct common_texts *restrict texts,
                                             struct stamps *restrict stamps)
{
    uint32_t faults[BATCH_SIZE];
    uint32_t any_faults = 0;
    ROUNDS_ARE_INDEPENDENT
    for (size_t i = 0; i < BATCH_SIZE; i++) {
        const struct common_text text = {
            octet_by_halves(&texts->dates[i]), octet_by_halves(&texts->times[i]),
            octet_by_halves(&texts->seconds[i]), octet_by_halves(&texts->offsets[i])};
        struct stamp stamp;
        any_faults |= faults[i] = common_convert(text, &stamp);
        stamps->days[i] = stamp.day;
        stamps->seconds[i] = stamp.second;
        stamps->offsets[i] = stamp.offset;
    }
    for (size_t i = 0; any_faults != 0 && i < stamps->count; i++)
        if (faults[i] != 0)
            stamps->count = i;
}

#endif
