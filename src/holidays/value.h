/* The days off that a value in a list of holidays stands for. */
#ifndef HOLIDAYS_VALUE_H
#define HOLIDAYS_VALUE_H

#include "holidays/list.h"

/*
 * Every day that a point, an interval or a repeat touches. A truncated date is one of every
 * year.
 */
bool holidays_add_value(struct holiday_list *list, struct value *value, struct problem *problem);

#endif
