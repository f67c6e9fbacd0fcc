package com.powsybl.faultlocation.internal.sequence;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.powsybl.faultlocation.internal.math.DisjointSets;
import com.powsybl.faultlocation.internal.math.MinimumDegree;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The zero-, positive- and negative-sequence networks of a whole grid, numbered 0, 1 and 2, in volts, amperes and ohms. */
public final class SequenceNetworks {

    /** Siemens. Every bus leaks this much to earth, so that a dead or an unearthed island leaves the matrix regular. */
    private static final Complex LEAK = new Complex(1e-6);

    /** The ohms of a source of which nothing is known: an ordinary short-circuit level at any voltage. */
    private static final double PLACEHOLDER_SOURCE = 20;

    private final List<GridBus> buses = new ArrayList<>();
    private final List<GridLine> lines = new ArrayList<>();
    private final Map<String, GridLine> byId = new HashMap<>();
    private final ListMultimap<Integer, GridLine> byBus = ArrayListMultimap.create();
    private final ListMultimap<Integer, Integer> neighbours = ArrayListMultimap.create();
    private final int[] islands;
    private final List<Impedances> impedances;

    public SequenceNetworks(Equipment equipment) {
        Map<String, Integer> numbers = new HashMap<>();
        Map<String, Complex> state = state(equipment);
        equipment.nodes().forEach((id, node) -> {
            numbers.put(id, buses.size());
            buses.add(node.toBus(buses.size(), id, state.getOrDefault(id, Complex.ONE)));
        });
        for (Equipment.Line given : equipment.lines()) {
            GridLine line = GridLine.of(lines.size(), given.model(), numbers.get(given.bus1()), numbers.get(given.bus2()), given.closed1(),
                    given.closed2());
            lines.add(line);
            byId.put(line.id(), line);
            IntStream.of(line.bus1(), line.bus2()).distinct().forEach(bus -> byBus.put(bus, line));
        }
        List<Transformer> transformers = equipment.transformers();
        List<int[]> pairs = Stream.concat(lines.stream().filter(GridLine::isClosed).map(line -> new int[] {line.bus1(), line.bus2()}),
                transformers.stream().map(one -> new int[] {numbers.get(one.one().busId()), numbers.get(one.two().busId())})).toList();
        DisjointSets<Integer> joined = new DisjointSets<>();
        for (int[] pair : pairs) {
            joined.join(pair[0], pair[1]);
            neighbours.put(pair[0], pair[1]);
            neighbours.put(pair[1], pair[0]);
        }
        islands = IntStream.range(0, buses.size()).map(joined::find).toArray();
        Set<Integer> fed = buses.stream().filter(bus -> equipment.nodes().get(bus.id()).isFed()).map(bus -> islands[bus.number()])
                .collect(Collectors.toSet());
        buses.replaceAll(bus -> equipment.nodes().get(bus.id()).isUnrated() ? withPlaceholder(bus, GridBus.Sources.UNRATED)
                : fed.contains(islands[bus.number()]) || bus.junction() ? bus : withPlaceholder(bus, GridBus.Sources.NONE));
        int[] places = MinimumDegree.places(buses.size(), pairs);
        impedances = IntStream.range(0, 3).mapToObj(sequence -> {
            List<Impedances.Entry> entries = entries(sequence);
            transformers.forEach(one -> entries.addAll(one.entries(sequence, bus(numbers.get(one.one().busId())),
                    bus(numbers.get(one.two().busId())))));
            return new Impedances(places, entries);
        }).toList();
    }

    /** The voltages in per unit. A bus that has none takes that of the nearest which has. */
    private static Map<String, Complex> state(Equipment equipment) {
        ListMultimap<String, String> neighbours = ArrayListMultimap.create();
        BiConsumer<String, String> join = (one, other) -> {
            neighbours.put(one, other);
            neighbours.put(other, one);
        };
        equipment.lines().forEach(line -> join.accept(line.bus1(), line.bus2()));
        equipment.transformers().forEach(one -> join.accept(one.one().busId(), one.two().busId()));
        Map<String, Complex> state = new LinkedHashMap<>();
        equipment.nodes().forEach((id, node) -> node.state().ifPresent(voltage -> state.put(id, voltage)));
        Deque<String> reached = new ArrayDeque<>(state.keySet());
        while (!reached.isEmpty()) {
            String id = reached.remove();
            neighbours.get(id).stream().filter(next -> state.putIfAbsent(next, state.get(id)) == null).forEach(reached::add);
        }
        return state;
    }

    private static GridBus withPlaceholder(GridBus bus, GridBus.Sources sources) {
        return new GridBus(bus.number(), bus.id(), bus.nominalVoltage(), bus.voltage(), bus.solved(), false,
                bus.shunts().plus(Shunts.guess(1 / PLACEHOLDER_SOURCE, 1 / PLACEHOLDER_SOURCE)), sources, bus.hasMachines(), bus.flaws());
    }

    private List<Impedances.Entry> entries(int sequence) {
        List<Impedances.Entry> entries = new ArrayList<>();
        buses.forEach(bus -> entries.add(new Impedances.Entry(bus.number(), bus.number(), bus.shunts().total(sequence).add(LEAK))));
        for (GridLine line : lines) {
            if (line.isClosed()) {
                Complex y = line.admittance(sequence);
                for (TwoSides side : TwoSides.values()) {
                    entries.add(new Impedances.Entry(line.bus(side), line.bus(side), y.add(line.pi(sequence).shunt(side))));
                    entries.add(new Impedances.Entry(line.bus(side), side == TwoSides.ONE ? line.bus2() : line.bus1(), y.negate()));
                }
            }
        }
        return entries;
    }

    public GridBus bus(int number) {
        return buses.get(number);
    }

    public List<GridLine> lines() {
        return lines;
    }

    /** Empty if the line was left out. */
    public Optional<GridLine> line(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The lines that end at a bus, or would if they were closed. */
    public List<GridLine> linesAt(int bus) {
        return byBus.get(bus);
    }

    /** The buses up to so many branches from some. */
    public Set<Integer> around(List<Integer> origins, int branches) {
        Set<Integer> reached = new HashSet<>(origins);
        List<Integer> ring = origins;
        for (int step = 0; step < branches; step++) {
            ring = ring.stream().flatMap(bus -> neighbours.get(bus).stream()).filter(reached::add).toList();
        }
        return reached;
    }

    /** Whether closed branches join two buses. */
    public boolean areJoined(int one, int other) {
        return islands[one] == islands[other];
    }

    public Impedances impedances(int sequence) {
        return impedances.get(sequence);
    }
}
