/* The library that an importer loads and unloads. It passes every call on to the NativeAOT core beside it, which can never be
 * unloaded and whose runtime costs a thread. Importers load a new copy for each run, so all fronts of one build share the core that
 * the first one loaded. The build defines CORE, the core's file name, and NEEDS_AVX2. */
#define _GNU_SOURCE
#include "fmi2.h"
#include "processor.h"

#include <stdio.h>
#include <string.h>
#include <xmmintrin.h>

#define QUOTED(text) #text
#define NAME_OF(macro) QUOTED(macro)
#define CORE_NAME NAME_OF(CORE)

/* The address space of a runtime: the range of its heap in NativeLibrary.props, and 160 MiB for its code, tables and thread. */
#define RUNTIME_MIB 1696

static Fmi core;

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
static SRWLOCK lock = SRWLOCK_INIT;
#define enter() AcquireSRWLockExclusive(&lock)
#define leave() ReleaseSRWLockExclusive(&lock)

static void *open_core(void) {
    static wchar_t path[32768 + sizeof CORE_NAME];
    HMODULE self, library = GetModuleHandleA(CORE_NAME);
    if (!library && GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_UNCHANGED_REFCOUNT,
                                       (LPCWSTR)&core, &self)) {
        DWORD end = GetModuleFileNameW(self, path, 32768);
        while (end > 0 && path[end - 1] != '\\' && path[end - 1] != '/') end--;
        MultiByteToWideChar(CP_UTF8, 0, CORE_NAME, -1, path + end, sizeof CORE_NAME);
        library = LoadLibraryW(path);
    }
    return library && GetModuleHandleExA(GET_MODULE_HANDLE_EX_FLAG_PIN, CORE_NAME, &self) ? library : NULL;
}
#define load_error() "it must lie beside the FMU's library"

/* Windows can cap the memory of a process, but not its address space. */
#define has_address_space() 1
#else
#include <pthread.h>
#include <stdlib.h>
#include <sys/mman.h>
#define EXPORT __attribute__((visibility("default")))
static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
#define enter() pthread_mutex_lock(&lock)
#define leave() pthread_mutex_unlock(&lock)
static char folder[4096];

/* Found at load, because the host may have used a relative path and may change its directory later. */
__attribute__((constructor)) static void find_folder(void) {
    Dl_info self;
    if (dladdr(&core, &self) && realpath(self.dli_fname, folder)) *strrchr(folder, '/') = 0;
}

static void *open_core(void) {
    char path[sizeof folder + sizeof CORE_NAME + 1];
    void *library = dlopen(CORE_NAME, RTLD_NOW | RTLD_NOLOAD);
    snprintf(path, sizeof path, "%s/%s", folder, CORE_NAME);
    return library ? library : dlopen(path, RTLD_NOW);
}
#define load_error() dlerror()

/* A runtime that cannot reserve its heap aborts the process. One that is loaded already needs no more. */
static int has_address_space(void) {
    const size_t bytes = (size_t)RUNTIME_MIB << 20;
    if (dlopen(CORE_NAME, RTLD_NOW | RTLD_NOLOAD)) return 1;
    void *range = mmap(NULL, bytes, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    return range != MAP_FAILED && !munmap(range, bytes);
}
#endif

/* Gives the reason for a failure, or NULL. A later call tries again. */
static const char *load_core(char *message, size_t size) {
    const char *failure = NULL;
    enter();
    if (!core.fmi2Instantiate) {
        Fmi found;
        void *library;
        if (!processor_fits()) {
            failure = "this FMU needs a processor with AVX2 and FMA. Pack it again from a portable build: ./build.sh --portable.";
        } else if (!has_address_space()) {
            failure = "out of memory: this FMU reserves " NAME_OF(RUNTIME_MIB) " MiB of address space. Raise the limit: see ulimit -v.";
        } else if (!(library = open_core()) || fmi_bind(&found, library)) {
            snprintf(message, size, "%s could not be loaded: %s.", CORE_NAME, load_error());
            failure = message;
        } else {
            core = found;
        }
    }
    leave();
    return failure;
}

enum { DEFAULT_FLOATS = 0x1F80, RAISED_FLAGS = 0x3F };

/* A host may trap floating-point exceptions or flush small numbers to zero. The core runs without either, and the host gets its own
 * settings and flags back. A change of the register can cost more than a short step, so it is made only where one is needed. */
#define WITH_DEFAULT_FLOATS(statement) \
    do { \
        unsigned host_settings = _mm_getcsr(); \
        if ((host_settings & ~RAISED_FLAGS) != DEFAULT_FLOATS) _mm_setcsr(DEFAULT_FLOATS); \
        statement; \
        if (_mm_getcsr() != host_settings) _mm_setcsr(host_settings); \
    } while (0)

EXPORT const char *fmi2GetTypesPlatform(void) { return "default"; }

EXPORT const char *fmi2GetVersion(void) { return "2.0"; }

EXPORT void *fmi2Instantiate(const char *name, int type, const char *guid, const char *resources, const Callbacks *host,
                             int visible, int log) {
    void *instance = NULL;
    char message[900];
    const char *failure = load_core(message, sizeof message);
    if (!failure) {
        WITH_DEFAULT_FLOATS(instance = core.fmi2Instantiate(name, type, guid, resources, host, visible, log));
    } else if (host && host->logger) {
        host->logger(host->environment, name ? name : "", FMI_ERROR, "logStatusError", "fmi2Instantiate: %s", failure);
    }
    return instance;
}

EXPORT void fmi2FreeInstance(void *c) {
    if (core.fmi2FreeInstance) WITH_DEFAULT_FLOATS(core.fmi2FreeInstance(c));
}

#define FORWARD(name, parameters, arguments) \
    EXPORT int name parameters { \
        int status = FMI_ERROR; \
        if (core.name) WITH_DEFAULT_FLOATS(status = core.name arguments); \
        return status; \
    }
FMI_CALLS(FORWARD)
