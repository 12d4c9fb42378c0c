using System.Numerics;
using System.Runtime.InteropServices;
using CouplingCad.Engine;
using CouplingCad.Geometry;
using CouplingCad.Geometry.Kernel;
using SharpGLTF.Memory;
using SharpGLTF.Schema2;
using SharpGLTF.Validation;

namespace CouplingCad.Exporters.Glb;

/// <summary>The assembly as binary glTF: a mesh and a material for each part, and a node for each instance, in metres.</summary>
internal static class GlbFile
{
    private const double MetresPerMillimetre = 0.001;

    public static IEnumerable<OutputFile> Of(Job job) => [new("assembly.glb", (stream, cancellation) => Write(job, stream, cancellation))];

    private static void Write(Job job, Stream stream, CancellationToken cancellation)
    {
        var root = ModelRoot.CreateModel();
        root.Asset.Generator = "CouplingCad";
        var scene = root.DefaultScene = root.UseScene(job.Settings.Title ?? job.Design.Designation.In(job.Settings.Language));
        var assembly = scene.CreateNode(job.Verdict == Verdict.Fail ? job.Design.Size + " (fails its checks)" : job.Design.Size);
        foreach (var instances in job.Model.Instances.GroupBy(instance => instance.Part))
        {
            cancellation.ThrowIfCancellationRequested();
            var part = instances.Key;
            var mesh = root.CreateMesh(part.Name);
            Fill(mesh.CreatePrimitive(), root, ShadedMesh.Of(part.Solid, job.MeshOf(part, cancellation))).Material = MaterialOf(part, root);
            foreach (var (index, instance) in instances.Index())
            {
                var node = assembly.CreateNode(instances.Count() == 1 ? part.Name : Invariant.Text($"{part.Name}.{index + 1}"));
                node.Mesh = mesh;
                node.LocalMatrix = MatrixOf(instance.Placement);
            }
        }

        // The tests run Khronos's validator; the library's own would walk every vertex again on each build.
        root.WriteGLB(stream, new WriteSettings { Validation = ValidationMode.Skip });
    }

    private static MeshPrimitive Fill(MeshPrimitive primitive, ModelRoot root, ShadedMesh mesh)
    {
        primitive.DrawPrimitiveType = PrimitiveType.TRIANGLES;
        primitive.SetVertexAccessor("POSITION", Vectors(root, mesh.Points, MetresPerMillimetre));
        primitive.SetVertexAccessor("NORMAL", Vectors(root, mesh.Normals, 1));

        bool isShort = mesh.Points.Count < ushort.MaxValue;
        byte[] bytes = isShort ? Shortened(mesh.Corners) : MemoryMarshal.AsBytes(mesh.Corners.AsSpan()).ToArray();
        var indices = root.CreateAccessor();
        indices.SetIndexData(root.UseBufferView(bytes, target: BufferMode.ELEMENT_ARRAY_BUFFER), 0, mesh.Corners.Length, isShort ? IndexEncodingType.UNSIGNED_SHORT : IndexEncodingType.UNSIGNED_INT);
        primitive.IndexAccessor = indices;
        return primitive;
    }

    private static byte[] Shortened(int[] corners)
    {
        byte[] bytes = new byte[sizeof(ushort) * corners.Length];
        var shorts = MemoryMarshal.Cast<byte, ushort>(bytes.AsSpan());
        for (int i = 0; i < corners.Length; i++) shorts[i] = (ushort)corners[i];
        return bytes;
    }

    private static Accessor Vectors(ModelRoot root, IReadOnlyList<Vec3> vectors, double scale)
    {
        byte[] bytes = new byte[3 * sizeof(float) * vectors.Count];
        var singles = MemoryMarshal.Cast<byte, Vector3>(bytes.AsSpan());
        for (int i = 0; i < singles.Length; i++) singles[i] = Narrowed(scale * vectors[i]);
        var accessor = root.CreateAccessor();
        accessor.SetVertexData(root.UseBufferView(bytes, target: BufferMode.ARRAY_BUFFER), 0, vectors.Count, AttributeFormat.Float3);
        return accessor;
    }

    /// <summary>Only half metallic, because a viewer with no surroundings to reflect shows pure metal as black.</summary>
    private static SharpGLTF.Schema2.Material MaterialOf(Part part, ModelRoot root)
    {
        var material = root.CreateMaterial(part.Name);
        material.InitializePBRMetallicRoughness();
        if (material.FindChannel("BaseColor") is { } colour) colour.Color = new(Linear(part.Colour.R), Linear(part.Colour.G), Linear(part.Colour.B), 1);
        if (material.FindChannel("MetallicRoughness") is { } finish)
        {
            bool isMetal = part.Material.Kind == MaterialKind.Metal;
            finish.SetFactor("MetallicFactor", isMetal ? 0.5f : 0);
            finish.SetFactor("RoughnessFactor", isMetal ? 0.5f : 0.75f);
        }

        return material;
    }

    private static float Linear(byte srgb) => (float)Math.Round(srgb <= 10 ? srgb / 255.0 / 12.92 : Math.Pow(((srgb / 255.0) + 0.055) / 1.055, 2.4), 5);

    private static Matrix4x4 MatrixOf(Frame frame) =>
        Matrix4x4.Create(new(Narrowed(frame.X), 0), new(Narrowed(frame.Y), 0), new(Narrowed(frame.Z), 0), new Vector4(Narrowed(MetresPerMillimetre * frame.Origin), 1));

    private static Vector3 Narrowed(Vec3 vector) => new((float)vector.X, (float)vector.Y, (float)vector.Z);
}
