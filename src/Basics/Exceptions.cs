namespace RodSolver;

/// <summary>The model or a value given to it is wrong. The message names the value and the cause.</summary>
public sealed class InputException(string message, string? subject = null) : Exception(message)
{
    /// <summary>The parameter at fault, such as <c>line2.length</c>, where there is one.</summary>
    public string? Subject { get; } = subject;
}

/// <summary>A solve failed. The message says when, where along which line, and why; the last good state is kept.</summary>
public sealed class SolveException(string message) : Exception(message);
