/* Marks are the findings for all the files of one check, from a student's one file to those of a
 * whole class. Only files are read: no student's program is ever run. */
#pragma once

#include "study/marking/finding.h"

/* A class has a mark for each of its students and each original. */
#define MAX_MARKS 100000

#define NO_STUDENT SIZE_MAX

typedef enum {
    AGAINST_NOTHING,
    AGAINST_NEIGHBOURS, /* notes.txt.HUF against the notes.txt beside it, if there is one */
    AGAINST_PATH,       /* one file, or a folder of originals that are matched by name */
    AGAINST_TEXT,
} Against;

/* Here and in a Mark, a NULL path is standard input. */
typedef struct {
    const char *const *paths;
    size_t path_count;
    bool enters_folders;
    const Course *from;
    Against against;
    const char *original; /* that path, or that text */
} MarkingRequest;

typedef struct {
    char *path;        /* for a missing file, the one that it should have */
    size_t name_start; /* the path from here on is enough to tell it from the others */
    char *original;    /* the path of its original, or NULL if that is no file */
    size_t student;    /* or NO_STUDENT */
    size_t column;     /* that of its original; one past the last if it has none */
    Finding finding;   /* it is zeroed until the file has been checked */
} Mark;

/* A student's marks follow each other, in the order of the columns. Two of them share a column if
 * the student has two files of one name. */
typedef struct {
    char *name;
    size_t first_mark;
    size_t mark_count;
} Student;

/* This is a shared value. */
typedef struct {
    Mark *marks;
    size_t count;
    size_t capacity;

    /* There are students only where folders are checked against a folder. */
    Student *students;
    size_t student_count;
    char **columns; /* the names of the originals in that folder */
    size_t column_count;

    Problem *problem; /* why nothing could be checked, or NULL */
    uint32_t stamp;   /* it changes whenever a file or an original comes, goes or is written */
} Marks;

/* The first lists the files and finds their originals, and reads none of them. The second checks
 * them, and reads each original once. A file that cannot be read does not stop the others. */
Marks *marks_list(const MarkingRequest *request, const huf_options *options);
void marks_check(Marks *marks, const MarkingRequest *request, const huf_options *options);

Marks *marks_new(void);

/* Adds a mark of no student. The result is valid until the next one is added. */
Mark *marks_add(Marks *marks, const char *path);

/* These return the whole path, or just enough of it, made safe to show. */
char *mark_path(const Mark *mark);
char *mark_name(const Marks *marks, const Mark *mark);

/* Returns the path of the ordinary file that a compressed one is named after, or NULL. */
char *original_beside(const char *path);
