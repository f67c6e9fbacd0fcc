package com.powsybl.faultlocation.iidm.internal.run;

import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.config.PlatformConfig;
import com.powsybl.commons.config.YamlModuleConfigRepository;
import com.powsybl.commons.report.ReportNode;
import com.powsybl.computation.local.LocalComputationManager;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.iidm.Grids;
import com.powsybl.faultlocation.iidm.extensions.EstimatedParameters;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.faultlocation.iidm.extensions.MeasurementPoints;
import com.powsybl.iidm.network.ImportConfig;
import com.powsybl.iidm.network.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.Properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

class FaultLocationPostProcessorTest {

    private final Network network = Grids.chain();
    private final ReportNode report = Grids.newReport();

    @TempDir
    Path folder;

    private void process(String yaml) throws IOException {
        Path file = Files.writeString(folder.resolve("config.yml"), yaml.replace("@", folder.toString()));
        PlatformConfig config = new PlatformConfig(new YamlModuleConfigRepository(file), folder);
        new FaultLocationPostProcessor(() -> config).process(network, LocalComputationManager.getDefault(), report);
    }

    @Test
    void anImportThatNamesItGetsEstimates() {
        Path file = folder.resolve("network.xiidm");
        network.write("XIIDM", new Properties(), file);
        Network read = Network.read(file, LocalComputationManager.getDefault(), new ImportConfig("faultLocation"), new Properties());
        assertEquals(LineStatus.NO_DATA, EstimatedParameters.of(read.getLine("L1")).orElseThrow().getStatus());
        assertTrue(EstimatedParameters.of(Network.read(file).getLine("L1")).isEmpty());
    }

    @Test
    void theTablesTheRecordsAndTheEncodingComeFromTheConfiguration() throws IOException {
        Files.writeString(folder.resolve("points.csv"), "line_id,side,station_name\nL1,1,Юг\nL7,1,B\n", Charset.forName("IBM866"));
        Files.writeString(folder.resolve("lines.csv"), "line_id,length_km\nL1,90\n");
        Files.writeString(Files.createDirectory(folder.resolve("records")).resolve("empty.cfg"), "");
        process("""
            fault-location-post-processor:
              records-dir: @/records
              measurement-points: @/points.csv
              line-data: @/lines.csv
              encoding: IBM866
            """);
        assertEquals("Юг", MeasurementPoints.of(network.getLine("L1")).get(0).getStationName());
        assertEquals(OptionalDouble.of(90), LineData.of(network.getLine("L1")).get(0).getLengthKm());
        String messages = Grids.messages(report).toString();
        assertTrue(messages.contains("L7") && messages.contains("Skipped empty.cfg"), messages);
    }

    @ParameterizedTest
    @CsvSource({"encoding, klingon", "records-dir, no-such-folder", "line-data, no-such-table.csv"})
    void aWrongSettingStopsTheImportAndIsNamed(String key, String value) {
        String yaml = "fault-location-post-processor:\n  " + key + ": " + value;
        assertTrue(assertThrows(PowsyblException.class, () -> process(yaml)).getMessage().contains(value));
    }
}
