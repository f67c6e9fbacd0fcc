package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Takes out of the ends' measurements what cannot be true of a line in service. */
public final class Screening {
    /** A phase in service is above this share of the highest one, and that one above this share of nominal, wrong ratios aside. */
    private static final double LIVE = 0.6;
    private static final double ENERGIZED = 0.2;
    /** A fault that pulls a voltage down drives currents that are less balanced than this; a blown fuse does not. */
    private static final double LOAD_UNBALANCE = 0.3;
    /** An end that feeds less than this share of the other's current has its breaker open, or nothing behind it. */
    private static final double OPEN = 0.01;

    private Screening() {
    }

    /** The ends without lost voltages, and either all with a healthy pre-fault state or all without. */
    public static List<EndMeasurement> apply(LineModel line, List<EndMeasurement> ends, List<TwoSides> sides, List<FaultWarning> warnings) {
        List<EndMeasurement> screened = new ArrayList<>();
        boolean anyLive = ends.stream().anyMatch(end -> isHealthy(line, end.voltages().preFault()));
        for (int k = 0; k < ends.size(); k++) {
            EndMeasurement end = ends.get(k);
            boolean unhealthy = end.voltages().hasPreFault() && !isHealthy(line, end.voltages().preFault());
            if (unhealthy && (isBalancedLoad(end.currents()) || anyLive && staysDead(end.voltages()))) {
                warnings.add(new FaultWarning(WarningCode.VOLTAGE_LOST, "A voltage of side " + sides.get(k).getNum() + " was already missing while "
                        + "the line was in service, so that side's voltages were not used. Check the voltage transformers' fuses and wiring."));
                screened.add(new EndMeasurement(Channels.NONE, end.currents()));
            } else if (ends.size() == 2 && isBehindOpenBreaker(end, ends.get(1 - k))) {
                warnings.add(new FaultWarning(WarningCode.VOLTAGE_LOST, "Side " + sides.get(k).getNum() + " feeds no current, and its voltages do "
                        + "not follow the line's, so they were not used. They seem to be a busbar's, behind an open breaker."));
                screened.add(new EndMeasurement(Channels.NONE, end.currents()));
            } else {
                screened.add(unhealthy ? end.withoutPreFault() : end);
            }
        }
        if (screened.stream().allMatch(EndMeasurement::hasPreFault)) {
            return screened;
        }
        warnings.add(new FaultWarning(WarningCode.DISTURBED_PRE_FAULT, "There is no healthy state before the fault, so the fault's own state "
                + "was used alone. Check whether the line was being closed, and the recorders' pre-trigger time."));
        return screened.stream().map(EndMeasurement::withoutPreFault).toList();
    }

    private static boolean isHealthy(LineModel line, List<Phasor> voltages) {
        double highest = Phasor.largest(voltages);
        return highest > ENERGIZED * line.nominalVoltage() / Math.sqrt(3) && voltages.stream().allMatch(v -> v.value().abs() > LIVE * highest);
    }

    /** Whether the lowest phase is still not there during the fault, as it would be on a line that is being closed. */
    private static boolean staysDead(Channels voltages) {
        return IntStream.range(0, 3).allMatch(phase -> voltages.fault().get(phase).value().abs()
                < 2 * voltages.preFault().get(phase).value().abs() + 10 * voltages.noise());
    }

    private static boolean isBalancedLoad(Channels currents) {
        double highest = Phasor.largest(currents.preFault());
        return highest > 20 * currents.preFault().get(0).sigma()
                && currents.preFault().stream().allMatch(current -> current.value().abs() > (1 - LOAD_UNBALANCE) * highest);
    }

    /** The open end of a faulted line sees the fault's own voltage, which is lower than the feeding end's. */
    private static boolean isBehindOpenBreaker(EndMeasurement end, EndMeasurement other) {
        return end.hasVoltages() && other.hasVoltages()
                && Phasor.largest(end.currents().fault()) < OPEN * Phasor.largest(other.currents().fault())
                && end.voltages().superimposed().aerialNorm() < other.voltages().superimposed().aerialNorm() * 0.8;
    }
}
