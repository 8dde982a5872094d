using RodSolver.Algebra;
using RodSolver.Evaluations;

namespace RodSolver.Sea;

/// <summary>The flow and the load level at the instant for which forces are being evaluated.</summary>
internal sealed class Surroundings(Water water)
{
    private readonly bool hasSteadyProfile = water.Profile.Count > 0 || water.RotatingProfile is not null;
    private readonly RecordedCurrent? recorded = water.CurrentRecord is null ? null : new(water.CurrentRecord);
    private readonly double fastestInPlan = water.CurrentRecord is { VariesInPlan: true } record ? record.Fastest : 0;
    private FlowSample uniform;
    private double profileFactor;
    private double profileRate;

    public double Time { get; private set; }

    /// <summary>The share of weight, buoyancy and applied loads that acts; below 1 only on the way to equilibrium.</summary>
    public double LoadFactor { get; private set; } = 1;

    /// <summary>A further such share, of the steady flow's drag and of the first two components of external forces.</summary>
    public double LevelFactor { get; private set; } = 1;

    public bool HasProfile { get; } = water.HasProfile;

    /// <summary>Whether the current changes with x or y, so that <see cref="Locate"/> must come before each sample.</summary>
    public bool VariesInPlan { get; } = water.CurrentRecord is { VariesInPlan: true };

    /// <summary>The waves; absent in still water and in statics.</summary>
    public WaveField? Waves { get; set; }

    public bool IsUniform => !HasProfile && Waves is null;

    public ref readonly FlowSample Uniform => ref uniform;

    /// <param name="levelFactor">See <see cref="LevelFactor"/>.</param>
    public void MoveTo(double time, Vec3 current, double loadFactor = 1, double levelFactor = 1)
    {
        Time = time;
        LoadFactor = loadFactor;
        LevelFactor = levelFactor;
        // Drag is quadratic in the flow.
        double flowFactor = Math.Sqrt(loadFactor * levelFactor);
        uniform.Velocity = Wide3.Of(flowFactor * current);
        (profileFactor, profileRate) = water.ProfileLaw.At(time);
        profileFactor *= flowFactor;
        recorded?.MoveTo(time, flowFactor);
        Waves?.Interpolate(time);
    }

    /// <summary>Fixes x and y of each lane for the next <see cref="Sample"/> and <see cref="Shear"/>.</summary>
    public void Locate(in Wide3 position)
    {
        if (VariesInPlan)
        {
            recorded!.Locate(position);
        }
    }

    /// <param name="site">The index of these lanes among the places where waves are sampled.</param>
    /// <param name="height">The z of each lane.</param>
    /// <param name="flow">Receives the flow there.</param>
    public void Sample(int site, Lanes height, out FlowSample flow)
    {
        flow = Waves is null ? default : Waves.Current[site];
        flow.Velocity += uniform.Velocity;
        recorded?.Add(height, ref flow);
        if (hasSteadyProfile)
        {
            Wide3 steady = Gather(Profile(height[0]).Value, Profile(height[1]).Value, Profile(height[2]).Value, Profile(height[3]).Value);
            flow.Velocity = flow.Velocity.Plus(All(profileFactor), steady);
            flow.Acceleration = flow.Acceleration.Plus(All(profileRate), steady);
        }
    }

    /// <summary>The speed at a height. Where that changes with x or y, it is the most that the record could give.</summary>
    public double SpeedAt(int site, double height)
    {
        Locate(default);
        Sample(site, All(height), out FlowSample flow);
        return Math.Max(flow.Velocity.Length()[0], fastestInPlan);
    }

    /// <summary>The derivative by z of the profile's share of the flow.</summary>
    public FlowSample Shear(Lanes height)
    {
        Wide3 slope = Gather(Profile(height[0]).Slope, Profile(height[1]).Slope, Profile(height[2]).Slope, Profile(height[3]).Slope);
        FlowSample shear = new() { Velocity = All(profileFactor) * slope, Acceleration = All(profileRate) * slope };
        recorded?.AddShear(height, ref shear);
        return shear;
    }

    private (Node Value, Node Slope) Profile(double z)
    {
        Node value = default, slope = default;
        IReadOnlyList<(double Z, Vec3 Velocity)> rows = water.Profile;
        if (rows.Count > 0)
        {
            int next = TimeLaws.RowAfter(rows, z);
            (double below, Vec3 velocity) = rows[Math.Max(next - 1, 0)];
            if (next > 0 && next < rows.Count)
            {
                slope = (rows[next].Velocity - velocity).ToNode() / (rows[next].Z - below);
            }

            value = velocity.ToNode() + (z - below) * slope;
        }

        if (water.RotatingProfile is { } wind)
        {
            double turnRate = -2 * wind.Angle / wind.Height;
            (double sin, double cos) = Math.SinCos(wind.Angle + turnRate * z);
            value += wind.Speed * new Vec3(cos, sin, 0).ToNode();
            slope += wind.Speed * turnRate * new Vec3(-sin, cos, 0).ToNode();
        }

        return (value, slope);
    }
}
