using System.Text;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Parsing.Cued;

/// <param name="Sign">Null for what was only heard as free text.</param>
internal sealed record Name(string[] Words, string Category, Sign? Sign);

/// <param name="IsExact">False where the name has another ending, or starts a compound.</param>
internal sealed record Mention(Name Name, int From, int To, bool IsExact);

/// <summary>Finds names in an utterance.</summary>
internal sealed class Gazetteer(IReadOnlyList<Name> names)
{
    /// <summary>In bytes of UTF-8, so that scripts which say more with a character need fewer.</summary>
    private const int ShortestStem = 4;

    private const int MostPieces = 4;

    private readonly ILookup<string, Name> _byWord = names.ToLookup(name => name.Words[0]);
    private readonly ILookup<string, Name> _byInitials = names
        .Where(name => name.Sign is not null)
        .ToLookup(name => Initials(name.Words[0]));

    private readonly ILookup<string, Name> _byLetters = names
        .Where(name => name.Sign is not null)
        .ToLookup(name => string.Concat(name.Words));

    public static bool IsAt(string[] name, Token[] tokens, int from, bool isExact)
    {
        var matched = 0;
        while (
            matched < name.Length && from + matched < tokens.Length && Matches(tokens[from + matched], name[matched])
        )
        {
            matched++;
        }
        return matched == name.Length;

        bool Matches(Token token, string word) =>
            token.Word == word || (!isExact && token.Number is null && SharesStem(token.Word, word));
    }

    public List<Mention> Mentions(Token[] tokens)
    {
        var mentions = new List<Mention>();
        for (var from = 0; from < tokens.Length; from++)
        {
            var first = mentions.Count;
            foreach (var name in _byWord[tokens[from].Word].Where(name => IsAt(name.Words, tokens, from, true)))
            {
                mentions.Add(new(name, from, from + name.Words.Length, true));
            }
            mentions.AddRange(Respaced(tokens, from));
            var exact = mentions[first..];
            foreach (var name in _byInitials[Initials(tokens[from].Word)])
            {
                var to = from + name.Words.Length;
                if (
                    IsAt(name.Words, tokens, from, false)
                    && !exact.Exists(other => other.To == to && other.Name.Category == name.Category)
                )
                {
                    mentions.Add(new(name, from, to, false));
                }
            }
        }
        return mentions;
    }

    /// <summary>The names that are typed with more spaces or fewer, as <c>bed room</c> and <c>livingroom</c> are.</summary>
    private IEnumerable<Mention> Respaced(Token[] tokens, int from)
    {
        var letters = "";
        for (var to = from + 1; to <= Math.Min(tokens.Length, from + MostPieces) && tokens[to - 1].Number is null; to++)
        {
            letters += tokens[to - 1].Word;
            var alike = _byLetters[letters];
            foreach (var name in alike.Any(each => each.Words.Length == to - from) ? [] : alike)
            {
                yield return new(name, from, to, true);
            }
        }
    }

    private static string Initials(string word) => word[..Math.Min(2, word.Length)];

    private static bool SharesStem(string heard, string word)
    {
        var stem = heard.AsSpan().CommonPrefixLength(word);
        return Encoding.UTF8.GetByteCount(word.AsSpan(0, stem)) >= ShortestStem
            && (stem == word.Length || (word.Length - stem <= 2 && heard.Length - stem <= 3));
    }
}
