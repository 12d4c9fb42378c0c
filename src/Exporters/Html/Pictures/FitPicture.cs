using CouplingCad.Engine;
using CouplingCad.Geometry;
using CouplingCad.Geometry.Kernel;

namespace CouplingCad.Exporters.Html;

/// <summary>The tolerance zones of a fit about the zero line, in micrometres, with its extreme clearances and its limits of size.</summary>
internal static class FitPicture
{
    private const double Height = 196, Highest = 42, Lowest = 166;
    private const double HoleLeft = 106, ShaftLeft = 324, ZoneWidth = 64, FirstGauge = 182, SecondGauge = 312;

    public static void Write(Markup page, FitFigure figure)
    {
        var (fit, picture) = (figure.Fit, new Picture(page.Language, Height));
        double top = Math.Max(0, Math.Max(fit.Hole.Upper, fit.Shaft.Upper)), bottom = Math.Min(0, Math.Min(fit.Hole.Lower, fit.Shaft.Lower));
        double Y(double deviation) => top == bottom ? (Highest + Lowest) / 2 : Highest + ((top - deviation) / (top - bottom) * (Lowest - Highest));

        Zone(picture, figure.Hole, fit.Hole, new(HoleLeft, Y(fit.Hole.Upper), HoleLeft + ZoneWidth, Y(fit.Hole.Lower)), -1);
        Zone(picture, figure.Shaft, fit.Shaft, new(ShaftLeft, Y(fit.Shaft.Upper), ShaftLeft + ZoneWidth, Y(fit.Shaft.Lower)), 1);
        picture.Line(new(2, Y(0)), new(Picture.Width - 2, Y(0)), "zero");
        picture.Labels.KeepClear(new(2, Y(0)), new(Picture.Width - 2, Y(0)));
        picture.Labels.Write(Amounts.Quoted(fit.Size, Unit.Millimetre), new(2, Y(0) + 2), new(1, 1));
        picture.Labels.Write(new("µm", "мкм"), new(2, 2), new(1, 1));

        (double X, double Hole, double Shaft, double Clearance)[] extremes =
            [(FirstGauge, Y(fit.Hole.Upper), Y(fit.Shaft.Lower), fit.GreatestClearance), (SecondGauge, Y(fit.Hole.Lower), Y(fit.Shaft.Upper), fit.LeastClearance)];
        foreach (var (x, hole, shaft, _) in extremes)
        {
            picture.Line(new(HoleLeft + ZoneWidth, hole), new(x + 4, hole), "extension");
            picture.Line(new(ShaftLeft, shaft), new(x - 4, shaft), "extension");
            picture.Dimension(new(x, Math.Min(hole, shaft)), new(x, Math.Max(hole, shaft)), new(0, 1), "");
        }

        foreach (var (x, hole, shaft, clearance) in extremes) NameGauge(picture, new(x, (hole + shaft) / 2), Play(clearance));
        picture.WriteTo(page, figure.Title);
        page.Add($"""<dl class="limits"><dt>{Name(figure.Hole, fit.Hole):prose}</dt><dd>{Limits(fit.Size, fit.Hole)}</dd>""");
        page.Add($"<dt>{Name(figure.Shaft, fit.Shaft):prose}</dt><dd>{Limits(fit.Size, fit.Shaft)}</dd>");
        var (kind, range) = Outcome(Micrometres(fit.LeastClearance), Micrometres(fit.GreatestClearance));
        page.Add($"<dt>{kind}</dt><dd>{range}</dd></dl>");
    }

    private static void Zone(Picture picture, Phrase name, Tolerance tolerance, Box2 zone, int side)
    {
        picture.Rectangle(zone with { Top = Math.Max(zone.Top, zone.Bottom + 1) }, side < 0 ? "zone hole" : "zone shaft");
        picture.Labels.KeepClear(zone);
        double beside = side < 0 ? zone.Left - 4 : zone.Right + 4;
        picture.Labels.Write(Amounts.Signed(Micrometres(tolerance.Upper), Unit.None), new(beside, zone.Bottom - 0.5), new(side, -1));
        picture.Labels.Write(Amounts.Signed(Micrometres(tolerance.Lower), Unit.None), new(beside, zone.Top + 0.5), new(side, 1));
        picture.Labels.Write(Name(name, tolerance), new(zone.Centre.X, 2), new(0, 1));
    }

    /// <summary>Between the two gauges, as near to the middle of its own as the other's label allows.</summary>
    private static void NameGauge(Picture picture, Vec2 middle, Phrase label)
    {
        int side = middle.X == FirstGauge ? 1 : -1;
        Box2 between = new(FirstGauge + 2, 0, SecondGauge - 2, Height);
        foreach (double rise in new double[] { 0, 12, -12, 24, -24, 36, -36 })
            if (picture.Labels.TryWrite(label, middle + new Vec2(5 * side, rise), new(side, 0), between)) return;
        picture.Labels.PointAt(label, middle, "");
    }

    private static double Micrometres(double millimetres) => Math.Round(1000 * millimetres, 1);

    private static Phrase Name(Phrase name, Tolerance tolerance) => Phrase.Join(" ", [name, Phrase.Plain(tolerance.Class)]);

    private static Phrase Play(double clearance) => Micrometres(clearance) switch
    {
        < 0 and var tight => new($"interference {-tight}", $"натяг {-tight}"),
        var loose => new($"clearance {loose}", $"зазор {loose}"),
    };

    private static Phrase Limits(double size, Tolerance tolerance) =>
        new($"{size + tolerance.Lower:4} to {size + tolerance.Upper:4} mm", $"от {size + tolerance.Lower:4} до {size + tolerance.Upper:4} мм");

    private static (Phrase Kind, Phrase Range) Outcome(double least, double greatest) => (least, greatest) switch
    {
        ( >= 0, _) => (new("clearance fit", "посадка с зазором"), new($"clearance {least} to {greatest} µm", $"зазор от {least} до {greatest} мкм")),
        (_, <= 0) => (new("interference fit", "посадка с натягом"), new($"interference {-greatest} to {-least} µm", $"натяг от {-greatest} до {-least} мкм")),
        _ => (new("transition fit", "переходная посадка"), new($"from {greatest} µm clearance to {-least} µm interference", $"от зазора {greatest} мкм до натяга {-least} мкм")),
    };
}
