package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.recording.AnalogChannel;
import com.powsybl.faultlocation.recording.RecordException;
import com.powsybl.faultlocation.recording.Recording;
import com.powsybl.faultlocation.recording.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

class WaveformReaderTest {

    private static final double NOMINAL = 220e3;
    private static final double PEAK = NOMINAL * Math.sqrt(2.0 / 3);
    private static final String PLAIN = "VA;VB;VC;IA~A;IB~A;IC~A";
    private static final double[] TIMES = IntStream.range(0, 200).mapToDouble(i -> i / 1000.0).toArray();

    private final List<AnalogChannel> channels = new ArrayList<>();
    private final List<double[]> values = new ArrayList<>();
    private final List<String> defects = new ArrayList<>();

    /** Balanced sets of three at 50 Hz, whose phase A begins at its peak. */
    private void record(String names, double... peaks) {
        channels.clear();
        values.clear();
        channels.addAll(Channels.of(names, "V"));
        for (int c = 0; c < channels.size(); c++) {
            double peak = peaks[c / 3];
            double angle = 2 * Math.PI * c / 3;
            values.add(Arrays.stream(TIMES).map(t -> peak * Math.cos(100 * Math.PI * t - angle)).toArray());
        }
    }

    private void setRatio(int from, int to, double ratio) {
        IntStream.range(from, to).forEach(c -> channels.set(c, channels.get(c).toBuilder().setPrimaryFactor(ratio).build()));
    }

    private Waveforms read() {
        return read(ChannelNames.NONE);
    }

    private Waveforms read(ChannelNames names) {
        return WaveformReader.read("a.cfg", new Recording() {
            @Override
            public Optional<LocalDateTime> getStartTime() {
                return Optional.empty();
            }

            @Override
            public OptionalDouble getNominalFrequency() {
                return OptionalDouble.of(50);
            }

            @Override
            public List<AnalogChannel> getAnalogChannels() {
                return List.copyOf(channels);
            }

            @Override
            public Samples read(int... wanted) {
                return new Samples(TIMES, Arrays.stream(wanted).mapToObj(c -> values.get(c).clone()).toArray(double[][]::new), defects);
            }
        }, names, NOMINAL);
    }

    private static void assertWarned(WarningCode code, String words, Waveforms waveforms) {
        assertEquals(1, waveforms.warnings().size(), waveforms.warnings().toString());
        assertEquals(code, waveforms.warnings().get(0).code());
        String message = waveforms.warnings().get(0).message();
        assertTrue(message.startsWith("a.cfg: ") && message.contains(words), message);
    }

    @Test
    void unitsAndRatiosGivePrimaryVoltsAndAmperes() {
        record("VA~kV;VB~kV;VC~kV;IA~mA;IB~mA;IC~mA", PEAK / 1000, 500);
        setRatio(3, 6, 2000);
        Waveforms waveforms = read();
        assertEquals(PEAK, waveforms.voltages().get(0).values()[0], 1e-6);
        assertEquals(-500, waveforms.currents().get(1).values()[0], 1e-9);
        assertEquals(List.of(), waveforms.warnings());
    }

    @Test
    void recordsWithTheSameNamesKeepTheirOwnRatiosUnitsAndChoices() {
        record(PLAIN, PEAK, 1);
        assertEquals(1, read().currents().get(0).values()[0], 1e-9);
        setRatio(3, 6, 600);
        assertEquals(600, read().currents().get(0).values()[0], 1e-9);
        assertEquals("IB", read(new ChannelNames(Channels.cells(",,"), Channels.cells("IB,IC,IA"))).currents().get(0).name());
        record(PLAIN.replace("~A", "~kA"), PEAK, 1);
        assertEquals(1000, read().currents().get(0).values()[0], 1e-9);
    }

    @Test
    void theCurrentsOfTwoBreakersAreAddedEachWithItsRatio() {
        record("VA;VB;VC;IAW~A;IBW~A;ICW~A;IAX~A;IBX~A;ICX~A", PEAK, 1, 2);
        setRatio(3, 6, 100);
        setRatio(6, 9, 300);
        Waveforms.Trace sum = read(new ChannelNames(Channels.cells(",,"), Channels.cells("IAW+IAX,IBW + IBX,ICW+ICX"))).currents().get(0);
        assertEquals("IAW+IAX", sum.name());
        assertEquals(700, sum.values()[0], 1e-9);
    }

    @Test
    void severalFeedersAreRefusedWithTheRecordsName() {
        record("IAW~A;IBW~A;ICW~A;IAX~A;IBX~A;ICX~A", 1, 1);
        assertTrue(assertThrows(RecordException.class, this::read).getMessage().startsWith("a.cfg: the record has 2 three-phase currents"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "0.5    | 0.5    | 0.500 times the line's nominal 127.0 kV",
        "2      | 2      | 2.00 times",
        "1.732  | 1.732  | voltages between phases",
        "0.72   | 0.72   | divide all their samples by root 2",
        "0.001  | 1      | multiplied by 1000",
        "1000   | 1      | divided by 1000",
        "4.5e-4 | 4.5e-4 | secondary values without a ratio"})
    void theNominalVoltageExposesAWrongRatio(double recorded, double used, String words) {
        record(PLAIN, recorded * PEAK, 100);
        Waveforms waveforms = read();
        assertWarned(WarningCode.WRONG_RATIO, words, waveforms);
        assertEquals(used, waveforms.voltages().get(0).values()[0] / PEAK, 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"0.9, 0, 0, 0", "1.1, 0, 0, 0", "1, 3, 0, 100", "1, 3, 60, 200", "1, 1, 0, 200"})
    void anOrdinaryLevelOrAFaultIsNoWrongRatio(double level, int faultedPhases, int from, int to) {
        record(PLAIN, level * PEAK, 100);
        for (int p = 0; p < faultedPhases; p++) {
            double[] phase = values.get(p);
            IntStream.range(from, to).forEach(i -> phase[i] *= 0.3);
        }
        assertEquals(List.of(), read().warnings());
    }

    @Test
    void aDeadVoltageLeavesTheCurrentsOnly() {
        record(PLAIN, PEAK, 100);
        Arrays.fill(values.get(1), 0);
        assertWarned(WarningCode.VOLTAGE_LOST, "'VB' is below 5 %", read());
        assertEquals(List.of(), read().voltages());
    }

    @Test
    void currentsAloneAreOrdinaryButUnusableVoltagesAreReported() {
        record("IA~A;IB~A;IC~A;VS", 100, PEAK);
        assertEquals(List.of(), read().warnings());
        record("IA~A;IB~A;IC~A;V0;V1;V2", 100, PEAK);
        assertWarned(WarningCode.VOLTAGE_LOST, "'V0', 'V1', 'V2'", read());
    }

    @Test
    void kilovoltsInAnUnknownUnitAreRecognizedWithoutAHealthyCycle() {
        record("VA~В/кВ;VB~В/кВ;VC~В/кВ;IA~A;IB~A;IC~A", PEAK / 1000, 100);
        Arrays.fill(values.get(1), 0);
        values.get(1)[100] = PEAK / 1000;
        assertEquals(PEAK, read().voltages().get(0).values()[0], 1e-6);
    }

    @Test
    void aCopyOfTheFarEndsCurrentsDoesNotTakeTheLocalVoltages() {
        record(PLAIN + ";REM1 IA~A;REM1 IB~A;REM1 IC~A", PEAK, 100, 90);
        Waveforms far = read(new ChannelNames(Channels.cells(",,"), Channels.cells("REM1 IA,REM1 IB,REM1 IC")));
        assertEquals(List.of(), far.voltages());
        assertEquals(List.of(), far.warnings());
        assertEquals(3, read().voltages().size());
    }

    @Test
    void doubtsAboutTheScaleAreReported() {
        record(PLAIN, PEAK, 1);
        setRatio(3, 5, 600);
        assertWarned(WarningCode.WRONG_RATIO, "'IA', 'IB', 'IC' have different ratios", read());
        record(PLAIN.replace("~A", "~counts"), PEAK, 1);
        assertWarned(WarningCode.RECORD_DEFECT, "'counts' of 'IA', 'IB', 'IC' is not known", read());
    }

    @Test
    void aSkewIsPassedOnAndAnImpossibleOneIsReported() {
        record(PLAIN, PEAK, 100);
        channels.set(4, channels.get(4).toBuilder().setSkew(400e-6).build());
        assertEquals(400e-6, read().currents().get(1).skew());
        assertEquals(List.of(), read().warnings());
        channels.set(4, channels.get(4).toBuilder().setSkew(0.032767).build());
        assertWarned(WarningCode.RECORD_DEFECT, "skews differ by 32.77 ms", read());
    }

    @Test
    void defectsAndMissingSamplesBecomeWarnings() {
        record(PLAIN, PEAK, 100);
        defects.add("A gap.");
        assertWarned(WarningCode.RECORD_DEFECT, "A gap.", read());
        defects.clear();
        Arrays.fill(values.get(3), 50, 53, Double.NaN);
        assertWarned(WarningCode.RECORD_DEFECT, "3 of 'IA'", read());
        Arrays.fill(values.get(3), Double.NaN);
        assertEquals("a.cfg: every sample of 'IA' is missing", assertThrows(RecordException.class, this::read).getMessage());
    }
}
