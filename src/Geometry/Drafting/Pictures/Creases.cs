using CouplingCad.Geometry.Kernel;

namespace CouplingCad.Geometry;

/// <summary>An edge with the two faces that meet there.</summary>
internal sealed record Crease(Edge Edge, Face Left, Face Right)
{
    /// <summary>False at a seam or where a fillet runs out: a drawing shows no line there.</summary>
    public bool IsSharp => Left.Surface != Right.Surface && NormalOf(Left).Cross(NormalOf(Right)).Length > 0.02;

    public static List<Crease> Of(Solid solid)
    {
        Face[] left = new Face[solid.EdgeIds], right = new Face[solid.EdgeIds];
        foreach (var face in solid.Faces)
            foreach (var use in face.Uses) (use.Forward ? left : right)[use.Edge.Id] = face;
        return [.. solid.Edges.Select(edge => new Crease(edge, left[edge.Id], right[edge.Id]))];
    }

    /// <summary>At the middle of the edge, in either sense.</summary>
    public Vec3 NormalOf(Face face) => face.Surface.AreaNormal(face.Locate(Edge.Curve.At(0.5))).Unit;

    /// <summary>The edge as it is seen along a plane's normal: exactly if it is straight or parallel to the plane, and otherwise by chords.</summary>
    public IEnumerable<(Segment Seen, double StartDepth, double EndDepth)> Projected(Frame plane)
    {
        var curve = Edge.Curve;
        Vec3 At(double t) => plane.Local(curve.At(t));
        Vec3 start = At(0), middle = At(0.5), end = At(1);
        if (curve is LineCurve) return [(new(start.Flat, end.Flat), start.Z, end.Z)];
        if (curve is ArcCurve arc && arc.Centre.Z.IsParallelTo(plane.Z)) return [(new(start.Flat, end.Flat, arc.Sweep * Math.Sign(arc.Centre.Z.Dot(plane.Z))), start.Z, end.Z)];
        if (curve is ArcCurve edgeOn && Math.Abs(edgeOn.Centre.Z.Dot(plane.Z)) < 1e-8)
        {
            var along = plane.Z.Cross(edgeOn.Centre.Z);
            var reach = Extents.Of(curve.Placed(Frame.Spanned(edgeOn.Centre.Origin, along, plane.Z).Inverse));
            return [(new(plane.Local(edgeOn.Centre.Origin + (reach.Min.X * along)).Flat, plane.Local(edgeOn.Centre.Origin + (reach.Max.X * along)).Flat), middle.Z, middle.Z)];
        }

        if (Math.Abs(start.Z - middle.Z) + Math.Abs(end.Z - middle.Z) < Precision.Coincidence) return Biarcs.Fit(t => At(t).Flat, 0, 1, "").Select(piece => (piece, start.Z, start.Z));
        const int Chords = 8;
        return Enumerable.Range(0, Chords).Select(i => (At((double)i / Chords), At((i + 1.0) / Chords))).Select(chord => (new Segment(chord.Item1.Flat, chord.Item2.Flat), chord.Item1.Z, chord.Item2.Z));
    }
}
