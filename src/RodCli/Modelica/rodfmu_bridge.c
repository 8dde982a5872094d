/* The external functions of a Modelica package made by RodFmu. They load the unpacked FMU beside this folder and step it.
 * The Modelica tool compiles this file into the model, perhaps once for each of several packages, so all of it is static. */
#ifndef RODFMU_BRIDGE_C
#define RODFMU_BRIDGE_C

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef _WIN32
#ifndef WIN32_LEAN_AND_MEAN
#define WIN32_LEAN_AND_MEAN
#endif
#include <windows.h>
#define ROD_LIBRARY_PATH "%s/binaries/win64/%s.dll"
#else
#include <dlfcn.h>
#define ROD_LIBRARY_PATH "%s/binaries/linux64/%s.so"
#endif

#include "ModelicaUtilities.h"

enum { ROD_TEXT_SIZE = 2048, ROD_PATH_SIZE = 4096 };
enum { ROD_WARNING = 1, ROD_CO_SIMULATION = 1 };

/* The codes in uType and yType. Values of every type cross from Modelica as Reals. */
enum { ROD_REAL, ROD_INTEGER, ROD_BOOLEAN };

typedef enum { ROD_INSTANTIATED, ROD_INITIALIZING, ROD_STEPPING, ROD_FAILED } RodPhase;

typedef struct {
    void (*log)(void *self, const char *name, int status, const char *category, const char *format, ...);
    void *(*allocate)(size_t, size_t);
    void (*release)(void *);
    void (*stepFinished)(void *, int);
    void *self;
} RodCallbacks;

typedef struct {
    void *(*Instantiate)(const char *, int, const char *, const char *, const RodCallbacks *, int, int);
    void (*FreeInstance)(void *);
    int (*Reset)(void *);
    int (*SetupExperiment)(void *, int, double, double, int, double);
    int (*EnterInitializationMode)(void *);
    int (*ExitInitializationMode)(void *);
    int (*SetReal)(void *, const int *, size_t, const double *);
    int (*SetInteger)(void *, const int *, size_t, const int *);
    int (*SetBoolean)(void *, const int *, size_t, const int *);
    int (*GetReal)(void *, const int *, size_t, double *);
    int (*GetInteger)(void *, const int *, size_t, int *);
    int (*GetBoolean)(void *, const int *, size_t, int *);
    int (*GetRealOutputDerivatives)(void *, const int *, size_t, const int *, double *);
    int (*DoStep)(void *, double, double, int);
} RodFunctions;

typedef struct {
    int reference, type;
    double value;
} RodParameter;

typedef struct {
    RodCallbacks callbacks;
    RodFunctions fmi2;
    void *library, *fmu;
    RodPhase phase;
    double time;
    RodParameter *parameters;
    size_t parameterCount;
    char name[ROD_TEXT_SIZE], error[ROD_TEXT_SIZE];
} RodBridge;

#ifdef _WIN32
static void *rodLoadLibrary(const char *path, char *error) {
    wchar_t wide[ROD_PATH_SIZE] = {0};
    HMODULE library;
    size_t i;
    MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, ROD_PATH_SIZE);
    for (i = 0; wide[i]; i++) {
        if (wide[i] == L'/') wide[i] = L'\\';
    }
    library = LoadLibraryW(wide);
    if (!library) snprintf(error, ROD_TEXT_SIZE, "Windows error %lu", (unsigned long)GetLastError());
    return (void *)library;
}
#define rodFindFunction(library, name) ((void *)GetProcAddress((HMODULE)(library), name))
#define rodUnloadLibrary(library) FreeLibrary((HMODULE)(library))
#else
static void *rodLoadLibrary(const char *path, char *error) {
    void *library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    if (!library) snprintf(error, ROD_TEXT_SIZE, "%s", dlerror());
    return library;
}
#define rodFindFunction(library, name) dlsym(library, name)
#define rodUnloadLibrary(library) dlclose(library)
#endif

/* ModelicaError does a longjmp, which must never cross the FMU's frames. So an error is only kept here, and raised after the call. */
static void rodLog(void *self, const char *name, int status, const char *category, const char *format, ...) {
    RodBridge *bridge = (RodBridge *)self;
    char text[ROD_TEXT_SIZE];
    char *from, *to;
    va_list arguments;
    (void)name;
    (void)category;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    /* FMI doubles each #. */
    for (from = to = text; *from; from++) {
        *to++ = *from;
        if (from[0] == '#' && from[1] == '#') from++;
    }
    *to = 0;
    if (status > ROD_WARNING) {
        strcpy(bridge->error, text);
    } else {
        ModelicaFormatMessage("%s: %s%s\n", bridge->name, status == ROD_WARNING ? "warning: " : "", text);
    }
}

static void rodCheck(RodBridge *bridge, int status) {
    if (status <= ROD_WARNING) return;
    bridge->phase = ROD_FAILED;
    ModelicaFormatError("%s: %s", bridge->name, bridge->error);
}

static void rodFree(void *self) {
    RodBridge *bridge = (RodBridge *)self;
    if (!bridge) return;
    if (bridge->fmu) bridge->fmi2.FreeInstance(bridge->fmu);
    if (bridge->library) rodUnloadLibrary(bridge->library);
    free(bridge->parameters);
    free(bridge);
}

/* Ends a constructor that failed, after which Modelica calls no destructor. */
static void rodAbandon(RodBridge *bridge, const char *advice) {
    char message[3 * ROD_TEXT_SIZE];
    snprintf(message, sizeof message, "%s: the mooring cannot be loaded: %s%s", bridge->name, bridge->error, advice);
    rodFree(bridge);
    ModelicaFormatError("%s", message);
}

static void rodBind(RodBridge *bridge, const char *name, void *function) {
    void *address = rodFindFunction(bridge->library, name);
    memcpy(function, &address, sizeof address);
    if (address) return;
    snprintf(bridge->error, ROD_TEXT_SIZE, "its library has no %s.", name);
    rodAbandon(bridge, "");
}

static void rodLoad(RodBridge *bridge, const char *folder, const char *identifier) {
    char path[ROD_PATH_SIZE];
    if (snprintf(path, sizeof path, ROD_LIBRARY_PATH, folder, identifier) >= (int)sizeof path) {
        rodAbandon(bridge, "the path of its package is too long.");
    }
    bridge->library = rodLoadLibrary(path, bridge->error);
    if (!bridge->library) rodAbandon(bridge, ". Resources/fmu/binaries of the package must hold the binaries for this system.");
#define ROD_BIND(name) rodBind(bridge, "fmi2" #name, &bridge->fmi2.name)
    ROD_BIND(Instantiate);
    ROD_BIND(FreeInstance);
    ROD_BIND(Reset);
    ROD_BIND(SetupExperiment);
    ROD_BIND(EnterInitializationMode);
    ROD_BIND(ExitInitializationMode);
    ROD_BIND(SetReal);
    ROD_BIND(SetInteger);
    ROD_BIND(SetBoolean);
    ROD_BIND(GetReal);
    ROD_BIND(GetInteger);
    ROD_BIND(GetBoolean);
    ROD_BIND(GetRealOutputDerivatives);
    ROD_BIND(DoStep);
#undef ROD_BIND
}

static int rodIsPlainInUri(unsigned char letter) {
    /* Not isalnum, which depends on the locale. */
    int isLetter = (letter >= 'a' && letter <= 'z') || (letter >= 'A' && letter <= 'Z');
    return isLetter || (letter >= '0' && letter <= '9') || strchr("/:.-_", letter);
}

static void rodResourceUri(const char *folder, char *uri) {
    const unsigned char *letter;
    uri += sprintf(uri, "%s", folder[0] == '/' ? "file://" : "file:///");
    for (letter = (const unsigned char *)folder; *letter; letter++) {
        uri += sprintf(uri, rodIsPlainInUri(*letter) ? "%c" : "%%%02X", *letter);
    }
    strcpy(uri, "/resources");
}

static void rodKeepParameter(RodBridge *bridge, int reference, int type, double value) {
    RodParameter *parameter = &bridge->parameters[bridge->parameterCount++];
    parameter->reference = reference;
    parameter->type = type;
    parameter->value = value;
}

static void *rodCreate(const char *folder, const char *identifier, const char *guid, const char *name,
                       const int *realVr, const double *reals, size_t realCount, const int *intVr, const int *ints, size_t intCount,
                       const int *boolVr, const int *bools, size_t boolCount) {
    char uri[3 * ROD_PATH_SIZE + sizeof "file:////resources"];
    size_t i;
    RodBridge *bridge = (RodBridge *)calloc(1, sizeof *bridge);
    if (!bridge) ModelicaFormatError("%s: out of memory.", name);
    snprintf(bridge->name, ROD_TEXT_SIZE, "%s", name);
    bridge->parameters = (RodParameter *)calloc(realCount + intCount + boolCount, sizeof(RodParameter));
    if (!bridge->parameters) rodAbandon(bridge, "out of memory.");
    for (i = 0; i < realCount; i++) rodKeepParameter(bridge, realVr[i], ROD_REAL, reals[i]);
    for (i = 0; i < intCount; i++) rodKeepParameter(bridge, intVr[i], ROD_INTEGER, ints[i]);
    for (i = 0; i < boolCount; i++) rodKeepParameter(bridge, boolVr[i], ROD_BOOLEAN, bools[i]);

    rodLoad(bridge, folder, identifier);
    rodResourceUri(folder, uri);
    bridge->callbacks.log = rodLog;
    bridge->callbacks.allocate = calloc;
    bridge->callbacks.release = free;
    bridge->callbacks.self = bridge;
    bridge->fmu = bridge->fmi2.Instantiate(bridge->name, ROD_CO_SIMULATION, guid, uri, &bridge->callbacks, 0, 0);
    if (!bridge->fmu) rodAbandon(bridge, "");
    return bridge;
}

static void rodSet(RodBridge *bridge, int reference, int type, double value) {
    int whole = type == ROD_REAL ? 0 : (int)value;
    if (type == ROD_REAL) rodCheck(bridge, bridge->fmi2.SetReal(bridge->fmu, &reference, 1, &value));
    if (type == ROD_INTEGER) rodCheck(bridge, bridge->fmi2.SetInteger(bridge->fmu, &reference, 1, &whole));
    if (type == ROD_BOOLEAN) rodCheck(bridge, bridge->fmi2.SetBoolean(bridge->fmu, &reference, 1, &whole));
}

static double rodGet(RodBridge *bridge, int reference, int type) {
    double value = 0;
    int whole = 0;
    if (type == ROD_REAL) rodCheck(bridge, bridge->fmi2.GetReal(bridge->fmu, &reference, 1, &value));
    if (type == ROD_INTEGER) rodCheck(bridge, bridge->fmi2.GetInteger(bridge->fmu, &reference, 1, &whole));
    if (type == ROD_BOOLEAN) rodCheck(bridge, bridge->fmi2.GetBoolean(bridge->fmu, &reference, 1, &whole));
    return type == ROD_REAL ? value : whole;
}

static double rodGetRate(RodBridge *bridge, int reference, int type) {
    const int order = 1;
    double rate = 0;
    if (type == ROD_REAL) rodCheck(bridge, bridge->fmi2.GetRealOutputDerivatives(bridge->fmu, &reference, 1, &order, &rate));
    return rate;
}

static void rodSetInputs(RodBridge *bridge, const int *uVr, const int *uType, const double *u, size_t nu) {
    size_t i;
    for (i = 0; i < nu; i++) rodSet(bridge, uVr[i], uType[i], u[i]);
}

/* Also after an error, since a tool that searches for a steady start tries again from a better guess. */
static void rodBeginInitialization(RodBridge *bridge, double time) {
    size_t i;
    if (bridge->phase != ROD_INSTANTIATED) rodCheck(bridge, bridge->fmi2.Reset(bridge->fmu));
    for (i = 0; i < bridge->parameterCount; i++) {
        const RodParameter *parameter = &bridge->parameters[i];
        rodSet(bridge, parameter->reference, parameter->type, parameter->value);
    }
    rodCheck(bridge, bridge->fmi2.SetupExperiment(bridge->fmu, 0, 0, time, 0, 0));
    rodCheck(bridge, bridge->fmi2.EnterInitializationMode(bridge->fmu));
    bridge->phase = ROD_INITIALIZING;
    bridge->time = time;
}

/* The equilibrium at the inputs. The FMU stays in initialization mode, so that the tool may iterate on it. */
static void rodStatic(void *self, double time, const int *uVr, const int *uType, const double *u, size_t nu,
                      const int *yVr, const int *yType, double *y, size_t ny) {
    RodBridge *bridge = (RodBridge *)self;
    size_t i;
    if (bridge->phase != ROD_INITIALIZING || time != bridge->time) rodBeginInitialization(bridge, time);
    rodSetInputs(bridge, uVr, uType, u, nu);
    for (i = 0; i < ny; i++) y[i] = rodGet(bridge, yVr[i], yType[i]);
}

/* Goes to the time to which the inputs belong. A second call for the same time only reads. */
static void rodStep(void *self, double time, const int *uVr, const int *uType, const double *u, size_t nu,
                    const int *yVr, const int *yType, double *y, double *rate, size_t ny) {
    RodBridge *bridge = (RodBridge *)self;
    size_t i;
    /* A tool may try a failed event again, and should then see the first cause. */
    if (bridge->phase == ROD_FAILED) ModelicaFormatError("%s: %s", bridge->name, bridge->error);
    if (bridge->phase == ROD_INSTANTIATED) rodBeginInitialization(bridge, time);
    if (time < bridge->time) {
        ModelicaFormatError("%s: the mooring is at t = %.9g s and cannot go back to %.9g s.", bridge->name, bridge->time, time);
    }
    if (bridge->phase == ROD_INITIALIZING) {
        rodSetInputs(bridge, uVr, uType, u, nu);
        rodCheck(bridge, bridge->fmi2.ExitInitializationMode(bridge->fmu));
        bridge->phase = ROD_STEPPING;
    }
    if (time > bridge->time) {
        rodSetInputs(bridge, uVr, uType, u, nu);
        rodCheck(bridge, bridge->fmi2.DoStep(bridge->fmu, bridge->time, time - bridge->time, 1));
        bridge->time = time;
    }
    for (i = 0; i < ny; i++) {
        y[i] = rodGet(bridge, yVr[i], yType[i]);
        rate[i] = rodGetRate(bridge, yVr[i], yType[i]);
    }
}

#endif
