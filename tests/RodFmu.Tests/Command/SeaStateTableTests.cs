namespace RodFmu.Tests;

/// <summary>Tables of sea states, as metocean reports give them.</summary>
public class SeaStateTableTests : TableScratch
{
    private const string Height = "waves.jonswap.significantHeight", Period = "waves.jonswap.peakPeriod";

    [Theory]
    [InlineData("Hs (m),Tp (s),hours\n1.5,7,8766")]
    [InlineData("Site A\nhours;HS;TP\n8766;1,5;7")]
    [InlineData("H_m0 [cm],T_p [s],hours\n150,7,8766")]
    [InlineData("Significant wave height (cm),Peak period (s),probability\n150,7,1")]
    [InlineData("Hs_m\tTp_s\thours\n1.5\t7\t8766")]
    [InlineData("WaveHs,WaveTp,hours\n(m),(s),(h)\n1.5,7,8766")]
    [InlineData("remarks,Hs,Tp,hours\ncalm,1.5,7,8766")]
    [InlineData(",Hs,Tp,hours\n,1.5,7,8766")]
    public void TheUsualNamesOfColumns(string table) => Assert.Equal([(1.5, 7, 8766)], Seas(table));

    [Theory]
    [InlineData("Scatter diagram,,,\n,Tp (s),,\nHs (m),5,7,9\n0.5,10,30,\n2.5,0,,60")]
    [InlineData("Hs\\Tp,5,7,9,Sum\n0.5,1,3,-,4\n2.5,-,-,6,6\nTotal,1,3,6,10")]
    [InlineData("Hs (cm) / Tp (s);5;7;9\n50;10,0 %;30,0 %\n250;;;60,0 %")]
    [InlineData("Tp\\Hs\t0.5\t2.5\n5\t0.1\n7\t0.3\n9\t\t0.6")]
    [InlineData("Hs [m],Tp [s]\n,5,7,9\n0.5,876.6,2629.8,0\n2.5,0,0,5259.6")]
    [InlineData("Hs\\Tp 5 7 9\n0.5 1 3 0\n2.5 0 0 6")]
    public void AMatrixSharesOutTheYear(string table) => Assert.Equal([(0.5, 5, 876.6), (0.5, 7, 2629.8), (2.5, 9, 5259.6)], Seas(table));

    [Theory]
    [InlineData("Hs,Tz,hours\n1,5,8766", "line 1: Tz is a mean period")]
    [InlineData("Hs\\Tz,5,7\n1,2,3", "line 1: Tz is a mean period")]
    [InlineData("Hs,waves.jonswap.significantHeight\n1,2", "two columns")]
    [InlineData("Hs,5,7\n1,2,3", "only one of its axes")]
    [InlineData("Tp/Hs,7,9\n1,2,3\n2,1,1", "Swap the two names")]
    [InlineData("Hs\\Tp,n/a,7\n1,2,3", "line 1: Tp = \"n/a\"")]
    [InlineData("Wave heights in ft\nHs\\Tp,5,7\n1,2,3", "line 1: this line has the unit ft")]
    [InlineData("Hs\\Tp,5,7\n1,2,3\n#N/A,1,1", "line 3: Hs")]
    [InlineData("Hs\\Tp,4-6,6-8\n1,2,3", "middle of the class")]
    [InlineData("Hs\\Tp,5,7\n1,2,3\n>2,1,1", "line 3: Hs")]
    [InlineData("Hs\\Tp,5,7\n1,2,x", "line 2: the cell under 7")]
    [InlineData("Hs\\Tp,5,7\n1,2,3,4", "line 2: there are 4 cells")]
    [InlineData("Hs\\Tp;5;7\n1;1.200;300", "for thousands write 1200")]
    [InlineData(",5,7\n1,2,3", "such as \"Hs\\Tp,5,7,9\"")]
    [InlineData("PK\u0003\u0004\0\0", "as CSV, with a heading above its rows, such as \"name,hours,Hs,Tp\"")]
    public void WhatWouldNeedAGuessIsRefused(string table, string message) => Refused(table, message);

    [Theory]
    [InlineData("hull.4", " WAMIT Numeric Output -- Filename  hull.4   1-Jan-2020\n", true)]
    [InlineData("hull.txt", "", true)]
    [InlineData("hull.csv", "T,x,y\n1,2,3\n", false)]
    public void OperatorsInAnotherFormAreShownOurs(string name, string heading, bool isFromWamit)
    {
        Write(name, heading + (isFromWamit ? "  1.0E+01  0.0E+00  1  4.5E-01  -9.0E+01  0.0E+00  -4.5E-01\n" : ""));
        Outcome outcome = Rodfmu("static", Write("case.toml", File.ReadAllText(DefaultCase) + $"\n[rao]\nfile = '{name}'\n"));
        Assert.Contains("such as \"period (s),heading (deg),surge (m/m),surgePhase (deg)", outcome.Messages);
        Assert.Equal((2, isFromWamit), (outcome.Code, outcome.Messages.Contains("ULEN")));
    }

    private (double, double, double)[] Seas(string table)
    {
        string runs = List(table).Succeeded().Output;
        return [.. Column(runs, Height).Zip(Column(runs, Period), Column(runs, "hours").Select(hours => Math.Round(hours, 6)))];
    }
}
