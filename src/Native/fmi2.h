/* The FMI 2.0 co-simulation calls as one list, from which the front makes its exports and the hosts their function tables. */
#ifndef RODFMU_FMI2_H
#define RODFMU_FMI2_H

#include <stddef.h>

#ifdef _WIN32
#include <windows.h>
#define find_symbol(library, name) ((void *)GetProcAddress((HMODULE)(library), name))
#else
#include <dlfcn.h>
#define find_symbol dlsym
#endif

enum { FMI_OK, FMI_WARNING, FMI_DISCARD, FMI_ERROR };
enum { FMI_CO_SIMULATION = 1 };

typedef struct {
    void (*logger)(void *environment, const char *instance, int status, const char *category, const char *format, ...);
    void *(*allocate)(size_t count, size_t size);
    void (*release)(void *memory);
    void (*step_finished)(void *environment, int status);
    void *environment;
} Callbacks;

#define FMI_ACCESS(X, name, type) X(name, (void *c, const unsigned *vr, size_t n, type *values), (c, vr, n, values))
#define FMI_STATUS(X, name, type) X(name, (void *c, int kind, type *value), (c, kind, value))

/* The 30 calls that take an instance and return a status: X(name, parameters, arguments). */
#define FMI_CALLS(X) \
    X(fmi2SetDebugLogging, (void *c, int on, size_t n, const char *const *categories), (c, on, n, categories)) \
    X(fmi2SetupExperiment, (void *c, int has_tolerance, double tolerance, double start, int has_stop, double stop), \
      (c, has_tolerance, tolerance, start, has_stop, stop)) \
    X(fmi2EnterInitializationMode, (void *c), (c)) \
    X(fmi2ExitInitializationMode, (void *c), (c)) \
    X(fmi2Terminate, (void *c), (c)) \
    X(fmi2Reset, (void *c), (c)) \
    FMI_ACCESS(X, fmi2GetReal, double) \
    FMI_ACCESS(X, fmi2GetInteger, int) \
    FMI_ACCESS(X, fmi2GetBoolean, int) \
    FMI_ACCESS(X, fmi2GetString, const char *) \
    FMI_ACCESS(X, fmi2SetReal, const double) \
    FMI_ACCESS(X, fmi2SetInteger, const int) \
    FMI_ACCESS(X, fmi2SetBoolean, const int) \
    FMI_ACCESS(X, fmi2SetString, const char *const) \
    X(fmi2GetFMUstate, (void *c, void **state), (c, state)) \
    X(fmi2SetFMUstate, (void *c, void *state), (c, state)) \
    X(fmi2FreeFMUstate, (void *c, void **state), (c, state)) \
    X(fmi2SerializedFMUstateSize, (void *c, void *state, size_t *size), (c, state, size)) \
    X(fmi2SerializeFMUstate, (void *c, void *state, char *bytes, size_t size), (c, state, bytes, size)) \
    X(fmi2DeSerializeFMUstate, (void *c, const char *bytes, size_t size, void **state), (c, bytes, size, state)) \
    X(fmi2GetDirectionalDerivative, \
      (void *c, const unsigned *unknowns, size_t m, const unsigned *knowns, size_t n, const double *seed, double *result), \
      (c, unknowns, m, knowns, n, seed, result)) \
    X(fmi2SetRealInputDerivatives, (void *c, const unsigned *vr, size_t n, const int *orders, const double *values), \
      (c, vr, n, orders, values)) \
    X(fmi2GetRealOutputDerivatives, (void *c, const unsigned *vr, size_t n, const int *orders, double *values), \
      (c, vr, n, orders, values)) \
    X(fmi2DoStep, (void *c, double time, double step, int no_rollback), (c, time, step, no_rollback)) \
    X(fmi2CancelStep, (void *c), (c)) \
    FMI_STATUS(X, fmi2GetStatus, int) \
    FMI_STATUS(X, fmi2GetRealStatus, double) \
    FMI_STATUS(X, fmi2GetIntegerStatus, int) \
    FMI_STATUS(X, fmi2GetBooleanStatus, int) \
    FMI_STATUS(X, fmi2GetStringStatus, const char *)

typedef struct {
    const char *(*fmi2GetTypesPlatform)(void);
    const char *(*fmi2GetVersion)(void);
    void *(*fmi2Instantiate)(const char *name, int type, const char *guid, const char *resources, const Callbacks *, int visible, int log);
    void (*fmi2FreeInstance)(void *c);
#define FMI_MEMBER(name, parameters, arguments) int(*name) parameters;
    FMI_CALLS(FMI_MEMBER)
} Fmi;

/* Fills the table from a loaded library. Returns the name of a function that is missing, or NULL. */
static const char *fmi_bind(Fmi *fmi, void *library) {
#define FMI_BIND(name, parameters, arguments) \
    if (!(*(void **)&fmi->name = find_symbol(library, #name))) return #name;
    FMI_BIND(fmi2GetTypesPlatform, (), ())
    FMI_BIND(fmi2GetVersion, (), ())
    FMI_BIND(fmi2Instantiate, (), ())
    FMI_BIND(fmi2FreeInstance, (), ())
    FMI_CALLS(FMI_BIND)
    return NULL;
}

#endif
