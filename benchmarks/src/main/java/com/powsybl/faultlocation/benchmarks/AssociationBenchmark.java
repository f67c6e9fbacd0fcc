package com.powsybl.faultlocation.benchmarks;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.association.Association;
import com.powsybl.faultlocation.internal.association.Occurrence;
import com.powsybl.faultlocation.internal.association.Sighting;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.internal.terminal.TerminalRecords;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.TwoSides;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The association in one connected grid: a ring of substations with a chord from each. Every bay has its own recorder, so that no record is
 * shared, and every substation its own clock. Five lines in a row record each fault at both ends. The records grow with the grid, or over time.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(3)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 2)
public class AssociationBenchmark {

    private static final int LINES_OF_A_FAULT = 5;
    private static final int FEWEST_STATIONS = 100;
    private static final int MOST_RECORDS = 10_000;
    private static final int CHORD = 7;
    /** It shares no factor with the number of substations, so every line has as many faults and the work for each record stays alike. */
    private static final int STRIDE = 37;
    private static final TestLine LINE = TestLine.of("L", 225, 40, TestLine.OVERHEAD_225);

    @Param({"1000", "10000"})
    private int records;

    @Param({"grid", "time"})
    private String growth;

    private final Random random = new Random(1);
    /** A small input that is associated again and again stays in the processor's cache, as none does in a run. So several take turns. */
    private final List<List<Sighting>> storms = new ArrayList<>();
    private int turn;
    private double[] clockErrors;
    private Grid grid;

    /** JMH makes the instance. */
    public AssociationBenchmark() {
    }

    @Setup
    public void storm() {
        int count = records / (2 * LINES_OF_A_FAULT);
        int stations = "grid".equals(growth) ? count : FEWEST_STATIONS;
        clockErrors = random.doubles(stations, -2, 2).toArray();
        grid = new Grid(IntStream.range(0, stations).boxed().flatMap(k -> Stream.of(new Grid.Line("L" + k, "L" + k, bus(k), bus(k + 1)),
                new Grid.Line("C" + k, "C" + k, bus(k), bus(k + CHORD)))).toList());
        List<List<Waveforms>> faults = Stream.of(FaultType.AG, FaultType.BG, FaultType.CG).map(AssociationBenchmark::simulate).toList();
        while (storms.size() * records < MOST_RECORDS) {
            storms.add(sightings(faults, count));
        }
        // Joining too little is quick, and would flatter the figure.
        for (List<Sighting> storm : storms) {
            int found = Association.of(grid, storm).size();
            if (found != count) {
                throw new IllegalStateException(found + " occurrences for " + count + " faults");
            }
        }
    }

    private Grid.Bus bus(int number) {
        String id = "S" + number % clockErrors.length;
        return new Grid.Bus(id, id, id, false);
    }

    /** Both ends of five lines in a row, for a fault on the middle one. */
    private static List<Waveforms> simulate(FaultType type) {
        TestGrid row = new TestGrid();
        IntStream.range(0, LINES_OF_A_FAULT).forEach(k -> row.line(LINE.withId("L" + k), "S" + k, "S" + (k + 1)));
        IntStream.rangeClosed(0, LINES_OF_A_FAULT).forEach(k -> row.source("S" + k, 4, 3 * k));
        TestScenario scenario = TestScenario.on(row).fault(TestShortCircuit.onLine("L2", 0.4).type(type).resistance(2))
                .trip("L2", TwoSides.ONE, 0.07).trip("L2", TwoSides.TWO, 0.07);
        return row.ends().stream().map(end -> scenario.record(end.branch(), end.side(), new TestRecorder().rate(1000).noise(0.001)).waveforms())
                .toList();
    }

    private List<Sighting> sightings(List<List<Waveforms>> faults, int count) {
        Map<Integer, List<TerminalRecord.Source>> byLine = new TreeMap<>();
        LocalDateTime time = LocalDateTime.of(2026, 3, 14, 0, 0);
        for (int fault = 0; fault < count; fault++) {
            time = Stamp.plus(time, 10 + 50 * random.nextDouble());
            List<Waveforms> ends = faults.get(random.nextInt(faults.size()));
            for (int end = 0; end < ends.size(); end++) {
                int line = (fault * STRIDE + end / 2) % clockErrors.length;
                Waveforms taken = ends.get(end);
                Waveforms dated = new Waveforms(Optional.of(Stamp.plus(time, clockErrors[(line + end % 2) % clockErrors.length])),
                        taken.nominalFrequency(), taken.times(), taken.voltages(), taken.currents(), List.of());
                byLine.computeIfAbsent(line, any -> new ArrayList<>()).add(new TerminalRecord.Source(fault + "/" + end, end % 2, () -> dated));
            }
        }
        return byLine.entrySet().stream().flatMap(line -> {
            Circuit circuit = Circuit.of(LINE.withId("L" + line.getKey()).model());
            return Sighting.of(circuit, TerminalRecords.read(circuit, line.getValue(), false)).stream();
        }).toList();
    }

    @Benchmark
    public List<Occurrence> associate() {
        turn = (turn + 1) % storms.size();
        return Association.of(grid, storms.get(turn));
    }
}
