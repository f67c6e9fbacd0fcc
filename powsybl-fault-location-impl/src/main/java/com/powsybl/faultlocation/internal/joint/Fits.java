package com.powsybl.faultlocation.internal.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The fits of one fault, ranked by their probability. */
final class Fits {

    /** An arc or a footing has at least these ohms of spread. Above them, each doubling of a fault's resistance is as likely as the last. */
    static final double RESISTANCE_SPREAD = 2;
    /** Two solutions nearer than this share of a standard deviation are one. */
    private static final double SAME_SOLUTION = 0.5;
    /** This much more improbability is a probability a hundred times smaller. */
    private static final double PLAUSIBLE = 9.2;

    private record Ranked(Fit fit, double improbability) {
    }

    private final double nonUniformitySigma;
    private final List<Ranked> fits = new ArrayList<>();

    Fits(double nonUniformitySigma) {
        this.nonUniformitySigma = nonUniformitySigma;
    }

    void add(Fit fit) {
        if (ranked().noneMatch(known -> known.doubts().equals(fit.doubts())
                && Math.abs(known.distance() - fit.distance()) < SAME_SOLUTION * known.sigma(Unknowns.DISTANCE))) {
            fits.add(new Ranked(fit, improbability(fit)));
            fits.sort(Comparator.comparingDouble(Ranked::improbability));
        }
    }

    /** Beside the fit's own: a place off the line, a negative resistance and a large one count against it. */
    private double improbability(Fit fit) {
        double resistance = fit.value(Unknowns.RESISTANCE);
        double outside = Math.max(0, Math.abs(fit.distance() - 0.5) - 0.5) / sigma(fit);
        double negative = Math.max(0, -resistance) / Math.hypot(fit.sigma(Unknowns.RESISTANCE), RESISTANCE_SPREAD);
        return fit.improbability() + outside * outside + negative * negative + 2 * Math.log1p(Math.max(0, resistance) / RESISTANCE_SPREAD);
    }

    private double sigma(Fit fit) {
        return Posterior.onTheGround(fit.distance(), fit.sigma(Unknowns.DISTANCE), nonUniformitySigma);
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
        return fits.stream().filter(one -> one.improbability < fits.get(0).improbability + PLAUSIBLE).map(Ranked::fit).toList();
    }

    Fit best() {
        return fits.get(0).fit;
    }

    Fit nearest(double distance) {
        return ranked().min(Comparator.comparingDouble(fit -> Math.abs(fit.distance() - distance))).orElseThrow();
    }

    /** With each fit as a normal distribution. */
    Posterior posterior() {
        return posterior(this::sigma);
    }

    /** With each fit as one sample of the distribution, at places a given share of the line apart. */
    Posterior sampled(double step) {
        return posterior(fit -> Posterior.onTheGround(fit.distance(), step / 2, nonUniformitySigma));
    }

    private Posterior posterior(ToDoubleFunction<Fit> sigma) {
        double least = fits.get(0).improbability;
        return new Posterior(fits.stream()
                .map(one -> new Posterior.Peak(one.fit.distance(), sigma.applyAsDouble(one.fit), Math.exp((least - one.improbability) / 2)))
                        .toList());
    }
}
