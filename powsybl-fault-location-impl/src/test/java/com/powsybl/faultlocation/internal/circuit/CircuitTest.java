package com.powsybl.faultlocation.internal.circuit;

import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.iidm.network.TwoSides;
import org.junit.jupiter.api.Test;

import java.util.List;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** The expected values are sums of the lengths that each test gives its lines. */
class CircuitTest {

    private static LineModel line(String id, double km) {
        return TestLine.of(id, 225, km, TestLine.OVERHEAD_225).model();
    }

    /** A to J in two lines, the second drawn backward; J to B; and a tap from C to J. */
    private static CircuitBuilder tee() {
        return new CircuitBuilder().addLine(line("A-M", 10), "A", "M").addLine(line("J-M", 30), "J", "M").addLine(line("J-B", 25), "J", "B")
                .addLine(line("C-J", 5), "C", "J").addTerminal("A", "A-M", TwoSides.ONE, CircuitTerminal.Kind.MEASURED)
                .addTerminal("B", "J-B", TwoSides.TWO, CircuitTerminal.Kind.MEASURED);
    }

    private static Circuit tappedLine() {
        return tee().addTerminal("C", "C-J", TwoSides.ONE, CircuitTerminal.Kind.LOAD).build();
    }

    @Test
    void linesWithNothingBetweenThemAreOneLeg() {
        Circuit circuit = tappedLine();
        assertEquals(List.of(40.0, 25.0, 5.0), circuit.legs().stream().map(leg -> leg.model().lengthKm().orElseThrow()).toList());
        assertTrue(circuit.twoEnded().isEmpty());
    }

    @Test
    void aPositionMapsBackToItsLineFromThatLinesSide1() {
        Circuit circuit = tappedLine();
        assertEquals(new LinePlace("A-M", 0.5), circuit.place(new Position(0, 0.125)));
        assertEquals(new LinePlace("J-M", 1.0 / 3), circuit.place(new Position(0, 0.75)));
        assertEquals(0.75, circuit.position(new LinePlace("J-M", 1.0 / 3)).share(), 1e-12);
    }

    @Test
    void theWayFromEachTerminalFollowsTheConductors() {
        Circuit circuit = tappedLine();
        Position fault = circuit.position(new LinePlace("J-B", 0.2));
        assertEquals(45, circuit.way(circuit.terminal(0).node(), fault), 1e-9);
        assertEquals(20, circuit.way(circuit.terminal(1).node(), fault), 1e-9);
        assertEquals(10, circuit.way(circuit.terminal(2).node(), fault), 1e-9);
        assertEquals(65 * Math.hypot(0.06, 0.41), circuit.impedance(), 1e-9);
    }

    @Test
    void aLoopIsRefusedWithItsLines() {
        CircuitBuilder loop = tee().addLine(line("C-M", 8), "C", "M");
        assertEquals("The lines A-M, J-M, J-B, C-J, C-M form a loop, so they are not one circuit",
                assertThrows(IllegalArgumentException.class, loop::build).getMessage());
    }

    @Test
    void anEndWithoutATerminalIsRefused() {
        assertTrue(assertThrows(IllegalArgumentException.class, tee()::build).getMessage().contains("side 1 of C-J"));
    }
}
