#include "base/text/latex.h"

#include "base/memory.h"
#include "base/text/direction.h"
#include "base/text/encoding.h"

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

typedef struct {
    uint32_t character;
    const char *command;
} Command;

static const Command commands[] = {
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

/* These are the signs of the formulas. A file may also have them by their numbers. */
static const Command mathematics[] = {
    {U'−', "\\(-\\)"},  {U'Σ', "\\(\\Sigma\\)"},    {U'ℓ', "\\(\\ell\\)"},
    {U'₂', "\\(_2\\)"}, {U'⌈', "\\(\\lceil\\)"},    {U'⌉', "\\(\\rceil\\)"},
    {U'′', "\\('\\)"},  {U'∅', "\\(\\emptyset\\)"},
};

static const char escaped_signs[] = "#$%&_{}";

static const char *command_for(uint32_t character)
{
    for (size_t i = 0; i < LENGTH_OF(commands); i++)
        if (commands[i].character == character)
            return commands[i].command;
    return NULL;
}

static const char *mathematics_for(uint32_t character)
{
    for (size_t i = 0; i < LENGTH_OF(mathematics); i++)
        if (mathematics[i].character == character)
            return mathematics[i].command;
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
        else if (mathematics_for(character))
            fputs(mathematics_for(character), out);
        else if (size == 1 && strchr(escaped_signs, *text))
            fprintf(out, "\\%c", *text);
        else if (size == 1 && strchr("-<>[]*,=", *text))
            fprintf(out, "{%c}", *text);
        else if (is_in_the_fonts(character))
            fwrite(text, 1, size, out);
        else if (strncmp(text, ISOLATE_START, size) != 0 && strncmp(text, ISOLATE_END, size) != 0)
            fprintf(out, "U+%04X", character);
    }
}

/* Reads a letter with an accent, such as \'e or \c{c}. */
static size_t read_accented(const char *text, uint32_t *character)
{
    static const char written[] = "'a'e'i'o'u'E`a`e`u`A`E^a^e^i^o^u^E\"a\"e\"i\"o\"u~ncccC";
    static const uint32_t letters[] = U"áéíóúÉàèùÀÈâêîôûÊäëïöüñçÇ";
    bool has_braces = text[1] && text[2] == '{' && text[3] && text[4] == '}';

    for (size_t i = 0; letters[i]; i++) {
        if (text[1] == written[2 * i] && text[2 + has_braces] == written[2 * i + 1] &&
            (has_braces || text[1] != 'c')) {
            *character = letters[i];
            return has_braces ? 5 : 3;
        }
    }
    return 0;
}

size_t latex_read_character(const char *text, char character[UTF8_MAX + 1])
{
    uint32_t found = (uint8_t)text[1];
    size_t length = found && strchr(escaped_signs, text[1]) ? 2 : read_accented(text, &found);

    /* The {} that ends a command may be left out. */
    for (size_t i = 0; length == 0 && i < LENGTH_OF(commands) + LENGTH_OF(mathematics); i++) {
        const Command *row =
            i < LENGTH_OF(commands) ? &commands[i] : &mathematics[i - LENGTH_OF(commands)];
        size_t name_length = strcspn(row->command, "{");

        if (strncmp(text, row->command, name_length) == 0) {
            found = row->character;
            length = name_length;
        }
    }
    if (length > 0)
        utf8_encode(found, character);
    return length;
}

size_t latex_read_numbered(const char *text, char character[UTF8_MAX + 1])
{
    size_t digits = strncmp(text, "U+", 2) == 0 ? strspn(text + 2, "0123456789ABCDEF") : 0;
    char number[6] = "";

    if (digits == 4 || digits == 5)
        memcpy(number, text + 2, digits);

    uint32_t found = (uint32_t)strtoul(number, NULL, 16);

    /* The other numbers were labels already, such as U+0080. */
    if (found <= 0xFF || found >> 11 == 0xD800 >> 11 || command_for(found))
        return 0;
    utf8_encode(found, character);
    return 2 + digits;
}
