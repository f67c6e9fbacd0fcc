package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.diagnosis.EndWiring;
import com.powsybl.faultlocation.internal.diagnosis.Wiring;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.pairing.Sighting;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.signal.Signals;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Gathers what a reader needs to check an event. */
final class Evidences {
    private static final int PROFILE_STEPS = 40;

    private Evidences() {
    }

    /** For an event from phasors. */
    static Evidence of(LineModel line, List<String> records, Finding finding) {
        return of(line, records, finding, end -> Optional.empty());
    }

    /** For an event from waveforms. */
    static Evidence of(LineModel line, List<String> records, Attempt attempt) {
        Diagnosis diagnosis = attempt.finding().diagnosis();
        return of(line, records, attempt.finding(), end -> {
            Disturbance disturbance = attempt.disturbances().get(attempt.disturbances().size() == 1 ? 0 : diagnosis.sides().get(end).getNum() - 1);
            Signals signals = disturbance.signals();
            EndWiring wiring = diagnosis.wirings().get(end);
            return Optional.of(new Evidence.Plot(signals.times(), mend(signals.voltages(), wiring.voltages()),
                    mend(signals.currents(), wiring.currents()), disturbance.preFault().filter(window -> diagnosis.ends().get(end).hasPreFault()),
                    Optional.of(attempt.reduction().window())));
        });
    }

    /** For waveforms that gave no phasors. */
    static Evidence unreduced(List<String> records, List<Sighting> ends, List<Disturbance> reading) {
        return new Evidence(records, IntStream.range(0, ends.size()).mapToObj(end -> {
            Signals signals = reading.get(end).signals();
            Evidence.Plot plot = new Evidence.Plot(signals.times(), signals.voltages(), signals.currents(), Optional.empty(), Optional.empty());
            return new Evidence.End(ends.get(end).side(), Optional.of(plot), Optional.empty(), List.of());
        }).toList());
    }

    private static Evidence of(LineModel line, List<String> records, Finding finding, IntFunction<Optional<Evidence.Plot>> plots) {
        Diagnosis diagnosis = finding.diagnosis().turned(finding.angle());
        return new Evidence(records, IntStream.range(0, diagnosis.ends().size()).mapToObj(k -> {
            EndMeasurement end = diagnosis.ends().get(k);
            TwoSides side = diagnosis.sides().get(k);
            return new Evidence.End(side, plots.apply(k), Optional.of(end.states()),
                    end.hasVoltages() ? profile(line, side, end, diagnosis.type()) : List.of());
        }).toList());
    }

    private static List<Waveforms.Trace> mend(List<Waveforms.Trace> recorded, Wiring wiring) {
        return IntStream.range(0, recorded.size()).mapToObj(phase -> {
            Waveforms.Trace trace = recorded.get(wiring.source(phase));
            return wiring.isReversed(phase) ? new Waveforms.Trace(trace.name(), Arrays.stream(trace.values()).map(x -> -x).toArray(), trace.skew())
                    : trace;
        }).toList();
    }

    /** The negative-sequence voltage, or the superimposed one of a balanced fault: it peaks at the fault, and needs no zero-sequence data. */
    private static List<Double> profile(LineModel line, TwoSides side, EndMeasurement end, FaultType type) {
        Function<Channels, Complex> component = channels -> type.getPhaseCount() < 3 ? channels.superimposed().negative()
                : channels.hasPreFault() ? channels.superimposed().positive() : channels.faultSequences().positive();
        SequenceLine positive = line.positive();
        return IntStream.rangeClosed(0, PROFILE_STEPS).mapToDouble(step -> (double) step / PROFILE_STEPS)
                .mapToObj(place -> side == TwoSides.ONE ? positive.fromSide1(place) : positive.fromSide2(place))
                .map(stretch -> stretch.voltage(component.apply(end.voltages()), component.apply(end.currents())).abs()).toList();
    }
}
