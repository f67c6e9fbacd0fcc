package com.powsybl.faultlocation.iidm.tables;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoints;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A 220 kV network with lines of 40 ohms, and the tables that are read into it. */
final class TableFixture {

    enum Kind {
        MEASUREMENT_POINTS, LINE_DATA, PHASORS, TOWERS;

        /** The sample of format 1.0, which every later release must read. */
        String frozen() {
            return frozen("1.0");
        }

        String frozen(String version) {
            return frozen(version, name().toLowerCase(Locale.ROOT).replace('_', '-') + ".csv");
        }

        static String frozen(String version, String file) {
            try (InputStream in = Kind.class.getResourceAsStream("/tables/" + version + "/" + file)) {
                return new String(in.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    final Network network = Network.create("grid", "test");
    final Path file;
    FaultLocationTables tables = FaultLocationTables.of(network);

    TableFixture(Path folder) {
        file = folder.resolve("table.csv");
        for (String id : List.of("A", "B")) {
            network.newVoltageLevel().setId(id).setNominalV(220).setTopologyKind(TopologyKind.BUS_BREAKER).add()
                    .getBusBreakerView().newBus().setId("bus " + id).add();
        }
        addLine("NORTH");
        addLine("Süd");
    }

    void addLine(String id) {
        network.newLine().setId(id).setVoltageLevel1("A").setBus1("bus A").setVoltageLevel2("B").setBus2("bus B").setR(3).setX(40).add();
    }

    Object read(Kind kind, String text) {
        return read(kind, text.getBytes(StandardCharsets.UTF_8));
    }

    /** All that the table gave, as a value that can be compared. */
    Object read(Kind kind, byte[] content) {
        write(content);
        return switch (kind) {
            case MEASUREMENT_POINTS -> {
                tables.loadMeasurementPoints(file);
                yield network.getLineStream().map(MeasurementPoints::of).toList();
            }
            case LINE_DATA -> {
                tables.loadLineData(file);
                yield network.getLineStream().map(LineData::of).toList();
            }
            case PHASORS -> tables.readPhasors(file);
            case TOWERS -> tables.readTowers(file);
        };
    }

    Path write(byte[] content) {
        try {
            return Files.write(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<String> reasons() {
        return tables.getSkipped().stream().map(SkippedInput::reason).toList();
    }
}
