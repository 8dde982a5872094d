/* Linked into the rodfmu command, where it runs before the .NET runtime starts. */
#include "processor.h"

#include <stdio.h>
#include <stdlib.h>

__attribute__((constructor)) static void check_processor(void) {
    if (!processor_fits()) {
        fputs("error: this build of rodfmu needs a processor with AVX2 and FMA. Make a portable one: ./build.sh --portable.\n", stderr);
        exit(2);
    }
}
