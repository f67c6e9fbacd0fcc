package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.line.LumpedElement;
import com.powsybl.iidm.network.TwoSides;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A part of a leg on which the equations keep their form: it ends where the leg does, or at a bank or a reactor.
 *
 * @param leg the leg's number
 * @param from its start, as a share of the leg
 * @param to its end
 */
record Zone(int leg, double from, double to) {

    /** A leg's zones, in order. */
    static List<Zone> of(Circuit circuit, int leg) {
        if (circuit.legs().get(leg).model().elements().isEmpty()) {
            return List.of(new Zone(leg, 0, 1));
        }
        double[] bounds = DoubleStream.concat(DoubleStream.of(0, 1), circuit.legs().get(leg).model().elements().stream()
                .mapToDouble(LumpedElement::place)).sorted().distinct().toArray();
        return IntStream.range(1, bounds.length).mapToObj(k -> new Zone(leg, bounds[k - 1], bounds[k])).toList();
    }

    /** The share of the leg at a share of this zone. */
    double at(double share) {
        return from + share * (to - from);
    }

    /** Whether a lumped element lies between the zone and one end of its leg. */
    boolean passes(LumpedElement element, TwoSides side) {
        return side == TwoSides.ONE ? element.place() <= from : element.place() >= to;
    }

    /** The share beyond which a fault is in another zone; infinite toward a terminal. */
    double bound(Circuit circuit, TwoSides side) {
        double edge = side == TwoSides.ONE ? from : to;
        LegEnd end = new LegEnd(leg, side);
        return end.shareTo(edge) > 0 || circuit.isJunction(end) ? edge : end.shareTo(Double.NEGATIVE_INFINITY);
    }
}
