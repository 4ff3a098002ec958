/* Ramure: see how Huffman coding compresses a file, and compress it. */
#include "app/application.h"

#include "study/base/i18n.h"

int main(int argc, char **argv)
{
    i18n_init();

    return ramure_application_run(argc, argv);
}
