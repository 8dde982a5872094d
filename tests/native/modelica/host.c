/* Stands in for omc: it calls a package's bridge in omc's order, and its errors jump as omc's do. The argument names a model.
 * Results are printed as lines of a name and a value, and the simulation log as lines that start with "log". */
#include <setjmp.h>

#include "block.h"
#include "spar.h"

static jmp_buf onError;

static void printLog(const char *kind, const char *format, va_list arguments) {
    printf("log %s ", kind);
    vprintf(format, arguments);
    printf("\n");
}

void ModelicaFormatMessage(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    printLog("message", format, arguments);
    va_end(arguments);
}

void ModelicaFormatError(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    printLog("error", format, arguments);
    va_end(arguments);
    longjmp(onError, 1);
}

static void start(Moored *model, const char *name) {
    construct(&model->mooring, name);
    connectMotion(model);
    equilibrium(&model->mooring);
}

static void runFor(Moored *model, double duration) {
    while (model->mooring.samples < lround(duration / model->mooring.step)) stepMoored(model);
}

static void moored(double t0, double step) {
    Moored model = {.mooring = declare(t0, step), .body.q[SURGE] = 5};
    start(&model, "Moored.mooring");
    for (int second = 1; second <= 320; second++) {
        runFor(&model, second);
        printf("surge%d %.17g\n", second, model.body.q[SURGE]);
    }
    rodFree(model.mooring.fmu);
}

/* The first guess lies under the seabed, as one of a tool's may. */
static void steady(void) {
    static Moored model = {.thrust = 5e5, .body.q[HEAVE] = -1000};
    model.mooring = declare(0, 0.1);
    if (!setjmp(onError)) start(&model, "Steady.mooring");
    if (setjmp(onError)) exit(1);
    model.body.q[HEAVE] = 0;
    printf("iterations %d\n", findSteadyStart(&model));
    printf("start %.17g\n", model.body.q[SURGE]);
    runFor(&model, 20);
    printf("later %.17g\n", model.body.q[SURGE]);
    rodFree(model.mooring.fmu);
}

static void two(void) {
    Moored a = {.mooring = declare(0, 0.1), .body.q[SURGE] = 5}, b = {.mooring = declare(0, 0.25), .body.q[SURGE] = 10};
    PARAMETER(&b.mooring, "line1_length") = 905;
    start(&a, "Two.a.mooring");
    start(&b, "Two.b.mooring");
    printf("tensionOfB %.17g\n", b.mooring.y[OUTPUT_INDEX("fairlead1_tension")]);
    for (int second = 1; second <= 100; second++) {
        runFor(&a, second);
        runFor(&b, second);
    }
    printf("a %.17g\n", a.body.q[SURGE]);
    rodFree(a.mooring.fmu);
    rodFree(b.mooring.fmu);
}

/* 2e6 v = force. At an event the block takes the velocity from just before it. */
static void loop(void) {
    const double resistance = 2e6;
    Block block = declare(0, 0.1);
    size_t force = OUTPUT_INDEX("platform_force[1]");
    double *x = &INPUT(&block, "platform_position[1]"), *v = &INPUT(&block, "platform_velocity[1]");
    *x = 5;
    construct(&block, "Loop.mooring");
    equilibrium(&block);
    while (block.samples < 500) {
        *v = output(&block, force, nextSample(&block)) / resistance;
        sample(&block);
        *x += block.step * output(&block, force, block.last + block.step / 2) / resistance;
    }
    printf("x %.17g\n", *x);
    rodFree(block.fmu);
}

/* Any package at rest for a second, with a Real parameter changed, and then with an input changed. Either may be "-". */
static void rest(const char *parameter, const char *input, double value) {
    static Block block;
    block = declare(0, 0.1);
    if (strcmp(parameter, "-")) PARAMETER(&block, parameter) = value;
    if (!setjmp(onError)) {
        construct(&block, "Rest.mooring");
        equilibrium(&block);
        sample(&block);
        if (strcmp(input, "-")) INPUT(&block, input) = value;
        while (block.samples <= 10) sample(&block);
        for (size_t index = 0; index < COUNT(yNames); index++) printf("%s %.17g\n", yNames[index], block.y[index]);
    }
    rodFree(block.fmu);
}

int main(int count, char **arguments) {
    if (setjmp(onError)) return 1;
    const char *model = count > 1 ? arguments[1] : "";
    if (!strcmp(model, "Moored") && count == 4) moored(atof(arguments[2]), atof(arguments[3]));
    else if (!strcmp(model, "Steady")) steady();
    else if (!strcmp(model, "Two")) two();
    else if (!strcmp(model, "Loop")) loop();
    else if (!strcmp(model, "Rest") && count == 5) rest(arguments[2], arguments[3], atof(arguments[4]));
    else return 2;
    return 0;
}
