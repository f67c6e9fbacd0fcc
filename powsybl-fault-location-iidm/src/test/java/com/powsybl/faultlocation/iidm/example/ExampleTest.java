package com.powsybl.faultlocation.iidm.example;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.iidm.tables.FaultLocationTables;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.extensions.Coordinate;
import com.powsybl.loadflow.LoadFlow;
import org.junit.jupiter.api.Test;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class ExampleTest {

    private static final Path EXAMPLES = Path.of("..", "examples");

    /** In line lengths: the size of the instrument transformers' errors. */
    private static final double WITHIN = 0.005;

    /** It leaves the new files in target/examples, from where they can be copied over the old ones. */
    @Test
    void checkedInFilesAreThoseThatTheWriterMakes() throws IOException {
        Path fresh = Path.of("target", "examples");
        ExampleWriter.write(fresh);
        try (Stream<Path> files = Files.walk(fresh)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path kept = EXAMPLES.resolve(fresh.relativize(file));
                if (file.startsWith(fresh.resolve("records"))) {
                    // A sample's last bit may round another way on another platform.
                    assertEquals(Files.size(file), Files.size(kept), kept::toString);
                } else {
                    assertEquals(Files.readAllLines(file), Files.readAllLines(kept), kept::toString);
                }
            }
        }
    }

    private static FaultLocationResult run() {
        Network network = Network.read(EXAMPLES.resolve("network.xiidm"));
        FaultLocationTables tables = FaultLocationTables.of(network).loadMeasurementPoints(EXAMPLES.resolve("measurement-points.csv"))
                .loadLineData(EXAMPLES.resolve("line-data.csv"));
        return tables.addSkippedTo(FaultLocation.run(network, FaultLocationInput.builder().setRecords(Comtrade.folder(EXAMPLES.resolve("records")))
                .setPhasors(tables.readPhasors(EXAMPLES.resolve("phasors.csv"))).setTowers(tables.readTowers(EXAMPLES.resolve("towers.csv"))).build(),
                new FaultLocationParameters()));
    }

    @Test
    void answersAreTheFaultsThatTheWriterPutIn() {
        FaultLocationResult result = run();
        assertEquals(List.of(), result.getSkipped());
        Map<String, FaultEvent> events = result.getEvents().stream()
                .filter(event -> event.getTime().orElseThrow().isBefore(ExampleNeighbours.TIME.minusMinutes(1)))
                .collect(Collectors.toMap(FaultEvent::getLineId, event -> event));
        assertEquals(ExampleWriter.INCIDENTS.size() + 1, events.size());
        for (ExampleWriter.Incident incident : ExampleWriter.INCIDENTS) {
            FaultEvent event = events.get(incident.link().line().id());
            assertEquals(Optional.of(incident.type()), event.getFaultType(), event::toString);
            List<WarningCode> warnings = incident.link() == ExampleGrid.HIGHFELL_STONEBRIDGE ? List.of(WarningCode.MODEL_MISMATCH)
                    : incident.recorded().size() == 1 ? List.of(WarningCode.SINGLE_END)
                    : Math.abs(event.getClockOffset().orElse(0)) > 5 ? List.of(WarningCode.WRONG_CLOCK) : List.of();
            assertEquals(warnings, event.getWarnings().stream().map(FaultWarning::code).toList(), event::toString);
            if (Double.isNaN(incident.distance())) {
                assertEquals(EventStatus.EXTERNAL, event.getStatus(), event::toString);
                assertEquals(Optional.of(TwoSides.TWO), event.getExternalSide());
            } else {
                assertLocated(incident, event);
            }
        }
    }

    @Test
    void theFaultThatNeighboursRecordIsOneIncident() {
        FaultLocationResult result = run();
        assertEquals(ExampleWriter.INCIDENTS.size() + 2, result.getIncidents().size());
        Incident last = result.getIncidents().get(result.getIncidents().size() - 1);
        assertEquals(List.of(ExampleNeighbours.FAULTED.line().id()), last.getSuspects());
        assertEquals(ExampleNeighbours.FAULT.distance().orElseThrow(), last.getDistance().orElseThrow(), WITHIN);
        assertEquals(List.of(EventStatus.LOCATED, EventStatus.EXTERNAL, EventStatus.EXTERNAL), result.getEvents().stream()
                .filter(event -> event.getIncidentId().orElseThrow().equals(last.getId())).map(FaultEvent::getStatus).toList());
    }

    @Test
    void theWavesPlaceTheirFaultWithinASpan() {
        ExampleWriter.Incident incident = ExampleWaves.INCIDENT;
        FaultEvent event = run().getEvents().stream().filter(any -> any.getLineId().equals(incident.link().line().id())).findAny().orElseThrow();
        assertEquals(Optional.of(LocationMethod.WAVE_ARRIVALS), event.getMethod());
        assertNear(incident.link().at(incident.distance() * incident.link().line().km()), 0.1, event);
    }

    @Test
    void theFaultOnTheTeeIsOneEventOnItsLeg() {
        List<FaultEvent> onTee = run().getEvents().stream().filter(event -> event.getCircuitLines().size() > 1).toList();
        assertEquals(List.of(ExampleTee.TAP.line().id()), onTee.stream().map(FaultEvent::getLineId).toList());
        FaultEvent event = onTee.get(0);
        assertEquals(Optional.of(ExampleTee.FAULT.type()), event.getFaultType());
        assertEquals(List.of(), event.getWarnings());
        double tapKm = ExampleTee.TAP.line().km();
        double fromQuarry = ExampleTee.FAULT.distance().orElseThrow() * tapKm;
        double longestWay = ExampleTee.LEGS.get(0).line().km() + ExampleTee.LEGS.get(1).line().km();
        for (ExampleGrid.Link leg : ExampleTee.LEGS) {
            EventTerminal terminal = event.getTerminals().stream().filter(end -> end.getName().equals(leg.side1().station())).findAny().orElseThrow();
            assertEquals(leg == ExampleTee.TAP ? fromQuarry : leg.line().km() + tapKm - fromQuarry, terminal.getDistanceKm().orElseThrow(),
                    WITHIN * longestWay);
        }
        assertNear(ExampleTee.TAP.at(fromQuarry), WITHIN * longestWay, event);
    }

    private static void assertLocated(ExampleWriter.Incident incident, FaultEvent event) {
        assertEquals(EventStatus.LOCATED, event.getStatus(), event::toString);
        assertEquals(incident.distance(), event.getDistance().orElseThrow(), WITHIN, event::toString);
        assertTrue(event.getDistanceLow().orElseThrow() < incident.distance() && incident.distance() < event.getDistanceHigh().orElseThrow());
        // One end alone cannot see the other's share of the current through the fault.
        assertEquals(incident.ohms(), event.getFaultResistance().orElseThrow(), incident.ohms() * (incident.recorded().size() == 1 ? 0.5 : 0.1));
        double km = incident.link().line().km();
        assertNear(incident.link().at(incident.distance() * km), WITHIN * km, event);
    }

    private static void assertNear(Coordinate truth, double withinKm, FaultEvent event) {
        GeoPoint found = event.getPlace().flatMap(FaultPlace::getPosition).orElseThrow();
        double east = (found.longitude() - truth.getLongitude()) * Math.cos(Math.toRadians(truth.getLatitude()));
        assertEquals(0, ExampleGrid.KM_PER_DEGREE * Math.hypot(found.latitude() - truth.getLatitude(), east), withinKm, event::toString);
    }

    @Test
    void everyModelIsTestedAndOnlyTheWrongOneIsInDoubt() {
        List<LineEstimate> lines = run().getLines();
        assertEquals(ExampleGrid.LINKS.size(), lines.stream().filter(line -> line.getDisagreement().isPresent()).count(), lines::toString);
        assertEquals(List.of(ExampleGrid.HIGHFELL_STONEBRIDGE.line().id()),
                lines.stream().filter(LineEstimate::isModelInDoubt).map(LineEstimate::getLineId).toList());
    }

    @Test
    void readmeListsTheTrueFaults() throws IOException {
        String readme = Files.readString(EXAMPLES.resolve("README.md"));
        for (ExampleWriter.Incident incident : ExampleWriter.INCIDENTS) {
            String place = Double.isNaN(incident.distance()) ? "| "
                    : String.format(Locale.ROOT, "%.0f %% | %.1f ", 100 * incident.distance(), incident.distance() * incident.link().line().km());
            String row = "| %s | %s | %s | %s| %s Ω |".formatted(incident.time().substring(0, 8), incident.link().line().id(), incident.type(),
                    place, BigDecimal.valueOf(incident.ohms()).stripTrailingZeros().toPlainString());
            assertTrue(readme.contains(row), row);
        }
    }

    @Test
    void loadFlowFindsAboutTheMeasuredVoltages() {
        Network network = Network.read(EXAMPLES.resolve("network.xiidm"));
        assertTrue(LoadFlow.run(network).isFullyConverged());
        for (ExampleGrid.Busbar busbar : ExampleGrid.BUSBARS) {
            assertEquals(busbar.kv(), network.getBusBreakerView().getBus(busbar.id() + "_BUS").getV(), 0.01 * busbar.kv(), busbar.id());
        }
    }
}
