/* For the names of months on their own, which POSIX has only since 2024. */
#define _GNU_SOURCE
/* NetBSD declares nl_langinfo_l only under this. */
#define _NETBSD_SOURCE

#include "write/names.h"

#include "write/put.h"

#include <langinfo.h>
#include <stdio.h>
#include <string.h>
#include <wctype.h>

static locale_t open_locale(const char *name)
{
    char utf8[128];
    const size_t length = strcspn(name, "@");
    (void)snprintf(utf8, sizeof utf8, "%.*s.UTF-8%s", (int)length, name, name + length);
    const int parts = LC_TIME_MASK | LC_CTYPE_MASK;
    const locale_t locale = strchr(name, '.') ? (locale_t)0 : newlocale(parts, utf8, (locale_t)0);
    return locale ? locale : newlocale(parts, name, (locale_t)0);
}

static const char *name_of(nl_item item, locale_t locale, const char *otherwise)
{
    const char *name = nl_langinfo_l(item, locale);
    return name && *name && strlen(name) <= NAME_ROOM / 2 ? name : otherwise;
}

/* The C libraries that have these number them in a row. */
static void load_months_alone(struct names *names)
{
    for (int i = 0; i < 12; i++) {
        const char **forms = names->months[i];
        forms[NAME_WHOLE_ALONE] = forms[NAME_WHOLE];
        forms[NAME_SHORT_ALONE] = forms[NAME_SHORT];
#ifdef ALTMON_1
        forms[NAME_WHOLE_ALONE] = name_of(ALTMON_1 + i, names->locale, forms[NAME_WHOLE]);
#endif
#if defined ALTMON_1 && defined __GLIBC__
        forms[NAME_SHORT_ALONE] = name_of(_NL_ABALTMON_1 + i, names->locale, forms[NAME_SHORT]);
#endif
    }
}

bool names_load(struct names *names, const char *locale, struct problem *problem)
{
    static const nl_item months[12][2] = {
        {MON_1, ABMON_1}, {MON_2, ABMON_2},   {MON_3, ABMON_3},   {MON_4, ABMON_4},
        {MON_5, ABMON_5}, {MON_6, ABMON_6},   {MON_7, ABMON_7},   {MON_8, ABMON_8},
        {MON_9, ABMON_9}, {MON_10, ABMON_10}, {MON_11, ABMON_11}, {MON_12, ABMON_12}};
    static const nl_item weekdays[7][2] = {{DAY_2, ABDAY_2}, {DAY_3, ABDAY_3}, {DAY_4, ABDAY_4},
                                           {DAY_5, ABDAY_5}, {DAY_6, ABDAY_6}, {DAY_7, ABDAY_7},
                                           {DAY_1, ABDAY_1}};
    /* An empty name would mean the environment's. */
    names->locale = *locale ? open_locale(locale) : (locale_t)0;
    if (!names->locale)
        return FAIL(problem, PROBLEM_INVALID,
                    "no such locale is installed; 'locale -a' lists those that are");
    for (size_t form = 0; form < 2; form++) {
        for (size_t i = 0; i < 12; i++)
            names->months[i][form] = name_of(months[i][form], names->locale, "?");
        for (size_t i = 0; i < 7; i++)
            names->weekdays[i][form] = names->weekdays[i][NAME_WHOLE_ALONE + form] =
                name_of(weekdays[i][form], names->locale, "?");
    }
    load_months_alone(names);
    names->half_days[0] = name_of(AM_STR, names->locale, "AM");
    names->half_days[1] = name_of(PM_STR, names->locale, "PM");
    return true;
}

const char *names_pattern(const struct names *names, char letter)
{
    static const char letters[] = "cxXr";
    static const nl_item items[] = {D_T_FMT, D_FMT, T_FMT, T_FMT_AMPM};
    const char *found = letter ? strchr(letters, letter) : NULL;
    const char *pattern = found ? nl_langinfo_l(items[found - letters], names->locale) : NULL;
    return pattern && *pattern && strlen(pattern) <= LOCALE_PATTERN_LIMIT ? pattern : NULL;
}

void names_free(struct names *names)
{
    if (names->locale)
        freelocale(names->locale);
}

/* A byte that is not UTF-8 is taken for Latin-1. */
static wint_t take_character(struct text *text)
{
    uint32_t code;
    const size_t length = text_character(*text, &code);
    *text = text_between(text->bytes + (length ? length : 1), text_end(*text));
    return (wint_t)code;
}

size_t names_match(const struct names *names, struct text text, const char *name)
{
    const char *start = text.bytes;
    for (struct text wanted = text_trim(text_of(name)); wanted.length > 0;) {
        /* People leave the full stop off an abbreviation. */
        if (wanted.length == 1 && *wanted.bytes == '.' && (text.length == 0 || *text.bytes != '.'))
            break;
        if (text.length == 0 || towlower_l(take_character(&text), names->locale) !=
                                    towlower_l(take_character(&wanted), names->locale))
            return 0;
    }
    return (size_t)(text.bytes - start);
}

char *put_name_in_case(char *out, const struct names *names, struct text name, bool upper)
{
    while (name.length > 0) {
        const wint_t code = take_character(&name);
        out = put_utf8(out, (uint32_t)(upper ? towupper_l(code, names->locale)
                                             : towlower_l(code, names->locale)));
    }
    return out;
}

const char *const *half_day_pair_at(struct text text)
{
    enum { WORD_SIZE = 6 };
    static const char *const pairs[][2] = {{"上午", "下午"}, {"午前", "午後"}, {"오전", "오후"}};
    if (text.length < WORD_SIZE || (unsigned char)text.bytes[0] < 0xe4)
        return NULL;
    for (size_t i = 0; i < 2 * COUNT_OF(pairs); i++)
        if (memcmp(text.bytes, pairs[i / 2][i % 2], WORD_SIZE) == 0)
            return pairs[i / 2];
    return NULL;
}
