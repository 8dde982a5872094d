using RodSolver;

namespace RodModel.Text;

/// <summary>A line of a user's file, counted from 1.</summary>
internal readonly record struct Place(string File, int Line)
{
    public InputException Error(string message) => new(Says(message));

    public string Says(string message) => $"{File}, line {Line}: {message}";

    /// <summary>Puts this place before the message of any bad input that a function finds.</summary>
    public T Locate<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            throw Error(error.Message);
        }
    }
}
