namespace RodFmu.Tests;

/// <summary>The checks on ourselves work in a debug build, and a release build has none of them.</summary>
public class AssertionTests
{
#if DEBUG
    private const bool IsChecked = true;
#else
    private const bool IsChecked = false;
#endif

    [Fact]
    public unsafe void AStretchPastTheEndOfABufferIsCaughtInADebugBuildAlone()
    {
        var buffer = new Buffer<int>(8);
        Assert.True(buffer.At(4, 4) == buffer.Pointer + 4);
        Assert.Equal(IsChecked, Record.Exception(() => buffer.At(5, 4) != null) is FailedAssertions.AssertionException);
    }
}
