namespace RodSolver;

/// <summary>Where a body is and how it moves, in global axes.</summary>
/// <param name="Angles">Roll, pitch and yaw; R = Rz Ry Rx.</param>
internal readonly record struct BodyMotion(Vec3 Position, Vec3 Angles, Vec3 Velocity, Vec3 AngularVelocity);
