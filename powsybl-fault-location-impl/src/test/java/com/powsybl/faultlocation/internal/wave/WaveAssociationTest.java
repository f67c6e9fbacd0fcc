package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.association.Association;
import com.powsybl.faultlocation.internal.association.PhasorFault;
import com.powsybl.faultlocation.internal.association.Sighting;
import com.powsybl.faultlocation.internal.channel.ChannelNames;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.clock.ClockZone;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.terminal.Recorder;
import com.powsybl.faultlocation.testing.TestWaveRecord;
import com.powsybl.faultlocation.testing.TestWaveRecorder;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import static com.powsybl.faultlocation.internal.wave.WaveCases.BREAKDOWN;
import static org.junit.jupiter.api.Assertions.assertEquals;

/** Which fault each wave record joins. A record's name starts with its terminal, A or B; a fault with phasors is a P. */
class WaveAssociationTest {

    private static final Circuit LINE = WaveCases.line(100);
    private static final double NO_CLOCK = Double.NaN;

    private static Sighting waves(String name, double faultKm, double secondsLater) {
        TestWaveRecord recording = WaveCases.record(WaveCases.fault(100, faultKm), name.substring(0, 1), TestWaveRecorder.RELAY);
        return new Sighting.Waves(LINE, WaveReader.read(name, name.charAt(0) - 'A',
                Double.isNaN(secondsLater) ? recording.withoutClock() : recording.withClockAheadBy(secondsLater * 1e6), ChannelNames.NONE,
                TravelTimes.of(LINE)), Recorder.UNKNOWN);
    }

    private static Sighting phasors(long secondsLater) {
        EndPhasors set = EndPhasors.builder().setLineId(LINE.lineIds().get(0)).setSide(TwoSides.ONE).setEventId("at " + secondsLater)
                .setTime(BREAKDOWN.plusSeconds(secondsLater)).setFaultCurrent(new ThreePhase(Complex.ONE, Complex.ZERO, Complex.ZERO)).build();
        return new Sighting.Given(LINE, new PhasorFault(List.of(0), List.of(set)), ClockZone.NONE);
    }

    /** Each fault's records, with a question mark if their match is in doubt, and an exclamation mark if a clock is reported. */
    private static List<String> match(Sighting... sightings) {
        return Association.of(Grid.of(LINE), List.of(sightings)).stream().flatMap(occurrence -> occurrence.circuits().stream())
                .map(fault -> Stream.concat(fault.given().stream().map(any -> "P"), fault.waves().stream().map(WaveRecord::name))
                        .collect(Collectors.joining(" ")) + (fault.doubts().isEmpty() ? "" : "?") + (fault.wrongClocks().isEmpty() ? "" : "!"))
                        .toList();
    }

    @Test
    void recordsJoinTheFaultAtTheirTimeOrMakeTheirOwn() {
        assertEquals(List.of("P A1 B1", "P", "P A2", "A3 B3"), match(phasors(0), phasors(2), phasors(4), waves("B3", 60, 400), waves("A2", 30, 4),
                waves("A1", 30, 0), waves("B1", 30, 0), waves("A3", 60, 400)));
    }

    @Test
    void aRecordInAnotherZoneJoinsAndItsClockIsReported() {
        assertEquals(List.of("P A1 B1!"), match(phasors(0), waves("A1", 30, 0), waves("B1", 30, -3 * 3600)));
    }

    @Test
    void oneRecordersFaultsAQuarterOfAnHourApartStayApart() {
        assertEquals(List.of("A1", "A2"), match(waves("A1", 30, 0), waves("A2", 60, 900)));
    }

    @Test
    void recordsAQuarterOfAnHourFromAFaultAreNotItsOwn() {
        assertEquals(List.of("P", "A1 B1"), match(phasors(0), waves("A1", 30, 900), waves("B1", 30, 900)));
    }

    @Test
    void theRecordOfTheInceptionComesBeforeThoseOfAnEarlierStrokeAndOfTheReclose() {
        assertEquals(List.of("P Afault Astroke Areclose"),
                match(phasors(0), waves("Areclose", 30, 0.8), waves("Afault", 30, 0), waves("Astroke", 70, -2)));
    }

    @Test
    void twoFaultsSecondsApartWithFrontsAtBothEndsStayTwo() {
        assertEquals(List.of("A1 B1", "A2 B2"), match(waves("A1", 30, 0), waves("B1", 30, 0), waves("A2", 60, 3), waves("B2", 60, 3)));
    }

    @Test
    void aRecordWithoutAClockOrWithADriftedOneJoinsTheOnlyFaultThatLacksItsEnd() {
        assertEquals(List.of("A1 B1", "A2 B2?"), match(waves("A1", 30, 0), waves("B1", 30, 0), waves("A2", 60, 86400), waves("B2", 60, NO_CLOCK)));
        assertEquals(List.of("P A1?!"), match(phasors(0), waves("A1", 30, 40)));
    }

    @Test
    void echoesPairSeveralRecordsWithoutClocks() {
        assertEquals(List.of("A1 B1?", "A2 B2?"),
                match(waves("A1", 30, 0), waves("A2", 58, 86400), waves("B2", 58, NO_CLOCK), waves("B1", 30, NO_CLOCK)));
    }

    @Test
    void aRecordWithoutAClockStaysAloneIfNothingChoosesItsFault() {
        assertEquals(List.of("P", "P", "B1"), match(phasors(0), phasors(86400), waves("B1", 30, NO_CLOCK)));
    }
}
