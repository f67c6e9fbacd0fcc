package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.phasor.Sequences;

import java.util.List;
import java.util.stream.IntStream;

/** Whether there is a fault, and whether it is on this circuit. */
public enum Verdict {
    /** Current leaves the circuit between its terminals; or the only recorded one sees a fault ahead. */
    INTERNAL,
    /** Fault current passes through the circuit; or the only recorded terminal sees a fault behind. */
    EXTERNAL,
    /** There is a fault, but the currents are too small or too distorted to say on which side of the transformers. */
    UNCLEAR,
    /** A pole opened, and no current rose. */
    SWITCHING,
    /** Nothing that only a fault would do. */
    NOTHING,
    /** No terminal measured all three currents. */
    NO_CURRENTS;

    /** Errors of ratio and angle lose less than this share of a through current; a fault on the line takes nearly all that it adds. */
    static final double INTERNAL_SHARE = 0.25;
    /** The same for whole currents, where the load dilutes the fault's share. */
    private static final double INTERNAL_SHARE_WITH_LOAD = 0.1;
    /** A saturated core can lose this share of a through current. */
    private static final double INTERNAL_SHARE_WITH_SATURATION = 0.6;
    /** When one pole opens, the others' currents change by less than this factor. */
    private static final double RISE = 1.3;
    /** Switching sags no voltage below this share of what it was. */
    private static final double SAG = 0.9;
    /** Load is balanced to this share, and so is what switching adds to it. */
    static final double UNBALANCE = 0.2;

    /** From several terminals. */
    static Verdict of(Circuit circuit, Observation observation, CurrentDifferential differential) {
        List<EndMeasurement> ends = observation.measurements();
        boolean saturated = observation.distorted();
        boolean reverse = ends.stream().anyMatch(end -> Direction.of(end) == Direction.REVERSE);
        double threshold = saturated && reverse ? INTERNAL_SHARE_WITH_SATURATION
                : ends.get(0).hasPreFault() ? INTERNAL_SHARE : INTERNAL_SHARE_WITH_LOAD;
        if (isSwitching(circuit, ends)) {
            return SWITCHING;
        }
        boolean sags = ends.stream().anyMatch(end -> sags(circuit, end));
        if (differential.lostShare() > threshold) {
            // A balanced current that leaves the line at full voltage is a reactor's, a cable's or a tapped load's.
            Sequences lost = differential.differential();
            boolean voltages = ends.stream().anyMatch(EndMeasurement::hasVoltages);
            boolean small = voltages && !sags && lost.positive().abs() * circuit.impedance() < (1 - SAG) * circuit.nominalVoltage() / 2;
            return small && lost.negative().abs() < UNBALANCE * lost.positive().abs() ? NOTHING : INTERNAL;
        }
        if (!sags && !ends.stream().allMatch(Verdict::isUnbalanced)) {
            return NOTHING;
        }
        boolean slight = differential.differential().largestPhase() < CurrentDifferential.chargingCurrent(circuit);
        // With a terminal unrecorded, currents that cancel prove nothing: that terminal may feed an internal fault all by itself.
        boolean through = differential.passesThrough() && (reverse || !observation.isPartial(circuit));
        return through || reverse && slight && !saturated ? EXTERNAL : UNCLEAR;
    }

    /** From one terminal. */
    public static Verdict of(Circuit circuit, EndMeasurement end) {
        if (isSwitching(circuit, List.of(end))) {
            return SWITCHING;
        }
        boolean doubled = end.hasPreFault() && !end.hasVoltages()
                && Phasor.largest(end.currents().fault()) > 2 * Phasor.largest(end.currents().preFault())
                        + Pickup.ABOVE_NOISE * end.currents().noise();
        // A balanced fault beside a strong busbar hardly sags it, but no load change drops so much along the line.
        boolean heavy = end.hasPreFault() && end.currents().superimposed().positive().abs() * circuit.impedance()
                > 2 * (1 - SAG) * circuit.phaseVoltage();
        if (!sags(circuit, end) && !isUnbalanced(end) && !doubled && !heavy) {
            return NOTHING;
        }
        return Direction.of(end) == Direction.REVERSE ? EXTERNAL : INTERNAL;
    }

    /** Whether a terminal's voltages are those of a fault, whatever its currents say. */
    public static boolean showsInVoltages(Circuit circuit, EndMeasurement end) {
        if (!end.hasVoltages()) {
            return false;
        }
        Sequences voltages = end.voltages().faultSequences();
        double unbalance = Math.min(voltages.negative().abs(), voltages.positive().abs());
        return sags(circuit, end) || unbalance > Direction.STANDING_UNBALANCE * voltages.largestPhase();
    }

    private static boolean isSwitching(Circuit circuit, List<EndMeasurement> ends) {
        boolean opened = false;
        for (EndMeasurement end : ends) {
            Channels currents = end.currents();
            double load = ends.stream().mapToDouble(any -> Phasor.largest(any.currents().preFault())).max().orElseThrow();
            if (!currents.hasPreFault() || Phasor.largest(currents.fault()) > RISE * load) {
                return false;
            }
            double rest = Pickup.OPEN_POLE * load + CurrentDifferential.chargingCurrent(circuit) + Pickup.ABOVE_NOISE * currents.noise();
            opened |= IntStream.range(0, 3)
                    .anyMatch(phase -> currents.fault().get(phase).value().abs() < Math.min(rest, currents.preFault().get(phase).value().abs() / 2));
        }
        return opened;
    }

    private static boolean sags(Circuit circuit, EndMeasurement end) {
        double before = end.hasPreFault() ? Phasor.largest(end.voltages().preFault()) : SAG * circuit.phaseVoltage();
        return Phasor.largest(end.currents().fault()) > Pickup.MAGNITUDE_KNOWN * end.currents().noise()
                && end.voltages().fault().stream().anyMatch(voltage -> voltage.value().abs() < SAG * before);
    }

    private static boolean isUnbalanced(EndMeasurement end) {
        Sequences added = end.hasPreFault() ? end.currents().superimposed() : end.currents().faultSequences();
        return added.negative().abs() > UNBALANCE * added.positive().abs() + Pickup.ABOVE_NOISE * end.currents().noise();
    }
}
