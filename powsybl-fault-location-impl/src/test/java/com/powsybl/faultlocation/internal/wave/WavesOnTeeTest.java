package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitBuilder;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.circuit.LinePlace;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestWaveGrid;
import com.powsybl.faultlocation.testing.TestWaveRecord;
import com.powsybl.faultlocation.testing.TestWaveRecorder;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

import java.util.List;
import java.util.Map;

import static com.powsybl.faultlocation.internal.wave.WaveCases.NO_PHASORS;
import static com.powsybl.faultlocation.internal.wave.WaveCases.locate;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Each line bears the name of its terminal, which is at its side 1; the junction is J. */
class WavesOnTeeTest {

    private static final Map<String, Double> KM = Map.of("A", 40.0, "B", 65.0, "C", 22.0);
    private static final List<String> ABC = List.of("A", "B", "C");

    private static Circuit tee(List<String> terminals) {
        CircuitBuilder builder = new CircuitBuilder();
        terminals.forEach(name -> builder.addLine(TestLine.of(name, 225, KM.get(name), TestLine.OVERHEAD_225).model(), name, "J")
                .addTerminal(name, name, TwoSides.ONE, CircuitTerminal.Kind.MEASURED));
        return builder.build();
    }

    private static TestWaveRecord[] records(List<String> terminals, String faulted, double faultKm) {
        TestWaveGrid grid = new TestWaveGrid().overhead(faulted, "F", faultKm).overhead("F", "J", KM.get(faulted) - faultKm)
                .breakdown("F", 0, WaveCases.VOLTS, 20);
        ABC.forEach(name -> grid.busbar(name, 3));
        ABC.stream().filter(name -> !name.equals(faulted)).forEach(name -> grid.overhead(name, "J", KM.get(name)));
        return terminals.stream().map(name -> WaveCases.record(grid, name, name.equals(faulted) ? "F" : "J", TestWaveRecorder.RELAY))
                .toArray(TestWaveRecord[]::new);
    }

    private static WavePlace located(WaveLocation location) {
        return assertInstanceOf(WaveOutcome.Located.class, location.outcome()).place();
    }

    @ParameterizedTest
    @CsvSource({"A,12", "B,3", "B,60", "C,15"})
    void threeArrivalsGiveTheLegAndThePlaceInAnyOrder(String faulted, double faultKm) {
        for (List<String> order : List.of(ABC, List.of("C", "A", "B"))) {
            WavePlace found = located(locate(tee(order), NO_PHASORS, records(order, faulted, faultKm)));
            LinePlace place = tee(order).place(found.position());
            assertEquals(faulted, place.lineId());
            assertEquals(faultKm, place.share() * KM.get(faulted), 0.15);
            assertEquals(1, found.stretches().size());
        }
    }

    @Test
    void theRegionOfAFaultAtTheJunctionTouchesEveryLeg() {
        assertEquals(3, located(locate(tee(ABC), NO_PHASORS, records(ABC, "A", 39.95))).stretches().size());
    }

    @Test
    void twoArrivalsPlaceAFaultBetweenTheirTerminalsButNotOnTheThirdLeg() {
        TestWaveRecord[] between = records(ABC, "B", 30);
        assertEquals(30, tee(ABC).place(located(locate(tee(ABC), NO_PHASORS, between[0], between[1], null)).position()).share() * 65, 0.15);
        TestWaveRecord[] onTap = records(ABC, "C", 10);
        WaveOutcome.AtTerminal outcome = assertInstanceOf(WaveOutcome.AtTerminal.class,
                locate(tee(ABC), NO_PHASORS, onTap[0], onTap[1], null).outcome());
        assertEquals(2, outcome.terminal());
        assertTrue(outcome.place().stretches().contains(new LegStretch(tee(ABC).endOf(2).leg(), 0, 1)));
    }

    @Test
    void theThirdArrivalExposesAWrongClock() {
        TestWaveRecord[] records = records(ABC, "A", 12);
        assertEquals(new WaveOutcome.Undetermined(WaveOutcome.Cause.WRONG_CLOCK),
                locate(tee(ABC), NO_PHASORS, records[0], records[1], records[2].withClockAheadBy(20)).outcome());
    }
}
