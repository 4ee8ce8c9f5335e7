/* The walk over JSON stays inside its line, and a quoted text reads back as it was. */
#include "stream/json.h"
#include "support/fuzz.h"
#include "write/json.h"
#include "write/put.h"

#include <stdlib.h>
#include <string.h>

/* Puts the value under a key of a new object, and finds it there. */
static void check_wrapped(struct text value, const struct text *unescaped)
{
    char *line = calloc(value.length + sizeof "{\"k\":}" + INPUT_PADDING, 1);
    CHECK(line, "out of memory");
    const char *end = put_char(put_text(put_string(line, "{\"k\":"), value), '}');
    struct json_key key = {.name = text_of("k")};
    CHECK(json_find(text_between(line, end), &key, 1).fault == JSON_SOUND &&
              key.value.length == value.length,
          "the value is not whole");
    if (unescaped) {
        end = json_unescape(line, (struct text){value.bytes + 1, value.length - 2});
        CHECK((size_t)(end - line) == unescaped->length &&
                  memcmp(line, unescaped->bytes, unescaped->length) == 0,
              "the text has changed");
    }
    free(line);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *bytes = padded_copy(data, size);
    const struct text line = {bytes, size};
    struct json_key keys[] = {{.name = text_of("a"), .may_be_path = true},
                              {.name = text_of("a.b.c"), .may_be_path = true}};
    const struct json_object object = json_find(line, keys, COUNT_OF(keys));
    CHECK(object.end >= bytes && object.end <= text_end(line), "the end is outside the line");
    for (size_t i = 0; i < COUNT_OF(keys) && object.fault == JSON_SOUND; i++) {
        char list[100];
        json_list_keys(line, text_of("a.b.c"), list, sizeof list);
        if (!keys[i].value.bytes)
            continue;
        CHECK(keys[i].value.bytes > bytes && text_end(keys[i].value) <= object.end,
              "a value is outside its object");
        check_wrapped(keys[i].value, NULL);
    }

    char *quoted = malloc(json_string_room(line));
    CHECK(quoted, "out of memory");
    check_wrapped(text_between(quoted, json_quote(quoted, put_text(quoted, line))), &line);
    free(quoted);
    free(bytes);
    return 0;
}
