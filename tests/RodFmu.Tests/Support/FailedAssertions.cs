using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace RodFmu.Tests;

/// <summary>Makes a failed assertion of a debug build fail its test, where it would end the process.</summary>
internal sealed class FailedAssertions : DefaultTraceListener
{
    [ModuleInitializer]
    public static void Install()
    {
        System.Diagnostics.Trace.Listeners.Clear();
        System.Diagnostics.Trace.Listeners.Add(new FailedAssertions());
    }

    public override void Fail(string message, string detailMessage) => throw new AssertionException($"{message} {detailMessage}");

    public sealed class AssertionException(string message) : Exception(message);
}
