package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;

import java.util.List;
import java.util.SplittableRandom;

/** Kinds of trouble, each drawn at random on top of an ordinary fault. */
enum Trouble {
    REVERSED_CURRENTS, SWAPPED_CURRENTS, WRONG_CURRENT_RATIO, WRONG_VOLTAGE_RATIO, WRONG_RATIO_OF_ONE_PHASE, LOST_CURRENT, LOST_VOLTAGE,
    SATURATION, WEAK_INFEED, HIGH_RESISTANCE, POOR_INSTRUMENTS, EARLIER_FAULT, FAULT_OLDER_THAN_THE_RECORDS, SERIES_CAPACITOR,
    SCATTERED_GAPS, LONG_GAP, MISSING_HALF_WAVES;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    Draw upon(Draw draw) {
        SplittableRandom random = new SplittableRandom(1000L * draw.seed() + ordinal());
        char phase = (char) ('A' + random.nextInt(3));
        double ratio = Math.pow(new double[] {1.25, 1.5, 2, 5}[random.nextInt(4)], random.nextBoolean() ? 1 : -1);
        return switch (this) {
            case REVERSED_CURRENTS -> draw.with(random.nextBoolean() ? Mishaps.scale(-1, "IA", "IB", "IC") : Mishaps.scale(-1, "I" + phase));
            case SWAPPED_CURRENTS -> draw.with(Mishaps.rewire("ABC", List.of("ACB", "BAC", "CBA", "BCA", "CAB").get(random.nextInt(5))));
            case WRONG_CURRENT_RATIO -> draw.with(Mishaps.scale(ratio, "IA", "IB", "IC"));
            case WRONG_VOLTAGE_RATIO -> draw.with(Mishaps.scale(random.nextBoolean() ? 1.1 : 0.9, "VA", "VB", "VC"));
            case WRONG_RATIO_OF_ONE_PHASE -> draw.with(Mishaps.scale(Math.max(0.5, Math.min(2, ratio)), "I" + phase));
            case LOST_CURRENT -> draw.with(Mishaps.lose("I" + phase));
            case LOST_VOLTAGE -> draw.with(Mishaps.lose("V" + phase));
            case SATURATION -> draw.with(Mishaps.saturate(random.nextDouble(0.4, 0.8), "I" + firstPhase(draw.type())));
            case WEAK_INFEED -> after(draw.fault().sources(1, Draw.between(random, 30, 300)), draw);
            case HIGH_RESISTANCE -> after(draw.fault().resistance(Draw.between(random, 80, 250) / draw.type().getPhaseCount()), draw);
            case POOR_INSTRUMENTS -> draw.recorded(recorder -> recorder.instrumentErrors(2));
            case EARLIER_FAULT -> grown(draw, Draw.between(random, 150, 2000));
            case FAULT_OLDER_THAN_THE_RECORDS -> {
                draw.fault().trips(random.nextDouble(0.18, 0.22), random.nextDouble(0.18, 0.22));
                yield draw.recorded(recorder -> recorder.span(-0.1, 0.4));
            }
            case SCATTERED_GAPS -> draw.with(Mishaps.drop((index, value) -> random.nextDouble() < 0.1));
            case LONG_GAP -> {
                int count = Math.min(draw.side1().times().length, draw.side2().times().length);
                int from = random.nextInt(count);
                yield draw.with(Mishaps.drop((index, value) -> index >= from && index < from + count / 10));
            }
            case MISSING_HALF_WAVES -> draw.with(Mishaps.drop((index, value) -> value < 0));
            case SERIES_CAPACITOR -> compensated(draw.seed(), random);
        };
    }

    private static char firstPhase(FaultType type) {
        return type.name().charAt(0);
    }

    private static Draw after(TestFault changed, Draw draw) {
        return new Draw(draw.seed(), changed, draw.type(), draw.place(), draw.model(), draw.side1(), draw.side2()).recorded();
    }

    /** The fault was there with a high resistance for ten cycles before the records begin. */
    private static Draw grown(Draw draw, double ohms) {
        draw.fault().frequency(50);
        Draw late = draw.recorded(recorder -> recorder.span(0.1, 0.15));
        draw.fault().resistance(ohms).trips(NEVER, NEVER);
        Draw early = draw.recorded(recorder -> recorder.span(-0.2, 0.45));
        return new Draw(draw.seed(), draw.fault(), draw.type(), draw.place(), draw.model(), Mishaps.splice(early.side1(), late.side1(), 0.1),
                Mishaps.splice(early.side2(), late.side2(), 0.1));
    }

    /** A bank at one end, which the model does not know of. */
    private static Draw compensated(int seed, SplittableRandom random) {
        TestLine line = TestLine.paper(random.nextDouble(150, 350));
        double ohms = random.nextDouble(0.25, 0.6) * line.km() * TestLine.OVERHEAD_400.x1();
        TestLine.PerKm bank = new TestLine.PerKm(0, -1000 * ohms, 0, 0, -1000 * ohms, 0);
        return Draw.on(seed % 2 == 0 ? line.then(0.001, bank) : TestLine.of("L", 400, 0.001, bank).then(line.km(), TestLine.OVERHEAD_400),
                line.model(), seed);
    }
}
