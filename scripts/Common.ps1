# What the scripts for users share. Dot-sourcing it loads the module that it belongs to, unless one is loaded.
if (-not (Get-Module MinimalistGrammar)) {
    Import-Module (Join-Path $PSScriptRoot .. MinimalistGrammar.psd1) -Global
}

# Writes the piped lines as the cmdlets write a file: at every moment it is either the old one or the whole new one.
function Set-WholeFile([string] $Path) {
    $target = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Path)
    [MinimalistGrammar.PowerShell.WholeFile]::Write($target, -join @($input).ForEach({ "$_$([Environment]::NewLine)" }))
}

# The items in an order that the seed fixes. Random.Shuffle gets only a copy of an array of objects, so it is given the indices.
function Get-Shuffled([object[]] $Items, [int] $Seed) {
    [int[]] $order = [Linq.Enumerable]::Range(0, $Items.Count)
    [Random]::new($Seed).Shuffle($order)
    $Items[$order]
}

# A result's lexicon as it is after an export and an import.
function Get-StoredLexicon([object] $Result) {
    $file = New-TemporaryFile
    try {
        $Result | Export-MgLexicon -LiteralPath $file -Format Yaml
        Import-MgLexicon -LiteralPath $file -Format Yaml
    }
    finally {
        Remove-Item -LiteralPath $file
    }
}
