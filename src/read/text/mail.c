#include "read/text/mail.h"

enum mail_likeness mail_likeness(const struct draft *draft)
{
    if (!draft_has_zone(draft) || !draft->time[1].at || !draft->year.at ||
        is_digit(*draft->middle.at) || draft->day.at > draft->middle.at ||
        draft->year.at > draft->time[0].at)
        return NOT_MAIL;
    const struct part weekday = draft->weekday;
    const bool is_true = draft->middle.length == 3 && is_space(draft->middle.at[-1]) &&
                         is_space(draft->middle.at[3]) && is_space(draft->time[0].at[-1]) &&
                         !draft->half_day.at && (!weekday.at || weekday.at[weekday.length] == ',');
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
