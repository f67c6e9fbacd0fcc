package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.IncidentState;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.LineDataAdder;
import com.powsybl.faultlocation.iidm.extensions.SectionData;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.serde.ExportOptions;
import com.powsybl.iidm.serde.NetworkSerDe;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Runs on a growing folder, each on the network that the one before saved. */
class RerunTest {

    private static final TestShortCircuit FAULT = TestShortCircuit.onLine("AB", 0.7).resistance(15);

    @TempDir
    private Path folder;
    private TestMesh mesh;
    private Network network;

    @BeforeEach
    void setUp() {
        mesh = new TestMesh(folder, 1);
        network = mesh.network();
    }

    private void arrive(String... ends) {
        mesh.record(mesh.scenario(0, FAULT), mesh.ends(ends));
    }

    private Incident run() {
        return run(new FaultLocationParameters());
    }

    private Incident run(FaultLocationParameters parameters) {
        List<Incident> incidents = mesh.run(network, parameters).getIncidents();
        network = NetworkSerDe.copy(network);
        assertEquals(1, incidents.size(), incidents::toString);
        return incidents.get(0);
    }

    private FaultEvent stored() {
        List<FaultEvent> events = FaultHistory.of(network.getLine("AB"));
        assertEquals(1, events.size());
        return events.get(0);
    }

    private static Incident asStored(Incident incident) {
        return incident.toBuilder().setState(IncidentState.STORED).build();
    }

    @Test
    void anIncidentIsNewOnceAndChangesOnlyWithItsAnswer() {
        arrive("B-AB");
        Incident first = run();
        assertEquals(IncidentState.NEW, first.getState());
        assertEquals(asStored(first), run());
        arrive("A-AB");
        Incident better = run();
        assertEquals(List.of(first.getId(), IncidentState.CHANGED), List.of(better.getId(), better.getState()));
        assertEquals(2, stored().getRecords().size());
        assertEquals(better.getDistance(), stored().getDistance());
        arrive("A-AD");
        Incident withNeighbour = run();
        assertEquals(List.of(first.getId(), IncidentState.STORED, 3),
                List.of(withNeighbour.getId(), withNeighbour.getState(), withNeighbour.getRecords().size()));
    }

    @Test
    void suspectsGiveWayToThePlaceUnderTheSameId() {
        arrive("A-AD", "D-AD");
        Incident suspected = run();
        assertFalse(suspected.isLocated());
        arrive("A-AB", "B-AB");
        Incident located = run();
        assertEquals(List.of(suspected.getId(), IncidentState.CHANGED, "AB"), List.of(located.getId(), located.getState(),
                located.getSuspects().get(0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A-AB", "A-AD"})
    void aRunThatLacksRecordsLeavesTheStoredAnswer(String left) throws IOException {
        arrive("A-AB", "B-AB", "A-AD");
        Incident whole = run();
        FaultEvent before = stored();
        PathUtils.cleanDirectory(folder);
        arrive(left);
        assertEquals(asStored(whole), run());
        assertEquals(before, stored());
    }

    @Test
    void otherParametersOnTheSameRecordsReplaceTheAnswerEvenByAWiderOne() {
        arrive("A-AB", "B-AB");
        run();
        Incident byOneEnd = run(new FaultLocationParameters().setMethod(LocationMethod.ONE_END));
        assertEquals(IncidentState.CHANGED, byOneEnd.getState());
        assertEquals(Optional.of(LocationMethod.ONE_END), stored().getMethod());
    }

    @Test
    void correctedLineDataReplaceTheAnswerAfterTheFolderWasRenamed() throws IOException {
        arrive("A-AB");
        Incident first = run();
        Files.move(folder.resolve("f0"), folder.resolve("archive"));
        SectionData section = LineData.of(network.getLine("AB")).get(0);
        LineDataAdder.on(network.getLine("AB")).withSection(section.toBuilder().setX0(1.3 * section.getX0().orElseThrow()).build()).add();
        Incident corrected = run();
        assertEquals(List.of(first.getId(), IncidentState.CHANGED), List.of(corrected.getId(), corrected.getState()));
        assertTrue(stored().getDistance().orElseThrow() < first.getDistance().orElseThrow() - 0.02);
    }

    @Test
    void aFaultThatWasStoredWithoutAnIncidentIsNotNew() {
        arrive("A-AB", "B-AB");
        run();
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        NetworkSerDe.write(network, new ExportOptions().addExtensionVersion(FaultHistory.NAME, "1.0"), saved);
        network = NetworkSerDe.read(new ByteArrayInputStream(saved.toByteArray()));
        assertEquals(Optional.empty(), stored().getIncidentId());
        assertEquals(IncidentState.STORED, run().getState());
    }
}
