package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Sequences;

import java.util.List;
import java.util.stream.IntStream;

/** Whether there is a fault, and whether it is on this line. */
public enum Verdict {
    /** Current leaves the line between its ends; or one end sees a fault ahead. */
    INTERNAL,
    /** Fault current passes through the line; or one end sees a fault behind. */
    EXTERNAL,
    /** There is a fault, but the currents are too small or too distorted to say on which side of the transformers. */
    UNCLEAR,
    /** A pole opened, and no current rose. */
    SWITCHING,
    /** Nothing that only a fault would do. */
    NOTHING;

    /** Errors of ratio and angle lose less than this share of a through current; a fault on the line takes nearly all that it adds. */
    static final double INTERNAL_SHARE = 0.25;
    /** The same for whole currents, where the load dilutes the fault's share. */
    private static final double INTERNAL_SHARE_WITH_LOAD = 0.1;
    /** A saturated core can lose this share of a through current. */
    private static final double INTERNAL_SHARE_WITH_SATURATION = 0.6;
    /** An open pole carries less than this share of what it did, and the far end of its line no more than the charging current. */
    private static final double OPEN = 0.02;
    /** When one pole opens, the others' currents change by less than this factor. */
    private static final double RISE = 1.3;
    /** Switching sags no voltage below this share of what it was. */
    private static final double SAG = 0.9;
    /** Load is balanced to this share, and so is what switching adds to it. */
    private static final double UNBALANCE = 0.2;
    /** A phasor counts as seen at this many standard deviations. */
    private static final double SEEN = 5;

    /**
     * From both ends.
     *
     * @param saturated whether a current was distorted
     */
    public static Verdict of(LineModel line, List<EndMeasurement> ends, Balance balance, double angle, boolean saturated) {
        boolean reverse = ends.stream().anyMatch(end -> Direction.of(end) == Direction.REVERSE);
        double threshold = saturated && reverse ? INTERNAL_SHARE_WITH_SATURATION
                : ends.get(0).hasPreFault() ? INTERNAL_SHARE : INTERNAL_SHARE_WITH_LOAD;
        if (isSwitching(line, ends)) {
            return SWITCHING;
        }
        boolean sags = ends.stream().anyMatch(end -> sags(line, end));
        if (balance.lostShare(angle) > threshold) {
            // A balanced current that leaves the line at full voltage is a reactor's, a cable's or a tapped load's.
            Sequences lost = balance.differential(angle);
            boolean voltages = ends.stream().anyMatch(EndMeasurement::hasVoltages);
            boolean small = voltages && !sags && lost.positive().abs() * line.positive().totalZ().abs() < (1 - SAG) * line.nominalVoltage() / 2;
            return small && lost.negative().abs() < UNBALANCE * lost.positive().abs() ? NOTHING : INTERNAL;
        }
        if (!sags && !ends.stream().allMatch(Verdict::isUnbalanced)) {
            return NOTHING;
        }
        boolean slight = balance.differential(angle).largestPhase() < chargingCurrent(line);
        return balance.passesThrough(angle) || reverse && slight && !saturated ? EXTERNAL : UNCLEAR;
    }

    /** From one end. */
    public static Verdict of(LineModel line, EndMeasurement end) {
        if (isSwitching(line, List.of(end))) {
            return SWITCHING;
        }
        boolean doubled = end.hasPreFault() && !end.hasVoltages()
                && Phasor.largest(end.currents().fault()) > 2 * Phasor.largest(end.currents().preFault()) + SEEN * end.currents().noise();
        // A balanced fault beside a strong busbar hardly sags it, but no load change drops so much along the line.
        boolean heavy = end.hasPreFault() && end.currents().superimposed().positive().abs() * line.positive().totalZ().abs()
                > 2 * (1 - SAG) * line.nominalVoltage() / Math.sqrt(3);
        if (!sags(line, end) && !isUnbalanced(end) && !doubled && !heavy) {
            return NOTHING;
        }
        return Direction.of(end) == Direction.REVERSE ? EXTERNAL : INTERNAL;
    }

    /** Whether an end's voltages are those of a fault, whatever its currents say. */
    public static boolean showsInVoltages(LineModel line, EndMeasurement end) {
        if (!end.hasVoltages()) {
            return false;
        }
        Sequences voltages = end.voltages().faultSequences();
        double unbalance = Math.min(voltages.negative().abs(), voltages.positive().abs());
        return sags(line, end) || unbalance > Direction.STANDING_UNBALANCE * voltages.largestPhase();
    }

    private static double chargingCurrent(LineModel line) {
        return Balance.admittance(line) * line.nominalVoltage() / Math.sqrt(3);
    }

    private static boolean isSwitching(LineModel line, List<EndMeasurement> ends) {
        boolean opened = false;
        for (EndMeasurement end : ends) {
            Channels currents = end.currents();
            double load = ends.stream().mapToDouble(any -> Phasor.largest(any.currents().preFault())).max().orElseThrow();
            if (!currents.hasPreFault() || Phasor.largest(currents.fault()) > RISE * load) {
                return false;
            }
            double rest = OPEN * load + chargingCurrent(line) + SEEN * currents.noise();
            opened |= IntStream.range(0, 3)
                    .anyMatch(phase -> currents.fault().get(phase).value().abs() < Math.min(rest, currents.preFault().get(phase).value().abs() / 2));
        }
        return opened;
    }

    private static boolean sags(LineModel line, EndMeasurement end) {
        double before = end.hasPreFault() ? Phasor.largest(end.voltages().preFault()) : SAG * line.nominalVoltage() / Math.sqrt(3);
        return Phasor.largest(end.currents().fault()) > 4 * SEEN * end.currents().noise()
                && end.voltages().fault().stream().anyMatch(voltage -> voltage.value().abs() < SAG * before);
    }

    private static boolean isUnbalanced(EndMeasurement end) {
        Sequences added = end.hasPreFault() ? end.currents().superimposed() : end.currents().faultSequences();
        return added.negative().abs() > UNBALANCE * added.positive().abs() + SEEN * end.currents().noise();
    }
}
