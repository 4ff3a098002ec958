/* A report prints a code, a message or the trees inside a file, for a terminal or a program. */
#pragma once

#include "code/given/proposal.h"
#include "code/message/message.h"
#include "sources/embedded/walk/foreign-file.h"
#include "study/report/report-tables.h"

#include <stdio.h>

/* The name of each kind of report. The list ends with NULL. */
extern const char *const report_names[];

#define MAX_SPREADSHEET_ROWS 100000

/* Returns NULL if the code has such a report, or else why not. */
Problem *report_check(const Code *code, ReportKind kind, Format form);

/* Prints a report. Text, Markdown and LaTeX are for people, in their language. JSON and CSV are for
 * programs, and their keys and numbers are the same in every locale. DOT is always the tree, and in
 * LaTeX a tree that is small enough follows the codes. ODS is for the codes and the working. */
void report_print(const Code *code, ReportKind kind, Format form, FILE *out);

/* Prints the members of a JSON object without its braces, so that the caller can add more. */
void report_json_members(const Code *code, ReportKind kind, FILE *out);

/* Prints the verdict on a judged proposal as further members. Those of a given code have it
 * already. */
void verdict_print_json_members(const Proposal *proposal, FILE *out);

/* Prints a row for each symbol, with its code and the running totals. Text adds the whole message
 * and its bits. The format must not be JSON or DOT. */
void message_print(const Message *message, Format form, FILE *out);

/* Prints further members of a JSON object. */
void message_print_json_members(const Message *message, bool was_decoded, FILE *out);

/* Lists the trees inside a file, as text, JSON or CSV. */
void report_trees(const ForeignFile *file, Format form, FILE *out);

/* TeX runs out of memory on larger trees. */
#define MAX_LATEX_LEAVES 256

void tree_print_dot(const Code *code, FILE *out);

/* Prints the tree for LaTeX's `forest` package, shrunk to the width of the line if need be. It must
 * have at most MAX_LATEX_LEAVES leaves, and goes between latex_begin() and latex_end(). */
void tree_print_latex(const Code *code, FILE *out);
