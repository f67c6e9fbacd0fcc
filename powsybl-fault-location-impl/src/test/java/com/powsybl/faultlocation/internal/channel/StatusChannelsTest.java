package com.powsybl.faultlocation.internal.channel;

import com.powsybl.faultlocation.internal.signal.Waveforms.StatusChange;
import com.powsybl.faultlocation.internal.signal.Waveforms.StatusChange.Kind;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestRecording;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import static org.junit.jupiter.api.Assertions.assertEquals;

class StatusChannelsTest {

    private static final TestLine LINE = TestLine.paper(100);

    private static TestRecording recording() {
        return TestRecording.of(TestFault.on(LINE).record(TwoSides.ONE, new TestRecorder().rate(1000)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "BREAKER_CLOSED | 52A;52a-1;52AB;52AAL1;CB CLOSED;CB_Closed;BKR1 Closed;QA1 R Closed;Q0 EIN;DJ fermé;52_1 fase A Cerrado;52-6_FECH_A  On;"
            + "Interruttore chiuso;РПВ 1В;Выключатель включен;A相合位;XCBR1.Pos.on",
        "BREAKER_OPEN | 52B;01-52b;CB OPEN;CB_Opened;Breaker Open A;LS AUS;Disjoncteur ouvert;Interruptor abierto;Disjuntor aberto;DI_РПО;"
            + "Выключатель отключен;5031断路器A相跳闸位置;B相分位;TWJ",
        "TRIP | TRIP;Trip A;TRP;TRPA87;GEN TRIP;Z1 Trip;BusCB 3PTrip;PTRC1.Tr;Déclenchement;Auslösung;AUS-Kommando;Disparo general;Scatto;"
            + "Откл. ЭМО1;Отключение 3-х фаз;保护一_A相跳闸;A跳出口",
        "OTHER | Pickup;Z1;CLOSE;CB Ready;CB_Failed;BFTRIP1;Trip circuit supervision;TRIPLED X;Transfer trip;QB1 Open;AR CLOSE BKR1;"
            + "CB Open Cmd;Open CT Alarm;VT MCB OFF;F192I152;I152A;Пуск на откл.;重合闸;TWJ异常;开关量17"})
    void namesAreRecognizedInSeveralLanguages(StatusMeaning meaning, String names) {
        assertEquals(List.of(), Stream.of(names.split(";")).filter(name -> StatusMeaning.of(name) != meaning).toList());
    }

    @Test
    void changesAreNamedAndInOrderOfTime() {
        TestRecording recording = recording().status("52A", t -> t < 0.1745).status("Pickup", t -> t > 0.11)
                .status("TRIP", t -> t > 0.1245 && t < 0.2095).status("CB OPEN", t -> t > 0.1795);

        assertEquals(List.of(new StatusChange("TRIP", Kind.TRIP, 0.125), new StatusChange("52A", Kind.BREAKER_OPENS, 0.175),
                new StatusChange("CB OPEN", Kind.BREAKER_OPENS, 0.18), new StatusChange("TRIP", Kind.TRIP_RESET, 0.21)),
                recording.read(Double.NaN).statusChanges());
    }

    @Test
    void aBouncingContactChangesOnceAndASpikeNotAtAll() {
        Set<Long> flickers = Set.of(40L, 170L, 172L);
        TestRecording recording = recording().status("52B", t -> t > 0.1735 || flickers.contains(Math.round(1000 * t)));

        assertEquals(List.of(new StatusChange("52B", Kind.BREAKER_OPENS, 0.17)), recording.read(Double.NaN).statusChanges());
    }

    @ParameterizedTest
    @CsvSource({"Line 1, Line 12", "East, East 2", "某某Ⅰ回, 某某Ⅱ回", "ВЛ-6, ВЛ-62"})
    void eachFeederOfAStationsRecorderGetsOnlyItsOwnChannels(String one, String other) {
        TestRecording recording = recording().status("Bus coupler TRIP", t -> t > 0.1);
        for (String feeder : List.of(one, other)) {
            Stream.of("IA", "IB", "IC").forEach(phase -> recording.sum(feeder + " " + phase, 1, phase));
            recording.status(feeder + "_TRIP", t -> t > 0.1);
        }
        recording.without("IA", "IB", "IC");

        for (String feeder : List.of(one, other)) {
            ChannelNames names = new ChannelNames(Channels.cells(",,"), List.of(feeder + " IA", "", ""));
            assertEquals(List.of(feeder + "_TRIP"),
                    WaveformReader.read("a.cfg", recording, names, Double.NaN).statusChanges().stream().map(StatusChange::channel).toList());
        }
    }
}
