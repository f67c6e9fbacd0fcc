package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecord;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.function.Executable;

import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertAll;

/** A seeded random line L from bus A to bus B, on which a test lets several things happen one after the other. */
final class Story {

    private static final int DRAWS = 5;

    final SplittableRandom random;
    final TestLine line;
    final FaultType type;
    final double place;
    private final int seed;

    private Story(int seed) {
        this.seed = seed;
        random = new SplittableRandom(seed);
        line = TestLine.of("L", 225, random.nextDouble(40, 160), TestLine.OVERHEAD_225);
        type = anyType();
        place = random.nextDouble(0.1, 0.75);
    }

    /** Runs a test on several draws, and reports all that fail. */
    static void each(Consumer<Story> test) {
        assertAll(IntStream.range(0, DRAWS).mapToObj(seed -> (Executable) () -> assertAll("seed " + seed, () -> test.accept(new Story(seed)))));
    }

    FaultType anyType() {
        return FaultType.values()[random.nextInt(10)];
    }

    /** The line with a source at A, and nothing at B yet. */
    TestGrid fedFromA() {
        return new TestGrid().line(line, "A", "B").source("A", random.nextDouble(0.7, 3), 0);
    }

    /** With a source at each end, and load in either direction. */
    TestScenario loaded() {
        return on(fedFromA().source("B", random.nextDouble(0.7, 3), (random.nextBoolean() ? 1 : -1) * random.nextDouble(4, 15)));
    }

    TestScenario on(TestGrid grid) {
        return TestScenario.on(grid).inceptionAngle(random.nextDouble(360)).frequency(random.nextDouble(49.9, 50.1));
    }

    /** The line's own fault, from time zero. */
    TestShortCircuit fault() {
        return TestShortCircuit.onLine("L", place).type(type).resistance(random.nextDouble(0.5, 5));
    }

    /** Both breakers open some three to five cycles after time zero. */
    TestScenario tripped(TestScenario scenario) {
        return scenario.trip("L", TwoSides.ONE, random.nextDouble(0.06, 0.1)).trip("L", TwoSides.TWO, random.nextDouble(0.06, 0.1));
    }

    /** An ordinary recorder that keeps so many seconds before and after time zero. */
    TestRecorder recorder(double before, double after) {
        return Storm.recorder(seed).rate(Draw.between(random, 1000, 4000)).span(before + random.nextDouble(0.03), after);
    }

    TestRecord record(TestScenario scenario, TwoSides side, TestRecorder recorder) {
        return scenario.record("L", side, recorder);
    }

    Waveforms waveforms(TestScenario scenario, TwoSides side, double before, double after) {
        return record(scenario, side, recorder(before, after)).waveforms();
    }

    FaultEvent fromBoth(TestScenario scenario, double before, double after) {
        return Storm.locate(line.model(), waveforms(scenario, TwoSides.ONE, before, after), waveforms(scenario, TwoSides.TWO, before, after));
    }

    FaultEvent from(TwoSides side, Waveforms only) {
        return new Storm(line.model()).add("only", side, only).onlyEvent();
    }

    FaultEvent fromSide1(TestScenario scenario, double before, double after) {
        return from(TwoSides.ONE, waveforms(scenario, TwoSides.ONE, before, after));
    }
}
