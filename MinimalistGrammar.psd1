@{
    ModuleVersion        = '0.1.0'
    GUID                 = 'b9d8f74b-20f8-4ded-b3a9-85bfa049cdb1'
    Author               = 'The MinimalistGrammar project'
    Description          = 'Parse, produce and learn language with minimalist grammars.'
    PowerShellVersion    = '7.4'
    CompatiblePSEditions = 'Core'

    RootModule           = 'bin/MinimalistGrammar.PowerShell.dll'
    NestedModules        = 'bin/Test-Globalization.ps1'
    RequiredAssemblies   = 'bin/MinimalistGrammar.dll', 'bin/MinimalistGrammar.PowerShell.dll'
    TypesToProcess       = 'bin/MinimalistGrammar.Types.ps1xml'
    FormatsToProcess     = 'bin/MinimalistGrammar.Format.ps1xml'

    FunctionsToExport    = @()
    AliasesToExport      = @()
    CmdletsToExport      = @(
        'Add-MgSign'
        'Compare-MgLexicon'
        'ConvertTo-MgMcfg'
        'ConvertTo-MgTerm'
        'Debug-MgParse'
        'Export-MgCorpus'
        'Export-MgCurve'
        'Export-MgDerivation'
        'Export-MgLexicon'
        'Export-MgReport'
        'Format-MgDerivation'
        'Get-MgContinuation'
        'Get-MgExample'
        'Get-MgLanguage'
        'Get-MgSign'
        'Import-MgCorpus'
        'Import-MgExperiment'
        'Import-MgLexicon'
        'Invoke-MgMerge'
        'Invoke-MgMove'
        'Invoke-MgParse'
        'Invoke-MgProduction'
        'Measure-MgDerivation'
        'Measure-MgLexicon'
        'Measure-MgResult'
        'Measure-MgUtterance'
        'New-MgLexicon'
        'New-MgSign'
        'Optimize-MgLexicon'
        'Remove-MgSign'
        'Rename-MgFeature'
        'Start-MgLearning'
        'Test-MgCorpus'
        'Test-MgLexicon'
        'Test-MgUtterance'
        'Trace-MgParse'
        'Trace-MgSound'
    )

    PrivateData          = @{
        PSData = @{
            Tags = 'Linguistics', 'Grammar', 'Parser', 'Semantics', 'Learning', 'Linux', 'MacOS', 'Windows'
        }
    }
}
