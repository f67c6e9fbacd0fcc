package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.iidm.shortcircuit.BranchFaults;
import com.powsybl.faultlocation.iidm.tables.FaultLocationTables;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.serde.NetworkSerDe;
import com.powsybl.shortcircuit.BranchFault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Whole runs on a tee and on an interconnector, from the network and the tables to the events and the extensions. */
class CircuitRunTest {

    private static final TestGrid TEE = new TestGrid().source("A", 1, 0).source("B", 2, 10).source("C", 3, 5).junction("J")
            .line(line("AJ", 40), "A", "J").line(line("JB", 60), "J", "B").line(line("JC", 20), "J", "C");

    /** The border is at km 30 of 80. */
    private static final TestFault ABROAD = TestFault.on(line("X", 80)).type(FaultType.AG).resistance(5);

    @TempDir
    Path folder;

    private static TestLine line(String id, double km) {
        return TestLine.of(id, 225, km, TestLine.OVERHEAD_225);
    }

    private static TestScenario faultOn(String line, double distance) {
        return TestScenario.on(TEE).fault(TestShortCircuit.onLine(line, distance).type(FaultType.BG).resistance(4));
    }

    private static FaultLocationResult run(Network network, FaultLocationInput input) {
        return FaultLocation.run(network, input, new FaultLocationParameters());
    }

    private static FaultEvent only(FaultLocationResult result) {
        assertEquals(1, result.getEvents().size(), result::toString);
        return result.getEvents().get(0);
    }

    private FaultLocationInput records(TestScenario scenario) {
        return TestNetworks.records(scenario, TestNetworks.terminals(TEE), end -> new TestRecorder().noise(0.001), folder);
    }

    @Test
    void phasorsOfEachTerminalGiveOneEventWithItsKmFromEach() {
        TestScenario scenario = faultOn("JC", 0.25).turn("JB", TwoSides.TWO, 70).turn("JC", TwoSides.TWO, -130);
        List<EndPhasors> phasors = TestNetworks.terminals(TEE).stream().map(end -> scenario.endPhasors(end.branch(), end.side())).toList();
        FaultEvent event = only(run(TestNetworks.of(TEE, List.of()), FaultLocationInput.builder().setPhasors(phasors).build()));
        assertEquals("JC", event.getLineId());
        assertEquals(Set.of("AJ", "JB", "JC"), Set.copyOf(event.getCircuitLines()));
        assertEquals(List.of("A", "B", "C"), event.getTerminals().stream().map(EventTerminal::getName).toList());
        double[] km = {45, 65, 15};
        IntStream.range(0, 3).forEach(k -> assertEquals(km[k], event.getTerminals().get(k).getDistanceKm().orElseThrow(), 0.1));
        BranchFault fault = BranchFaults.of("F", event).orElseThrow();
        assertEquals("JC", fault.getElementId());
        assertEquals(25, fault.getProportionalLocation(), 0.5);
    }

    @Test
    void aFaultAtTheJunctionHasTowersToPatrolOnEveryLeg() {
        Map<String, List<Tower>> towers = Map.of("AJ", towers("A", 40), "JB", towers("", 60), "JC", towers("", 20));
        FaultEvent event = only(run(TestNetworks.of(TEE), records(faultOn("AJ", 0.999)).toBuilder().setTowers(towers).build()));
        List<String> patrol = event.getPlace().orElseThrow().getTowersToPatrol();
        assertTrue(patrol.contains("A80"), patrol::toString);
        for (String line : List.of("JB", "JC")) {
            assertTrue(patrol.contains(line.equals(event.getLineId()) ? "1" : "1 (" + line + ")"), patrol::toString);
        }
    }

    private static List<Tower> towers(String prefix, int km) {
        return IntStream.rangeClosed(0, 2 * km).mapToObj(k -> new Tower(prefix + k, k / 2.0, Optional.empty())).toList();
    }

    @Test
    void aRerunThatMovesTheFaultToAnotherLineMovesItsStoredEvent() {
        FaultLocationInput input = records(faultOn("JB", 0.1));
        Network network = TestNetworks.of(TEE);
        Line first = network.getLine("AJ");
        List<SectionData> right = LineData.of(first);
        LineDataAdder.on(first).withSection(right.get(0).toBuilder().setCircuitId("alone").build()).add();
        run(network, input);
        assertEquals(1, FaultHistory.of(first).size());

        LineDataAdder.on(first).withSection(right.get(0)).add();
        FaultEvent event = only(run(network, input));
        assertEquals("JB", event.getLineId());
        assertEquals(List.of(event), network.getLineStream().flatMap(line -> FaultHistory.of(line).stream()).toList());
    }

    @Test
    void aLegThatCannotBeUsedIsNamedInTheEventsOfTheRest() {
        Network network = TestNetworks.of(TEE);
        network.getLine("JC").setX(0);
        LineDataAdder.on(network.getLine("JC")).withSection(SectionData.builder().build()).add();
        List<FaultEvent> events = run(network, records(faultOn("AJ", 0.5))).getEvents();
        assertEquals(List.of(EventStatus.LOCATED, EventStatus.FAILED), events.stream().map(FaultEvent::getStatus).toList());
        assertEquals(List.of("AJ", "JC"), events.stream().map(FaultEvent::getLineId).toList());
        assertTrue(events.get(0).getWarnings().stream().anyMatch(warning -> warning.message().contains("goes on through JC")));
    }

    @Test
    void onAChainThePublishedMethodsMeasureAlongTheEventsLine() {
        TestGrid chain = new TestGrid().source("A", 1, 0).source("B", 2, 10).junction("J")
                .line(line("1", 40), "A", "J").line(line("2", 60), "B", "J");
        TestScenario scenario = TestScenario.on(chain).fault(TestShortCircuit.onLine("2", 0.75));
        FaultEvent event = only(run(TestNetworks.of(chain), FaultLocationInput.builder()
                .setPhasors(TestNetworks.terminals(chain).stream().map(end -> scenario.endPhasors(end.branch(), end.side())).toList()).build()));
        assertEquals(0.75, event.getMethodResults().stream().filter(result -> result.getMethod() == LocationMethod.TWO_END).findAny().orElseThrow()
                .getDistance().orElseThrow(), 0.002);
    }

    @Test
    void anInterconnectorIsLocatedFromBothEndsWhenItsFarHalfIsDescribed() throws IOException {
        Network network = ownHalf();
        FaultLocationResult result = runAbroad(network, 0.7, "X,30\nX,50\n");
        FaultEvent event = only(result);
        assertEquals(0.7, event.getDistance().orElseThrow(), 0.005);
        assertEquals(List.of("Home", "Abroad"), event.getTerminals().stream().map(EventTerminal::getName).toList());
        assertEquals(List.of(), result.getSkipped());
        assertEquals(List.of(event), FaultHistory.of(NetworkSerDe.copy(network).getIdentifiable("X")));
    }

    @Test
    void anInterconnectorIsOtherwiseLocatedFromItsOneEnd() throws IOException {
        FaultLocationResult result = runAbroad(ownHalf(), 0.4 * 30 / 80, "X,30\n");
        FaultEvent event = only(result);
        assertTrue(event.getDistanceLow().orElseThrow() < 0.4 && 0.4 < event.getDistanceHigh().orElseThrow(), event::toString);
        assertEquals("boundary", event.getTerminals().get(1).getName());
        assertEquals(List.of("TWO.cff"), result.getSkipped().stream().map(SkippedInput::file).toList());
        assertTrue(result.getSkipped().get(0).reason().contains("Describe the far half"));
    }

    private static Network ownHalf() {
        Network network = Network.create("home", "test");
        VoltageLevel level = network.newSubstation().setId("Home").add().newVoltageLevel().setId("V").setNominalV(225)
                .setTopologyKind(TopologyKind.BUS_BREAKER).add();
        level.getBusBreakerView().newBus().setId("bus").add();
        SequenceLine half = line("X", 30).model().positive();
        level.newDanglingLine().setId("X").setBus("bus").setP0(0).setQ0(0).setR(half.totalZ().getReal()).setX(half.totalZ().getImaginary())
                .setB(half.totalY().getImaginary()).add();
        return network;
    }

    private FaultLocationResult runAbroad(Network network, double distance, String rows) throws IOException {
        Path records = folder.resolve("records");
        for (TwoSides side : TwoSides.values()) {
            ABROAD.at(distance).record(side, new TestRecorder().station(side == TwoSides.ONE ? "HOME" : "Abroad").noise(0.001))
                    .write(records.resolve(side + ".cff"));
        }
        FaultLocationTables tables = FaultLocationTables.of(network)
                .loadMeasurementPoints(Files.writeString(folder.resolve("points.csv"), "line_id,side,station_name\nX,1,HOME\nX,2,Abroad\n"))
                .loadLineData(Files.writeString(folder.resolve("data.csv"), "line_id,length_km\n" + rows));
        return tables.addSkippedTo(run(network, FaultLocationInput.builder().setRecords(Comtrade.folder(records)).build()));
    }

    @Test
    void theTableOfLineDataNamesCircuitsAndRefusesALineThatIsInTwo() throws IOException {
        Network network = TestNetworks.of(TEE);
        FaultLocationTables tables = FaultLocationTables.of(network).loadLineData(Files.writeString(folder.resolve("data.csv"),
                "line_id,length_km,circuit_id\nAJ,40,one\nJB,10,one\nJB,50,two\n"));
        assertEquals(Optional.of("one"), LineData.of(network.getLine("AJ")).get(0).getCircuitId());
        assertTrue(tables.addSkippedTo(FaultLocationResult.builder().build()).getSkipped().get(0).reason().contains("differ in their circuit_id"));
    }
}
