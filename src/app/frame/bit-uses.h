/* This widget shows where a gzip, ZIP, PNG or JPEG file's bits go, as a bar with its legend. */
#pragma once

#include "sources/embedded/walk/foreign-file.h"

#include <gtk/gtk.h>

#define RAMURE_TYPE_BIT_USES (ramure_bit_uses_get_type())
G_DECLARE_FINAL_TYPE(RamureBitUses, ramure_bit_uses, RAMURE, BIT_USES, GtkBox)

/* The widget keeps no pointer to the file. */
void ramure_bit_uses_show(RamureBitUses *self, const ForeignFile *file);
