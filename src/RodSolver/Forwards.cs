// Programs built against the first release look for these types in this assembly.
[assembly: TypeForwardedTo(typeof(RodSolver.InputException))]
[assembly: TypeForwardedTo(typeof(RodSolver.SolveException))]
[assembly: TypeForwardedTo(typeof(RodSolver.Vec3))]
