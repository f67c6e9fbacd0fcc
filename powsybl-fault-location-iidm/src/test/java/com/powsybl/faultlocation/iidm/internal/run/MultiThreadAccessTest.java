package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.ComputationManager;
import com.powsybl.computation.local.LocalComputationManager;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.ListedRecord;
import com.powsybl.faultlocation.iidm.TestNetworks;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.recording.RecordEntry;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestRecording;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VariantManager;
import com.powsybl.iidm.network.VariantManagerConstants;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.extensions.Coordinate;
import com.powsybl.iidm.network.extensions.LinePositionAdder;
import com.powsybl.iidm.network.extensions.SubstationPositionAdder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

/**
 * Under multi-thread access each thread has its own working variant, or none. A step that reads a variant's state on a worker then throws, or
 * reads the wrong variant, and its result differs from that of a plain run. The faults are on a tee, on a line and on a busbar, so that every
 * step has work.
 */
class MultiThreadAccessTest {

    private static final String ALL_CLOSED = "all closed";
    private static final String ALL_OPEN = VariantManagerConstants.INITIAL_VARIANT_ID;
    private static final double KM = 60;
    private static final Map<String, Coordinate> PLACES = Map.of("A", new Coordinate(47, 2), "t", new Coordinate(47.54, 2),
            "B", new Coordinate(48.08, 2), "C", new Coordinate(48.62, 2), "D", new Coordinate(47.54, 2.8));
    private static final TestGrid GRID = new TestGrid().source("A", 1, 0).source("B", 2, 5).source("C", 2, 8).source("D", 3, 3).junction("t")
            .line(line("At"), "A", "t").line(line("Bt"), "B", "t").line(line("Dt"), "D", "t").line(line("BC"), "B", "C");
    private static final FaultLocationInput INPUT = input(TestShortCircuit.onLine("At", 0.4), TestShortCircuit.onLine("Bt", 0.5),
            TestShortCircuit.onLine("BC", 0.3), TestShortCircuit.onBus("C"));

    @ParameterizedTest
    @EnumSource
    void workersWithNoVariantGiveWhatAPlainRunDoes(TopologyKind topology) {
        Network network = withTwoVariants(topology);
        assertLikePlainRuns(topology, network, task -> new Thread(task).start());
        assertEquals(ALL_OPEN, network.getVariantManager().getWorkingVariantId());
    }

    @ParameterizedTest
    @EnumSource
    void workersOnAnotherVariantGiveWhatAPlainRunDoes(TopologyKind topology) {
        Network network = withTwoVariants(topology);
        assertLikePlainRuns(topology, network, task -> new Thread(() -> {
            network.getVariantManager().setWorkingVariant(ALL_OPEN);
            task.run();
        }).start());
    }

    @ParameterizedTest
    @EnumSource
    void twoVariantsRunAtOnceFromThreadsWithNoVariant(TopologyKind topology) {
        Network network = withTwoVariants(topology);
        FaultLocationParameters parameters = new FaultLocationParameters().setAttachResults(false);
        List<CompletableFuture<FaultLocationResult>> runs = List.of(ALL_CLOSED, ALL_OPEN).stream().map(variant -> CompletableFuture.supplyAsync(
                () -> FaultLocation.run(network, variant, INPUT, parameters, LocalComputationManager.getDefault(), ReportNode.NO_OP),
                task -> new Thread(task).start())).toList();
        assertEquals(FaultLocation.run(network(topology), INPUT, parameters), runs.get(0).join());
        assertEquals(FaultLocation.run(open(network(topology)), INPUT, parameters), runs.get(1).join());
        assertNotEquals(runs.get(0).join(), runs.get(1).join());
    }

    /** The second run finds the first one's results on the lines. */
    private static void assertLikePlainRuns(TopologyKind topology, Network network, Executor workers) {
        ComputationManager manager = mock(ComputationManager.class);
        when(manager.getExecutor()).thenReturn(workers);
        Network plain = network(topology);
        for (int run = 0; run < 2; run++) {
            FaultLocationResult result = FaultLocation.run(network, ALL_CLOSED, INPUT, new FaultLocationParameters(), manager, Grids.newReport());
            assertEquals(FaultLocation.run(plain, INPUT, new FaultLocationParameters()), result);
            List<FaultEvent> located = result.getEvents().stream().filter(event -> event.getStatus() == EventStatus.LOCATED).toList();
            assertEquals(List.of("At", "BC", "Bt"), located.stream().map(FaultEvent::getLineId).toList());
            assertTrue(located.stream().allMatch(event -> event.getPlace().orElseThrow().getPosition().isPresent()));
            plain.getLines().forEach(line -> assertEquals(FaultHistory.of(line), FaultHistory.of(network.getLine(line.getId()))));
        }
    }

    private static Network withTwoVariants(TopologyKind topology) {
        Network network = network(topology);
        VariantManager variants = network.getVariantManager();
        variants.cloneVariant(ALL_OPEN, ALL_CLOSED);
        open(network);
        variants.allowVariantMultiThreadAccess(true);
        return network;
    }

    private static Network open(Network network) {
        network.getSwitches().forEach(breaker -> breaker.setOpen(true));
        network.getLineStream().flatMap(line -> line.getTerminals().stream()).forEach(terminal -> terminal.setP(0).setQ(0).disconnect());
        return network;
    }

    /** The chain with the grid's lines added. Bt has no route, so the junction's place comes from the other legs. */
    @SuppressWarnings("unchecked") // PowSyBl's newExtension takes a raw class.
    private static Network network(TopologyKind topology) {
        Network network = Grids.chain(topology);
        VoltageLevel junction = network.newVoltageLevel().setId("t").setFictitious(true).setNominalV(400).setTopologyKind(topology).add();
        if (topology == TopologyKind.BUS_BREAKER) {
            junction.getBusBreakerView().newBus().setId("t_BUS").add();
        } else {
            junction.getNodeBreakerView().newBusbarSection().setId("t_BUS").setNode(0).add();
        }
        network.getSubstations().forEach(substation -> substation.newExtension(SubstationPositionAdder.class)
                .withCoordinate(PLACES.get(substation.getId().substring(1))).add());
        TestLine.PerKm perKm = TestLine.OVERHEAD_400;
        double halfB = Math.PI * 50 * perKm.c1() * 1e-9 * KM;
        for (TestGrid.Line data : GRID.all(TestGrid.Line.class)) {
            Line line = Grids.line(network, data.id(), data.bus1(), data.bus2()).setR(perKm.r1() * KM).setX(perKm.x1() * KM).setB1(halfB)
                    .setB2(halfB);
            LineDataAdder.on(line).withSection(SectionData.builder().setLengthKm(KM).build()).add();
            MeasurementPointsAdder<?> points = MeasurementPointsAdder.on(line);
            recorded().stream().filter(end -> end.branch().equals(data.id())).forEach(end -> points.withPoint(
                    MeasurementPoint.builder().setSide(end.side()).setStationName(GRID.bus(end)).setDeviceId(data.id()).build()));
            points.add();
            if (!data.id().equals("Bt")) {
                line.newExtension(LinePositionAdder.class).withCoordinates(List.of(PLACES.get(data.bus1()), PLACES.get(data.bus2()))).add();
            }
        }
        network.getBusView().getBuses().forEach(bus -> bus.setV(400));
        network.getLine("L1").getTerminal(TwoSides.ONE).setP(500).setQ(-40);
        network.getLine("L1").getTerminal(TwoSides.TWO).setP(-495).setQ(23);
        return network;
    }

    /** Every recorder sees each fault, and the faults are ten minutes apart. */
    private static FaultLocationInput input(TestShortCircuit... faults) {
        List<RecordEntry> records = new ArrayList<>();
        for (int k = 0; k < faults.length; k++) {
            TestScenario scenario = TestScenario.on(GRID).fault(faults[k].until(0.08)).time(LocalDateTime.of(2026, 3, 14, 9, 10 * k));
            for (TestGrid.End end : recorded()) {
                records.add(new ListedRecord(k + "/" + end.branch() + " at " + GRID.bus(end), GRID.bus(end), end.branch(),
                        TestRecording.of(scenario.record(end.branch(), end.side(), new TestRecorder().noise(0.001).seed(k)))));
            }
        }
        return FaultLocationInput.builder().setRecords(skipped -> records).build();
    }

    private static List<TestGrid.End> recorded() {
        return TestNetworks.terminals(GRID);
    }

    private static TestLine line(String id) {
        return TestLine.paper(KM).withId(id);
    }
}
