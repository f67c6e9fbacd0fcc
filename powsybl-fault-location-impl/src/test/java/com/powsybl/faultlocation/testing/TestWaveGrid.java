package com.powsybl.faultlocation.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A forward model of travelling waves, by Bergeron's method. Each stretch is a delay line with a surge impedance, which attenuates and rounds
 * what passes; each node is solved from the waves that reach it. The aerial mode and the slower earth mode are solved apart. Times are in µs.
 */
public final class TestWaveGrid {

    /** The time step. */
    static final double STEP = 0.1;
    private static final double LIGHT = 0.299792458;
    private static final double OVERHEAD_OHMS = 300;
    private static final double CABLE_OHMS = 35;
    /** The earth mode against the aerial one: its speed, its surge impedance and its rounding. */
    private static final double EARTH_SPEED = 0.85;
    private static final double EARTH_OHMS = 2;
    private static final double EARTH_ROUNDING = 40;
    /** For each km: the share of a wave that is lost, and the time constant that rounds it. */
    private static final double LOSS = 0.001;
    private static final double ROUNDING = 0.004;

    private final List<Stretch> stretches = new ArrayList<>();
    private final Map<String, Double> conductances = new HashMap<>();
    private final List<Breakdown> breakdowns = new ArrayList<>();

    private record Stretch(String from, String to, double km, double speed, double ohms) {
    }

    private record Breakdown(String node, double time, double volts, double ohms) {
    }

    /**
     * What reaches one end of a stretch, at every time step from the first breakdown.
     *
     * @param voltages of phases A, B and C
     * @param currents likewise, counted into the stretch
     */
    public record Waves(double[][] voltages, double[][] currents) {
    }

    /** An overhead line between two nodes, which are made by naming them. */
    public TestWaveGrid overhead(String from, String to, double km) {
        return overhead(from, to, km, 0.985);
    }

    /** @param speed as a share of the speed of light */
    public TestWaveGrid overhead(String from, String to, double km, double speed) {
        stretches.add(new Stretch(from, to, km, speed * LIGHT, OVERHEAD_OHMS));
        return this;
    }

    /** @param speed as a share of the speed of light */
    public TestWaveGrid cable(String from, String to, double km, double speed) {
        stretches.add(new Stretch(from, to, km, speed * LIGHT, CABLE_OHMS));
        return this;
    }

    /** Gives a node so many other lines, too long for anything to come back from them. */
    public TestWaveGrid busbar(String node, int otherLines) {
        conductances.put(node, otherLines / OVERHEAD_OHMS);
        return this;
    }

    /** From a time on, a node's voltage falls by some volts through a resistance. A later breakdown at the same node replaces it. */
    public TestWaveGrid breakdown(String node, double time, double volts, double ohms) {
        breakdowns.add(new Breakdown(node, time, volts, ohms));
        return this;
    }

    /**
     * The waves of a fault from one phase to earth, at a node's end of the stretch toward another.
     *
     * @param phase 0 for A
     */
    public Waves waves(String node, String toward, int phase, double duration) {
        int steps = (int) (duration / STEP);
        double[][] aerial = solve(node, toward, steps, false);
        double[][] earth = solve(node, toward, steps, true);
        double[][][] phases = new double[2][3][steps];
        for (int quantity = 0; quantity < 2; quantity++) {
            for (int p = 0; p < 3; p++) {
                for (int n = 0; n < steps; n++) {
                    phases[quantity][p][n] = ((p == phase ? 2 : -1) * aerial[quantity][n] + earth[quantity][n]) / 3;
                }
            }
        }
        return new Waves(phases[0], phases[1]);
    }

    /** One end of a stretch, in one mode. */
    private static final class End {
        private final String node;
        private final String toward;
        private final double ohms;
        private final int delay;
        private final double kept;
        private final double rounding;
        private final double[] leaving;
        private End other;
        private double arriving;

        End(String node, String toward, Stretch stretch, boolean earth, int steps) {
            this.node = node;
            this.toward = toward;
            ohms = stretch.ohms * (earth ? EARTH_OHMS : 1);
            delay = (int) Math.max(1, Math.round(stretch.km / stretch.speed / (earth ? EARTH_SPEED : 1) / STEP));
            kept = Math.exp(-LOSS * stretch.km);
            rounding = 1 - Math.exp(-STEP / (ROUNDING * stretch.km * (earth ? EARTH_ROUNDING : 1)));
            leaving = new double[steps];
        }
    }

    /** The voltage and the current of one mode. */
    private double[][] solve(String node, String toward, int steps, boolean earth) {
        Map<String, List<End>> endsByNode = new HashMap<>();
        for (Stretch stretch : stretches) {
            End first = new End(stretch.from, stretch.to, stretch, earth, steps);
            End second = new End(stretch.to, stretch.from, stretch, earth, steps);
            first.other = second;
            second.other = first;
            List.of(first, second).forEach(end -> endsByNode.computeIfAbsent(end.node, key -> new ArrayList<>()).add(end));
        }
        End measured = endsByNode.get(node).stream().filter(end -> end.toward.equals(toward)).findFirst().orElseThrow();
        double[][] result = new double[2][steps];
        IntStream.range(0, steps).forEach(n -> {
            endsByNode.forEach((name, ends) -> solveNode(name, ends, n));
            result[0][n] = measured.leaving[n] + measured.arriving;
            result[1][n] = (measured.leaving[n] - measured.arriving) / measured.ohms;
        });
        return result;
    }

    /** Each stretch is a source of twice its arriving wave behind its surge impedance. */
    private void solveNode(String node, List<End> ends, int n) {
        double current = 0;
        double conductance = conductances.getOrDefault(node, 0.0);
        for (End end : ends) {
            end.arriving += end.rounding * ((n < end.delay ? 0 : end.kept * end.other.leaving[n - end.delay]) - end.arriving);
            current += 2 * end.arriving / end.ohms;
            conductance += 1 / end.ohms;
        }
        Breakdown latest = null;
        for (Breakdown breakdown : breakdowns) {
            latest = breakdown.node.equals(node) && breakdown.time <= n * STEP ? breakdown : latest;
        }
        double voltage = latest == null ? current / conductance : (current - latest.volts / latest.ohms) / (conductance + 1 / latest.ohms);
        for (End end : ends) {
            end.leaving[n] = voltage - end.arriving;
        }
    }
}
