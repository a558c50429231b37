using MinimalistGrammar.Formats.Lexicons.Keys;
using MinimalistGrammar.Formats.Text;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Formats.Lexicons;

/// <summary>What an export had to leave out or change, by kind, each with its first case.</summary>
internal sealed class Losses
{
    private readonly List<(string Kind, string Case)> _losses = [];

    public void Add(string kind, object lost) => _losses.Add((kind, $"{lost}"));

    /// <summary>Notes what a notation loses that has only exponents and features.</summary>
    public void AddSemantics(Lexicon lexicon)
    {
        foreach (var sign in lexicon.Signs.Where(sign => !sign.Meaning.IsEmpty))
        {
            Add("The format has no meanings, so they are left out", sign);
        }
        foreach (var sign in lexicon.Signs.Where(sign => sign.Weight < 1))
        {
            Add("The format has no weights, so they are left out", sign);
        }
        foreach (var sign in lexicon.Signs.Where(sign => sign.StatedGloss is not null))
        {
            Add("The format has no glosses, so they are left out", sign);
        }
        if (lexicon.Movement.Values.Any(mode => mode != MovementMode.Landing))
        {
            Add(
                "The format has no movement modes, so they are left out",
                new MovementKey().Write(lexicon.Settings).Single()
            );
        }
        foreach (var key in SettingKey.All.Where(key => key is not (StartKey or MovementKey or AdjunctsKey)))
        {
            foreach (var value in key.Write(lexicon.Settings))
            {
                Add($"The format has no '{key.Name}', so that is left out", Values.Excerpt(value));
            }
        }
    }

    public IReadOnlyList<string> Describe() =>
        [
            .. _losses
                .Distinct()
                .GroupBy(loss => loss.Kind, loss => loss.Case)
                .Select(kind =>
                    $"{kind.Key}: '{kind.First()}'{(kind.Count() > 1 ? $" and {kind.Count() - 1} more" : "")}."
                ),
        ];
}
