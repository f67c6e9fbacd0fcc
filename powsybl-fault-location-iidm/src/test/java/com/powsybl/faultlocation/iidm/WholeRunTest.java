package com.powsybl.faultlocation.iidm;

import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.ComputationManager;
import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.IncidentState;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoint;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPointsAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.json.FaultLocationJson;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VariantManagerConstants;
import com.powsybl.iidm.network.extensions.LineFortescueAdder;
import com.powsybl.iidm.serde.NetworkSerDe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

/** The facade with the real analysis, on faults of the forward model. */
class WholeRunTest {

    private static final LocalDateTime NOON = LocalDateTime.of(2025, 6, 1, 12, 0);
    private static final double KM_PER_OHM = 3;

    /** The lines of {@link Grids#chain}. */
    private static final TestLine LINE = new TestLine("L1", 400, 50, List.of(section(3, 30, 4e-4)), 0);
    private static final TestLine TIE = new TestLine("TIE", 400, 50, List.of(section(1, 10, 1e-4), section(2, 30, 2e-4)), 0);

    @TempDir
    private Path folder;
    private Network network = Grids.chain();

    private static TestLine.Section section(double r, double x, double b) {
        double km = KM_PER_OHM * x;
        double nanofarads = b / km / (100 * Math.PI) * 1e9;
        return new TestLine.Section(km, new TestLine.PerKm(r / km, x / km, nanofarads, 7 * r / km, 3.5 * x / km, 0.65 * nanofarads));
    }

    @ParameterizedTest
    @CsvSource({"BUS_BREAKER, XIIDM", "NODE_BREAKER, JIIDM", "NODE_BREAKER, BIIDM"})
    void faultsOnALineAndATieLineSurviveTheSavedNetworkAndTheJson(TopologyKind topology, String format) throws IOException {
        network = Grids.chain(topology);
        record("day", TestFault.on(LINE).type(FaultType.CG).at(0.8).time(NOON));
        record("day", TestFault.on(TIE).type(FaultType.AB).at(0.15).time(NOON));
        FaultLocationResult result = FaultLocation.run(network, records("day"));
        assertAt(result.getEvents(), 0.8, 0.15);

        Path saved = folder.resolve("saved." + format.toLowerCase(Locale.ROOT));
        network.write(format, null, saved);
        if ("XIIDM".equals(format)) {
            NetworkSerDe.validate(saved);
        }
        Network read = Network.read(saved);
        assertEquals(result.getEvents(), Stream.of("L1", "TIE").flatMap(id -> FaultHistory.of(read.getIdentifiable(id)).stream()).toList());
        result.getLines().forEach(line -> assertEquals(Optional.of(line), EstimatedParameters.of(read.getIdentifiable(line.getLineId()))));
        assertEquals(result.toBuilder().setIncidents(result.getIncidents().stream()
                .map(incident -> incident.toBuilder().setState(IncidentState.STORED).build()).toList()).build(),
                FaultLocation.run(read, records("day")));

        FaultLocationJson.write(result, folder.resolve("result.json"));
        assertEquals(result, FaultLocationJson.readResult(folder.resolve("result.json")));
    }

    @Test
    void aLaterRunAddsItsFaultsOnceAndKeepsTheEarlierOnes() throws IOException {
        record("monday", TestFault.on(LINE).at(0.2).time(NOON));
        record("tuesday", TestFault.on(LINE).at(0.6).time(NOON.plusDays(1)));
        FaultLocation.run(network, records("monday"));
        network = NetworkSerDe.copy(network);
        FaultLocation.run(network, records("tuesday"));
        FaultLocation.run(network, records(""), new FaultLocationParameters().setMethod(LocationMethod.TWO_END));
        assertAt(FaultHistory.of(network.getLine("L1")), 0.2, 0.6);
    }

    @Test
    void theResultIsTheSameForAnyNumberOfThreads() throws IOException {
        for (int i = 0; i < 8; i++) {
            TestLine line = LINE.withId(Grids.line(network, "P" + i, "A", "D").getId());
            record("day", TestFault.on(line).type(FaultType.values()[i]).at(0.1 + 0.1 * i));
        }
        FaultLocationParameters parameters = new FaultLocationParameters().setAttachResults(false);
        FaultLocationResult alone = start(records("day"), parameters, Runnable::run).join();
        assertEquals(8, alone.getEvents().stream().filter(event -> event.getStatus() == EventStatus.LOCATED).count());
        ExecutorService pool = Executors.newFixedThreadPool(8);
        try {
            assertEquals(alone, start(records("day"), parameters, pool).join());
        } finally {
            pool.shutdown();
        }
    }

    /** One end alone is misled by what the other feeds into the fault's resistance. */
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "WAVE_.*")
    @SuppressWarnings("unchecked") // PowSyBl's newExtension takes a raw class.
    void eachMethodLocatesFromPhasorsWithTheZeroSequenceOfLineFortescue(LocationMethod method) {
        network.getLine("L1").newExtension(LineFortescueAdder.class).withRz(21).withXz(105).add();
        TestLine line = method == LocationMethod.MODAL ? LINE.untransposed() : LINE;
        TestFault fault = TestFault.on(line).type(FaultType.BG).resistance(5).at(0.35).angle(method == LocationMethod.SYNCHRONIZED ? 0 : 130);
        FaultLocationInput input = FaultLocationInput.builder().setPhasors(phasors(fault)).setPhaseMatrices(Map.of("L1", line.phaseMatrices()))
                .build();
        FaultEvent event = FaultLocation.run(network, input, new FaultLocationParameters().setMethod(method)).getEvents().get(0);
        assertEquals(Optional.of(method), event.getMethod());
        assertEquals(Optional.of(FaultType.BG), event.getFaultType());
        assertEquals(0.35, event.getDistance().orElseThrow(), method == LocationMethod.ONE_END ? 0.02 : 0.0025);
    }

    @Test
    void theEventIdTellsALinesFaultsApartAndTheHistoryTakesEachOnce() {
        List<EndPhasors> ends = Stream.of(0.2, 0.7).flatMap(distance -> phasors(TestFault.on(LINE).at(distance)).stream()
                .map(end -> end.toBuilder().setEventId("at " + distance).build())).toList();
        FaultLocationInput input = FaultLocationInput.builder().setPhasors(ends).build();
        FaultLocation.run(network, input);
        assertAt(FaultLocation.run(network, input).getEvents(), 0.2, 0.7);
        assertAt(FaultHistory.of(network.getLine("L1")), 0.2, 0.7);
    }

    @Test
    void aRunThatHasStartedKeepsItsParametersAndItsInput() {
        List<EndPhasors> ends = new ArrayList<>(phasors(TestFault.on(LINE).at(0.4)));
        FaultLocationParameters parameters = new FaultLocationParameters().setMethod(LocationMethod.TWO_END);
        List<Runnable> waiting = new ArrayList<>();
        CompletableFuture<FaultLocationResult> future = start(FaultLocationInput.builder().setPhasors(ends).build(), parameters, waiting::add);
        ends.clear();
        parameters.setMethod(LocationMethod.JOINT);
        waiting.get(0).run();
        assertAt(future.join().getEvents(), 0.4);
        assertEquals(Optional.of(LocationMethod.TWO_END), future.join().getEvents().get(0).getMethod());
    }

    private CompletableFuture<FaultLocationResult> start(FaultLocationInput input, FaultLocationParameters parameters, Executor executor) {
        ComputationManager manager = mock(ComputationManager.class);
        when(manager.getExecutor()).thenReturn(executor);
        return FaultLocation.runAsync(network, VariantManagerConstants.INITIAL_VARIANT_ID, input, parameters, manager, ReportNode.NO_OP);
    }

    /** Writes both ends' records, and gives the line its recorders and its lengths. */
    private void record(String subfolder, TestFault fault) throws IOException {
        String id = fault.line().id();
        MeasurementPointsAdder<?> points = MeasurementPointsAdder.on(network.getIdentifiable(id));
        for (TwoSides side : TwoSides.values()) {
            points.withPoint(MeasurementPoint.builder().setSide(side).setStationName(id + side).build());
            fault.record(side, new TestRecorder().station(id + side).rate(1200 * side.getNum()).clockError(0.4321 * side.getNum()))
                    .write(Files.createDirectories(folder.resolve("records").resolve(subfolder)).resolve(id + side + ".cfg"));
        }
        points.add();
        LineDataAdder<?> data = LineDataAdder.on(network.getIdentifiable(id));
        fault.line().sections().forEach(section -> data.withSection(SectionData.builder().setLengthKm(section.km()).build()));
        data.add();
    }

    private FaultLocationInput records(String subfolder) {
        return FaultLocationInput.builder().setRecords(Comtrade.folder(folder.resolve("records").resolve(subfolder))).build();
    }

    private static List<EndPhasors> phasors(TestFault fault) {
        return Stream.of(TwoSides.values()).map(fault::endPhasors).toList();
    }

    private static void assertAt(List<FaultEvent> events, double... distances) {
        assertEquals(distances.length, events.size(), events.toString());
        for (int i = 0; i < distances.length; i++) {
            assertEquals(distances[i], events.get(i).getDistance().orElseThrow(), 0.002, events.get(i).toString());
        }
    }
}
