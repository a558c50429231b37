using System.Security.Cryptography;
using System.Text;

namespace MinimalistGrammar.Rendering;

/// <summary>
/// The part of a page that shows one step at a time. The script is the same on every page and only hides and shows, so
/// users' text never meets it. Without it, and in print, the steps stand one below the other.
/// </summary>
internal static class Stepper
{
    private static readonly Markup Script = Markup.Of(
        $$"""

        const steps = [...document.querySelectorAll(".step")];
        const controls = document.querySelector("nav");
        const [back, slider, forward] = controls.children;
        let current = 0;

        function show(place) {
          steps[current].classList.remove("current");
          current = Math.max(0, Math.min(steps.length - 1, place));
          steps[current].classList.add("current");
          slider.value = current;
          slider.ariaValueText = steps[current].querySelector("h2").textContent;
          back.ariaDisabled = current === 0;
          forward.ariaDisabled = current === steps.length - 1;
        }

        function go(place) {
          show(place);
          history.replaceState(null, "", "#" + steps[current].id);
        }

        function follow() {
          const place = steps.findIndex(step => "#" + step.id === location.hash);
          show(place);
          if (place !== -1) controls.parentElement.scrollIntoView({ block: "nearest" });
        }

        back.onclick = () => go(current - 1);
        forward.onclick = () => go(current + 1);
        slider.oninput = () => go(slider.valueAsNumber);
        onhashchange = follow;
        onkeydown = event => {
          const place = { ArrowLeft: current - 1, ArrowRight: current + 1, Home: 0, End: steps.length - 1 }[event.key];
          if (place === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
          event.preventDefault();
          go(place);
        };
        controls.parentElement.classList.add("stepping");
        follow();

        """
    );

    /// <summary>As a content security policy names the script.</summary>
    public static string ScriptHash { get; } =
        $"sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes($"{Script}".ReplaceLineEndings("\n"))))}";

    /// <summary>What a link to a step points to.</summary>
    public static string Anchor(int number) => $"step-{number}";

    /// <param name="steps">At least one. Each has its account on the left, and on the right what there is after it.</param>
    public static Markup Of(IReadOnlyList<Step> steps) =>
        Markup.Of(
            $$"""
            <style>
            nav { display: none; gap: .75rem; align-items: center; padding: .5rem 0 }
            nav input { flex: 1; min-width: 0 }
            nav button { font: inherit; padding: .3rem .8rem; cursor: pointer }
            nav button[aria-disabled=true] { opacity: .4; cursor: default }
            .step { display: flex; flex-wrap: wrap; gap: 0 2rem; align-content: start; overflow-wrap: anywhere }
            .step > div { flex: 1 1 22rem; min-width: 0 }
            .step h2 { width: 100%; margin: .5rem 0 0 }
            .step h3 { margin: 1rem 0 0; font-size: 1rem }
            .step table { table-layout: fixed }
            .step th { position: static }
            .step th:nth-child(2) { width: 36% }
            .step th:nth-child(4) { width: 3.5em }
            .step svg { display: block; margin: auto; object-fit: contain }
            mark { background: #ffe58a; padding: 0 .15em; border-radius: .2em }
            @media screen {
              .stepping nav { display: flex }
              .stepping .step { min-height: 24rem; scroll-margin-top: 16rem }
              .stepping .step:not(.current) { display: none }
              .stepping .step svg { max-height: max(20rem, 100vh - 16rem) }
            }
            </style>
            <div>
            <nav><button type="button">← Back</button><input type="range" min="0" max="{{steps.Count
                - 1}}" value="0" aria-label="Step"/><button type="button">Next →</button></nav>
            <div aria-live="polite">
            {{steps.Select(Section)}}
            </div>
            </div>
            <script>{{Script}}</script>
            """
        );

    private static Markup Section(Step step) =>
        Markup.Of(
            $"""<section class="step" id="{Anchor(step.Number)}"><h2>{step.Title}</h2><div>{step.Account}</div><div>{step.State}</div></section>"""
        );

    public sealed record Step(int Number, string Title, Markup Account, Markup State);
}
