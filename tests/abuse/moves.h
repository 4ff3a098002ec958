/* The kinds of move that the monkey chooses from, and what they share. */
#pragma once

#include "samples.h"

#include "app/window/window.h"
#include "base/memory.h"

/* Returns whether the move was seen to take effect. Often it rightly does not: the window may have
 * no tree, or another move may have got in its way. */
typedef bool (*MakeMove)(RamureWindow *window, const void *detail);

/* A move of weight 10 is chosen ten times as often as one of weight 1. */
void add_move(const char *name, unsigned weight, MakeMove make, const void *detail);

void add_quick_moves(void);
void add_data_moves(void);
void add_dialog_moves(void);

/* A move's window is kept in memory until the move ends, or calls this. GTK closes a window's
 * dialogs only when it is freed. */
void release_window(void);

/* The first goes through every menu, and then calls the second. Each fails unless a real shortcut
 * works after an Escape, which the third tries. */
void check_keys_after_menus_and_dialogs(void);
void check_keys_after_dialogs(RamureWindow *window);
void check_keys_reach(GtkWindow *window, const char *after);

/* Makes one of the moves that wait for nothing. */
void make_quick_move(RamureWindow *window);

/* Fails if a window is on screen that no move opens and closes, or whose parent has closed. */
void check_dialogs_are_known(void);

/* Closes every dialog and cancels the window's jobs, so that real keys and drops reach it. Returns
 * whether it then shows a tree. */
bool clear_the_way(RamureWindow *window);

/* Answers the file chooser of this title, once it shows. Returns whether it closed. */
bool choose_file(const char *title, const char *name);

extern uint64_t seed;

#define ONE_OF(list) ((list)[random_below(&seed, LENGTH_OF(list))])
