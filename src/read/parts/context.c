#include "read/parts/context.h"

const struct text_context value_context = {.bit = IN_VALUE, .is_alone = true, .suffix_marks = ""};

const struct text_context scan_context = {
    .bit = IN_SCAN,
    .has_prose = true,
    .has_cells = true,
    .has_file_names = true,
    .has_lookalike_months = true,
    .suffix_marks = "",
};

const struct text_context log_context = {
    .bit = IN_LOG,
    .has_prose = true,
    .has_labels = true,
    .has_history = true,
    .may_lack_year = true,
    .may_be_epoch = true,
    .takes_loose_fraction = true,
    .takes_needless_half_day = true,
    .lacks_offset_seconds = true,
    .suffix_marks = "_",
    .prefers_locale = true,
    .ignores_profile = true,
    .reports_all_faults = true,
};

const struct text_context name_context = {
    .bit = IN_NAME,
    .has_serial_numbers = true,
    .takes_loose_fraction = true,
    .takes_needless_half_day = true,
    .joins_by_any_mark = true,
    .ends_anywhere = true,
    .suffix_marks = "_-.",
};
