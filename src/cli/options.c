#include "cli/options.h"

#include "core/value.h"
#include "read/parts/profile.h"

static const struct option_row reading[] = {
    OPTION("input-format", 'i', "F", OPTION_INPUT_FORMAT,
           "read by a % pattern, or as epoch, epoch-ms, epoch-us, epoch-ns, epoch-auto, 'days "
           "since POINT', filetime, jd, mjd, excel, syslog, name (of a file), mtime, seconds, "
           "clock, cron, systemd, rrule or auto; "
           "may repeat"),
    OPTION("name-format", 0, "F", OPTION_NAME_FORMAT,
           "as -i name, with your own pattern or epoch for the timestamp; may repeat"),
    CHOICE("kind", 0, "K", OPTION_KIND, kind_names,
           "take only one of date, time, datetime, duration, interval, repeat"),
    CHOICE("profile", 0, "P", OPTION_PROFILE, profile_names,
           "take only one of iso8601, rfc3339, iso8601-1988"),
    FLAG("strict", 0, OPTION_STRICT, "the same as --profile=iso8601"),
    OPTION("year-digits", 0, "N", OPTION_YEAR_DIGITS, "signed years have N digits"),
    OPTION("pivot", 0, "YEAR", OPTION_PIVOT, "years of two digits run from YEAR"),
    OPTION("base", 0, "POINT", OPTION_BASE,
           "complete truncated values, and measure months, from POINT"),
    END_OF_OPTIONS,
};
const struct option_group reading_group = {"Reading", reading};

const char *const calendar_names[] = {
    "gregorian", "360day",  "365day",  "366day", "proleptic_gregorian",
    "standard",  "360_day", "365_day", "noleap", "366_day",
    "all_leap",  NULL};

static const struct option_row context[] = {
    OPTION("from-zone", 'Z', "ZONE", OPTION_FROM_ZONE,
           "values without an offset are in ZONE; GLOB=ZONE is for some files"),
    OPTION("zone", 'z', "ZONE", OPTION_ZONE,
           "move each value into ZONE: Europe/Paris, +05:30, UTC or local"),
    FLAG("utc", 'u', OPTION_UTC, "the same as --zone=UTC"),
    FLAG("universal", 0, OPTION_UTC, NULL),
    OPTION("to-zone", 0, "ZONE", OPTION_TO_ZONE, "move each result, after the command has worked"),
    CHOICE("dst", 0, "HOW", OPTION_DST, WORDS("compatible", "earlier", "later", "reject", "order"),
           "for a skipped or repeated time: compatible, earlier, later, reject or order"),
    OPTION("now", 0, "POINT", OPTION_NOW, "pin the clock, as ISODATE_NOW does"),
    CHOICE("calendar", 0, "NAME", OPTION_CALENDAR, calendar_names,
           "gregorian, or a model's 360day, 365day or 366day; or netCDF's standard, "
           "proleptic_gregorian, 360_day, 365_day, noleap, 366_day, all_leap"),
    END_OF_OPTIONS,
};
const struct option_group context_group = {"Zones, the clock and the calendar", context};

static const struct option_row writing[] = {
    OPTION("to", 't', "FORM", OPTION_TO,
           "points: calendar, week, ordinal, rfc3339, rfc9557, rfc2822, http, epoch, epoch-ms, "
           "epoch-us, epoch-ns, 'days since POINT', jd, mjd, filetime, excel, tai, relative, same "
           "(as the input), "
           "pattern (of the input); lengths: seconds, minutes, hours, days, weeks, months, years, "
           "clock, short, human, alternative; intervals: start-end, start-duration, duration-end"),
    FLAG("basic", 0, OPTION_BASIC, "leave out hyphens and colons"),
    CHOICE("precision", 'p', "P", OPTION_PRECISION,
           WORDS("year", "month", "day", "hour", "minute", "second", "ms", "us", "ns"),
           "cut or pad to year, month, day, hour, minute, second, ms, us or ns"),
    OPTION("format", 'f', "FORMAT", OPTION_FORMAT,
           "write by a pattern (%d/%m/%Y) or a template (YYYYMMDD)"),
    OPTION("locale", 0, "LOCALE", OPTION_LOCALE,
           "names of months and days in patterns, as in de_DE"),
    FLAG("json", 'j', OPTION_JSON, "write one JSON object a line"),
    FLAG("quiet", 'q', OPTION_QUIET, "write no results; the exit status answers"),
    CHOICE("on-error", 0, "HOW", OPTION_ON_ERROR, WORDS("skip", "keep", "blank", "stop"),
           "what a bad value leaves: skip, keep, blank or stop"),
    END_OF_OPTIONS,
};
const struct option_group writing_group = {"Writing", writing};

static const struct option_row layouts[] = {
    FLAG("log", 'L', OPTION_LOG, "operands are logs; work on each entry's timestamp"),
    OPTION("key", 0, "NAME", OPTION_KEY, "with --log, the key in JSON or NAME=value lines"),
    FLAG("scan", 'S', OPTION_SCAN, "work on all the timestamps inside each line"),
    OPTION("field", 'k', "NAME|N", OPTION_FIELD, "work on a column of CSV, or a key of JSON Lines"),
    OPTION("fields", 0, "A,B", OPTION_FIELDS, "work on several; A+B reads two cells as one"),
    OPTION("as", 0, "NAME", OPTION_AS, "leave the cells, and add the result as a column"),
    CHOICE("delimiter", 'd', "C", OPTION_DELIMITER, WORDS("tab", "blank"),
           "the delimiter: one character, tab or blank"),
    FLAG("header", 0, OPTION_HEADER, "with columns by number, the first row is a header"),
    FLAG("only", 'o', OPTION_ONLY, "print only the results, one a line"),
    FLAG("null", 0, OPTION_NULL, "records end in NUL, in and out"),
    FLAG("with-filename", 'H', OPTION_WITH_FILENAME, "put the file's name before each line"),
    END_OF_OPTIONS,
};
const struct option_group layout_group = {"Logs and tables", layouts};

static const struct option_row about[] = {
    FLAG("help", 'h', OPTION_HELP, "show this help; -h shows one screen of it"),
    FLAG("version", 'V', OPTION_VERSION, "show the version"),
    END_OF_OPTIONS,
};
const struct option_group about_group = {"About", about};

static const struct option_row selection[] = {
    OPTION("from", 0, "P", OPTION_FROM, "from P on"),
    OPTION("until", 0, "P", OPTION_UNTIL, "up to and including P, all of it if it is a date"),
    OPTION("after", 0, "P", OPTION_AFTER, "after P"),
    OPTION("before", 0, "P", OPTION_BEFORE, "before P"),
    OPTION("since", 0, "X", OPTION_SINCE, "as --from; a duration such as 10m counts back"),
    OPTION("older-than", 0, "D", OPTION_OLDER_THAN, "before that long ago: 30d, 6mo"),
    OPTION("in", 0, "X", OPTION_IN, "in an interval, a period (2024-Q3), a repeat or a schedule"),
    OPTION("at", 0, "T/T", OPTION_AT, "between two times of any day: 09:00/17:00"),
    OPTION("on", 0, "DAYS", OPTION_ON, "on mon-fri, weekend, 15, last, 2tue, -1business"),
    END_OF_OPTIONS,
};
const struct option_group selection_group = {"Selecting (all that are given must hold)", selection};

static const struct option_row business[] = {
    OPTION("weekend", 0, "DAYS", OPTION_WEEKEND, "the days off each week (sat,sun)"),
    OPTION("holidays", 0, "FILE", OPTION_HOLIDAYS, "more days off: dates, CSV or iCalendar"),
    OPTION("holidays-with", 0, "TEXT", OPTION_HOLIDAYS_WITH,
           "only those of them that contain TEXT"),
    END_OF_OPTIONS,
};
const struct option_group business_group = {"Business days", business};

const struct option_row *option_named(const struct option_group *groups, struct text name)
{
    for (; groups->options; groups++)
        for (const struct option_row *option = groups->options; option->name; option++)
            if (text_is(name, option->name))
                return option;
    return NULL;
}
