package com.powsybl.faultlocation.iidm.example;

import com.powsybl.faultlocation.testing.TestWaveGrid;
import com.powsybl.faultlocation.testing.TestWaveRecord;
import com.powsybl.faultlocation.testing.TestWaveRecorder;
import com.powsybl.iidm.network.TwoSides;

import java.time.LocalDateTime;

/** The travelling waves of the example's first fault, as two relays with satellite clocks record them. */
final class ExampleWaves {

    static final ExampleWriter.Incident INCIDENT = ExampleWriter.INCIDENTS.get(0);

    /** As a share of the speed of light. It is not quite the one that the product assumes. */
    private static final double SPEED = 0.983;
    /** In µs: little more than the fronts and their echoes need, which keeps the files small. */
    private static final double LEAD = 100;
    private static final double DURATION = 1250;

    private ExampleWaves() {
    }

    static TestWaveRecord record(TwoSides side) {
        double km = INCIDENT.link().line().km();
        TestWaveGrid grid = new TestWaveGrid().overhead("ONE", "F", INCIDENT.distance() * km, SPEED)
                .overhead("F", "TWO", (1 - INCIDENT.distance()) * km, SPEED).busbar("ONE", 3).busbar("TWO", 2)
                .breakdown("F", 0, 210e3, INCIDENT.ohms());
        return TestWaveRecorder.RELAY.record(grid.waves(side.name(), "F", 0, DURATION), LocalDateTime.parse("2026-03-14T" + INCIDENT.time()), LEAD,
                side.getNum());
    }
}
