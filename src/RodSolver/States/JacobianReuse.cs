namespace RodSolver.States;

/// <summary>
/// Decides whether a step may start from an earlier factorisation (the modified Newton method), and whether its first correction needs an
/// evaluation to confirm it. Both rest on the contraction: the share of the imbalance that a first iteration leaves. It is modelled as
/// nonlinearity + reuse penalty x (age + 1), and fitted to the steps that were confirmed. Imbalances here are in tolerances.
/// </summary>
internal struct JacobianReuse
{
    /// <summary>An imbalance that one more iteration removes, with no need to confirm it.</summary>
    public const double NearlySolved = 4;

    // The Jacobian is K + r C + r^2 M. It is reused only for a velocity rate r within this share of its own.
    private const double RateBand = 0.05;

    // Decay per step of the worst contraction seen.
    private const double ContractionDecay = 0.8;

    // Decay per step of the penalty on reusing the Jacobian, so that reuse is tried again.
    private const double ReusePenaltyDecay = 0.95;

    // So many steps in a row may go unconfirmed, and only if they start from at most this multiple of the last confirmed imbalance.
    private const int MostUnconfirmed = 3;
    private const double MostGrowth = 2;

    // Keeps the estimates out of the slow subnormal numbers.
    private const double Floor = 1e-100;

    // Zero if the factorisation is not to be tried again.
    private double factorisedRate;

    // The steps since the factorisation was made.
    private long age;
    private double nonlinearity;
    private double reusePenalty;
    private double confirmedImbalance;
    private long unconfirmedLeft;

    public readonly bool HasFactorisation => factorisedRate > 0;

    private readonly double ContractionOnReuse => nonlinearity + reusePenalty * (age + 1);

    public readonly bool MayReuse(double rate) => Math.Abs(rate / factorisedRate - 1) < RateBand;

    /// <summary>The imbalance below which a first iteration needs no confirmation.</summary>
    public readonly double UnconfirmedLimit(bool reuses) => unconfirmedLeft > 0
        ? Math.Min(1 / (reuses ? ContractionOnReuse : nonlinearity), Math.Max(MostGrowth * confirmedImbalance, 1)) : 0;

    /// <summary>Follows a step whose first iteration was not confirmed.</summary>
    /// <param name="first">The imbalance at its start.</param>
    public void NoteUnconfirmed(double rate, double first, bool factorised)
    {
        unconfirmedLeft--;
        Age(rate, first, factorised);
    }

    /// <summary>Follows any other step that was solved.</summary>
    /// <param name="left">The imbalance after its first iteration.</param>
    public void NoteConfirmed(double rate, double first, double left, bool factorised)
    {
        double contraction = first > 0 ? left / first : 0;
        if (MayReuse(rate))
        {
            nonlinearity = Math.Min(nonlinearity, contraction) + Floor;
            reusePenalty = Math.Max(contraction / (age + 1), ContractionDecay * reusePenalty) + Floor;
        }
        else
        {
            nonlinearity = Math.Max(contraction, ContractionDecay * nonlinearity) + Floor;
        }

        confirmedImbalance = first;
        unconfirmedLeft = MostUnconfirmed;
        Age(rate, first, factorised);
    }

    /// <summary>Makes the next step factorise.</summary>
    public void DropFactorisation() => factorisedRate = 0;

    /// <summary>Follows a step that was not solved: the next one factorises, and is confirmed.</summary>
    public void NoteFailure()
    {
        DropFactorisation();
        unconfirmedLeft = 0;
    }

    private void Age(double rate, double first, bool factorised)
    {
        reusePenalty = MayReuse(rate) ? reusePenalty : ReusePenaltyDecay * reusePenalty + Floor;
        age = factorised ? 0 : age + 1;
        factorisedRate = first * ContractionOnReuse > NearlySolved ? 0 : factorised ? rate : factorisedRate;
    }
}
