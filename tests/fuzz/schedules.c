/*
 * Any text is refused with a reason, or is a schedule whose runs come in order, are found again
 * from behind, and are selected by it.
 */
#include "core/in_schedule.h"
#include "core/timetable.h"
#include "read/schedule/formats.h"
#include "support/fuzz.h"

static void check_runs(struct schedule *schedule)
{
    const struct timetable timetable = {schedule, INT64_MIN};
    /* A COUNT is used up step by step, so the search stays near the rule's start. */
    const int64_t start = schedule->has_start ? schedule->start : usual_reader.now.whole;
    const struct decimal until =
        decimal_of(start + seconds_from_day(schedule->count > 0 ? 3 : 3000));
    struct decimal from = decimal_of(start);
    struct decimal run;
    for (int i = 0; i < 4 && timetable_first(timetable, from, until, &run); i++) {
        struct decimal last;
        struct point point;
        struct problem problem = {0};
        bool selected = false;
        CHECK(decimal_compare(run, from) >= 0, "run %d comes too early", i);
        CHECK(timetable_last(timetable, from, just_after(run), &last) &&
                  decimal_compare(last, run) == 0,
              "run %d is not found from behind", i);
        CHECK(point_of_instant(GREGORIAN, run, 0, &point, &problem) &&
                  in_schedule_test((struct in_schedule){schedule, schedule->zone}, &point,
                                   &usual_context, &selected, &problem) &&
                  selected,
              "run %d is not selected", i);
        from = just_after(run);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const struct input_format *const formats[] = {&input_auto, &input_cron, &input_systemd,
                                                  &input_rrule};
    char *text = padded_copy(data, size);
    for (size_t i = 0; i < COUNT_OF(formats); i++) {
        struct schedule schedule;
        struct reader reader = usual_reader;
        struct problem problem = {0};
        struct value value;
        reader.schedule = &schedule;
        reader.formats = formats[i];
        reader.format_count = 1;
        if (!read_value(&reader, (struct text){text, size}, &value, &problem))
            CHECK(problem.text[0] != '\0', "no reason is given");
        else if (value.type == VALUE_REPEAT && value.shape == SHAPE_SCHEDULE)
            check_runs(&schedule);
    }
    free(text);
    return 0;
}
