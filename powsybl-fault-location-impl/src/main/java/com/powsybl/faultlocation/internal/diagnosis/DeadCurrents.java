package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.iidm.network.TwoSides;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds a current channel that shows nothing while its phase carries load. */
public final class DeadCurrents {
    /** Load is balanced far better than this share, and a phase that stays below it during a fault too is not measured. */
    private static final double DEAD = 0.2;
    /** A load counts as seen at this many standard deviations where the other end bears it out, and at four times that without. */
    private static final double SEEN = 5;

    private DeadCurrents() {
    }

    /** The dead phases of one of the ends. A phase that is dead at both ends is an open conductor. */
    public static List<Integer> of(List<EndMeasurement> ends, int end) {
        Channels own = ends.get(end).currents();
        if (!ends.stream().allMatch(EndMeasurement::hasPreFault)) {
            return List.of();
        }
        double load = Phasor.largest(own.preFault());
        return IntStream.range(0, 3).filter(phase -> {
            Phasor before = own.preFault().get(phase);
            Phasor during = own.fault().get(phase);
            boolean carried = ends.size() == 1 ? load > 4 * SEEN * before.sigma()
                    : load > SEEN * before.sigma() && ends.get(1 - end).currents().preFault().get(phase).value().abs()
                    > 2 * DEAD * Phasor.largest(ends.get(1 - end).currents().preFault());
            return carried && before.value().abs() < DEAD * load && during.value().abs() < DEAD * load + SEEN * during.sigma();
        }).boxed().toList();
    }

    /** What to tell the engineer. */
    public static FaultWarning warning(List<Integer> phases, TwoSides side) {
        return new FaultWarning(WarningCode.RECORD_DEFECT, "Side " + side.getNum() + " shows no current in phase "
                + phases.stream().map(phase -> Character.toString('A' + phase)).collect(Collectors.joining(" and "))
                + " while the line carries load, so its record was not used. Check the current transformer's circuit and the channel.");
    }
}
