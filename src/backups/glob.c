#include "backups/glob.h"

#include "write/put.h"

size_t slots_of(const struct backup_file *file, struct token slots[SLOT_LIMIT])
{
    struct tokens tokens = tokens_of(file);
    size_t count = 0;
    while (count < SLOT_LIMIT && next_token(&tokens, &slots[count]))
        count += may_vary(slots[count]);
    return count;
}

/* What all the values of one slot have in common. */
struct outline {
    struct token first;
    bool has_one_length, has_one_form; /* the form is where the marks stand */
    bool starts_with_digit, ends_with_digit, ends_in_day;
};

static bool is_printable_mark(char c)
{
    return c >= ' ' && c < 0x7f && !is_letter(c) && !is_digit(c);
}

static void add_to_outline(struct outline *outline, struct text text)
{
    const struct text first = outline->first.text;
    outline->has_one_length = outline->has_one_length && text.length == first.length;
    for (size_t i = 0; i < text.length && outline->has_one_length; i++)
        if ((is_printable_mark(first.bytes[i]) && text.bytes[i] != first.bytes[i]) ||
            (unsigned char)text.bytes[i] >= 0x80)
            outline->has_one_form = false;
    outline->starts_with_digit = outline->starts_with_digit && is_digit(text.bytes[0]);
    outline->ends_with_digit =
        outline->ends_with_digit && text.length > 1 && is_digit(text_end(text)[-1]);
    outline->ends_in_day =
        outline->ends_in_day && text.length > 3 && memcmp(text_end(text) - 3, "day", 3) == 0;
}

/* A byte that a message could not show becomes a question mark. */
static char *put_literal(char *out, struct text text)
{
    for (size_t i = 0, length; i < text.length; i += length) {
        uint32_t code;
        length = text_character((struct text){text.bytes + i, text.length - i}, &code);
        if (length == 0 || code < ' ' || code == 0x7f)
            out = put_char(out, '?');
        else
            out = put_text(put_char_if(out, '\\', is_one_of(text.bytes[i], "*?[\\")),
                           (struct text){text.bytes + i, length});
        length += length == 0;
    }
    return out;
}

/* Later versions and months must match too, and may be longer than those seen so far. */
static char *put_wildcard(char *out, const struct outline *outline)
{
    const struct token first = outline->first;
    const bool may_grow = first.kind == TOKEN_VERSION ||
                          (first.kind == TOKEN_MONTH && first.text.length > 3) ||
                          (first.kind == TOKEN_WEEKDAY && first.text.length > 3);
    if (first.kind == TOKEN_WEEKDAY && outline->ends_in_day)
        return put_string(out, "*day");
    if (may_grow || !outline->has_one_length || !outline->has_one_form) {
        out = put_string(out, outline->starts_with_digit ? "[0-9]*" : "*");
        return put_string(out, outline->ends_with_digit ? "[0-9]" : "");
    }
    for (const char *at = first.text.bytes; at < text_end(first.text); at++)
        out = is_printable_mark(*at) ? put_literal(out, (struct text){at, 1}) : put_char(out, '?');
    return out;
}

char *put_glob(char *out, const struct member *members, size_t count, slot_set wild)
{
    struct token slots[SLOT_LIMIT];
    struct outline outlines[SLOT_LIMIT];
    const size_t slot_count = slots_of(members->file, slots);
    for (size_t slot = 0; slot < slot_count; slot++)
        outlines[slot] = (struct outline){slots[slot], true, true, true, true, true};
    for (size_t i = 0; i < count; i++) {
        (void)slots_of(members[i].file, slots);
        for (size_t slot = 0; slot < slot_count; slot++)
            add_to_outline(&outlines[slot], slots[slot].text);
    }
    const struct text name = members->file->name;
    const char *copied = name.bytes;
    for (size_t slot = 0; slot < slot_count; slot++) {
        if (!(wild >> slot & 1))
            continue;
        const struct text text = outlines[slot].first.text;
        out = put_wildcard(put_literal(out, text_between(copied, text.bytes)), &outlines[slot]);
        copied = text_end(text);
    }
    return put_literal(out, text_between(copied, text_end(name)));
}
