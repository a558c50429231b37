using System.Text;

namespace MinimalistGrammar.Rendering;

/// <summary>Writes users' text for LaTeX, and keeps track of the fonts that it takes.</summary>
internal sealed class TexText
{
    private const string MainFont = "Noto Serif";

    private static readonly Dictionary<int, string> Symbols = new()
    {
        ['\\'] = @"\textbackslash{}",
        ['^'] = @"\textasciicircum{}",
        ['~'] = @"\textasciitilde{}",
        ['"'] = @"\textquotedbl{}",
        ['`'] = @"\textasciigrave{}",
        ['λ'] = @"$\lambda$",
        ['ι'] = @"$\iota$",
        ['ε'] = @"$\varepsilon$",
        ['∅'] = @"$\emptyset$",
        ['√'] = @"$\surd$",
        ['−'] = "$-$",
        ['|'] = "$|$",
        ['⟨'] = @"$\langle$",
        ['⟩'] = @"$\rangle$",
        ['′'] = "$'$",
        ['<'] = "$<$",
        ['>'] = "$>$",
        ['∀'] = @"$\forall$",
        ['∃'] = @"$\exists$",
        ['¬'] = @"$\neg$",
        ['∧'] = @"$\wedge$",
        ['∨'] = @"$\vee$",
        ['→'] = @"$\to$",
        ['↔'] = @"$\leftrightarrow$",
        ['['] = "{[}",
        [']'] = "{]}",
        ['*'] = "{*}",
        ['-'] = "{-}",
    };

    private static readonly Script[] Scripts =
    [
        new("Armenian", "Noto Serif Armenian", 0x530, 0x58F),
        new("Hebrew", "Noto Serif Hebrew", 0x590, 0x5FF),
        new("Arabic", "Noto Naskh Arabic", 0x600, 0x6FF),
        new("Devanagari", "Noto Serif Devanagari", 0x900, 0x97F),
        new("Bengali", "Noto Serif Bengali", 0x980, 0x9FF),
        new("Gurmukhi", "Noto Serif Gurmukhi", 0xA00, 0xA7F),
        new("Gujarati", "Noto Serif Gujarati", 0xA80, 0xAFF),
        new("Tamil", "Noto Serif Tamil", 0xB80, 0xBFF),
        new("Telugu", "Noto Serif Telugu", 0xC00, 0xC7F),
        new("Kannada", "Noto Serif Kannada", 0xC80, 0xCFF),
        new("Malayalam", "Noto Serif Malayalam", 0xD00, 0xD7F),
        new("Sinhala", "Noto Serif Sinhala", 0xD80, 0xDFF),
        new("Thai", "Noto Serif Thai", 0xE00, 0xE7F),
        new("Lao", "Noto Serif Lao", 0xE80, 0xEFF),
        new("Tibetan", "Noto Serif Tibetan", 0xF00, 0xFFF),
        new("Myanmar", "Noto Serif Myanmar", 0x1000, 0x109F),
        new("Georgian", "Noto Serif Georgian", 0x10A0, 0x10FF),
        new("Ethiopic", "Noto Serif Ethiopic", 0x1200, 0x139F),
        new("Khmer", "Noto Serif Khmer", 0x1780, 0x17FF),
    ];

    private static readonly Script Square = new("CJK", "Noto Serif CJK JP", 0, 0);
    private static readonly Script Other = new("Other", MainFont, 0, 0);

    private readonly HashSet<Script> _scripts = [];
    private readonly SortedSet<Rune> _strangers = [];
    private bool _needsUnicode;

    /// <summary>What the text so far needs beyond pdfLaTeX; null if nothing.</summary>
    public string? Needs =>
        !_needsUnicode
            ? null
            : $"This picture has letters that pdfLaTeX lacks. Compile it with XeLaTeX and {string.Join(", ", _scripts.Select(script => script.Font).Prepend(MainFont).Distinct())}, or name other fonts in its preamble."
                + (
                    _strangers.Count == 0
                        ? ""
                        : $@" Set \fontOther to a font that has {string.Join(' ', _strangers.Take(10))}."
                );

    /// <summary>The lines that choose the fonts. A letter that a font lacks is an error, where TeX would leave a gap.</summary>
    private IEnumerable<string> Preamble =>
        _needsUnicode
            ?
            [
                $"% {Needs}",
                @"\RequireXeTeX\usepackage{fontspec}\tracinglostchars=3 \TeXXeTstate=1",
                $@"\setmainfont{{{MainFont}}}",
                .. _scripts.Select(script =>
                    $@"\newfontfamily\font{script.Name}{{{script.Font}}}{(script == Other ? "" : $"[Script={script.Name}]")}"
                ),
            ]
            : [@"\ifPDFTeX\usepackage[T1]{fontenc}\usepackage{lmodern}\else\usepackage{fontspec}\fi"];

    /// <summary>A whole document around a body that was escaped here. By default it is cut to the body's size.</summary>
    public string Document(string[] packages, string body, string documentClass = "[border=6pt]{standalone}") =>
        string.Join(
            '\n',
            [
                $@"\documentclass{documentClass}",
                @"\usepackage{iftex}",
                .. Preamble,
                .. packages,
                @"\begin{document}",
                body,
                @"\end{document}",
                "",
            ]
        );

    public string Escape(string text)
    {
        Rune[] runes = [.. Glyphs.Printable(text).EnumerateRunes()];
        var escaped = new StringBuilder();
        for (var i = 0; i < runes.Length; )
        {
            if (ScriptOf(runes[i]) is not { } script)
            {
                escaped.Append(Letter(runes, i++));
                continue;
            }
            var length = RunLength(runes.AsSpan(i), script);
            var run = string.Concat(runes[i..(i + length)]);
            _needsUnicode = true;
            _scripts.Add(script);
            _strangers.UnionWith(script == Other ? run.EnumerateRunes().Where(rune => rune.Value != ' ') : []);
            escaped
                .Append(@"{\font" + script.Name + " ")
                .Append(Glyphs.HasRightToLeft(run) ? $@"\beginR {run}\endR" : run)
                .Append('}');
            i += length;
        }
        return escaped.ToString();
    }

    /// <summary>Null for what the main font has: Latin, Greek and Cyrillic letters, the IPA, and punctuation.</summary>
    private static Script? ScriptOf(Rune rune) =>
        rune.Value is < 0x530 or (>= 0x1D00 and <= 0x214F) || Symbols.ContainsKey(rune.Value) ? null
        : Glyphs.IsSquare(rune) ? Square
        : Array.Find(Scripts, script => rune.Value >= script.First && rune.Value <= script.Last) ?? Other;

    /// <summary>A run takes in the spaces and joiners between its words, so that these can go from right to left.</summary>
    private static int RunLength(ReadOnlySpan<Rune> runes, Script script)
    {
        var length = 0;
        for (
            var i = 0;
            i < runes.Length && (runes[i].Value is ' ' or 0x200C or 0x200D || ScriptOf(runes[i]) == script);
            i++
        )
        {
            length = runes[i].Value == ' ' ? length : i + 1;
        }
        return length;
    }

    private static bool IsKnownToPdfTex(Rune rune) =>
        rune.Value < 0x180 ? !"ĦħĸĿŀŉŦŧſ".Contains((char)rune.Value) : "–—‘’‚“”„…€".Contains((char)rune.Value);

    private static bool IsGreek(Rune rune) => rune.Value is (>= 0x370 and <= 0x3FF) or (>= 0x1F00 and <= 0x1FFF);

    private string Letter(Rune[] runes, int place)
    {
        var rune = runes[place];
        // Within a Greek word, λ and ε are letters like the others.
        var isInGreek =
            IsGreek(rune)
            && (IsGreek(runes.ElementAtOrDefault(place - 1)) || IsGreek(runes.ElementAtOrDefault(place + 1)));
        if (!isInGreek && Symbols.TryGetValue(rune.Value, out var symbol))
        {
            return symbol;
        }
        if (rune.Value is >= '₀' and <= '₉')
        {
            return $@"\textsubscript{{{rune.Value - '₀'}}}";
        }
        _needsUnicode |= !IsKnownToPdfTex(rune);
        return "#$%&_{}".Contains((char)rune.Value) ? $@"\{rune}" : $"{rune}";
    }

    /// <param name="Name">As the package fontspec knows it.</param>
    private sealed record Script(string Name, string Font, int First, int Last);
}
