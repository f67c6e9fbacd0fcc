package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.json.FaultLocationJson;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.tools.internal.Itools;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The papers' line of 100 km in each format of network, and the records of a fault at 30 km. */
class CaseFormatsTest {

    private static final String UCTE = """
        ##C 2007.05.01
        ##N
        ##ZFR
        FNORTH11 NORTH        0 2 400.00 0.00000 0.00000 -500.00 0.00000 9000.00 -9000.0 9000.00 -9000.0
        FSOUTH11 SOUTH        0 0        500.000 0.00000 0.00000 0.00000
        ##L
        FNORTH11 FSOUTH11 1 0 2.7600 31.510 408.4000   5000
        """;

    /** The bases of 400 kV and 100 MVA make 1600 ohms. */
    private static final String IEEE_CDF = """
         01/01/26 TEST                  100.0 2026 W Two buses
        BUS DATA FOLLOWS                             2 ITEMS
        %s
        %s
        -999
        BRANCH DATA FOLLOWS                          1 ITEMS
           1    2  1  1 1 0  0.001725   0.019694   0.65344     0     0     0    0 0  0.0       0.0 0.0    0.0     0.0    0.0   0.0
        -999
        LOSS ZONES FOLLOWS                     0 ITEMS
        -99
        INTERCHANGE DATA FOLLOWS                 0 ITEMS
        -9
        TIE LINES FOLLOWS                     0 ITEMS
        -999
        END OF DATA
        """.formatted(bus(1, 3), bus(2, 0));

    @TempDir
    private Path folder;

    private static String bus(int number, int type) {
        return String.format(Locale.ROOT, "%4d Bus %d         1  1 %2d 1.000    0.0      0.0      0.0      0.0     0.0   400.0  1.000"
                + "     0.0     0.0   0.0    0.0        0", number, number, type);
    }

    @BeforeEach
    void layOut() throws IOException {
        TestFault fault = TestFault.on(TestLine.paper(100)).type(FaultType.BC).resistance(10).at(0.3).angle(40);
        for (TwoSides side : TwoSides.values()) {
            fault.record(side, new TestRecorder().station(side.name()))
                    .write(Files.createDirectories(folder.resolve("records")).resolve(side + ".cfg"));
        }
        Files.writeString(folder.resolve("ieee.txt"), IEEE_CDF);
        Network network = Network.read(Files.writeString(folder.resolve("ucte.uct"), UCTE));
        Stream.of("XIIDM", "JIIDM", "BIIDM", "MATPOWER").forEach(format -> network.write(format, null, folder.resolve("grid")));
    }

    @ParameterizedTest
    @CsvSource({"grid.xiidm, FNORTH11 FSOUTH11 1", "grid.jiidm, FNORTH11 FSOUTH11 1", "grid.biidm, FNORTH11 FSOUTH11 1",
        "ucte.uct, FNORTH11 FSOUTH11 1", "grid.mat, LINE-1-2", "ieee.txt, L1-2-1"})
    void eachFormatGivesTheFaultAndTheLineInOhms(String file, String line) throws IOException {
        FaultEvent event = run(file, line).getEvents().get(0);
        assertEquals(0.3, event.getDistance().orElse(Double.NaN), 0.001, event::toString);
        assertEquals(10, event.getFaultResistance().orElseThrow(), 0.2);
        assertEquals(31.51, event.getLineEstimate().orElseThrow().getModelX().orElseThrow(), 0.1);
        assertEquals(List.of(), event.getWarnings());
    }

    @Test
    void aNetworkInPerUnitIsNamedAsTheCause() throws IOException {
        Path phasors = Files.writeString(folder.resolve("phasors.csv"), """
            line_id,side,state,va,va_deg,vb,vb_deg,vc,vc_deg,ia,ia_deg,ib,ib_deg,ic,ic_deg
            LINE-1-2,1,pre-fault,230000,0,230000,-120,230000,120,400,-10,400,-130,400,110
            LINE-1-2,1,fault,90000,0,230000,-120,230000,120,5000,-80,400,-130,400,110
            """);
        FaultLocationResult result = run("grid.mat", "LINE-1-2", "-I", "matpower.import.ignore-base-voltage=true", "--phasors-file", phasors);
        assertTrue(result.getEvents().get(0).getWarnings().stream().anyMatch(warning -> warning.message().contains("network in per unit")));
        assertTrue(result.getSkipped().get(0).reason().contains("network in per unit"), result.getSkipped()::toString);
    }

    @Test
    void aNetworkWithoutLinesIsListed() throws IOException {
        Network.create("bare", "test").write("XIIDM", null, folder.resolve("bare.xiidm"));
        assertEquals("The network has no lines", run("bare.xiidm", "L").getSkipped().get(0).reason());
    }

    @Test
    void aWordInPlaceOfANumberIsQuoted() throws IOException {
        Path file = folder.resolve("grid.xiidm");
        Files.writeString(file, Files.readString(file).replace("x=\"31.51\"", "x=\"31,51\""));
        assertEquals("error: Cannot read the network " + file + ": \"31,51\" is not a number",
                Itools.run("fault-location", "--case-file", file).err().strip());
    }

    private FaultLocationResult run(String file, String line, Object... options) throws IOException {
        Path points = Files.writeString(folder.resolve("points.csv"), "line_id,side,station_name\n" + line + ",1,ONE\n" + line + ",2,TWO\n");
        Itools run = Itools.run(Stream.concat(Stream.of("fault-location", "--case-file", folder.resolve(file), "--measurement-points", points,
                "--records-dir", folder.resolve("records"), "--output-file", folder.resolve("result")), Stream.of(options)).toArray());
        assertEquals(0, run.status(), run.err());
        return FaultLocationJson.readResult(folder.resolve("result"));
    }
}
