package com.powsybl.faultlocation.internal.terminal;

import com.powsybl.faultlocation.internal.clock.ClockErrors;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.terminal.TerminalEpisode.Summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Adds the currents of a terminal that has a recorder on each of its two breakers, as in a breaker-and-a-half or a ring. Such records
 * come from two measurement points, and show the same voltages and different currents. So does a line's relay beside one breaker's,
 * and equal shares look like a backup relay; where the far end has a record, the balance of the load decides.
 */
final class TwoBreakers {

    /** A load balances if the two ends' active powers differ by less than this share, which covers losses and ratio errors. */
    private static final double BALANCED = 0.15;

    /** A load is large enough to decide once it is this many times its noise. */
    private static final double ABOVE_NOISE = 30;

    private final List<RecordFile> farEnd;
    private final boolean keep;
    private final List<RecordFile> files = new ArrayList<>();
    private final List<UnusableRecord> parts = new ArrayList<>();

    /**
     * @param files the terminal's records, with those of two breakers joined
     * @param parts one breaker's records where another record has the whole current
     */
    record Result(List<RecordFile> files, List<UnusableRecord> parts) {
    }

    private TwoBreakers(List<RecordFile> farEnd, boolean keep) {
        this.farEnd = farEnd;
        this.keep = keep;
    }

    /** @param farEnd the records of the other end, if the circuit has just one */
    static Result of(List<RecordFile> terminal, List<RecordFile> farEnd, boolean keep) {
        if (terminal.stream().map(file -> file.source().recorder().point()).distinct().count() < 2) {
            return new Result(terminal, List.of());
        }
        TwoBreakers breakers = new TwoBreakers(farEnd, keep);
        List<RecordFile> left = new ArrayList<>(terminal);
        while (!left.isEmpty()) {
            RecordFile first = left.remove(0);
            List<RecordFile> others = left.stream().takeWhile(other -> first.delayOf(other) <= ClockErrors.DRIFTED)
                    .filter(other -> showSameFault(first, other)).toList();
            Optional<RecordFile> second = others.stream().min(Comparator.comparing((RecordFile other) -> areAlike(first, other))
                    .thenComparingDouble(other -> Math.abs(first.clockOffsetOf(other))));
            second.ifPresent(left::remove);
            second.ifPresentOrElse(other -> breakers.decide(first.hasVoltages() ? first : other, first.hasVoltages() ? other : first),
                    () -> breakers.files.add(first));
        }
        return new Result(breakers.files, breakers.parts);
    }

    private static boolean showSameFault(RecordFile one, RecordFile other) {
        if (one.source().recorder().point().equals(other.source().recorder().point()) || summary(one).isEmpty() || summary(other).isEmpty()
                || !one.canTakeChannelsOf(other) || !other.canTakeChannelsOf(one)) {
            return false;
        }
        if (!one.hasVoltages() || !other.hasVoltages()) {
            return one.sharesClockWith(other) && Math.abs(one.clockOffsetOf(other)) <= 2 * RecordFile.SAME_INCEPTION;
        }
        return Likeness.areAlike(measured(one).voltages(), measured(other).voltages(), Likeness.TOLERANCE)
                && Math.abs(inceptionLag(one, other)) <= 2 * RecordFile.SAME_INCEPTION;
    }

    private static boolean areAlike(RecordFile one, RecordFile other) {
        return Likeness.areAlike(measured(one).currents(), measured(other).currents(), Likeness.TOLERANCE);
    }

    private void decide(RecordFile one, RecordFile other) {
        double delay = one.sharesClockWith(other) ? one.delayOf(other)
                : inceptionLag(one, other) + one.inception().orElseThrow() - other.inception().orElseThrow();
        RecordFile sum = one.join(other, JoinedFile.Part.SECOND_BREAKER, (a, b) -> JoinedWaveforms.withCurrentsAdded(a, b, delay), keep);
        List<RecordFile> balancing = farLoad(one).stream().boxed().flatMap(watts -> Stream.of(sum, one, other)
                .filter(file -> load(file).stream().anyMatch(own -> Math.abs(own + watts) < BALANCED * Math.abs(watts)))).toList();
        boolean sumBalances = balancing.stream().anyMatch(file -> file == sum);
        if (areAlike(one, other) && !(sumBalances && balancing.size() == 1)) {
            files.addAll(List.of(one, other));
        } else if (balancing.size() == 1 && !sumBalances) {
            files.add(balancing.get(0));
            parts.add((balancing.get(0) == one ? other : one).unusable(UnusableRecord.Cause.PART_OF_CURRENT));
        } else {
            files.add(sum);
        }
    }

    /** The watts into the far end before this fault, if just one record there has a clock that agrees. */
    private OptionalDouble farLoad(RecordFile file) {
        List<RecordFile> same = farEnd.stream().filter(other -> ClockErrors.agreeButForZones(file.clockOffsetOf(other))).toList();
        if (same.size() != 1 || load(same.get(0)).isEmpty()) {
            return OptionalDouble.empty();
        }
        EndMeasurement far = measured(same.get(0));
        double noise = 3 * Phasor.largest(far.voltages().preFault()) * far.currents().preFault().get(0).sigma();
        return load(same.get(0)).stream().filter(watts -> Math.abs(watts) > ABOVE_NOISE * noise).findFirst();
    }

    private static OptionalDouble load(RecordFile file) {
        return summary(file).map(Summary::measurement).filter(measured -> measured.hasVoltages() && measured.hasPreFault()).stream()
                .mapToDouble(measured -> Likeness.product(measured.voltages().preFault(), measured.currents().preFault()).getReal()).findFirst();
    }

    /** The seconds by which the second record's inception was found later than the first's, by the angle between their voltages. */
    private static double inceptionLag(RecordFile one, RecordFile other) {
        return Likeness.angle(measured(one).voltages(), measured(other).voltages()) / (2 * Math.PI * summary(one).orElseThrow().frequency());
    }

    private static Optional<Summary> summary(RecordFile file) {
        return file.record().flatMap(record -> record.principal().summary());
    }

    private static EndMeasurement measured(RecordFile file) {
        return summary(file).orElseThrow().measurement();
    }
}
