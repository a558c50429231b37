<#
.SYNOPSIS
Learns inflected words, or clauses of pronouns, and measures the exported lexicon on other forms.

.DESCRIPTION
Emits one object with the figures. Said is the share of the meanings whose first tolerant production is the utterance, apart
from letter case and the sentence's punctuation. Read is the share whose meaning is among the first ten tolerant readings.

.PARAMETER Train
The corpus to learn from.

.PARAMETER Test
The corpus to test on.

.PARAMETER Stride
Reads only every so many pairs of the test, since guessing at new words takes long. With 0 it reads none.

.EXAMPLE
./scripts/Measure-Inflection.ps1 corpora/clauses/tur/small.tsv corpora/clauses/tur/small-dev.tsv
#>
#Requires -Version 7.4
[CmdletBinding()]
param([Parameter(Mandatory)] [string] $Train, [Parameter(Mandatory)] [string] $Test, [int] $Stride = 1)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
. $PSScriptRoot/Common.ps1

function ConvertTo-Words([string] $Utterance) {
    ($Utterance.ToLowerInvariant() -split '[\s.?!¿¡]+' -ne '') -join ' '
}

function Measure-Share([object[]] $Pairs, [scriptblock] $IsRight) {
    if ($Pairs) { [Math]::Round(@($Pairs | Where-Object $IsRight).Count / $Pairs.Count, 3) }
}

$seconds = (Measure-Command { $result = Start-MgLearning -Corpus $Train -WarningAction SilentlyContinue }).TotalSeconds
$memory = (Get-Process -Id $PID).PeakWorkingSet64
$lexicon = Get-StoredLexicon $result

$pairs = @(Import-MgCorpus -LiteralPath $Test)
$sample = @(for ($i = 0; $Stride -gt 0 -and $i -lt $pairs.Count; $i += $Stride) { $pairs[$i] })
$quietly = @{ Lexicon = $lexicon; Tolerant = $true; ErrorAction = 'SilentlyContinue'; WarningAction = 'SilentlyContinue' }
[pscustomobject] @{
    Train         = $Train
    Said          = Measure-Share $pairs {
        $said = Invoke-MgProduction $_.Meaning -First 1 @quietly
        $said -and (ConvertTo-Words $said.Utterance) -ceq (ConvertTo-Words $_.Utterance)
    }
    Read          = Measure-Share $sample { @(Invoke-MgParse $_.Utterance -First 10 @quietly | ForEach-Object Meaning) -contains $_.Meaning }
    Signs         = $lexicon.Signs.Count
    StoredWhole   = @($lexicon.Signs | Where-Object IsDerived).Count
    Seconds       = [Math]::Round($seconds, 1)
    PeakMegabytes = $memory -shr 20
}
