package com.powsybl.faultlocation.iidm.internal.network;

import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.CrossCheck;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.Reading;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;

import java.util.OptionalDouble;

/**
 * What is known of the state at one terminal.
 *
 * @param measured from its own measurements
 * @param busbar from the other measurements at its busbar
 * @param state from the terminal and its bus in the working variant
 */
record EndReadings(End measured, End busbar, End state) {

    static EndReadings of(Terminal terminal, MeasuredBuses buses) {
        Bus bus = bus(terminal);
        End state = new End(bus == null ? Reading.MISSING : Reading.of(bus.getV()), Reading.of(terminal.getP()), Reading.of(terminal.getQ()),
                bus == null ? Reading.MISSING : Reading.of(bus.getAngle()));
        End measured = TerminalMeasurements.of(terminal);
        return new EndReadings(measured, isMeasured(measured) ? buses.seenBy(terminal, measured) : End.MISSING, state);
    }

    /** A configured bus holds its own state, which spares computing the bus view, the largest cost of reading a line. */
    private static Bus bus(Terminal terminal) {
        Bus configured = terminal.getVoltageLevel().getTopologyKind() == TopologyKind.BUS_BREAKER ? terminal.getBusBreakerView().getBus() : null;
        return configured != null && !Double.isNaN(configured.getV() + configured.getAngle()) ? configured : terminal.getBusView().getBus();
    }

    private static boolean isMeasured(End end) {
        return end.v().isPresent() || end.p().isPresent() || end.q().isPresent();
    }

    boolean hasMeasuredFlows() {
        return measured.p().isPresent() && measured.q().isPresent();
    }

    boolean hasMeasurements() {
        return isMeasured(measured);
    }

    boolean hasState() {
        return state.v().isPresent() && state.p().isPresent() && state.q().isPresent();
    }

    /** How far the state's voltage is from the measured one, as a share; NaN unless there are both. */
    double stateVoltageError() {
        return state.v().value() / or(measured.v(), busbar.v()).value() - 1;
    }

    /**
     * The measurements, with their gaps filled from the busbar's voltage and then from the state. A computed angle would only repeat the
     * model, so it is not taken.
     *
     * @param stateVoltageSigma how far the state's voltages are from the measured ones, as a share, if that is known
     */
    End measuredElseState(OptionalDouble stateVoltageSigma) {
        Reading computed = new Reading(state.v().value(), state.v().value() * stateVoltageSigma.orElse(Double.NaN));
        return new End(or(measured.v(), or(busbar.v(), computed)), or(measured.p(), state.p()), or(measured.q(), state.q()), measured.angle());
    }

    CrossCheck crossCheck() {
        return new CrossCheck(busbar, state);
    }

    private static Reading or(Reading reading, Reading fallback) {
        return reading.isPresent() ? reading : fallback;
    }
}
