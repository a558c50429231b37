using System.Text.RegularExpressions;

namespace MinimalistGrammar.Tests.Oracles;

/// <summary>Sound rules as the manual words them, by regular expressions over a string with a letter for each segment.</summary>
internal sealed class PlainRewriting(Dictionary<string, string> classes)
{
    public string Apply(string rule, string form)
    {
        var parts = Regex.Split(rule.Contains('/') ? rule : $"{rule} / _", "->|/|_").Select(Tokens).ToArray();
        var (target, change) = (parts[0], parts[1]);
        var (behind, ahead) = ($"{Context(parts[2])}$", $"^{Context(parts[3])}");
        var written = "#";
        for (var i = 1; i < form.Length; )
        {
            var applies =
                i + target.Length < form.Length
                && target.Select((token, k) => Members(token).Contains(form[i + k])).All(has => has)
                && Regex.IsMatch(written, behind)
                && Regex.IsMatch(form[(i + target.Length)..], ahead);
            if (applies)
            {
                written += Changed(target, change, form[i..]);
                i += target.Length;
            }
            if (!applies || target.Length == 0)
            {
                written += form[i++];
            }
        }
        return written;
    }

    private static string[] Tokens(string text) => [.. text.Split(' ').Where(token => token is not ("" or "0"))];

    private string Members(string token) => classes.GetValueOrDefault(token, token);

    private string Context(string[] tokens) =>
        @"\+*"
        + string.Concat(
            tokens.Select(token =>
                token[^1] is '*' or '?' ? $@"([{Members(token[..^1])}]\+*){token[^1]}" : $@"[{Members(token)}]\+*"
            )
        );

    private string Changed(string[] target, string[] change, string matched)
    {
        var positions = target
            .Index()
            .Where(each => classes.ContainsKey(each.Item))
            .Select(each => classes[each.Item].IndexOf(matched[each.Index]))
            .ToList();
        var used = 0;
        return string.Concat(
            change.Select(token => Members(token)[classes.ContainsKey(token) ? positions[used++ % positions.Count] : 0])
        );
    }
}
