using MinimalistGrammar.Syntax;
using MinimalistGrammar.Syntax.Agreement;

namespace MinimalistGrammar.Parsing.Lemmas;

/// <summary>What the sound rules make of a stem beside some affix: <c>sing</c> as <c>sang</c>, <c>race</c> as <c>rac</c>.</summary>
/// <param name="Kept">How many letters follow the change; null if it is at the start of a stem.</param>
internal sealed record StemChange(string Old, string New, int? Kept)
{
    /// <summary>Those that the affixes of a lexicon cause, once for each stem that agrees with such an affix.</summary>
    public static IEnumerable<StemChange> In(Lexicon lexicon, IEnumerable<Sign> stems)
    {
        var (spine, writing) = (Spine.Of(lexicon), lexicon.Settings.Writing);
        var causes = (
            from sign in lexicon.Signs
            from affix in sign.Morphemes
            where Morpheme.IsSuffix(affix) || Morpheme.IsPrefix(affix)
            let triggers = string.Concat(
                writing
                    .LettersOf(Morpheme.Letters(affix))
                    .Where(letter => letter.IsAbstract && writing.Sounds.Apply(letter.Text) is "")
            )
            where triggers is not ""
            group spine.RoleOf(sign) by (Triggers: triggers, Follow: Morpheme.IsSuffix(affix))
        ).ToList();
        return stems.SelectMany(stem =>
        {
            var (role, letters) = (spine.RoleOf(stem), stem.Morphemes[^1]);
            return (
                from cause in causes
                where cause.Any(role.MayMeet)
                let written = writing.Sounds.Apply(
                    cause.Key.Follow ? $"{letters}+{cause.Key.Triggers}" : $"{cause.Key.Triggers}+{letters}"
                )
                where written is not null && written != letters
                select Between(letters, written, cause.Key.Follow)
            ).Distinct();
        });
    }

    /// <summary>The stem of which this would make the given letters; null if there is none.</summary>
    public string? Undo(string written)
    {
        var at =
            Kept is not { } kept ? 0
            : kept > 0 && New is not "" ? written[..^1].LastIndexOf(New, StringComparison.Ordinal)
            : written.Length - kept - New.Length;
        return
            at >= 0
            && written.AsSpan(at).StartsWith(New)
            && written[..at] + Old + written[(at + New.Length)..] is [_, ..] stem
            ? stem
            : null;
    }

    private static StemChange Between(string stem, string written, bool isAtEnd)
    {
        var start = isAtEnd ? stem.AsSpan().CommonPrefixLength(written) : 0;
        var kept = stem[start..]
            .Reverse()
            .Zip(written[start..].Reverse())
            .TakeWhile(pair => pair.First == pair.Second)
            .Count();
        return new(stem[start..^kept], written[start..^kept], isAtEnd ? kept : null);
    }
}
