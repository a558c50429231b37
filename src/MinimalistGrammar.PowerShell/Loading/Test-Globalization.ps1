# Runs at import, where only a script can warn.
if ([cultureinfo]::InvariantCulture.CompareInfo.Compare("`u{E9}", "e`u{301}") -ne 0) {
    Write-Warning ('.NET runs in its invariant globalization mode, so no culture is known, and a letter with a separate accent ' +
        'does not match its composed form. Install ICU, and unset DOTNET_SYSTEM_GLOBALIZATION_INVARIANT.')
}
