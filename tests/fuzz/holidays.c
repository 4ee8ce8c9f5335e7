/* Any file is refused with a reason, or gives runs of days that are not empty. */
#include "holidays/file.h"
#include "support/fuzz.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct records records = records_over(data, size);
    struct holiday_list list = {0};
    struct problem problem = {0};
    CHECK(holidays_read(&list, &records, &usual_reader, &problem) || problem.text[0] != '\0',
          "no reason is given");
    for (size_t i = 0; i < list.count; i++)
        CHECK(list.days[i].start < list.days[i].end, "holiday %zu is empty", i);
    free(list.days);
    input_close(&records.input);
    return 0;
}
