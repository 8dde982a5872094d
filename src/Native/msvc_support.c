/* What the .NET runtime's Windows libraries expect from Microsoft's compiler, for a core that is cross-linked against mingw-w64. */
#include <stdint.h>
#include <stdlib.h>

#define MSVC_NAME(name) __asm__("\"" name "\"")

void *new_nothrow(size_t size) MSVC_NAME("??2@YAPEAX_KAEBUnothrow_t@std@@@Z");
void *new_array_nothrow(size_t size) MSVC_NAME("??_U@YAPEAX_KAEBUnothrow_t@std@@@Z");
void delete_plain(void *memory) MSVC_NAME("??3@YAXPEAX@Z");
void delete_sized(void *memory) MSVC_NAME("??3@YAXPEAX_K@Z");
void delete_array(void *memory) MSVC_NAME("??_V@YAXPEAX@Z");
void delete_array_sized(void *memory) MSVC_NAME("??_V@YAXPEAX_K@Z");
const char nothrow_tag MSVC_NAME("?nothrow@std@@3Unothrow_t@1@B") = 0;

void *new_nothrow(size_t size) { return malloc(size ? size : 1); }
void *new_array_nothrow(size_t size) { return new_nothrow(size); }
void delete_plain(void *memory) { free(memory); }
void delete_sized(void *memory) { free(memory); }
void delete_array(void *memory) { free(memory); }
void delete_array_sized(void *memory) { free(memory); }

int _fltused = 1;
uintptr_t __security_cookie = 0x2B992DDFA232;

void __std_terminate(void) { abort(); }
void __report_rangecheckfailure(void) { abort(); }

/* No handler of its own: the search goes on to the next frame. */
int __GSHandlerCheck(void) { return 1; }

/* Thread-local objects are constructed when a thread first uses one. Microsoft's compiler lists the constructors in .CRT$XD*. */
typedef void (*Constructor)(void);
__attribute__((section(".CRT$XDB"), used)) static const Constructor volatile first_constructor = NULL;
__attribute__((section(".CRT$XDY"), used)) static const Constructor volatile last_constructor = NULL;

void run_thread_constructors(void) {
    for (uintptr_t entry = (uintptr_t)&first_constructor; entry < (uintptr_t)&last_constructor; entry += sizeof(Constructor)) {
        Constructor construct = *(const volatile Constructor *)entry;
        if (construct) construct();
    }
}

/* These must keep registers that C functions may change, or need native thread-local storage, which GCC emulates. */
__asm__(".section .tls$,\"dw\"\n"
        ".globl __tls_guard\n"
        "__tls_guard: .byte 0\n"
        ".text\n"
        ".globl __dyn_tls_on_demand_init, __chkstk, __security_check_cookie\n"
        "__dyn_tls_on_demand_init:\n"
        "    movl _tls_index(%rip), %ecx\n"
        "    movq %gs:0x58, %rax\n"
        "    movq (%rax,%rcx,8), %rax\n"
        "    movb $1, __tls_guard@SECREL32(%rax)\n"
        "    jmp run_thread_constructors\n"
        "__chkstk: jmp ___chkstk_ms\n"
        "__security_check_cookie:\n"
        "    cmpq __security_cookie(%rip), %rcx\n"
        "    jne abort\n"
        "    ret\n"
        "dispatch_call: jmp *%rax\n"
        ".data\n"
        ".balign 8\n"
        ".globl __guard_dispatch_icall_fptr\n"
        "__guard_dispatch_icall_fptr: .quad dispatch_call\n"
        ".text\n");
