/* A host that treats FMUs as importers do, and worse. It reads commands from standard input and answers each with one line of whole
 * numbers, in which a double is given by its bits. A command is a line "VERB OUTPUT NUMBER" and then three lines: the library, the
 * resource URI and the GUID. OUTPUT is the value reference of a force; references 0 and 3 are x and its velocity in every RodFmu FMU.
 * Options as arguments: "cap=N" limits the address space to N MB, and "trap" makes floating-point exceptions fatal. */
#define _GNU_SOURCE
#include "../../src/Native/fmi2.h"

#include <fenv.h>
#include <limits.h>
#include <locale.h>
#include <math.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

enum { THREADS = 16, MOST_KEPT = 16, SECONDS_PER_CALL = 120 };

typedef struct {
    Fmi fmi;
    void *library, *instance;
    char uri[4096], guid[128];
    unsigned output;
    double amplitude, rest, result;
} Unit;

static int expects_errors, memory_errors;

#define CHECK(condition) ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s does not hold\n", __LINE__, #condition), exit(1)))

/* Formats every message as importers do, so that a stray percent sign would show. */
static void log_message(void *environment, const char *name, int status, const char *category, const char *format, ...) {
    char message[2048];
    va_list arguments;
    (void)environment;
    va_start(arguments, format);
    CHECK(vsnprintf(message, sizeof message, format, arguments) < 1000 && name && category);
    va_end(arguments);
    memory_errors += status == FMI_ERROR && strstr(message, "out of memory");
    if (!expects_errors || strstr(message, "internal error")) fprintf(stderr, "%d: %s\n", status, message);
}

static const Callbacks callbacks = {log_message, calloc, free, NULL, NULL};

static long long bits(double value) {
    long long whole;
    memcpy(&whole, &value, sizeof whole);
    return whole;
}

static long process_status(const char *key) {
    char line[256];
    long value = -1;
    FILE *file = fopen("/proc/self/status", "r");
    while (fgets(line, sizeof line, file))
        if (!strncmp(line, key, strlen(key))) value = atol(line + strlen(key));
    fclose(file);
    return value;
}

static void start(Unit *unit) {
    const unsigned x = 0;
    CHECK(unit->instance = unit->fmi.fmi2Instantiate("unit", FMI_CO_SIMULATION, unit->guid, unit->uri, &callbacks, 0, 0));
    CHECK(!unit->fmi.fmi2SetupExperiment(unit->instance, 0, 0, 0, 0, 0) && !unit->fmi.fmi2EnterInitializationMode(unit->instance));
    CHECK(!unit->fmi.fmi2ExitInitializationMode(unit->instance) && !unit->fmi.fmi2GetReal(unit->instance, &x, 1, &unit->rest));
}

/* One step of a surge that is the sum of some waves, each starting from rest. */
static void step(Unit *unit, long count, int waves) {
    const unsigned inputs[] = {0, 3};
    double time = 0.1 * count, motion[] = {unit->rest, 0};
    for (int wave = 0; wave < waves; wave++) {
        double frequency = 0.45 + 0.5 * fmod(0.618034 * wave, 1), amplitude = wave % 2 ? -unit->amplitude : unit->amplitude;
        motion[0] += amplitude * (1 - cos(frequency * time));
        motion[1] += amplitude * frequency * sin(frequency * time);
    }
    CHECK(!unit->fmi.fmi2SetReal(unit->instance, inputs, 2, motion) && !unit->fmi.fmi2DoStep(unit->instance, time, 0.1, 1));
    CHECK(!unit->fmi.fmi2GetReal(unit->instance, &unit->output, 1, &unit->result) && isfinite(unit->result));
}

static void finish(Unit *unit) {
    CHECK(!unit->fmi.fmi2Terminate(unit->instance));
    unit->fmi.fmi2FreeInstance(unit->instance);
}

static void run(Unit *unit, long steps) {
    start(unit);
    for (long count = 0; count < steps; count++) step(unit, count, 1);
    finish(unit);
}

static void *run_on_thread(void *unit) {
    run(unit, 300);
    return NULL;
}

/* The parallel results, and then the serial ones. */
static void run_threads(const Unit *loaded) {
    Unit units[THREADS];
    pthread_t threads[THREADS];
    for (int i = 0; i < THREADS; i++) {
        units[i] = *loaded;
        units[i].amplitude = 0.2 * (i + 1);
        CHECK(!pthread_create(&threads[i], NULL, run_on_thread, &units[i]));
    }
    for (int i = 0; i < 2 * THREADS; i++) {
        if (i < THREADS) pthread_join(threads[i], NULL);
        else run_on_thread(&units[i - THREADS]);
        printf("%lld ", bits(units[i % THREADS].result));
    }
}

/* The least and the largest force, and the memory after a tenth of the steps. */
static void run_sea(Unit *unit, long steps) {
    double least = INFINITY, largest = 0;
    long early_memory = 0;
    start(unit);
    for (long count = 0; count < steps; count++) {
        step(unit, count, 24);
        least = fmin(least, unit->result);
        largest = fmax(largest, unit->result);
        if (count == steps / 10) early_memory = process_status("VmRSS:");
    }
    finish(unit);
    printf("%lld %lld %ld ", bits(least), bits(largest), early_memory);
}

#include "full_heap.h"
#include "random_calls.h"

static char *read_line(char *line, int size) {
    if (!fgets(line, size, stdin)) return NULL;
    line[strcspn(line, "\n")] = 0;
    return line;
}

int main(int count, char **options) {
    Unit kept[MOST_KEPT];
    int kept_count = 0;
    char command[128], verb[128], path[4096];
    setlocale(LC_ALL, "");
    while (--count) {
        long cap;
        if (sscanf(options[count], "cap=%ld", &cap) == 1) CHECK(!setrlimit(RLIMIT_AS, &(struct rlimit){cap * 1024000, cap * 1024000}));
        if (!strcmp(options[count], "trap")) feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    }

    for (int traps = fegetexcept(); read_line(command, sizeof command);) {
        Unit unit = {.amplitude = 0.5};
        long number;
        CHECK(sscanf(command, "%s %u %ld", verb, &unit.output, &number) == 3);
        CHECK(read_line(path, sizeof path) && read_line(unit.uri, sizeof unit.uri) && read_line(unit.guid, sizeof unit.guid));
        CHECK((unit.library = dlopen(path, RTLD_NOW)) && !fmi_bind(&unit.fmi, unit.library));
        if (!strcmp(verb, "keep")) {
            start(&unit);
            kept[kept_count++] = unit;
        } else {
            if (!strcmp(verb, "threads")) run_threads(&unit);
            if (!strcmp(verb, "sea")) run_sea(&unit, number);
            if (!strcmp(verb, "random")) printf("%ld ", call_at_random(&unit, (unsigned)number));
            if (!strcmp(verb, "states")) fill_heap(&unit, add_state);
            if (!strcmp(verb, "instances")) fill_heap(&unit, add_instance);
            if (!strcmp(verb, "try")) printf("%d ", add_instance(&unit) != NULL), printf("%d ", memory_errors);
            if (!strcmp(verb, "run")) run(&unit, number), printf("%lld ", bits(unit.result));
            if (!strcmp(verb, "step-kept")) {
                for (long done = 0; done < number * kept_count; done++) step(&kept[done % kept_count], done / kept_count, 1);
                for (int i = 0; i < kept_count; i++) printf("%lld ", bits(kept[i].result));
            }
            CHECK(!dlclose(unit.library));
        }

        CHECK(fegetexcept() == traps);
        printf("%d %ld %ld\n", *localeconv()->decimal_point, process_status("Threads:"), process_status("VmRSS:"));
        fflush(stdout);
    }
    return 0;
}
