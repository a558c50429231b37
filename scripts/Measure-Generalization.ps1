<#
.SYNOPSIS
Learns a benchmark such as COGS or SLOG, and measures the exported lexicon on each of its test files.

.DESCRIPTION
Emits one object with the figures. Its Accuracy lists the first-reading accuracy for each file and each tag in it.

.PARAMETER Path
A folder with train.tsv, dev.tsv and any further .tsv files to test on.

.PARAMETER Test
Test files that lie elsewhere.

.EXAMPLE
./scripts/Measure-Generalization.ps1 corpora/slog -Test tests/data/slog-probes.tsv
#>
#Requires -Version 7.4
[CmdletBinding()]
param([Parameter(Mandatory)] [string] $Path, [string[]] $Test = @())

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
. $PSScriptRoot/Common.ps1

$seconds = (Measure-Command { $result = Start-MgLearning -Corpus $Path/train.tsv }).TotalSeconds
$memory = (Get-Process -Id $PID).PeakWorkingSet64
$lexicon = Get-StoredLexicon $result

$accuracy = foreach ($set in @(Get-ChildItem -LiteralPath $Path -Filter *.tsv | Where-Object BaseName -NE train) + @($Test | Get-Item)) {
    $results = @($lexicon | Test-MgCorpus -Corpus $set -Best)
    @(Measure-MgResult $results) + @(Measure-MgResult $results -ByTag) | Select-Object @{ n = 'File'; e = { $set.Name } }, Tag, Total, Passed, Accuracy
}

$dev = @(Import-MgCorpus -LiteralPath $Path/dev.tsv)
$parsing = Measure-Command { $dev | Invoke-MgParse -Lexicon $lexicon -First 1 -ErrorAction SilentlyContinue }
$said = @($dev | Invoke-MgProduction -Lexicon $lexicon -First 1 -ErrorAction SilentlyContinue)
[pscustomobject] @{
    Seconds            = [Math]::Round($seconds, 1)
    PeakMegabytes      = $memory -shr 20
    Signs              = $lexicon.Signs.Count
    SentencesPerSecond = [int] ($dev.Count / $parsing.TotalSeconds)
    RoundTrip          = ($lexicon | Test-MgCorpus -Corpus $said -Best | Measure-MgResult).Passed / $dev.Count
    Accuracy           = $accuracy
}
