package com.powsybl.faultlocation.tools.internal.report;

/** Thins a waveform for drawing. Of the samples that share a column it keeps the least and the greatest, so no peak is lost. */
final class Envelope {

    /** In the figure's units: about the width of the drawn line. */
    private static final double COLUMN = 2;

    private Envelope() {
    }

    /** The samples that the horizontal axis shows. Missing ones leave a gap. */
    static Pen trace(double[] times, double[] values, Axis across, Axis up) {
        Pen pen = new Pen();
        int next = 0;
        while (next < times.length) {
            int least = next;
            int greatest = next;
            if (!across.shows(times[next]) || !Double.isFinite(values[next])) {
                pen.lift();
                next++;
                continue;
            }
            double columnEnd = Math.min(across.to(), across.at(times[next]) + COLUMN);
            boolean gap = false;
            for (next++; next < times.length && across.at(times[next]) < columnEnd; next++) {
                gap = !Double.isFinite(values[next]);
                least = !gap && values[next] < values[least] ? next : least;
                greatest = !gap && values[next] > values[greatest] ? next : greatest;
            }
            int first = Math.min(least, greatest);
            int last = Math.max(least, greatest);
            pen.to(across.at(times[first]), up.at(values[first]));
            if (last > first) {
                pen.to(across.at(times[last]), up.at(values[last]));
            }
            if (gap) {
                pen.lift();
            }
        }
        return pen;
    }
}
