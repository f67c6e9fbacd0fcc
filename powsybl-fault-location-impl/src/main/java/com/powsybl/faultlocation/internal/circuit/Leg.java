package com.powsybl.faultlocation.internal.circuit;

import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.internal.line.LineModel;

import java.util.List;

/**
 * The lines between two nodes of a circuit, with no junction or tap among them.
 *
 * @param node1 the node at which shares of the leg start
 * @param node2 the node at which they reach 1
 * @param model all its lines as one chain of sections
 * @param lines the network's lines, in order from node 1
 */
public record Leg(int node1, int node2, LineModel model, List<Line> lines) {

    /**
     * One of the network's lines in a leg.
     *
     * @param model the line, from its own side 1
     * @param atSide1 the share of the leg at its side 1
     * @param atSide2 that at its side 2, which is the smaller one if the line runs against the leg
     */
    public record Line(LineModel model, double atSide1, double atSide2) {

        double onLeg(double share) {
            return atSide1 + share * (atSide2 - atSide1);
        }

        double onLine(double shareOfLeg) {
            return (shareOfLeg - atSide1) / (atSide2 - atSide1);
        }

        double start() {
            return Math.min(atSide1, atSide2);
        }

        double end() {
            return Math.max(atSide1, atSide2);
        }
    }

    /** Beyond the leg's ends, its outer lines go on. */
    LinePlace place(double share) {
        List<Line> conductors = lines.stream().filter(line -> line.model.hasConductors()).toList();
        Line holder = conductors.stream().filter(line -> share <= line.end()).findFirst().orElse(conductors.get(conductors.size() - 1));
        return new LinePlace(holder.model.id(), holder.onLine(share));
    }

    List<Stretch> stretches(double low, double high) {
        return lines.stream().filter(line -> line.model.hasConductors() && line.start() <= high && line.end() >= low).map(line -> {
            double one = line.onLine(Math.max(low, line.start()));
            double other = line.onLine(Math.min(high, line.end()));
            // Adding zero turns −0 into 0.
            return new Stretch(line.model.id(), Math.min(one, other) + 0.0, Math.max(one, other) + 0.0);
        }).toList();
    }
}
