namespace RodSolver;

/// <summary>An undamped natural mode.</summary>
/// <param name="Frequency">In hertz; negative for a mode that grows.</param>
/// <param name="Shape">The displacement at a line and s, at an arbitrary scale.</param>
/// <param name="Label">Names what has most of its kinetic energy.</param>
internal sealed record Mode(double Frequency, Func<int, double, Vec3> Shape, Func<string> Label);
