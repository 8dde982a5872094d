#!/bin/sh
# Builds everything and runs all tests. Arguments, such as --win64, go to ./build.sh.
set -eu
cd "$(dirname "$0")"

./build.sh --floater "$@"
dotnet build tests/RodFmu.Tests --configuration Release --verbosity quiet --disable-build-servers
rm -f artifacts/tests.xml
status=0
dotnet tests/RodFmu.Tests/bin/Release/net10.0/RodFmu.Tests.dll -noLogo -xml artifacts/tests.xml || status=$?

count() { grep -o "<test [^>]* result=\"$1\"" artifacts/tests.xml | wc -l; }
echo "$(count Skip) skipped"
echo "$(count Pass) passed, $(count Fail) failed"
exit $status
