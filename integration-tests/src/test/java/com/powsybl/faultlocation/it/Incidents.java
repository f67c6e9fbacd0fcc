package com.powsybl.faultlocation.it;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** Faults of the test generator, laid out in a folder as a user has them: records and the two tables. */
final class Incidents {

    /** The records are ideal, but the tables give no zero sequence. */
    private static final double TOLERANCE = 0.01;

    private record Truth(String lineId, FaultType type, double distance) {
    }

    private final Path records;
    private final Path points;
    private final Path lineData;
    private final List<Truth> truths = new ArrayList<>();

    Incidents(Path folder) throws IOException {
        records = Files.createDirectories(folder.resolve("records"));
        points = Files.writeString(folder.resolve("points.csv"), "line_id,side,station_name\n");
        lineData = Files.writeString(folder.resolve("line-data.csv"), "line_id,length_km\n");
    }

    /** Writes a network of one 120 km line to the file, and one fault on that line beside it. */
    static Incidents onOneLine(Path networkFile) throws IOException {
        Incidents incidents = new Incidents(networkFile.getParent());
        Network network = Network.create("grid", "test");
        for (String id : List.of("A", "B")) {
            network.newVoltageLevel().setId(id).setNominalV(225).setTopologyKind(TopologyKind.BUS_BREAKER).add()
                    .getBusBreakerView().newBus().setId("bus " + id).add();
        }
        TestLine.PerKm perKm = TestLine.OVERHEAD_225;
        double halfB = 60 * perKm.c1() * 1e-9 * 100 * Math.PI;
        network.newLine().setId("Süd").setVoltageLevel1("A").setBus1("bus A").setVoltageLevel2("B").setBus2("bus B")
                .setR(120 * perKm.r1()).setX(120 * perKm.x1()).setB1(halfB).setB2(halfB).add();
        network.write("XIIDM", null, networkFile);
        incidents.add(TestLine.of("Süd", 225, 120, perKm), FaultType.BCG, 0.3);
        return incidents;
    }

    void add(TestLine line, FaultType type, double distance) throws IOException {
        TestFault fault = TestFault.on(line).type(type).at(distance).resistance(5).loadAngle(5);
        for (TwoSides side : TwoSides.values()) {
            String station = "Station " + truths.size() + "-" + side.getNum();
            fault.record(side, new TestRecorder().station(station).rate(1200 * side.getNum()).clockError(0.7123 * side.getNum()))
                    .write(records.resolve("запись " + station + ".cfg"));
            Files.writeString(points, line.id() + "," + side.getNum() + "," + station + "\n", StandardOpenOption.APPEND);
        }
        for (TestLine.Section section : line.sections()) {
            Files.writeString(lineData, line.id() + "," + section.km() + "\n", StandardOpenOption.APPEND);
        }
        truths.add(new Truth(line.id(), type, distance));
    }

    List<Object> options() {
        return List.of("--records-dir", records, "--measurement-points", points, "--line-data", lineData);
    }

    /** A config.yml that has the post-processor locate these faults at each import. */
    String postProcessorConfiguration() {
        return """
                import:
                  postProcessors: faultLocation
                fault-location-post-processor:
                  records-dir: '%s'
                  measurement-points: '%s'
                  line-data: '%s'
                """.formatted(records, points, lineData);
    }

    void assertLocatedIn(Network network) {
        assertLocated(truths.stream().flatMap(truth -> FaultHistory.of(network.getIdentifiable(truth.lineId())).stream()).toList());
    }

    void assertLocated(List<FaultEvent> events) {
        assertEquals(truths.size(), events.size(), events.toString());
        for (Truth truth : truths) {
            FaultEvent event = events.stream().filter(candidate -> candidate.getLineId().equals(truth.lineId())).findFirst().orElseThrow();
            assertEquals(EventStatus.LOCATED, event.getStatus(), event.toString());
            assertEquals(truth.type(), event.getFaultType().orElseThrow(), event.toString());
            assertEquals(truth.distance(), event.getDistance().orElseThrow(), TOLERANCE, event.toString());
        }
    }
}
