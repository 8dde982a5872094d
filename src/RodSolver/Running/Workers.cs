using System.Diagnostics;

namespace RodSolver.Running;

/// <summary>
/// Shares numbered jobs between the calling thread and helpers. The helpers sleep between rounds, and a round that is too short to
/// pay for waking them is done by the caller alone.
/// </summary>
internal sealed class Workers
{
    // The helpers refer to this and not to its owner, so an owner that is dropped can still be finalized.
    private readonly Pool pool;

    /// <param name="threads">The caller's included.</param>
    public Workers(int threads, int jobs)
    {
        pool = new(threads, jobs);
        pool.Start();
    }

    ~Workers() => pool.Dismiss();

    /// <summary>Returns when each job has been done once.</summary>
    /// <param name="work">Takes the number of the thread, 0 for the caller's, and that of the job. It must not throw.</param>
    public void Run(Action<int, int> work)
    {
        pool.Run(work);
        GC.KeepAlive(this);
    }

    /// <summary>Returns when the helpers have ended. The caller does any later round alone.</summary>
    public void Dismiss()
    {
        pool.Dismiss();
        pool.Join();
    }

    private sealed class Pool(int threads, int jobs)
    {
        // Enough to even out the threads' loads, and few enough for the counters to cost nothing.
        private const int BatchesPerThread = 32;

        // A few times what it takes to wake a thread. The caller also spins this long for the last batch before it sleeps.
        private static readonly TimeSpan WorthWaking = TimeSpan.FromMicroseconds(50);
        private readonly int batches = Math.Min(jobs, BatchesPerThread * threads);
        private readonly List<Thread> helpers = [];
        private readonly object start = new();
        private readonly object finish = new();
        private Action<int, int>? work;
        private int unclaimed;
        private int unfinished;
        private long calls;
        private bool dismissed;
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
            unfinished = batches;
            Volatile.Write(ref unclaimed, batches);
            bool called = false;
            do
            {
                if (!called && (lastWasLong || IsLongSince(began)))
                {
                    CallHelpers();
                    called = true;
                }
            }
            while (TryBatch(thread: 0));

            AwaitHelpers();
            work = null;
            lastWasLong = IsLongSince(began);
        }

        public void Dismiss()
        {
            lock (start)
            {
                dismissed = true;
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
                while (TryBatch(thread))
                {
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
                while (calls == answered && !dismissed)
                {
                    Monitor.Wait(start);
                }

                answered = calls;
                return !dismissed;
            }
        }

        /// <summary>A helper that wakes late finds nothing, or joins the next round.</summary>
        private bool TryBatch(int thread)
        {
            int left = Interlocked.Decrement(ref unclaimed);
            if (left < 0)
            {
                return false;
            }

            long batch = batches - 1 - left;
            for (int job = (int)(batch * jobs / batches); job < (batch + 1) * jobs / batches; job++)
            {
                work!(thread, job);
            }

            Interlocked.Decrement(ref unfinished);
            return true;
        }
    }
}
