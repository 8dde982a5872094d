using System.Buffers;
using FmuSlave;
using RodCli.Files;
using RodCli.Report;
using RodModel.Runs;
using RodModel.Text;
using RodModel.Variables;
using RodSolver;
using RodSolver.Facade;

namespace RodCli.Verbs;

internal sealed class SimulateVerb : CaseVerb
{
    // So little is lost if the process is killed.
    private const int MillisecondsBetweenFlushes = 500;
    private const int LongestNumber = 26;
    private readonly ExperimentOptions run;
    private readonly Option<string> output = CommonOptions.Output("The CSV file of results. Without this or --report, they are printed.");
    private readonly Option<string[]> columns = CommonOptions.Columns("all");
    private readonly Option<string> report = CommonOptions.Report();

    public SimulateVerb() : base("simulate", "Run a case standalone.")
    {
        run = new(this);
        Add(output);
        Add(columns);
        Add(report);
    }

    public override ExitCode Run(ParseResult given, Terminal terminal)
    {
        MooringSlave slave = SlaveOf(Load(given, terminal), terminal);
        Experiment experiment = run.For(slave.Interface, given, terminal.Warn);
        Variable[] outputs = CommonOptions.Choose(slave.Variables, given.GetValue(columns) is [_, ..] chosen ? chosen : ["*"]);
        OutputFile? table = terminal.Outputs.OpenIfGiven(given.GetValue(output), keepsPartial: true);
        OutputFile? page = terminal.Outputs.OpenIfGiven(given.GetValue(report), keepsPartial: true);
        TextWriter? rows = table?.Text ?? (page is null ? terminal.Output : null);
        Recording? recording = null;
        try
        {
            long nextFlush = 0;
            foreach (double time in experiment.Run(slave, terminal.Interruption))
            {
                WriteRow(rows, slave, outputs, time);
                if (page is not null)
                {
                    recording ??= new(slave);
                    recording.Add(time);
                }

                if (Environment.TickCount64 >= nextFlush)
                {
                    rows?.Flush();
                    nextFlush = Environment.TickCount64 + MillisecondsBetweenFlushes;
                    terminal.Progress(time, experiment.StopTime, "s");
                }
            }
        }
        catch (Exception error) when (recording is not null && error is SolveException or InputException or OperationCanceledException)
        {
            page!.Text.Write(ReportPage.OfRun(recording, [.. terminal.Warnings, $"The run ended early. {error.Message}"]));
            throw;
        }

        page?.Text.Write(ReportPage.OfRun(recording!, terminal.Warnings));
        rows?.Flush();
        terminal.Outputs.Complete();
        terminal.Say($"Simulated {experiment.StopTime} s in {slave.Run.Simulation.Steps} substeps.");
        return ExitCode.Success;
    }

    private static void WriteRow(TextWriter? rows, Slave slave, Variable[] outputs, double time)
    {
        if (rows is null)
        {
            return;
        }

        // A row is made whole before it is written, since reading an output may fail.
        char[] row = ArrayPool<char>.Shared.Rent(LongestNumber * (outputs.Length + 1));
        time.TryFormat(row, out int length, "G12");
        foreach (Variable output in outputs)
        {
            row[length++] = ',';
            (slave.Get(output) + 0.0).TryFormat(row.AsSpan(length), out int written);
            length += written;
        }

        rows.Write(time == 0 ? CsvFile.Join(["time", .. outputs.Select(output => output.Name)]) + "\n" : "");
        rows.WriteLine(row.AsSpan(0, length));
        ArrayPool<char>.Shared.Return(row);
    }
}
