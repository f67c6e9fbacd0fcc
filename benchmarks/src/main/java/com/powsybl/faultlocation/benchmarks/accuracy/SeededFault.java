package com.powsybl.faultlocation.benchmarks.accuracy;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.benchmarks.accuracy.Kind.Twist;
import com.powsybl.faultlocation.iidm.ListedRecord;
import com.powsybl.faultlocation.iidm.TestNetworks;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestRecording;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.Network;

import java.util.ArrayList;
import java.util.List;

/**
 * One random fault: the truth, and what a user would have of it.
 *
 * @param network its line data have errors
 * @param records each from a recorder with its own rate, clock, noise and transformer errors
 */
record SeededFault(Conductors conductors, TestShortCircuit truth, Network network, List<RecordEntry> records) {

    /** The standard deviations of the line data: the positive sequence follows from the geometry, and the zero sequence from a guess at the soil. */
    private static final double POSITIVE_SEQUENCE_ERROR = 0.02;
    private static final double ZERO_SEQUENCE_ERROR = 0.1;

    /** As a share of the nominal peak values. */
    private static final double NOISE = 0.001;

    static SeededFault draw(Kind kind, long seed) {
        Dice dice = new Dice(seed);
        Layout layout = kind.layout(dice);
        TestShortCircuit truth = shortCircuit(kind, layout, dice);
        TestScenario scenario = TestScenario.on(layout.grid()).inceptionAngle(dice.uniform(0, 360)).frequency(dice.uniform(49.8, 50.2));
        if (kind.has(Twist.ON_A_BUSBAR)) {
            scenario.fault(truth.until(clearingTime(dice)));
        } else {
            scenario.fault(truth);
            layout.terminals().forEach(end -> scenario.trip(end.branch(), end.side(), clearingTime(dice)));
        }
        return new SeededFault(new Conductors(layout.circuit()), truth, TestNetworks.of(asModelled(layout.grid(), dice), layout.recorded()),
                records(kind, scenario, layout.recorded(), dice));
    }

    /** The product's answer, with its default parameters whatever the platform's configuration says. */
    List<FaultEvent> locate() {
        return FaultLocation.run(network, FaultLocationInput.builder().setRecords(skipped -> records).build(), new FaultLocationParameters())
                .getEvents();
    }

    private static TestShortCircuit shortCircuit(Kind kind, Layout layout, Dice dice) {
        List<TestGrid.Branch> lines = layout.circuit().stream().filter(TestGrid.Line.class::isInstance).toList();
        TestShortCircuit fault = kind.has(Twist.ON_A_BUSBAR) ? TestShortCircuit.onBus(layout.grid().bus(dice.oneOf(layout.recorded())))
                : TestShortCircuit.onLine(dice.oneOf(lines).id(), dice.uniform(0.01, 0.99));
        if (kind.has(Twist.HIGH_RESISTANCE)) {
            return fault.type(dice.oneOf(List.of(FaultType.AG, FaultType.BG, FaultType.CG))).resistance(dice.size(80, 250));
        }
        FaultType type = dice.oneOf(List.of(FaultType.values()));
        return fault.type(type).resistance(dice.size(0.5, type.getPhaseCount() == 1 ? 50 : 8)).footing(dice.uniform(0, 5), dice.uniform(0, 1));
    }

    /** Two to five cycles. */
    private static double clearingTime(Dice dice) {
        return dice.uniform(0.04, 0.1);
    }

    private static List<RecordEntry> records(Kind kind, TestScenario scenario, List<TestGrid.End> ends, Dice dice) {
        TestGrid.End unlucky = dice.oneOf(ends);
        List<RecordEntry> records = new ArrayList<>();
        for (TestGrid.End end : ends) {
            TestRecorder recorder = new TestRecorder().seed(dice.seed()).instrumentErrors(1).noise(NOISE).rate(Math.rint(dice.size(800, 6400)))
                    .span(dice.uniform(0.05, 0.15), 0.15).clockError(dice.uniform(-1, 1));
            if (end.equals(unlucky) && kind.has(Twist.VOLTAGES_LOST)) {
                recorder.currentsOnly();
            }
            if (!(end.equals(unlucky) && kind.has(Twist.RECORD_LOST))) {
                String station = scenario.grid().bus(end);
                records.add(new ListedRecord(station, station, end.branch(), TestRecording.of(scenario.record(end.branch(), end.side(), recorder))));
            }
        }
        return records;
    }

    /** The grid as its operator believes it to be. */
    private static TestGrid asModelled(TestGrid grid, Dice dice) {
        TestGrid model = new TestGrid();
        grid.all(TestGrid.Element.class).forEach(element -> model.add(
                element instanceof TestGrid.Line line ? new TestGrid.Line(asModelled(line.data(), dice), line.bus1(), line.bus2()) : element));
        return model;
    }

    private static TestLine asModelled(TestLine line, Dice dice) {
        List<TestLine.Section> sections = line.sections().stream().map(section -> {
            TestLine.PerKm exact = section.values();
            return new TestLine.Section(section.km(), new TestLine.PerKm(exact.r1() * dice.error(POSITIVE_SEQUENCE_ERROR),
                    exact.x1() * dice.error(POSITIVE_SEQUENCE_ERROR), exact.c1() * dice.error(POSITIVE_SEQUENCE_ERROR),
                    exact.r0() * dice.error(ZERO_SEQUENCE_ERROR), exact.x0() * dice.error(ZERO_SEQUENCE_ERROR),
                    exact.c0() * dice.error(ZERO_SEQUENCE_ERROR)));
        }).toList();
        return new TestLine(line.id(), line.nominalKv(), line.frequency(), sections, line.asymmetry());
    }
}
