package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.fit.FaultPath;
import com.powsybl.faultlocation.internal.fit.TruncatedNormal;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The fits of one fault, on all legs, ranked by their probability. */
final class Fits {

    /** Two solutions nearer than this share of a standard deviation are one. */
    private static final double SAME_SOLUTION = 0.5;

    /** This much more deviance is a probability a hundred times smaller. */
    private static final double PLAUSIBLE = 9.2;

    /** A fault behind an unrecorded tap starts the recorders too, about a seventh as often as one on the circuit. This is that deviance. */
    private static final double BEHIND_TAP = 4;

    /**
     * A fit with what follows from it on its leg.
     *
     * @param place its distance, given that it does not lie in another zone
     */
    private record Ranked(Fit fit, TruncatedNormal place, double deviance) {
    }

    private final FaultData data;
    private final NonUniformity nonUniformity;
    private final List<Ranked> fits = new ArrayList<>();

    Fits(FaultData data, NonUniformity nonUniformity) {
        this.data = data;
        this.nonUniformity = nonUniformity;
    }

    /** Adds a fit, unless the same solution is there. */
    void add(Fit fit) {
        if (ranked().noneMatch(known -> known.zone().equals(fit.zone()) && known.hypotheses().equals(fit.hypotheses())
                && Math.abs(known.distance() - fit.distance()) < SAME_SOLUTION * known.sigma(Unknown.DISTANCE))) {
            Circuit circuit = data.circuit();
            TruncatedNormal place = TruncatedNormal.of(fit.distance(), fit.sigma(Unknown.DISTANCE),
                    fit.zone().bound(circuit, TwoSides.ONE), fit.zone().bound(circuit, TwoSides.TWO));
            // Before the data are seen, every km of the circuit is as likely as any other.
            double onLeg = -2 * (place.logProbability() + Math.log(circuit.length(fit.leg())));
            fits.add(new Ranked(fit, place, fit.solution().deviance() + onLeg + offCircuit(fit, place) + FaultPath.deviance(fit.solution())));
            fits.sort(Comparator.comparingDouble(Ranked::deviance));
        }
    }

    /** A place beyond a terminal counts against a fit. */
    private double offCircuit(Fit fit, TruncatedNormal place) {
        double outside = Math.max(0, Math.abs(place.mean() - 0.5) - 0.5) / sigma(fit, place);
        boolean tap = data.isRedundant() && !data.isRecordedBehind(new LegEnd(fit.leg(), place.mean() < 0.5 ? TwoSides.ONE : TwoSides.TWO));
        return Math.min(outside * outside, tap ? BEHIND_TAP : Double.POSITIVE_INFINITY);
    }

    private double sigma(Fit fit, TruncatedNormal place) {
        return nonUniformity.onTheGround(new Position(fit.leg(), place.mean()), place.sigma());
    }

    boolean isEmpty() {
        return fits.isEmpty();
    }

    /** The most probable first. */
    Stream<Fit> ranked() {
        return fits.stream().map(Ranked::fit);
    }

    /** Those that are probable enough to move a bound of the interval. */
    List<Fit> plausible() {
        return fits.stream().filter(one -> one.deviance < fits.get(0).deviance + PLAUSIBLE).map(Ranked::fit).toList();
    }

    Fit best() {
        return fits.get(0).fit;
    }

    Fit nearest(Position position) {
        return ranked().filter(fit -> fit.leg() == position.leg())
                .min(Comparator.comparingDouble(fit -> Math.abs(fit.distance() - position.share()))).orElse(best());
    }

    /** With each fit as a normal distribution. */
    Posterior posterior() {
        return posterior(one -> sigma(one.fit, one.place));
    }

    /** With each fit as one of so many evenly spaced samples of its zone. */
    Posterior sampled(int places) {
        return posterior(one -> nonUniformity.onTheGround(new Position(one.fit.leg(), one.place.mean()),
                (one.fit.zone().to() - one.fit.zone().from()) / places / 2));
    }

    private Posterior posterior(ToDoubleFunction<Ranked> sigma) {
        double least = fits.get(0).deviance;
        return new Posterior(data.circuit(), fits.stream().map(one -> new Posterior.Peak(new Position(one.fit.leg(), one.place.mean()),
                sigma.applyAsDouble(one), Math.exp((least - one.deviance) / 2))).toList());
    }
}
