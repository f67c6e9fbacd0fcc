package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * A fault's measurements, checked and mended, and what they show before any fit.
 *
 * @param sides the one or two sides that saw it
 * @param ends their mended measurements
 * @param wirings how each was mended
 * @param angle a first value of the synchronization angle, in radians
 * @param verdict whether there is a fault on the line
 * @param type the faulted phases, in the mended order
 * @param behind the side nearer to a fault outside the line
 * @param warnings what was mended or left out
 */
public record Diagnosis(List<TwoSides> sides, List<EndMeasurement> ends, List<EndWiring> wirings, double angle, Verdict verdict, FaultType type,
                        Optional<TwoSides> behind, List<FaultWarning> warnings) {
    public static Diagnosis of(LineModel line, Observation observation) {
        return of(line, observation, UnaryOperator.identity());
    }

    /** The diagnosis if the current transformers are wired rightly after all. */
    public static Diagnosis ofRecordedCurrents(LineModel line, Observation observation) {
        return of(line, observation, EndWiring::withSoundCurrents);
    }

    private static Diagnosis of(LineModel line, Observation observation, UnaryOperator<EndWiring> revision) {
        List<TwoSides> sides = observation.sides();
        List<FaultWarning> warnings = new ArrayList<>();
        List<EndMeasurement> screened = Screening.apply(line, observation.ends(), sides, warnings);
        List<EndWiring> wirings = WiringCheck.of(line, screened, observation.aligned()).stream().map(revision).toList();
        warnings.addAll(WiringCheck.warnings(wirings, sides));
        List<EndMeasurement> ends = IntStream.range(0, sides.size()).mapToObj(k -> wirings.get(k).mend(screened.get(k))).toList();
        if (ends.size() == 1) {
            return new Diagnosis(sides, ends, wirings, 0, Verdict.of(line, ends.get(0)), FaultTyping.ofEnd(ends.get(0)), Optional.of(sides.get(0)),
                    warnings);
        }
        Balance balance = new Balance(line, ends.get(0), ends.get(1));
        double angle = balance.angle(observation.aligned());
        Verdict verdict = Verdict.of(line, ends, balance, angle, observation.distorted());
        if (verdict == Verdict.INTERNAL) {
            double noise = Math.hypot(ends.get(0).currents().noise(), ends.get(1).currents().noise());
            return new Diagnosis(sides, ends, wirings, angle, verdict, FaultTyping.ofFaultCurrents(balance.differential(angle), noise),
                    Optional.empty(), warnings);
        }
        Optional<TwoSides> behind = balance.nearerEnd();
        return new Diagnosis(sides, ends, wirings, angle, verdict, FaultTyping.ofEnd(ends.get(behind.map(TwoSides::getNum).orElse(1) - 1)), behind,
                warnings);
    }

    /** The type in the recorded names of the phases. */
    public FaultType recordedType() {
        return wirings.get(WiringCheck.namingEnd(wirings)).voltages().recordedName(type);
    }

    /** Whether the currents needed no mending of their own. */
    public boolean hasSoundCurrents() {
        return wirings.stream().allMatch(EndWiring::hasSoundCurrents);
    }

    public boolean hasVoltages() {
        return ends.stream().anyMatch(EndMeasurement::hasVoltages);
    }

    /** Whether the only end is side 2. */
    public boolean isFromSide2() {
        return sides.get(0) == TwoSides.TWO;
    }

    /** The same with side 1's phasors turned by an angle in radians. */
    public Diagnosis turned(double turn) {
        return ends.size() < 2 || turn == 0 ? this
                : new Diagnosis(sides, List.of(ends.get(0).turned(turn), ends.get(1)), wirings, angle - turn, verdict, type, behind, warnings);
    }

    /** The same with other measurements. */
    public Diagnosis with(List<EndMeasurement> others) {
        return new Diagnosis(sides, others, wirings, angle, verdict, type, behind, warnings);
    }

    /** As the published methods take it. */
    public FaultCase faultCase(LineModel line) {
        Optional<EndStates> first = Optional.of(ends.get(0).states());
        return isFromSide2() ? new FaultCase(line, type, Optional.empty(), first)
                : new FaultCase(line, type, first, ends.stream().skip(1).findFirst().map(EndMeasurement::states));
    }
}
