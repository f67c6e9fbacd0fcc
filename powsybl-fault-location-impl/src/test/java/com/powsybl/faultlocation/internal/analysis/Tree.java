package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitBuilder;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.testing.CircuitAnalysis;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

import static org.junit.jupiter.api.Assertions.assertEquals;

/** A circuit for tests: the forward model's grid, and the same lines as the product's model. */
final class Tree {

    private final TestGrid grid;
    private final Map<String, CircuitTerminal.Kind> terminals = new LinkedHashMap<>();

    Tree(TestGrid grid) {
        this.grid = grid;
    }

    /** Ends the circuit at a bus. Terminals are numbered in this order. */
    Tree terminal(String bus, CircuitTerminal.Kind kind) {
        terminals.put(bus, kind);
        return this;
    }

    Tree measured(String... buses) {
        Arrays.stream(buses).forEach(bus -> terminal(bus, CircuitTerminal.Kind.MEASURED));
        return this;
    }

    TestGrid grid() {
        return grid;
    }

    Circuit circuit() {
        CircuitBuilder circuit = new CircuitBuilder();
        grid.all(TestGrid.Line.class).forEach(line -> circuit.addLine(grid.model(line.data().id()), line.bus1(), line.bus2()));
        terminals.forEach((bus, kind) -> circuit.addTerminal(bus, end(bus).branch(), end(bus).side(), kind));
        return circuit.build();
    }

    private TestGrid.End end(String bus) {
        return grid.feeders(bus).get(0);
    }

    private List<String> measuredBuses() {
        return terminals.keySet().stream().filter(bus -> terminals.get(bus) == CircuitTerminal.Kind.MEASURED).toList();
    }

    /** A fault that every measured terminal trips for. */
    TestScenario tripping(TestShortCircuit fault) {
        TestScenario scenario = TestScenario.on(grid).fault(fault);
        measuredBuses().forEach(bus -> scenario.trip(end(bus).branch(), end(bus).side(), 0.07));
        return scenario;
    }

    /** From ordinary recorders at the measured terminals, each with its own rate, clock and errors. */
    CircuitAnalysis record(TestScenario scenario, int seed, BiFunction<String, Waveforms, Optional<Waveforms>> change) {
        Circuit circuit = circuit();
        List<TerminalRecord.Source> sources = new ArrayList<>();
        for (String bus : measuredBuses()) {
            SplittableRandom random = new SplittableRandom(31L * seed + bus.hashCode());
            TestGrid.End end = end(bus);
            TestRecorder recorder = Storm.recorder(random.nextInt()).rate(Draw.between(random, 1000, 4000)).clockError(random.nextDouble(-2, 2));
            change.apply(bus, scenario.record(end.branch(), end.side(), recorder).waveforms()).ifPresent(waveforms ->
                    sources.add(new TerminalRecord.Source(bus, circuit.terminalOf(end.branch(), end.side()).orElseThrow(), () -> waveforms)));
        }
        return CircuitAnalysis.of(new CircuitCase(circuit, sources, List.of()), new FaultLocationParameters());
    }

    FaultEvent locate(TestScenario scenario, int seed) {
        return onlyEvent(record(scenario, seed, (bus, waveforms) -> Optional.of(waveforms)));
    }

    FaultEvent locate(TestShortCircuit fault, int seed) {
        return locate(tripping(fault), seed);
    }

    /** With one terminal's record changed, or lost if the change gives null. */
    FaultEvent locate(TestScenario scenario, int seed, String bus, UnaryOperator<Waveforms> change) {
        return onlyEvent(record(scenario, seed, (at, waveforms) -> Optional.ofNullable(at.equals(bus) ? change.apply(waveforms) : waveforms)));
    }

    /** From exact phasors, each terminal's on a clock of its own. */
    FaultEvent locateExactly(TestShortCircuit fault, FaultLocationParameters parameters) {
        TestScenario scenario = TestScenario.on(grid).fault(fault);
        measuredBuses().forEach(bus -> scenario.turn(end(bus).branch(), end(bus).side(), 47 * bus.hashCode() % 360));
        return onlyEvent(CircuitAnalysis.of(new CircuitCase(circuit(), List.of(),
                measuredBuses().stream().map(bus -> scenario.endPhasors(end(bus).branch(), end(bus).side())).toList()), parameters));
    }

    static FaultEvent onlyEvent(CircuitAnalysis analysis) {
        assertEquals(1, analysis.events().size(), analysis::toString);
        return analysis.events().get(0);
    }

    /** The km from a terminal to the fault. */
    static double km(FaultEvent event, String terminal) {
        return event.getTerminals().stream().filter(end -> end.getName().equals(terminal)).findFirst().orElseThrow().getDistanceKm()
                .orElseThrow(() -> new AssertionError(event.toString()));
    }

    static boolean covers(FaultEvent event, String lineId, double share) {
        return event.getStretches().stream()
                .anyMatch(stretch -> stretch.lineId().equals(lineId) && stretch.distanceLow() <= share && share <= stretch.distanceHigh());
    }

    /** The km of all the event's stretches. */
    double patrolledKm(FaultEvent event) {
        return event.getStretches().stream()
                .mapToDouble(stretch -> (stretch.distanceHigh() - stretch.distanceLow()) * grid.line(stretch.lineId()).km()).sum();
    }
}
