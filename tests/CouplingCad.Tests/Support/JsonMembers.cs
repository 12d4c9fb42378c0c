using System.Text.Json;

namespace CouplingCad.Tests;

internal static class JsonMembers
{
    public static string Text(this JsonElement parent, string name) => parent.GetProperty(name).GetString();

    public static double Number(this JsonElement parent, string name) => parent.GetProperty(name).GetDouble();
}
