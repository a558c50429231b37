using System.Text;
using MinimalistGrammar.PowerShell.Loading;
using MinimalistGrammar.Syntax;

namespace MinimalistGrammar.PowerShell.Completion;

internal sealed class ExponentCompleter : Completer
{
    protected override IEnumerable<string> Complete(Request request) =>
        request.Matching(request.Lexicon.Signs.Select(sign => sign.Exponent));
}

internal sealed class CategoryCompleter : Completer
{
    protected override IEnumerable<string> Complete(Request request) =>
        request.Matching(request.Lexicon.Signs.SelectMany(request.Lexicon.CategoriesOf));
}

internal sealed class FeatureNameCompleter : Completer
{
    protected override IEnumerable<string> Complete(Request request) =>
        request.Matching(Renaming.NamesIn(request.Lexicon).Select(name => name.Text));
}

internal sealed class ExampleCompleter : Completer
{
    protected override IEnumerable<string> Complete(Request request) =>
        request.Matching(
            new DirectoryInfo(ModuleFolder.Examples).GetFiles().Select(file => file.Name).Order(StringComparer.Ordinal)
        );
}

internal sealed class EncodingCompleter : Completer
{
    protected override IEnumerable<string> Complete(Request request) =>
        request.Matching(Encoding.GetEncodings().Select(encoding => encoding.Name).Order(StringComparer.Ordinal));
}
