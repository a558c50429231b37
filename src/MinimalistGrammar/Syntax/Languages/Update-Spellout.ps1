<#
.SYNOPSIS
Writes spellout.txt anew, from the unpacked npm package cldr-rbnf.
#>
#Requires -Version 7.4
param([Parameter(Mandatory)] [string] $Package)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'

$version = (Get-Content -LiteralPath $Package/package.json | ConvertFrom-Json).version
$lines = foreach ($file in Get-ChildItem $Package/rbnf/*-SpelloutRules.txt -Exclude root-*) {
    $sets = [ordered] @{}
    foreach ($set in (Get-Content -LiteralPath $file -Raw) -split '(?m)^(?=%)' -ne '') {
        $sets[$set.Split(':')[0]] = $set.Trim() -replace '\r?\n', ' '
    }
    # Years, days and the forms for cheques are left out: as often as not, their words say something else.
    $needed = [Collections.Generic.List[string]] @($sets.Keys -match '^%spellout' -notmatch 'ordinal|year|days|financial')
    for ($i = 0; $i -lt $needed.Count; $i++) {
        [regex]::Matches($sets[$needed[$i]], '%[%\w-]+').Value | Where-Object { $_ -notin $needed } | ForEach-Object { $needed.Add($_) }
    }
    $needed | ForEach-Object { "$($file.Name.Split('-')[0]) $($sets[$_])" }
}
$head = "# The spell-out rules for cardinal numbers of the Unicode CLDR $version, a rule set to a line. See LICENSE-CLDR.txt.",
'# Update-Spellout.ps1 writes this file. Further rules belong in spellout-further.txt.'
Set-Content -LiteralPath $PSScriptRoot/spellout.txt -Value ($head + $lines)
