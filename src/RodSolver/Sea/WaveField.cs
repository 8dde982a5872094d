using System.Diagnostics;
using System.Runtime.InteropServices;
using Basics;
using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Sea;

/// <summary>Gives the places where waves are sampled, as they will be a short time after a known motion.</summary>
internal interface IWaveSites
{
    int SiteCount { get; }

    void PredictSites(Kinematics motion, double ahead, Span<Wide3> sites);
}

/// <summary>
/// The waves at the quadrature points and free points. Summing the components costs more than a time step, so it is done in frames
/// several steps apart, and a cubic through four frames serves the steps between.
/// </summary>
internal sealed class WaveField
{
    private const int StencilFrames = 4;

    // Enough for the stencils of the last four steps, whose results may still be asked for.
    private const int FrameCount = 8;

    // The phase of the typical wave between frames; the cubic is then good to 0.1 %.
    private const double FramePhase = 0.4;
    private readonly AiryWaves waves;
    private readonly IWaveSites structure;
    private readonly Buffer<FlowSample> frames;
    private readonly Buffer<Wide3> sites;
    private readonly double startTime;
    private readonly double rampTime;

    public WaveField(AiryWaves waves, IWaveSites structure, double startTime, double rampTime)
    {
        this.waves = waves;
        this.structure = structure;
        this.startTime = startTime;
        this.rampTime = rampTime;
        Interval = FramePhase / waves.TypicalFrequency;
        frames = new(FrameCount * structure.SiteCount);
        sites = new(structure.SiteCount);
        Current = new(structure.SiteCount);
    }

    /// <summary>The time between frames, which a step must not exceed.</summary>
    public double Interval { get; }

    /// <summary>The last frame that has been computed. Before the first step there is none, and the water is still.</summary>
    public long Newest { get; set; } = -StencilFrames;

    /// <summary>The flow at each site at the time last interpolated.</summary>
    public Buffer<FlowSample> Current { get; }

    /// <summary>Computes frames until they reach a time, from the motion at an earlier one.</summary>
    public void Cover(double time, Kinematics motion, double motionTime)
    {
        while (Newest < FrameAt(time))
        {
            Newest++;
            double frameTime = startTime + Newest * Interval;
            structure.PredictSites(motion, frameTime - motionTime, sites.Span);
            waves.MoveTo(frameTime, new(sites[0].X[0], sites[0].Y[0], 0), AiryWaves.Ramp(frameTime - startTime, rampTime).Share);
            Span<FlowSample> frame = Frame(Newest);
            for (int site = 0; site < frame.Length; site++)
            {
                frame[site] = waves.At(sites[site]);
            }
        }
    }

    /// <summary>Computes the frames round a time anew, from the motion at that time.</summary>
    /// <param name="from">An earlier time that they are to serve too.</param>
    public void Restart(Kinematics motion, double time, double? from = null)
    {
        Newest = Math.Max(FrameAt(from ?? time) - StencilFrames, FrameAt(time) - FrameCount);
        Cover(time, motion, time);
    }

    /// <summary>Whether the frames round a time outlast a further step, which computes up to two new ones.</summary>
    public bool WillKeep(double time) => FrameAt(time) - StencilFrames >= Newest + 2 - FrameCount;

    public unsafe void Interpolate(double time)
    {
        if (Newest < 0)
        {
            Current.Clear();
            return;
        }

        double elapsed = time - startTime;
        long last = Math.Clamp(FrameAt(time), Newest - (FrameCount - StencilFrames), Newest);
        Debug.Assert(FrameAt(time) <= Newest, "The frames cover the time.");
        double u = elapsed / Interval - last;
        double ramp = AiryWaves.Ramp(elapsed, rampTime).Share;
        Lanes weight0 = All(ramp * (u + 1) * (u + 2) * (u + 3) / 6), weight1 = All(-ramp * u * (u + 2) * (u + 3) / 2);
        Lanes weight2 = All(ramp * u * (u + 1) * (u + 3) / 2), weight3 = All(-ramp * u * (u + 1) * (u + 2) / 6);
        Lanes* frame0 = Values(last), frame1 = Values(last - 1), frame2 = Values(last - 2), frame3 = Values(last - 3);
        var result = (Lanes*)Current.Pointer;
        for (int i = 0, count = Current.Length * (sizeof(FlowSample) / sizeof(Lanes)); i < count; i++)
        {
            result[i] = Fma(weight0, frame0[i], weight1 * frame1[i]) + Fma(weight2, frame2[i], weight3 * frame3[i]);
        }
    }

    /// <summary>Saves or restores the frames that are needed from a time on. Single precision holds them exactly.</summary>
    public void Exchange(StateExchange exchange, double from)
    {
        for (long frame = Math.Max(FrameAt(from) - StencilFrames, Newest - FrameCount) + 1; frame <= Newest; frame++)
        {
            foreach (ref Lanes values in MemoryMarshal.Cast<FlowSample, Lanes>(Frame(frame)))
            {
                values = Vector256.WidenLower(exchange.Pass(Vector256.Narrow(values, values).GetLower()).ToVector256());
            }
        }
    }

    /// <summary>The first frame at or after a time.</summary>
    private long FrameAt(double time) => (long)Math.Ceiling((time - startTime) / Interval);

    private Span<FlowSample> Frame(long index) => frames.Span.Slice((int)(index & (FrameCount - 1)) * sites.Length, sites.Length);

    private unsafe Lanes* Values(long index) => (Lanes*)Unsafe.AsPointer(ref Frame(index)[0]);
}
