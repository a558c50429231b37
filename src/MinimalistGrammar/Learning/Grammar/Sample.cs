using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Learning.Grammar;

/// <summary>The part of a corpus that is enough to learn its grammar from.</summary>
internal static class Sample
{
    /// <summary>
    /// Some pairs from all over it, and enough more to hear each word and each frame several times; all if that is most. One that
    /// says its words over and over shows nothing that a shorter one does not.
    /// </summary>
    public static List<Pair> Of(List<Pair> pairs)
    {
        var varied = pairs.FindAll(pair =>
            Wording.Words(pair.Utterance) is var words
            && (
                words.Distinct().Count() >= Priors.Most * words.Length
                || words.GroupBy(word => word).All(uses => uses.Count() <= Priors.Recurrence)
            )
        );
        pairs = varied.Count > 1 ? varied : pairs;
        var stride = Math.Max(1, pairs.Count / Priors.Sample);
        var isTaken = pairs.Select((pair, i) => i % stride == 0 || pair.Meaning!.Kind == TermKind.Constant).ToArray();
        Cover(pair => Wording.Words(pair.Utterance), Priors.Hearings);
        Cover(pair => Frames(pair.Meaning!), Priors.Recurrence);
        return isTaken.Share(taken => taken) > Priors.Most ? pairs : [.. pairs.Where((_, i) => isTaken[i])];

        void Cover<T>(Func<Pair, T[]> parts, int times)
            where T : notnull
        {
            var heard = new Tally<T>(pairs.Where((_, i) => stride > 1 && isTaken[i]).SelectMany(parts));
            for (var i = 0; i < pairs.Count; i++)
            {
                if (!isTaken[i] && parts(pairs[i]) is var own && (isTaken[i] = own.Any(part => heard[part] < times)))
                {
                    Array.ForEach(own, part => heard.Add(part));
                }
            }
        }
    }

    /// <summary>Each function of several arguments, with the functions that head those.</summary>
    private static Sequence<Term>[] Frames(Term meaning) =>
        [
            .. from part in meaning.Subterms()
            where part is { Kind: TermKind.Application, Function.Kind: TermKind.Application }
            select new Sequence<Term>([
                part.Head,
                .. part.Arguments.Where(each => each.Kind == TermKind.Application).Select(each => each.Head),
            ]),
        ];
}
