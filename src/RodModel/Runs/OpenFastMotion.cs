using Basics;
using FmuSlave;
using RodModel.Coupling;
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
    private readonly Pose[] moves;

    /// <param name="columns">At least one.</param>
    public OpenFastMotion((Variable Channel, double[] Values)[] columns)
    {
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

    /// <summary>0, 1 or 2, for a channel along or about x, y or z.</summary>
    public static int AxisOf(Variable channel) => Array.IndexOf(Channels, channel) % 3;

    /// <summary>The value of each input of a case in each row.</summary>
    public List<(Variable Input, double[] Values)> InputsOf(Rigging rigging)
    {
        List<(Variable, double[])> columns = [];
        void Add(VectorInput input, Vec3[] rows) =>
            columns.AddRange(input.Axes.Select((axis, index) => (axis, Array.ConvertAll(rows, row => row[index]))));

        Vec3 centre = rigging.Rest.Position;
        foreach (VectorInput position in rigging.Positions)
        {
            Add(position, Array.ConvertAll(moves, move => centre + move.Position + Turned(move, position.Start - centre)));
        }

        foreach (VectorInput angles in rigging.Angles)
        {
            Add(angles, Composed(new(default, angles.Start)));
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

    /// <summary>The angles of a pose at rest after it is turned, in each row.</summary>
    private Vec3[] Composed(Pose rest)
    {
        if (rest.Angles == default)
        {
            return Array.ConvertAll(moves, move => move.Angles);
        }

        (Vec3 x, Vec3 y, Vec3 z) = rest.Axes;
        Vec3[] rows = Array.ConvertAll(moves, move => Pose.AnglesOf(Turned(move, x), Turned(move, y), Turned(move, z)));
        rows[0] = ShortWay.Nearest(rows[0], rest.Angles);
        return AngleColumns.Continuous(rows);
    }
}
