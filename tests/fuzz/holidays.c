/* Any file is refused with a reason, or gives days that do not depend on the block that is asked.
 */
#include "holidays/file.h"
#include "support/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct records records = records_over(data, size);
    struct holiday_list list = {.name = "", .context = usual_context};
    struct problem problem = {0};
    CHECK(holidays_read(&list, &records, &usual_reader, &problem) || problem.text[0] != '\0',
          "no reason is given");
    const day_number christmas = day_from_ymd(GREGORIAN, 2024, 12, 25);
    struct day_block wide = {.span = {christmas - 800, christmas + 800}};
    struct day_block narrow = {.span = {christmas, christmas + 100}};
    holidays_fill_block(&list, &wide);
    holidays_fill_block(&list, &narrow);
    for (day_number day = narrow.span.start; day < narrow.span.end; day++)
        CHECK(block_has(&wide, day) == block_has(&narrow, day), "day %d", day);
    const day_number end = holidays_end(&list);
    for (day_number day = wide.span.start; day < wide.span.end; day++)
        CHECK(day < end || !block_has(&wide, day), "day %d lies past the end", day);
    holiday_list_free(&list);
    input_close(&records.input);
    return 0;
}
