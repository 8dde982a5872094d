/* The block Mooring as omc runs it. package.h, which the test makes of a package.mo, has its lists and names. */
#include "package.h"
#include "rodfmu_bridge.c"

#define COUNT(list) (sizeof list / sizeof list[0])

typedef struct {
    void *fmu;
    double t0, step, last;
    long samples;
    double reals[COUNT(realVr)], u[COUNT(uVr)], y[COUNT(yVr)], rate[COUNT(yVr)];
} Block;

static size_t find(const char *const *names, size_t count, const char *name) {
    for (size_t index = 0; index < count; index++) {
        if (!strcmp(names[index], name)) return index;
    }
    printf("The package has no %s.\n", name);
    exit(2);
}

#define PARAMETER(block, name) (block)->reals[find(realNames, COUNT(realNames), name)]
#define INPUT(block, name) (block)->u[find(uNames, COUNT(uNames), name)]
#define OUTPUT_INDEX(name) find(yNames, COUNT(yNames), name)

static Block declare(double t0, double step) {
    Block block = {.t0 = t0, .step = step, .last = t0};
    memcpy(block.reals, realStarts, sizeof block.reals);
    memcpy(block.u, uStarts, sizeof block.u);
    return block;
}

static void construct(Block *block, const char *name) {
    block->fmu = rodCreate(folder, identifier, guid, name, realVr, block->reals, COUNT(realVr), intVr, intStarts, COUNT(intVr),
                           boolVr, boolStarts, COUNT(boolVr));
}

static void equilibrium(Block *block) {
    rodStatic(block->fmu, block->t0, uVr, uType, block->u, COUNT(uVr), yVr, yType, block->y, COUNT(yVr));
}

static double nextSample(const Block *block) { return block->t0 + block->samples * block->step; }

/* The body of the when clause. An event iteration may run it twice. */
static void sample(Block *block) {
    block->last = nextSample(block);
    for (int pass = 0; pass < 2; pass++) {
        rodStep(block->fmu, block->last, uVr, uType, block->u, COUNT(uVr), yVr, yType, block->y, block->rate, COUNT(yVr));
    }
    block->samples++;
}

static double output(const Block *block, size_t index, double time) { return block->y[index] + (time - block->last) * block->rate[index]; }
