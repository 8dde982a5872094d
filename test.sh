#!/bin/sh
# Builds everything and runs all tests, and then the solver's once more with its assertions on. Arguments, such as --win64, go to
# ./build.sh. With --quick it runs only the unit tests, with assertions, and needs no native build.
set -eu
cd "$(dirname "$0")"
mkdir -p artifacts
rm -f artifacts/tests-*.xml
status=0

build_tests() { dotnet build tests/RodFmu.Tests --verbosity quiet --configuration "$@"; }

# Takes a configuration, and then the folders whose tests to run; none for all.
run_tests() {
    configuration=$1
    shift
    classes=$(for folder in "$@"; do basename -s .cs tests/RodFmu.Tests/"$folder"/*Tests.cs; done | sed 's/^/-class RodFmu.Tests./')
    dotnet "tests/RodFmu.Tests/bin/$configuration/net10.0/RodFmu.Tests.dll" -noLogo -xml "artifacts/tests-$configuration.xml" $classes ||
        status=$?
}

if [ "${1:-}" = --quick ]; then
    build_tests Debug -p:RunAnalyzers=false
    run_tests Debug Solver Structure Released
else
    ./build.sh --floater "$@"
    build_tests Release --disable-build-servers
    run_tests Release
    build_tests Debug -p:RunAnalyzers=false --disable-build-servers
    run_tests Debug Solver Released Verification
fi

count() { cat artifacts/tests-*.xml | grep -o "<test [^>]* result=\"$1\"" | wc -l; }
echo "$(count Skip) skipped"
echo "$(count Pass) passed, $(count Fail) failed"
exit $status
