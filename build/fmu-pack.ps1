# Builds the FMU binaries and the command, packs the default FMU and verifies it. build.sh and build.cmd run this.
$ErrorActionPreference = 'Stop'
Set-Location -LiteralPath (Split-Path $PSScriptRoot)
. ./build/toolchain.ps1

$usage = @'
Options:
  --floater    also build the example floater, dist/Floater.fmu
  --win64      on Linux, also cross-build the Windows binaries (needs lld and mingw-w64)
  --portable   build for processors without AVX2 and FMA; chosen by itself on such a processor
'@
$options = @($args | ForEach-Object { "$_".TrimStart('-') })
if ($options -contains 'help' -or $options -contains 'h') { $usage; exit 0 }
foreach ($option in $options | Where-Object { $_ -notin 'floater', 'win64', 'portable' }) {
    Stop-Build "--$option is not understood.`n$usage"
}
if ($IsMacOS -or [Runtime.InteropServices.RuntimeInformation]::OSArchitecture -ne 'X64') {
    Stop-Build 'RodFmu builds on x86-64 Linux and Windows only.'
}

$portable = $options -contains 'portable' -or -not [Runtime.Intrinsics.X86.Avx2]::IsSupported
$flavour = $portable ? 'portable' : 'avx2'
$needsAvx2 = "NEEDS_AVX2=$([int] (-not $portable))"
$ownPlatform = $IsWindows ? 'win64' : 'linux64'
$compilers = [ordered] @{ $ownPlatform = Find-Compiler $ownPlatform }
if ($options -contains 'win64') { $compilers['win64'] = Find-Compiler 'win64' }
$quietly = '--configuration', 'Release', '--verbosity', 'quiet', '--disable-build-servers'

# FMUs in one process share a core by its name, so the name must change with the code. It is the same on every machine.
function Get-SourceHash([string[]] $Folders) {
    [string[]] $files = Get-ChildItem $Folders -Recurse -File | Resolve-Path -Relative | ForEach-Object { $_.Replace('\', '/') } |
        Where-Object { $_ -notmatch '/(bin|obj)/' }
    [Array]::Sort($files, [StringComparer]::Ordinal)
    $text = (Get-Content -Raw -LiteralPath ($files + 'Directory.Build.props')) -join '' -replace "`r"
    [Convert]::ToHexString([Security.Cryptography.SHA256]::HashData([Text.Encoding]::UTF8.GetBytes($text)), 0, 6).ToLower()
}

function Publish-Native([string] $Project, [string] $Platform, [string[]] $Properties) {
    $folder = "artifacts/build/$Platform-$flavour"
    $published = "$folder/$(Split-Path $Project -Leaf)"
    # The SDK does not link again for a new name alone.
    Remove-Item "$folder/bin/*/*/native/*.so" -ErrorAction Ignore
    Invoke-Tool dotnet publish $Project $quietly --runtime ($Platform -eq 'win64' ? 'win-x64' : 'linux-x64') --artifacts-path $folder `
        --output $published '-p:Native=true' "-p:Portable=$portable" $Properties | Out-Host
    $published
}

# Fills a folder with the binaries of one model. Those of another platform stay if they come from the same code.
function Build-Binaries([string] $Project, [string] $Assembly, [string] $Name, [string] $Folder) {
    $sources = 'src/Basics', 'src/FmuSlave', 'src/FmuExport', 'src/Native', 'src/RodSolver', 'src/RodModel', $Project
    $stem = "$Name-$(Get-SourceHash $sources)"
    $core = "$stem-$flavour"
    foreach ($platform in 'linux64', 'win64') {
        $extension = $platform -eq 'win64' ? '.dll' : '.so'
        $compiler = $compilers[$platform]
        if (Test-Path ($compiler ? "$Folder/$platform/$core$extension" : "$Folder/$platform/$stem-*")) { continue }
        Remove-Item "$Folder/$platform" -Recurse -ErrorAction Ignore
        if (-not $compiler) { continue }

        "Building $Name for $platform ($flavour)"
        New-Item "$Folder/$platform", 'artifacts/build' -ItemType Directory -Force | Out-Null
        Invoke-Compiler $compiler src/Native/front.c "$Folder/$platform/front$extension" "CORE=$core$extension", $needsAvx2
        Invoke-Compiler $compiler src/Native/host.c "$Folder/$platform/fmu-host$($platform -eq 'win64' ? '.exe' : '')"
        $properties = @("-p:CoreName=$core")
        if ($platform -ne $ownPlatform) {
            Invoke-Compiler $compiler src/Native/msvc_support.c artifacts/build/msvc_support.o
            $properties += "-p:MingwSupport=$PWD/artifacts/build/msvc_support.o", "-p:MingwCompiler=$compiler",
                '-p:DisableUnsupportedError=true'
        }
        Copy-Item -LiteralPath "$(Publish-Native $Project $platform $properties)/$Assembly$extension" "$Folder/$platform/$core$extension"
    }

    $runtime = [Runtime.InteropServices.RuntimeEnvironment]::GetRuntimeDirectory().TrimEnd('/', '\')
    $dotnetRoot = Split-Path (Split-Path (Split-Path $runtime))
    New-Item "$Folder/licenses" -ItemType Directory -Force | Out-Null
    Copy-Item LICENSE "$Folder/licenses/1-rodfmu.txt"
    Copy-Item build/third-party-licenses.txt "$Folder/licenses/2-libraries.txt"
    Copy-Item -LiteralPath "$dotnetRoot/ThirdPartyNotices.txt" "$Folder/licenses/3-dotnet-notices.txt" -ErrorAction Continue
}

Build-Binaries src/RodCore RodCore RodFmuCore artifacts/native

'Building the command and the packages'
$properties = @()
if (-not $IsWindows) {
    $guard = "$PWD/artifacts/build/command_guard-$flavour.o"
    Invoke-Compiler $compilers.linux64 src/Native/command_guard.c $guard $needsAvx2
    $properties += "-p:Guard=$guard"
}
$command = $IsWindows ? 'rodfmu.exe' : 'rodfmu'
$published = Publish-Native src/RodCli $ownPlatform $properties
New-Item dist -ItemType Directory -Force | Out-Null
Remove-Item dist/native, dist/$command, dist/RodFmu.*.nupkg, artifacts/build/packages/publish -Recurse -ErrorAction Ignore
Copy-Item "$published/$command", artifacts/native dist -Recurse
foreach ($project in 'src/RodCli', 'src/RodSolver') {
    Invoke-Tool dotnet pack $project $quietly --artifacts-path artifacts/build/packages --output dist `
        "-p:NativeFolder=$PWD/artifacts/native"
}

if ($options -contains 'floater') {
    Build-Binaries examples/floater Floater FloaterCore artifacts/floater
    Invoke-Tool dotnet run --project examples/floater $quietly '--' artifacts/floater dist/Floater.fmu
}

$env:RODFMU_NATIVE = $null
Invoke-Tool dist/$command pack modelDescription/RodFmu.toml --output dist/RodFmu.fmu
Invoke-Tool dist/$command verify dist/RodFmu.fmu --stop-time 39
