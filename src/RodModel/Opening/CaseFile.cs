using RodModel.Cases;
using RodModel.MoorDyn;
using RodModel.Text;
using RodModel.Toml;
using RodSolver;

namespace RodModel.Opening;

/// <summary>Opens a TOML case or a MoorDyn input file, told apart by content.</summary>
internal static class CaseFile
{
    public static Case Load(string path)
    {
        string text = TextFile.Read(path);
        return string.IsNullOrWhiteSpace(text) ? throw new InputException($"{path} is empty: expected a TOML case or a MoorDyn input file.")
            : MoorDynLayout.Recognises(text) ? MoorDynReader.Read(text, path) : CaseReader.Read(text, path);
    }
}
