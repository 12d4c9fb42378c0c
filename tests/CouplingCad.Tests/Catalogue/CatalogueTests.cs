namespace CouplingCad.Tests;

public class CatalogueTests
{
    public static TheoryData<string> Sizes => Couplings.Sizes();

    [Theory]
    [MemberData(nameof(Sizes))]
    public void Every_size_is_sound(string size) => SoundModel.Prove(Couplings.Build(size));
}
