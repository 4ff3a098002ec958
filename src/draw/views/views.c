#include "draw/views/views.h"

#include "base/choice.h"

const View *const all_views[] = {VIEWS(ROW_ADDRESS) NULL};
