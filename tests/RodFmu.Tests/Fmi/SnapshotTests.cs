using CsCheck;

namespace RodFmu.Tests;

public class SnapshotTests
{
    [Theory]
    [InlineData("mooring/chain-polyester")]
    [InlineData("mooring/lazy-wave")]
    [InlineData("mooring/semi-submersible")]
    [InlineData("paper/clamped-rod")]
    public void ARestoredStateContinuesBitForBitInTheSameAndInAFreshInstance(string example)
    {
        Case model = CaseFile.Load(Repository.PathOf($"examples/{example}.toml"));
        using Importer first = new(model), fresh = new(model);
        first["gravity"] = 9.7;
        first.Started().Surge(37, 0.05, 0.5);
        (byte[] bytes, double time, double[] then) = (first.Serialize(), first.Time, first.Outputs());
        first.Surge(30, 0.05, 0.5);
        double[] later = first.Outputs();
        Assert.NotEqual(then, later);
        foreach (Importer fmu in new[] { first, fresh })
        {
            fmu.Expect(fmu.Restore(bytes, time));
            Assert.Equal(then, fmu.Outputs());
            Assert.Equal(bytes, fmu.Serialize());
            fmu.Surge(30, 0.05, 0.5);
            Assert.Equal(later, fmu.Outputs());
        }
    }

    [Fact]
    public void AnotherReleasePassesOverTheWorkingsAndGoesOnWithinTheTolerance()
    {
        using Importer own = new Importer(Cases.Mooring("lazy-wave")).Started(), other = new(Cases.Mooring("lazy-wave"));
        own.Surge(403, 0.0125);
        byte[] bytes = own.Serialize();

        // The hash of the code follows the section's tag and length, and the checksum ends the state.
        bytes[bytes.AsSpan().LastIndexOf("workings"u8) + 12] ^= 1;
        BitConverter.TryWriteBytes(bytes.AsSpan(bytes.Length - 8), System.IO.Hashing.XxHash3.HashToUInt64(bytes.AsSpan(..^8)));
        other.Expect(other.Restore(bytes, own.Time));
        own.Surge(200, 0.0125);
        other.Surge(200, 0.0125);
        Assert.NotEqual(own["fairlead.tension"], other["fairlead.tension"]);
        Near.Relative(own["fairlead.tension"], other["fairlead.tension"], 1e-3);
    }

    [Fact]
    public void ARestartMayRunBeyondTheStopTimeOfTheRunThatSavedIt()
    {
        using Importer first = new(), restart = new();
        Array.ForEach([first.Setup(stop: 1), first.Enter(), first.Exit(), restart.Setup(stop: 3)], first.Expect);
        first.Surge(10);
        restart.Expect(restart.Restore(first.Serialize(), first.Time));
        restart.Surge(20);
        restart.Refuses(restart.Step(0.1), "stop time of 3 s");
    }

    [Fact]
    public void AShortStepFromThePastIsRefusedLateInARun()
    {
        const double Step = 1e-4;
        using var fmu = new Importer();
        Array.ForEach([fmu.Setup(start: 3600), fmu.Enter(), fmu.Exit(), fmu.Step(Step), fmu.Step(Step)], fmu.Expect);
        foreach (int stepsBack in new[] { 1, 2 })
        {
            fmu.Time = 3600 + (2 - stepsBack) * Step;
            fmu.Refuses(fmu.Step(Step), "currentCommunicationPoint");
        }
    }

    [Fact]
    public void AStateFromBeforeInitializationKeepsItsParameters()
    {
        using var fmu = new Importer();
        fmu["line.length"] = 860;
        byte[] bytes = fmu.Serialize();
        fmu["line.length"] = 870;
        fmu.Started().Surge(3);
        fmu.Expect(fmu.Restore(bytes, 0));
        Assert.Equal(860, fmu.Started()["line.length"]);
    }

    [Fact]
    public void ForeignCutOrDamagedBytesAreRefusedAndHarmNothing()
    {
        using Importer fmu = new Importer().Started(), other = new Importer(Cases.Default().With("line.Cd=1")).Started();
        fmu.Surge(5);
        (byte[] bytes, double[] outputs) = (fmu.Serialize(), fmu.Outputs());
        fmu.Refuses(fmu.Restore(other.Serialize(), fmu.Time), "another case");
        fmu.Refuses(fmu.Restore("not a state at all, however long it may be"u8.ToArray(), fmu.Time), "not a RodFmu state");
        fmu.Refuses(fmu.Restore([.. bytes[..4], 4, .. bytes[5..]], fmu.Time), "version 4");
        Gen.Select(Gen.Int[0, bytes.Length - 1], Gen.Byte[1, 255]).ForAll(200, damage =>
        {
            (int place, byte flipped) = damage;
            fmu.Refuses(fmu.Restore(bytes[..place], fmu.Time), "refused");
            fmu.Refuses(fmu.Restore([.. bytes[..place], (byte)(bytes[place] ^ flipped), .. bytes[(place + 1)..]], fmu.Time), "refused");
        });
        Assert.Equal(outputs, fmu.Outputs());
    }
}
