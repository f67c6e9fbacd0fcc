package com.powsybl.faultlocation.internal.clock;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What some clocks say of the true time of one moment, in seconds from 1970. It is a mixture: a few normal peaks, each for one guess at which
 * clocks are right, and a doubt that none is.
 *
 * @param peaks those of the likeliest guess first. Their weights and the doubt add up to 1
 * @param doubt the probability that the time is none of theirs, but a {@link ClockErrors#gross gross error} away
 */
public record Timing(List<Peak> peaks, double doubt) {

    private static final Comparator<Peak> HEAVIEST_FIRST = Comparator.comparingDouble(peak -> -peak.weight);
    /** The lighter guesses change no decision. */
    private static final int MOST_GUESSES = 3;
    /** Clocks that agree to milliseconds mostly follow satellites, but this share of them was set from one source that is itself off. */
    private static final double SHARP_ALIKE = 0.05;
    /** Of two clocks that are both plainly wrong, this share is wrong alike, as when both are left on one zone. */
    private static final double WRONG_ALIKE = 0.1;

    /** One guess at the time. */
    public record Peak(double weight, double seconds, double sigma) {

        private Peak times(double factor) {
            return new Peak(factor * weight, seconds, sigma);
        }

        /** Clocks often share a source, so their agreement moves the time and does not narrow it. */
        private Peak with(Peak other) {
            double variance = sigma * sigma + other.sigma * other.sigma;
            double apart = other.seconds - seconds;
            return new Peak(weight * other.weight * ClockErrors.normal(apart, Math.sqrt(variance)), seconds + apart * sigma * sigma / variance,
                    Math.min(sigma, other.sigma));
        }
    }

    /** What a clock's own word on its state is worth. Many claim to be locked whatever their state, and some that claim a failure are right. */
    private enum Trust {
        LOCKED(0.9, 0.03),
        UNSTATED(0.4, 0.15),
        FAILED(0.1, 0.55);

        /** Of the clocks that keep time, the share that is as exact as it states, or as a satellite's. */
        private final double exact;
        /** The share that is plainly wrong. */
        private final double doubt;

        Trust(double exact, double doubt) {
            this.exact = exact;
            this.doubt = doubt;
        }

        static Trust of(ClockClaim claim) {
            return claim.quality().map(quality -> quality.maxError() > ClockErrors.SET ? FAILED : LOCKED).orElse(UNSTATED);
        }
    }

    /** What one clock says by itself. */
    public static Timing of(Stamp stamp, ZoneOffset usualZone) {
        Trust trust = Trust.of(stamp.claim());
        double seconds = stamp.seconds(usualZone);
        double admitted = trust == Trust.LOCKED ? stamp.claim().quality().orElseThrow().maxError() : 0;
        Peak exact = new Peak((1 - trust.doubt) * trust.exact, seconds, Math.hypot(stamp.sigma(), admitted));
        Peak set = new Peak((1 - trust.doubt) * (1 - trust.exact), seconds, Math.hypot(stamp.sigma(), ClockErrors.SET_SIGMA));
        return normalized(Arrays.asList(exact, set), trust.doubt).orLater(stamp.claim().repeated());
    }

    /** Keeps the mixture small. The peaks around each guess become two: the sharp one that most of them share, and a broad one for the rest. */
    private static Timing normalized(List<Peak> peaks, double doubt) {
        List<Peak> left = new ArrayList<>(peaks);
        left.removeIf(peak -> peak.weight < Double.MIN_NORMAL);
        left.sort(HEAVIEST_FIRST);
        List<List<Peak>> guesses = new ArrayList<>();
        while (guesses.size() < MOST_GUESSES && !left.isEmpty()) {
            List<Peak> guess = new ArrayList<>(2);
            Peak heaviest = left.get(0);
            List<Peak> near = take(left, peak -> Math.abs(peak.seconds - heaviest.seconds) <= ClockErrors.SET);
            near.stream().filter(peak -> peak.sigma < ClockErrors.SET_SIGMA / 2).findFirst().ifPresent(sharpest -> {
                Peak sharp = merged(take(near, peak -> peak.sigma <= 2 * sharpest.sigma
                        && Math.abs(peak.seconds - sharpest.seconds) <= 2 * sharpest.sigma), 0);
                double spare = Math.max(0, SHARP_ALIKE * sharp.weight - (1 - SHARP_ALIKE) * weight(near));
                guess.add(new Peak(sharp.weight - spare, sharp.seconds, sharp.sigma));
                near.add(new Peak(spare, sharp.seconds, sharp.sigma));
            });
            guess.add(merged(near, ClockErrors.SET_SIGMA));
            guess.sort(HEAVIEST_FIRST);
            guesses.add(guess);
        }
        guesses.sort(Comparator.comparingDouble(guess -> -weight(guess)));
        List<Peak> kept = new ArrayList<>();
        guesses.forEach(kept::addAll);
        double scale = 1 / (doubt + weight(kept));
        kept.replaceAll(peak -> peak.times(scale));
        return new Timing(kept, scale * doubt);
    }

    /** Removes some peaks from a list, and gives them. */
    private static List<Peak> take(List<Peak> peaks, Predicate<Peak> wanted) {
        List<Peak> taken = new ArrayList<>();
        peaks.removeIf(peak -> wanted.test(peak) && taken.add(peak));
        return taken;
    }

    private static double weight(List<Peak> peaks) {
        double weight = 0;
        for (Peak peak : peaks) {
            weight += peak.weight;
        }
        return weight;
    }

    /** One peak with the weight, the mean and the spread of several. */
    private static Peak merged(List<Peak> peaks, double leastSigma) {
        double weight = weight(peaks);
        double origin = peaks.get(0).seconds;
        double mean = 0;
        double square = 0;
        for (Peak peak : peaks) {
            double apart = peak.seconds - origin;
            mean += peak.weight / weight * apart;
            square += peak.weight / weight * (apart * apart + peak.sigma * peak.sigma);
        }
        return new Peak(weight, origin + mean, Math.max(leastSigma, Math.sqrt(square - mean * mean)));
    }

    /** The same, or with even odds some seconds later. */
    public Timing orLater(double seconds) {
        return seconds == 0 ? this : or(0.5, shifted(seconds, 0));
    }

    /** The same, or with some probability another. */
    Timing or(double probability, Timing other) {
        List<Peak> both = new ArrayList<>();
        peaks.forEach(peak -> both.add(peak.times(1 - probability)));
        other.peaks.forEach(peak -> both.add(peak.times(probability)));
        return normalized(both, (1 - probability) * doubt + probability * other.doubt);
    }

    /** A moment that is some seconds later, to within a standard deviation. */
    Timing shifted(double seconds, double sigma) {
        return new Timing(peaks.stream().map(peak -> new Peak(peak.weight, peak.seconds + seconds, Math.hypot(peak.sigma, sigma))).toList(), doubt);
    }

    /** The likeliest time. */
    public double seconds() {
        return peaks.get(0).seconds;
    }

    /** The likeliest time, and any other that is further than {@link ClockErrors#SET} from those before it and has a tenth of its weight. */
    public List<Double> likelyTimes() {
        List<Double> times = new ArrayList<>(1);
        for (Peak peak : peaks) {
            if (peak.weight >= peaks.get(0).weight / 10 && times.stream().allMatch(time -> Math.abs(time - peak.seconds) > ClockErrors.SET)) {
                times.add(peak.seconds);
            }
        }
        return times;
    }

    /** The probability that the true time is within {@link ClockErrors#SET} of the likeliest. */
    public double confidence() {
        return near().mapToDouble(Peak::weight).sum();
    }

    /** The standard deviation of the time, if it is that near. */
    public double sigma() {
        return Math.sqrt(near().mapToDouble(peak -> peak.weight * (Math.pow(peak.sigma, 2) + Math.pow(peak.seconds - seconds(), 2))).sum()
                / confidence());
    }

    private Stream<Peak> near() {
        return peaks.stream().filter(peak -> Math.abs(peak.seconds - seconds()) <= ClockErrors.SET);
    }

    /** The density, for each second, that other clocks would show what they do, if their moment is this one. */
    public double density(Timing other) {
        double density = bothWrong(other);
        for (Peak peak : product(other)) {
            density += peak.weight;
        }
        return density;
    }

    /** What these clocks and others say together, of one moment. */
    public Timing and(Timing other) {
        return normalized(product(other), bothWrong(other));
    }

    private List<Peak> product(Timing other) {
        List<Peak> product = new ArrayList<>();
        for (Peak own : peaks) {
            other.peaks.forEach(its -> product.add(own.with(its)));
            product.add(own.times(other.wrongAbout(own)));
        }
        other.peaks.forEach(its -> product.add(its.times(wrongAbout(its))));
        return product;
    }

    /** The density that these clocks are plainly wrong, and the true time is a peak's. */
    private double wrongAbout(Peak truth) {
        return doubt * ClockErrors.gross(seconds() - truth.seconds, Math.hypot(truth.sigma, Stamp.INCEPTION_SIGMA));
    }

    private double bothWrong(Timing other) {
        double apart = Math.abs(other.seconds() - seconds());
        double sigma = Math.sqrt(2) * Stamp.INCEPTION_SIGMA;
        return doubt * other.doubt * (WRONG_ALIKE * ClockErrors.kept(apart, sigma) + (1 - WRONG_ALIKE) * ClockErrors.gross(apart, sigma));
    }
}
