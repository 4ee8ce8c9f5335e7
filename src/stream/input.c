#include "stream/input.h"

#include "stream/retry.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* On some processors the kernel copies far faster to an aligned place. */
enum { READ_ALIGNMENT = 4096 };

/* Room for a block, and for its decoded form in front of it. */
static bool make_room(struct input *input, struct problem *problem)
{
    const size_t kept = input->end - input->start;
    const size_t needed =
        READ_ALIGNMENT + kept + utf16_room(INPUT_BLOCK) + INPUT_BLOCK + 2 * (size_t)INPUT_PADDING;
    if (needed > input->capacity) {
        const size_t capacity = needed + kept / 4 + INPUT_BLOCK;
        char *buffer = realloc(input->buffer, capacity);
        if (!buffer)
            return FAIL(problem, PROBLEM_SYSTEM, "out of memory for a line of over %zu bytes",
                        kept);
        input->buffer = buffer;
        input->capacity = capacity;
    }
    /* A long line is moved once, not again for each block of it. */
    if (input->start >= READ_ALIGNMENT || kept < INPUT_BLOCK) {
        const size_t start = (0 - ((uintptr_t)input->buffer + kept)) % READ_ALIGNMENT;
        memmove(input->buffer + start, input->buffer + input->start, kept);
        input->start = start;
        input->end = start + kept;
    }
    return true;
}

static bool read_block(struct input *input, char *into, size_t *size, struct problem *problem)
{
    const size_t block = input->block ? input->block : INPUT_BLOCK;
    ssize_t got;
    while ((got = input->is_aside ? pread(input->file, into, block, (off_t)input->offset)
                                  : read(input->file, into, block)) < 0)
        if (!should_retry(input->file, POLLIN))
            return FAIL(problem, PROBLEM_SYSTEM, "cannot read: %s", strerror(errno));
    *size = (size_t)got;
    input->offset += got;
    input->ended = got == 0;
    return got > 0 || decompressor_finish(&input->decompressor, problem);
}

/* Where undecoded bytes wait: at the far end of the buffer. */
static char *staging(const struct input *input)
{
    return input->buffer + input->capacity - INPUT_BLOCK - INPUT_PADDING;
}

static void decode(struct input *input, size_t size)
{
    char *end = utf16_decode(&input->decoder, (struct text){staging(input), size},
                             input->buffer + input->end);
    input->end =
        (size_t)((input->ended ? utf16_finish(&input->decoder, end) : end) - input->buffer);
}

/* Leaves the encoding unknown while the bytes so far could still become a mark. */
static bool detect_encoding(struct input *input, struct problem *problem)
{
    enum { UTF32_LITTLE, UTF32_BIG, UTF16_LITTLE, UTF16_BIG, UTF8, NO_MARK };
    static const struct text spans[] = {{"\xff\xfe\0\0", 4}, {"\0\0\xfe\xff", 4}, {"\xff\xfe", 2},
                                        {"\xfe\xff", 2},     {UTF8_BOM, 3},       {"", 0}};
    const char *bytes = input->buffer + input->start;
    const size_t size = input->end - input->start;
    size_t mark = 0;
    for (;; mark++) {
        const bool is_whole = size >= spans[mark].length;
        if (memcmp(bytes, spans[mark].bytes, is_whole ? spans[mark].length : size) != 0)
            continue;
        if (is_whole)
            break;
        if (!input->ended)
            return true;
    }
    if (mark <= UTF32_BIG)
        return FAIL(problem, PROBLEM_SYSTEM,
                    "the input is UTF-32; convert it with iconv -f UTF-32");
    const bool was_plain = !input->decompressor.program;
    if (!decompressor_start(&input->decompressor, input->file, (struct text){bytes, size}, problem))
        return false;
    if (was_plain && input->decompressor.program) {
        input->end = input->start;
        input->ended = false;
        return true;
    }
    input->had_utf8_bom = mark == UTF8;
    input->encoding = mark >= UTF8 ? ENCODING_BYTES : ENCODING_UTF16;
    input->start += spans[mark].length;
    if (input->encoding == ENCODING_UTF16) {
        memcpy(staging(input), input->buffer + input->start, size - spans[mark].length);
        input->decoder.big_endian = mark == UTF16_BIG;
        input->end = input->start;
        decode(input, size - spans[mark].length);
    }
    return true;
}

bool input_fill(struct input *input, struct problem *problem)
{
    do {
        const bool is_utf16 = input->encoding == ENCODING_UTF16;
        size_t size;
        if (!make_room(input, problem) ||
            !read_block(input, is_utf16 ? staging(input) : input->buffer + input->end, &size,
                        problem))
            return false;
        if (is_utf16)
            decode(input, size);
        else
            input->end += size;
        if (input->encoding == ENCODING_UNKNOWN && !detect_encoding(input, problem))
            return false;
    } while (input->encoding == ENCODING_UNKNOWN);
    memset(input->buffer + input->end, 0, INPUT_PADDING);
    return true;
}

void input_pass_on_warning(const struct input *input, const char *name, struct notes *notes)
{
    if (input->decompressor.warning[0])
        note(notes, "%.200s was unpacked with a warning: %s", name ? name : "the input",
             input->decompressor.warning);
}

void input_close(struct input *input)
{
    decompressor_stop(&input->decompressor);
    free(input->buffer);
}

bool input_is_regular_file(const struct input *input)
{
    struct stat status;
    return fstat(input->file, &status) == 0 && S_ISREG(status.st_mode);
}

bool input_copy_aside(const struct input *input, struct input *copy, struct problem *problem)
{
    *copy = *input;
    copy->is_aside = true;
    copy->decompressor.child = copy->decompressor.messages = 0;
    copy->offset = lseek(input->file, 0, SEEK_CUR);
    copy->buffer = input->buffer ? malloc(input->capacity) : NULL;
    if (copy->buffer)
        memcpy(copy->buffer, input->buffer, input->end + INPUT_PADDING);
    return copy->buffer || !input->buffer || FAIL_MEMORY(problem);
}
