package com.powsybl.faultlocation;

import com.powsybl.commons.PowsyblException;
import com.powsybl.commons.config.PlatformConfig;
import com.powsybl.commons.config.YamlModuleConfigRepository;
import com.powsybl.faultlocation.json.FaultLocationJson;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

class FaultLocationParametersTest {

    @TempDir
    private Path folder;

    @Test
    void everyParameterHasAKeyInTheConfiguration() throws IOException {
        FaultLocationParameters expected = new FaultLocationParameters().setMethod(LocationMethod.ONE_END).setSequence(SequenceComponent.ZERO)
                .setAngleEquation(AngleEquation.UNIT_MODULUS).setDistributedCompensation(false)
                .setImpedanceConvention(ImpedanceConvention.EQUIVALENT_PI).setVtRatioSigma(1).setVtAngleSigma(2).setCtRatioSigma(0.3)
                .setCtAngleSigma(4).setReactanceSigma(0.5).setZeroSequenceSigma(0.6).setNonUniformitySigma(0.7).setSnapshotVoltageSigma(0.85)
                .setSnapshotPowerSigma(0.0009).setSnapshotEstimation(false).setAttachResults(false);
        assertEquals(json(expected), json(load("""
                method: one-end
                sequence: ZERO
                angle-equation: UNIT_MODULUS
                distributed-compensation: false
                impedance-convention: EQUIVALENT_PI
                vt-ratio-sigma: 1
                vt-angle-sigma: 2
                ct-ratio-sigma: 0.3
                ct-angle-sigma: 4
                reactance-sigma: 0.5
                zero-sequence-sigma: 0.6
                non-uniformity-sigma: 0.7
                snapshot-voltage-sigma: "0.85"
                snapshot-power-sigma: 9e-4
                snapshot-estimation: "false"
                attach-results: no
                """)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            method: best            | method is 'best', which is not one of [JOINT,
            vt-ratio-sigma: 0,3 %   | vt-ratio-sigma is '0,3 %', which is not a number above zero
            ct-angle-sigma: 0       | ct-angle-sigma is not a number above zero
            reactance-sigma: 2      | reactance-sigma is a share of at most 1
            attach-results: ture    | attach-results is 'ture', which is not true or false
            """)
    void aWrongValueIsRefusedWithItsKey(String setting, String cause) {
        String message = assertThrows(PowsyblException.class, () -> load(setting)).getMessage();
        assertTrue(message.contains("fault-location-default-parameters." + cause), message);
    }

    private FaultLocationParameters load(String settings) throws IOException {
        Path file = Files.writeString(folder.resolve("config.yml"), "fault-location-default-parameters:\n" + settings.indent(2));
        return FaultLocationParameters.load(new PlatformConfig(new YamlModuleConfigRepository(file), folder));
    }

    private static String json(FaultLocationParameters parameters) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FaultLocationJson.write(parameters, out);
        return out.toString(StandardCharsets.UTF_8);
    }
}
