package com.powsybl.faultlocation.internal.circuit;

import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LumpedElement;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one set of breakers protects: a tree of legs with any number of terminals. A plain line is one leg, with terminal 0 at its side 1
 * and terminal 1 at its side 2. Legs, nodes and terminals are known by their numbers. Build one with a {@link CircuitBuilder}.
 */
public final class Circuit {

    private final List<Leg> legs;
    private final List<CircuitTerminal> terminals;
    private final List<List<LegEnd>> endsByNode = new ArrayList<>();
    private final List<LumpedElement.SeriesBank> banks;
    private final boolean lengthsKnown;
    private final List<LineModel> lines;
    private final double impedance;

    Circuit(List<Leg> legs, List<CircuitTerminal> terminals) {
        this.legs = List.copyOf(legs);
        this.terminals = List.copyOf(terminals);
        for (int node = 0; node <= legs.size(); node++) {
            endsByNode.add(new ArrayList<>(1));
        }
        for (int leg = 0; leg < legs.size(); leg++) {
            for (LegEnd end : LegEnd.both(leg)) {
                endsByNode.get(node(end)).add(end);
            }
        }
        banks = legs.stream().flatMap(leg -> leg.model().banks().stream()).toList();
        lengthsKnown = legs.stream().allMatch(leg -> leg.model().lengthKm().isPresent());
        lines = legs.stream().flatMap(leg -> leg.lines().stream()).map(Leg.Line::model).toList();
        impedance = terminals.stream().flatMap(terminal -> endsAt(terminal.node()).stream())
                .mapToDouble(end -> reachBehind(end.opposite(), this::impedance) + impedance(end.leg())).max().orElseThrow();
    }

    /** A line by itself, with a measurement point at each end. */
    public static Circuit of(LineModel line) {
        return new CircuitBuilder().addLine(line, "1", "2").addTerminal("side 1", line.id(), TwoSides.ONE, CircuitTerminal.Kind.MEASURED)
                .addTerminal("side 2", line.id(), TwoSides.TWO, CircuitTerminal.Kind.MEASURED).build();
    }

    public List<Leg> legs() {
        return legs;
    }

    public List<CircuitTerminal> terminals() {
        return terminals;
    }

    public CircuitTerminal terminal(int number) {
        return terminals.get(number);
    }

    /** The number of the terminal at one end of a line, if the circuit ends there. */
    public OptionalInt terminalOf(String lineId, TwoSides side) {
        return IntStream.range(0, terminals.size()).filter(k -> terminal(k).lineId().equals(lineId) && terminal(k).side() == side).findFirst();
    }

    /** The network's lines, leg by leg. */
    public List<LineModel> lines() {
        return lines;
    }

    public List<String> lineIds() {
        return lines().stream().map(LineModel::id).toList();
    }

    /** The km of one of its lines, if they are known. */
    public OptionalDouble lengthKm(String lineId) {
        return lines.stream().filter(line -> line.id().equals(lineId)).flatMapToDouble(line -> line.lengthKm().stream()).findFirst();
    }

    /** Whether the circuit is one line of the network, with no junction. */
    public boolean isSingleLine() {
        return legs.size() == 1 && legs.get(0).lines().size() == 1;
    }

    /** The circuit as one line from terminal 0 to terminal 1, unless it has a junction or a tap. */
    public Optional<LineModel> twoEnded() {
        return legs.size() == 1 ? Optional.of(legs.get(0).model()) : Optional.empty();
    }

    /** The series capacitors between its terminals, leg by leg. */
    public List<LumpedElement.SeriesBank> banks() {
        return banks;
    }

    public boolean hasBanks() {
        return !banks.isEmpty();
    }

    /** The same circuit with each leg's model changed. */
    public Circuit map(UnaryOperator<LineModel> change) {
        return new Circuit(legs.stream().map(leg -> new Leg(leg.node1(), leg.node2(), change.apply(leg.model()), leg.lines())).toList(), terminals);
    }

    /** In volts between phases. */
    public double nominalVoltage() {
        return legs.get(0).model().nominalVoltage();
    }

    /** The nominal volts to earth. */
    public double phaseVoltage() {
        return nominalVoltage() / Math.sqrt(3);
    }

    /** The modulus of the positive-sequence impedance between the two terminals that are furthest apart, in ohms. */
    public double impedance() {
        return impedance;
    }

    private double impedance(int leg) {
        return legs.get(leg).model().positive().totalZ().abs();
    }

    public int node(LegEnd end) {
        return end.isFirst() ? legs.get(end.leg()).node1() : legs.get(end.leg()).node2();
    }

    /** The legs that meet at a node. */
    public List<LegEnd> endsAt(int node) {
        return Collections.unmodifiableList(endsByNode.get(node));
    }

    /** The numbers of the terminals at a node. */
    public List<Integer> terminalsAt(int node) {
        List<Integer> there = new ArrayList<>(2);
        for (int k = 0; k < terminals.size(); k++) {
            if (terminal(k).node() == node) {
                there.add(k);
            }
        }
        return there;
    }

    /** The other legs that meet a leg's end. There are none where the circuit ends. */
    public List<LegEnd> neighbours(LegEnd end) {
        List<LegEnd> others = new ArrayList<>(endsByNode.get(node(end)));
        others.remove(end);
        return others;
    }

    /** Whether other legs meet a leg's end. */
    public boolean isJunction(LegEnd end) {
        return endsByNode.get(node(end)).size() > 1;
    }

    /** The end of the leg that leads to a terminal; for a load at a junction, of one of the legs there. */
    public LegEnd endOf(int terminal) {
        return endsByNode.get(terminal(terminal).node()).get(0);
    }

    /** The terminals that lie at or behind a leg's end. */
    public List<Integer> terminalsBehind(LegEnd end) {
        List<Integer> behind = terminalsAt(node(end));
        for (LegEnd next : neighbours(end)) {
            behind.addAll(terminalsBehind(next.opposite()));
        }
        return behind;
    }

    /** A leg's model with its side 1 at the given end. */
    public LineModel seenFrom(LegEnd end) {
        LineModel model = legs.get(end.leg()).model();
        return end.isFirst() ? model : model.reversed();
    }

    /** The legs from one node to another, each by the end at which the way enters it. */
    public List<LegEnd> path(int fromNode, int toNode) {
        return fromNode == toNode ? List.of()
                : endsAt(fromNode).stream().flatMap(end -> pathThrough(end, toNode).stream()).findFirst().orElseThrow();
    }

    private Optional<List<LegEnd>> pathThrough(LegEnd entry, int toNode) {
        if (node(entry.opposite()) == toNode) {
            return Optional.of(List.of(entry));
        }
        return neighbours(entry.opposite()).stream().flatMap(next -> pathThrough(next, toNode).stream()).findFirst()
                .map(rest -> Stream.concat(Stream.of(entry), rest.stream()).toList());
    }

    /** Whether every line has a length, so that {@link #length} and {@link #way} are in km. */
    public boolean hasLengths() {
        return lengthsKnown;
    }

    /** A leg's km. If any line lacks its length, ohms stand in for km throughout, which keeps the proportions. */
    public double length(int leg) {
        return lengthsKnown ? legs.get(leg).model().lengthKm().orElseThrow() : impedance(leg);
    }

    /** The longest way from a leg's end to a terminal behind it, in the unit of {@link #length}. */
    public double reachBehind(LegEnd end) {
        return reachBehind(end, this::length);
    }

    private double reachBehind(LegEnd end, IntToDoubleFunction size) {
        double longest = 0;
        for (LegEnd next : neighbours(end)) {
            longest = Math.max(longest, size.applyAsDouble(next.leg()) + reachBehind(next.opposite(), size));
        }
        return longest;
    }

    /** The end of a leg that faces a node. */
    public LegEnd endToward(int leg, int node) {
        LegEnd first = new LegEnd(leg, TwoSides.ONE);
        return path(node(first), node).contains(first) ? first.opposite() : first;
    }

    /** The way along the conductors from a node to a position, in the unit of {@link #length}. */
    public double way(int node, Position position) {
        LegEnd near = endToward(position.leg(), node);
        return path(node, node(near)).stream().mapToDouble(end -> length(end.leg())).sum()
                + near.shareTo(position.share()) * length(position.leg());
    }

    /** The line that holds a position, and the share of that line from its side 1. */
    public LinePlace place(Position position) {
        return legs.get(position.leg()).place(position.share());
    }

    /** The end of the conductors at a terminal. Where the terminal's own line is a bank, that is on the next line. */
    public LinePlace lineEnd(int terminal) {
        LegEnd end = endOf(terminal);
        return place(new Position(end.leg(), end.shareTo(0)));
    }

    /** The inverse of {@link #place}. */
    public Position position(LinePlace place) {
        for (int leg = 0; leg < legs.size(); leg++) {
            for (Leg.Line line : legs.get(leg).lines()) {
                if (line.model().id().equals(place.lineId())) {
                    return new Position(leg, line.onLeg(place.share()));
                }
            }
        }
        throw new IllegalArgumentException("The circuit has no line " + place.lineId());
    }

    /** The parts of the network's lines that a stretch of a leg covers. */
    public List<Stretch> stretches(LegStretch stretch) {
        return legs.get(stretch.leg()).stretches(stretch.low(), stretch.high());
    }
}
