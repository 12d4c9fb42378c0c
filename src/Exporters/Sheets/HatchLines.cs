using CouplingCad.Geometry.Kernel;

namespace CouplingCad.Exporters.Sheets;

/// <summary>Works out the single lines of a hatch, for formats that have no patterns.</summary>
internal static class HatchLines
{
    private const double Chord = 0.02;

    public static IEnumerable<Segment> Of(Hatch hatch)
    {
        var along = Vec2.Polar(1, double.DegreesToRadians(hatch.Angle));
        var across = hatch.Spacing * along.Left;
        var polygons = hatch.Contours.Select(contour => contour.Points(Chord).Select(point => new Vec2(point.Dot(along), point.Dot(along.Left) / hatch.Spacing)).ToList()).ToList();
        int first = (int)Math.Floor(polygons.Min(corners => corners.Min(corner => corner.Y))), last = (int)Math.Ceiling(polygons.Max(corners => corners.Max(corner => corner.Y)));
        var crossings = new List<double>?[last - first + 1];
        foreach (var corners in polygons)
        {
            for (int i = 0; i < corners.Count; i++)
            {
                var (a, b) = (corners[i], corners[(i + 1) % corners.Count]);
                for (int line = (int)Math.Ceiling(Math.Min(a.Y, b.Y)); line < Math.Max(a.Y, b.Y); line++)
                    (crossings[line - first] ??= []).Add(a.X + ((line - a.Y) * (b.X - a.X) / (b.Y - a.Y)));
            }
        }

        for (int line = first; line <= last; line++)
        {
            if (crossings[line - first] is not { } ends) continue;
            ends.Sort();
            for (int i = 1; i < ends.Count; i += 2) yield return new((ends[i - 1] * along) + (line * across), (ends[i] * along) + (line * across));
        }
    }
}
