package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.FaultPath;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.fit.Unknowns;
import com.powsybl.faultlocation.internal.line.ElectricalLength;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.VoltageLimitation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What the joint estimate works on. At least one terminal has voltages, and either all have a pre-fault state or none.
 *
 * @param circuit the circuit
 * @param type the fault's type
 * @param terminals the numbers of the recorded terminals, in order; the last one's clock is the reference
 * @param measurements what each of them measured
 * @param angles for each of them, a first value of the radians that turn its phasors onto the reference's time base
 * @param frequencyRatio the frequency during the fault over the nominal one
 * @param nominalFrequency in Hz, if it is known
 * @param voltageLimitations by terminal, what its voltages do not tell; one that is absent has none
 */
public record FaultData(Circuit circuit, FaultType type, List<Integer> terminals, List<EndMeasurement> measurements, List<Double> angles,
                        double frequencyRatio, OptionalDouble nominalFrequency, Map<Integer, Set<VoltageLimitation>> voltageLimitations) {

    boolean has(int terminal, VoltageLimitation limitation) {
        return voltageLimitations.getOrDefault(terminal, Set.of()).contains(limitation);
    }

    boolean hasPreFault() {
        return measurements.get(0).hasPreFault();
    }

    /** The steady states that were measured. */
    List<Unknown.Period> periods() {
        return hasPreFault() ? List.of(Unknown.Period.PRE_FAULT, Unknown.Period.FAULT) : List.of(Unknown.Period.FAULT);
    }

    /** Whether several terminals were recorded, so that each checks the others. */
    public boolean isRedundant() {
        return terminals.size() > 1;
    }

    /** Whether several terminals gave voltages, which is what measures the impedance between them. */
    public boolean measuresImpedance() {
        return measurements.stream().filter(EndMeasurement::hasVoltages).count() > 1;
    }

    /** The terminals that may carry current and have no record of this fault. */
    public List<Integer> unrecorded() {
        return IntStream.range(0, circuit.terminals().size())
                .filter(k -> !terminals.contains(k) && circuit.terminal(k).kind() != CircuitTerminal.Kind.OPEN).boxed().toList();
    }

    /** Whether voltages were recorded on both sides of a leg. Only then does a fault on it have a single solution. */
    public boolean hasVoltagesAround(int leg) {
        return LegEnd.both(leg).stream().allMatch(end -> circuit.terminalsBehind(end).stream()
                .anyMatch(terminal -> terminals.contains(terminal) && measurement(terminal).hasVoltages()));
    }

    boolean isRecordedBehind(LegEnd end) {
        return !Collections.disjoint(circuit.terminalsBehind(end), terminals);
    }

    EndMeasurement measurement(int terminal) {
        return measurements.get(terminals.indexOf(terminal));
    }

    /** The length that a leg's x and b stand for over its stated one, if they contradict it. */
    public OptionalDouble electricalLength(int leg) {
        return ElectricalLength.contradiction(circuit.legs().get(leg).model(), nominalFrequency);
    }

    /** The largest current of any terminal during the fault. */
    double largestCurrent() {
        return measurements.stream().mapToDouble(measured -> Phasor.largest(measured.currents().fault())).max().orElseThrow();
    }

    /** The largest current of any terminal before the fault, or zero. */
    double largestLoad() {
        return measurements.stream().mapToDouble(measured -> Phasor.largest(measured.currents().preFault())).max().orElseThrow();
    }

    /** One period's phasors of some channels. */
    static List<Phasor> phasors(Channels channels, Unknown.Period period) {
        return period == Unknown.Period.PRE_FAULT ? channels.preFault() : channels.fault();
    }

    FaultPath path(Unknowns unknowns, Set<ErrorHypothesis> hypotheses) {
        return new FaultPath(unknowns, type(), circuit().phaseVoltage(),
                Optional.of(ErrorHypothesis.Kind.FAULT_PATH.anywhere()).filter(hypotheses::contains));
    }
}
