using Basics;
using FmuSlave;
using RodModel.Variables;
using RodSolver;

namespace RodModel.Runs;

/// <summary>
/// The platform channels of an OpenFAST output. They are displacements from the pose at rest, and their angles turn it by
/// R = Rz(yaw) Ry(pitch) Rx(roll), as they do in OpenFAST from version 4 on.
/// </summary>
internal sealed class OpenFastMotion
{
    private static readonly Variable[] Channels =
    [
        new("PtfmSurge", "m", ""), new("PtfmSway", "m", ""), new("PtfmHeave", "m", ""),
        new("PtfmRoll", "rad", ""), new("PtfmPitch", "rad", ""), new("PtfmYaw", "rad", ""),
    ];

    private static readonly string[] OtherNames = ["PtfmTDxi", "PtfmTDyi", "PtfmTDzi", "PtfmRDxi", "PtfmRDyi", "PtfmRDzi"];
    private readonly string path;
    private readonly Pose[] moves;

    /// <param name="columns">At least one. Of a channel that is there twice, the first counts.</param>
    public OpenFastMotion(string path, (Variable Channel, double[] Values)[] columns)
    {
        this.path = path;
        double[]?[] given = [.. Channels.Select(channel => Array.Find(columns, column => column.Channel == channel).Values)];
        Missing = [.. Channels.Where((_, index) => given[index] is null).Select(channel => channel.Name)];
        Vec3 VectorAt(int first, int row) => new(given[first]?[row] ?? 0, given[first + 1]?[row] ?? 0, given[first + 2]?[row] ?? 0);
        moves = [.. Enumerable.Range(0, columns[0].Values.Length).Select(row => new Pose(VectorAt(0, row), VectorAt(3, row)))];
    }

    /// <summary>The channels that the file lacks.</summary>
    public string[] Missing { get; }

    /// <summary>The channel that a column's name stands for, if any.</summary>
    public static Variable? Channel(string name) => Channels.Where((channel, index) =>
        channel.Name.Equals(name, StringComparison.OrdinalIgnoreCase) || OtherNames[index].Equals(name, StringComparison.OrdinalIgnoreCase))
        .FirstOrDefault();

    public static bool IsChannel(string name) => Channel(name) is not null;

    /// <summary>The value of each input of a case in each row.</summary>
    public List<(Variable Input, double[] Values)> InputsOf(MooringInterface variables)
    {
        var rigging = new Rigging(variables, path);
        List<(Variable, double[])> columns = [];
        void Add(VectorInput input, Vec3[] rows) =>
            columns.AddRange(input.Axes.Select((axis, index) => (axis, Array.ConvertAll(rows, row => row[index]))));

        Vec3 centre = rigging.Rest.Position;
        foreach (VectorInput position in rigging.Positions)
        {
            Add(position, Array.ConvertAll(moves, move => centre + move.Position + Turned(move, position.Start - centre)));
        }

        if (rigging.Angles is { } angles)
        {
            Add(angles, Unwrapped(Array.ConvertAll(moves, move => Composed(move, rigging.Rest))));
        }

        if (rigging.Direction is { } direction)
        {
            Add(direction, Array.ConvertAll(moves, move => Turned(move, direction.Start)));
        }

        return columns;
    }

    private static Vec3 Turned(Pose move, Vec3 vector)
    {
        (Vec3 x, Vec3 y, Vec3 z) = move.Axes;
        return vector.X * x + vector.Y * y + vector.Z * z;
    }

    /// <summary>The angles of the pose at rest after it is turned.</summary>
    private static Vec3 Composed(Pose move, Pose rest)
    {
        if (rest.Angles == default)
        {
            return move.Angles;
        }

        (Vec3 x, Vec3 y, Vec3 z) = (Turned(move, rest.Axes.X), Turned(move, rest.Axes.Y), Turned(move, rest.Axes.Z));
        return new(Math.Atan2(y.Z, z.Z), -Math.Asin(Math.Clamp(x.Z, -1, 1)), Math.Atan2(x.Y, x.X));
    }

    /// <summary>A yaw that passes 180 degrees goes on, and does not swing back through zero between two rows.</summary>
    private static Vec3[] Unwrapped(Vec3[] angles)
    {
        for (int row = 1; row < angles.Length; row++)
        {
            double turns = Math.Round((angles[row].Z - angles[row - 1].Z) / Math.Tau);
            angles[row] = angles[row] with { Z = angles[row].Z - turns * Math.Tau };
        }

        return angles;
    }
}
