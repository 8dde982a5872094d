using RodModel.Text;
using RodModel.Variables;
using RodSolver.Facade;

namespace RodCli.Sweep;

/// <summary>The runs that a CSV file gives, as a <see cref="RunList"/> or as a <see cref="ScatterDiagram"/>.</summary>
internal sealed class CaseTable
{
    public const double HoursInYear = 365.25 * 24;

    /// <summary>For messages.</summary>
    public const string Form =
        "A table of cases has a heading such as \"name,hours,Hs,Tp\", and a row such as \"calm,7000,1.5,7\" for each run.";

    /// <param name="say">Hears how a scatter diagram was read.</param>
    public CaseTable(string path, MooringInterface variables, Action<string> warn, Action<string>? say = null)
    {
        string text = TextFile.Read(path, TextFile.MostTableBytes);
        IEnumerable<string> settings = variables.Settings.Select(setting => setting.Variable.Name);
        HashSet<string> names = new([SweepRow.Name, SweepRow.Input, .. settings], StringComparer.OrdinalIgnoreCase);
        if (ScatterDiagram.Read(text, path, names.Contains) is { } diagram)
        {
            say?.Invoke(diagram.Note);
            (Parameters, Runs) = ([SeaStateNames.Height, SeaStateNames.Period], diagram.Runs);
        }
        else
        {
            var list = new RunList(text, path, variables, names.Contains, warn);
            (Parameters, Runs) = (list.Parameters, list.Runs);
        }
    }

    public List<string> Parameters { get; }

    /// <summary>At least one.</summary>
    public SweepRun[] Runs { get; }
}
