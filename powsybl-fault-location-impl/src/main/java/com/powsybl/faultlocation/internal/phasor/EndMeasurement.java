package com.powsybl.faultlocation.internal.phasor;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.ThreePhase;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.List;
import java.util.Optional;

/**
 * What one end measured of a fault, with its uncertainty.
 *
 * @param voltages volts to earth, or {@link Channels#NONE}
 * @param currents amperes into the line
 */
public record EndMeasurement(Channels voltages, Channels currents) {
    /** A relay's or recorder's phasors are good to about a thousandth of the largest one. */
    private static final double GIVEN_PHASOR_SIGMA = 1e-3;
    /** In volts or amperes: no phasor is exact, not even a zero. */
    private static final double LEAST_SIGMA = 1e-3;

    /** From phasors that the caller computed. A pre-fault state counts only if it has every channel that the fault state has. */
    public static EndMeasurement of(EndPhasors given) {
        Channels voltages = given.getFaultVoltage().map(v -> new Channels(phases(given.getPreFaultVoltage()), phases(Optional.of(v))))
                .orElse(Channels.NONE);
        EndMeasurement end = new EndMeasurement(voltages,
                new Channels(phases(given.getPreFaultCurrent()), phases(Optional.of(given.getFaultCurrent()))));
        return end.hasPreFault() && (voltages.hasPreFault() || !voltages.isPresent()) ? end : end.withoutPreFault();
    }

    private static List<Phasor> phases(Optional<ThreePhase> given) {
        return given.map(x -> {
            double sigma = LEAST_SIGMA + GIVEN_PHASOR_SIGMA * Math.max(x.a().abs(), Math.max(x.b().abs(), x.c().abs()));
            return List.of(new Phasor(x.a(), sigma), new Phasor(x.b(), sigma), new Phasor(x.c(), sigma));
        }).orElse(List.of());
    }

    public boolean hasVoltages() {
        return voltages.isPresent();
    }

    public boolean hasPreFault() {
        return currents.hasPreFault();
    }

    /** Whether the fault rings below the power frequency. */
    public boolean rings() {
        return currents.fault().get(0).ringing().isPresent();
    }

    public EndMeasurement withoutPreFault() {
        return new EndMeasurement(voltages.withoutPreFault(), currents.withoutPreFault());
    }

    /** The same measurement on a time base that is turned by an angle in radians. */
    public EndMeasurement turned(double angle) {
        Complex turn = ComplexUtils.polar2Complex(1, angle);
        return new EndMeasurement(voltages.times(turn), currents.times(turn));
    }

    /** The bare phasors. */
    public EndStates states() {
        return new EndStates(hasPreFault() ? Optional.of(state(voltages.preFault(), currents.preFault())) : Optional.empty(),
                state(voltages.fault(), currents.fault()));
    }

    private static EndState state(List<Phasor> voltages, List<Phasor> currents) {
        return new EndState(voltages.isEmpty() ? Optional.empty() : Optional.of(Phasor.values(voltages)), Phasor.values(currents));
    }
}
