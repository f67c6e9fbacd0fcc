package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.diagnosis.TerminalWiring;
import com.powsybl.faultlocation.internal.diagnosis.Wiring;
import com.powsybl.faultlocation.internal.fault.Cutting;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.location.Location;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.signal.PhasorExtraction;
import com.powsybl.faultlocation.internal.signal.Signals;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.recording.RecordException;
import org.apache.commons.math3.complex.Complex;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The evidence of one event, which a run keeps so that it can be shown. It holds no samples, and nothing is decided again when they are read. */
public record RetainedEvidence(Fault fault) {

    private static final int PROFILE_STEPS = 40;

    /** Reads the waveforms again. A record that can no longer be read gives no plot. */
    public Evidence load() {
        List<String> records = fault.basis().names();
        List<Cutting> cuttings = fault.basis().cuttings();
        Optional<Location> location = fault.location();
        Optional<WaveEvidence> waves = fault.fusion().map(fusion -> WaveEvidence.of(fault.circuit(), fusion.waves()));
        if (location.isEmpty()) {
            return new Evidence(records, cuttings.stream().map(cutting -> new Evidence.End(cutting.source().terminal(),
                    plot(cutting, TerminalWiring.SOUND, false), Optional.empty(), List.of())).toList(), waves);
        }
        Diagnosis diagnosis = location.get().diagnosis().turned(location.get().angles());
        return new Evidence(records, IntStream.range(0, diagnosis.terminals().size()).mapToObj(k -> {
            int terminal = diagnosis.terminals().get(k);
            EndMeasurement measured = diagnosis.measurements().get(k);
            return new Evidence.End(terminal, cuttings.stream().filter(cutting -> cutting.source().terminal() == terminal)
                    .findFirst().flatMap(cutting -> plot(cutting, diagnosis.wirings().get(k), measured.hasPreFault())),
                    Optional.of(measured.states()),
                    profile(terminal, measured, diagnosis.type()));
        }).toList(), waves);
    }

    private Optional<Evidence.Plot> plot(Cutting cutting, TerminalWiring wiring, boolean preFaultUsed) {
        try {
            Waveforms record = cutting.source().waveforms().get();
            Signals signals = cutting.excerpt().of(record);
            return Optional.of(new Evidence.Plot(signals.times(), correct(signals.voltages(), wiring.voltages()),
                    correct(signals.currents(), wiring.currents()), cutting.preFault().filter(window -> preFaultUsed),
                    fault.basis().extraction().map(PhasorExtraction::window),
                    record.statusChanges().stream().map(change -> change.shifted(-cutting.excerpt().inception())).toList()));
        } catch (RecordException unreadableNow) {
            return Optional.empty();
        }
    }

    private static List<Waveforms.Trace> correct(List<Waveforms.Trace> recorded, Wiring wiring) {
        return IntStream.range(0, recorded.size()).mapToObj(phase -> {
            Waveforms.Trace trace = recorded.get(wiring.source(phase));
            return wiring.isReversed(phase) ? new Waveforms.Trace(trace.name(), Arrays.stream(trace.values()).map(x -> -x).toArray(), trace.skew())
                    : trace;
        }).toList();
    }

    /** The negative-sequence voltage, or the superimposed one of a balanced fault: it peaks at the fault, and needs no zero-sequence data. */
    private List<Double> profile(int terminal, EndMeasurement measured, FaultType type) {
        Circuit circuit = fault.circuit();
        if (!measured.hasVoltages() || circuit.twoEnded().isEmpty()) {
            return List.of();
        }
        Function<Channels, Complex> component = channels -> type.getPhaseCount() < 3 ? channels.superimposed().negative()
                : channels.hasPreFault() ? channels.superimposed().positive() : channels.faultSequences().positive();
        SequenceLine positive = circuit.twoEnded().get().positive();
        return IntStream.rangeClosed(0, PROFILE_STEPS).mapToDouble(step -> (double) step / PROFILE_STEPS)
                .mapToObj(place -> circuit.endOf(terminal).isFirst() ? positive.fromSide1(place) : positive.fromSide2(place))
                .map(stretch -> stretch.voltage(component.apply(measured.voltages()), component.apply(measured.currents())).abs()).toList();
    }
}
