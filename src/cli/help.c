/* huf --help and huf --version. */
#include "cli/commands.h"

#include "study/i18n.h"
#include "study/memory.h"

ExitStatus run_help(void)
{
    const char *const paragraphs[] = {
        _("Usage:\n"
          "  huf compress   [FILE...] [-o OUT | -c] [-f] [-q]\n"
          "  huf decompress [FILE...] [-o OUT | -c] [-f] [-q]\n"
          "  huf codes      SOURCE [--show codes|nodes|steps]\n"
          "                 [--format text|json|csv|markdown|latex|dot]\n"),
        _("A SOURCE is a FILE, --text TEXT, or --weights FILE for a table of weights:\n"
          "  --unit UNIT       byte (the default for a file) or char (for a text)\n"
          "  --block N         take the symbols N at a time, from 1 to 4\n"
          "  --rule RULE       lightest-left (the default), heaviest-left or canonical\n"),
        _("Commands:\n"
          "  compress          write FILE.HUF beside each FILE\n"
          "  decompress        write NAME.DEC beside each NAME.HUF\n"
          "  codes             print a source’s Huffman code, or the one that a .HUF stores\n"),
        _("Options:\n"
          "  -o, --output OUT  write to OUT\n"
          "  -c, --stdout      write to standard output\n"
          "  -f, --force       replace a file that exists\n"
          "  -q, --quiet       print errors only\n"
          "  -h, --help        print this help\n"
          "  -V, --version     print the version\n"),
        _("With no FILE, or with -, huf reads standard input and writes standard output.\n"
          "It never changes or removes FILE.\n"
          "The exit status is 0 on success, 1 after an error, and 2 after a warning.\n"),
    };

    for (size_t i = 0; i < LENGTH_OF(paragraphs); i++)
        printf("%s%s", i > 0 ? "\n" : "", paragraphs[i]);
    return STATUS_OK;
}

ExitStatus run_version(void)
{
    printf("huf (Ramure) %s\n", huf_version());
    return STATUS_OK;
}
