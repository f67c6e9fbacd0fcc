package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.testing.CircuitAnalysis;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

import java.util.List;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Records that were cut short, and line data that leave a cable out. */
class IncompleteInputTest {
    private static final double KM = 60;
    private static final TestLine.PerKm OVERHEAD = TestLine.OVERHEAD_225;
    private static final TestLine.PerKm CABLE = TestLine.CABLE_225;
    private static final TestLine LINE = TestLine.of("L", 225, KM, OVERHEAD);

    @ParameterizedTest
    @ValueSource(doubles = {-0.04, -0.005, 0.003, 0.008, 0.013})
    void aRecordThatEndsTooSoonIsSkippedAndTheOtherEndLocatesAlone(double secondsAfterInception) {
        TestFault fault = TestFault.on(LINE).at(0.4).resistance(3);
        for (TwoSides cut : TwoSides.values()) {
            TwoSides whole = cut == TwoSides.ONE ? TwoSides.TWO : TwoSides.ONE;
            CircuitAnalysis analysis = new Storm(LINE.model()).add("whole", whole, Storm.record(fault, whole))
                    .add("cut", cut, fault.record(cut, Storm.recorder(1).span(0.12, secondsAfterInception)).waveforms()).analyze();
            assertEquals(List.of("cut"), analysis.skipped().stream().map(SkippedInput::file).toList(), analysis::toString);
            assertEquals(1, analysis.events().size());
            Storm.assertLocated(0.4, 0.05, analysis.events().get(0));
            Storm.assertWarns(analysis.events().get(0), WarningCode.SINGLE_END);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.12, 0.25, 0.5})
    void aCableWithoutASectionOfItsOwnWidensTheInterval(double share) {
        TestLine real = TestLine.of("L", 225, KM * (1 - share), OVERHEAD).then(KM * share, CABLE);
        TestLine.PerKm mean = new TestLine.PerKm(mix(OVERHEAD.r1(), CABLE.r1(), share), mix(OVERHEAD.x1(), CABLE.x1(), share),
                mix(OVERHEAD.c1(), CABLE.c1(), share), mix(OVERHEAD.r0(), CABLE.r0(), share), mix(OVERHEAD.x0(), CABLE.x0(), share),
                mix(OVERHEAD.c0(), CABLE.c0(), share));
        for (double place : new double[] {0.1, 0.4, 0.98 - share, 0.95}) {
            FaultEvent event = Storm.locate(TestLine.of("L", 225, KM, mean).model(), TestFault.on(real).at(place));
            assertEquals(EventStatus.LOCATED, event.getStatus(), event::toString);
            assertTrue(Storm.outside(place, event) <= 0, place + ": " + event);
            assertTrue(event.getWarnings().stream().map(FaultWarning::code).anyMatch(WarningCode.MISSING_LINE_DATA::equals), event::toString);
        }
    }

    private static double mix(double overhead, double cable, double share) {
        return overhead + share * (cable - overhead);
    }

    @Test
    void twoCircuitsModelledAsOneLineAreNoCable() {
        TestLine line = TestLine.of("L", 225, KM, new TestLine.PerKm(0.03, 0.205, 18, 0.2, 0.9, 12));
        FaultEvent event = Storm.locate(TestFault.on(line).at(0.4));
        Storm.assertLocated(0.4, 0.01, event);
        Storm.assertWarns(event);
    }
}
