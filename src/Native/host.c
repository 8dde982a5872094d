/* Drives an unpacked FMU through its C entry points, in a process of its own: two .NET runtimes in one process can deadlock.
 *
 * Usage: fmu-host, with a job on standard input. The job starts with three lines of UTF-8: the library, the resource URI and the
 * GUID. The rest is doubles:
 *   the start time, and the numbers of start values, of inputs and of outputs;
 *   for each start value its type, reference and value; for each input and then each output its type and reference;
 *   the inputs at the start; then for each step its time, its length and the inputs.
 * Standard output gets doubles too: the outputs at the start and after each step, then the CPU seconds of the start and of the steps.
 * A last output of the type -1 is no variable, but the seconds on the wall clock that the step has taken up to it. */
#define _GNU_SOURCE
#include "fmi2.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

/* From TYPE_REAL on, as VariableType in the C# code. */
enum { TYPE_DURATION = -1, TYPE_REAL, TYPE_INTEGER, TYPE_BOOLEAN };

enum { LONGEST_LINE = 8192 };

/* Steps are timed in chunks, apart from reading and writing. A chunk is far larger than a pipe, so the other end sleeps meanwhile. */
enum { LEAST_CHUNK_STEPS = 512, CHUNK_DOUBLES = 1 << 18 };

static Fmi fmi;
static void *instance;
static double step_began;

static void fail(const char *what, const char *detail) {
    fflush(stdout);
    fprintf(stderr, "%s%s\n", what, detail);
    exit(1);
}

#define CALL(name, ...) (fmi.name(__VA_ARGS__) == FMI_OK ? (void)0 : fail(#name, " failed."))

static void log_message(void *environment, const char *name, int status, const char *category, const char *format, ...) {
    va_list arguments;
    (void)environment, (void)name, (void)category;
    fputs(status == FMI_WARNING ? "warning: " : "", stderr);
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
}

static void *allocate(size_t count, size_t size) {
    void *memory = calloc(count + 1, size);
    if (!memory) fail("Out of memory", ".");
    return memory;
}

static char *read_line(void) {
    char *line = allocate(LONGEST_LINE, 1);
    if (!fgets(line, LONGEST_LINE, stdin)) fail("The job ends early", ".");
    line[strcspn(line, "\n")] = 0;
    return line;
}

static double *read_doubles(size_t count) {
    double *values = allocate(count, sizeof *values);
    if (fread(values, sizeof *values, count, stdin) != count) fail("The job ends early", ".");
    return values;
}

static unsigned *references_in(const double *values, size_t count, size_t stride) {
    unsigned *references = allocate(count, sizeof *references);
    for (size_t i = 0; i < count; i++) references[i] = (unsigned)values[stride * i + stride - 1];
    return references;
}

static void *open_library(const char *path) {
#ifdef _WIN32
    static wchar_t wide[LONGEST_LINE];
    MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, LONGEST_LINE);
    return LoadLibraryW(wide);
#else
    void *library = dlopen(path, RTLD_NOW);
    if (!library) fail("The library cannot be loaded: ", dlerror());
    return library;
#endif
}

static void set_value(const double *entry) {
    unsigned reference = (unsigned)entry[1];
    int whole = entry[0] == TYPE_REAL ? 0 : (int)entry[2];
    if (entry[0] == TYPE_REAL) CALL(fmi2SetReal, instance, &reference, 1, &entry[2]);
    else if (entry[0] == TYPE_BOOLEAN) CALL(fmi2SetBoolean, instance, &reference, 1, &whole);
    else CALL(fmi2SetInteger, instance, &reference, 1, &whole);
}

static double wall_seconds(void) {
#ifdef _WIN32
    LARGE_INTEGER ticks, per_second;
    QueryPerformanceCounter(&ticks);
    QueryPerformanceFrequency(&per_second);
    return (double)ticks.QuadPart / (double)per_second.QuadPart;
#else
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
#endif
}

static void set_inputs(const double *inputs, const unsigned *references, size_t count, const double *values) {
    for (size_t first = 0, end; first < count; first = end) {
        for (end = first; end < count && inputs[2 * end] == TYPE_REAL;) end++;
        if (end > first) {
            CALL(fmi2SetReal, instance, references + first, end - first, values + first);
        } else {
            const double entry[] = {inputs[2 * first], inputs[2 * first + 1], values[end++]};
            set_value(entry);
        }
    }
}

static void get_outputs(const double *outputs, const unsigned *references, size_t count, double *values) {
    for (size_t first = 0, end; first < count; first = end) {
        int whole;
        for (end = first; end < count && outputs[2 * end] == TYPE_REAL;) end++;
        if (end > first) {
            CALL(fmi2GetReal, instance, references + first, end - first, values + first);
        } else if (outputs[2 * first] == TYPE_DURATION) {
            values[end++] = step_began > 0 ? wall_seconds() - step_began : 0;
        } else {
            if (outputs[2 * first] == TYPE_BOOLEAN) CALL(fmi2GetBoolean, instance, references + first, 1, &whole);
            else CALL(fmi2GetInteger, instance, references + first, 1, &whole);
            values[end++] = whole;
        }
    }
}

static double cpu_seconds(void) { return (double)clock() / CLOCKS_PER_SEC; }

int main(void) {
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
#endif
    const char *path = read_line(), *resources = read_line(), *guid = read_line();
    const double *head = read_doubles(4);
    size_t starts = (size_t)head[1], input_count = (size_t)head[2], output_count = (size_t)head[3], width = 2 + input_count;
    const double *start_values = read_doubles(3 * starts);
    const double *inputs = read_doubles(2 * input_count);
    const unsigned *input_references = references_in(inputs, input_count, 2);
    const double *outputs = read_doubles(2 * output_count), *first_inputs = read_doubles(input_count);
    const unsigned *output_references = references_in(outputs, output_count, 2);
    size_t chunk = LEAST_CHUNK_STEPS + CHUNK_DOUBLES / (width + output_count);
    double *steps = allocate(chunk * width, sizeof *steps), *results = allocate(chunk * output_count, sizeof *results);
    int times_steps = output_count > 0 && outputs[2 * (output_count - 1)] == TYPE_DURATION;

    void *library = open_library(path);
    const char *missing = library ? fmi_bind(&fmi, library) : "a way to be loaded";
    if (missing) fail("The library lacks ", missing);
    Callbacks callbacks = {log_message, calloc, free, NULL, NULL};
    instance = fmi.fmi2Instantiate("fmu-host", FMI_CO_SIMULATION, guid, resources, &callbacks, 0, 0);
    if (!instance) fail("fmi2Instantiate", " failed.");

    double seconds[2] = {-cpu_seconds(), 0};
    CALL(fmi2SetupExperiment, instance, 0, 0, head[0], 0, 0);
    for (size_t i = 0; i < starts; i++) set_value(start_values + 3 * i);
    CALL(fmi2EnterInitializationMode, instance);
    set_inputs(inputs, input_references, input_count, first_inputs);
    CALL(fmi2ExitInitializationMode, instance);
    get_outputs(outputs, output_references, output_count, results);
    seconds[0] += cpu_seconds();
    fwrite(results, sizeof *results, output_count, stdout);

    for (size_t count; (count = fread(steps, width * sizeof *steps, chunk, stdin)) > 0;) {
        seconds[1] -= cpu_seconds();
        for (size_t i = 0; i < count; i++) {
            const double *step = steps + i * width;
            if (times_steps) step_began = wall_seconds();
            set_inputs(inputs, input_references, input_count, step + 2);
            CALL(fmi2DoStep, instance, step[0], step[1], 1);
            get_outputs(outputs, output_references, output_count, results + i * output_count);
        }
        seconds[1] += cpu_seconds();
        fwrite(results, sizeof *results, count * output_count, stdout);
    }

    CALL(fmi2Terminate, instance);
    fmi.fmi2FreeInstance(instance);
    fwrite(seconds, sizeof *seconds, 2, stdout);
    return 0;
}
