package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.iidm.network.TwoSides;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A seeded random fault, on a random line with ordinary instruments and an ordinary model. */
record Draw(int seed, TestFault fault, FaultType type, double place, LineModel model, Waveforms side1, Waveforms side2) {
    static Draw of(int seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        boolean highest = random.nextBoolean();
        TestLine line = TestLine.of("L", highest ? 400 : 225, between(random, 20, 250), highest ? TestLine.OVERHEAD_400 : TestLine.OVERHEAD_225);
        return on(random.nextBoolean() ? line : line.untransposed(), line.model(), seed);
    }

    static Draw on(TestLine line, LineModel model, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        FaultType type = FaultType.values()[random.nextInt(10)];
        double place = random.nextDouble(0.01, 0.99);
        TestFault fault = TestFault.on(line).type(type).at(place)
                .resistance(between(random, 0.5, type.getPhaseCount() == 1 ? 50 : 8)).sources(between(random, 0.4, 5), between(random, 0.4, 5))
                .loadAngle(random.nextDouble(-20, 20)).inceptionAngle(random.nextDouble(360)).frequency(random.nextDouble(49.8, 50.2))
                .trips(random.nextDouble(0.04, 0.1), random.nextDouble(0.04, 0.1));
        return new Draw(seed, fault, type, place, Mishaps.scaled(model, 1 + 0.02 * random.nextGaussian(), 1), null, null).recorded();
    }

    static double between(SplittableRandom random, double low, double high) {
        return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
    }

    /** With the records taken again, after a change to the fault. */
    Draw recorded() {
        return recorded(UnaryOperator.identity());
    }

    /** The same, with a change to both recorders. */
    Draw recorded(UnaryOperator<TestRecorder> change) {
        SplittableRandom random = new SplittableRandom(seed).split();
        List<Waveforms> records = Stream.of(TwoSides.values()).map(side -> fault.record(side, change.apply(Storm.recorder(random.nextInt())
                .rate(between(random, 800, 6400)).span(random.nextDouble(0.05, 0.15), 0.15)
                .clockError(random.nextDouble(-2, 2)))).waveforms()).toList();
        return new Draw(seed, fault, type, place, model, records.get(0), records.get(1));
    }

    /** With one side's record changed; the seed says which. */
    Draw with(UnaryOperator<Waveforms> change) {
        return seed % 2 == 0 ? new Draw(seed, fault, type, place, model, change.apply(side1), side2)
                : new Draw(seed, fault, type, place, model, side1, change.apply(side2));
    }

    FaultEvent locate() {
        return Storm.locate(model, side1, side2);
    }
}
