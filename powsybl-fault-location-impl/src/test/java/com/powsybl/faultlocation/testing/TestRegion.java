package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A drawn 225 kV grid of many substations on a rough lattice, and what their recorders take down. A substation is "S12", and a line "L12-13".
 * A recorder has its bus's voltages, and the currents of each feeder under names such as "IA L12-13".
 */
public final class TestRegion {

    private static final double RATE = 1000;
    private static final double BEFORE = 0.08;
    private static final double CLEARING = 0.07;
    private static final int SAMPLES = 220;
    /** A recorder starts when a phase's voltage changes by this share. */
    private static final double TRIGGER = 0.05;
    private static final int MOST_RECORDERS = 8;

    private final TestGrid grid;
    private final SequenceSolver solver;
    private final Map<String, List<TestGrid.End>> feeders = new HashMap<>();

    public TestRegion(TestGrid grid) {
        this.grid = grid;
        solver = new SequenceSolver(grid);
        grid.all(TestGrid.Line.class).forEach(line -> Stream.of(TwoSides.values())
                .forEach(side -> feeders.computeIfAbsent(line.bus(side), bus -> new ArrayList<>()).add(new TestGrid.End(line.id(), side))));
    }

    /** Each row is a chain, and every other substation is joined to the next row. A third have a source, and the others a load. */
    public static TestGrid draw(int side, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        TestGrid grid = new TestGrid();
        for (int k = 0; k < side * side; k++) {
            for (int next : List.of(k % side < side - 1 ? k + 1 : -1, k % side == 0 || random.nextBoolean() ? k + side : -1)) {
                if (next > 0 && next < side * side) {
                    grid.line(TestLine.of("L" + k + "-" + next, 225, random.nextDouble(15, 60), TestLine.OVERHEAD_225), "S" + k, "S" + next);
                }
            }
            if (k == 0 || random.nextInt(3) == 0) {
                grid.source("S" + k, random.nextDouble(1.5, 5), random.nextDouble(4), 1.03);
            } else {
                grid.earthedLoad("S" + k, random.nextDouble(20, 90), random.nextDouble(5, 20), random.nextDouble(120, 400));
            }
        }
        return grid;
    }

    public TestGrid grid() {
        return grid;
    }

    public SequenceSolver solver() {
        return solver;
    }

    public List<TestGrid.End> feeders(String station) {
        return feeders.get(station);
    }

    /** Those of some substations whose recorders start for a fault, the deepest sag first. */
    public List<String> started(SequenceSolver.State fault, Collection<String> stations) {
        Map<String, Double> sags = stations.stream().collect(Collectors.toMap(station -> station, station -> {
            Complex[] before = solver.healthy().voltages(station);
            Complex[] during = fault.voltages(station);
            return IntStream.range(0, 3).mapToDouble(p -> during[p].subtract(before[p]).abs() / before[p].abs()).max().orElseThrow();
        }));
        return stations.stream().filter(station -> sags.get(station) > TRIGGER).sorted(Comparator.comparing(station -> -sags.get(station)))
                .limit(MOST_RECORDERS).toList();
    }

    /**
     * A substation's record of a fault, with ordinary transformers and noise. The faulted line opens, and all else returns to how it was.
     *
     * @param inception by the recorder's clock
     * @param degrees the point on the wave at the inception
     */
    public TestRecording record(SequenceSolver.State fault, String station, LocalDateTime inception, double degrees) {
        // The transformers' errors are the substation's own, and the noise is the record's.
        SplittableRandom errors = new SplittableRandom(station.hashCode());
        Sampler sampler = new Sampler(Math.toRadians(degrees), new SplittableRandom(inception.hashCode()));
        List<Waveforms.Trace> voltages = new ArrayList<>();
        List<Waveforms.Trace> currents = new ArrayList<>();
        Complex[] before = solver.healthy().voltages(station);
        Complex[] during = fault.voltages(station);
        for (int p = 0; p < 3; p++) {
            Complex gain = new Complex(1 + 0.003 * errors.nextGaussian(), 0.0026 * errors.nextGaussian());
            voltages.add(sampler.trace("V" + (char) ('A' + p), gain, before[p], during[p], before[p], 150));
        }
        for (TestGrid.End end : feeders(station)) {
            Complex[] load = solver.healthy().currents(end);
            Complex[] fed = fault.currents(end);
            for (int p = 0; p < 3; p++) {
                Complex gain = new Complex(1 + 0.005 * errors.nextGaussian(), 0.005 * errors.nextGaussian());
                currents.add(sampler.trace("I" + (char) ('A' + p) + " " + end.branch(), gain, load[p], fed[p],
                        end.branch().equals(fault.element()) ? Complex.ZERO : load[p], 2));
            }
        }
        return TestRecording.of(new TestRecord(station, "DFR", RATE, inception,
                new Waveforms(Optional.of(inception.minusNanos(Math.round(BEFORE * 1e9))),
                OptionalDouble.of(50), IntStream.range(0, SAMPLES).mapToDouble(k -> k / RATE).toArray(), voltages, currents, List.of())));
    }

    private record Sampler(double radians, SplittableRandom noise) {

        Waveforms.Trace trace(String name, Complex gain, Complex before, Complex during, Complex after, double sigma) {
            return new Waveforms.Trace(name, IntStream.range(0, SAMPLES).mapToDouble(k -> {
                double time = k / RATE - BEFORE;
                Complex state = time <= 0 ? before : time < CLEARING ? during : after;
                return state.multiply(gain).multiply(ComplexUtils.polar2Complex(Math.sqrt(2), radians + 100 * Math.PI * time)).getReal()
                        + sigma * noise.nextGaussian();
            }).toArray(), 0);
        }
    }
}
