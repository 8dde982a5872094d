using System.Collections.Concurrent;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using FmuSlave;
using RodModel.Toml;
using RodSolver;

namespace RodCli.Sweep;

/// <summary>
/// Hands runs to a script that has them done elsewhere, as lines of JSON. Each motion file goes out once, as {"motion": PATH, ...}, and
/// each run as {"job": N, "input": PATH, ...}. Given the line of a job and that of its motion, <c>rodfmu work</c> prints the answer,
/// which the script passes back. It may also answer {"job": N, "error": MESSAGE} itself.
/// </summary>
internal sealed class RemoteWorkers
{
    private readonly ConcurrentDictionary<int, TaskCompletionSource<JsonNode>> waiting = [];

    // The hash of each motion file as it went out, by its path. One that is edited during the sweep goes out again.
    private readonly Dictionary<string, ulong> sentMotions = [];
    private readonly Lock sending = new();
    private readonly TextWriter requests;
    private readonly CancellationToken interruption;
    private readonly Task listening;
    private int jobs;

    public RemoteWorkers(TextWriter requests, TextReader answers, CancellationToken interruption)
    {
        this.requests = requests;
        this.interruption = interruption;
        listening = Task.Factory.StartNew(() => Listen(answers), interruption, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    /// <summary>The worker's side: reads a job and gives the answer.</summary>
    /// <param name="measurementOf">Undoes <see cref="Measurement.ToJson"/>.</param>
    public static string Answer(TextReader lines, Func<JsonNode, Measurement> measurementOf, CancellationToken interruption)
    {
        JsonNode request = Parse(lines.ReadLine());
        MotionText? motion = (string?)request["input"] is { } path ? new(path, (string)Parse(lines.ReadLine())["text"]!) : null;
        var answer = new JsonObject { ["job"] = (int?)request["job"] };
        try
        {
            var warnings = new JsonArray();
            RunJob job = JobOf(request, motion);
            string[] cells = measurementOf(request["measurement"]!).Take(job, text => warnings.Add((JsonNode)text), interruption);
            answer["cells"] = new JsonArray([.. cells.Select(cell => (JsonNode)cell)]);
            answer["warnings"] = warnings;
        }
        catch (Exception error) when (error is InputException or SolveException)
        {
            answer["error"] = error.Message;
        }

        return answer.ToJsonString();
    }

    /// <summary>Like <see cref="Measurement.Take"/>. It waits for the answer.</summary>
    public string[] Take(Measurement measurement, RunJob job, Action<string> warn)
    {
        int number = Interlocked.Increment(ref jobs);
        Task<JsonNode> answered = (waiting[number] = new()).Task;
        Send(number, measurement, job);
        Task.WaitAny([answered, listening], interruption);
        JsonNode answer = answered.IsCompleted ? answered.Result : throw new IOException("The script that runs the workers has ended.");
        if (answer["cells"] is not JsonArray cells)
        {
            throw new SolveException((string?)answer["error"] ?? "The worker gave no result.");
        }

        answer["warnings"]!.AsArray().GetValues<string>().ToList().ForEach(warn);
        return [.. cells.GetValues<string>()];
    }

    private static RunJob JobOf(JsonNode request, MotionText? motion)
    {
        if ((string?)request["release"] != SolverVersion.Current)
        {
            throw new InputException($"The worker has {SolverVersion.Current}, but the job is from {request["release"]}. "
                + "Give all machines the same rodfmu.");
        }

        var times = new RunTimes((double?)request["stopTime"], (double?)request["step"], (double)request["from"]!);
        return new(CaseReader.Read((string)request["case"]!, "the worker's case"), motion, times, (string)request["broken"]!);
    }

    private static JsonObject Parse(string? line)
    {
        try
        {
            return JsonNode.Parse(line ?? "") as JsonObject ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new InputException($"{Wording.Quote(line ?? "")}: expected a line of JSON from rodfmu sweep --delegate.");
        }
    }

    private void Send(int number, Measurement measurement, RunJob job)
    {
        var request = new JsonObject
        {
            ["job"] = number,
            ["input"] = job.Motion?.Path,
            ["release"] = SolverVersion.Current,
            ["case"] = CaseWriter.Write(job.Case with { Warnings = [] }),
            ["stopTime"] = job.Times.StopTime,
            ["step"] = job.Times.Step,
            ["from"] = job.Times.From,
            ["broken"] = job.Broken,
            ["measurement"] = measurement.ToJson(),
        };
        ulong hash = XxHash3.HashToUInt64(MemoryMarshal.AsBytes((job.Motion?.Text).AsSpan()));
        lock (sending)
        {
            if (job.Motion is { } motion && sentMotions.GetValueOrDefault(motion.Path) != hash)
            {
                sentMotions[motion.Path] = hash;
                requests.WriteLine(new JsonObject { ["motion"] = motion.Path, ["text"] = motion.Text }.ToJsonString());
            }

            requests.WriteLine(request.ToJsonString());
            requests.Flush();
        }
    }

    private void Listen(TextReader answers)
    {
        while (answers.ReadLine() is { } line)
        {
            JsonNode answer = Parse(line);
            if (waiting.TryRemove((int)answer["job"]!, out TaskCompletionSource<JsonNode>? job))
            {
                job.SetResult(answer);
            }
        }
    }
}
