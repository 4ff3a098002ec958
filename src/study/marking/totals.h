/* This module adds up marks: by student, by original, by verdict and by cause. A file passes if its
 * verdict has the exit status 0. */
#pragma once

#include "study/marking/marks.h"

/* Returns the worst of a student's marks in a column, or NULL if there is none. Sets their number,
 * unless `count` is NULL. */
const Mark *mark_in_cell(const Marks *marks, size_t student, size_t column, size_t *count);

/* Returns the text of that cell, which names each of its marks. */
char *describe_cell(const Marks *marks, size_t student, size_t column);

/* These count the cells whose files all pass. */
size_t count_passes_of_student(const Marks *marks, size_t student);
size_t count_passes_of_column(const Marks *marks, size_t column);

/* Says whether a student has a file that matches no original. Those get one more column. */
bool has_other_files(const Marks *marks);

/* Returns the first of some marks that does not pass, or else the first of all. */
const Mark *first_failure(const Mark *marks, size_t count);

ExitStatus marks_exit_status(const Marks *marks);

typedef struct {
    Cause cause;
    size_t files;
    size_t students;
} CauseCount;

/* Lists the causes that occur, from the commonest down, and returns their number. */
size_t count_causes(const Marks *marks, CauseCount counts[CAUSES]);

/* These return "3 of 5 files pass", then the other verdicts and the commonest causes. The last two
 * are NULL if there is none. */
char *describe_passes(const Marks *marks);
char *describe_failures(const Marks *marks);
char *describe_commonest_causes(const Marks *marks);
