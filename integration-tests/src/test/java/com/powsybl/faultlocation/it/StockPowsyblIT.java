package com.powsybl.faultlocation.it;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.faultlocation.iidm.extensions.FaultHistory;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoints;
import com.powsybl.faultlocation.json.FaultLocationJson;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The plugin's bundle, unpacked over PowSyBl's own jars. */
class StockPowsyblIT {

    /** What the tests' own PowSyBl can read back from any later one. */
    private static final List<String> OLD_SCHEMA = List.of("-E", "iidm.export.xml.version=1.14");

    private static final Path FROZEN = Build.CHECKOUT.resolve("powsybl-fault-location-iidm/src/test/resources/frozen");

    @TempDir
    private Path folder;
    private Path java;

    static String[] versions() {
        return System.getProperty("stock.versions").split(",");
    }

    @ParameterizedTest
    @MethodSource("versions")
    void runsTheCommandsAndThePostProcessor(String version) throws Exception {
        install(version);
        String versions = itools("version");
        assertTrue(versions.contains(version) && versions.matches("(?s).*powsybl-fault-location *\\| \\d+\\.\\d+\\.\\d+.*"), versions);
        String plugins = itools("plugins-info");
        assertTrue(plugins.matches("(?s).*FaultLocationProvider *\\| Default.*"), plugins);
        Path network = folder.resolve("network.xiidm");
        Incidents incidents = Incidents.onOneLine(network);

        itools("fault-location", "--case-file", network, incidents.options(), "--output-file", "result.json", "--output-case-file", "saved.biidm",
                "--report-file", "report.html", "--geojson-file", "faults.geojson");
        incidents.assertLocated(FaultLocationJson.readResult(folder.resolve("result.json")).getEvents());
        assertTrue(Files.readString(folder.resolve("report.html")).contains("BCG"));

        // The saved network needs no tables, and the second run does not add the fault again.
        itools("fault-location", "--case-file", "saved.biidm", "--records-dir", "records", "--output-file", "again.csv",
                "--output-case-file", "again.xiidm", OLD_SCHEMA);
        assertTrue(Files.readString(folder.resolve("again.csv")).contains("LOCATED"));
        incidents.assertLocatedIn(Network.read(folder.resolve("again.xiidm")));

        itools("fault-records", "--records-dir", "records", "--output-file", "records.json");
        assertEquals(2, new ObjectMapper().readTree(folder.resolve("records.json").toFile()).get("records").size());

        Files.writeString(folder.resolve("config.yml"), incidents.postProcessorConfiguration());
        itools("convert-network", "--input-file", network, "--output-format", "XIIDM", "--output-file", "converted", OLD_SCHEMA);
        incidents.assertLocatedIn(Network.read(folder.resolve("converted.xiidm")));

        readsEachVersionOfTheExtensionsAndRefusesANewerOne();
    }

    /** The frozen BIIDM files are left out, as PowSyBl itself changed that format in release 7. The program writes its own. */
    private void readsEachVersionOfTheExtensionsAndRefusesANewerOne() throws Exception {
        List<Path> samples;
        try (Stream<Path> files = Files.list(FROZEN)) {
            samples = files.filter(file -> file.getFileName().toString().matches("extensions-.*\\.[xj]iidm")).toList();
        }
        assertTrue(samples.size() >= 2);
        String newer = Files.readString(FROZEN.resolve("extensions-1.0.xiidm")).replace("fault_history/1_0", "fault_history/9_0");
        Path program = Build.CHECKOUT.resolve("integration-tests/src/test/projects/stock/Resave.java");
        Files.delete(folder.resolve("config.yml"));
        String out = java(program, samples, Files.writeString(folder.resolve("newer.xiidm"), newer));
        assertTrue(out.startsWith("newer.xiidm: The extension faultHistory") && out.contains("needs a newer release"), out);
        for (Path sample : samples) {
            assertEquals(extensions(sample), extensions(folder.resolve(sample.getFileName() + ".xiidm")), sample.toString());
        }
    }

    private static List<?> extensions(Path file) {
        Line line = Network.read(file).getLine("L1");
        return List.of(MeasurementPoints.of(line), LineData.of(line), FaultHistory.of(line), EstimatedParameters.of(line).orElseThrow());
    }

    private void install(String version) throws Exception {
        boolean oldest = version.equals(System.getProperty("powsybl.version"));
        java = Path.of(System.getProperty(oldest ? "java.home" : "stock.java.home"), "bin", "java");
        Build.maven("stock", folder, Build.DOWNLOADED, List.of("-Dpowsybl.version=" + version, "-DoutputDirectory=stock", Build.COPY_DEPENDENCIES));
        Build.unpack("plugin", folder);
        if (oldest) {
            List<String> stock = Build.libraries(folder.resolve("stock"));
            assertEquals(List.of(), Build.libraries(folder.resolve("share/java")).stream().filter(stock::contains).toList(), "bundled twice");
        }
    }

    private String itools(Object... arguments) throws Exception {
        return java("com.powsybl.tools.Main", List.of(arguments));
    }

    private String java(Object... arguments) throws Exception {
        // PowSyBl compresses BIIDM with a native library, of which recent JDKs warn.
        return new Shell(folder).run(java, "--enable-native-access=ALL-UNNAMED", "-XX:TieredStopAtLevel=1", "-Dpowsybl.config.dirs=" + folder,
                "-cp", "stock/*" + System.getProperty("path.separator") + "share/java/*", List.of(arguments)).succeededQuietly().out();
    }
}
