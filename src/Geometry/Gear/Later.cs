using CouplingCad.Engine;
using CouplingCad.Engine.Gear;

namespace CouplingCad.Geometry.Gear;

internal sealed record ToothMesh(GearDesign D, GearEnd E);
internal static class ToothChecks { public static void Measure(GearDesign d, ToothMesh m, Calculation f) { } }
internal static class BodyChecks { public static void Measure(GearModel m, Calculation f) { } }
internal static class GearFigures { public static IEnumerable<Figure> Of(GearModel m, ToothMesh t) => []; }
internal static class AssemblyDrawing { public static Drawing Of(GearModel m) => new(Views.Section(m.Instances, GearSleeve.Cut(m.Design)), Views.End(m.Instances)); }
internal static class HubDrawing { public static Drawing Of(Part p, GearDesign d, HubDesign h) => new(Views.Section(p, new(Math.PI / 2, 0)), Views.End(p), Views.Across(p, GearHub.Middle(h)).Detail(new(0, d.Teeth.PitchDiameter / 2), 4 * d.Teeth.Module)); }
internal static class SleeveDrawing { public static Drawing Of(Part p, GearDesign d) => new(Views.Section(p, GearSleeve.Cut(d)), Views.End(p)); }
internal static class PlainPartDrawings { public static Drawing Gasket(Part p, GearDesign d) => SleeveDrawing.Of(p, d); public static Drawing Plate(Part p, RetainerDesign r) => new(Views.Section(p), Views.End(p)); }
internal static class SpacerDrawings { public static Drawing Half(Part p, GearDesign d, SpacerDesign s) => SleeveDrawing.Of(p, d); public static Drawing Shaft(Part p, SpacerDesign s) => new(Views.Section(p), Views.Across(p, s.SeatLength / 2)); }
