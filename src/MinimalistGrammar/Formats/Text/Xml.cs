using System.Xml.Linq;

namespace MinimalistGrammar.Formats.Text;

/// <summary>Reads XML by local names, since a format's namespace differs among its versions and writers.</summary>
internal static class Xml
{
    public static IEnumerable<XElement> Children(this XElement? parent, string name) =>
        parent?.Elements().Where(child => child.Name.LocalName == name) ?? [];

    public static XElement? Child(this XElement? parent, string name) => parent.Children(name).FirstOrDefault();

    public static string? Setting(this XElement? element, string attribute) =>
        element?.Attributes().FirstOrDefault(each => each.Name.LocalName == attribute)?.Value;

    /// <summary>The element's own text. <see cref="XElement.Value"/> would overflow the stack on deep nesting.</summary>
    public static string Text(this XElement element) =>
        string.Concat(element.Nodes().OfType<XText>().Select(text => text.Value));
}
