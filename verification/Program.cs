using RodFmu.Studies;

return new ManualPage("verification.md").Regenerate(args, new()
{
    ["roll-up"] = StaticRods.WriteRollUp,
    ["cantilever"] = StaticRods.WriteCantilever,
    ["exact-beam"] = BeamComparison.Write,
    ["reference-runs"] = ReferenceRuns.Write,
    ["scheme"] = SchemeStudy.Write,
    ["spectrum"] = BeamSpectrum.Write,
    ["robustness"] = Robustness.Write,
    ["hermite"] = HermiteComparison.Write,
    ["alpha"] = RotaryMass.Write,
    ["wind"] = RodsInFlow.WriteWind,
    ["pulsating-force"] = RodsInFlow.WritePulsating,
    ["catenaries"] = RandomCatenaries.Write,
    ["hard-starts"] = HardStarts.Write,
    ["oc3"] = Oc3Hywind.Write,
    ["moordyn-files"] = MoorDynFiles.Write,
    ["surge"] = Surge.Write,
    ["jumper"] = Jumper.Write,
    ["tank-chain"] = TankChain.Write,
    ["ropes"] = Ropes.Write,
    ["tables"] = Tables.Write,
    ["slope"] = Slopes.Write,
    ["sticking"] = Sticking.Write,
    ["vortices"] = Vortices.Write,
    ["bodies"] = Bodies.Write,
});
