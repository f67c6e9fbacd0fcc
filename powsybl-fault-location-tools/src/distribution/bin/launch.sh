# shellcheck shell=bash
# Starts PowSyBl's itools. The launchers of the distribution and of the checkout both source this file.

# Java decodes arguments and file names by the locale. Under an ASCII one, or one that is not installed,
# it can open no file with another character in its name.
use_unicode_locale() {
    local candidate
    case $(locale charmap 2>&1 || true) in
        '' | ANSI_X3.4* | *ASCII | *' '*) ;;
        *) return ;;
    esac
    for candidate in C.UTF-8 en_US.UTF-8 $(locale -a 2> /dev/null | grep -i 'utf-*8$' || true); do
        if [ "$(env LC_ALL="$candidate" locale charmap 2>&1)" = UTF-8 ]; then
            export LC_ALL=$candidate
            return
        fi
    done
    { export LC_ALL=C.UTF-8; } 2> /dev/null
}

# launch JARS_FOLDER CONFIG_FOLDER ARGUMENT...
launch() {
    local jars=$1 config=$2 java=${JAVA_HOME:+$JAVA_HOME/bin/}java status=0
    shift 2
    if ! command -v "$java" > /dev/null; then
        echo "error: $java was not found. Install Java 17 or later, or set JAVA_HOME" >&2
        exit 3
    fi

    # From Java 24 on, the first two spare the user warnings about PowSyBl's libraries for compression and for MATPOWER files.
    local options=(
        --enable-native-access=ALL-UNNAMED
        -Dsun.misc.unsafe.memory.access=allow
        "-Dpowsybl.config.dirs=${HOME:-~}/.itools${config:+:$config}"
        -Dorg.slf4j.simpleLogger.defaultLogLevel=off
        -Dorg.slf4j.simpleLogger.log.com.powsybl.faultlocation=warn
        -Dorg.slf4j.simpleLogger.showThreadName=false
        -Dorg.slf4j.simpleLogger.showShortLogName=true
    )
    # In a run of thousands of incidents, Java's optimizing compiler pays only for the hottest methods, with little inlining and no profiling.
    options+=(
        -XX:FreqInlineSize=50 -XX:InlineSmallCode=500 -XX:-C1UpdateMethodData
        -XX:Tier3InvocationThreshold=60 -XX:Tier3MinInvocationThreshold=30
        -XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=2000 -XX:Tier4CompileThreshold=1500000 -XX:Tier4BackEdgeThreshold=1000000
    )
    # Java would otherwise stop for a full collection when it has loaded the classes of the analysis.
    options+=(-XX:MetaspaceSize=128m)
    if [ -t 2 ]; then
        options+=(-Dfault-location.progress=true)
    else
        options+=(-Dfault-location.progress=false)
    fi
    # A batch run wants throughput, not short pauses. Java refuses two collectors, so a user's choice replaces ours.
    if ! [[ "${JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" =~ -XX:[+-]Use[A-Za-z0-9]*GC([[:space:]]|$) ]]; then
        options+=(-XX:+UseParallelGC)
    fi
    if [ "${1:-}" = --config-name ] && [ $# -ge 2 ]; then
        options+=("-Dpowsybl.config.name=$2")
        shift 2
    fi
    # JAVA_OPTS is split at spaces but not expanded. It comes last, so that it overrides the rest.
    set -f
    # shellcheck disable=SC2206
    options+=(${JAVA_OPTS:-} -cp "$jars/*" com.powsybl.tools.Main)

    case ${1:-} in
        --help | -h)
            # itools lists its commands only as a complaint, with status 1.
            "$java" "${options[@]}" 2>&1 || status=$?
            exit $((status == 1 ? 0 : status))
            ;;
    esac
    exec "$java" "${options[@]}" "$@"
}
