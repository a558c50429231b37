<#
.SYNOPSIS
Tests a lexicon on a corpus, and says what has changed since a baseline.

.DESCRIPTION
Prints what newly fails, what newly passes, whose readings changed and which pairs the corpus has lost. The exit code is
1 on a regression (without a baseline, on any failure), 2 on bad input, and else 0.

.PARAMETER Lexicon
A lexicon or its path.

.PARAMETER Corpus
Pairs or the paths of corpora.

.PARAMETER Baseline
The JSON file of an earlier run.

.PARAMETER UpdateBaseline
Accepts this run: writes it to the baseline, and exits with 0.

.PARAMETER ReportPath
A file for the results: JUnit XML if it ends in .xml, a page if in .html.

.PARAMETER Direction
Understand or Produce, as for Test-MgCorpus.

.PARAMETER Best
Counts the first derivation only.

.PARAMETER Tolerant
Lets a parse skip words.

.EXAMPLE
./scripts/Invoke-Regression.ps1 -Lexicon lex.yaml -Corpus umps.yaml -Baseline baseline.json -UpdateBaseline
#>
#Requires -Version 7.4
[CmdletBinding()]
param(
    [object] $Lexicon,
    [object] $Corpus,
    [string] $Baseline,
    [switch] $UpdateBaseline,
    [string] $ReportPath,
    [string] [ArgumentCompletions('Understand', 'Produce')] $Direction = 'Understand',
    [switch] $Best,
    [switch] $Tolerant
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
. $PSScriptRoot/Common.ps1

$format = 'MinimalistGrammar baseline'
$switches = [ordered] @{ best = $Best.IsPresent; tolerant = $Tolerant.IsPresent }

function Get-Title([object] $Entry) {
    "$($Entry.doubtful ? '?' : '')$($Entry.grammatical ? '' : '*')$($Entry.utterance)$($Entry.meaning ? " ↦ $($Entry.meaning)" : '')"
}

function Read-Baseline([string] $Path) {
    $entries = [Collections.Generic.Dictionary[string, object]]::new()
    try {
        $stored = Get-Content -LiteralPath $Path -Raw | ConvertFrom-Json -AsHashtable
        if ($stored.format -ne $format -or $stored.version -ne 1 -or $stored.direction -ne $Direction) {
            throw "It is not version 1 of a baseline for the direction $Direction."
        }
        foreach ($name in $switches.Keys.Where({ $switches[$_] -ne ($stored[$_] -eq $true) })) {
            $option = "-$([cultureinfo]::InvariantCulture.TextInfo.ToTitleCase($name))"
            $difference = $switches[$name] ? "does not record $option, which this run has" : "was made with $option, which this run lacks"
            Write-Warning "The baseline '$Path' $difference. Changes may be due to that."
        }
        foreach ($entry in $stored.results) {
            # A pair that looks like a date comes as one.
            $title = $entry.pair -is [datetime] ? (ConvertTo-Json $entry.pair).Trim('"') : "$($entry.pair)".Normalize()
            if ($entry.passed -isnot [bool]) {
                throw "For '$title', 'passed' is neither true nor false."
            }
            $entries[$title] = @{ Passed = $entry.passed; Readings = @($entry.readings).ForEach({ "$_".Normalize() }) }
        }
    }
    catch {
        throw "Cannot use the baseline '$Path'. $_ -UpdateBaseline makes a missing one."
    }
    $entries
}

# Each reading is stored after a space, or ConvertFrom-Json would turn one that looks like a date into a date.
function Get-Readings([object] $Result) {
    [string[]] $readings = @($Result.Actual.ForEach({ " $_" }))
    [Array]::Sort($readings, [StringComparer]::Ordinal)
    , $readings
}

function Write-Section([string] $Heading, [string[]] $Lines) {
    if ($Lines) {
        "$Heading ($($Lines.Count)):"
        $Lines.ForEach({ "  $($_ -replace '\p{Cc}', ' ')" })
    }
}

try {
    if (-not $Lexicon -or -not $Corpus -or ($UpdateBaseline -and -not $Baseline)) {
        throw 'Give -Lexicon and -Corpus, and with -UpdateBaseline a -Baseline.'
    }
    $hasBaseline = $Baseline -and (-not $UpdateBaseline -or (Test-Path -LiteralPath $Baseline))
    $before = $hasBaseline ? (Read-Baseline $Baseline) : @{}
    $results = @(Test-MgCorpus -Lexicon $Lexicon -Corpus $Corpus -Direction $Direction -Best:$Best -Tolerant:$Tolerant)
    if (-not $results) {
        throw 'The corpus has no pairs.'
    }
    if ($ReportPath) {
        Export-MgReport -LiteralPath $ReportPath -Result $results
    }

    $failing, $passing, $changed = 1..3 | ForEach-Object { , [Collections.Generic.List[string]]::new() }
    $entries = foreach ($result in $results) {
        $title, $readings = (Get-Title $result), (Get-Readings $result)
        $old = $before[$title]
        if (-not $result.Passed -and (-not $old -or $old.Passed)) {
            $failing.Add("${title}: $($result.Reason)")
        }
        elseif ($old -and $result.Passed -and -not $old.Passed) {
            $passing.Add($title)
        }
        elseif ($old -and ($old.Readings -join "`n") -cne ($readings -join "`n")) {
            $changed.Add("${title}: was$(($old.Readings -join ';') -replace '^$', ' none'), is$(($readings -join ';') -replace '^$', ' none')")
        }
        [ordered] @{ pair = $title; passed = $result.Passed; readings = $readings }
    }

    Write-Section ($hasBaseline ? 'Newly failing' : 'Failing') $failing
    Write-Section 'Newly passing' $passing
    Write-Section 'Readings changed' $changed
    $titles = [Collections.Generic.HashSet[string]]::new([string[]] @($entries).pair)
    Write-Section 'No longer in the corpus' @($before.Keys).Where({ -not $titles.Contains($_) })
    "$(Measure-MgResult $results)"
    if ($UpdateBaseline) {
        $stored = [ordered] @{ format = $format; version = 1; direction = $Direction }
        $switches.Keys.Where({ $switches[$_] }).ForEach({ $stored[$_] = $true })
        $stored.results = @($entries)
        $stored | ConvertTo-Json -Depth 4 | Set-WholeFile $Baseline
    }
}
catch {
    Write-Error "$_" -ErrorAction Continue
    exit 2
}
exit [int] ($failing.Count -gt 0 -and -not $UpdateBaseline)
