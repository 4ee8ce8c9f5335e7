/* Lets the same C be compiled a second time, for the wider vectors of most x86 processors. */
#ifndef ISODATE_CLI_WIDE_H
#define ISODATE_CLI_WIDE_H

#include <stdbool.h>

#if defined(__x86_64__) && !defined(PORTABLE_CODE_ONLY)

#include <cpuid.h>

/* For a function that may be called only if has_wide_vectors. */
#define WIDE __attribute__((target("avx2,bmi2")))

static inline bool ask_processor(void)
{
    enum { SAVES_WIDE_REGISTERS = 6 };
    unsigned a, b, c, d;
    if (!__get_cpuid(1, &a, &b, &c, &d) || !(c & bit_OSXSAVE))
        return false;
    __asm__ volatile("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
    return (a & SAVES_WIDE_REGISTERS) == SAVES_WIDE_REGISTERS &&
           __get_cpuid_count(7, 0, &a, &b, &c, &d) && (b & bit_AVX2) && (b & bit_BMI2);
}

/* __builtin_cpu_supports would ask at every start, which is slow in a virtual machine. */
static inline bool has_wide_vectors(void)
{
    static bool asked, answer;
    if (!asked)
        answer = ask_processor();
    asked = true;
    return answer;
}

#else

#define WIDE

static inline bool has_wide_vectors(void)
{
    return false;
}

#endif

#endif
