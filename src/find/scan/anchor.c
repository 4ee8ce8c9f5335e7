#include "find/scan/anchor.h"

#include "read/count/count.h"
#include "read/text/timestamp.h"

/* Its digits come straight after whatever stands before it. */
static bool is_plain_number(const struct item *item)
{
    const bool may_have_sign = item->field == FIELD_YEAR || item->field == FIELD_WEEK_YEAR ||
                               item->field == FIELD_CENTURY || item->field == FIELD_EPOCH;
    return item->field <= FIELD_EPOCH && !may_have_sign && item->padding != PAD_SPACE &&
           item->sign_rule == SIGN_MINUS_ONLY;
}

/* The mark between the number at this item and the next, or NUL. */
static char mark_after(const struct pattern *pattern, size_t i)
{
    const struct item *items = pattern->items;
    const bool is_marked = i + 2 < pattern->count && items[i].field <= FIELD_EPOCH &&
                           items[i + 1].field == FIELD_TEXT && items[i + 1].text.length == 1 &&
                           items[i + 1].width == 0 && is_plain_number(&items[i + 2]);
    return (char)(is_marked && is_one_of(*items[i + 1].text.bytes, ":-/._")
                      ? *items[i + 1].text.bytes
                      : '\0');
}

static struct anchor_rule rule_of_pattern(const struct pattern *pattern)
{
    struct anchor_rule best = {.type = ANCHOR_ANY};
    int best_rank = 0;
    for (size_t i = 0; i < pattern->count; i++) {
        const struct item *item = &pattern->items[i];
        const char mark = mark_after(pattern, i);
        const bool is_year =
            item->field == FIELD_YEAR && item->padding == PAD_ZERO && item->width == 4;
        const bool has_two = mark && mark_after(pattern, i + 2) == mark && item[2].width <= 2 &&
                             field_digits(item[2].field) <= 2;
        /* Addresses and versions are full of full stops. */
        const int rank = mark && mark != '.'  ? 3 + 2 * has_two + (mark == ':')
                         : is_year || has_two ? 2
                                              : item->field <= FIELD_EPOCH;
        if (rank <= best_rank)
            continue;
        best_rank = rank;
        best = rank > 2 || has_two
                   ? (struct anchor_rule){has_two ? ANCHOR_TWO_MARKS : ANCHOR_MARK, mark, 0}
                   : (struct anchor_rule){ANCHOR_DIGITS, '\0', is_year ? 4 : 1};
    }
    return best;
}

struct anchor_rule anchor_rule_of(const struct reader *reader)
{
    const struct input_format *format = reader->formats;
    if (reader->format_count != 1)
        return (struct anchor_rule){.type =
                                        reader->format_count == 0 ? ANCHOR_DEFAULT : ANCHOR_ANY};
    if (format->subject == READS_NUMBERS)
        return (struct anchor_rule){ANCHOR_DIGITS, '\0',
                                    (uint8_t)(format->scale ? format->scale->usual_length - 1 : 1)};
    if (format->read == input_syslog.read)
        return (struct anchor_rule){ANCHOR_TWO_MARKS, ':', 0};
    return format->name ? (struct anchor_rule){.type = ANCHOR_DEFAULT}
                        : rule_of_pattern(&format->pattern);
}
