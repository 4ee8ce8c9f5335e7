/* Any text is refused with a reason, or gives hours by which adding and measuring agree. */
#include "read/hours.h"
#include "support/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    char *text = padded_copy(data, size);
    struct working_hours hours = {0};
    struct problem problem = {0};
    if (read_working_hours(&usual_reader, (struct text){text, size}, &hours, &problem)) {
        const struct decimal seconds = decimal_of(100000);
        struct decimal wall = usual_reader.now;
        CHECK(hours.seconds_a_day > 0 && hours.seconds_a_day <= SECONDS_PER_DAY, "no day's worth");
        CHECK(working_wall_add(&hours, &usual_context.workdays, &wall, seconds) &&
                  decimal_compare(seconds, working_wall_between(&hours, &usual_context.workdays,
                                                                usual_reader.now, wall)) == 0,
              "adding and measuring disagree");
    } else {
        CHECK(problem.text[0] != '\0', "no reason is given");
    }
    free(text);
    return 0;
}
