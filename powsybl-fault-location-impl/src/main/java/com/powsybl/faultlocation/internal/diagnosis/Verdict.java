package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import org.apache.commons.math3.complex.Complex;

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
    /** The same for whole currents, where the load dilutes the fault's share, and beside a capacitor, which may invert one terminal's current. */
    private static final double INTERNAL_SHARE_WITH_LOAD = 0.1;
    /** A saturated core can lose this share of a through current. */
    private static final double INTERNAL_SHARE_WITH_SATURATION = 0.6;
    /** The cosine of the widest angle between a load's current and its voltage. A fault's current lags by more. */
    private static final double LOAD_POWER_FACTOR = 0.8;

    /** No load drops this share of the voltage along a line, whatever its power factor: the line's angle would be past 35°. */
    private static final double LARGEST_LOAD_DROP = 0.6;

    /** From several terminals. */
    static Verdict of(Circuit circuit, Observation observation, CurrentDifferential differential) {
        List<EndMeasurement> ends = observation.measurements();
        boolean saturated = observation.distorted();
        boolean reverse = ends.stream().anyMatch(end -> Direction.of(end) == Direction.REVERSE);
        double threshold = saturated && reverse ? INTERNAL_SHARE_WITH_SATURATION
                : ends.get(0).hasPreFault() && !mayInvertCurrent(circuit, observation, differential) ? INTERNAL_SHARE
                : INTERNAL_SHARE_WITH_LOAD;
        if (isSwitching(circuit, ends)) {
            return SWITCHING;
        }
        boolean sags = ends.stream().anyMatch(end -> sags(circuit, end));
        if (differential.lostShare() > threshold) {
            // A balanced current that leaves the line at full voltage is a reactor's, a cable's or a tapped load's.
            Sequences lost = differential.differential();
            boolean voltages = ends.stream().anyMatch(EndMeasurement::hasVoltages);
            boolean small = voltages && !sags && lost.positive().abs() * circuit.impedance() < (1 - Pickup.SAG) * circuit.nominalVoltage() / 2;
            return small && lost.negative().abs() < Pickup.UNBALANCE * lost.positive().abs() ? NOTHING : INTERNAL;
        }
        if (!sags && !ends.stream().allMatch(Verdict::isUnbalanced) && ends.stream().noneMatch(end -> isHeavy(circuit, end))) {
            return NOTHING;
        }
        boolean slight = differential.differential().largestPhase() < CurrentDifferential.chargingCurrent(circuit);
        // With a terminal unrecorded, currents that cancel prove nothing: that terminal may feed an internal fault all by itself.
        boolean through = differential.passesThrough() && (reverse || !observation.isPartial(circuit));
        return through || reverse && slight && !saturated ? EXTERNAL : UNCLEAR;
    }

    /**
     * Whether a bank may invert a current, and the differential is exact enough to see past that. The bank may lie outside the circuit, with
     * a conducting varistor that damps its ringing; the load must then confirm the ratios.
     */
    private static boolean mayInvertCurrent(Circuit circuit, Observation observation, CurrentDifferential differential) {
        return differential.hasVoltagesOnBothSides() && (observation.isCompensated(circuit) || !observation.distorted()
                && circuit.legs().stream().anyMatch(leg -> leg.model().mayBeCompensated()) && differential.hasThroughLoad()
                && differential.missingLoad().isEmpty());
    }

    /** From one terminal. */
    public static Verdict of(Circuit circuit, EndMeasurement end) {
        if (isSwitching(circuit, List.of(end))) {
            return SWITCHING;
        }
        boolean doubled = end.hasPreFault() && !end.hasVoltages()
                && Phasor.largest(end.currents().fault()) > 2 * Phasor.largest(end.currents().preFault())
                        + Pickup.ABOVE_NOISE * end.currents().noise();
        if (!sags(circuit, end) && !isUnbalanced(end) && !doubled && !isHeavy(circuit, end)) {
            return NOTHING;
        }
        if (Direction.of(end) == Direction.REVERSE) {
            return EXTERNAL;
        }
        return end.hasPreFault() && !hasChangedCurrents(end) ? UNCLEAR : INTERNAL;
    }

    /** A balanced fault hardly sags a strong busbar or one beside a capacitor, but it draws far more reactive current than load that is picked up. */
    private static boolean isHeavy(Circuit circuit, EndMeasurement end) {
        Complex added = end.currents().superimposed().positive();
        double drop = added.abs() * circuit.impedance() / circuit.phaseVoltage();
        boolean active = end.hasVoltages()
                && Math.abs(Math.cos(added.getArgument() - end.voltages().faultSequences().positive().getArgument())) > LOAD_POWER_FACTOR;
        return drop > (active ? LARGEST_LOAD_DROP : 2 * (1 - Pickup.SAG));
    }

    private static boolean hasChangedCurrents(EndMeasurement end) {
        return end.currents().superimposed().largestPhase() > Pickup.ABOVE_NOISE * end.currents().noise();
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
            if (!currents.hasPreFault() || end.rings() || Phasor.largest(currents.fault()) > Pickup.CURRENT_RISE * load) {
                return false;
            }
            double rest = Pickup.OPEN_POLE * load + CurrentDifferential.chargingCurrent(circuit) + Pickup.ABOVE_NOISE * currents.noise();
            opened |= IntStream.range(0, 3).anyMatch(phase -> hasStopped(end, phase, rest));
        }
        return opened;
    }

    /**
     * Whether a pole is open, here or at the far end. A fault starves a load too, but only as much as it sags the voltage.
     *
     * @param rest the most amperes that may still flow
     */
    private static boolean hasStopped(EndMeasurement end, int phase, double rest) {
        double before = end.currents().preFault().get(phase).value().abs();
        double during = end.currents().fault().get(phase).value().abs();
        double voltage = remainingVoltage(end, phase);
        double noise = Pickup.ABOVE_NOISE * end.currents().noise();
        if (voltage > Pickup.SAG || voltage * before > noise) {
            return during < Math.min(rest, Math.min(1, voltage) * before / 2 - end.currents().noise());
        }
        // Too little voltage is left to tell by the current. An open pole leaves none, and the other phases as they were.
        return before > noise && during < rest && IntStream.range(0, 3).mapToDouble(any -> remainingVoltage(end, any))
                .allMatch(share -> share < Pickup.OPEN_POLE || Math.abs(share - 1) < 1 - Pickup.SAG);
    }

    /** As a share of the voltage before; 1 if it is not measured. */
    private static double remainingVoltage(EndMeasurement end, int phase) {
        return end.hasVoltages() ? end.voltages().fault().get(phase).value().abs() / end.voltages().preFault().get(phase).value().abs() : 1;
    }

    /**
     * Whether a voltage falls as a fault makes it, however little current this terminal feeds. A blown fuse leaves the currents and the other
     * phases as they were, and a line that is switched off loses all three voltages.
     */
    private static boolean sags(Circuit circuit, EndMeasurement end) {
        double before = end.hasPreFault() ? Phasor.largest(end.voltages().preFault()) : Pickup.SAG * circuit.phaseVoltage();
        if (end.voltages().fault().stream().noneMatch(voltage -> voltage.value().abs() < Pickup.SAG * before)) {
            return false;
        }
        if (!end.hasPreFault()) {
            return Phasor.largest(end.currents().fault()) > Pickup.MAGNITUDE_KNOWN * end.currents().noise();
        }
        ThreePhase change = end.voltages().superimposed().phases();
        boolean allPhasesMove = IntStream.range(0, 3).allMatch(phase -> change.get(phase).abs() > Pickup.ABOVE_NOISE * end.voltages().noise());
        boolean live = Phasor.largest(end.voltages().fault()) > Pickup.OPEN_POLE * before;
        boolean unloaded = Phasor.largest(end.currents().preFault()) < Pickup.ABOVE_NOISE * end.currents().noise();
        return hasChangedCurrents(end) || live && (allPhasesMove || unloaded);
    }

    private static boolean isUnbalanced(EndMeasurement end) {
        Sequences added = end.hasPreFault() ? end.currents().superimposed() : end.currents().faultSequences();
        return added.negative().abs() > Pickup.UNBALANCE * added.positive().abs() + Pickup.ABOVE_NOISE * end.currents().noise();
    }
}
