package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.FaultLocationParameters;

/** Takes one line from its records to its events. It keeps no state, so one serves every thread. */
public final class LineAnalyzer {

    private final FaultLocationParameters parameters;

    public LineAnalyzer(FaultLocationParameters parameters) {
        this.parameters = parameters;
    }

    /** Analyzes a line. A record that cannot be used is listed in the result, and the others go on. */
    public LineAnalysis analyze(LineCase lineCase, boolean withEvidence) {
        throw new UnsupportedOperationException("The method " + parameters.getMethod() + " is not built yet");
    }
}
