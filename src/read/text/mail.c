#include "read/text/mail.h"

enum mail_likeness mail_likeness(const struct parsed_fields *parsed)
{
    if (!parsed_has_zone(parsed) || !parsed->time[1].at || !parsed->year.at ||
        is_digit(*parsed->middle.at) || parsed->day.at > parsed->middle.at ||
        parsed->year.at > parsed->time[0].at)
        return NOT_MAIL;
    const struct part weekday = parsed->weekday;
    const bool is_true = parsed->middle.length == 3 && is_space(parsed->middle.at[-1]) &&
                         is_space(parsed->middle.at[3]) && is_space(parsed->time[0].at[-1]) &&
                         !parsed->half_day.at && (!weekday.at || weekday.at[weekday.length] == ',');
    return is_true ? TRUE_MAIL : LIKE_MAIL;
}

struct text without_mail_comments(struct text text, char *copy)
{
    size_t length = 0;
    size_t depth = 0;
    for (const char *at = text.bytes; at < text_end(text); at++) {
        depth += *at == '(';
        const char c = (char)(depth > 0 || is_space(*at) ? ' ' : *at);
        depth -= depth > 0 && *at == ')';
        at += depth > 0 && *at == '\\';
        if ((c == ':' || c == ',') && length > 0 && copy[length - 1] == ' ')
            length--;
        if (c != ' ' || (length > 0 && copy[length - 1] != ' ' && copy[length - 1] != ':'))
            copy[length++] = c;
    }
    return text_trim((struct text){copy, depth == 0 ? length : 0});
}
