package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.circuit.Position;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Where the waves came from.
 *
 * @param position the likeliest point
 * @param stretches the 95 % region, on each leg that it touches
 */
public record WavePlace(Position position, List<LegStretch> stretches) {

    /** Half of a 95 % interval, in standard deviations. */
    static final double HALF_INTERVAL = 1.96;

    /** Whether the region shares a point with another. */
    public boolean overlaps(List<LegStretch> region) {
        return stretches.stream().anyMatch(own -> region.stream()
                .anyMatch(other -> own.leg() == other.leg() && own.low() <= other.high() && other.low() <= own.high()));
    }

    /** Whether a region holds the likeliest point. */
    public boolean isIn(List<LegStretch> region) {
        return holds(region, position);
    }

    static boolean holds(List<LegStretch> region, Position position) {
        return region.stream()
                .anyMatch(stretch -> stretch.leg() == position.leg() && stretch.low() <= position.share() && position.share() <= stretch.high());
    }

    /** Whether a region reaches the end of the leg that leads to a terminal. */
    public static boolean reaches(Circuit circuit, List<LegStretch> region, int terminal) {
        LegEnd end = circuit.endOf(terminal);
        return !circuit.isJunction(end) && holds(region, new Position(end.leg(), end.shareTo(0)));
    }

    /** A terminal that the region reaches. Every fault behind it gives the same arrival times. */
    OptionalInt terminalReached(Circuit circuit) {
        return IntStream.range(0, circuit.terminals().size())
                .filter(terminal -> circuit.terminal(terminal).kind() != CircuitTerminal.Kind.OPEN && reaches(circuit, stretches, terminal))
                .findFirst();
    }
}
