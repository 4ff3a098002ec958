/* A history holds the setups that Undo and Redo go back to. */
#pragma once

#include "app/model/setup.h"

typedef enum {
    HISTORY_UNDO,
    HISTORY_REDO,
} HistorySide;

typedef struct History History;

History *history_new(void);
void history_free(History *history);

/* Records that one setup has replaced another. The keys of one word make a single change. */
void history_record(History *history, const Setup *before, const Setup *after);

bool history_has(const History *history, HistorySide side);
void history_clear(History *history, HistorySide side);

/* Assigns *other the nearest setup of a side, which must have one. `current` goes on the opposite
 * side. */
void history_move(History *history, HistorySide side, const Setup *current, Setup *other);
