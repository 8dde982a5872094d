namespace RodSolver;

/// <summary>Sets, in a boundary of the whole system, at least what one group needs at a time.</summary>
internal delegate void GroupDrive(int group, double time, Boundary whole);

/// <summary>The inputs of a host. They go on smoothly from one step to the next, so the solver may extrapolate them.</summary>
internal interface IHostDrive
{
    /// <summary>Sets the whole boundary for a time within the host's step.</summary>
    void Apply(double time, Boundary whole);

    /// <summary>Makes a drive for one thread, which always passes it the same boundary.</summary>
    /// <param name="points">Those of each group.</param>
    GroupDrive ForGroups(int[][] points);
}
