package com.powsybl.faultlocation.internal.joint;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.special.Erf;

import java.util.List;
import java.util.OptionalDouble;

/** What all the fits together say of the distance: a normal distribution for each, weighted by its probability, within the line. */
public final class Posterior {
    private static final double TAIL = 0.025;
    /** The last spans are the least like the rest, with other towers and the substation's earth: the error is never less than at this share. */
    private static final double NEAREST_END = 0.15;
    /** A fit with less than this share of the probability cannot move a bound of the interval. */
    private static final double NEGLIGIBLE = 1e-4;
    /** Two fits are at the same place if they are within this many standard deviations. */
    private static final double SAME_PLACE = 3;
    /** From here on, the error function is 1 to rounding. */
    private static final double FLAT_ERF = 6;

    private final List<Peak> peaks;

    /** One fit, with its probability up to a factor. */
    record Peak(double distance, double sigma, double weight) {
        double below(double place) {
            double x = (place - distance) / (sigma * Math.sqrt(2));
            return weight * (1 + (Math.abs(x) > FLAT_ERF ? Math.signum(x) : Erf.erf(x))) / 2;
        }

        double onLine() {
            return below(1) - below(0);
        }
    }

    /** The first peak is the most probable. */
    Posterior(List<Peak> peaks) {
        this.peaks = peaks.stream().filter(peak -> peak.weight >= NEGLIGIBLE * peaks.get(0).weight).toList();
    }

    /**
     * Widens a standard deviation for a line whose impedance per km wanders along its route. The ends are where they are, so that error
     * is a Brownian bridge.
     */
    public static double onTheGround(double distance, double sigma, double nonUniformitySigma) {
        double share = Math.max(NEAREST_END, Math.min(1 - NEAREST_END, distance));
        return Math.hypot(sigma, 2 * nonUniformitySigma * Math.sqrt(share * (1 - share)));
    }

    private boolean isAtBestPlace(Peak peak) {
        return Math.abs(peak.distance - peaks.get(0).distance) < SAME_PLACE * Math.max(peak.sigma, peaks.get(0).sigma);
    }

    /** The mean of the fits at the most probable place. It may lie outside the line. */
    double distance() {
        List<Peak> near = peaks.stream().filter(this::isAtBestPlace).toList();
        return near.stream().mapToDouble(peak -> peak.weight * peak.distance).sum() / near.stream().mapToDouble(Peak::weight).sum();
    }

    /** Another place that the interval has to reach, if there is one. */
    OptionalDouble otherPlace() {
        double total = peaks.stream().mapToDouble(Peak::onLine).sum();
        return peaks.stream().filter(peak -> !isAtBestPlace(peak) && peak.onLine() > TAIL * total).mapToDouble(Peak::distance).findFirst();
    }

    /** The probability that the fault is on the line. */
    double onLine() {
        return peaks.stream().mapToDouble(Peak::onLine).sum() / peaks.stream().mapToDouble(Peak::weight).sum();
    }

    double median() {
        return quantile(0.5);
    }

    double low() {
        return quantile(TAIL);
    }

    double high() {
        return quantile(1 - TAIL);
    }

    private double below(double place) {
        double sum = 0;
        for (Peak peak : peaks) {
            sum += peak.below(place);
        }
        return sum;
    }

    private double quantile(double share) {
        double start = below(0);
        double mass = below(1) - start;
        return mass > 0 ? new BrentSolver(1e-5).solve(200, place -> (below(place) - start) / mass - share, 0, 1) : Math.round(share);
    }
}
