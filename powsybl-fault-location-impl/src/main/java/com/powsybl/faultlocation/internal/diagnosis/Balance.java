package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** Sets the two ends' currents against each other, as a differential relay does. Both ends have a pre-fault state, or neither. */
public final class Balance {
    /** A model's charging current may be wrong by half; this many times it, the load outweighs that. */
    private static final double LOAD_OVER_CHARGING = 2;
    /** A phasor's angle is good to a few degrees at this many standard deviations. */
    private static final double SEEN = 15;
    /** A line's charging admittance is at most its series reactance over the square of this, unless the model says more. */
    private static final double LOWEST_SURGE_IMPEDANCE = 250;
    /** Even a wrong model gives the voltages' angle to this; a load further off than that does not pass through the line. */
    private static final double WIDEST_MISS = Math.toRadians(20);
    /** A saturated core still delivers a quarter of a through current. */
    private static final double MOST_LOST = 0.75;
    private static final int PLACES = 10;

    private final SequenceLine positive;
    private final SequenceLine zero;
    private final EndMeasurement one;
    private final EndMeasurement two;
    /** The ends meet at mid-line, or at the end that has no voltages to carry its currents with. */
    private final double meeting;
    private final double admittance;
    private final double phaseVoltage;

    private record Flow(Sequences voltage, Sequences current) {
    }

    public Balance(LineModel line, EndMeasurement one, EndMeasurement two) {
        positive = line.positive();
        zero = line.zero();
        this.one = one;
        this.two = two;
        meeting = one.hasVoltages() == two.hasVoltages() ? 0.5 : one.hasVoltages() ? 1 : 0;
        admittance = admittance(line);
        phaseVoltage = line.nominalVoltage() / Math.sqrt(3);
    }

    /** The most siemens that the line's capacitance may have. */
    static double admittance(LineModel line) {
        return Math.max(line.positive().totalY().abs(), line.positive().totalZ().abs() / (LOWEST_SURGE_IMPEDANCE * LOWEST_SURGE_IMPEDANCE));
    }

    private Flow carry(EndMeasurement end, Function<Channels, Sequences> state, double place) {
        Sequences i = state.apply(end.currents());
        if (!end.hasVoltages()) {
            return new Flow(i.times(Complex.ZERO), i);
        }
        Sequences v = state.apply(end.voltages());
        TwoPort aerial = end == one ? positive.fromSide1(place) : positive.fromSide2(place);
        TwoPort earth = end == one ? zero.fromSide1(place) : zero.fromSide2(place);
        return new Flow(
                new Sequences(earth.voltage(v.zero(), i.zero()), aerial.voltage(v.positive(), i.positive()),
                        aerial.voltage(v.negative(), i.negative())),
                new Sequences(earth.current(v.zero(), i.zero()), aerial.current(v.positive(), i.positive()),
                        aerial.current(v.negative(), i.negative())));
    }

    /** The angle at which the load that enters at one end leaves at the other, if there is enough of it. */
    public OptionalDouble angleOfLoad() {
        if (!one.hasPreFault()) {
            return OptionalDouble.empty();
        }
        Complex entering = carry(one, Channels::preFaultSequences, meeting).current.positive();
        Complex leaving = carry(two, Channels::preFaultSequences, meeting).current.positive().negate();
        double least = LOAD_OVER_CHARGING * admittance * phaseVoltage / 2
                + SEEN * Math.max(one.currents().preFault().get(0).sigma(), two.currents().preFault().get(0).sigma());
        return Math.min(entering.abs(), leaving.abs()) > least ? OptionalDouble.of(leaving.divide(entering).getArgument()) : OptionalDouble.empty();
    }

    /** The angle at which both ends give the same voltage: before the fault at mid-line, or else during it where they agree best. */
    public OptionalDouble angleOfVoltages() {
        if (!one.hasVoltages() || !two.hasVoltages()) {
            return OptionalDouble.empty();
        }
        if (one.hasPreFault()) {
            return OptionalDouble.of(carry(two, Channels::preFaultSequences, meeting).voltage
                    .aerialProduct(carry(one, Channels::preFaultSequences, meeting).voltage).getArgument());
        }
        return OptionalDouble.of(bestMeeting(Channels::faultSequences).angle);
    }

    private record Meeting(double mismatch, double angle) {
    }

    private Meeting bestMeeting(Function<Channels, Sequences> state) {
        Meeting best = new Meeting(Double.POSITIVE_INFINITY, 0);
        for (int k = 0; k <= PLACES; k++) {
            Sequences from1 = carry(one, state, (double) k / PLACES).voltage;
            Sequences from2 = carry(two, state, (double) k / PLACES).voltage;
            double angle = from2.aerialProduct(from1).getArgument();
            double mismatch = from1.times(ComplexUtils.polar2Complex(1, angle)).minus(from2).aerialNorm();
            best = mismatch < best.mismatch ? new Meeting(mismatch, angle) : best;
        }
        return best;
    }

    /**
     * A first value of the synchronization angle.
     *
     * @param aligned whether the two time bases start at the fault's inception, so that the angle is small
     */
    public double angle(boolean aligned) {
        OptionalDouble voltages = angleOfVoltages();
        OptionalDouble load = angleOfLoad().stream().filter(angle -> Math.cos(angle - voltages.orElse(angle)) > Math.cos(WIDEST_MISS)).findFirst();
        return load.isPresent() ? load.getAsDouble() : voltages
                .orElseGet(() -> aligned ? 0 : two.currents().superimposed().aerialProduct(one.currents().superimposed()).getArgument());
    }

    private Function<Channels, Sequences> change() {
        return one.hasPreFault() ? Channels::superimposed : Channels::faultSequences;
    }

    /** The current that leaves the line between its ends; what the fault added to it, if that is known. */
    public Sequences differential(double angle) {
        return carry(one, change(), meeting).current.times(ComplexUtils.polar2Complex(1, angle)).plus(carry(two, change(), meeting).current);
    }

    /** The share of the ends' currents that leaves the line, beyond what noise and a wrong charging current explain: 1 if all, 0 if none. */
    public double lostShare(double angle) {
        double restraint = 0;
        double doubt = 0;
        for (EndMeasurement end : List.of(one, two)) {
            restraint += change().apply(end.currents()).largestPhase();
            double voltage = end.hasVoltages() ? change().apply(end.voltages()).largestPhase() : phaseVoltage;
            doubt += admittance * voltage / 4 + 3 * end.currents().noise();
        }
        double lost = differential(angle).largestPhase() - doubt;
        return lost > 0 ? lost / restraint : 0;
    }

    /** Whether most of the current that enters at one end is seen to leave at the other, with no allowance for errors. */
    boolean passesThrough(double angle) {
        return differential(angle).largestPhase() < Math.max(change().apply(one.currents()).largestPhase(),
                change().apply(two.currents()).largestPhase()) * MOST_LOST;
    }

    /** The voltage that the fault added between the ends, over what side 1's added current would drop along the line: 1 if it passes through. */
    double dropShare(double angle) {
        Complex turn = ComplexUtils.polar2Complex(1, angle);
        Sequences drop = one.currents().superimposed().times(turn.multiply(positive.totalZ()));
        return one.voltages().superimposed().times(turn).minus(two.voltages().superimposed()).aerialProduct(drop).getReal()
                / Math.pow(drop.aerialNorm(), 2);
    }

    /** The end that is nearer to a fault outside the line: the voltage changes most there. */
    public Optional<TwoSides> nearerEnd() {
        if (!one.hasVoltages() && !two.hasVoltages()) {
            return Optional.empty();
        }
        Sequences at1 = carry(one.hasVoltages() ? one : two, change(), 0).voltage;
        Sequences at2 = carry(one.hasVoltages() ? one : two, change(), 1).voltage;
        // Without a pre-fault state, the fault is where the positive sequence is lowest.
        boolean first = one.hasPreFault() ? at1.aerialNorm() > at2.aerialNorm() : at1.positive().abs() < at2.positive().abs();
        return Optional.of(first ? TwoSides.ONE : TwoSides.TWO);
    }
}
