using System.Runtime.InteropServices;
using FmuExport;

namespace RodFmu.Tests;

/// <summary>Calls the exported functions through their unmanaged pointers, as an importer does, but on the managed build.</summary>
internal sealed unsafe class Importer : IDisposable
{
    private readonly GCHandle log;

    static Importer() => RodCore.MooringFactory.Register();

    public Importer(Case model = null, Func<string, string> uri = null, string guid = null, int type = 1)
    {
        var contents = MooringFmu.Of(model ?? Cases.Default(), "test.fmu");
        (Variables, log) = (contents.Slave.Variables, GCHandle.Alloc(Log));
        string folder = Directory.CreateTempSubdirectory("rodfmu a%20#é-").FullName;
        File.WriteAllText(Path.Combine(folder, MooringSlave.CaseResource), contents.Resources[MooringSlave.CaseResource]);
        nint[] texts = [.. new[] { "test", guid ?? contents.Slave.Guid, (uri ?? (path => "file://" + path))(folder) }
            .Select(Marshal.StringToCoTaskMemUTF8)];
        var callbacks = new Callbacks { Logger = &Record, Environment = GCHandle.ToIntPtr(log) };
        Handle = ((delegate* unmanaged<nint, int, nint, nint, Callbacks*, int, int, nint>)&Fmi2.Instantiate)(texts[0], type, texts[1],
            texts[2], &callbacks, 0, 0);
        Array.ForEach(texts, Marshal.FreeCoTaskMem);
        Directory.Delete(folder, recursive: true);
    }

    public nint Handle { get; }

    public VariableTable Variables { get; }

    public List<(Status Status, string Category, string Message)> Log { get; } = [];

    public double Time { get; set; }

    public double this[string name]
    {
        get => TryGet(name, out double value) == Status.OK ? value : throw new InvalidOperationException(Log[^1].Message);
        set => Expect(Set(name, value));
    }

    public void Expect(Status status) => Assert.True(status == Status.OK, string.Join('\n', Log));

    /// <summary>The call must fail, and its message must hold all the words.</summary>
    public void Refuses(Status status, params string[] words)
    {
        Assert.Equal((Status.Error, Status.Error, "logStatusError"), (status, Log[^1].Status, Log[^1].Category));
        Assert.All(words, word => Assert.Contains(word, Log[^1].Message));
    }

    public Status Setup(double start = 0, double? stop = null) =>
        ((delegate* unmanaged<nint, int, double, double, int, double, Status>)&Fmi2.SetupExperiment)(Handle, 1, 1e-4, Time = start,
            stop is null ? 0 : 1, stop ?? 0);

    public Status Enter() => Call(&Fmi2.EnterInitializationMode);

    public Status Exit() => Call(&Fmi2.ExitInitializationMode);

    public Status Terminate() => Call(&Fmi2.Terminate);

    public Status Reset() => Call(&Fmi2.Reset);

    public Importer Started()
    {
        Array.ForEach([Setup(), Enter(), Exit()], Expect);
        return this;
    }

    public Status Step(double length)
    {
        Status status = ((delegate* unmanaged<nint, double, double, int, Status>)&Fmi2.DoStep)(Handle, Time, length, 1);
        Time += status == Status.OK ? length : 0;
        return status;
    }

    public Status Set(string name, double value)
    {
        (uint reference, int whole) = (ReferenceOf(name), (int)value);
        delegate* unmanaged<nint, uint*, nuint, int*, Status> setWhole = Variables.Find(name).Type == VariableType.Boolean
            ? &Fmi2.SetBoolean : &Fmi2.SetInteger;
        return Variables.Find(name).Type == VariableType.Real ? SetReal(&reference, 1, &value) : setWhole(Handle, &reference, 1, &whole);
    }

    public Status SetReal(uint* references, nuint count, double* values) =>
        ((delegate* unmanaged<nint, uint*, nuint, double*, Status>)&Fmi2.SetReal)(Handle, references, count, values);

    public Status TryGet(string name, out double value)
    {
        (uint reference, double real, int whole) = (ReferenceOf(name), 0, 0);
        delegate* unmanaged<nint, uint*, nuint, int*, Status> getWhole = Variables.Find(name).Type == VariableType.Boolean
            ? &Fmi2.GetBoolean : &Fmi2.GetInteger;
        Status status = Variables.Find(name).Type != VariableType.Real ? getWhole(Handle, &reference, 1, &whole)
            : ((delegate* unmanaged<nint, uint*, nuint, double*, Status>)&Fmi2.GetReal)(Handle, &reference, 1, &real);
        value = real + whole;
        return status;
    }

    public double[] GetReals(Variable[] variables)
    {
        double[] values = new double[variables.Length];
        fixed (uint* references = variables.Select(variable => (uint)variable.Reference).ToArray())
        fixed (double* results = values)
        {
            delegate* unmanaged<nint, uint*, nuint, double*, Status> get = &Fmi2.GetReal;
            Expect(get(Handle, references, (nuint)values.Length, results));
        }

        return values;
    }

    public double[] Outputs() => [.. Variables.Outputs.Select(output => this[output.Name])];

    public void SetDerivative(string name, int order, double value) => Derivative(&Fmi2.SetRealInputDerivatives, name, order, value);

    public double Rate(string name) => Derivative(&Fmi2.GetRealOutputDerivatives, name, 1, double.NaN);

    public nint GetState(nint state = 0)
    {
        Expect(((delegate* unmanaged<nint, nint*, Status>)&Fmi2.GetFMUstate)(Handle, &state));
        return state;
    }

    public Status SetState(nint state, double time)
    {
        Time = time;
        return ((delegate* unmanaged<nint, nint, Status>)&Fmi2.SetFMUstate)(Handle, state);
    }

    public byte[] Serialize()
    {
        (nint state, nuint size) = (GetState(), 0);
        Expect(((delegate* unmanaged<nint, nint, nuint*, Status>)&Fmi2.SerializedFMUstateSize)(Handle, state, &size));
        byte[] bytes = new byte[size];
        fixed (byte* start = bytes)
        {
            Expect(((delegate* unmanaged<nint, nint, byte*, nuint, Status>)&Fmi2.SerializeFMUstate)(Handle, state, start, size));
        }

        Expect(((delegate* unmanaged<nint, nint*, Status>)&Fmi2.FreeFMUstate)(Handle, &state));
        Assert.Equal(0, state);
        return bytes;
    }

    public Status Restore(byte[] bytes, double time)
    {
        nint state = 0;
        fixed (byte* start = bytes)
        {
            Status status = ((delegate* unmanaged<nint, byte*, nuint, nint*, Status>)&Fmi2.DeSerializeFMUstate)(Handle, start,
                (nuint)bytes.Length, &state);
            return status == Status.OK ? SetState(state, time) : status;
        }
    }

    /// <summary>Steps with the first position input following a smooth surge from its start value.</summary>
    public void Surge(int steps, double length = 0.1, double amplitude = 2)
    {
        for (int step = 0; step < steps; step++)
        {
            (this[Variables.All[0].Name], this[Variables.All[3].Name], _) = SurgeAt(Time, amplitude);
            Expect(Step(length));
        }
    }

    public (double Position, double Velocity, double Acceleration) SurgeAt(double time, double amplitude = 2)
    {
        const double Frequency = 0.6;
        (double sin, double cos) = Math.SinCos(Frequency * time);
        return (Variables.All[0].Start + amplitude * sin * sin * sin, 3 * amplitude * Frequency * sin * sin * cos,
            3 * amplitude * Frequency * Frequency * sin * (2 * cos * cos - sin * sin));
    }

    public void Dispose()
    {
        ((delegate* unmanaged<nint, void>)&Fmi2.FreeInstance)(Handle);
        log.Free();
    }

    [UnmanagedCallersOnly]
    private static void Record(nint environment, byte* name, Status status, byte* category, byte* message) =>
        ((List<(Status, string, string)>)GCHandle.FromIntPtr(environment).Target)
            .Add((status, Marshal.PtrToStringUTF8((nint)category), Marshal.PtrToStringUTF8((nint)message)));

    private uint ReferenceOf(string name) => (uint)Variables.Find(name).Reference;

    private Status Call(delegate* unmanaged<nint, Status> function) => function(Handle);

    private double Derivative(delegate* unmanaged<nint, uint*, nuint, int*, double*, Status> function, string name, int order, double value)
    {
        uint reference = ReferenceOf(name);
        Expect(function(Handle, &reference, 1, &order, &value));
        return value;
    }
}
