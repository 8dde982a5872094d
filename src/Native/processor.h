/* Asks the processor whether it can run this build. The build defines NEEDS_AVX2. */
#ifndef RODFMU_PROCESSOR_H
#define RODFMU_PROCESSOR_H

#ifdef _MSC_VER
#include <intrin.h>
#define cpuid(leaf, registers) __cpuidex((int *)(registers), leaf, 0)
#define saved_registers() _xgetbv(0)
#else
#include <cpuid.h>
#define cpuid(leaf, registers) __cpuid_count(leaf, 0, (registers)[0], (registers)[1], (registers)[2], (registers)[3])
static unsigned saved_registers(void) {
    unsigned low, high;
    __asm__("xgetbv" : "=a"(low), "=d"(high) : "c"(0));
    return low;
}
#endif

/* The .NET runtime would abort the process on a processor that lacks what it was compiled for. */
static int processor_fits(void) {
    const unsigned fma_movbe_xsave_avx = 1u << 12 | 1u << 22 | 1u << 27 | 1u << 28, bmi_avx2_bmi2 = 1u << 3 | 1u << 5 | 1u << 8;
    unsigned basic[4], extended[4];
    cpuid(1, basic);
    cpuid(7, extended);
    return !NEEDS_AVX2 || ((basic[2] & fma_movbe_xsave_avx) == fma_movbe_xsave_avx && (saved_registers() & 6) == 6
                           && (extended[1] & bmi_avx2_bmi2) == bmi_avx2_bmi2);
}

#endif
