using RodSolver.Rigid;

namespace RodFmu.Tests;

/// <summary>The tangent of each part of bodies and rods by itself, since the stiff springs would hide the others in a sum.</summary>
public class RigidTangentTests
{
    private const string Everything = """
        solver = { start = "straight" }
        water = { depth = 3 }
        seabed = { stiffness = 1e4, damping = 1e3, friction = 0.5, frictionSpeed = 0.3 }
        current = { profile = [[-9, 0, 1, 0], [3, 2, -1, 0]] }
        points.foot = { kind = "fixed", position = [9, 0, -2] }
        points.socket = { body = "b", position = [1, 0, -1], mass = 30, volume = 9, CdA = 1 }
        points.mast = { body = "b", position = [0, 1, 2] }
        points.arm = { kind = "free", position = [-3, 1, -4] }
        points.boom = { kind = "free", position = [4, 3, -0.2] }
        rods.fixed = { pointA = "socket", pointB = "mast", diameter = 1.5, massPerLength = 50, Cd = 1, Ca = 1, CdEnd = 0.7, CaEnd = 0.6 }
        rods.pinned = { pointA = "mast", pointB = "arm", diameter = 0.5, massPerLength = 50, Cd = 1, Ca = 1 }
        rods.level = { pointA = "b", pointB = "boom", diameter = 2, massPerLength = 50, Cd = 1, Ca = 1, CdEnd = 0.7, CaEnd = 0.6 }
        types.cable = { diameter = 0.1, massPerLength = 9, EA = 1e4, EI = 300 }
        lines.cable = { pointA = "foot", pointB = "socket", clampedB = true, length = 9, type = "cable" }
        external = [
          { on = "b", force = [1, 2, 3], damping = [4, 5, 6], quadraticDamping = [7, 8, 9], inBodyAxes = true },
          { on = "arm", damping = [4, 5, 6], quadraticDamping = [7, 8, 9] },
          { on = "pinned", force = [1, 2, 3], damping = [4, 4, 6], quadraticDamping = [7, 7, 9] },
        ]
        [bodies.b]
        kind = "free"
        position = [0, 0, -0.2]
        angles = [0.3, 0.2, 0.1]
        mass = 900
        volume = 8
        centreOfMass = [0.1, 0.2, -0.5]
        centreOfBuoyancy = [0.3, 0, 0.4]
        inertia = [500, 600, 700]
        axisCdA = [1, 2, 3]
        axisCa = [0.5, 0.7, 0.9]
        turningCdA = [4, 5, 6]
        """;

    [Fact]
    public void TheMatrixOfEachPartIsTheDerivativeOfItsResidual()
    {
        GroupSolver start = CaseReader.Read(Everything, "everything").Started().Run.Simulation.Groups[0].Solver;
        IReadOnlyList<Part> parts = start.Structure.Rigid.Parts;
        Assert.Equal(9, parts.DistinctBy(part => part.GetType()).Count());
        foreach ((int seed, Part part) in parts.Index())
        {
            TangentTests.AssertDerivative(start, seed, part.Terms, evaluation => part.Add(start.Structure.AssemblerFor(evaluation)));
        }
    }
}
