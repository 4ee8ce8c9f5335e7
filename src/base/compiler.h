/* The compiler extensions in use. gcc and clang both have them. */
#ifndef ISODATE_BASE_COMPILER_H
#define ISODATE_BASE_COMPILER_H

#define PRINTF_LIKE(text_at, arguments_at) __attribute__((format(printf, text_at, arguments_at)))

/* For an enum that is stored in every value. */
#define BYTE_SIZED __attribute__((packed))

/* For the few functions that run for every line. */
#define ALWAYS_INLINE inline __attribute__((always_inline))

/* For their rare branches, which would otherwise cost each call a larger frame. */
#define NEVER_INLINE __attribute__((noinline))

#define COLD __attribute__((cold))
#define RARELY(condition) __builtin_expect(!!(condition), 0)

/* Before a loop of a few rounds, whose variables should stay in registers. */
#define UNROLLED _Pragma("GCC unroll 8")

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
