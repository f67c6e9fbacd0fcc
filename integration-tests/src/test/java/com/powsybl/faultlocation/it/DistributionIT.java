package com.powsybl.faultlocation.it;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.json.FaultLocationJson;
import com.powsybl.ieeecdf.converter.IeeeCdfNetworkFactory;
import com.powsybl.iidm.network.Network;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The unpacked distribution, far from the checkout. */
class DistributionIT {

    private static Path itools;

    @TempDir
    private Path folder;

    @BeforeAll
    static void unpack(@TempDir Path installation) throws IOException {
        itools = Build.unpackDistribution(installation.resolve("with a space"));
    }

    @Test
    void runsTheExampleOfTheReadme() throws Exception {
        List<String> arguments = List.of(Build.fromReadme("\n\\./itools (fault-location .*?[^\\\\])\n").split("[\\s\\\\]+"));
        Path result = folder.resolve("result.json");
        Shell.Outcome outcome = new Shell(itools.getParent().getParent()).run(itools, arguments, "--output-file", result).succeededQuietly();

        FaultLocationResult read = FaultLocationJson.readResult(result);
        assertEquals(List.of(), read.getSkipped());
        assertTrue(read.getEvents().stream().anyMatch(event -> event.getStatus() == EventStatus.LOCATED), outcome.out());
        read.getEvents().forEach(event -> assertTrue(outcome.out().contains(event.getLineId()), outcome.out()));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void takesNamesInAnyScriptUnderTheCLocaleAndThroughALink() throws Exception {
        Path network = folder.resolve("données 电网/réseau.xiidm");
        Incidents incidents = Incidents.onOneLine(network);
        Path link = Files.createSymbolicLink(folder.resolve("link"), itools);
        Shell.Outcome outcome = new Shell(folder).with("LC_ALL", "C")
                .run(link, "fault-location", "--case-file", network, incidents.options(), "--output-file", "итог.json").succeededQuietly();

        FaultLocationResult result = FaultLocationJson.readResult(folder.resolve("итог.json"));
        incidents.assertLocated(result.getEvents());
        assertTrue(result.getEvents().get(0).getRecords().get(0).startsWith("запись"));
        assertTrue(outcome.out().contains("Süd"), outcome.out());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsTheUsersConfigurationAndCollector() throws Exception {
        Path network = folder.resolve("network.xiidm");
        Incidents incidents = Incidents.onOneLine(network);
        Files.writeString(Files.createDirectory(folder.resolve(".itools")).resolve("other.yml"),
                "fault-location-default-parameters:\n  method: TWO_END\n");
        Shell.Outcome outcome = new Shell(folder).with("JAVA_OPTS", "-XX:+UseSerialGC -Xlog:gc").run(itools, "--config-name", "other",
                "fault-location", "--case-file", network, incidents.options(), "--output-file", "result.json").succeededQuietly();

        assertTrue(outcome.out().contains("Using Serial"), outcome.out());
        assertEquals(LocationMethod.TWO_END,
                FaultLocationJson.readResult(folder.resolve("result.json")).getEvents().get(0).getMethod().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"JIIDM, ieee14.jiidm", "BIIDM, ieee14.biidm", "MATPOWER, ieee14.mat"})
    void readsWhatPowsyblExports(String format, String name) throws Exception {
        Network network = IeeeCdfNetworkFactory.create14();
        network.write(format, null, folder.resolve(name));
        assertEquals(network.getLineCount(), linesIn(name));
    }

    @Test
    void readsIeeeCdf() throws Exception {
        try (InputStream in = IeeeCdfNetworkFactory.class.getResourceAsStream("/ieee14cdf.txt")) {
            Files.copy(in, folder.resolve("ieee14cdf.txt"));
        }
        assertEquals(17, linesIn("ieee14cdf.txt"));
    }

    @Test
    void readsUcte() throws Exception {
        Files.writeString(folder.resolve("grid.uct"), """
                ##C 2007.05.01
                ##N
                ##ZFR
                FNORTH11              0 3 400.00 0.00000 0.00000 -100.00 0.00000 9000.00 -9000.0 9000.00 -9000.0
                FSOUTH11              0 0        100.000 0.00000 0.00000 0.00000
                ##L
                FNORTH11 FSOUTH11 1 0 3.0000 30.000 400.0000   2000
                """);
        assertEquals(1, linesIn("grid.uct"));
    }

    @Test
    void listsItsCommandsOnRequest() throws Exception {
        String help = new Shell(folder).run(itools, "--help").succeeded().out();
        List.of("fault-location", "fault-records", "convert-network").forEach(command -> assertTrue(help.contains(command), help));
    }

    @Test
    void runsPowsyblsOwnCommands() throws Exception {
        assertTrue(new Shell(folder).run(itools, "version").succeededQuietly().out().contains(System.getProperty("powsybl.version")));
        assertTrue(new Shell(folder).run(itools, "plugins-info").succeededQuietly().out().contains("faultLocation"));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void namesWhatIsWrongInTheConfiguration() throws Exception {
        Incidents.onOneLine(folder.resolve("network.xiidm"));
        Path config = Files.createDirectory(folder.resolve(".itools")).resolve("config.yml");
        Files.writeString(config, "fault-location-default-parameters:\n  metod: TWO_END\n");
        String warning = new Shell(folder).run(itools, "fault-location", "--case-file", "network.xiidm").succeeded().err();
        assertTrue(warning.contains("fault-location-default-parameters.metod"), warning);

        Files.writeString(config, "fault-location-default-parameters:\n  method: best\n");
        Shell.Outcome outcome = new Shell(folder).run(itools, "fault-location", "--case-file", "network.xiidm");
        assertEquals(3, outcome.status());
        assertTrue(outcome.err().matches("error: .*fault-location-default-parameters.method.*'best'.*\\R"), outcome.err());
    }

    @Test
    void endsWithOneLineOnAnUnreadableNetwork() throws Exception {
        Files.writeString(folder.resolve("cut.xiidm"),
                "<?xml version=\"1.0\"?><iidm:network xmlns:iidm=\"http://www.powsybl.org/schema/iidm/1_14\" id=");
        Shell.Outcome outcome = new Shell(folder).run(itools, "fault-location", "--case-file", "cut.xiidm", "--output-file", "result.json");
        assertEquals(3, outcome.status());
        assertEquals(1, outcome.err().lines().count(), outcome.err());
        assertTrue(outcome.err().startsWith("error: Cannot read the network cut.xiidm: "), outcome.err());
        assertFalse(Files.exists(folder.resolve("result.json")));
    }

    @Test
    void thePluginsBundleHasEachJarWithItsSourcesAndJavadoc() throws IOException {
        Build.unpack("plugin", folder);
        for (String module : List.of("api", "impl", "comtrade", "iidm", "tools")) {
            String name = "powsybl-fault-location-" + module + "-" + Build.RELEASE;
            Stream.of("java/" + name, "doc/fault-location/" + name + "-sources", "doc/fault-location/" + name + "-javadoc")
                    .forEach(jar -> assertTrue(Files.exists(folder.resolve("share/" + jar + ".jar")), jar));
        }
        assertTrue(Files.exists(itools.resolveSibling("itools")) && Files.exists(itools.resolveSibling("itools.bat")));
    }

    private int linesIn(String caseFile) throws Exception {
        new Shell(folder).run(itools, "fault-location", "--case-file", caseFile, "--output-file", "result.json").succeededQuietly();
        return FaultLocationJson.readResult(folder.resolve("result.json")).getLines().size();
    }
}
