/* Implements `huf bits`, which prints a classic file, or another course's, field by field. Given
 * any other source, it prints the file that the source would compress to. */
#include "cli/commands.h"

#include "base/i18n.h"
#include "base/memory.h"
#include "huf/huf-internal.h"
#include "study/bits/bit-fields-text.h"

/* Returns the exit status for any damage in the bits that are shown. */
static ExitStatus print_fields(FileStart file, Content content)
{
    BitFields *bit_fields = bit_fields_of_file(file, NULL, content);
    AUTO_FREE char *remark = bit_fields_remark(bit_fields);
    ExitStatus status = exit_status_of(bit_fields->damage);

    bit_fields_print(bit_fields, stdout);
    if (remark)
        printf("\n%s\n", remark);
    shared_unref(bit_fields);
    fflush(stdout);
    return status;
}

/* The whole file is decoded first. That tells its format, any damage past the bits that are shown,
 * and whether its tree fits. */
static ExitStatus print_compressed_file(const Source *source)
{
    StoredParts parts;
    Decoding decoding = source_decode(source, NULL, NULL, &parts);
    AUTO_PROBLEM *problem = decoding_problem(&decoding, source->path, NULL);
    AUTO_BYTES start = parts.start;

    huf_tree_free(parts.tree);
    if (course_is_only_named(decoding.course) ||
        (decoding.status < 0 && huf_status_damage(decoding.status) == HUF_DAMAGE_NONE))
        return print_problem(problem);
    if (decoding.course == &classic_course && huf_is_checked_format(start.data, start.size)) {
        print_message(
            _("This file is of the checked format, whose bits are not shown. Test it with huf "
              "check."));
        return EXIT_ERROR;
    }

    FileStart file = {start, parts.size, decoding_likeliest_course(&decoding)};
    ExitStatus status = print_fields(file, CONTENT_UTF8_TEXT);
    return status == EXIT_OK ? print_problem(problem) : status;
}

static ExitStatus print_file_of_source(Source source)
{
    AUTO_PROBLEM *problem = NULL;

    source.is_read_as_plain = true;

    Code *code = code_of_source(&source, NULL, &problem);
    if (!code)
        return print_problem(problem);

    FileStart file = classic_file_start(code, false);
    printf("%s\n\n", _("This is the .HUF file that the source compresses to."));

    ExitStatus status = print_fields(file, code->weights->text.content);
    bytes_clear(&file.start);
    shared_unref(code);
    return status;
}

ExitStatus run_bits(const Arguments *arguments)
{
    Source source = arguments->source;

    if (source.kind == SOURCE_HUF)
        source_recognise(&source, NULL);
    return source.kind == SOURCE_HUF ? print_compressed_file(&source)
                                     : print_file_of_source(source);
}
