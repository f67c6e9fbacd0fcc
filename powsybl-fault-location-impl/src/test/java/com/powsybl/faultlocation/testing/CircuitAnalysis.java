package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.internal.analysis.Analysis;
import com.powsybl.faultlocation.internal.analysis.CircuitCase;
import com.powsybl.faultlocation.internal.analysis.Parallel;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.history.Standing;
import com.powsybl.faultlocation.internal.incident.Findings;
import com.powsybl.faultlocation.internal.place.FaultPlaces;
import com.powsybl.faultlocation.internal.result.Results;
import com.powsybl.faultlocation.internal.result.RetainedEvidence;

import java.util.List;
import java.util.Optional;

/** What the product makes of one circuit by itself, with no network around it. */
public record CircuitAnalysis(Results results, List<SkippedInput> skipped) {

    public static CircuitAnalysis of(CircuitCase circuitCase, FaultLocationParameters parameters) {
        Grid grid = Grid.of(circuitCase.circuit());
        Findings findings = Analysis.of(grid, Optional::empty, List.of(circuitCase), parameters, Parallel.NONE);
        return new CircuitAnalysis(Results.of(grid, findings, Standing.asNew(findings.findings()), (place, km) -> FaultPlaces.NONE, parameters),
                findings.skipped());
    }

    public List<FaultEvent> events() {
        return results.events();
    }

    /** Of each event that did not fail. */
    public List<RetainedEvidence> evidence() {
        return results.entries().stream().flatMap(entry -> entry.member().stream()).map(member -> new RetainedEvidence(member.fault().fault()))
                .toList();
    }

    @Override
    public String toString() {
        return events() + " " + skipped;
    }
}
