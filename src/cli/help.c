/* Implements `huf --help` and `huf --version`. */
#include "cli/commands.h"

#include "base/choice.h"
#include "base/i18n.h"
#include "base/memory.h"

#include <string.h>

static void print_values(const char *option, const void *table)
{
    const int indent = 9;
    AUTO_FREE char *names = list_rows(table, " ");
    int width = printf("  %-*s", indent - 2, option);

    for (char *rest = names; rest;) {
        const char *name = strsep(&rest, " ");

        if (width + (int)strlen(name) + 2 > 80)
            width = printf("\n%*s", indent, "") - 1;
        width += printf(" %s%s", name, rest ? "," : "\n");
    }
}

ExitStatus run_help(__attribute__((unused)) const Arguments *arguments)
{
    const char *const paragraphs[] = {
        /* Translators: in the help, keep the columns aligned and the lines within 80 characters.
         * Commands, options and their values stay as they are. */
        _("Usage:\n"
          "  huf compress   [FILE...] [-o OUT | -c] [-f] [-q] [-r] [-T N] [--method M]\n"
          "  huf decompress [FILE...] [-o OUT | -c] [-f] [-q] [-r] [-T N] [--from F]\n"
          "  huf [-z | -d | -t | -l] [-cfkqrv] [-1 ... -9] [FILE...]\n"
          "  huf check      [FILE...] [-r] [--against ORIGINAL | FOLDER] [--from F]\n"
          "                 [--format text|json|csv|ods]\n"
          "  huf bits       FILE [--from F] | --text TEXT\n"
          "  huf trees      FILE [--format text|json|csv]\n"
          "  huf compare    SOURCE [--format text|json|csv]\n"
          "  huf codes      SOURCE [--show codes|working|nodes|steps|reduction|message]\n"
          "                 [--code FILE] [--message TEXT | --decode BITS]\n"
          "                 [--format text|json|csv|markdown|latex|dot|ods]\n"),
        _("A SOURCE is a FILE, --text TEXT, or --weights FILE for a table of weights:\n"
          "  --unit UNIT       what a symbol is: byte for a file and char for a text\n"
          "                    are the defaults\n"
          "  --column NAME     the column of a table that holds its weights\n"
          "huf codes also takes these, and huf compare does not:\n"
          "  --block N         take the symbols N at a time, from 1 to 4\n"
          "  --rule RULE       how the tree is built; the default is lightest-left, and\n"
          "                    given takes --code, or the table’s column “code”\n"
          "  --arity D         write the codes with D digits, from 2 to 10\n"
          "  --left 0|1        the bit on the left branches\n"
          "  --baseline B      the fixed length to compare with: 8, 7 or shortest\n"
          "  --code-alone FILE as the SOURCE, a code or a tree that has no weights\n"
          "  --exercise N      as the SOURCE, the exercise of that number\n"
          "  --tree N          take tree number N inside the FILE, as huf trees lists it\n"),
        _("Commands:\n"
          "  compress          write FILE.HUF beside each FILE\n"
          "  decompress        write NAME.DEC beside each NAME.HUF\n"
          "  check             test .HUF files; against their originals, name the mistake\n"
          "                    in each, or mark a folder of students’ folders\n"
          "  bits              print a classic .HUF, or a course’s file, field by field\n"
          "  trees             list the Huffman trees inside a gzip, ZIP, PNG or JPEG file\n"
          "  compare           print the size that each method gives\n"
          "  codes             print a source’s Huffman code, or judge the one in --code;\n"
          "                    encode a --message with it, or --decode bits\n"),
        _("Options:\n"
          "  -o, --output OUT  write to OUT\n"
          "  -c, --stdout      write to standard output\n"
          "  -f, --force       replace a file that exists\n"
          "  -q, --quiet       print errors only\n"
          "  -r, --recursive   go through folders, and skip what is already done\n"
          "  -T, --threads N   use up to N threads; 0, the default, is one for each core\n"
          "  --method M        classic (the default), checked, static-fr, static-en,\n"
          "                    adaptive, blocks-2, blocks-3, blocks-4 or best\n"
          "  --from F          read a file in this format, instead of finding it out\n"
          "  -h, --help        print this help\n"
          "  -V, --version     print the version\n"),
        _("With an option in place of a command, huf also takes those of gzip and xz:\n"
          "  -z, --compress    compress, which is the default\n"
          "  -d, --decompress  decompress\n"
          "  -t, --test        test .HUF files, and speak only of what is amiss\n"
          "  -l, --list        print their sizes\n"
          "  -v, --verbose     report on each file\n"
          "  -k, --keep        no effect: FILE is always kept\n"
          "  -1 ... -9         no effect: use --method\n"),
        _("With no FILE, or with -, huf reads standard input and writes standard output.\n"
          "It never changes or removes FILE.\n"
          "The exit status is 0 on success, 1 after an error, and 2 after a warning.\n"),
    };

    for (size_t i = 0; i < LENGTH_OF(paragraphs); i++)
        printf("%s%s", i > 0 ? "\n" : "", paragraphs[i]);
    printf("\n%s\n", _("Values:"));
    print_values("--unit", all_units);
    print_values("--rule", all_rules);
    print_values("--from", all_courses);
    return EXIT_OK;
}

ExitStatus run_version(__attribute__((unused)) const Arguments *arguments)
{
    printf("huf (Ramure) %s\n", huf_version());
    return EXIT_OK;
}
