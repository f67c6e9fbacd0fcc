package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * One fault as it was measured.
 *
 * @param terminals the numbers of the terminals that recorded it, in order
 * @param measurements what each of them measured
 * @param aligned whether the time bases start at the fault's inception, as those from waveforms do
 * @param distorted whether a current was saturated or clipped
 */
public record Observation(List<Integer> terminals, List<EndMeasurement> measurements, boolean aligned, boolean distorted) {

    public int size() {
        return terminals.size();
    }

    /** What a recorded terminal measured. */
    public EndMeasurement at(int terminal) {
        return measurements.get(terminals.indexOf(terminal));
    }

    /** The same with each measurement changed; the function takes its position in the list. */
    public Observation map(IntFunction<EndMeasurement> changed) {
        return new Observation(terminals, IntStream.range(0, size()).mapToObj(changed).toList(), aligned, distorted);
    }

    /** What some of the terminals measured. */
    public Observation only(List<Integer> some) {
        return new Observation(some, some.stream().map(this::at).toList(), aligned, distorted);
    }

    /** After screening, either all terminals have a pre-fault state or none. */
    public boolean hasPreFault() {
        return measurements.stream().allMatch(EndMeasurement::hasPreFault);
    }

    public boolean hasVoltages() {
        return measurements.stream().anyMatch(EndMeasurement::hasVoltages);
    }

    /** Whether a series capacitor is in the circuit, or near enough to make it ring. A current or a voltage may then be inverted. */
    public boolean isCompensated(Circuit circuit) {
        return circuit.hasBanks() || measurements.stream().anyMatch(EndMeasurement::rings);
    }

    /** Whether current may enter or leave the circuit at a terminal that has no record. */
    public boolean isPartial(Circuit circuit) {
        return circuit.terminals().stream().filter(terminal -> terminal.kind() != CircuitTerminal.Kind.OPEN).count() > size();
    }
}
