package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.circuit.Position;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Locates a fault on a two-ended circuit from echoes, which need no clock. Times are in µs.
 *
 * <p>With T the circuit's travel time and τ that from terminal 0 to the fault, a front goes back to the fault and returns with its own sign
 * after 2τ at terminal 0, and after 2(T - τ) at terminal 1. Each end also gets the other's echo through the fault, with either sign. A place
 * scores the geometric mean of its two echoes. Where the phasors narrow the search, one end's own echo is enough.
 */
final class EchoLocator {

    /** A front rings for this long, and hides the echo of a fault within 6 km. */
    private static final double BLIND = 40;
    /** The standard deviation of τ: an echo is rounded by its travel and its reflections. */
    private static final double SIGMA = 1.5;
    /** Two echoes must add up to the round trip within so many standard deviations. */
    private static final double TOLERANCE = 3;
    /** An echo must be at least as strong as the ringing in which it arrives. */
    private static final double LEAST_SCORE = 1;
    /** The best place's two echoes must have about twice the product of any other place's. */
    private static final double MARGIN = 1.4;
    /** Places whose τ differ by less are the same: their echoes are less than their own width apart. */
    private static final double SAME_PLACE = 7.5;
    private static final int LEG = 0;

    /** A region for a search whose result is checked otherwise, and so needs no sign to exclude its mirror image. */
    static final LegStretch EVERYWHERE = new LegStretch(LEG, 0, 1);

    private final TravelTimes times;
    private final Delay whole;
    private final List<Front> fronts;
    private final List<LegStretch> region;

    /**
     * A place that echoes give.
     *
     * @param travelTime the circuit's, if two echoes measured it
     */
    record Result(WavePlace place, double score, Optional<MeasuredTravelTime> travelTime) {
    }

    /**
     * A place that may be the fault's.
     *
     * @param time τ
     * @param roundTrip the sum of its two echoes' delays, or NaN if it rests on one
     */
    private record Candidate(double time, double score, double roundTrip) {
    }

    private EchoLocator(TravelTimes times, List<Front> fronts, List<LegStretch> region) {
        this.times = times;
        this.fronts = fronts;
        this.region = region;
        whole = times.whole(LEG);
    }

    /** The longest delay that is of use. It is 0 on a tee, whose junction makes echoes that cannot be told from a fault's. */
    static double longestEcho(TravelTimes times) {
        return times.circuit().twoEnded().isPresent() ? 2 * times.whole(LEG).value() + slack(times.whole(LEG)) : 0;
    }

    private static double slack(Delay whole) {
        return 2 * TOLERANCE * Math.hypot(whole.sigma(), SIGMA);
    }

    /**
     * The place, if one stands out.
     *
     * @param fronts of one terminal or of both, in their order
     * @param region where the phasors allow the fault, or empty if they do not say
     */
    static Optional<Result> locate(TravelTimes times, List<Front> fronts, List<LegStretch> region) {
        // Only its sign tells a place's echo from that of its mirror image, and voltage transformers spoil the sign.
        boolean mirrorExcluded = !region.isEmpty() || fronts.stream().allMatch(front -> front.currentStep().isPresent());
        return times.circuit().twoEnded().isPresent() && mirrorExcluded ? new EchoLocator(times, fronts, region).locate() : Optional.empty();
    }

    private Optional<Result> locate() {
        boolean single = fronts.size() == 1 && !region.isEmpty();
        List<Candidate> candidates = (single ? ownEchoes(fronts.get(0)) : pairs()).stream().filter(found -> isAllowed(found.time)).toList();
        return candidates.stream().max(Comparator.comparingDouble(Candidate::score))
                .filter(best -> best.score >= LEAST_SCORE && !isAtJoint(best) && !(single && mayBeRepeat(best)))
                .filter(best -> candidates.stream()
                        .allMatch(other -> Math.abs(other.time - best.time) <= SAME_PLACE || best.score >= MARGIN * other.score))
                .map(best -> result(best, single));
    }

    private boolean isAllowed(double time) {
        return region.isEmpty() || WavePlace.holds(region, times.positionAt(LEG, time));
    }

    private List<Candidate> ownEchoes(Front front) {
        return visible(front).stream().filter(echo -> echo.strength() > 0 && echo.delay() <= 2 * whole.value() - BLIND)
                .map(echo -> new Candidate(fromEnd(front, echo.delay() / 2), Math.sqrt(echo.strength()), Double.NaN)).toList();
    }

    /** A time from a front's terminal as one from terminal 0, and the other way round. */
    private double fromEnd(Front front, double time) {
        return front.terminal() == 0 ? time : whole.value() - time;
    }

    private List<Candidate> pairs() {
        Front near = fronts.get(0);
        List<Echo> farEchoes = visible(fronts.get(fronts.size() - 1));
        double slack = slack(whole);
        List<Candidate> pairs = new ArrayList<>();
        for (Echo own : visible(near)) {
            for (Echo far : own.strength() > 0 ? farEchoes : List.<Echo>of()) {
                double roundTrip = own.delay() + far.delay();
                double farStrength = fronts.size() == 1 ? Math.abs(far.strength()) : far.strength();
                if (farStrength > 0 && Math.abs(roundTrip - 2 * whole.value()) <= slack) {
                    pairs.add(new Candidate(fromEnd(near, whole.value() * own.delay() / roundTrip), Math.sqrt(own.strength() * farStrength),
                            roundTrip));
                }
            }
        }
        return pairs;
    }

    private static List<Echo> visible(Front front) {
        return front.echoes().stream().filter(echo -> echo.delay() >= BLIND).toList();
    }

    /** A cable's joint echoes to both ends just as a fault does. */
    private boolean isAtJoint(Candidate candidate) {
        return times.joints(LEG).stream().map(share -> times.along(LEG, share))
                .anyMatch(joint -> Math.abs(joint.value() - candidate.time) <= SAME_PLACE);
    }

    /** Whether an echo may be the second one of a fault so near that its first is hidden. */
    private boolean mayBeRepeat(Candidate candidate) {
        double halfway = fromEnd(fronts.get(0), candidate.time) / 2;
        return 2 * halfway < BLIND && isAllowed(fromEnd(fronts.get(0), halfway));
    }

    /** One echo has the error of the speed all the way from its terminal. With two, an error that the whole circuit shares cancels. */
    private Result result(Candidate best, boolean single) {
        Position position = times.positionAt(LEG, best.time);
        Delay error = single ? times.fromTerminal(fronts.get(0).terminal(), position)
                : times.along(LEG, position.share()).plus(-best.time / whole.value(), whole);
        LegStretch stretch = times.stretchAround(LEG, best.time, WavePlace.HALF_INTERVAL * Math.hypot(SIGMA, error.sigma()));
        return new Result(new WavePlace(position, List.of(stretch)), best.score,
                single ? Optional.empty() : Optional.of(new MeasuredTravelTime(best.roundTrip / 2, Math.sqrt(2) * SIGMA)));
    }
}
