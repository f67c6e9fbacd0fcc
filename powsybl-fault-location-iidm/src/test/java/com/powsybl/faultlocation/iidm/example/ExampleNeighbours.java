package com.powsybl.faultlocation.iidm.example;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.TwoSides;

import java.time.LocalDateTime;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The example's last fault, on MILLBROOK-RIVERTON, which the recorders along the way round by HARBOUR to STONEBRIDGE also take down. */
final class ExampleNeighbours {

    static final ExampleGrid.Link FAULTED = ExampleGrid.MILLBROOK_RIVERTON;
    static final List<ExampleGrid.Link> LINKS = List.of(FAULTED, ExampleGrid.RIVERTON_HARBOUR, ExampleGrid.STONEBRIDGE_HARBOUR);
    static final LocalDateTime TIME = LocalDateTime.parse("2026-03-14T16:38:52.640");
    static final TestShortCircuit FAULT = TestShortCircuit.onLine(FAULTED.line().id(), 0.8).type(FaultType.CG).resistance(5);

    private ExampleNeighbours() {
    }

    /** HARBOUR's record of the line to STONEBRIDGE is lost, as it was earlier in the afternoon. */
    static List<TwoSides> recorded(ExampleGrid.Link link) {
        return link == ExampleGrid.STONEBRIDGE_HARBOUR ? List.of(TwoSides.ONE) : List.of(TwoSides.values());
    }

    /** The sources' impedances are multiples of 15 Ω. That at HARBOUR stands for the tee. */
    static TestScenario fault(ToDoubleFunction<ExampleGrid.Busbar> source) {
        TestGrid grid = new TestGrid();
        LINKS.forEach(link -> grid.line(link.line(), link.side1().station(), link.side2().station()));
        for (ExampleGrid.Busbar busbar : List.of(ExampleGrid.MILLBROOK_225, ExampleGrid.STONEBRIDGE_225, ExampleGrid.HARBOUR)) {
            grid.source(busbar.station(), source.applyAsDouble(busbar), -busbar.degrees(), busbar.kv() / busbar.nominalKv());
        }
        grid.load(ExampleGrid.RIVERTON.station(), 240, 50);
        return TestScenario.on(grid).fault(FAULT).frequency(49.98).time(TIME)
                .trip(FAULTED.line().id(), TwoSides.ONE, 0.075).trip(FAULTED.line().id(), TwoSides.TWO, 0.062);
    }
}
