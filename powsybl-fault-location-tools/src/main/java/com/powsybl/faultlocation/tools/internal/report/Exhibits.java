package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.internal.analysis.Evidence;

import java.util.List;
import java.util.Optional;

/**
 * An event's evidence, drawn. It holds no samples, so a hundred of them take little memory however long the records are.
 *
 * @param waveforms both ends' waveforms
 * @param profiles the voltage along the line
 * @param phasors the phasors
 */
record Exhibits(Optional<Figure> waveforms, Optional<ProfileChart> profiles, Optional<PhasorView> phasors) {

    static final Exhibits NONE = new Exhibits(Optional.empty(), Optional.empty(), Optional.empty());

    /** The exhibits of an event, from among the evidence of its line. */
    static Exhibits of(EventView view, List<Evidence> ofLine) {
        return ofLine.stream().filter(evidence -> evidence.records().equals(view.event().getRecords())).findFirst()
                .map(evidence -> new Exhibits(WaveformChart.of(view, evidence), ProfileChart.of(view, evidence),
                        PhasorView.of(view, evidence))).orElse(NONE);
    }
}
