namespace RodModel;

/// <summary>A line of a user's file, counted from 1.</summary>
internal readonly record struct Place(string File, int Line)
{
    public InputException Error(string message) => new(Says(message));

    public string Says(string message) => $"{File}, line {Line}: {message}";
}
