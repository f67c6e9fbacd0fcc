package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.clock.Clock;
import com.powsybl.faultlocation.internal.clock.Timing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The term of the {@link Odds} that the times give. The best knowledge that there is of the two groups' clocks decides:
 *
 * <ol>
 * <li>a recorder that is in both gives one fault one time;
 * <li>two recorders that share another fault differ as they did then, unless one was set since;
 * <li>else each group has a true time, by its clocks as far as they can be trusted.
 * </ol>
 *
 * An offset that would make other onsets of the two recorders coincide too is likelier by as much as chance fails to explain those.
 */
record ClockEvidence(Clocks clocks) {

    /** Two other faults prove an offset. More would only favour the offsets of faults that come at regular times. */
    private static final int MOST_ECHOES = 2;

    /** An onset of each group, with the offset between their clocks as another fault shows it. */
    private record Compared(Onset one, Onset other, Clock clock) {
    }

    double of(Onset one, Onset other) {
        Optional<Timing> first = clocks.timing(one.group());
        Optional<Timing> second = clocks.timing(other.group());
        for (Onset own : one.group().onsets()) {
            if (other.group().has(own.log())) {
                return byOneClock(own, other.group().of(own.log()));
            }
        }
        if (first.isEmpty() || second.isEmpty()) {
            return Odds.undated(Math.max(one.log().onsets().size(), other.log().onsets().size()) - 1);
        }
        double lag = Math.abs(second.get().seconds() - first.get().seconds());
        Optional<Compared> known = compared(one.group(), other.group());
        if (known.isEmpty()) {
            return Math.log(first.get().density(second.get()) / chance(one, other, lag)) + echoes(one, other);
        }
        Timing firstStated = clocks.stated(one.group()).orElseThrow();
        Timing secondStated = clocks.stated(other.group()).orElseThrow();
        double afterReset = firstStated.density(secondStated) / chance(one, other, Math.abs(secondStated.seconds() - firstStated.seconds()));
        double reset = known.get().clock.reset();
        return Math.log((1 - reset) * density(known.get()) / chance(one, other, 0) + reset * afterReset * Math.exp(echoes(one, other)));
    }

    private static double byOneClock(Onset one, Onset other) {
        if (one.name().equals(other.name()) || !one.isDated() || !other.isDated()) {
            return Double.NEGATIVE_INFINITY;
        }
        return Math.log(Clock.sameInception(other.seconds() - one.seconds(), sigma(one, other)) / chance(one, other, 0));
    }

    private static double sigma(Onset one, Onset other) {
        return Math.hypot(one.stamp().sigma(), other.stamp().sigma());
    }

    /** In the hour that autumn repeats, either clock may have changed over. */
    private static double density(Compared pair) {
        double offset = pair.other.seconds() - pair.one.seconds();
        int first = pair.one.stamp().claim().repeated();
        int second = pair.other.stamp().claim().repeated();
        return IntStream.of(0, second, -first, second - first).distinct()
                .mapToDouble(later -> pair.clock.density(offset + later, sigma(pair.one, pair.other))).average().orElseThrow();
    }

    private static double chance(Onset one, Onset other, double lag) {
        return Odds.chance(lag, reach -> (others(one, reach) + others(other, reach)) / 2.0);
    }

    private static int others(Onset onset, double reach) {
        return onset.isDated() ? Math.max(0, onset.log().count(onset.seconds(), reach) - 1) : 0;
    }

    /** The two recorders, one of each group, that share the nearest other fault. */
    private static Optional<Compared> compared(Group first, Group second) {
        Onset bestOne = null;
        Onset bestOther = null;
        double least = Double.POSITIVE_INFINITY;
        for (Onset one : first.onsets()) {
            for (Onset then : one.isDated() ? one.log().around(one.seconds()) : List.<Onset>of()) {
                double lag = Math.abs(then.seconds() - one.seconds());
                for (Onset other : lag < least && then.group() != first ? second.onsets() : List.<Onset>of()) {
                    if (other.isDated() && fix(then, other.log()).isPresent()) {
                        bestOne = one;
                        bestOther = other;
                        least = lag;
                        break;
                    }
                }
            }
        }
        return bestOne == null ? Optional.empty() : Optional.of(compare(bestOne, bestOther));
    }

    private static Compared compare(Onset one, Onset other) {
        return new Compared(one, other, Clock.at(one.seconds(), one.log().around(one.seconds()).stream()
                .flatMap(then -> fix(then, other.log()).stream()).toList()));
    }

    /** Another recorder's clock against an onset's, if it has that fault too. */
    private static Optional<Clock.Fix> fix(Onset then, Log log) {
        Onset shared = then.group().of(log);
        return shared == null || !then.isSharp() || !shared.isSharp() ? Optional.empty()
                : Optional.of(new Clock.Fix(then.seconds(), shared.seconds() - then.seconds(), sigma(then, shared)));
    }

    private static double echoes(Onset one, Onset other) {
        if (!one.isSharp() || !other.isSharp() || one.log().dated().size() == 1 || other.log().dated().size() == 1) {
            return 0;
        }
        return one.log().around(one.seconds()).stream().filter(next -> next.isSharp() && next != one && !next.group().has(other.log()))
                .map(next -> echo(next, next.seconds() - one.seconds(), other)).sorted(Comparator.reverseOrder()).limit(MOST_ECHOES)
                .mapToDouble(Double::doubleValue).sum();
    }

    /** The evidence of the other recorder having an onset as long after its own as the next one is after the first's. */
    private static double echo(Onset next, double lag, Onset other) {
        double expected = other.seconds() + lag;
        double best = 0;
        for (Onset partner : other.log().around(expected)) {
            double density = Clock.sameInception(partner.seconds() - expected, sigma(next, partner), lag);
            if (density > 0 && partner != other && partner.isSharp() && !partner.group().has(next.log())) {
                // Only about half of one recorder's faults start the other.
                double rate = Odds.chance(Math.abs(lag), reach -> other.log().count(expected, reach + Onsets.CYCLE));
                best = Math.max(best, Math.log(density / 2 / rate) + SignalEvidence.ofSignatures(next, partner).orElse(0));
            }
        }
        return best;
    }
}
