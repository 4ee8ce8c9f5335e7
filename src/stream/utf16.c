#include "stream/utf16.h"

#include "write/put.h"

enum {
    HIGH_SURROGATES = 0xd800,
    LOW_SURROGATES = 0xdc00,
    SURROGATE_BITS = 10,
    REPLACEMENT = 0xfffd
};

static char *put_unit(struct utf16 *decoder, uint32_t unit, char *out)
{
    const uint32_t high = decoder->high_surrogate;
    const uint32_t block = unit >> SURROGATE_BITS << SURROGATE_BITS;
    decoder->high_surrogate = block == HIGH_SURROGATES ? unit : 0;
    if (high && block == LOW_SURROGATES)
        return put_utf8(out, 0x10000 + ((high - HIGH_SURROGATES) << SURROGATE_BITS) + unit - block);
    if (high)
        out = put_utf8(out, REPLACEMENT);
    if (block == HIGH_SURROGATES)
        return out;
    return put_utf8(out, block == LOW_SURROGATES ? REPLACEMENT : unit);
}

char *utf16_decode(struct utf16 *decoder, struct text bytes, char *out)
{
    for (size_t i = 0; i < bytes.length; i++) {
        const uint32_t first = decoder->odd_byte;
        const uint32_t second = decoder->odd_byte = (unsigned char)bytes.bytes[i];
        decoder->has_odd_byte = !decoder->has_odd_byte;
        if (!decoder->has_odd_byte)
            out = put_unit(decoder, decoder->big_endian ? first << 8 | second : second << 8 | first,
                           out);
    }
    return out;
}

char *utf16_finish(struct utf16 *decoder, char *out)
{
    return decoder->has_odd_byte || decoder->high_surrogate ? put_utf8(out, REPLACEMENT) : out;
}

bool looks_like_utf16(struct text line)
{
    enum { SAMPLE = 12 };
    if (line.length < SAMPLE)
        return false;
    for (size_t i = 1; i < SAMPLE; i++)
        if ((line.bytes[i] == '\0') == (line.bytes[i - 1] == '\0'))
            return false;
    return true;
}
