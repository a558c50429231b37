using System.Runtime.CompilerServices;
using MinimalistGrammar.Semantics;
using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Agreement;
using MinimalistGrammar.Trees;

namespace MinimalistGrammar.Parsing;

/// <summary>
/// Makes signs for a constant that a lexicon lacks. Its stem comes from its spelling as the known stems come from theirs, and
/// each of its values from what that spelling has in common with theirs.
/// </summary>
internal sealed class Coinage
{
    /// <summary>Where a lexicon names no open categories, one with so many words is taken for open.</summary>
    private const int FewestMembers = 3;

    private static readonly ConditionalWeakTable<Lexicon, Coinage> Known = [];

    private readonly Lexicon _lexicon;
    private readonly HashSet<string> _constants;
    private readonly List<WordClass> _classes;

    /// <summary>The forms of a new word are mostly asked for together.</summary>
    private readonly Memo<Sequence<string>, Lexicon> _recent = new(16);

    /// <summary>The signs that belong to no open class.</summary>
    private readonly List<Sign> _closed;

    private Coinage(Lexicon lexicon)
    {
        (_lexicon, _constants) = (lexicon, [.. lexicon.Signs.SelectMany(sign => sign.Meaning.Constants())]);
        var (open, attributes) = (lexicon.Settings.Open, lexicon.Settings.Attributes);
        var vowels = new Vowels(lexicon.Signs.SelectMany(sign => sign.Morphemes));
        _classes =
        [
            .. from sign in lexicon.Signs
            where
                !sign.IsSilent
                && !sign.TakesNumeral
                && !sign.TakesText
                && sign.Morphemes.All(morpheme => Morpheme.Letters(morpheme) == morpheme)
            where open is [] || open.Contains(attributes.Bare(sign.Features.Category))
            let constants = sign.Meaning.Constants().ToList()
            where constants.Count == 1
            group new Member(sign, constants[0]) by (
                attributes.Read(sign.Features).Bare,
                sign.IsDerived,
                sign.Meaning.Replace(Term.Constant(constants[0]), Term.Constant(""))
            ) into members
            where open is not [] || members.Count() >= FewestMembers
            select new WordClass([.. members], lexicon, vowels),
        ];
        _closed =
        [
            .. lexicon.Signs.Except(_classes.SelectMany(wordClass => wordClass.Members).Select(member => member.Sign)),
        ];
    }

    /// <summary>The members of the open classes.</summary>
    public IEnumerable<Member> Words => _classes.SelectMany(wordClass => wordClass.Members);

    public static Coinage Of(Lexicon lexicon) => Known.GetValue(lexicon, key => new(key));

    /// <summary>The constants of a meaning that no sign has, but for numbers.</summary>
    public List<string> Unknown(Term meaning) =>
        [
            .. meaning
                .Constants()
                .Distinct()
                .Where(name => !_constants.Contains(name) && !Numeral.Is(name) && !string.IsNullOrWhiteSpace(name)),
        ];

    /// <summary>A lexicon with signs for all the constants of a meaning. It lacks the words for others, and so compiles fast.</summary>
    public Lexicon LexiconFor(Term meaning)
    {
        if (Unknown(meaning) is not [_, ..] unknown || _lexicon.Settings.Cueing is not null)
        {
            return _lexicon;
        }
        var constants = meaning.Constants().ToHashSet();
        var known = _classes
            .SelectMany(wordClass => wordClass.Members)
            .Where(member => constants.Contains(member.Constant))
            .ToList();
        Sequence<string> words = [.. unknown, .. known.Select(member => member.Constant)];
        return _recent.TryGet(words, out var lexicon)
            ? lexicon
            : _recent.Keep(
                words,
                _lexicon.WithSigns([
                    .. _closed,
                    .. known.Select(member => member.Sign),
                    .. unknown.SelectMany(SignsFor),
                ])
            );
    }

    /// <summary>A lexicon with new signs, and with those of the old ones that can meet any of them.</summary>
    public Lexicon LexiconWith(List<Sign> coined)
    {
        var spine = Spine.Of(_lexicon);
        var roles = coined.Select(spine.RoleOf).Distinct().ToList();
        return _lexicon.WithSigns([
            .. _lexicon.Signs.Where(sign => roles.Exists(spine.RoleOf(sign).MayMeet)),
            .. coined,
        ]);
    }

    /// <summary>One for each open class.</summary>
    public IEnumerable<Sign> SignsFor(string constant) => _classes.Select(wordClass => wordClass.SignFor(constant));

    internal sealed record Member(Sign Sign, string Constant)
    {
        public Citation Citation { get; } =
            Constant.IndexOf(Sign.Exponent, StringComparison.Ordinal) is >= 0 and var at
                ? new(Constant[..at], Sign.Exponent, Constant[(at + Sign.Exponent.Length)..])
                : new("", Sign.Exponent, "");
    }

    private sealed class WordClass
    {
        private const double ExactPrice = 0.01;

        /// <summary>A stem of so many letters at the end of another is no accident.</summary>
        private const int ShortestBase = 3;

        private readonly Vowels _vowels;
        private readonly FeatureList _bare;

        /// <summary>For each attribute, what each feature's brackets may say of it, and the tree that chooses.</summary>
        private readonly List<(List<Sequence<string>> Options, DecisionTree Tree, List<BitSet> Members)> _attributes;

        public WordClass(List<Member> members, Lexicon lexicon, Vowels vowels)
        {
            var attributes = lexicon.Settings.Attributes;
            (Members, _vowels, _bare) = (members, vowels, attributes.Read(members[0].Sign.Features).Bare);
            var table = new Table(
                members.Count,
                Citation.Traits.Select(trait => new Predictor(
                    trait.Name,
                    members.Select(member => trait.Of(member.Citation, vowels))
                ))
            );
            var items = members.ConvertAll(member => member.Sign.Features.Select(attributes.Items).ToList());
            _attributes =
            [
                .. from attribute in attributes.All
                let options = Enumerable
                    .Range(0, members.Count)
                    .GroupBy(row => new Sequence<string>([
                        .. items[row]
                            .Select(own =>
                                string.Join(
                                    ',',
                                    own.Where(item => item.Attribute == attribute)
                                        .Select(item =>
                                            item.Variable ?? string.Join('|', attribute.Members(item.Values))
                                        )
                                )
                            ),
                    ]))
                    .OrderByDescending(rows => rows.Count())
                    .ToList()
                // A learned class that is named for a trait goes by that alone, however few members it has.
                let trait = table.Predictors.Where(predictor => predictor.Name == attribute.Name).ToList()
                let tree = (trait is [] ? table : new Table(members.Count, trait, _ => ExactPrice)).Fit([
                    .. options.Skip(1).Select(BitSet.Of),
                ])
                select (options.ConvertAll(rows => rows.Key), tree, options.ConvertAll(BitSet.Of)),
            ];
        }

        public List<Member> Members { get; }

        public Sign SignFor(string constant)
        {
            var after = Nearest(
                member => member.Citation.After,
                member => Shared(member.Constant.Reverse(), constant.Reverse())
            );
            var before = Nearest(member => member.Citation.Before, member => Shared(member.Constant, constant));
            var citation =
                before.Length + after.Length < constant.Length
                    ? new Citation(before, constant[before.Length..^after.Length], after)
                    : new("", constant, "");
            var traits = Citation.Traits.ToDictionary(trait => trait.Name, trait => trait.Of(citation, _vowels));

            // A compound is as irregular as its base, or as another compound of that.
            var kin = Enumerable
                .Range(0, Members.Count)
                .Where(row => IsKin(Members[row].Citation, citation))
                .Select(row => (int?)row)
                .MaxBy(row => Shared(Members[row!.Value].Constant.Reverse(), constant.Reverse()));
            var values = _attributes.ConvertAll(each =>
                each.Options[
                    kin is { } row
                    && each.Members.FindIndex(rows => rows.Contains(row)) is var own
                    && own != each.Tree.LeafOf(row).Commonest
                        ? own
                        : each.Tree.LeafFor(predictor => traits[predictor.Name]).Commonest
                ]
            );
            var features = _bare.Select(
                (feature, index) =>
                    string.Join(',', values.Select(own => own[index]).Where(text => text is not "")) is [_, ..] bracket
                        ? new Feature(feature.Kind, $"{feature.Name}[{bracket}]")
                        : feature
            );
            var model = Members[0];
            return new(
                citation.Stem,
                new(features),
                model.Sign.Meaning.Replace(Term.Constant(model.Constant), Term.Constant(constant)),
                model.Sign.IsDerived,
                Members.Min(member => member.Sign.Weight)
            );
        }

        private static bool IsKin(Citation known, Citation other) =>
            known.After == other.After
            && Shared(known.Stem.Reverse(), other.Stem.Reverse())
                >= Math.Clamp(Math.Min(known.Stem.Length, other.Stem.Length), ShortestBase, ShortestBase + 2);

        private static int Shared(IEnumerable<char> one, IEnumerable<char> other) =>
            one.Zip(other).TakeWhile(pair => pair.First == pair.Second).Count();

        /// <summary>The commonest affix of the words that share most letters with the new one at that edge, and the whole affix.</summary>
        private string Nearest(Func<Member, string> affix, Func<Member, int> shared) =>
            Members
                .Select(member => (Affix: affix(member), Shared: shared(member)))
                .Where(each => each.Shared >= each.Affix.Length)
                .GroupBy(each => each.Shared, each => each.Affix)
                .MaxBy(each => each.Key)
                is { } nearest
                ? new Tally<string>(nearest).Commonest
                : "";
    }
}
