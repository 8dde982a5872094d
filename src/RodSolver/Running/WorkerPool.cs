using System.Diagnostics;

namespace RodSolver.Running;

/// <summary>
/// Shares numbered jobs between the calling thread and helpers. The helpers sleep between rounds, and a round that is too short to
/// pay for waking them is done by the caller alone.
/// </summary>
internal sealed class WorkerPool
{
    // The helpers refer to this and not to its owner, so an owner that is dropped can still be finalized.
    private readonly Threads shared;

    /// <param name="threads">The caller's included.</param>
    public WorkerPool(int threads, int jobs)
    {
        shared = new(threads, jobs);
        shared.Start();
    }

    ~WorkerPool() => shared.Stop();

    /// <summary>Returns when each job has been done once.</summary>
    /// <param name="work">Takes the number of the thread, 0 for the caller's, and that of the job. It must not throw.</param>
    public void Run(Action<int, int> work)
    {
        shared.Run(work);
        GC.KeepAlive(this);
    }

    /// <summary>Returns when the helpers have ended. The caller does any later round alone.</summary>
    public void Stop()
    {
        shared.Stop();
        shared.Join();
    }

    private sealed class Threads(int threads, int jobs)
    {
        // Enough to even out the threads' loads, and few enough for the counters to cost nothing.
        private const int BatchesPerThread = 32;

        // A few times what it takes to wake a thread. The caller also spins this long for the last batch before it sleeps.
        private static readonly TimeSpan WorthWaking = TimeSpan.FromMicroseconds(50);

        // One for each batch that nobody has claimed in this round.
        private readonly int[] unclaimed = new int[Math.Min(jobs, BatchesPerThread * threads)];
        private readonly List<Thread> helpers = [];
        private readonly object start = new();
        private readonly object finish = new();
        private Action<int, int>? work;
        private int unfinished;
        private long calls;
        private bool stopped;
        private bool lastWasLong;

        public void Start()
        {
            foreach (int thread in Enumerable.Range(1, threads - 1))
            {
                var helper = new Thread(() => Serve(thread)) { IsBackground = true, Name = "RodFmu solver" };
                helper.Start();
                helpers.Add(helper);
            }
        }

        public void Run(Action<int, int> round)
        {
            long began = Stopwatch.GetTimestamp();
            work = round;
            unfinished = unclaimed.Length;
            foreach (ref int batch in unclaimed.AsSpan())
            {
                Volatile.Write(ref batch, 1);
            }

            bool called = false;
            for (int turn = 0; turn < unclaimed.Length; turn++)
            {
                if (!called && (lastWasLong || IsLongSince(began)))
                {
                    CallHelpers();
                    called = true;
                }

                TryBatch(thread: 0, turn);
            }

            AwaitHelpers();
            work = null;
            lastWasLong = IsLongSince(began);
        }

        public void Stop()
        {
            lock (start)
            {
                stopped = true;
                Monitor.PulseAll(start);
            }
        }

        public void Join() => helpers.ForEach(helper => helper.Join());

        private static bool IsLongSince(long timestamp) => Stopwatch.GetElapsedTime(timestamp) > WorthWaking;

        private void CallHelpers()
        {
            lock (start)
            {
                calls++;
                Monitor.PulseAll(start);
            }
        }

        private void AwaitHelpers()
        {
            long began = Stopwatch.GetTimestamp();
            while (Volatile.Read(ref unfinished) > 0 && !IsLongSince(began))
            {
                Thread.SpinWait(1);
            }

            lock (finish)
            {
                while (Volatile.Read(ref unfinished) > 0)
                {
                    Monitor.Wait(finish);
                }
            }
        }

        private void Serve(int thread)
        {
            long answered = 0;
            while (AwaitCall(ref answered))
            {
                for (int turn = 0; turn < unclaimed.Length; turn++)
                {
                    TryBatch(thread, turn);
                }

                lock (finish)
                {
                    Monitor.Pulse(finish);
                }
            }
        }

        private bool AwaitCall(ref long answered)
        {
            lock (start)
            {
                while (calls == answered && !stopped)
                {
                    Monitor.Wait(start);
                }

                answered = calls;
                return !stopped;
            }
        }

        /// <summary>
        /// The batch that a thread tries in a turn. It begins with its own share, whose jobs thus stay in the cache of one core from round
        /// to round, and goes on through the others' from their far end.
        /// </summary>
        private int BatchOf(int thread, int turn)
        {
            int batches = unclaimed.Length;
            int first = thread * batches / threads;
            int own = (thread + 1) * batches / threads - first;
            return turn < own ? first + turn : (first + batches - 1 - (turn - own)) % batches;
        }

        /// <summary>A helper that wakes late finds nothing, or joins the next round.</summary>
        private void TryBatch(int thread, int turn)
        {
            long batch = BatchOf(thread, turn);
            if (Volatile.Read(ref unclaimed[batch]) == 0 || Interlocked.Exchange(ref unclaimed[batch], 0) == 0)
            {
                return;
            }

            int batches = unclaimed.Length;
            for (int job = (int)(batch * jobs / batches); job < (batch + 1) * jobs / batches; job++)
            {
                work!(thread, job);
            }

            Interlocked.Decrement(ref unfinished);
        }
    }
}
