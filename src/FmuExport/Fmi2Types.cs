using System.Runtime.InteropServices;
using RodSolver;

namespace FmuExport;

/// <summary>fmi2Status. A call never returns Warning, which OMSimulator takes for a failure.</summary>
internal enum Status
{
    OK,
    Warning,
    Discard,
    Error,
}

/// <summary>The states of the standard's state machine.</summary>
[Flags]
internal enum Mode
{
    Instantiated = 1,
    Initialization = 2,
    Stepping = 4,
    Terminated = 8,
    Error = 16,

    Live = Instantiated | Initialization | Stepping,
    Any = Live | Terminated | Error,
}

/// <summary>fmi2CallbackFunctions.</summary>
[StructLayout(LayoutKind.Sequential)]
internal unsafe struct Callbacks
{
    public delegate* unmanaged<nint, byte*, Status, byte*, byte*, void> Logger;
    public nint AllocateMemory, FreeMemory, StepFinished, Environment;
}

/// <summary>An array or a result that the host passes by pointer, which may be null.</summary>
internal readonly unsafe struct HostArray<T>(T* pointer, nuint count, string name) where T : unmanaged
{
    public Span<T> Span => count == 0 || (pointer is not null && count <= int.MaxValue) ? new(pointer, (int)count) : throw Refusal();

    public ref T Value => ref Span[0];

    private InputException Refusal() =>
        new(pointer is null ? $"the argument {name} is a null pointer." : $"the argument {name} cannot have {count} items.");
}
