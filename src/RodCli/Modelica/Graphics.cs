namespace RodCli.Modelica;

/// <summary>The icons, and the places of connectors round them. An icon spans -100 to 100 both ways.</summary>
internal static class Graphics
{
    public const string Picture = """
        Rectangle(extent={{-100, 50}, {100, -80}}, pattern=LinePattern.None, fillColor={214, 234, 248}, fillPattern=FillPattern.Solid),
              Rectangle(extent={{-100, -80}, {100, -100}}, pattern=LinePattern.None, fillColor={222, 203, 164},
                fillPattern=FillPattern.Solid),
              Line(points={{-14, 30}, {-30, -50}, {-55, -80}, {-92, -80}}, color={11, 110, 153}, thickness=0.5, smooth=Smooth.Bezier),
              Line(points={{14, 30}, {30, -50}, {55, -80}, {92, -80}}, color={11, 110, 153}, thickness=0.5, smooth=Smooth.Bezier),
              Rectangle(extent={{-14, 84}, {14, 20}}, fillColor={255, 200, 60}, fillPattern=FillPattern.Solid),
              Rectangle(extent={{-100, 100}, {100, -100}}, lineColor={0, 0, 127})
        """;

    private const string NameBelow = """Text(extent={{-150, -110}, {150, -150}}, textString="%name", textColor={0, 0, 255})""";
    private const double Edge = 100;
    private const double LargestSignal = 10;
    private const double LargestFrame = 16;

    public static string ComponentIcon => $"Icon(graphics={{\n      {Picture},\n      {NameBelow}}})";

    public static string MiddlePlace => Placement(0, 0, half: 30, rotation: 0);

    public static string InputPlace(int index, int count) => SignalPlace(-1, index, count);

    public static string OutputPlace(int index, int count) => SignalPlace(1, index, count);

    /// <summary>Along the top, where the floater is.</summary>
    public static string FramePlace(int index, int count) =>
        Placement(Along(index, count), Edge, Math.Min(LargestFrame, Edge / count), rotation: 90);

    private static string SignalPlace(int side, int index, int count)
    {
        double half = Math.Min(LargestSignal, Edge / count);
        return Placement(side * (Edge + half), -Along(index, count), half, rotation: 0);
    }

    /// <summary>The middle of one of so many equal parts of an edge.</summary>
    private static double Along(int index, int count) => Edge * ((2.0 * index + 1) / count - 1);

    private static string Placement(double x, double y, double half, int rotation)
    {
        static string Point(double across, double up) => $"{{{across + 0.0:0.###}, {up + 0.0:0.###}}}";
        string extent = $"{{{Point(-half, -half)}, {Point(half, half)}}}";
        return $"Placement(transformation(extent={extent}, origin={Point(x, y)}, rotation={rotation}))";
    }
}
