using System.Runtime.InteropServices;
using RodCli;
using RodCli.Files;

// Nothing here is disposed: after an interruption the verb may still be using it.
var interruption = new CancellationTokenSource();
void Interrupt(PosixSignalContext signal)
{
    signal.Cancel = true;
    interruption.Cancel();
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
var terminal = new Terminal(StandardOutput.Open(), Console.Error, interruption.Token) { IsInteractive = !Console.IsErrorRedirected };
return (int)CommandLine.Run(args, terminal);
