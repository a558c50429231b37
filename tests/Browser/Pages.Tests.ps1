# Run by scripts/Test-Pages.ps1.
param([string] $Program)

BeforeAll {
    . $PSScriptRoot/../Module/Setup.ps1
    . $PSScriptRoot/Browser.ps1

    $word = '</script><img/src=x/onerror=alert(1)>&amp;'
    $question = Invoke-MgParse 'which book has the cook opened' -Lexicon $Examples/english.mg
    $question | Export-MgDerivation $TestDrive/derivation.html -Show Features, Meanings
    Start-MgLearning -Corpus $Examples/umps.yaml -Strategy Paper | Export-MgReport $TestDrive/learning.html
    New-MgLexicon "$word :: =d c :: f", 'b :: d :: b' | Invoke-MgProduction 'f(b)' | Export-MgDerivation $TestDrive/derivation-text.html
    Start-MgLearning @{ Utterance = $word; Meaning = "'$word'" } | Export-MgReport $TestDrive/learning-text.html

    $browser = [Browser]::new($Program, "$TestDrive/profile")

    # The text of each thing in sight that the selector matches.
    function Get-Shown([string] $Selector = '.step h2') {
        $browser.Evaluate("[...document.querySelectorAll('$Selector')].filter(it => it.checkVisibility()).map(it => it.textContent)")
    }
}

AfterAll { $browser.Dispose() }

Describe 'The page of a <_>' -ForEach 'derivation', 'learning' {
    BeforeEach {
        $page = Join-Path $TestDrive "$_.html"
        $browser.Open($page, '')
        $titles = $browser.Evaluate('[...document.querySelectorAll(".step h2")].map(it => it.textContent)')
    }

    It 'shows one step at a time, and the arrow keys lead through all and no further' {
        $titles.Count | Should -BeGreaterThan 5
        $browser.Press('ArrowLeft')
        $seen = foreach ($title in $titles) {
            Get-Shown
            $browser.Press('ArrowRight')
        }

        $seen | Should -Be $titles
        Get-Shown | Should -Be $titles[-1]
        $browser.Press('ArrowLeft')
        Get-Shown | Should -Be $titles[-2]
    }

    It 'obeys Home, End, the buttons and the slider, which then takes a key only once' {
        $browser.Press('End')
        $browser.Click('nav button')
        Get-Shown | Should -Be $titles[-2]
        $browser.Press('Home')
        $browser.Click('nav button:last-child')
        Get-Shown | Should -Be $titles[1]
        $browser.Click('nav input')
        $middle = $titles.IndexOf((Get-Shown))
        $middle | Should -BeGreaterThan 1
        $browser.Press('ArrowRight')
        Get-Shown | Should -Be $titles[$middle + 1]
    }

    It 'opens at the step that its address names' {
        $browser.Press(@('ArrowRight') * 3)
        $browser.Open($page, $browser.Evaluate('location.hash'))

        Get-Shown | Should -Be $titles[3]
    }

    It 'prints all steps' {
        $browser.Call('Emulation.setEmulatedMedia', @{ media = 'print' })
        $printed = Get-Shown
        $browser.Call('Emulation.setEmulatedMedia', @{ media = '' })

        $printed | Should -Be $titles
    }

    It "keeps users' words as text, fetches nothing and reports no error" {
        $browser.Open((Join-Path $TestDrive "$_-text.html"), '')

        Get-Shown '.step' | Should -Match ([regex]::Escape($word))
        $browser.Evaluate('document.querySelectorAll("img, script").length') | Should -Be 1
        $browser.Events.method -match 'requestWillBeSent$|entryAdded|exceptionThrown|DialogOpening' |
            Should -Be Network.requestWillBeSent
    }
}

Describe 'A derivation' {
    BeforeEach { $browser.Open((Join-Path $TestDrive derivation.html), '') }

    It 'ends with the features that check last, and the whole meaning' {
        $browser.Press('End')

        Get-Shown mark | Should -Be '+wh[question]', '-wh[question]'
        Get-Shown td | Should -Contain "$($question.Meaning)"
    }

    It 'has at each step, in a window of <Width> by <Height>, its tree on the first screen and no feature on two lines' -ForEach @(
        @{ Width = 1280; Height = 640 }, @{ Width = 800; Height = 700 }, @{ Width = 390; Height = 800 }
    ) {
        $browser.Call('Emulation.setDeviceMetricsOverride', @{ width = $Width; height = $Height; deviceScaleFactor = 1; mobile = $false })
        $faults = foreach ($step in 0..$question.Steps.Count) {
            $browser.Evaluate(@'
{
  const faults = [], range = new Range(), texts = document.createTreeWalker(document.querySelector(".current"), NodeFilter.SHOW_TEXT);
  if (document.querySelector(".current svg").getBoundingClientRect().bottom + scrollY > innerHeight) faults.push(location.hash + " tree");
  while (texts.nextNode()) {
    for (const feature of texts.currentNode.data.matchAll(/(?<!\S)-\S+|\S+\[\S+/g)) {
      range.setStart(texts.currentNode, feature.index);
      range.setEnd(texts.currentNode, feature.index + feature[0].length);
      if (range.getClientRects().length > 1) faults.push(feature[0]);
    }
  }
  faults
}
'@)
            $browser.Press('ArrowRight')
        }
        $browser.Call('Emulation.clearDeviceMetricsOverride', @{})

        $faults | Should -BeNullOrEmpty
    }

    It "has at no step an arrow that crosses a text, in the browser's own fonts" {
        $browser.Evaluate('document.querySelector(".stepping").className = ""')
        $crossed = $browser.Evaluate(@'
[...document.querySelectorAll("polyline")].map(arrow => [...arrow.parentNode.querySelectorAll("text")].filter(text => {
  const box = text.getBBox(), points = [...arrow.points];
  return points.slice(1).some((to, i) =>
    Math.min(to.x, points[i].x) < box.x + box.width && Math.max(to.x, points[i].x) > box.x &&
    Math.min(to.y, points[i].y) < box.y + box.height && Math.max(to.y, points[i].y) > box.y);
}).map(text => text.textContent).join())
'@)

        $crossed.Count | Should -BeGreaterThan 10
        $crossed -ne '' | Should -BeNullOrEmpty
    }
}

Describe 'A learning result' {
    It 'has a curve of accuracy, and a dialogue that links to the steps' {
        $browser.Open((Join-Path $TestDrive learning.html), '')
        $browser.Evaluate('window.moved = new Promise(done => addEventListener("hashchange", () => done())); 0')
        $browser.Click('tbody tr:nth-child(4) a')
        $browser.Evaluate('moved')

        Get-Shown | Should -BeLike 'Step 4 of *'
        Get-Shown 'svg text' | Should -Contain 'Accuracy on lessons'
    }
}
