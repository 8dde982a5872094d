using Basics;

namespace RodSolver.Dynamics;

/// <summary>
/// Learns from the last steps what the next may leave out: a new factorisation, and the evaluation that would confirm its first iteration.
/// Both rest on the share of the imbalance that a first iteration leaves. Imbalances here are in tolerances.
/// </summary>
internal sealed class Shortcuts
{
    /// <summary>An imbalance that one more iteration removes, with no need to confirm it.</summary>
    public const double NearlySolved = 4;

    // An inherited factorisation must have been made for a velocity rate within this share.
    private const double RateBand = 0.05;

    // A bad share fades by this factor with each better one.
    private const double Fading = 0.8;

    // Staleness fades by this factor in each step that does not inherit, so that inheriting is tried again in time.
    private const double Forgiveness = 0.95;

    // So many steps in a row may go unconfirmed, and only if they start from at most this multiple of the last confirmed imbalance.
    private const int MostTrusted = 3;
    private const double MostGrowth = 2;

    // Keeps the estimates out of the slow subnormal numbers.
    private const double Floor = 1e-100;

    // Zero if the factorisation is not to be tried again.
    private double factorisedRate;

    // The steps since the factorisation was made.
    private long age;

    // The share that a fresh factorisation leaves, since forces are not linear, and what each step of its age adds to that.
    private double nonlinearity;
    private double staleness;
    private double confirmedImbalance;
    private long trustsLeft;

    public bool HasFactorisation => factorisedRate > 0;

    private double InheritedShare => nonlinearity + staleness * (age + 1);

    public bool MayInherit(double rate) => Math.Abs(rate / factorisedRate - 1) < RateBand;

    /// <summary>The imbalance below which a first iteration needs no confirmation.</summary>
    public double Trusted(bool inherits) =>
        trustsLeft > 0 ? Math.Min(1 / (inherits ? InheritedShare : nonlinearity), Math.Max(MostGrowth * confirmedImbalance, 1)) : 0;

    /// <summary>Follows a step whose first iteration was not confirmed.</summary>
    /// <param name="first">The imbalance at its start.</param>
    public void NoteTrusted(double rate, double first, bool factorised)
    {
        trustsLeft--;
        Age(rate, first, factorised);
    }

    /// <summary>Follows any other step that was solved.</summary>
    /// <param name="left">The imbalance after its first iteration.</param>
    public void NoteConfirmed(double rate, double first, double left, bool factorised)
    {
        double share = first > 0 ? left / first : 0;
        if (MayInherit(rate))
        {
            nonlinearity = Math.Min(nonlinearity, share) + Floor;
            staleness = Math.Max(share / (age + 1), Fading * staleness) + Floor;
        }
        else
        {
            nonlinearity = Math.Max(share, Fading * nonlinearity) + Floor;
        }

        confirmedImbalance = first;
        trustsLeft = MostTrusted;
        Age(rate, first, factorised);
    }

    public void Forget()
    {
        factorisedRate = 0;
        trustsLeft = 0;
    }

    public void Exchange(StateExchange exchange)
    {
        exchange.Value(ref factorisedRate);
        exchange.Value(ref age);
        exchange.Value(ref nonlinearity);
        exchange.Value(ref staleness);
        exchange.Value(ref confirmedImbalance);
        exchange.Value(ref trustsLeft);
    }

    private void Age(double rate, double first, bool factorised)
    {
        staleness = MayInherit(rate) ? staleness : Forgiveness * staleness + Floor;
        age = factorised ? 0 : age + 1;
        factorisedRate = first * InheritedShare > NearlySolved ? 0 : factorised ? rate : factorisedRate;
    }
}
