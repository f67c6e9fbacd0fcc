package com.powsybl.faultlocation.it;

import com.powsybl.cgmes.conformity.CgmesConformity1Catalog;
import com.powsybl.cgmes.model.GridModelReference;
import com.powsybl.commons.datasource.ReadOnlyDataSource;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.json.FaultLocationJson;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TieLine;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** The distribution on ENTSO-E's test models, with faults from the test generator. */
class CgmesIT {

    private static final List<FaultType> TYPES = List.of(FaultType.AG, FaultType.BC, FaultType.CAG, FaultType.BG, FaultType.AB);
    /** Waves on an overhead line travel at about 98 % of the speed of light. */
    private static final double RADIANS_PER_KM = 100 * Math.PI / (0.98 * 299_792);

    private static Path itools;

    @TempDir
    private Path folder;

    @BeforeAll
    static void unpack(@TempDir Path installation) throws IOException {
        itools = Build.unpackDistribution(installation);
    }

    @Test
    void locatesAFaultOnEachTieLineOfMicroGrid() throws Exception {
        Path model = zip(CgmesConformity1Catalog.microGridBaseCaseAssembled());
        List<TieLine> ties = Network.read(model).getTieLineStream().sorted(Comparator.comparing(TieLine::getId)).toList();
        assertEquals(5, ties.size());
        Incidents incidents = new Incidents(folder);
        for (int i = 0; i < ties.size(); i++) {
            DanglingLine one = ties.get(i).getDanglingLine1();
            DanglingLine two = ties.get(i).getDanglingLine2();
            incidents.add(new TestLine(ties.get(i).getId(), one.getTerminal().getVoltageLevel().getNominalV(), 50,
                    List.of(section(one.getR(), one.getX(), one.getB()), section(two.getR(), two.getX(), two.getB())), 0),
                    TYPES.get(i), 0.1 + 0.2 * i);
        }
        locate(model, incidents);
    }

    @Test
    void locatesFaultsOnSmallGridAndPlacesThemOnItsRoutes() throws Exception {
        Path model = zip(CgmesConformity1Catalog.smallBusBranch());
        List<Line> lines = Network.read(model).getLineStream().sorted(Comparator.comparing(Line::getId)).limit(20).toList();
        Incidents incidents = new Incidents(folder);
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            incidents.add(new TestLine(line.getId(), line.getTerminal1().getVoltageLevel().getNominalV(), 50,
                    List.of(section(line.getR(), line.getX(), line.getB1() + line.getB2())), 0), TYPES.get(i % TYPES.size()), 0.1 + 0.04 * i);
        }
        for (FaultEvent event : locate(model, incidents)) {
            assertEquals(PositionSource.ROUTE, event.getPlace().orElseThrow().getSource().orElseThrow());
        }
    }

    private List<FaultEvent> locate(Path model, Incidents incidents) throws Exception {
        new Shell(folder).run(itools, "fault-location", "--case-file", model, incidents.options(), "--output-file", "result.json",
                "--output-case-file", "saved.xiidm").succeededQuietly();
        List<FaultEvent> events = FaultLocationJson.readResult(folder.resolve("result.json")).getEvents();
        incidents.assertLocated(events);
        incidents.assertLocatedIn(Network.read(folder.resolve("saved.xiidm")));
        return events;
    }

    /** The overhead line that has these totals, with a usual zero sequence. IIDM gives no length, so x and b tell it. */
    private static TestLine.Section section(double r, double x, double b) {
        double km = Math.sqrt(x * b) / RADIANS_PER_KM;
        double nanofarads = b / km / (100 * Math.PI) * 1e9;
        return new TestLine.Section(km, new TestLine.PerKm(r / km, x / km, nanofarads, r / km + 0.2, 3 * x / km, 0.65 * nanofarads));
    }

    private Path zip(GridModelReference model) throws IOException {
        ReadOnlyDataSource source = model.dataSource();
        Path file = folder.resolve("model.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : source.listNames(".*")) {
                zip.putNextEntry(new ZipEntry(name));
                try (InputStream in = source.newInputStream(name)) {
                    // MicroGrid's lines have a conductance of a third of their susceptance, and the generator's lines have none.
                    zip.write(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                            .replaceAll("(<cim:ACLineSegment.gch>)[^<]*", "$10").getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return file;
    }
}
