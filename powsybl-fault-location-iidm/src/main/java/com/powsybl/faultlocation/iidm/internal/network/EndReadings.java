package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.commons.extensions.Extension;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.Reading;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeSides;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.extensions.Measurement;
import com.powsybl.iidm.network.extensions.Measurements;

import java.util.Collection;

/**
 * What is known of the state at one terminal.
 *
 * @param measured from the valid {@link Measurements}
 * @param state from the terminal and its bus in the working variant
 */
record EndReadings(End measured, End state) {

    private static final End NOTHING = End.of(Double.NaN, Double.NaN, Double.NaN);

    /** Reads a terminal. The side is that of its measurements, and null on the half of a tie line. */
    static EndReadings of(Terminal terminal, ThreeSides side) {
        Bus bus = bus(terminal);
        End state = new End(bus == null ? Reading.MISSING : Reading.of(bus.getV()), Reading.of(terminal.getP()), Reading.of(terminal.getQ()),
                bus == null ? Reading.MISSING : Reading.of(bus.getAngle()));
        Extension<?> extension = terminal.getConnectable().getExtensionByName(Measurements.NAME);
        if (!(extension instanceof Measurements<?> measurements)) {
            return new EndReadings(NOTHING, state);
        }
        Collection<Measurement> all = measurements.getMeasurements();
        return new EndReadings(new End(mean(all, Measurement.Type.VOLTAGE, side), mean(all, Measurement.Type.ACTIVE_POWER, side),
                mean(all, Measurement.Type.REACTIVE_POWER, side), mean(all, Measurement.Type.ANGLE, side)), state);
    }

    /** A configured bus holds its own state, which spares computing the bus view, the largest cost of reading a line. */
    private static Bus bus(Terminal terminal) {
        Bus configured = terminal.getVoltageLevel().getTopologyKind() == TopologyKind.BUS_BREAKER ? terminal.getBusBreakerView().getBus() : null;
        return configured != null && !Double.isNaN(configured.getV() + configured.getAngle()) ? configured : terminal.getBusView().getBus();
    }

    /** Redundant measurements are weighted by their variances, unless one of them states none. */
    private static Reading mean(Collection<Measurement> all, Measurement.Type type, ThreeSides side) {
        int count = 0;
        double first = Double.NaN;
        double offsets = 0;
        double weightedOffsets = 0;
        double weights = 0;
        for (Measurement measurement : all) {
            if (measurement.getType() == type && measurement.getSide() == side && measurement.isValid() && Double.isFinite(measurement.getValue())) {
                first = count++ == 0 ? measurement.getValue() : first;
                double offset = measurement.getValue() - first;
                offset = type == Measurement.Type.ANGLE ? Math.IEEEremainder(offset, 360) : offset;
                double sigma = measurement.getStandardDeviation();
                double weight = sigma > 0 ? 1 / (sigma * sigma) : Double.NaN;
                offsets += offset;
                weightedOffsets += weight * offset;
                weights += weight;
            }
        }
        if (weights > 0 && Double.isFinite(weights)) {
            return new Reading(first + weightedOffsets / weights, 1 / Math.sqrt(weights));
        }
        return count == 0 ? Reading.MISSING : Reading.of(first + offsets / count);
    }

    boolean hasMeasuredFlows() {
        return isPresent(measured.p()) && isPresent(measured.q());
    }

    boolean hasMeasurements() {
        return isPresent(measured.v()) || isPresent(measured.p()) || isPresent(measured.q());
    }

    boolean hasState() {
        return isPresent(state.v()) && isPresent(state.p()) && isPresent(state.q());
    }

    /** The measurements, with their gaps filled from the state. A computed angle would only repeat the model, so it is not taken. */
    End measuredElseState() {
        return new End(or(measured.v(), state.v()), or(measured.p(), state.p()), or(measured.q(), state.q()), measured.angle());
    }

    private static Reading or(Reading reading, Reading fallback) {
        return isPresent(reading) ? reading : fallback;
    }

    private static boolean isPresent(Reading reading) {
        return Double.isFinite(reading.value());
    }
}
