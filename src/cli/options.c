#include "cli/options.h"

static const struct poptOption reading[] = {
    OPTION("input-format", 'i', "F", OPTION_INPUT_FORMAT,
           "read by a % pattern, or as epoch, epoch-ms, epoch-us, epoch-ns, jd, mjd, excel, "
           "syslog or auto; may repeat, and the first that fits wins"),
    OPTION("kind", 0, "K", OPTION_KIND,
           "take only one of date, time, datetime, duration, interval, repeat"),
    OPTION("profile", 0, "P", OPTION_PROFILE, "take only one of iso8601, rfc3339, iso8601-1988"),
    FLAG("strict", 0, OPTION_STRICT, "the same as --profile=iso8601"),
    OPTION("year-digits", 0, "N", OPTION_YEAR_DIGITS, "signed years have N digits"),
    OPTION("now", 0, "POINT", OPTION_NOW, "pin the clock, as ISODATE_NOW does"),
    OPTION("base", 0, "POINT", OPTION_BASE,
           "complete truncated values, and measure months, from POINT"),
    POPT_TABLEEND,
};

static const struct poptOption zones[] = {
    OPTION("from-zone", 'Z', "ZONE", OPTION_FROM_ZONE, "values without an offset are in ZONE"),
    OPTION("zone", 'z', "ZONE", OPTION_ZONE,
           "move each value into ZONE: Europe/Paris, +05:30, UTC or local"),
    FLAG("utc", 'u', OPTION_UTC, "the same as --zone=UTC"),
    OPTION("dst", 0, "HOW", OPTION_DST,
           "for a skipped or repeated time: compatible, earlier, later or reject"),
    POPT_TABLEEND,
};

static const struct poptOption writing[] = {
    OPTION("to", 't', "FORM", OPTION_TO,
           "points: calendar, week, ordinal, rfc3339, rfc9557, rfc2822, http, epoch, epoch-ms, "
           "epoch-us, epoch-ns, jd, mjd, tai; lengths: seconds, minutes, hours, days, weeks, "
           "human, alternative; intervals: start-end, start-duration, duration-end"),
    FLAG("basic", 0, OPTION_BASIC, "leave out hyphens and colons"),
    OPTION("precision", 'p', "P", OPTION_PRECISION,
           "cut or pad to year, month, day, hour, minute, second, ms, us or ns"),
    OPTION("format", 'f', "FORMAT", OPTION_FORMAT,
           "write by a pattern (%d/%m/%Y) or a template (YYYYMMDD)"),
    FLAG("json", 'j', OPTION_JSON, "write one JSON object a line"),
    FLAG("quiet", 'q', OPTION_QUIET, "write nothing; the exit status answers"),
    OPTION("on-error", 0, "HOW", OPTION_ON_ERROR,
           "what a bad value leaves: skip, keep, blank or stop"),
    POPT_TABLEEND,
};

static const struct poptOption files[] = {
    FLAG("scan", 'S', OPTION_SCAN, "work on the timestamps inside each line"),
    OPTION("field", 'k', "NAME|N", OPTION_FIELD, "work on one column of CSV or TSV"),
    OPTION("delimiter", 'd', "C", OPTION_DELIMITER, "the delimiter, if it is not to be detected"),
    FLAG("header", 0, OPTION_HEADER, "with --field=N, pass the first row through"),
    POPT_TABLEEND,
};

static const struct poptOption about[] = {
    FLAG("help", 'h', OPTION_HELP, "show this help"),
    FLAG("version", 'V', OPTION_VERSION, "show the version"),
    POPT_TABLEEND,
};

const struct option_group shared_groups[] = {
    {"Reading", reading},       {"Zones", zones}, {"Writing", writing},
    {"Logs and tables", files}, {"About", about}, {NULL, NULL},
};

static const struct poptOption selection[] = {
    OPTION("from", 0, "P", OPTION_FROM, "from P on"),
    OPTION("until", 0, "P", OPTION_UNTIL, "up to and including P, all of it if it is a date"),
    OPTION("after", 0, "P", OPTION_AFTER, "after P"),
    OPTION("before", 0, "P", OPTION_BEFORE, "before P"),
    OPTION("in", 0, "X", OPTION_IN,
           "in an interval (PT1H/now) or period (2024-W05), or at an occurrence of a repeat"),
    OPTION("on", 0, "DAYS", OPTION_ON,
           "on any of a list such as mon-fri, 15, last, 2tue, -1fri, business, -1business"),
    POPT_TABLEEND,
};
const struct option_group selection_group = {"Selecting (all that are given must hold)", selection};

static const struct poptOption business[] = {
    OPTION("weekend", 0, "DAYS", OPTION_WEEKEND, "the days off each week (sat,sun)"),
    OPTION("holidays", 0, "FILE", OPTION_HOLIDAYS, "more days off: a date or an interval a line"),
    POPT_TABLEEND,
};
const struct option_group business_group = {"Business days", business};
