/* An output template: the fixed text of a result, and the places of its digits. */
#ifndef ISODATE_FAST_OUTPUT_TEMPLATE_H
#define ISODATE_FAST_OUTPUT_TEMPLATE_H

#include "fast/digits.h"
#include "run/emit.h"

/*
 * A key holds all that the text depends on, apart from its digits: the month's name, the offset's
 * sign and so on. Points with the same key share a template.
 */
enum {
    DETAIL_MINUS = 1 << 0,
    DETAIL_WHOLE_HOURS = 1 << 1, /* of the offset */
    DETAIL_AFTERNOON = 1 << 2,
    DETAIL_SHORT_DAY = 1 << 3,
    DETAIL_SHORT_HOUR = 1 << 4,
    DETAIL_SHORT_HALF_DAY_HOUR = 1 << 5,
    DETAIL_MONTH_SHIFT = 6,
    DETAIL_MONTH = 15 << DETAIL_MONTH_SHIFT,
    DETAIL_WEEKDAY_SHIFT = 10,
    DETAIL_WEEKDAY = 7 << DETAIL_WEEKDAY_SHIFT,
    DETAIL_FLAGS_SHIFT = 13,
    DETAIL_INPUT_SHIFT =
        22, /* for -t same: the input's parse template, and what it showed of its padding */
    DETAIL_ZONE_SHIFT = 35, /* the offset and the abbreviation */
};

struct output_template {
    struct scattering scattering;
    uint64_t key;
    uint8_t length;
    bool is_usable; /* if not, the general writer must write such points */

    struct output_template *next; /* in its list */
};

/*
 * Gives the bits of a key that matter to the job's style. False if no template can write that
 * style.
 */
bool output_template_details(const struct job *job, uint64_t *details, bool *moves_to_utc);

/*
 * Learns from how the general writer writes this point, and the layout quotes it. For -t same, the
 * job's spelling must be that of the input. source may be NULL.
 */
void output_template_learn(struct output_template *output_template, const struct run *run,
                           const struct source *source, const struct point *point);

#endif
