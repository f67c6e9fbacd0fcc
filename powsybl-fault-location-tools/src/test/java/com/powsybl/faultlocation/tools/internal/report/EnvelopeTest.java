package com.powsybl.faultlocation.tools.internal.report;

import org.junit.jupiter.api.Test;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class EnvelopeTest {

    private static final Axis ACROSS = new Axis(0, 1, 0, 900);
    private static final Axis UP = new Axis(0, 1, 0, 1);

    private static double[] times(int count) {
        return IntStream.range(0, count).mapToDouble(i -> (double) i / count).toArray();
    }

    /** The points of an unbroken path. */
    private static List<double[]> points(Pen pen) {
        double[] numbers = Arrays.stream(pen.toString().substring(1).split("[ l]")).mapToDouble(Double::parseDouble).toArray();
        List<double[]> points = new ArrayList<>(List.of(Arrays.copyOf(numbers, 2)));
        for (int i = 2; i < numbers.length; i += 2) {
            double[] last = points.get(points.size() - 1);
            points.add(new double[] {last[0] + numbers[i], last[1] + numbers[i + 1]});
        }
        return points;
    }

    @Test
    void longRecordIsThinnedAndKeepsSpikesOfOneSample() {
        double[] times = times(200_000);
        double[] values = new Random(3).doubles(times.length, -10, 10).toArray();
        values[50_000] = 80;
        values[50_001] = -70;
        List<double[]> points = points(Envelope.trace(times, values, ACROSS, UP));
        assertTrue(points.size() <= 902, () -> points.size() + " points");
        for (double spike : new double[] {80, -70}) {
            assertTrue(points.stream().anyMatch(point -> Math.abs(point[0] - 225) < 0.1 && Math.abs(point[1] - spike) < 0.1));
        }
    }

    @Test
    void sparseRecordKeepsEverySample() {
        assertEquals("M0 1l225 2 225 -1.5 225 0.5", Envelope.trace(times(4), new double[] {1, 3, 1.5, 2}, ACROSS, UP).toString());
    }

    @Test
    void missingSamplesLeaveAGap() {
        assertEquals("M0 1l180 1M540 4l180 1", Envelope.trace(times(5), new double[] {1, 2, Double.NaN, 4, 5}, ACROSS, UP).toString());
    }
}
