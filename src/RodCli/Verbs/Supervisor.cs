using RodCli.Files;
using RodModel.Text;
using RodSolver;

namespace RodCli.Verbs;

/// <summary>
/// Does a verb's work, and turns whatever goes wrong into a message and an exit code. The work has a thread of its own, so that an
/// interruption can leave it behind in the middle of a solve or of a wait for a pipe.
/// </summary>
internal static class Supervisor
{
    private const int StackBytes = 16 << 20;

    // Time for the work to stop by itself and write its partial report, and then time to close its files. Together under a second.
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);
    private static readonly TimeSpan Tidying = TimeSpan.FromSeconds(0.25);

    public static ExitCode Run(Func<ExitCode> work, Terminal terminal)
    {
        Task<ExitCode> working = OnThread(() => Attempt(work, terminal));
        try
        {
            working.Wait(terminal.Interruption);
            return working.Result;
        }
        catch (OperationCanceledException)
        {
            if (working.Wait(Grace))
            {
                return working.Result;
            }

            OnThread(() => End(terminal, ExitCode.Interrupted, "interrupted.")).Wait(Tidying);
            return ExitCode.Interrupted;
        }
    }

    /// <summary>Not a thread of the pool, which the runs of a sweep may fill.</summary>
    private static Task<ExitCode> OnThread(Func<ExitCode> work)
    {
        var result = new TaskCompletionSource<ExitCode>();
        new Thread(() => result.SetResult(work()), StackBytes) { IsBackground = true }.Start();
        return result.Task;
    }

    private static ExitCode Attempt(Func<ExitCode> work, Terminal terminal)
    {
        try
        {
            using var reads = new ReadLog(terminal.Outputs.Protect);
            ExitCode code = work();
            terminal.Output.Flush();
            if (!terminal.Outputs.AreComplete)
            {
                terminal.Interruption.ThrowIfCancellationRequested();
            }

            return End(terminal, code, null);
        }
        catch (Exception error)
        {
            (ExitCode code, string message) = Explain(error, terminal);
            return End(terminal, code, message);
        }
    }

    private static (ExitCode Code, string Message) Explain(Exception error, Terminal terminal) => error switch
    {
        // Ctrl-C also ends the programs at the other ends of pipes, which shows as errors of any kind.
        _ when terminal.Interruption.IsCancellationRequested => (ExitCode.Interrupted, "interrupted."),
        AggregateException { InnerException: { } first } => Explain(first, terminal),
        InputException or IOException or UnauthorizedAccessException => (ExitCode.BadInput, error.Message),
        SolveException => (ExitCode.Failure, error.Message),
        OutOfMemoryException => (ExitCode.Failure, "there is not enough memory."),
        _ => (ExitCode.Failure, $"an internal error, which is worth reporting: {error}"),
    };

    private static ExitCode End(Terminal terminal, ExitCode code, string? error)
    {
        if (error is not null)
        {
            terminal.Say("error: " + error);
        }

        try
        {
            terminal.Close();
        }
        catch (Exception late) when (late is IOException or UnauthorizedAccessException)
        {
            // Only a verb that has failed has anything left to write, and its own error says more.
        }

        return code;
    }
}
