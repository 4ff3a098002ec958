/* Ramure: see how Huffman coding compresses a file, and compress it. */
#include "app/application.h"
#include "base/startup.h"

int main(int argc, char **argv)
{
    use_users_language();

    return ramure_application_run(argc, argv);
}
