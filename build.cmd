@echo off
rem Builds dist\RodFmu.fmu, dist\rodfmu.exe and the NuGet packages, then verifies the FMU. build.cmd --help lists the options.
setlocal
cd /d "%~dp0"

dotnet --version >nul 2>&1 || (
    echo error: the .NET 10 SDK is needed. Install it with: winget install Microsoft.DotNet.SDK.10 1>&2
    exit /b 2
)

set DOTNET_NOLOGO=1
set DOTNET_CLI_TELEMETRY_OPTOUT=1
set POWERSHELL_TELEMETRY_OPTOUT=1
dotnet tool restore >nul || exit /b 1
dotnet tool run pwsh -- -NoProfile -ExecutionPolicy Bypass -File build\fmu-pack.ps1 %*
