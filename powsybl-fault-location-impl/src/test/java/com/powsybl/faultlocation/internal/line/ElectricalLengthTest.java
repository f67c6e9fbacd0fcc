package com.powsybl.faultlocation.internal.line;

import com.powsybl.faultlocation.testing.TestLine;
import org.junit.jupiter.api.Test;

import java.util.Optional;
import java.util.OptionalDouble;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

class ElectricalLengthTest {
    private static final OptionalDouble FIFTY = OptionalDouble.of(50);

    private static LineModel stated(TestLine line, double km) {
        return new LineModel("L", 225e3, OptionalDouble.of(km), line.model().sections(), false, Optional.empty());
    }

    @Test
    void overheadLinesAgreeWithTheirLengths() {
        assertTrue(ElectricalLength.contradiction(TestLine.paper(300).model(), FIFTY).isEmpty());
        assertTrue(ElectricalLength.contradiction(TestLine.of("L", 225, 20, TestLine.OVERHEAD_225).model(), OptionalDouble.empty()).isEmpty());
    }

    @Test
    void aLengthInMilesIsContradicted() {
        assertEquals(1.609, ElectricalLength.contradiction(stated(TestLine.paper(160.9), 100), FIFTY).orElseThrow(), 0.12);
    }

    @Test
    void cablesAndLinesWithoutSusceptanceAreNotJudged() {
        assertTrue(ElectricalLength.contradiction(stated(TestLine.of("L", 225, 30, TestLine.CABLE_225), 10), FIFTY).isEmpty());
        assertTrue(ElectricalLength.contradiction(stated(TestLine.of("L", 225, 30, TestLine.OVERHEAD_225.lumped()), 10), FIFTY).isEmpty());
    }
}
