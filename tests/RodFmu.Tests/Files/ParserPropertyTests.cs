using CsCheck;

namespace RodFmu.Tests;

public class ParserPropertyTests
{
    private static readonly Gen<string> Junk = Gen.OneOf(Gen.String[0, 4], Gen.OneOfConst(
        "", "\n", "\"", "'", "[", "]", "[[", "{", "=", ",", ";", ".", "#", "|", "-", "---", " ", "\t", "0", "1e999", "nan", "99999999999",
        "R1A", "Body1", "Free", "true"));

    [Theory]
    [InlineData(Samples.Toml)]
    [InlineData(Samples.MoorDyn)]
    [InlineData(Samples.Version1)]
    [InlineData(Samples.Motion)]
    public void ADamagedFileIsReadOrRefusedByName(string sample)
    {
        VariableTable variables = new MooringInterface(Cases.Default()).Table;
        int refused = 0;
        Gen.Select(Gen.Double.Unit, Gen.Int[0, 8], Junk).Array[1, 3].ForAll(1500, edits =>
        {
            string text = edits.Aggregate(sample, (old, edit) => (int)(edit.Item1 * old.Length) is var at
                ? old[..at] + edit.Item3 + old[Math.Min(at + edit.Item2, old.Length)..] : old);
            Exception error = Record.Exception(() => sample == Samples.Motion ? new InputFile(text, "damaged", variables)
                : new MooringInterface(MoorDynLayout.Recognises(text) ? MoorDynReader.Read(text, "damaged")
                : CaseReader.Read(text, "damaged")));
            Assert.True(error is null || (error is InputException && error.Message.Contains("damaged")), $"{error}\n{text}");
            refused += error is null ? 0 : 1;
        });
        Assert.InRange(refused, 300, 1499);
    }

    [Fact]
    public void EverySpellingOfANumberReadsBackExactly() => Gen.Double.Where(double.IsFinite).ForAll(500, number =>
    {
        foreach ((string text, bool comma) in new[]
            { ($"{number}", false), ($"{number:E16}".Replace('E', 'D'), false), ($"{number}".Replace('.', ','), true) })
        {
            Assert.True(Numbers.TryParse(text, out double read, comma));
            Assert.Equal(number, read);
        }
    });

    [Fact]
    public void CellsSurviveBeingWrittenAndRead() =>
        Gen.String[Gen.Char["ab\",;' é<"], 0, 8].Select(text => $"x{text}y").Array[2].ForAll(300, cells =>
        Assert.Equal(cells, Assert.Single(new CsvFile("first,second\n" + CsvFile.Join(cells), "table", _ => false).Rows).Cells));

    [Fact]
    public void AWrittenCaseReadsBackWithEveryValueAndName() =>
        Gen.Select(Gen.String[Gen.Char["ab\"\\'.#[]= é<&"], 1, 8], Gen.Double[1, 1.1], Gen.Int[0, 10]).ForAll(60, sample =>
        {
            (string name, double factor, int example) = sample;
            Case model = CaseFile.Load(Directory.GetFiles(Repository.PathOf("examples"), "*.toml", SearchOption.AllDirectories).Order()
                .ElementAt(example));
            model = model.With($"water.density={1000 * factor}", $"solver.tolerance={1e-3 * factor}") with { Name = name };
            bool linesAreReferredTo = model.System.Loads.Count + model.System.Failures.Count > 0;
            model = linesAreReferredTo ? model : Parts.Line(0).Change(model, line => line with { Name = name + "1" });
            Case read = CaseReader.Read(CaseWriter.Write(model), "written");
            static IEnumerable<(string, double)> Values(Case of) =>
                new MooringInterface(of).Settings.Select(setting => (setting.Variable.Name, setting.Variable.Start));
            Assert.Equal(name, read.Name);
            Assert.Equal(Values(model), Values(read));
        });
}
