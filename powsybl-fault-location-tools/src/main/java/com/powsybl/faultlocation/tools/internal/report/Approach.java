package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.LinePlace;
import com.powsybl.iidm.network.TwoSides;

import java.util.Comparator;
import java.util.Optional;

/**
 * Measures places on one line of a circuit as a crew reaches them: from a substation, which a junction is not.
 *
 * @param from what the place is called from which it measures
 * @param side the line's side by which the way enters it
 * @param lead the way up to that side, in lengths of the line
 * @param ruler the line's
 */
record Approach(String from, TwoSides side, double lead, Ruler ruler) {

    /**
     * From the terminal at the line's side 1, or else at its side 2, or else the nearest one.
     *
     * @param side1 the name of the line's side 1, which serves where no terminal can
     */
    static Approach to(String lineId, Ruler ruler, String side1, Optional<Circuit> circuit) {
        Approach fromSide1 = new Approach(side1, TwoSides.ONE, 0, ruler);
        return circuit.stream().flatMap(tree -> tree.terminals().stream().map(terminal -> from(terminal, tree, lineId, ruler))
                        .filter(approach -> approach.lead == 0 || tree.hasLengths()))
                .min(Comparator.comparingDouble(Approach::lead).thenComparing(Approach::side)).orElse(fromSide1);
    }

    private static Approach from(CircuitTerminal terminal, Circuit circuit, String lineId, Ruler ruler) {
        double toSide1 = circuit.way(terminal.node(), circuit.position(new LinePlace(lineId, 0)));
        double toSide2 = circuit.way(terminal.node(), circuit.position(new LinePlace(lineId, 1)));
        return new Approach(terminal.name(), toSide1 < toSide2 ? TwoSides.ONE : TwoSides.TWO, Math.min(toSide1, toSide2) / ruler.length(), ruler);
    }

    /** A share of the line from its side 1, as a distance with its unit. */
    String text(double share) {
        return ruler.text(along(share));
    }

    String range(double low, double high) {
        return ruler.range(Math.min(along(low), along(high)), Math.max(along(low), along(high)));
    }

    double along(double share) {
        return lead + (side == TwoSides.ONE ? share : 1 - share);
    }
}
