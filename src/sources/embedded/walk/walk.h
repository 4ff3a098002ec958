/* A walk reads a foreign file once, from start to end. The walker of each format tells it of the
 * trees and the faults that it meets, and the walk makes a ForeignFile of them. */
#pragma once

#include "sources/embedded/walk/fault.h"
#include "sources/embedded/walk/foreign-file.h"
#include "sources/embedded/walk/input.h"

/* The figures of every tree are kept, but its leaves only on request. */
typedef struct {
    size_t leaves_to_keep; /* the first trees keep theirs, up to this many in all */
    uint32_t tree;         /* so does the tree of this number, unless it is 0 */
    bool stops_at_tree;    /* and the walk ends with it */
} WalkRequest;

typedef struct {
    Input file;
    ForeignFile *result;
    const char *name; /* of the file, for its faults */
    const huf_options *options;
    WalkRequest request;
    bool has_stopped;
    bool has_damage;
    uint64_t stop_offset; /* where a fault stopped the walk, or UINT64_MAX */

    uint64_t symbol_bits; /* the walkers add here the bits of codes, with their extra bits */
    Member member;        /* the one that is being read */
    size_t tree_capacity;
    size_t member_capacity;
} Walk;

/* Moves on to the next member. The walk takes over its name, which may be NULL. */
void walk_begin_member(Walk *walk, char *name);

/* After this, a fault is no longer said to be in that member. */
void walk_end_member(Walk *walk);

/* Adds a tree with its kind and place, and returns its index, or HUF_NONE if the list is full. */
uint32_t walk_begin_tree(Walk *walk, ForeignTree tree);

/* Gives a tree its figures, once its code has read its last symbol. The index may be HUF_NONE.
 * Returns the bits that its codes took. */
uint64_t walk_end_tree(Walk *walk, uint32_t index, const CanonicalCode *code, bool is_partial);

/* Both note damage at this offset in the file, and do nothing for FAULT_NONE. After the first the
 * walk goes on, and the second stops it. */
void walk_note_damage(Walk *walk, Fault fault, uint64_t offset);
void walk_fail(Walk *walk, Fault fault, uint64_t offset);

/* Stops the walk with FAULT_CUT if the file has been read past its end. Returns whether the walk
 * goes on. */
bool walk_goes_on(Walk *walk);

/* Notes a part that is left out, because Ramure does not read it or it is past a limit. */
void walk_leave_out(Walk *walk, Fault fault, uint64_t limit);

/* Does the same for all the rest of the file, and stops the walk. */
void walk_leave_out_the_rest(Walk *walk, Fault fault, uint64_t limit);

/* Counts bytes that were passed over, and that may be coded. That is no fault. */
void walk_note_unread(Walk *walk, UnreadKind kind, uint64_t size);

/* Passes over whatever follows the end of a picture. */
void walk_skip_trailer(Walk *walk);
