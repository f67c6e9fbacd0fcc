package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.internal.result.Evidence;

import java.util.Optional;

/**
 * An event's evidence, drawn. It holds no samples, so a hundred of them take little memory however long the records are.
 *
 * @param waveforms both ends' waveforms
 * @param status what their breaker and trip channels did
 * @param profiles the voltage along the line
 * @param phasors the phasors
 * @param fronts the travelling waves' fronts
 * @param lattice their lattice diagram
 */
record Exhibits(Optional<Figure> waveforms, Optional<Table> status, Optional<ProfileChart> profiles, Optional<PhasorView> phasors,
                Optional<Figure> fronts, Optional<Figure> lattice) {

    static final Exhibits NONE = new Exhibits(Optional.empty(), Optional.empty(),
            Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

    static Exhibits of(EventView view, Evidence evidence) {
        return new Exhibits(WaveformChart.of(view, evidence), StatusTable.of(view, evidence),
                ProfileChart.of(view, evidence), PhasorView.of(view, evidence),
                evidence.waves().flatMap(waves -> FrontChart.of(waves.fronts(), view::terminalLabel)),
                evidence.waves().flatMap(waves -> waves.lattice().map(lattice -> LatticeChart.of(lattice, waves.fronts(), view::terminalLabel))));
    }
}
