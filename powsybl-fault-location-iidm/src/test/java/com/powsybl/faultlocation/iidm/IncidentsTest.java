package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultDirection;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** One incident for each fault of the forward model in a {@link TestMesh}, where no two bays share a record. */
class IncidentsTest {

    private static final List<FaultType> TYPES = List.of(FaultType.AG, FaultType.BG, FaultType.CG, FaultType.BC, FaultType.CAG, FaultType.ABC);

    @TempDir
    private Path folder;

    private static TestShortCircuit on(String line, double distance) {
        return TestShortCircuit.onLine(line, distance).resistance(3);
    }

    private static List<String> located(FaultLocationResult result) {
        return result.getEvents().stream().filter(event -> event.getStatus() == EventStatus.LOCATED).map(FaultEvent::getLineId).toList();
    }

    private static FaultEvent event(FaultLocationResult result, String line) {
        return result.getEvents().stream().filter(event -> event.getLineId().equals(line)).findFirst().orElseThrow();
    }

    private static void assertGrouped(List<Set<String>> records, FaultLocationResult result) {
        assertEquals(records, result.getIncidents().stream().map(incident -> Set.copyOf(incident.getRecords())).toList(),
                () -> result.getIncidents().stream().map(incident -> incident.getSuspects() + " " + incident.getRecords()).toList().toString());
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 7, 20})
    void eachFaultIsOneIncidentWithAllItsRecordsAndItsOwnLineFirst(long seed) {
        TestMesh mesh = new TestMesh(folder, seed).clockError("C", 3600.7);
        Random random = new Random(seed);
        List<Set<String>> records = new ArrayList<>();
        for (String line : TestMesh.LINES) {
            TestShortCircuit fault = on(line, 0.05 + 0.9 * random.nextDouble()).type(TYPES.get(random.nextInt(TYPES.size())))
                    .resistance(1 + 10 * random.nextDouble());
            records.add(mesh.record(mesh.scenario(100 * records.size() + 30 * random.nextDouble(), fault), mesh.ends()));
        }
        FaultLocationResult result = mesh.run(mesh.network());
        assertGrouped(records, result);
        assertEquals(TestMesh.LINES, result.getIncidents().stream().map(incident -> incident.getSuspects().get(0)).toList());
        assertEquals(TestMesh.LINES.stream().filter(line -> !"EF".equals(line)).sorted().toList(), located(result));
    }

    @Test
    void theNeighboursNameTheLocatedFaultAndPointAtIt() {
        TestMesh mesh = new TestMesh(folder, 4);
        mesh.record(mesh.scenario(0, on("CD", 0.5)), mesh.ends());
        FaultLocationResult result = mesh.run(mesh.network());
        assertEquals(List.of("CD"), located(result));
        FaultEvent neighbour = event(result, "BC");
        assertEquals(EventStatus.EXTERNAL, neighbour.getStatus());
        assertTrue(neighbour.getReason().orElseThrow().contains("line CD, "), neighbour::toString);
        assertEquals(Optional.of(result.getIncidents().get(0).getId()), neighbour.getIncidentId());
        assertEquals(List.of(FaultDirection.FORWARD, FaultDirection.REVERSE),
                neighbour.getTerminals().stream().map(end -> end.getDirection().orElseThrow()).toList());
    }

    /** No breaker opens within the records, so only the sags can tell. */
    @ParameterizedTest
    @CsvSource({"DE, 0.6", "BE, 0.7", "AD, 0.1", "AB, 0.9"})
    void aNeighbourWithOneEndDoesNotLocateTheFaultAgain(String line, double distance) {
        TestMesh mesh = new TestMesh(folder, 5);
        mesh.record(TestScenario.on(mesh.scenario(0).grid()).fault(on(line, distance).resistance(15)), mesh.ends());
        assertEquals(List.of(line), located(mesh.run(mesh.network())));
    }

    @ParameterizedTest
    @CsvSource({"CD, 0.4, AG, AB, 0.5, AG", "CD, 0.4, AG, FA, 0.6, AG", "CD, 0.4, AG, FA, 0.6, BG", "DE, 0.4, BC, FA, 0.5, BC",
            "AB, 0.5, CG, BE, 0.3, CG"})
    void twoFaultsAtOnceAreTwoIncidents(String line, double distance, FaultType type, String other, double otherDistance, FaultType otherType) {
        TestMesh mesh = new TestMesh(folder, 6);
        mesh.record(mesh.scenario(0, on(line, distance).type(type), on(other, otherDistance).type(otherType)), mesh.ends());
        FaultLocationResult result = mesh.run(mesh.network());
        assertEquals(Set.of(line, other), result.getIncidents().stream().map(incident -> incident.getSuspects().get(0)).collect(Collectors.toSet()),
                result.getIncidents()::toString);
    }

    @ParameterizedTest
    @ValueSource(doubles = {20, 80, 200})
    void aFaintSecondFaultThatTripsItsLineIsNeverCalledExternal(double ohms) {
        TestMesh mesh = new TestMesh(folder, 7);
        mesh.record(mesh.scenario(0, on("CD", 0.9), on("FA", 0.3).resistance(ohms)), mesh.ends());
        FaultLocationResult result = mesh.run(mesh.network());
        assertNotEquals(EventStatus.EXTERNAL, event(result, "FA").getStatus(), event(result, "FA")::toString);
    }

    @Test
    void likeFaultsSecondsApartStayApartThoughTheClocksDifferByAsMuch() {
        TestMesh mesh = new TestMesh(folder, 8).clockError("A", 0).clockError("B", 1.9).clockError("C", -1.2).clockError("D", 0.8);
        List<Set<String>> records = List.of(mesh.record(mesh.scenario(0, on("AB", 0.3)), mesh.ends()),
                mesh.record(mesh.scenario(2, on("CD", 0.6)), mesh.ends()), mesh.record(mesh.scenario(5, on("AD", 0.5)), mesh.ends()));
        assertGrouped(records, mesh.run(mesh.network()));
    }

    @Test
    void faultsSecondsApartStayApartWhenNoRecorderSawBoth() {
        TestMesh mesh = new TestMesh(folder, 9).clockError("A", 0).clockError("B", 0).clockError("C", 0).clockError("D", 0);
        List<Set<String>> records = List.of(mesh.record(mesh.scenario(0, on("BC", 0.3)), mesh.ends("B-BC", "C-BC")),
                mesh.record(mesh.scenario(3, on("FA", 0.6)), mesh.ends("A-FA")));
        FaultLocationResult result = mesh.run(mesh.network());
        assertGrouped(records, result);
        assertEquals(List.of("BC", "FA"), located(result));
    }

    @Test
    void otherFaultsShowTheOffsetOfAClockThatWasNeverSet() {
        TestMesh mesh = new TestMesh(folder, 10).clockError("C", -86_400 * 400.3);
        List<TestGrid.End> apart = mesh.ends("A-FA", "C-CD");
        List<Set<String>> records = IntStream.range(0, 3)
                .mapToObj(k -> mesh.record(mesh.scenario(70.0 * k * k, on("FA", 0.5 + 0.1 * k).type(TYPES.get(k))), apart)).toList();
        assertEquals(Set.copyOf(records), mesh.run(mesh.network()).getIncidents().stream().map(incident -> Set.copyOf(incident.getRecords()))
                .collect(Collectors.toSet()));
    }

    @Test
    void aLongArchiveIsGroupedAcrossTimeZones() {
        TestMesh mesh = new TestMesh(folder, 13).clockError("C", -7200 + 41.3);
        Random random = new Random(13);
        List<Set<String>> records = IntStream.range(0, 12).mapToObj(k -> mesh.record(mesh.scenario(100 * k + 30 * random.nextDouble(),
                on("FA", 0.3 + 0.5 * random.nextDouble()).type(TYPES.get(k % 2))), mesh.ends("A-FA", "C-CD"))).toList();
        assertGrouped(records, mesh.run(mesh.network()));
    }

    @Test
    void theSameRecordsOnUnconnectedLinesAreTwoFaults() {
        TestGrid islands = new TestGrid();
        for (String id : List.of("AB", "CD")) {
            islands.line(TestLine.paper(100).withId(id), id.substring(0, 1), id.substring(1)).source(id.substring(0, 1), 1, 0)
                    .source(id.substring(1), 1, 10);
        }
        FaultLocationResult result = FaultLocation.run(TestNetworks.of(islands), TestNetworks.records(
                TestScenario.on(islands).fault(on("AB", 0.3)).fault(on("CD", 0.3)), islands.ends(), end -> new TestRecorder(), folder));
        assertGrouped(List.of(Set.of("A-AB.cff", "B-AB.cff"), Set.of("C-CD.cff", "D-CD.cff")), result);
        assertEquals(2, result.getIncidents().stream().map(Incident::getId).distinct().count());
    }

    @Test
    void feedersThatAllPointAtTheirBusbarNameIt() {
        TestMesh mesh = new TestMesh(folder, 11);
        mesh.record(mesh.scenario(0, TestShortCircuit.onBus("A").resistance(2)), mesh.ends());
        FaultLocationResult result = mesh.run(mesh.network());
        assertEquals(List.of(), located(result));
        assertEquals(List.of(List.of("A")), result.getIncidents().stream().map(Incident::getSuspects).toList());
    }

    /** AD carries hardly any of the fault's current, and cannot decide by itself. */
    @Test
    void aWeakFeederThatCannotDecideIsNoSuspect() {
        TestMesh mesh = new TestMesh(folder, 121);
        mesh.record(mesh.scenario(0, TestShortCircuit.onBus("B").resistance(5)), mesh.ends());
        assertEquals(List.of(List.of("B")), mesh.run(mesh.network()).getIncidents().stream().map(Incident::getSuspects).toList());
    }

    @Test
    void aFaultOnAnUnrecordedLineIsPlacedAndNamesTheRecordNeeded() {
        TestMesh mesh = new TestMesh(folder, 12);
        mesh.record(mesh.scenario(0, on("EF", 0.2)), mesh.ends());
        Incident incident = mesh.run(mesh.network()).getIncidents().get(0);
        assertEquals(List.of("EF", "E"), incident.getSuspects());
        assertTrue(incident.getDistanceLow().orElseThrow() < 0.2 && incident.getDistanceHigh().orElseThrow() > 0.2, incident::toString);
        assertEquals(Optional.of("A record of line EF at E"), incident.getRecordNeeded());
    }
}
