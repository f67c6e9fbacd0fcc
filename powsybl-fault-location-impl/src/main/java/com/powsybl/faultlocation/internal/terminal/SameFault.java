package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.signal.Waveforms.Trait;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord.Summary;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Whether two records of one terminal show the same fault, and which shows it better. */
final class SameFault {

    /** Two recorders at one terminal measure one fault alike to this share. */
    static final double TOLERANCE = 0.05;

    /** A relay's filter takes a cycle to follow, which leaves a short fault this much smaller. */
    private static final double FILTERED_TOLERANCE = 0.25;

    /** Seconds: the cycle by which a filter delays an inception or an opening, and a few samples of a slow report. */
    private static final double FILTER_DELAY = 0.04;

    /** Of two records, the second is the better one if its noise is below this share of the first's. */
    private static final double CLEARLY_QUIETER = 0.8;

    /** Seconds. A clock that is a year behind another was never set. */
    private static final double UNSET_CLOCK = 365 * 86_400;

    private SameFault() {
    }

    /** Whether they show the same load and the same fault currents at the same time. */
    static boolean atSameTime(TerminalRecord one, TerminalRecord other) {
        double offset = Math.abs(Clocks.offset(one, other).orElse(0));
        if (one.summary().isEmpty() || other.summary().isEmpty()) {
            // A report of four samples a cycle may hold too little of a fault that the raw samples show well.
            return offset <= FILTER_DELAY && isFiltered(one) != isFiltered(other) && (isFiltered(one) ? other : one).summary().isPresent();
        }
        return offset <= Clocks.SET && haveSameCurrents(one, other);
    }

    /**
     * Whether they show the same fault whatever their clocks say. A fault may strike one tower twice, so the point on the wave at
     * which it began and the time to clear it must agree too.
     */
    static boolean onAnyClock(TerminalRecord one, TerminalRecord other) {
        if (one.summary().isEmpty() || other.summary().isEmpty() || !haveSameCurrents(one, other)) {
            return false;
        }
        Summary a = one.summary().get();
        Summary b = other.summary().get();
        boolean filtered = isFiltered(one) || isFiltered(other);
        double lag = (a.measurement().hasVoltages() && b.measurement().hasVoltages() ? angle(a.measurement().voltages(), b.measurement().voltages())
                : angle(a.measurement().currents(), b.measurement().currents())) / (2 * Math.PI * a.frequency());
        // A record that ends before the breaker opens has no duration, and contradicts none.
        double durations = Math.abs(a.duration().orElse(Double.NaN) - b.duration().orElse(Double.NaN));
        return a.measurement().hasPreFault() && b.measurement().hasPreFault() && (filtered || Math.abs(lag) <= RecordFile.SAME_INCEPTION)
                && !(durations > (filtered ? FILTER_DELAY : 0.5 / a.frequency()));
    }

    private static boolean haveSameCurrents(TerminalRecord one, TerminalRecord other) {
        return areAlike(one.summary().orElseThrow().measurement().currents(), other.summary().orElseThrow().measurement().currents(),
                isFiltered(one) || isFiltered(other) ? FILTERED_TOLERANCE : TOLERANCE);
    }

    private static boolean isFiltered(TerminalRecord record) {
        return record.traits().contains(Trait.FILTERED);
    }

    /** Whether each phase has the same size in both, before the fault and during it. */
    static boolean areAlike(Channels a, Channels b, double faultTolerance) {
        double noise = 3 * (a.noise() + b.noise());
        return areAlike(a.fault(), b.fault(), faultTolerance, noise)
                && (!a.hasPreFault() || !b.hasPreFault() || areAlike(a.preFault(), b.preFault(), TOLERANCE, noise));
    }

    private static boolean areAlike(List<Phasor> a, List<Phasor> b, double share, double noise) {
        double tolerance = share * Phasor.largest(a) + noise;
        return IntStream.range(0, 3).allMatch(phase -> Math.abs(a.get(phase).value().abs() - b.get(phase).value().abs()) <= tolerance);
    }

    /** The radians by which the second's phasors lead the first's: before the fault if both have that. */
    static double angle(Channels a, Channels b) {
        return (a.hasPreFault() && b.hasPreFault() ? product(b.preFault(), a.preFault()) : product(b.fault(), a.fault())).getArgument();
    }

    /** The sum over the phases of one phasor times the conjugate of the other. Of voltages and currents, it is the complex power. */
    static Complex product(List<Phasor> a, List<Phasor> b) {
        return IntStream.range(0, 3).mapToObj(phase -> a.get(phase).value().multiply(b.get(phase).value().conjugate()))
                .reduce(Complex.ZERO, Complex::add);
    }

    /**
     * Phasors count first, then voltages, whole ones, raw samples, a pre-fault state, a good clock, and a lower noise.
     *
     * @param clockConfirmed whether another terminal has a record at a record's time
     */
    static boolean isBetter(TerminalRecord one, TerminalRecord other, Predicate<TerminalRecord> clockConfirmed) {
        List<Predicate<TerminalRecord>> merits = List.of(record -> record.summary().isPresent(), record -> measured(record).hasVoltages(),
                record -> record.voltageLimitations().isEmpty(), record -> !isFiltered(record), record -> measured(record).hasPreFault(),
                clockConfirmed, record -> record.clock().quality().filter(quality -> quality.maxError() > Clocks.SET).isEmpty(),
                record -> record.timeOrZero() > Math.max(one.timeOrZero(), other.timeOrZero()) - UNSET_CLOCK);
        if (one.summary().isEmpty() && other.summary().isEmpty()) {
            return false;
        }
        return merits.stream().filter(merit -> merit.test(one) != merit.test(other)).findFirst().map(merit -> merit.test(one))
                .orElseGet(() -> measured(one).currents().noise() < CLEARLY_QUIETER * measured(other).currents().noise());
    }

    private static EndMeasurement measured(TerminalRecord record) {
        return record.summary().orElseThrow().measurement();
    }
}
