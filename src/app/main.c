/* Ramure: see how Huffman coding compresses a file, and compress it. */
#include "app/application.h"

#include "study/i18n.h"

int main(int argc, char **argv)
{
    i18n_init();

    g_autoptr(RamureApplication) application = ramure_application_new();
    return g_application_run(G_APPLICATION(application), argc, argv);
}
