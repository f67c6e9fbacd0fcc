package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.fit.TruncatedNormal;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What all the fits together say of the place: a normal distribution for each, weighted by its probability. What reaches past a junction
 * is shared equally among the legs there, and what reaches past a terminal is cut off.
 */
final class Posterior {

    /** The probability that the fault is outside its region. */
    private static final double OUTSIDE = 0.05;

    /** A fit with less than this share of the probability cannot move a bound of the region. */
    private static final double NEGLIGIBLE = 1e-4;

    /** Two fits are at the same place if they are within this many standard deviations. */
    private static final double SAME_PLACE = 3;

    private final Circuit circuit;
    private final List<Peak> peaks;

    /** For each leg, every peak in that leg's own shares. */
    private final List<List<Peak>> byLeg;

    /** The weight between each leg's ends. */
    private final double[] weights;

    /** One fit, with its standard deviation as a share of its leg, and its probability up to a factor. */
    record Peak(Position position, double sigma, double weight) {

        double below(double share) {
            return weight * TruncatedNormal.below((share - position.share()) / sigma);
        }
    }

    /** The first peak is the most probable. */
    Posterior(Circuit circuit, List<Peak> peaks) {
        this.circuit = circuit;
        this.peaks = peaks.stream().filter(peak -> peak.weight >= NEGLIGIBLE * peaks.get(0).weight).toList();
        byLeg = IntStream.range(0, circuit.legs().size()).mapToObj(leg -> this.peaks.stream().map(peak -> seenFrom(leg, peak)).toList()).toList();
        weights = IntStream.range(0, byLeg.size()).mapToDouble(leg -> below(leg, 1) - below(leg, 0)).toArray();
    }

    /** A peak as if a leg went on in a straight line to it. */
    private Peak seenFrom(int leg, Peak peak) {
        int own = peak.position.leg();
        if (own == leg) {
            return peak;
        }
        LegEnd near = circuit.endToward(leg, circuit.node(new LegEnd(own, TwoSides.ONE)));
        LegEnd exit = circuit.endToward(own, circuit.node(near));
        double branches = circuit.neighbours(exit).size();
        for (LegEnd passed : circuit.path(circuit.node(exit), circuit.node(near))) {
            branches *= circuit.neighbours(passed.opposite()).size();
        }
        double length = circuit.length(leg);
        return new Peak(new Position(leg, near.shareTo(-circuit.way(circuit.node(near), peak.position) / length)),
                peak.sigma * circuit.length(own) / length, peak.weight / branches);
    }

    private double below(int leg, double share) {
        double sum = 0;
        for (Peak peak : byLeg.get(leg)) {
            sum += peak.below(share);
        }
        return sum;
    }

    private double total() {
        return Arrays.stream(weights).sum();
    }

    /** The weight on the legs behind a leg's end. */
    private double behind(LegEnd end) {
        return circuit.neighbours(end).stream().mapToDouble(next -> weights[next.leg()] + behind(next.opposite())).sum();
    }

    private boolean isAtBestPlace(Peak peak) {
        Peak best = peaks.get(0);
        Peak seen = seenFrom(best.position.leg(), peak);
        return Math.abs(seen.position.share() - best.position.share()) < SAME_PLACE * Math.max(seen.sigma, best.sigma);
    }

    /** The mean of the fits at the most probable place, on the leg of the best one. It may lie beyond a terminal. */
    Position likeliest() {
        int leg = peaks.get(0).position.leg();
        List<Peak> near = peaks.stream().filter(peak -> peak.position.leg() == leg && isAtBestPlace(peak)).toList();
        return new Position(leg, near.stream().mapToDouble(peak -> peak.weight * peak.position.share()).sum()
                / near.stream().mapToDouble(Peak::weight).sum());
    }

    /** Another place that the region has to reach, if there is one. */
    Optional<Position> otherPlace() {
        return peaks.stream().filter(peak -> !isAtBestPlace(peak) && peak.below(1) - peak.below(0) > OUTSIDE / 2 * total()).map(Peak::position)
                .findFirst();
    }

    /** The probability that the fault is on the circuit, and not beyond a terminal. */
    double onCircuit() {
        return total() / peaks.stream().mapToDouble(Peak::weight).sum();
    }

    /** The place that has no more than half of the probability in any direction. */
    Position median() {
        int leg = IntStream.range(0, weights.length).boxed()
                .min(Comparator.comparingDouble(k -> LegEnd.both(k).stream().mapToDouble(this::behind).max().orElseThrow())).orElseThrow();
        return new Position(leg, cut(new LegEnd(leg, TwoSides.ONE), total() / 2));
    }

    /** The 95 % region: the circuit less its unlikely outer parts, which all have the same probability. On a plain line, the middle 95 %. */
    List<LegStretch> region() {
        if (!(total() > 0)) {
            return List.of(new LegStretch(peaks.get(0).position.leg(), 0, 1));
        }
        List<LegStretch> region = region(OUTSIDE / 2);
        long tips = region.stream().flatMap(stretch -> LegEnd.both(stretch.leg()).stream()).filter(end -> behind(end) < OUTSIDE / 2 * total())
                .count();
        return tips > 2 ? region(OUTSIDE / tips) : region;
    }

    private List<LegStretch> region(double tail) {
        double weight = tail * total();
        return IntStream.range(0, weights.length).filter(leg -> LegEnd.both(leg).stream().allMatch(end -> behind(end) + weights[leg] > weight))
                .mapToObj(leg -> new LegStretch(leg, cut(new LegEnd(leg, TwoSides.ONE), weight), cut(new LegEnd(leg, TwoSides.TWO), weight)))
                .toList();
    }

    /** The share of a leg that has a given weight between it and one end, with all that lies behind that end. */
    private double cut(LegEnd end, double weight) {
        int leg = end.leg();
        double rest = weight - behind(end);
        if (rest <= 0 || rest >= weights[leg]) {
            return end.shareTo(rest <= 0 ? 0 : 1);
        }
        double wanted = below(leg, 0) + (end.isFirst() ? rest : weights[leg] - rest);
        return new BrentSolver(1e-5).solve(200, share -> (below(leg, share) - wanted) / weights[leg], 0, 1);
    }
}
