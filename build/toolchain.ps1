# Finds the C tools and compiles with them, for linux64 and win64.

function Stop-Build([string] $Message) {
    [Console]::Error.WriteLine("error: $Message")
    exit 2
}

function Invoke-Tool {
    $tool, $rest = $args
    & $tool @($rest | ForEach-Object { $_ })
    if ($LASTEXITCODE -ne 0) {
        [Console]::Error.WriteLine("error: $tool failed with exit code $LASTEXITCODE.")
        exit 1
    }
}

function Find-Tool([string[]] $Names, [string] $Advice) {
    $found = Get-Command $Names -CommandType Application -ErrorAction Ignore | Select-Object -First 1
    if (-not $found) { Stop-Build "$($Names -join ' or ') is needed. $Advice" }
    $found.Source
}

function Find-Compiler([string] $Platform) {
    if ($IsWindows) {
        $advice = 'Install the Visual Studio Build Tools with "Desktop development with C++".'
        $vswhere = "${env:ProgramFiles(x86)}\Microsoft Visual Studio\Installer\vswhere.exe"
        if (-not (Get-Command cl -ErrorAction Ignore) -and (Test-Path $vswhere)) {
            $studio = & $vswhere -latest -products * -requires Microsoft.VisualStudio.Component.VC.Tools.x86.x64 -property installationPath
            if ($studio) { & "$studio\Common7\Tools\Launch-VsDevShell.ps1" -Arch amd64 -HostArch amd64 -SkipAutomaticLocation | Out-Null }
        }
        # The developer shell sets Platform, which MSBuild would take for its own property.
        $env:Platform = $null
        return Find-Tool cl $advice
    }
    if ($Platform -eq 'linux64') { return Find-Tool gcc, clang 'On Debian or Ubuntu: sudo apt install gcc' }
    $advice = 'On Debian or Ubuntu: sudo apt install lld gcc-mingw-w64-x86-64'
    Find-Tool lld-link $advice | Out-Null
    Find-Tool x86_64-w64-mingw32-gcc $advice
}

# The extension of the output says what to make: a library, an object or a program.
function Invoke-Compiler([string] $Compiler, [string] $Source, [string] $Output, [string[]] $Defines = @()) {
    $kind = [IO.Path]::GetExtension($Output)
    $flags = @($Defines | ForEach-Object { "-D$_" })
    if ($IsWindows) {
        if ($kind -eq '.dll') { $flags += '-LD' }
        Invoke-Tool $Compiler -nologo -O2 -MT '-std:c11' $flags $Source '-Foartifacts/build/' "-Fe$Output" -link -NOIMPLIB -NOEXP
        return
    }
    $flags += switch ($kind) {
        '.so' { '-s', '-shared', '-fPIC', '-ldl', '-pthread' }
        '.dll' { '-s', '-shared' }
        '.exe' { '-s' }
        '.o' { '-c', '-fPIC' }
        default { '-s', '-ldl' }
    }
    Invoke-Tool $Compiler -O2 -Wall -Wextra $Source -o $Output $flags
}
