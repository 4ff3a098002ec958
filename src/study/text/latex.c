#include "study/text/latex.h"

#include "study/base/memory.h"
#include "study/text/encoding.h"

#include <string.h>

void latex_begin(FILE *out)
{
    fputs("\\documentclass{article}\n"
          "\\usepackage[T1]{fontenc}\n"
          "\\usepackage{lmodern, textcomp, longtable, graphicx, forest}\n"
          "\\begin{document}\n\n",
          out);
}

void latex_end(FILE *out)
{
    fputs("\n\\end{document}\n", out);
}

static const char *command_for(uint32_t character)
{
    static const struct {
        uint32_t character;
        const char *command;
    } commands[] = {
        {'\\', "\\textbackslash{}"},
        {'^', "\\textasciicircum{}"},
        {'~', "\\textasciitilde{}"},
        {'"', "\\textquotedbl{}"},
        {'\'', "\\textquotesingle{}"},
        {'`', "\\textasciigrave{}"},
        {U'␣', "\\textvisiblespace{}"},
        {0xA0, "~"},
        {0x202F, "\\,"},
    };

    for (size_t i = 0; i < LENGTH_OF(commands); i++)
        if (commands[i].character == character)
            return commands[i].command;
    return NULL;
}

/* The fonts are relied on only for the characters of Windows-1252. */
static bool is_in_the_fonts(uint32_t character)
{
    for (unsigned byte = 0x80; byte < 0xA0; byte++)
        if (character > 0xFF && single_byte_character((uint8_t)byte) == character)
            return true;
    return character < 0x7F || (character >= 0xA0 && character <= 0xFF);
}

/* Some signs are put in braces, so that LaTeX cannot misread them: "--" as a dash, "[" or "*" as an
 * option of the line break before, and "," or "=" as the syntax of the forest package. */
void latex_print_text(const char *text, FILE *out)
{
    uint32_t character = 0;

    for (size_t size = 0; (size = utf8_decode(text, strnlen(text, UTF8_MAX), &character));
         text += size) {
        if (command_for(character))
            fputs(command_for(character), out);
        else if (size == 1 && strchr("#$%&_{}", *text))
            fprintf(out, "\\%c", *text);
        else if (size == 1 && strchr("-<>[]*,=", *text))
            fprintf(out, "{%c}", *text);
        else if (is_in_the_fonts(character))
            fwrite(text, 1, size, out);
        else
            fprintf(out, "U+%04X", character);
    }
}
