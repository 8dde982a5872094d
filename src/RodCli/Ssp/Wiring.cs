using FmuPack;
using RodSolver;

namespace RodCli.Ssp;

/// <summary>
/// The connections between a floater and a mooring, from their XML alone. A port is a variable of the mooring that gives the motion of a
/// platform or a separate fairlead, or the load on it. Where names leave a doubt, nothing is connected.
/// </summary>
internal sealed class Wiring
{
    private readonly Named[] ours;
    private readonly Named[] theirs;
    private readonly Named[] ports;

    /// <param name="given">What the user has decided, which goes before all matching.</param>
    /// <exception cref="InputException">A connection cannot be made.</exception>
    public Wiring(DeclaredFmu floater, DeclaredFmu mooring, Dictionary<DeclaredVariable, DeclaredVariable?> given)
    {
        ours = SignalsOf(mooring);
        theirs = [.. SignalsOf(floater).Where(signal => !given.ContainsValue(signal.Variable))];
        string[] carriers = [.. ours.Where(signal => signal is { Name.Quantity: Quantity.Position, Variable.IsInput: true })
            .Select(signal => signal.Name.Owner).Distinct()];
        ports = [.. ours.Where(signal => carriers.Contains(signal.Name.Owner) && signal.Name.Quantity != Quantity.Other)];
        IsLonePlatform = carriers.Length == 1 && ports.Any(port => port.Name.Quantity == Quantity.Angles);

        Wires = [.. from signal in ours
                    let partner = given.TryGetValue(signal.Variable, out DeclaredVariable? chosen) ? chosen : Match(signal)
                    where partner is not null
                    select new Wire(signal.Variable, partner)];
        Array.ForEach(Wires, wire => wire.Check());
        if (Wires.GroupBy(wire => wire.To).FirstOrDefault(input => input.Count() > 1) is { } doubled)
        {
            throw new InputException($"{doubled.Key.Name} would get both {doubled.First().From.Name} and {doubled.Last().From.Name}.");
        }

        OpenPorts = [.. ports.Where(port => !IsWired(port) && !given.ContainsKey(port.Variable)).Select(port => port.Variable)];
        OpenOfFloater = [.. theirs.Select(signal => signal.Variable).Except(Wires.Select(wire => wire.Floater))];
    }

    public Wire[] Wires { get; }

    /// <summary>Whether all that moves is one rigid platform. Only then may a name leave out what it belongs to.</summary>
    public bool IsLonePlatform { get; }

    /// <summary>Without those that the user has left open.</summary>
    public DeclaredVariable[] OpenPorts { get; }

    public DeclaredVariable[] OpenOfFloater { get; }

    public bool HasMotion => ports.Any(port => !port.Name.IsLoad && IsWired(port));

    public bool HasLoad => Wires.Any(wire => wire.Mooring.IsOutput && SignalName.Of(wire.Mooring.Name).IsLoad);

    /// <summary>Whether some position or angle is connected without its velocity.</summary>
    public bool LacksVelocity =>
        IsWiredWithout(Quantity.Position, Quantity.Velocity) || IsWiredWithout(Quantity.Angles, Quantity.AngularVelocity);

    /// <summary>Whether some velocity is connected without its position or angle.</summary>
    public bool LacksPosition =>
        IsWiredWithout(Quantity.Velocity, Quantity.Position) || IsWiredWithout(Quantity.AngularVelocity, Quantity.Angles);

    private static Named[] SignalsOf(DeclaredFmu fmu)
    {
        Dictionary<string, SignalName> names = SignalName.OfAll(fmu.Variables.Select(each => each.Name));
        return [.. fmu.Variables.Where(each => each.IsInput || each.IsOutput).Select(each => new Named(each, names[each.Name]))];
    }

    private bool IsWired(Named signal) => Wires.Any(wire => wire.Mooring == signal.Variable);

    private bool IsWiredWithout(Quantity wired, Quantity open) => ports.Any(port => port.Name.Quantity == wired && IsWired(port)
        && !ports.Any(other => other.Name == port.Name with { Quantity = open } && IsWired(other)));

    private DeclaredVariable? Match(Named signal)
    {
        Named[] candidates = [.. theirs.Where(other => other.Variable.IsInput == signal.Variable.IsOutput
            && other.Name.Quantity == signal.Name.Quantity && other.Name.Axis == signal.Name.Axis)];
        List<Func<string, bool>> owners = [owner => owner == signal.Name.Owner];
        if (IsLonePlatform && ports.Contains(signal))
        {
            owners.Add(owner => owner.Contains("moor"));
            owners.Add(owner => owner.Length == 0);
            owners.Add(owner => owner == OnlyBody());
        }

        Named[]? best = owners.Select(fits => candidates.Where(other => fits(other.Name.Owner)).ToArray())
            .FirstOrDefault(found => found.Length > 0);
        return best is [Named only] ? only.Variable : null;
    }

    /// <summary>What the floater calls itself, if all the motion that it gives has one owner.</summary>
    private string? OnlyBody()
    {
        string[] owners = [.. theirs.Where(signal => signal.Variable.IsOutput && signal.Name is { Axis: > 0, IsLoad: false })
            .Where(signal => signal.Name.Quantity != Quantity.Other).Select(signal => signal.Name.Owner).Distinct()];
        return owners is [string only] ? only : null;
    }

    private sealed record Named(DeclaredVariable Variable, SignalName Name);
}
