using System.Runtime.InteropServices;
using RodCli;
using var interruption = new CancellationTokenSource();
void Interrupt(PosixSignalContext signal)
{
    // A second signal ends the process at once.
    signal.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
using var output =
    new StreamWriter(Console.OpenStandardOutput(), bufferSize: 1 << 16) { AutoFlush = !Console.IsOutputRedirected, NewLine = "\n" };
return (int)CommandLine.Run(args, new(output, Console.Error, interruption.Token) { IsInteractive = !Console.IsErrorRedirected });
