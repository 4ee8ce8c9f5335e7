#include "read/parts/names.h"

#include "write/names.h"

/* The length of the letter at the cursor, or 0. A byte that is not UTF-8 counts as a letter. */
static ALWAYS_INLINE size_t letter_length(const struct cursor *cursor)
{
    if ((unsigned char)peek(cursor, 0) < 0x80)
        return is_letter(peek(cursor, 0));
    uint32_t code;
    const size_t length = text_character(rest_of(cursor), &code);
    const bool is_symbol = code < 0xc0 || (code >= 0x2000 && code < 0x3040) ||
                           (code >= 0xd800 && code < 0xf900) || code >= 0xfe00;
    return is_symbol ? 0 : length > 0 ? length : 1;
}

struct text take_any_word(struct cursor *cursor)
{
    enum { WORD_LIMIT = 48 };
    const char *start = cursor->at;
    for (size_t length; cursor->at - start < WORD_LIMIT && (length = letter_length(cursor)) > 0;)
        cursor->at += length;
    return text_between(start, cursor->at);
}

/* The longest of a locale's names that is a whole word here. */
static bool take_local_name(const struct names *names,
                            const char *const (*list)[NAME_VARIANT_COUNT], int32_t count,
                            struct cursor *cursor, struct part *name)
{
    struct part best = {0};
    for (int32_t i = 0; i < NAME_VARIANT_COUNT * count; i++) {
        const size_t length = names_match(names, rest_of(cursor),
                                          list[i / NAME_VARIANT_COUNT][i % NAME_VARIANT_COUNT]);
        if (length > best.length &&
            letter_length(&(struct cursor){cursor->at + length, cursor->end}) == 0)
            best = part_between(i / NAME_VARIANT_COUNT + 1, cursor->at, cursor->at + length);
    }
    if (best.length > 0)
        *name = best;
    cursor->at += best.length;
    return best.length > 0;
}

static bool take_english_name(bool (*take_name)(struct cursor *, int32_t *), struct cursor *cursor,
                              struct part *name)
{
    struct cursor ahead = *cursor;
    int32_t number;
    if (!take_name(&ahead, &number) || letter_length(&ahead) > 0)
        return false;
    *name = part_between(number, cursor->at, ahead.at);
    *cursor = ahead;
    return true;
}

/* A log has the locale's names first. Elsewhere --locale may be meant for the output alone. */
static bool take_known_name(const struct parser *parser, bool is_month, struct cursor *cursor,
                            struct part *name, const struct names **names)
{
    const struct names *local = parser->reader->names;
    bool (*const take_name)(struct cursor *, int32_t *) =
        is_month ? take_month_name : take_weekday_name;
    if ((!local || !parser->around->prefers_locale) && take_english_name(take_name, cursor, name))
        return true;
    if (local && take_local_name(local, is_month ? local->months : local->weekdays,
                                 is_month ? 12 : 7, cursor, name)) {
        *names = local;
        return true;
    }
    return local && take_english_name(take_name, cursor, name);
}

bool take_month_word(const struct parser *parser, struct cursor *cursor, struct part *month,
                     const struct names **names)
{
    if (take_known_name(parser, true, cursor, month, names))
        return true;
    const struct text word = take_any_word(cursor);
    const size_t letters = text_is_ascii(word) ? word.length : text_characters(word);
    *month = part_between(0, word.bytes, text_end(word));
    return letters >= 2 && letters <= 12;
}

bool take_weekday_word(const struct parser *parser, struct cursor *cursor, struct part *weekday,
                       const struct names **names)
{
    return take_known_name(parser, false, cursor, weekday, names);
}

bool looks_like_month(struct part word, struct part day)
{
    /* The months of some thirty languages, as far as they are ASCII, cut after five letters. */
    static const char foreign[] =
        " abend abr abril ago agost april ara augus avg avgus avr avril cze czerw decem des desem "
        " detse dez dezem dic dicem dicie dub dubna eki ekim elo eloku ene enero eyl febbr febre "
        " febru fev fever fevr gen genna giu giugn gru grudn haz hazir helmi huhti ian ianua iul "
        " iulie iun iunie jaan jaanu janei janua janv janvi joulu juil juill juin julho juli julij "
        " julio junho juni junij junio juuli juuni kas kol kolov kwi kwiet led ledna lip lipca "
        " lipnj lis listo loka lokak lug lugli lut luteg maali maart mac mag maggi mai maio maj "
        " maja marca marec maret marra mars mart marti marts marzo mayo mei mrt nis nisan noiem "
        " novem novie oca ocak octob octom octub ogos okt oktob oktoo ott ottob out outub pro "
        " prosi ruj rujna septe septi set setem sette sie sierp sij srp srpna srpnj stu sty stycz "
        " svi svibn syys syysk szept tammi tem temmu touko tra travn veebr velj wrz ";
    /* Words of three letters that stand before a number in logs. */
    static const char counted[] =
        " api app cpu day dev end err eth gpu job lap log msg net pid pod "
        " req rev row run seq srv tid top try uid ver web ";
    const struct text text = {word.at, word.length};
    if (!text_is_ascii(text) ||
        text_is_listed((struct text){text.bytes, text.length < 5 ? text.length : 5}, foreign))
        return true;
    const bool is_padded =
        day.length == 2 || (day.at > word.at && day.at[-1] == ' ' && day.at[-2] == ' ');
    return text.length == 3 && is_lower(text.bytes[1]) && is_padded &&
           !text_is_listed(text, counted);
}
