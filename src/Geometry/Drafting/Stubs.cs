using CouplingCad.Geometry.Kernel;

namespace CouplingCad.Geometry;

internal static class LongitudinalSection { public static Picture Of(IReadOnlyList<Instance> instances, CutAngles angles) => throw new NotSupportedException(); }
internal static class EndView { public static Picture Of(IReadOnlyList<Instance> instances) => throw new NotSupportedException(); }
internal static class CrossSection { public static Picture Of(IReadOnlyList<Instance> instances, double z) => throw new NotSupportedException(); }
internal static class DetailView { public static Picture Of(Picture picture, Vec2 centre, double radius) => throw new NotSupportedException(); }
