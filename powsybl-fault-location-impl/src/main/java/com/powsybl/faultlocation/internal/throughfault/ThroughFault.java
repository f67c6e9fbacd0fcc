package com.powsybl.faultlocation.internal.throughfault;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.location.Location;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fault outside a circuit, as all of its terminals recorded it. It holds nothing of the model, so it still serves when the model changes.
 *
 * @param terminals in the circuit's order, each with voltages, with its wiring corrected, and on its own time base
 * @param frequencyRatio the system's frequency over the nominal one
 */
public record ThroughFault(List<EndMeasurement> terminals, double frequencyRatio) {

    /** In volts or amperes: ten times the highest voltage to earth of any grid. */
    private static final double LARGEST_PHASOR = 1e7;

    /** An earth fault's residual current is at least this share of the largest phase current. Less may be the CTs' errors alone. */
    private static final double EARTH_FAULT = 0.2;

    public ThroughFault {
        terminals = List.copyOf(terminals);
    }

    /** The through fault of an outcome, if every terminal recorded its voltages and its currents, and none of those saturated. */
    public static Optional<ThroughFault> of(Circuit circuit, Location location) {
        Observation corrected = location.diagnosis().corrected();
        boolean usable = location.outcome() instanceof Outcome.External external && external.sign() == Outcome.External.Sign.THROUGH_CURRENT
                && corrected.size() == circuit.terminals().size() && !corrected.distorted()
                && corrected.measurements().stream().allMatch(EndMeasurement::hasVoltages);
        return usable ? Optional.of(new ThroughFault(corrected.measurements(), location.context().frequencyRatio())) : Optional.empty();
    }

    /** Whether its phasors could be a power system's. */
    boolean isPhysical() {
        return terminals.stream().flatMap(terminal -> Stream.of(terminal.voltages(), terminal.currents()))
                .allMatch(channels -> Math.max(Phasor.largest(channels.preFault()), Phasor.largest(channels.fault())) < LARGEST_PHASOR);
    }

    boolean hasResidualCurrent(int terminal) {
        double largest = terminals.stream().mapToDouble(end -> Phasor.largest(end.currents().fault())).max().orElseThrow();
        return Unknowns.PHASES * terminals.get(terminal).currents().faultSequences().zero().abs() > EARTH_FAULT * largest;
    }

    boolean isToEarth() {
        return IntStream.range(0, terminals.size()).anyMatch(this::hasResidualCurrent);
    }

    boolean hasPreFault() {
        return terminals.stream().allMatch(terminal -> terminal.hasPreFault() && terminal.voltages().hasPreFault());
    }
}
