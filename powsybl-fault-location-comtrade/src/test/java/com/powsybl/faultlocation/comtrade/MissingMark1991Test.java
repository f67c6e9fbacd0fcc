package com.powsybl.faultlocation.comtrade;

import org.junit.jupiter.api.Test;

import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertEquals;

class MissingMark1991Test {

    private static List<Integer> missing(String revision, IntUnaryOperator stored) {
        Fixture fixture = Fixture.of("BINARY");
        fixture.identity = "North,DFR 1" + revision;
        fixture.multiplier = revision.isEmpty() ? "" : "1";
        fixture.count = 400;
        fixture.rates = "1\r\n1000,400";
        fixture.stored = stored;
        double[] values = fixture.read().values()[0];
        return IntStream.range(0, values.length).filter(i -> Double.isNaN(values[i])).boxed().toList();
    }

    @Test
    void aMarkThatInterruptsAWaveformIsMissingOnlyIn1991() {
        List<Integer> marks = List.of(25, 63, 100, 101, 102, 103, 104, 105, 106);
        IntUnaryOperator stored = i -> marks.contains(i) ? -1 : Fixture.wave(i);

        assertEquals(marks, missing("", stored));
        assertEquals(List.of(), missing(",1999", stored));
    }

    @Test
    void theDeadTimeOfAReclosureIsNotMissing() {
        assertEquals(List.of(), missing("", i -> i >= 50 && i < 355 ? -1 : Fixture.wave(i)));
    }

    @Test
    void aWaveformThatPassesThroughMinusOneLosesNothing() {
        Random random = new Random(1991);
        for (int draw = 0; draw < 100; draw++) {
            double peak = Math.pow(30_000, random.nextDouble());
            double step = 2 * Math.PI / (4 + random.nextInt(60));
            double noise = 5 * random.nextDouble();

            assertEquals(List.of(), missing("", i -> i == 200 ? -1
                    : (int) Math.round(peak * Math.sin(step * (i - 200)) + noise * random.nextGaussian())), "draw " + draw);
        }
    }
}
