package com.powsybl.faultlocation.comtrade;

import com.powsybl.faultlocation.comtrade.Configuration.Rate;
import com.powsybl.faultlocation.comtrade.Configuration.Sampling;
import com.powsybl.faultlocation.comtrade.internal.files.FormatException;

import java.util.List;
import java.util.Locale;

/**
 * Gives each sample its time. The rates rule, since time stamps are rounded and often wrong. Stamps that bear the rates out settle
 * what the rates leave open: how the samples are counted, the step at a change of rate, and pauses.
 */
final class TimeAxis {

    /** Recorders that track the grid's frequency declare a rate that is a little off their stamps. */
    private static final double TOLERANCE = 0.02;
    /** The share of the steps on which stamps must agree with the rates to be believed on the others. */
    private static final double AGREEMENT = 0.9;
    /** Devices count from 0 or from 1, and drop a last sample; this many more or fewer than declared mean nothing. */
    private static final int COUNT_SLACK = 2;

    private final SampleTable table;
    private final List<Rate> rates;
    /** The stretch of each rate ends before this sample, counted from 0. */
    private final long[] ends;
    private final double tick;
    private final int agreeing;

    private TimeAxis(SampleTable table, List<Rate> rates, boolean cumulative, double tick) {
        this.table = table;
        this.rates = rates;
        this.tick = tick;
        ends = new long[rates.size()];
        for (int r = 0; r < ends.length; r++) {
            ends[r] = rates.get(r).end() + (cumulative || r == 0 ? 0 : ends[r - 1]);
        }
        int count = 0;
        int from = 1;
        for (int r = 0; r < ends.length; r++) {
            int to = r == ends.length - 1 ? table.count : (int) Math.min(ends[r], table.count);
            double step = step(r);
            for (int i = from; i < to; i++) {
                count += agrees(stampStep(i), step) ? 1 : 0;
            }
            from = Math.max(from, to);
        }
        agreeing = count;
    }

    /** Seconds from the first sample, increasing. What is worked around is added to the table's defects. */
    static double[] of(Sampling sampling, SampleTable table) throws FormatException {
        Stamps.unwrap(table.stamps);
        List<Rate> rates = sampling.rates();
        double[] times;
        long declared = sampling.lastEnd();
        boolean rated = !rates.isEmpty();
        for (Rate rate : rates) {
            rated &= rate.hertz() != 0;
        }
        if (!rated) {
            times = Stamps.toTimes(sampling, table);
        } else {
            TimeAxis axis = choose(sampling, table);
            boolean byStamps = sampling.stamped() && !axis.stampsAgree() && axis.firstStepBack() == 0 && axis.stampSpan() > 0;
            times = byStamps ? Stamps.toTimes(sampling, table) : axis.times();
            declared = axis.ends[rates.size() - 1];
        }
        if (table.count < declared - COUNT_SLACK) {
            table.defects.add("The data hold only " + table.count + " of the " + declared + " declared samples.");
        }
        for (int i = 1; i < times.length; i++) {
            if (!(times[i] > times[i - 1]) || Double.isInfinite(times[i])) {
                throw new FormatException("sample " + (i + 1) + ": the rates and time stamps give it no time after the sample before");
            }
        }
        return times;
    }

    private static TimeAxis choose(Sampling sampling, SampleTable table) {
        List<Rate> rates = sampling.rates();
        boolean ordered = true;
        for (int r = 1; r < rates.size(); r++) {
            ordered &= rates.get(r).end() >= rates.get(r - 1).end();
        }
        boolean cumulative = ordered && Math.abs(sampling.lastEnd() - table.count) <= Math.abs(sampling.summedEnds() - table.count);
        TimeAxis best = null;
        for (double tick : Stamps.ticks(sampling)) {
            best = better(best, new TimeAxis(table, rates, cumulative, tick));
            if (ordered && rates.size() > 1) {
                best = better(best, new TimeAxis(table, rates, !cumulative, tick));
            }
            if (best.stampsAgree()) {
                break;
            }
        }
        return best;
    }

    private static TimeAxis better(TimeAxis best, TimeAxis other) {
        return best == null || other.stampsAgree() && other.agreeing > best.agreeing ? other : best;
    }

    private boolean stampsAgree() {
        return agreeing > 0 && agreeing >= AGREEMENT * (table.count - ends.length);
    }

    private double step(int rate) {
        return 1 / rates.get(Math.max(0, Math.min(rate, ends.length - 1))).hertz();
    }

    private double stampStep(int sample) {
        return (table.stamps[sample] - table.stamps[sample - 1]) * tick;
    }

    private double stampSpan() {
        return (table.stamps[table.count - 1] - table.stamps[0]) * tick;
    }

    private boolean agrees(double stampStep, double step) {
        return Math.abs(stampStep - step) <= tick + TOLERANCE * step && tick <= step;
    }

    private double[] times() {
        int backwards = stampsAgree() ? firstStepBack() : 0;
        boolean believed = stampsAgree() && backwards == 0;
        boolean numbered = !believed && isNumberedInOrder();
        double[] times = new double[table.count];
        int rate = 0;
        double step = step(0);
        // Times are counted from the last irregular step, so that rounding does not add up.
        int anchor = 0;
        long lost = 0;
        int pauses = 0;
        int firstPause = 0;
        for (int i = 1; i < times.length; i++) {
            long skipped = (long) table.numbers[i] - table.numbers[i - 1] - 1;
            while (rate < ends.length - 1 && i + lost >= ends[rate]) {
                step = step(++rate);
                anchor = i - 1;
            }
            double actual = believed ? settle(stampStep(i), step, rate) : numbered ? (skipped + 1) * step : step;
            if (actual == step) {
                times[i] = times[anchor] + (i - anchor) * step;
                continue;
            }
            times[i] = times[i - 1] + actual;
            anchor = i;
            lost += skipped > 0 && agrees(actual, (skipped + 1) * step) ? skipped : 0;
            // A recorder may wait before it changes its rate, which interrupts nothing that was being recorded.
            boolean changing = rate > 0 && i + lost == ends[rate - 1] && step != step(rate - 1);
            if (actual > 1.5 * step && !changing && actual != step(rate - 1) && actual != step(rate + 1) && pauses++ == 0) {
                firstPause = i;
            }
        }
        report(times, pauses, firstPause, backwards);
        return times;
    }

    /** The step to a sample: the declared one, a neighbouring rate's, or else the stamps' own. */
    private double settle(double stampStep, double step, int rate) {
        if (Double.isNaN(stampStep) || agrees(stampStep, step)) {
            return step;
        }
        if (agrees(stampStep, step(rate - 1))) {
            return step(rate - 1);
        }
        if (agrees(stampStep, step(rate + 1))) {
            return step(rate + 1);
        }
        // Within one rate, less than a lost sample is the clock's jitter.
        boolean jitter = ends.length == 1 && stampStep < 1.5 * step || stampStep <= 0;
        return jitter ? step : stampStep;
    }

    private int firstStepBack() {
        for (int i = 1; i < table.count; i++) {
            if (stampStep(i) < 0) {
                return i;
            }
        }
        return 0;
    }

    /** Whether the sample numbers rise by one, but for a few rows that were lost. */
    private boolean isNumberedInOrder() {
        int jumps = 0;
        for (int i = 1; i < table.count; i++) {
            if (table.numbers[i] <= table.numbers[i - 1]) {
                return false;
            }
            jumps += table.numbers[i] == table.numbers[i - 1] + 1 ? 0 : 1;
        }
        return jumps <= (1 - AGREEMENT) * table.count && (long) table.numbers[table.count - 1] - table.numbers[0] <= ends[ends.length - 1];
    }

    private void report(double[] times, int pauses, int firstPause, int backwards) {
        if (pauses > 0) {
            table.defects.add(String.format(Locale.ROOT, "The record has %s of %.4g s at %.4f s.",
                    pauses == 1 ? "a gap" : pauses + " gaps, the first", times[firstPause] - times[firstPause - 1], times[firstPause - 1]));
        }
        int last = times.length - 1;
        double ratio = stampSpan() / times[last];
        // Stamps in another unit differ by a power of ten, which says nothing against the rate.
        double decades = Math.log10(ratio);
        if (backwards > 0) {
            table.defects.add("The time stamps go backwards at sample " + (backwards + 1) + "; the declared sampling rate is used, "
                    + "but the record may be made of separate stretches.");
        } else if (!stampsAgree() && ratio > 0 && Math.abs(Math.pow(10, decades - Math.rint(decades)) - 1) > TOLERANCE && firstStepBack() == 0) {
            table.defects.add(String.format(Locale.ROOT, "The time stamps span %.4g s and the sampling rate gives %.4g s; the rate is used.",
                    ratio * times[last], times[last]));
        }
    }
}
