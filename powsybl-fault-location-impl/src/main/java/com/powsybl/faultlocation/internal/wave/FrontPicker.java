package com.powsybl.faultlocation.internal.wave;

import org.apache.commons.math3.stat.descriptive.rank.Median;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Finds the wave fronts in three phases, and times them. Times are in µs.
 *
 * <ol>
 * <li>Detect: the fault's front is the first aerial step that reaches a share of the largest one, if that stands clear of the noise.
 * <li>Look for other fronts that cannot be echoes: a first breakdown that was faint here, or a later burst.
 * <li>Pick each where its slope first reaches a share of its steepest. The slope ignores slow precursors, and comes before clipping.
 * </ol>
 */
final class FrontPicker {

    /** A front is looked at from this long before its detection, which takes in its precursors, to half as long after. */
    static final double LEAD = 60;

    /** Steps are detected over a width that is longer than a front's rise through an instrument transformer. */
    private static final double DETECTION_WIDTH = 10;
    /** Slopes are measured over a width that is shorter than that rise. */
    private static final double SLOPE_WIDTH = 1;
    /** This share of the largest step is above precursors, and below a first front that later ones outgrow. */
    private static final double DETECTED_SHARE = 0.2;
    /** A step must be this many times the median noise, which corona and the converter's own noise do not reach. */
    private static final double CLEAR_OF_NOISE = 8;
    /** Rounding alone leaves about this share of the converter's step as noise, even where the samples do not move. */
    private static final double ROUNDING_NOISE = 0.1;
    /** Below this share of the largest step, a pulse is a partial discharge or comes from far away. */
    private static final double FAINTEST_SHARE = 0.05;
    /** An echo is at most twice as large as the wave that made it, so a step this many times the recent ones is a new front. */
    private static final double OVER_ECHOES = 3;
    /** The time constant with which recent steps are forgotten: the round trip of the longest lines. */
    private static final double ECHO_MEMORY = 5000;
    /** The share of the steepest slope that marks the onset, and the factor by which it is moved to see how sharp the onset is. */
    private static final double ONSET_SHARE = 0.3;
    private static final double ONSET_LATITUDE = 1.5;

    /**
     * A front's onset.
     *
     * @param time on the trace's axis
     * @param sigma its standard deviation, from the front's shape alone
     */
    record Pick(double time, double sigma) {
    }

    private FrontPicker() {
    }

    /** The fault's front, then the others in order of time. There are none if no front is clear. */
    static List<Pick> pick(Trace phases) {
        Trace steps = phases.averaged(SLOPE_WIDTH).aerial().steps(DETECTION_WIDTH);
        double[] sizes = steps.norms();
        double largest = Trace.largest(sizes);
        int lead = steps.count(LEAD);
        int detected = firstAbove(sizes, DETECTED_SHARE * largest);
        if (detected < lead) {
            return List.of();
        }
        double noise = Math.max(median(sizes, detected, steps.count(DETECTION_WIDTH)),
                ROUNDING_NOISE * resolution(around(phases, steps.time(detected))));
        if (DETECTED_SHARE * largest < CLEAR_OF_NOISE * noise) {
            return List.of();
        }
        List<Integer> fronts = newFronts(sizes, Math.max(FAINTEST_SHARE * largest, CLEAR_OF_NOISE * noise), steps);
        fronts.removeIf(other -> Math.abs(other - detected) <= lead);
        fronts.add(0, detected);
        return fronts.stream().map(front -> onset(phases, steps.time(front))).toList();
    }

    private static Trace around(Trace phases, double detection) {
        return phases.cut(detection - LEAD, detection + LEAD / 2);
    }

    /** Neighbouring steps share their samples, so one in each width says as much as all. */
    private static double median(double[] sizes, int end, int stride) {
        double[] independent = new double[end / stride];
        Arrays.setAll(independent, k -> sizes[end - 1 - k * stride]);
        return new Median().evaluate(independent);
    }

    /** The smallest change between two samples, which is the converter's step. */
    private static double resolution(Trace phases) {
        double smallest = Double.POSITIVE_INFINITY;
        for (double[] values : phases.channels()) {
            for (int k = 1; k < values.length; k++) {
                double change = Math.abs(values[k] - values[k - 1]);
                smallest = change > 0 && change < smallest ? change : smallest;
            }
        }
        return smallest;
    }

    private static List<Integer> newFronts(double[] sizes, double floor, Trace steps) {
        List<Integer> fronts = new ArrayList<>();
        int lead = steps.count(LEAD);
        double fading = Math.exp(-steps.interval() / ECHO_MEMORY);
        double recent = 0;
        int next = lead;
        for (int k = lead; k < sizes.length; k++) {
            recent = sizes[k - lead] > recent ? sizes[k - lead] : recent * fading;
            if (k >= next && sizes[k] > floor && sizes[k] > OVER_ECHOES * recent) {
                fronts.add(k);
                next = k + 2 * lead;
            }
        }
        return fronts;
    }

    /** All three phases count, not only the aerial modes: the wiring of a capacitive voltage transformer puts the front in their mean. */
    private static Pick onset(Trace phases, double detection) {
        Trace front = around(phases, detection);
        double width = slopeWidth(front, phases.cut(detection - 2 * LEAD, detection - LEAD));
        double[] slopes = front.steps(width).norms();
        double level = ONSET_SHARE * Trace.largest(slopes);
        double spread = crossing(slopes, level * ONSET_LATITUDE) - crossing(slopes, level / ONSET_LATITUDE);
        // A wider slope shows the front earlier, and the other end's may not be as wide.
        return new Pick(front.time(crossing(slopes, level)), Math.hypot(spread * front.interval(), width - SLOPE_WIDTH) / 2);
    }

    /** On a slow and faint front, the noise of the slope alone would mark an onset. The slope is then taken over more samples. */
    private static double slopeWidth(Trace front, Trace before) {
        double width = SLOPE_WIDTH;
        while (2 * width < DETECTION_WIDTH
                && Trace.largest(before.steps(width).norms()) > ONSET_SHARE * Trace.largest(front.steps(width).norms())) {
            width *= 2;
        }
        return width;
    }

    /** Where slopes, which start at 0, first pass a level. */
    private static double crossing(double[] slopes, double level) {
        int above = firstAbove(slopes, level);
        return above - (slopes[above] - level) / (slopes[above] - slopes[above - 1]);
    }

    /** -1 if no value is above the level. */
    private static int firstAbove(double[] values, double level) {
        for (int k = 0; k < values.length; k++) {
            if (values[k] > level) {
                return k;
            }
        }
        return -1;
    }
}
