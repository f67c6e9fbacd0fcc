package com.powsybl.faultlocation.iidm.example;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.TwoSides;

import java.time.LocalDateTime;
import java.util.List;

/** The example's tee: a 225 kV line from MILLBROOK to HARBOUR, from which a third leg at OAK feeds the load of QUARRY. */
final class ExampleTee {

    /** Its voltage, like QUARRY's, follows from the grid, and is given only roughly. */
    static final ExampleGrid.Busbar OAK = new ExampleGrid.Busbar("OAK", 225, 46.27, 0.24, 227, -17);
    static final ExampleGrid.Busbar QUARRY = new ExampleGrid.Busbar("QUARRY", 225, 46.33, 0.55, 226, -18);

    static final ExampleGrid.Link TAP = ExampleGrid.link(QUARRY, OAK, 0, -0.07, 0.04, -0.05);

    /** Each runs from its substation to the junction. */
    static final List<ExampleGrid.Link> LEGS = List.of(ExampleGrid.link(ExampleGrid.MILLBROOK_225, OAK, 0, 0.06, -0.02, 0.04),
            ExampleGrid.link(ExampleGrid.HARBOUR, OAK, 0, 0.05, 0.08), TAP);

    static final String TIME = "16:02:14.415";
    static final TestShortCircuit FAULT = TestShortCircuit.onLine(TAP.line().id(), 0.62).type(FaultType.BG).resistance(8);

    private ExampleTee() {
    }

    /** The tee between two sources, whose impedances are multiples of 15 Ω, and which carry about its usual load. */
    static TestGrid between(double millbrook, double harbour) {
        ExampleGrid.Busbar from = ExampleGrid.MILLBROOK_225;
        ExampleGrid.Busbar to = ExampleGrid.HARBOUR;
        TestGrid grid = new TestGrid();
        LEGS.forEach(leg -> grid.line(leg.line(), leg.side1().station(), OAK.station()));
        double x = LEGS.subList(0, 2).stream().mapToDouble(leg -> leg.line().model().positive().totalZ().getImaginary()).sum();
        return grid.source(from.station(), millbrook, 0, from.kv() / from.nominalKv())
                .source(to.station(), harbour, (from.degrees() - to.degrees()) * (1 + 15 * (millbrook + harbour) / x), to.kv() / to.nominalKv())
                .earthedLoad(QUARRY.station(), 70, 18, 90);
    }

    static TestScenario fault(double millbrook, double harbour) {
        TestScenario scenario = TestScenario.on(between(millbrook, harbour)).fault(FAULT).frequency(49.98)
                .time(LocalDateTime.parse("2026-03-14T" + TIME));
        LEGS.forEach(leg -> scenario.trip(leg.line().id(), TwoSides.ONE, 0.062 + 0.01 * LEGS.indexOf(leg)));
        return scenario;
    }
}
