package com.powsybl.faultlocation.benchmarks.accuracy;

import com.powsybl.faultlocation.testing.TestBank;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A random circuit of 225 or 400 kV, while it is being drawn. A line is named after its two buses, and a bus in small letters is a junction. */
final class Layout {

    private final Dice dice;
    private final TestGrid grid = new TestGrid();
    private final List<TestGrid.Branch> circuit = new ArrayList<>();
    private final List<String> recorded = new ArrayList<>();
    private final double nominalKv;

    Layout(Dice dice) {
        this.dice = dice;
        nominalKv = dice.heads() ? 400 : 225;
    }

    /** Buses that each have a recorder and a source. */
    Layout stations(String... buses) {
        recorded.addAll(List.of(buses));
        List.of(buses).forEach(this::source);
        return this;
    }

    /** A source of 6 to 75 Ω. Two of them differ by up to 20°. */
    Layout source(String bus) {
        grid.source(bus, dice.size(0.4, 5), dice.uniform(-10, 10));
        return this;
    }

    /** A load of 10 to 100 MW, whose transformer is earthed half of the time. */
    Layout load(String bus) {
        double mw = dice.size(10, 100);
        grid.earthedLoad(bus, mw, mw * dice.uniform(0.1, 0.4), dice.heads() ? dice.size(60, 300) : Double.POSITIVE_INFINITY);
        return this;
    }

    Layout line(String bus1, String bus2, double shortestKm, double longestKm) {
        return add(overhead(bus1 + bus2, dice.size(shortestKm, longestKm)), bus1, bus2);
    }

    /** An overhead line that ends in 2 to 20 km of cable. */
    Layout lineWithCable(String bus1, String bus2, double shortestKm, double longestKm) {
        return add(overhead(bus1 + bus2, dice.size(shortestKm, longestKm)).then(dice.size(2, 20), TestLine.CABLE_225), bus1, bus2);
    }

    /** A series bank that cancels 25 to 60 % of the reactance of the lines so far. Its varistor conducts from 3 to 6 kA. */
    Layout bank(String bus1, String bus2) {
        double ohms = grid.all(TestGrid.Line.class).stream().flatMap(line -> line.data().sections().stream())
                .mapToDouble(section -> section.km() * section.values().x1()).sum();
        return add(new TestGrid.Bank(TestBank.of(bus1 + bus2, ohms * dice.uniform(0.25, 0.6)).withVaristor(dice.uniform(3000, 6000)), bus1, bus2));
    }

    /** A second circuit on the towers of the last line. It has no recorder and no fault. */
    Layout parallelCircuit() {
        TestGrid.Branch last = circuit.get(circuit.size() - 1);
        grid.line(grid.line(last.id()).withId("parallel"), last.bus1(), last.bus2()).couple(last.id(), "parallel", TestGrid.Mutual.SAME_TOWERS);
        return this;
    }

    TestGrid grid() {
        return grid;
    }

    /** The branches that may have the fault. They form a tree. */
    List<TestGrid.Branch> circuit() {
        return circuit;
    }

    /** The circuit's ends that have a breaker. */
    List<TestGrid.End> terminals() {
        return grid.ends().stream().filter(end -> circuit.stream().anyMatch(branch -> branch.id().equals(end.branch())))
                .filter(end -> !grid.isJunction(grid.bus(end))).toList();
    }

    /** The circuit's ends that have a measurement point. */
    List<TestGrid.End> recorded() {
        return terminals().stream().filter(end -> recorded.contains(grid.bus(end))).toList();
    }

    private TestLine overhead(String id, double km) {
        TestLine line = TestLine.of(id, nominalKv, km, nominalKv == 400 ? TestLine.OVERHEAD_400 : TestLine.OVERHEAD_225);
        return dice.heads() ? line : line.untransposed();
    }

    private Layout add(TestLine line, String bus1, String bus2) {
        return add(new TestGrid.Line(line, bus1, bus2));
    }

    private Layout add(TestGrid.Branch branch) {
        circuit.add(branch);
        grid.add(branch);
        Stream.of(branch.bus1(), branch.bus2()).filter(bus -> Character.isLowerCase(bus.charAt(0))).forEach(grid::junction);
        return this;
    }
}
