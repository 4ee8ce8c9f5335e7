#include "read/text/grammar.h"

enum { V = IN_VALUE, S = IN_SCAN, L = IN_LOG, N = IN_NAME, ALL = V | S | L | N };

/* clang-format off */

/* Each example is 25 March 2024, or a part of that. */
const struct grammar_row date_rows[] = {
    /* template          example                contexts   alone      flags */
    {"Y-m-d",            "2024-3-25",           ALL,       V | L | N, 0},
    {"Y[/_]m=d",         "2024/3/25",           ALL,       V | L | N, ROW_RECENT_YEAR},
    {"Y.M.D",            "2024.03.25",          ALL,       V | L | N, ROW_RECENT_YEAR},
    {"Y.m.d",            "2024.3.25",           ALL,       V | L,     ROW_RECENT_YEAR},
    {"Y. m. d.?",        "2024. 3. 25.",        ALL,       V | L | N, ROW_RECENT_YEAR},
    {"Y:m:d",            "2024:03:25",          ALL,       V,         ROW_RECENT_YEAR},
    {"Y m d",            "2024 03 25",          L | N,     0,         ROW_RECENT_YEAR | ROW_UNSURE},
    {"Y-b-d",            "2024-Mar-25",         ALL,       V | L | N, 0},
    {"Y[/.:_]b=d",       "2024/Mar/25",         ALL,       V | L | N, ROW_RECENT_YEAR},
    {"Y b d",            "2024 Mar 25",         ALL,       V | L | N, ROW_RECENT_YEAR},
    {"Y年 ?m月 ?d日",    "2024年3月25日",       ALL,       V | L | N, 0},
    {"Y년 ?m월 ?d일",    "2024년 3월 25일",     ALL,       V | L | N, 0},
    {"YMD",              "20240325",            ALL,       N,         ROW_RECENT_YEAR | ROW_BASIC},

    {"b~d~Y",            "March 25th, 2024",    ALL,       V | L | N, 0},
    {"d~{of}? ?b~Y",     "25/Mar/2024",         ALL,       V | L | N, 0},
    {"d[-/]b.=Y",        "25/Mar./2024",        ALL,       V | L | N, 0},
    {"d {de} b {de} Y",  "25 de Mar de 2024",   V | S | L, V | L,     0},
    {"b[-/.]d=y",        "Mar-25-24",           V | S | L, V,         0},
    {"b.? ?d,? y",       "Mar 25, 24",          V | S | L, V,         0},
    {"d[-/.]b=y",        "25-Mar-24",           V | S | L, V,         0},
    {"d.? b.?,? y",      "25 Mar 24",           V | S | L, V,         0},
    {"dby",              "25Mar24",             V | S | L, V,         0},
    {"d b C",            "25 Mar 124",          V | S,     0,         ROW_UNSURE},

    /* The year may come after the clock, as in "Mar 25 20:07:09 2024". */
    {"b~d",              "Mar 25",              V | S | L, 0,         0},
    {"d~{of}? ?b",       "25th Mar",            V | S | L, 0,         0},
    {"m月 ?d日?",        "3月 25",              V | S | L, 0,         0},
    {"m월 ?d일?",        "3월 25",              V | S | L, 0,         0},
    {"MD",               "0325",                L,         0,         ROW_AFTER_LEVEL | ROW_BLANK_AFTER | ROW_UNSURE},

    /* The text does not tell the order of these. */
    {"n[-/.]n=Y",        "25.3.2024",           V | L | N, V | L | N, ROW_RECENT_YEAR},
    {"n_n_Y",            "25_3_2024",           N,         N,         ROW_RECENT_YEAR | ROW_UNSURE},
    {"n. n. Y",          "25. 3. 2024",         V | L,     V | L,     ROW_RECENT_YEAR},
    {"n[-/]n=y",         "3/25/24",             V | L,     V,         0},
    {"n[.]n=y",          "25.03.24",            V | L,     V,         ROW_UNSURE},
    {"NNN",              "032524",              L,         0,         ROW_BLANK_AFTER | ROW_BASIC | ROW_UNSURE},
    {"N[-/.]N",          "03-25",               L,         0,         ROW_UNSURE},
    {"n[-/]n",           "3/25",                L,         0,         ROW_BLANK_AFTER | ROW_UNSURE},
    {"n.n.",             "25.3.",               L,         0,         ROW_BLANK_AFTER | ROW_UNSURE},

    /* Months. */
    {"b~Y",              "March 2024",          V,         V,         ROW_UNSURE},
    {"Y[-/.: ]b",        "2024-Mar",            V,         V,         ROW_UNSURE},
    {"Y/m",              "2024/3",              V,         V,         ROW_UNSURE},
    {.template = NULL},
};

/* Each example is 08:07:09 or, with PM after it, 20:07:09; or a part of that. */
const struct grammar_row clock_rows[] = {
    {"h:I:S",            "8:07:09",             ALL,       V | L,     0},
    {"h:i:s",            "8:7:9",               ALL,       0,         0},
    {"H:I",              "08:07",               ALL,       V | L,     0},
    {"h:I",              "8:07",                ALL,       V,         0},
    {"H[-._]I=S",        "08.07.09",            ALL,       0,         ROW_UNSURE},
    {"h[-_]I=S",         "8-07-09",             ALL,       0,         ROW_UNSURE},
    {"h.I.S",            "8.07.09",             V | L | N, 0,         ROW_UNSURE},
    {"h[-._]i=s",        "8-7-9",               L,         0,         ROW_NO_BLANK_BEFORE | ROW_UNSURE},
    {"H[-._]I",          "08-07",               N,         0,         ROW_NEAR_DATE | ROW_UNSURE},
    {"h.I",              "8.07",                N,         0,         ROW_NEAR_DATE | ROW_UNSURE},
    {"h[-._]I",          "8.07",                ALL,       V,         ROW_WITH_HALF_DAY | ROW_UNSURE},
    {"h",                "8",                   ALL,       V,         ROW_WITH_HALF_DAY},
    {"H{h}I{m}Sr?{s}",   "08h07m09s",           ALL,       0,         ROW_UNSURE},
    {"H{h}I{m}S",        "08h07m09",            ALL,       0,         ROW_UNSURE},
    {"H{h}I",            "08h07",               ALL,       0,         ROW_UNSURE},
    {"h時i分sr?秒",      "8時07分09秒",         ALL,       V,         0},
    {"h時i分",           "8時07分",             ALL,       V,         0},
    {"h时i分sr?秒",      "8时07分09秒",         ALL,       V,         0},
    {"h时i分",           "8时07分",             ALL,       V,         0},
    {"h시 ?i분 ?sr?초",  "8시 7분 9초",         ALL,       V,         0},
    {"h시 ?i분",         "8시 7분",             ALL,       V,         0},
    {"HIS",              "080709",              V | L | N, 0,         ROW_NEAR_DATE | ROW_BASIC | ROW_UNSURE},
    {"HISf",             "080709000",           L | N,     0,         ROW_NEAR_DATE | ROW_BASIC | ROW_UNSURE},
    {"HI",               "0807",                N,         0,         ROW_NEAR_DATE | ROW_BASIC | ROW_UNSURE},
    {"H",                "08",                  N,         0,         ROW_AFTER_T | ROW_UNSURE},
    {.template = NULL},
};

/* An example with a weekday has a Monday, and one with a half day the morning. */
const struct grammar_row joiner_rows[] = {
    {" ",                " ",                   ALL,       0,         0},
    {"[Tt_:.-]?",        "T",                   ALL,       0,         0},
    {",? {at} ",         " at ",                ALL,       0,         0},
    {",? {on} ",         " on ",                ALL,       0,         0},
    {"[,/]",             "/",                   ALL,       0,         ROW_BEFORE_YEAR},
    {", ",               ", ",                  ALL,       0,         0},
    {" [-@] ",           " - ",                 ALL,       0,         0},
    {",? ?w.?,? ",       " Mon ",               ALL,       0,         0},
    {" ?(w) ?",          " (Mon) ",             ALL,       0,         0},
    {",? ?p ?",          " AM ",                ALL,       0,         0},
    {" w p ?",           " Monday AM ",         ALL,       0,         0},
    {"*{time}=",         " time=",              L,         0,         ROW_UNSURE},
    {"*{at}*",           "_at_",                L | N,     0,         0},
    {"*w*",              "] [Mon] [",           L | N,     0,         0},
    {"*p*",              "_AM_",                L | N,     0,         0},
    {"*",                "] [",                 L | N,     0,         0},
    {"*u*",              " à ",                 0,         0,         0},
    {.template = NULL},
};

/* clang-format on */

_Static_assert(COUNT_OF(date_rows) < 64 && COUNT_OF(clock_rows) < 64, "index.h has a bit for each");
