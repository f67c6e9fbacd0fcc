package com.powsybl.faultlocation.internal.circuit;

import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LumpedElement;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Makes a {@link Circuit} of lines and terminals. Lines that follow each other with nothing between them become one leg. */
public final class CircuitBuilder {

    private record LineEnd(LineModel line, TwoSides side) {

        LineEnd opposite() {
            return new LineEnd(line, side == TwoSides.ONE ? TwoSides.TWO : TwoSides.ONE);
        }
    }

    private record GivenTerminal(String name, LineEnd end, CircuitTerminal.Kind kind) {
    }

    private final Map<String, LineModel> lines = new LinkedHashMap<>();
    private final Map<String, List<Object>> busesByLine = new HashMap<>();
    private final Map<Object, List<LineEnd>> endsByBus = new HashMap<>();
    private final List<GivenTerminal> terminals = new ArrayList<>();

    /** Adds a line. Lines meet where their buses, which may be any keys, are equal. */
    public CircuitBuilder addLine(LineModel line, Object bus1, Object bus2) {
        lines.put(line.id(), line);
        busesByLine.put(line.id(), List.of(bus1, bus2));
        endsByBus.computeIfAbsent(bus1, bus -> new ArrayList<>()).add(new LineEnd(line, TwoSides.ONE));
        endsByBus.computeIfAbsent(bus2, bus -> new ArrayList<>()).add(new LineEnd(line, TwoSides.TWO));
        return this;
    }

    /** Adds a terminal at one end of a line that was added before. Terminals are numbered in the order in which they are added. */
    public CircuitBuilder addTerminal(String name, String lineId, TwoSides side, CircuitTerminal.Kind kind) {
        terminals.add(new GivenTerminal(name, new LineEnd(Objects.requireNonNull(lines.get(lineId), lineId), side), kind));
        return this;
    }

    /**
     * Builds the circuit. Its legs run away from the first terminal.
     *
     * @throws IllegalArgumentException if the lines are no tree, its ends and its terminals do not match, or a bank is impossible;
     *                                  the message names the lines
     */
    public Circuit build() {
        checkTerminals();
        if (endsByBus.size() != lines.size() + 1) {
            throw refusal(endsByBus.size() > lines.size() ? "are not all connected" : "form a loop");
        }
        Map<Object, Integer> nodes = new HashMap<>();
        List<Leg> legs = new ArrayList<>();
        Object root = bus(terminals.get(0).end);
        nodes.put(root, 0);
        Deque<LineEnd> entries = new ArrayDeque<>(endsByBus.get(root));
        while (!entries.isEmpty()) {
            List<LineEnd> chain = chainFrom(entries.remove());
            LineEnd exit = chain.get(chain.size() - 1).opposite();
            if (nodes.putIfAbsent(bus(exit), nodes.size()) != null) {
                throw refusal("form a loop");
            }
            checkBanks(chain);
            legs.add(leg(nodes.get(bus(chain.get(0))), nodes.get(bus(exit)), chain));
            entries.addAll(onward(exit));
        }
        if (legs.stream().mapToInt(leg -> leg.lines().size()).sum() < lines.size()) {
            throw refusal("are not all connected");
        }
        return new Circuit(legs, terminals.stream()
                .map(given -> new CircuitTerminal(given.name, nodes.get(bus(given.end)), given.end.line.id(), given.end.side, given.kind)).toList());
    }

    private void checkTerminals() {
        if (terminals.isEmpty()) {
            throw refusal("have no terminal");
        }
        endsByBus.forEach((bus, ends) -> {
            List<GivenTerminal> here = terminalsAt(bus);
            if (here.size() > 1 || ends.size() == 1 && here.isEmpty()) {
                throw refusal("need one terminal at side " + ends.get(0).side.getNum() + " of " + ends.get(0).line.id());
            }
            if (ends.size() > 1 && here.stream().anyMatch(terminal -> terminal.kind == CircuitTerminal.Kind.MEASURED)) {
                throw refusal("go on past the measurement point at " + here.get(0).name);
            }
        });
    }

    /** No bank cancels all of its line's reactance: the line would resonate at the power frequency. */
    private static void checkBanks(List<LineEnd> chain) {
        double banks = chain.stream().flatMap(entry -> entry.line.banks().stream()).mapToDouble(LumpedElement.SeriesBank::ohms).sum();
        double conductors = chain.stream().mapToDouble(entry -> entry.line.positive().totalZ().getImaginary()).sum();
        String ids = chain.stream().map(entry -> entry.line.id()).collect(Collectors.joining(", "));
        if (banks > 0 && conductors == 0) {
            throw new IllegalArgumentException(ids + " has a negative reactance, as a series capacitor does, and no line of its own between the "
                    + "measurement points or junctions on its two sides");
        }
        if (banks > 0 && banks >= conductors) {
            throw new IllegalArgumentException(String.format(Locale.ROOT, "The series capacitors of %s have %.3g ohms, and their line only %.3g. "
                    + "No bank is larger than its line: check both reactances", ids, banks, conductors));
        }
    }

    private IllegalArgumentException refusal(String cause) {
        return new IllegalArgumentException("The lines " + String.join(", ", lines.keySet()) + " " + cause + ", so they are not one circuit");
    }

    private Object bus(LineEnd end) {
        return busesByLine.get(end.line.id()).get(end.side.getNum() - 1);
    }

    private List<GivenTerminal> terminalsAt(Object bus) {
        return terminals.stream().filter(terminal -> bus(terminal.end).equals(bus)).toList();
    }

    private List<LineEnd> onward(LineEnd exit) {
        return endsByBus.get(bus(exit)).stream().filter(end -> end.line != exit.line || end.side != exit.side).toList();
    }

    /** The lines up to the next junction or terminal, each by the end at which the leg enters it. */
    private List<LineEnd> chainFrom(LineEnd entry) {
        List<LineEnd> chain = new ArrayList<>(List.of(entry));
        LineEnd exit = entry.opposite();
        while (onward(exit).size() == 1 && terminalsAt(bus(exit)).isEmpty()) {
            chain.add(onward(exit).get(0));
            exit = onward(exit).get(0).opposite();
        }
        return chain;
    }

    private static Leg leg(int node1, int node2, List<LineEnd> chain) {
        List<LineModel> models = chain.stream().map(entry -> entry.side == TwoSides.ONE ? entry.line : entry.line.reversed()).toList();
        double[] shares = LineModel.shares(models);
        List<Leg.Line> placed = new ArrayList<>();
        double start = 0;
        for (int k = 0; k < chain.size(); k++) {
            double end = k == chain.size() - 1 ? 1 : start + shares[k];
            LineEnd entry = chain.get(k);
            placed.add(entry.side == TwoSides.ONE ? new Leg.Line(entry.line, start, end) : new Leg.Line(entry.line, end, start));
            start = end;
        }
        return new Leg(node1, node2, LineModel.inSeries(models), List.copyOf(placed));
    }
}
