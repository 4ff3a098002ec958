/* This module finds the first difference that matters between a student's file and the right one
 * under the same tree. A padding count that only follows from a later fault does not matter. */
#pragma once

#include "study/diagnosis/columns.h"
#include "study/diagnosis/decoded-text.h"
#include "study/diagnosis/replay.h"

/* Takes a replay that explains the file, or else that of the right encoder. The result has no
 * column if there is nothing to show. */
Difference difference_of_replay(const Replay *replay, Bytes file);

/* Takes a sound file of another text. The replay is the right encoder's, or NULL if the file has no
 * one tree. */
Difference difference_of_text(const Replay *replay, const DecodedText *text,
                              const Original *original);
