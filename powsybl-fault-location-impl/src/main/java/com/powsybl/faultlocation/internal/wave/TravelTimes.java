package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.Leg;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.circuit.Position;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How long a front takes between the points of a circuit, section by section. Times are in µs. */
public final class TravelTimes {

    /** The source of error that all overhead sections share. Each other section has one of its own. */
    private static final int OVERHEAD_SPEED = 0;

    private final Circuit circuit;
    private final List<List<SectionTime>> sectionsByLeg;
    private final int sources;

    private TravelTimes(Circuit circuit, List<List<SectionTime>> sectionsByLeg) {
        this.circuit = circuit;
        this.sectionsByLeg = sectionsByLeg;
        sources = firstSource(sectionsByLeg.size());
    }

    /** Empty if a section has neither a travel time, nor a length, nor an overhead line's x and b. */
    public static Optional<TravelTimes> of(Circuit circuit) {
        List<List<SectionTime>> sectionsByLeg = new ArrayList<>();
        for (Leg leg : circuit.legs()) {
            List<List<SectionTime>> sections = leg.model().sections().stream().map(section -> SectionTime.of(section, leg.model())).toList();
            if (sections.stream().anyMatch(List::isEmpty)) {
                return Optional.empty();
            }
            sectionsByLeg.add(sections.stream().flatMap(List::stream).filter(section -> section.share() > 0).toList());
        }
        return Optional.of(new TravelTimes(circuit, sectionsByLeg));
    }

    Circuit circuit() {
        return circuit;
    }

    /** The time from a terminal to a position. */
    public double timeTo(int terminal, Position position) {
        return fromTerminal(terminal, position).value();
    }

    Delay fromTerminal(int terminal, Position position) {
        int node = circuit.terminal(terminal).node();
        LegEnd near = circuit.endToward(position.leg(), node);
        Delay delay = along(position.leg(), position.share());
        if (!near.isFirst()) {
            delay = whole(position.leg()).plus(-1, delay);
        }
        for (LegEnd passed : circuit.path(node, circuit.node(near))) {
            delay = delay.plus(1, whole(passed.leg()));
        }
        return delay;
    }

    Delay whole(int leg) {
        return along(leg, 1);
    }

    /** From a leg's node 1 to a share of its length. */
    Delay along(int leg, double share) {
        double time = 0;
        double[] errors = new double[sources];
        double start = 0;
        int source = firstSource(leg);
        for (SectionTime section : sectionsByLeg.get(leg)) {
            double passed = Math.max(0, Math.min(1, (share - start) / section.share()));
            time += passed * section.time();
            errors[section.usualSpeed() ? OVERHEAD_SPEED : source] += passed * section.sigma();
            start += section.share();
            source++;
        }
        return new Delay(time, errors);
    }

    private int firstSource(int leg) {
        return OVERHEAD_SPEED + 1 + sectionsByLeg.subList(0, leg).stream().mapToInt(List::size).sum();
    }

    /** The point of a leg that a front reaches so long after its node 1, or the nearer end. */
    Position positionAt(int leg, double time) {
        double share = 0;
        double left = Math.max(0, time);
        for (SectionTime section : sectionsByLeg.get(leg)) {
            if (left < section.time()) {
                return new Position(leg, share + section.share() * left / section.time());
            }
            share += section.share();
            left -= section.time();
        }
        return new Position(leg, 1);
    }

    /** The part of a leg within some µs of a time from its node 1. */
    LegStretch stretchAround(int leg, double time, double halfWidth) {
        return new LegStretch(leg, positionAt(leg, time - halfWidth).share(), positionAt(leg, time + halfWidth).share());
    }

    /** The shares of a leg at which a cable meets an overhead line. */
    List<Double> joints(int leg) {
        List<SectionTime> sections = sectionsByLeg.get(leg);
        List<Double> joints = new ArrayList<>();
        double share = 0;
        for (int k = 1; k < sections.size(); k++) {
            share += sections.get(k - 1).share();
            if (sections.get(k - 1).cable() != sections.get(k).cable()) {
                joints.add(share);
            }
        }
        return joints;
    }
}
