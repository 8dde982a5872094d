namespace RodCli.Checks;

/// <summary>A list of numbers in one cell of a table. Its brackets keep a spreadsheet from taking it for a number or a formula.</summary>
internal static class ListCell
{
    private const char Outer = ' ', Inner = '|';

    public static string Of(IEnumerable<double> numbers) => Joined(numbers.Select(Short), Outer);

    public static string Of(IEnumerable<double[]> lists) => Joined(lists.Select(list => Joined(list.Select(Short), Inner)), Outer);

    public static double[] Numbers(string cell) => Array.ConvertAll(Items(cell, Outer), double.Parse);

    public static double[][] Lists(string cell) =>
        [.. Items(cell, Outer).Select(list => Array.ConvertAll(Items(list, Inner), double.Parse))];

    private static string Short(double value) => $"{value + 0.0:G7}";

    private static string Joined(IEnumerable<string> items, char between) => $"[{string.Join(between, items)}]";

    private static string[] Items(string cell, char between) => cell[1..^1].Split(between, StringSplitOptions.RemoveEmptyEntries);
}
