#include "holidays/header.h"

#include "base/cursor.h"
#include "stream/csv.h"

static bool is_in_word(char c)
{
    return is_letter(c) || (unsigned char)c >= 0x80;
}

static bool name_has_word(struct text name, const char *const *words)
{
    for (struct cursor cursor = cursor_over(name); !at_end(&cursor); cursor.at += !at_end(&cursor))
        if (text_is_among(take_while(&cursor, is_in_word), words))
            return true;
    return false;
}

static char likeliest_delimiter(struct text line)
{
    char best = NO_DELIMITER;
    for (const char *delimiter = CSV_DELIMITERS; *delimiter; delimiter++)
        if (csv_count_cells(line, *delimiter) > csv_count_cells(line, best))
            best = *delimiter;
    return best;
}

static const char *const date_words[] = {"date",       "dates", "startdate", "start",  "starttime",
                                         "dtstart",    "from",  "begin",     "begins", "beginnt",
                                         "observed",   "datum", "fecha",     "data",   "startdatum",
                                         "begindatum", "début", NULL};

static bool name_has(struct text name, const char *word)
{
    return name_has_word(name, (const char *const[]){word, NULL});
}

/* "Start Time" holds times alone only beside a column of dates; without one it holds the dates. */
static void name_column(struct holiday_header *header, int column, struct text name, bool has_dates)
{
    static const char *const ends[] = {"end",      "enddate",   "endtime",      "endet",   "to",
                                       "until",    "through",   "thru",         "till",    "ends",
                                       "finish",   "stop",      "dtend",        "bis",     "ende",
                                       "enddatum", "einddatum", "slutdatum",    "fin",     "fine",
                                       "fim",      "hasta",     "finalización", "término", NULL};
    static const char *const times[] = {"time", "starttime", "endtime", "um", NULL};
    static const char *const reminders[] = {"reminder",   "erinnerung", "rappel", "aviso",
                                            "promemoria", "lembrete",   NULL};
    static const char *const moves[] = {"moved", "transferred", "shifted", "back", NULL};
    const bool is_end = (name_has_word(name, ends) && !name_has_word(name, moves)) ||
                        text_is(name, "last day") || text_is(name, "last date");
    const bool is_date = name_has_word(name, date_words) || text_is(name, "first day");
    if (name_has_word(name, reminders))
        return;
    if (name_has(name, "all") && name_has(name, "day"))
        header->all_day_column = column;
    else if (has_dates && name_has_word(name, times) && !name_has(name, "date") &&
             (is_end || is_date))
        *(is_end ? &header->end_time_column : &header->start_time_column) = column;
    /* In "Fin,Fin", the second has the time. */
    else if (is_end &&
             (header->end_column == NO_COLUMN || header->end_column != column - 1 || is_date))
        header->end_column = column;
    else if (!is_end)
        header->date_columns |= (uint64_t)is_date << column;
    header->has_observed |= name_has(name, "observed");
}

bool take_header(struct holiday_header *header, struct text line)
{
    static const char *const titles[] = {"day", "days", "holiday", "holidays", NULL};
    const char delimiter = likeliest_delimiter(line);
    struct cells cells = cells_of(line, delimiter);
    struct cell cell;
    if (delimiter == NO_DELIMITER && !name_has_word(line, date_words) &&
        !text_is_among(line, titles))
        return false;
    for (int i = 0; i < 64 && cells_next(&cells, &cell); i++)
        name_column(header, i, cell.content,
                    name_has_word(line, (const char *const[]){"date", "startdate", "am", NULL}));
    header->delimiter = (char)(delimiter == NO_DELIMITER ? '\0' : delimiter);
    return true;
}
