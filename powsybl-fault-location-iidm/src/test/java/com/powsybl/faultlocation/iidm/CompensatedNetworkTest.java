package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.iidm.tables.FaultLocationTables;
import com.powsybl.faultlocation.testing.TestBank;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.serde.NetworkSerDe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The ways in which a network and its line data hold banks and reactors. The phasors are the forward model's exact ones. */
class CompensatedNetworkTest {

    private static final TestLine LINE = TestLine.paper(250);
    private static final TestShortCircuit FAULT = TestShortCircuit.onLine("L", 0.7).type(FaultType.BC).resistance(6);

    private static TestGrid ends() {
        return new TestGrid().source("A", 1, 0).source("B", 2, 10);
    }

    private static TestGrid bankAtA() {
        return ends().junction("J").bank(TestBank.of("SC", 30).withVaristor(4000), "A", "J").line(LINE, "J", "B");
    }

    private static FaultEvent locate(Network network, TestGrid grid, UnaryOperator<EndPhasors> change) {
        TestScenario scenario = TestScenario.on(grid).fault(FAULT);
        List<EndPhasors> phasors = Stream.of("A", "B").map(bus -> grid.feeders(bus).get(0))
                .map(end -> change.apply(scenario.endPhasors(end.branch(), end.side()))).toList();
        List<FaultEvent> events = FaultLocation.run(network, FaultLocationInput.builder().setPhasors(phasors).build(), new FaultLocationParameters())
                .getEvents();
        assertEquals(1, events.size(), events::toString);
        return events.get(0);
    }

    private static void assertAtFault(double tolerance, FaultEvent event) {
        assertEquals("L", event.getLineId(), event::toString);
        assertEquals(0.7, event.getDistance().orElse(Double.NaN), tolerance, event::toString);
        assertEquals(List.of(), event.getWarnings());
    }

    @Test
    void aLineWithANegativeReactanceIsABankOfItsCircuit() {
        FaultEvent event = locate(TestNetworks.of(bankAtA()), bankAtA(), UnaryOperator.identity());
        assertAtFault(0.005, event);
        assertEquals(Set.of("SC", "L"), Set.copyOf(event.getCircuitLines()));
        assertEquals(List.of("L"), event.getStretches().stream().map(Stretch::lineId).toList());
    }

    @Test
    void aRowOfLengthZeroIsABank(@TempDir Path folder) throws IOException {
        Network network = TestNetworks.of(ends().line(LINE, "A", "B"));
        FaultLocationTables tables = FaultLocationTables.of(network).loadLineData(Files.writeString(folder.resolve("lines.csv"), """
                line_id,length_km,x,protective level (kA)
                L,0,-30,4
                L,250,78.775,
                """));
        assertEquals(List.of(), tables.getSkipped());
        assertEquals(OptionalDouble.of(4000), LineData.of(network.getLine("L")).get(0).getProtectiveLevel());
        assertAtFault(0.005, locate(NetworkSerDe.copy(network), bankAtA(), phasors -> phasors.toBuilder().setLineId("L").build()));
    }

    @Test
    void besideABankRowTheConductorsMustStateTheirReactance() {
        Network network = TestNetworks.of(ends().line(LINE, "A", "B"));
        LineDataAdder.on(network.getLine("L")).withSection(SectionData.builder().setLengthKm(0).setX(-30).build())
                .withSection(SectionData.builder().setLengthKm(250).build()).add();
        FaultEvent event = locate(network, bankAtA(), phasors -> phasors.toBuilder().setLineId("L").build());
        assertTrue(event.getReason().orElseThrow().contains("each other row of the line needs its x"), event::toString);
    }

    @Test
    void aBankLargerThanItsLineFailsItsCircuitWithTheReason() {
        Network network = TestNetworks.of(bankAtA());
        network.getLine("SC").setX(-300);
        FaultEvent event = locate(network, bankAtA(), UnaryOperator.identity());
        assertEquals(EventStatus.FAILED, event.getStatus());
        assertTrue(event.getReason().orElseThrow().matches("The series capacitors of .*SC.* have 300 ohms.*"), event::toString);
    }

    @Test
    void aShuntBetweenTheBankAndTheLineIsAReactorAndNoTap() {
        TestGrid grid = bankAtA().reactor("J", 80);
        FaultEvent event = locate(TestNetworks.of(grid), grid, UnaryOperator.identity());
        assertAtFault(0.005, event);
        assertEquals(2, event.getTerminals().size());
    }

    @ParameterizedTest
    @CsvSource({"70, 0", "30, 100", "60, 60"})
    void reactorsFoldedIntoTheSusceptanceStayAtTheirEnds(double mvar1, double mvar2) {
        Network network = TestNetworks.of(ends().line(LINE, "A", "B"));
        Line line = network.getLine("L");
        LineDataAdder.on(line).withSection(SectionData.builder().setLengthKm(LINE.km()).build()).add();
        line.setB1(line.getB1() - mvar1 / 400 / 400).setB2(line.getB2() - mvar2 / 400 / 400);
        TestGrid real = ends().line(LINE, "A", "B").reactor("L", TwoSides.ONE, mvar1);
        assertAtFault(0.002, locate(network, mvar2 > 0 ? real.reactor("L", TwoSides.TWO, mvar2) : real, UnaryOperator.identity()));
    }
}
