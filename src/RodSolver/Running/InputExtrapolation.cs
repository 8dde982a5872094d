using Basics;
using RodSolver.Topology;

namespace RodSolver.Running;

/// <summary>
/// Continues a group's boundary beyond the host's time, by a polynomial through one sample for each step. It may be off by a small share
/// of what the acceleration does in a step. That bounds its error in phase, whatever the size of the motion, so it feeds no closed loop.
/// </summary>
internal sealed class InputExtrapolation
{
    // The share named above. It comes to some fifty steps in a period.
    private const double AccelerationShare = 2e-3;

    // What is always allowed: in a place, as a share of the group's length; in a force, of its least; in a direction; and in m/s.
    private const double PlaceFloor = 1e-9;
    private const double ForceFloor = 1e-4;
    private const double DirectionFloor = 1e-7;
    private const double CurrentFloor = 1e-5;

    // In time scales: over which the acceleration is averaged, and in which a gap between the solver and the host closes.
    private const double MeanTime = 0.3;
    private const double ClosingTime = 0.01;

    // The error of a quartic grows with the fifth power of the time, so its rate is this many times the error over the step.
    private const double RatePerError = 5;

    // A jerk also shows as a kink, a change of that rate from one comparison to the next, which counts this many times as much.
    private const double KinkWeight = 3;
    private readonly Coordinate[] coordinates;
    private readonly double timeScale;
    private double sampleTime;
    private double gapTime;
    private bool hasGap;

    public InputExtrapolation(Network network, Boundary start)
    {
        timeScale = network.TimeScale;
        coordinates = [.. CoordinatesOf(network, start)];
    }

    /// <summary>The time of the last sample.</summary>
    public double SampleTime => sampleTime;

    /// <summary>Forgets the past, and expects a boundary to stay.</summary>
    public void Restart(Boundary boundary, double time)
    {
        sampleTime = time;
        hasGap = false;
        foreach (ref Coordinate coordinate in coordinates.AsSpan())
        {
            coordinate.Past = default;
            coordinate.Past.Path[0] = boundary.Values[coordinate.Index];
        }
    }

    /// <summary>Compares the host's boundary with the extrapolation, in value and in rate.</summary>
    /// <param name="elapsed">The time since the last comparison.</param>
    /// <param name="step">The length of the step that rests on the extrapolation.</param>
    /// <returns>The largest departure, over that allowed.</returns>
    public double Compare(Boundary given, double time, double elapsed, double step)
    {
        double worst = 0;
        double rateWeight = step / (RatePerError * elapsed);

        // The smooth error bends too, which tells in a host's step that is much of the solver's.
        double kinkWeight = Math.Min(KinkWeight, rateWeight);
        Span<double> values = given.Values;
        foreach (ref Coordinate coordinate in coordinates.AsSpan())
        {
            coordinate.Compare(values[coordinate.Index], time - sampleTime, rateWeight, kinkWeight, step, ref worst);
        }

        return worst;
    }

    /// <summary>
    /// Notes that the solver was on the extrapolation at the comparison before the last. What it was off by then closes gradually, since a
    /// short step that closed it at once would jerk the line.
    /// </summary>
    public void OpenGap(double time)
    {
        double left = GapLeft(time);
        foreach (ref Coordinate coordinate in coordinates.AsSpan())
        {
            coordinate.Past.Gap = left * coordinate.Past.Gap - coordinate.Past.EarlierDeparture;
        }

        gapTime = time;
        hasGap = true;
    }

    /// <summary>Takes the boundary last compared as a sample, and extrapolates from there.</summary>
    /// <returns>How far the last extrapolation had come to be off, over what is allowed.</returns>
    public double Renew(double time)
    {
        double step = time - sampleTime;
        double fading = step / (step + MeanTime * timeScale);
        double worst = 0;
        foreach (ref Coordinate coordinate in coordinates.AsSpan())
        {
            ref Track past = ref coordinate.Past;
            if (past.Moves == 0 && past.Departure == 0)
            {
                continue;
            }

            worst = Math.Max(worst, Math.Abs(past.Departure) / coordinate.Allowed(step));
            past.Sample(sampleTime, time, fading);
        }

        sampleTime = time;
        hasGap = hasGap && GapLeft(time) > 0;
        return worst;
    }

    /// <summary>Sets what the extrapolation covers, for a time within its step.</summary>
    public void Predict(double time, Boundary boundary)
    {
        foreach (ref Coordinate coordinate in coordinates.AsSpan())
        {
            boundary.Values[coordinate.Index] = coordinate.Past.At(time - sampleTime);
        }
    }

    /// <summary>Adds what is left of the gap.</summary>
    public void AddGap(double time, Boundary boundary)
    {
        if (!hasGap)
        {
            return;
        }

        double left = GapLeft(time);
        foreach (ref Coordinate coordinate in coordinates.AsSpan())
        {
            boundary.Values[coordinate.Index] += left * coordinate.Past.Gap;
        }
    }

    public void Exchange(StateExchange exchange)
    {
        exchange.Value(ref sampleTime);
        exchange.Value(ref gapTime);
        exchange.Value(ref hasGap);
        foreach (ref Coordinate coordinate in coordinates.AsSpan())
        {
            coordinate.Past.Exchange(exchange);
        }
    }

    /// <summary>Version 2 of the format kept these apart. Without them, the next comparison takes the rate itself for the kink.</summary>
    public void ReadKinks(StateExchange exchange)
    {
        bool isStored = exchange.TryOpen("kinks");
        foreach (ref Coordinate coordinate in coordinates.AsSpan())
        {
            coordinate.Past.EarlierDeparture = isStored ? exchange.Pass(0.0) : coordinate.Past.Departure;
        }

        if (isStored)
        {
            exchange.Close();
        }
    }

    private static IEnumerable<Coordinate> CoordinatesOf(Network network, Boundary boundary)
    {
        static IEnumerable<Coordinate> Of(int first, int count, double floor) =>
            Enumerable.Range(first, count).Select(index => new Coordinate(index, floor));

        double placeFloor = PlaceFloor * network.Length;
        double forceFloor = ForceFloor * network.Sections.Select(section => section.LeastForce).DefaultIfEmpty(1).Min();
        return Enumerable.Range(0, network.System.Points.Count)
            .SelectMany(point => network.IsHeld(point) ? Of(3 * point, 3, placeFloor) : Of(boundary.FirstForce + 3 * point, 3, forceFloor))
            .Concat(Of(boundary.FirstDirection, 3 * boundary.Directions.Length, DirectionFloor))
            .Concat(Of(boundary.FirstCurrent, 3, CurrentFloor))
            .Concat(Of(boundary.FirstPayout, boundary.Payouts.Length, placeFloor));
    }

    private double GapLeft(double time)
    {
        // Beyond this many closing times it is lost in round-off.
        const double Closed = 20;
        double elapsed = Math.Max(time - gapTime, 0) / (ClosingTime * timeScale);
        return hasGap && elapsed < Closed ? Math.Exp(-elapsed) : 0;
    }

    /// <param name="index">In <see cref="Boundary.Values"/>.</param>
    /// <param name="floor">The departure that is always allowed.</param>
    private struct Coordinate(int index, double floor)
    {
        public Track Past;

        public readonly int Index => index;

        public readonly double Allowed(double step) => floor + AccelerationShare * Past.Acceleration * step * step;

        [MethodImpl(AggressiveInlining)]
        public void Compare(double given, double elapsed, double rateWeight, double kinkWeight, double step, ref double worst)
        {
            if (Past.StaysAt(given))
            {
                return;
            }

            double departure = given - Past.At(elapsed);
            double change = departure - Past.Departure;
            double kink = change - (Past.Departure - Past.EarlierDeparture);
            Past.Given = given;
            Past.EarlierDeparture = Past.Departure;
            Past.Departure = departure;
            double size = Math.Abs(departure) + rateWeight * double.MaxNative(Math.Abs(change), kinkWeight * Math.Abs(kink));
            if (size > 0)
            {
                worst = Math.Max(worst, size / Allowed(step));
            }
        }
    }

    /// <summary>What is known of one coordinate.</summary>
    private struct Track
    {
        /// <summary>In the time since the last sample.</summary>
        public Polynomial Path;
        public double Given, Departure, EarlierDeparture, Gap;

        /// <summary>The mean size of its second derivative.</summary>
        public double Acceleration;

        /// <summary>The number of samples since it first changed.</summary>
        public long Moves;
        private Extrapolator samples;

        [MethodImpl(AggressiveInlining)]
        public readonly double At(double elapsed) => Moves == 0 ? Path[0] : Path.At(elapsed).Value;

        /// <summary>Most coordinates never change: those of anchors, of unused loads and of ends that are not clamped.</summary>
        [MethodImpl(AggressiveInlining)]
        public readonly bool StaysAt(double given) => Moves == 0 && given == Path[0] && Departure == 0 && EarlierDeparture == 0;

        public void Sample(double lastTime, double time, double fading)
        {
            // Keeps a coordinate that has come to rest out of the slow subnormal numbers.
            const double Floor = 1e-200;
            if (Moves++ == 0)
            {
                samples.Add(lastTime, Path[0], 0);
            }

            samples.Add(time, Given, 0);
            Path = samples.Change(time, time - lastTime);
            Path[0] = Given;
            Departure = 0;
            EarlierDeparture = 0;
            Acceleration += fading * (2 * Math.Abs(Path[2]) - Acceleration) + Floor;
        }

        public void Exchange(StateExchange exchange)
        {
            // From version 3 on, a coordinate that has never changed is saved as its value.
            if (exchange.Version > 2 && exchange.Pass(StaysAt(Path[0]) && Gap == 0))
            {
                double value = exchange.Pass(Path[0]);
                this = default;
                Path[0] = value;
                return;
            }

            exchange.Value(ref Path);
            exchange.Value(ref Departure);
            exchange.Value(ref Gap);
            exchange.Value(ref Acceleration);
            exchange.Value(ref Moves);
            samples.Exchange(exchange);
            EarlierDeparture = exchange.Version > 2 ? exchange.Pass(EarlierDeparture) : EarlierDeparture;
        }
    }
}
