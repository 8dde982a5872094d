using Basics;
using FmuSlave;
using RodModel.Text;
using RodSolver;
using static Basics.Require;

namespace RodModel.Cases;

/// <summary>Refuses a case that cannot run.</summary>
internal static class CaseValidator
{
    private const int MostStations = 1001;

    // Half a step for a held force, and room for a floater or a master that lags by a step besides.
    private const double MostForceLead = 2;

    public static void Check(Case model)
    {
        ListLimit.Platforms.Check("bodies", model.Platforms.Count);
        ListLimit.Motions.Check("motion", model.Motions.Count);
        ListLimit.Raos.Check("rao", model.Raos.Count);
        ListLimit.TableRows.Check("rao", model.Raos.Sum(rao => (long)rao.Rows.Count));
        SystemValidator.Check(model.System);
        PartValidator.Check(model.System);
        CheckValidator.Check(model);
        IEnumerable<string> names = model.System.Points.Select(point => point.Name).Concat(model.System.Lines.Select(line => line.Name))
            .Concat(model.Platforms.Select(body => body.Name));
        foreach (string name in names.Append(model.Name))
        {
            That(name.Length is > 0 and <= 200 && !name.Any(letter => char.IsControl(letter) || letter >= '\uFFFE'), "name",
                Wording.Quote(name),
                "a name needs 1 to 200 printable characters");
        }

        foreach (Platform body in model.Platforms)
        {
            Require.Place(body.Name + ".position", body.Position);
            Finite(body.Name + ".angles", body.Angles);
        }

        Check(model.Coupling);
        NotNegative("run.stopTime", model.Run.StopTime);
        AboveZero("run.step", model.Run.Step);
        Require.Place("run.referencePoint", model.ReferencePoint);
        That(model.Run.Stations is >= 2 and <= MostStations, "run.stations", model.Run.Stations,
            $"expected a number from 2 to the limit of {MostStations} on a line, as each adds variables that the host must hold");
        ListLimit.Stations.Check("run.stations", (long)model.Run.Stations * model.System.Lines.Count);
        foreach ((int index, Motion motion) in model.Motions.Index())
        {
            string name = $"motion[{index + 1}]";
            Finite(name + ".amplitude", motion.Amplitude);
            AboveZero(name + ".period", motion.Period);
            Finite(name + ".phase", motion.Phase);
            NotNegative(name + ".rampTime", motion.RampTime);
        }
    }

    public static void Check(CouplingOptions coupling)
    {
        Defined("coupling.mode", coupling.Mode);
        Between("coupling.forceLead", coupling.ForceLead, 0, MostForceLead);
        That(coupling.UsePosition || coupling.UseVelocity, "coupling.usePosition", "false",
            "coupling.useVelocity is false too, so nothing would move the lines");
    }

    /// <summary>Checks a case that was just read, and points an error to the line of the file that gave the value.</summary>
    /// <param name="places">By parameter name, or by the start of one.</param>
    public static Case Checked(Case model, string file, IReadOnlyDictionary<string, Place> places)
    {
        try
        {
            Check(model);
            return model;
        }
        catch (InputException error)
        {
            for (string subject = error.Subject ?? ""; subject.Length > 0; subject = subject[..Math.Max(subject.LastIndexOf('.'), 0)])
            {
                if (places.TryGetValue(subject, out Place place))
                {
                    throw place.Error(error.Message);
                }
            }

            throw new InputException($"{file}: {error.Message}");
        }
    }
}
