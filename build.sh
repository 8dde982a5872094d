#!/bin/sh
# Builds dist/RodFmu.fmu, dist/rodfmu and the NuGet packages, then verifies the FMU. ./build.sh --help lists the options.
set -eu
cd "$(dirname "$0")"

if ! dotnet --version >/dev/null 2>&1; then
    echo "error: the .NET 10 SDK is needed. Install it from https://dotnet.microsoft.com/download, or as the package dotnet-sdk-10.0." >&2
    exit 2
fi

export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 POWERSHELL_TELEMETRY_OPTOUT=1 DOTNET_SYSTEM_GLOBALIZATION_INVARIANT=1
dotnet tool restore >/dev/null
exec dotnet tool run pwsh -- -NoProfile -File build/fmu-pack.ps1 "$@"
