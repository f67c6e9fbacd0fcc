package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import org.junit.jupiter.api.Test;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** What must hold on seeded random trees: tees and double tees, with sources, tapped loads and untransposed lines. */
class TeePropertiesTest {

    private static final int DRAWS = 20;

    /** A line as drawn. */
    private record Span(String id, String bus1, String bus2, double km) {
    }

    /** A random circuit and its fault, which lies on its first line. */
    private record Drawn(int seed, List<Span> spans, List<String> terminals, boolean tapped, double share) {

        static Drawn of(int seed) {
            SplittableRandom random = new SplittableRandom(~seed);
            List<String> pairs = new ArrayList<>(seed % 3 == 0 ? List.of("AT", "TC", "TU", "UB", "UD") : List.of("AT", "TC", "TB"));
            boolean tapped = seed % 2 == 0;
            // The tap itself has tests of its own.
            String faulted = pairs.stream().filter(pair -> !tapped || !pair.contains("C")).toList().get(random.nextInt(pairs.size() - 1));
            Collections.swap(pairs, 0, pairs.indexOf(faulted));
            return new Drawn(seed, pairs.stream().map(pair -> new Span(pair, pair.substring(0, 1), pair.substring(1), Draw.between(random, 8, 60)))
                    .toList(), seed % 3 == 0 ? List.of("A", "B", "C", "D") : List.of("A", "B", "C"), tapped, random.nextDouble(0.02, 0.98));
        }

        Tree tree(boolean untransposed) {
            TestGrid grid = new TestGrid();
            for (Span span : spans) {
                TestLine line = TestLine.of(span.id, 225, span.km, TestLine.OVERHEAD_225);
                grid.line(untransposed ? line.untransposed() : line, span.bus1, span.bus2);
            }
            Tree tree = new Tree(grid);
            for (String bus : terminals) {
                SplittableRandom random = new SplittableRandom(31L * seed + bus.hashCode());
                if (tapped && "C".equals(bus)) {
                    grid.earthedLoad(bus, random.nextDouble(10, 90), random.nextDouble(30), Draw.between(random, 50, 5000));
                    tree.terminal(bus, CircuitTerminal.Kind.LOAD);
                } else {
                    grid.source(bus, Draw.between(random, 0.5, 5), random.nextDouble(-8, 8));
                    tree.measured(bus);
                }
            }
            return tree;
        }

        TestShortCircuit fault() {
            SplittableRandom random = new SplittableRandom(seed);
            FaultType type = FaultType.values()[random.nextInt(10)];
            return TestShortCircuit.onLine(spans.get(0).id, share).type(type)
                    .resistance(Draw.between(random, 0.5, type.getPhaseCount() == 1 ? 30 : 6));
        }

        FaultEvent exactly() {
            return tree(false).locateExactly(fault(), new FaultLocationParameters());
        }

        Drawn with(List<Span> other, double otherShare) {
            return new Drawn(seed, other, terminals, tapped, otherShare);
        }
    }

    /** Both put the fault as far from every terminal, and leave as much to patrol. */
    private static void assertSameAnswer(Drawn one, Drawn other, double toleranceKm) {
        FaultEvent expected = one.exactly();
        FaultEvent actual = other.exactly();
        for (String terminal : one.terminals) {
            assertEquals(Tree.km(expected, terminal), Tree.km(actual, terminal), toleranceKm, one::toString);
        }
        assertEquals(one.tree(false).patrolledKm(expected), other.tree(false).patrolledKm(actual), 4 * toleranceKm, one::toString);
    }

    @Test
    void theAnswerDoesNotChangeWhenALineIsSplitInTwo() {
        for (int seed = 0; seed < DRAWS; seed++) {
            Drawn drawn = Drawn.of(seed);
            List<Span> spans = new ArrayList<>(drawn.spans);
            int split = seed % spans.size();
            Span whole = spans.get(split);
            double first = split == 0 ? (1 + drawn.share) / 2 : 0.4;
            spans.set(split, new Span(whole.id, whole.bus1, "joint", first * whole.km));
            spans.add(new Span("rest", "joint", whole.bus2, (1 - first) * whole.km));
            assertSameAnswer(drawn, drawn.with(spans, split == 0 ? drawn.share / first : drawn.share), 0.001);
        }
    }

    @Test
    void theAnswerDoesNotChangeWhenALineIsTurnedRound() {
        for (int seed = 0; seed < DRAWS; seed++) {
            Drawn drawn = Drawn.of(seed);
            List<Span> spans = new ArrayList<>(drawn.spans);
            int turned = seed % spans.size();
            Span span = spans.get(turned);
            spans.set(turned, new Span(span.id, span.bus2, span.bus1, span.km));
            assertSameAnswer(drawn, drawn.with(spans, turned == 0 ? 1 - drawn.share : drawn.share), 0.001);
        }
    }

    @Test
    void theAnswerDoesNotChangeWhenTheTerminalsAreReordered() {
        for (int seed = 0; seed < DRAWS; seed++) {
            Drawn drawn = Drawn.of(seed);
            List<String> terminals = new ArrayList<>(drawn.terminals);
            Collections.rotate(terminals, 1 + seed % (terminals.size() - 1));
            assertSameAnswer(drawn, new Drawn(seed, drawn.spans, terminals, drawn.tapped, drawn.share), 0.01);
        }
    }

    @Test
    void theRegionHoldsTheFaultWithOrdinaryInstruments() {
        int covered = 0;
        for (int seed = 0; seed < 2 * DRAWS; seed++) {
            Drawn drawn = Drawn.of(seed);
            Tree tree = drawn.tree(seed % 4 < 2);
            FaultEvent event = tree.locate(drawn.fault(), seed);
            assertEquals(EventStatus.LOCATED, event.getStatus(), drawn + ": " + event);
            covered += Tree.covers(event, drawn.spans.get(0).id, drawn.share) ? 1 : 0;
        }
        assertTrue(covered >= 0.95 * 2 * DRAWS, covered + " covered");
    }
}
