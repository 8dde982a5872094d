using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Basics;
using FmuSlave;
using RodSolver;

namespace FmuExport;

/// <summary>The 34 entry points of FMI 2.0 co-simulation, each with the modes in which it is legal.</summary>
internal static unsafe class Fmi2
{
    private const int CoSimulation = 1;
    private const int LastSuccessfulTime = 2;
    private const int TerminatedKind = 3;
    private const Mode Started = Mode.Stepping | Mode.Terminated | Mode.Error;

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetTypesPlatform")]
    public static byte* GetTypesPlatform() => Constant("default"u8);

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetVersion")]
    public static byte* GetVersion() => Constant("2.0"u8);

    [UnmanagedCallersOnly(EntryPoint = "fmi2Instantiate")]
    public static nint Instantiate(nint name, int type, nint guid, nint resources, Callbacks* callbacks, int visible, int loggingOn)
    {
        Logger? logger = null;
        try
        {
            logger = new(callbacks is null ? default : *callbacks, Marshal.PtrToStringUTF8(name) ?? "") { Verbose = loggingOn != 0 };
            Require.That(type == CoSimulation, "fmuType", type, "this FMU offers co-simulation (1) only");
            Slave slave = HeapBudget.Admit(() => SlaveFactory.Create(() => ResourceUri.ToFolder(Marshal.PtrToStringUTF8(resources))));
            string given = Marshal.PtrToStringUTF8(guid) ?? "null", own = slave.Guid;
            Require.That(own.Equals(given, StringComparison.OrdinalIgnoreCase), "fmuGUID", Wording.Quote(given),
                $"the binary and the resources have the GUID {own}. Pack the FMU again after any change");
            return Handles.Add(new Instance(slave, logger));
        }
        catch (Exception error)
        {
            logger?.LogFailure("fmi2Instantiate", error);
            return 0;
        }
    }

    [UnmanagedCallersOnly(EntryPoint = "fmi2FreeInstance")]
    public static void FreeInstance(nint c) => Call(c, "fmi2FreeInstance", Mode.Any, c, static (instance, handle) =>
    {
        Handles.Remove(handle);
        instance.ReleaseAll();

        // That ends any threads of the model.
        instance.Reset();
    });

    [UnmanagedCallersOnly(EntryPoint = "fmi2SetDebugLogging")]
    public static Status SetDebugLogging(nint c, int on, nuint count, nint* categories) =>
        Call(c, "fmi2SetDebugLogging", Mode.Any, (On: on, Categories: Array(categories, count, "categories")), static (instance, call) =>
        {
            string[] names = [.. call.Categories.Span.ToArray().Select(name => Marshal.PtrToStringUTF8(name) ?? "null")];
            string? unknown = names.Except(Slave.LogCategories).FirstOrDefault();
            Require.That(unknown is null, "category", Wording.Quote(unknown ?? ""), "expected " + string.Join(" or ", Slave.LogCategories));
            instance.Logger.Verbose = names.Length == 0 || names.Contains(Slave.LogCategories[0]) ? call.On != 0 : instance.Logger.Verbose;
        });

    /// <summary>The master's tolerance is for its own solver, and has no effect.</summary>
    [UnmanagedCallersOnly(EntryPoint = "fmi2SetupExperiment")]
    public static Status SetupExperiment(nint c, int toleranceDefined, double tolerance, double start, int stopDefined, double stop) =>
        Call(c, "fmi2SetupExperiment", Mode.Instantiated, (Start: start, Stop: stopDefined != 0 ? stop : double.PositiveInfinity),
            static (instance, call) => instance.SetupExperiment(call.Start, call.Stop));

    [UnmanagedCallersOnly(EntryPoint = "fmi2EnterInitializationMode")]
    public static Status EnterInitializationMode(nint c) =>
        Call(c, "fmi2EnterInitializationMode", Mode.Instantiated, Mode.Initialization, static (instance, next) => instance.Enter(next));

    [UnmanagedCallersOnly(EntryPoint = "fmi2ExitInitializationMode")]
    public static Status ExitInitializationMode(nint c) =>
        Call(c, "fmi2ExitInitializationMode", Mode.Initialization, 0, static (instance, _) => instance.ExitInitializationMode());

    [UnmanagedCallersOnly(EntryPoint = "fmi2Terminate")]
    public static Status Terminate(nint c) =>
        Call(c, "fmi2Terminate", Mode.Stepping | Mode.Error, Mode.Terminated, static (instance, next) => instance.Enter(next));

    [UnmanagedCallersOnly(EntryPoint = "fmi2Reset")]
    public static Status Reset(nint c) => Call(c, "fmi2Reset", Mode.Any, 0, static (instance, _) => instance.Reset());

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetReal")]
    public static Status GetReal(nint c, uint* vr, nuint nvr, double* value) => Get(c, "fmi2GetReal", VariableType.Real, vr, nvr, value);

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetInteger")]
    public static Status GetInteger(nint c, uint* vr, nuint nvr, int* value) =>
        Get(c, "fmi2GetInteger", VariableType.Integer, vr, nvr, value);

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetBoolean")]
    public static Status GetBoolean(nint c, uint* vr, nuint nvr, int* value) =>
        Get(c, "fmi2GetBoolean", VariableType.Boolean, vr, nvr, value);

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetString")]
    public static Status GetString(nint c, uint* vr, nuint nvr, nint* value) =>
        Call(c, "fmi2GetString", Mode.Any, Array(vr, nvr, "vr"), static (_, references) => VariableAccess.RefuseStrings(references.Span));

    [UnmanagedCallersOnly(EntryPoint = "fmi2SetReal")]
    public static Status SetReal(nint c, uint* vr, nuint nvr, double* value) => Set(c, "fmi2SetReal", VariableType.Real, vr, nvr, value);

    [UnmanagedCallersOnly(EntryPoint = "fmi2SetInteger")]
    public static Status SetInteger(nint c, uint* vr, nuint nvr, int* value) =>
        Set(c, "fmi2SetInteger", VariableType.Integer, vr, nvr, value);

    [UnmanagedCallersOnly(EntryPoint = "fmi2SetBoolean")]
    public static Status SetBoolean(nint c, uint* vr, nuint nvr, int* value) =>
        Set(c, "fmi2SetBoolean", VariableType.Boolean, vr, nvr, value);

    [UnmanagedCallersOnly(EntryPoint = "fmi2SetString")]
    public static Status SetString(nint c, uint* vr, nuint nvr, nint* value) =>
        Call(c, "fmi2SetString", Mode.Live, Array(vr, nvr, "vr"), static (_, references) => VariableAccess.RefuseStrings(references.Span));

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetFMUstate")]
    public static Status GetFMUstate(nint c, nint* state) =>
        Call(c, "fmi2GetFMUstate", Mode.Any, Array(state, 1, "FMUstate"), static (instance, state) =>
        {
            if (state.Value == 0)
            {
                state.Value = instance.Keep(Snapshot.Of(instance));
            }
            else
            {
                SnapshotAt(state.Value).Overwrite(instance);
            }
        });

    [UnmanagedCallersOnly(EntryPoint = "fmi2SetFMUstate")]
    public static Status SetFMUstate(nint c, nint state) => Call(c, "fmi2SetFMUstate", Mode.Any, state, static (instance, state) =>
    {
        SnapshotAt(state).CheckModel(instance.Slave);
        SnapshotAt(state).Restore(instance);
    });

    [UnmanagedCallersOnly(EntryPoint = "fmi2FreeFMUstate")]
    public static Status FreeFMUstate(nint c, nint* state) =>
        Call(c, "fmi2FreeFMUstate", Mode.Any, Array(state, state is null || *state == 0 ? 0u : 1u, "FMUstate"), static (instance, state) =>
        {
            foreach (ref nint handle in state.Span)
            {
                SnapshotAt(handle);
                instance.Release(handle);
                handle = 0;
            }
        });

    [UnmanagedCallersOnly(EntryPoint = "fmi2SerializedFMUstateSize")]
    public static Status SerializedFMUstateSize(nint c, nint state, nuint* size) =>
        Call(c, "fmi2SerializedFMUstateSize", Mode.Any, (State: state, Size: Array(size, 1, "size")),
            static (_, call) => call.Size.Value = (nuint)SnapshotAt(call.State).Bytes.Length);

    [UnmanagedCallersOnly(EntryPoint = "fmi2SerializeFMUstate")]
    public static Status SerializeFMUstate(nint c, nint state, byte* bytes, nuint size) =>
        Call(c, "fmi2SerializeFMUstate", Mode.Any, (State: state, Bytes: Array(bytes, size, "serializedState")),
            static (_, call) => Require.That(
            SnapshotAt(call.State).Bytes.TryCopyTo(call.Bytes.Span), "size", call.Bytes.Span.Length,
            $"the state takes {SnapshotAt(call.State).Bytes.Length} bytes"));

    [UnmanagedCallersOnly(EntryPoint = "fmi2DeSerializeFMUstate")]
    public static Status DeSerializeFMUstate(nint c, byte* bytes, nuint size, nint* state) =>
        Call(c, "fmi2DeSerializeFMUstate", Mode.Any, (Bytes: Array(bytes, size, "serializedState"), State: Array(state, 1, "FMUstate")),
            static (instance, call) => call.State.Value = instance.Keep(Snapshot.From(call.Bytes.Span, instance.Slave)));

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetDirectionalDerivative")]
    public static Status GetDirectionalDerivative(nint c, uint* unknowns, nuint unknownCount, uint* knowns, nuint knownCount, double* seed,
        double* result) =>
        Refuse(c, "fmi2GetDirectionalDerivative", "this FMU has providesDirectionalDerivative = false.");

    [UnmanagedCallersOnly(EntryPoint = "fmi2SetRealInputDerivatives")]
    public static Status SetRealInputDerivatives(nint c, uint* vr, nuint nvr, int* order, double* value) =>
        Call(c, "fmi2SetRealInputDerivatives", Mode.Live, (Array(vr, nvr, "vr"), Array(order, nvr, "order"), Array(value, nvr, "value")),
            static (instance, call) => instance.SetInputDerivatives(call.Item1.Span, call.Item2.Span, call.Item3.Span));

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetRealOutputDerivatives")]
    public static Status GetRealOutputDerivatives(nint c, uint* vr, nuint nvr, int* order, double* value) =>
        Call(c, "fmi2GetRealOutputDerivatives", Started | Mode.Initialization,
            (Array(vr, nvr, "vr"), Array(order, nvr, "order"), Array(value, nvr, "value")),
            static (instance, call) => instance.GetOutputDerivatives(call.Item1.Span, call.Item2.Span, call.Item3.Span));

    [UnmanagedCallersOnly(EntryPoint = "fmi2DoStep")]
    public static Status DoStep(nint c, double time, double step, int noSetFMUStatePriorToCurrentPoint) =>
        Call(c, "fmi2DoStep", Mode.Stepping, (Time: time, Step: step), static (instance, call) => instance.DoStep(call.Time, call.Step));

    [UnmanagedCallersOnly(EntryPoint = "fmi2CancelStep")]
    public static Status CancelStep(nint c) => Refuse(c, "fmi2CancelStep", "this FMU does not step asynchronously.");

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetStatus")]
    public static Status GetStatus(nint c, int kind, Status* value) => Unanswered(c, "fmi2GetStatus");

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetRealStatus")]
    public static Status GetRealStatus(nint c, int kind, double* value) => kind != LastSuccessfulTime ? Unanswered(c, "fmi2GetRealStatus")
        : Call(c, "fmi2GetRealStatus", Started, Array(value, 1, "value"), static (instance, result) => result.Value = instance.Slave.Time);

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetIntegerStatus")]
    public static Status GetIntegerStatus(nint c, int kind, int* value) => Unanswered(c, "fmi2GetIntegerStatus");

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetBooleanStatus")]
    public static Status GetBooleanStatus(nint c, int kind, int* value) => kind != TerminatedKind ? Unanswered(c, "fmi2GetBooleanStatus")
        : Call(c, "fmi2GetBooleanStatus", Started, Array(value, 1, "value"), static (_, result) => result.Value = 0);

    [UnmanagedCallersOnly(EntryPoint = "fmi2GetStringStatus")]
    public static Status GetStringStatus(nint c, int kind, nint* value) => Unanswered(c, "fmi2GetStringStatus");

    /// <summary>A UTF-8 literal lies in the image and ends in a zero.</summary>
    private static byte* Constant(ReadOnlySpan<byte> literal) => (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(literal));

    private static HostArray<T> Array<T>(T* pointer, nuint count, string name) where T : unmanaged => new(pointer, count, name);

    private static Snapshot SnapshotAt(nint handle) =>
        Handles.Find<Snapshot>(handle) ?? throw new InputException("the argument FMUstate is null, or is not a state that is still held.");

    private static Status Call<T>(nint c, string name, Mode legal, in T arguments, Action<Instance, T> action) =>
        Handles.FindInstance(c)?.Guard(name, legal, arguments, action) ?? Status.Error;

    private static Status Refuse(nint c, string name, string reason) =>
        Call(c, name, Mode.Any, reason, static (_, why) => throw new InputException(why));

    private static Status Unanswered(nint c, string name) => Call(c, name, Started, 0, static (_, _) => { }) == Status.OK
        ? Status.Discard : Status.Error;

    private static Status Get<T>(nint c, string name, VariableType type, uint* vr, nuint nvr, T* value) where T : unmanaged, INumber<T> =>
        Call(c, name, Mode.Any, (Type: type, References: Array(vr, nvr, "vr"), Values: Array(value, nvr, "value")),
            static (instance, call) => instance.Get(call.Type, call.References.Span, call.Values.Span));

    private static Status Set<T>(nint c, string name, VariableType type, uint* vr, nuint nvr, T* value) where T : unmanaged, INumber<T> =>
        Call(c, name, Mode.Live, (Type: type, References: Array(vr, nvr, "vr"), Values: Array(value, nvr, "value")),
            static (instance, call) => instance.Set<T>(call.Type, call.References.Span, call.Values.Span));
}
