using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.Tests.Learning;

/// <summary>Invented languages of verbs and pronouns. Each call draws clauses of the given stems.</summary>
internal static class Conjugations
{
    private static readonly string[] Persons = ["me", "you", "it", "us"];

    /// <summary>Stems of two syllables whose vowels are all front or all back.</summary>
    public static string[] Stems(int count, int seed)
    {
        var random = new Random(seed);
        return
        [
            .. Enumerable
                .Range(0, int.MaxValue)
                .Select(_ => Stem(random.Next(2) == 0 ? "ao" : "ei"))
                .Distinct()
                .Take(count),
        ];

        string Stem(string vowels) =>
            string.Concat(
                Enumerable.Range(0, 5).Select(i => i % 2 == 1 ? vowels[random.Next(2)] : "bfghklprsv"[random.Next(10)])
            );
    }

    /// <summary>Suffixes with harmony, a subject that only they say, and a citation form in -wak or -wek.</summary>
    public static Pair[] Agglutinating(string[] stems, int count, int seed) =>
        Draw(stems, count, seed, (stem, subject, target, isPast, isNegative, _) =>
        {
            var vowel = stem.Contains('a') || stem.Contains('o') ? 'a' : 'e';
            var suffixes =
                $"{(isNegative ? "mAz" : "")}{(isPast ? "dAt" : "jAc")}{new[] { "Am", "sAn", "", "lAr" }[subject]}";
            return (
                $"{new[] { "nunu", "tutu", "zuzu", "dudu" }[target]} {stem}{suffixes.Replace('A', vowel)}",
                $"{stem}w{vowel}k",
                false
            );
        });

    /// <summary>An auxiliary that inverts with the subject, a particle that is stranded, and an umlaut in the past.</summary>
    public static Pair[] Inverting(string[] stems, int count, int seed) =>
        Draw(stems, count, seed, (stem, subject, target, isPast, isNegative, isQuestion) =>
        {
            var (pronoun, particle) = (new[] { "mun", "tun", "zun", "dun" }[subject], stem[0] < 'h' ? "ud" : "");
            var auxiliary = (isPast ? "wut" : "cuj") + (subject == 2 ? "zu" : "");
            var verb = isPast ? $"{stem[..3]}{(stem[3] == 'a' ? 'ä' : stem[3])}{stem[4]}ut" : stem;
            string[] words =
            [
                isQuestion ? auxiliary : pronoun,
                isQuestion ? pronoun : auxiliary,
                isNegative ? "nuc" : "",
                verb,
                new[] { "mujy", "tucy", "zumy", "dynu" }[target],
                particle,
            ];
            return (string.Join(' ', words.Where(word => word is not "")), particle + stem, isQuestion);
        });

    private static Pair[] Draw(
        string[] stems,
        int count,
        int seed,
        Func<string, int, int, bool, bool, bool, (string Utterance, string Lemma, bool Asks)> say
    )
    {
        var random = new Random(seed);
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                {
                    var (subject, target, isPast, isNegative) = (
                        random.Next(4),
                        random.Next(4),
                        random.Next(2) == 0,
                        random.Next(2) == 0
                    );
                    var (utterance, lemma, asks) = say(
                        stems[random.Next(stems.Length)],
                        subject,
                        target,
                        isPast,
                        isNegative,
                        random.Next(2) == 0
                    );
                    var meaning =
                        $"{(isPast ? "past" : "future")}({lemma}(subj({Persons[subject]}))(obj({Persons[target]})))";
                    meaning = isNegative ? $"neg({meaning})" : meaning;
                    return new Pair(utterance, Term.Parse(asks ? $"ask({meaning})" : meaning));
                }),
        ];
    }
}
