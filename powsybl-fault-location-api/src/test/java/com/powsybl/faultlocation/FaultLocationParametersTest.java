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
                .setImpedanceConvention(ImpedanceConvention.EQUIVALENT_PI).setVtRatioSigma(1).setVtAngleSigma(2).setCtRatioSigma(3)
                .setCtAngleSigma(4).setReactanceSigma(5).setZeroSequenceSigma(6).setNonUniformitySigma(7).setSnapshotVoltageSigma(8.5)
                .setSnapshotPowerSigma(0.0009).setSnapshotEstimation(false).setAttachResults(false);
        assertEquals(json(expected), json(load("""
                method: one-end
                sequence: ZERO
                angle-equation: UNIT_MODULUS
                distributed-compensation: false
                impedance-convention: EQUIVALENT_PI
                vt-ratio-sigma: 1
                vt-angle-sigma: 2
                ct-ratio-sigma: 3
                ct-angle-sigma: 4
                reactance-sigma: 5
                zero-sequence-sigma: 6
                non-uniformity-sigma: 7
                snapshot-voltage-sigma: "8.5"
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
