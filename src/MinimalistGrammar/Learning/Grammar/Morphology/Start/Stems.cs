using MinimalistGrammar.Learning.Grammar.Morphology.Analyses;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar.Morphology.Start;

/// <summary>Finds each lexeme's stem, and each clause's form of it.</summary>
internal sealed class Stems
{
    private const int LongestAffix = 5;
    private const int LongestStem = 60;

    /// <summary>So many lexemes must have an affix in their citation form for that to be no accident.</summary>
    private const int Witnesses = 3;

    private readonly List<Clause> _clauses;
    private readonly Tally<string> _lexemesWith;
    private readonly double _lexemes;

    private Stems(List<Clause> clauses)
    {
        _clauses = clauses;
        _lexemes = clauses.DistinctBy(clause => clause.Lexeme).Count();
        _lexemesWith = new(
            clauses
                .SelectMany(clause => Words(clause).Select(word => (word, clause.Lexeme)))
                .Distinct()
                .Select(each => each.word)
        );
    }

    public static void Find(List<Clause> clauses, Phonology phonology, CancellationToken cancellation)
    {
        var stems = new Stems(clauses);
        var matches = clauses.InParallel(clause => stems.Match(clause.Lexeme, clause), cancellation);
        var citations = matches.Share(IsLikely) > Priors.Most ? Citations(clauses, matches) : stems.CommonParts();
        clauses.ForEach(clause => clause.Citation = citations[clause.Row]);
        foreach (
            var (clause, match) in clauses.Zip(
                clauses.InParallel(clause => stems.Match(clause.Citation.Stem, clause), cancellation)
            )
        )
        {
            stems.Mark(clause, match, phonology);
        }
    }

    private static bool IsLikely(StemMatch match) =>
        match.Score > Priors.Some * match.Stem.Length && match.Pairs.Length >= Math.Min(2, match.Stem.Length);

    private static string[] Words(Clause clause) => clause.Text.Split(' ');

    /// <summary>A word that goes with many lexemes is seldom a form of one.</summary>
    private StemMatch Match(string stem, Clause clause)
    {
        double[] oddness =
        [
            .. Words(clause)
                .SelectMany(word =>
                    Enumerable.Repeat(Math.Log(_lexemesWith[word]) / Math.Log(_lexemes + 1), word.Length + 1)
                ),
        ];
        return StemMatch.Of(stem.Length > LongestStem ? "" : stem, clause.Text, place => oddness[place]);
    }

    /// <summary>Where constants are spelled like citation forms: each without the affixes that its forms seldom keep.</summary>
    private static Citation[] Citations(List<Clause> clauses, List<StemMatch> matches)
    {
        var citations = new Citation[clauses.Count];
        foreach (var wordClass in clauses.GroupBy(clause => clause.WordClass))
        {
            var own = wordClass.Select(clause => matches[clause.Row]).ToList();
            var (beginnings, endings) = (Affixes(own, isEnding: false), Affixes(own, isEnding: true));
            var found = new Tally<string>(
                wordClass.Select(clause =>
                    Edges(clause.Lexeme, isEnding: true)
                        .Where(edge => endings.GetValueOrDefault(edge) > 0)
                        .Select(edge => edge[^endings[edge]..])
                        .FirstOrDefault("")
                )
            );
            var usual = found[""] < Priors.Some * found.Total ? found.Commonest : null;
            var particles = wordClass.SelectMany(Particles).ToHashSet();
            foreach (var (clause, name) in wordClass.Select(clause => (clause, clause.Lexeme)))
            {
                var after = Edges(name, isEnding: true)
                    .Select(edge => endings.GetValueOrDefault(edge))
                    .FirstOrDefault(length => length > 0);

                // Where nearly all citation forms have an ending, a rare one has as much of the commonest as it can.
                after = after > 0 || usual is null ? after : Edges(name, isEnding: true).Count(usual.EndsWith);
                var before = Math.Max(
                    Edges(name, isEnding: false)
                        .Select(edge => beginnings.GetValueOrDefault(edge))
                        .FirstOrDefault(length => length > 0),
                    particles
                        .Where(particle =>
                            name.StartsWith(particle, StringComparison.Ordinal)
                            && name.Length - particle.Length - after > 2
                        )
                        .Select(particle => particle.Length)
                        .DefaultIfEmpty()
                        .Max()
                );
                before = before + after < name.Length ? before : 0;
                citations[clause.Row] = new(name[..before], name[before..^after], name[^after..]);
            }
        }
        return citations;
    }

    /// <summary>The edges of citation forms that hold an affix, each with the affix's length.</summary>
    private static Dictionary<string, int> Affixes(List<StemMatch> matches, bool isEnding)
    {
        var affixes = (
            from match in matches
            from edge in Edges(match.Stem, isEnding)
            group match by edge into uses
            let length = uses.Key.Length
            let neighbours = new Tally<char>(
                uses.Select(use => use.Stem)
                    .Distinct()
                    .Select(name => name[isEnding ? name.Length - length - 1 : length])
            )
            where neighbours.Total >= Witnesses && neighbours[neighbours.Commonest] <= Priors.Most * neighbours.Total
            where uses.Share(use => Keeps(use, length, length)) < (length == 1 ? 0.35 : 0.6)
            select (
                uses.Key,
                Enumerable.Range(1, length).LastOrDefault(own => uses.Share(use => Keeps(use, own + 1, 2)) < 0.8)
            )
        ).ToDictionary();

        // What only some citation forms lose is a mutation of their stems.
        return
            matches.Share(match => Edges(match.Stem, isEnding).Any(edge => affixes.GetValueOrDefault(edge) > 0))
            > 1 - Priors.Some
            ? affixes
            : [];

        bool Keeps(StemMatch match, int depth, int length) =>
            match.Keeps(isEnding ? match.Stem.Length - depth : depth - length, length);
    }

    private static IEnumerable<string> Edges(string name, bool isEnding) =>
        Enumerable
            .Range(1, Math.Clamp(name.Length - 1, 0, LongestAffix))
            .Select(length => isEnding ? name[^length..] : name[..length]);

    /// <summary>A beginning of the citation form that is a word of its own here, while another word starts like the rest.</summary>
    private static IEnumerable<string> Particles(Clause clause) =>
        from word in Words(clause)
        where
            word.Length > 1
            && clause.Lexeme.Length > word.Length + 2
            && clause.Lexeme.StartsWith(word, StringComparison.Ordinal)
        where !clause.Text.Contains(clause.Lexeme[..(word.Length + 1)], StringComparison.Ordinal)
        where
            Words(clause)
                .Any(other =>
                    other != word && other.StartsWith(clause.Lexeme.Substring(word.Length, 2), StringComparison.Ordinal)
                )
        select word;

    /// <summary>Where constants tell nothing: the letters that a lexeme's clauses have in common, and others lack.</summary>
    private Citation[] CommonParts()
    {
        var everywhere = new Tally<string>(_clauses.SelectMany(Runs));
        var stems = _clauses
            .GroupBy(clause => clause.Lexeme)
            .ToDictionary(
                uses => uses.Key,
                uses =>
                    new Tally<string>(uses.SelectMany(Runs))
                        .MaxBy(run => Math.Pow(run.Value, 3) / everywhere[run.Key] * Math.Sqrt(run.Key.Length))
                        .Key
            );
        return [.. _clauses.Select(clause => new Citation("", stems[clause.Lexeme], ""))];

        static IEnumerable<string> Runs(Clause clause) =>
            (
                from word in Words(clause)
                from start in Enumerable.Range(0, word.Length)
                from length in Enumerable.Range(1, Math.Min(word.Length - start, LongestStem))
                select word.Substring(start, length)
            ).Distinct();
    }

    /// <summary>Writes the stem's mutations into the text. A form that is unlike its stem replaces it whole.</summary>
    private void Mark(Clause clause, StemMatch match, Phonology phonology)
    {
        var rarest = Words(clause).MinBy(word => _lexemesWith[word])!;
        var place = $" {clause.Text} ".IndexOf($" {rarest} ", StringComparison.Ordinal);
        var (start, end, mutations) = IsLikely(match)
            ? (match.Start, match.End, match.Mutations(phonology.Vowels).ToList())
            : (place, place + rarest.Length, [new Mutation.Replacement(clause.Citation.Stem, rarest, 0)]);
        var letters = mutations.ToLookup(mutation => mutation is Mutation.Apheresis, phonology.LetterOf);
        var (before, after) = (string.Concat(letters[true]), string.Concat(letters[false]));
        clause.Text = clause.Text.Insert(end, after).Insert(start, before);
        clause.Stem = (start + before.Length, end + before.Length);
    }
}
