package com.powsybl.faultlocation.benchmarks;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.incident.CircuitFault;
import com.powsybl.faultlocation.internal.incident.CircuitView;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.faultlocation.internal.incident.Grid;
import com.powsybl.faultlocation.internal.incident.Incidents;
import com.powsybl.faultlocation.internal.incident.Reading;
import com.powsybl.faultlocation.internal.incident.Sag;
import com.powsybl.faultlocation.internal.incident.Signature;
import com.powsybl.faultlocation.internal.incident.TerminalView;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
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
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The incidents step in one connected grid: a ring of substations with a chord from each. Every bay has its own recorder, so that no record is
 * shared, and every substation its own clock. Five lines in a row record each fault at both ends. The records grow with the grid, or over time.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(3)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
public class GroupingBenchmark {

    private static final int RECORDS_OF_A_FAULT = 10;
    private static final int FEWEST_STATIONS = 100;
    private static final int MOST_RECORDS = 10_000;
    private static final int CHORD = 7;
    /** It shares no factor with the number of substations, so every line has as many faults and the work for each record stays alike. */
    private static final int STRIDE = 37;

    @Param({"1000", "10000"})
    private int records;
    @Param({"grid", "time"})
    private String growth;

    private final Random random = new Random(1);
    /** A small input that is grouped again and again stays in the processor's cache, as none does in a run. So several take turns. */
    private final List<List<CircuitFault>> storms = new ArrayList<>();
    private int turn;
    private double[] clockErrors;
    private Grid grid;

    /** JMH makes the instance. */
    public GroupingBenchmark() {
    }

    @Setup
    public void storm() {
        int count = records / RECORDS_OF_A_FAULT;
        int stations = "grid".equals(growth) ? count : FEWEST_STATIONS;
        clockErrors = random.doubles(stations, -2, 2).toArray();
        grid = new Grid(IntStream.range(0, stations).boxed().flatMap(k -> Stream.of(new Grid.Line("L" + k, "L" + k, bus(k), bus(k + 1)),
                new Grid.Line("C" + k, "C" + k, bus(k), bus(k + CHORD)))).toList());
        while (storms.size() * records < MOST_RECORDS) {
            storms.add(faults(count, stations));
        }
        // Grouping too little is quick, and would flatter the figure.
        for (List<CircuitFault> storm : storms) {
            int found = Incidents.find(grid, storm).size();
            if (found != count) {
                throw new IllegalStateException(found + " incidents for " + count + " faults");
            }
        }
    }

    private List<CircuitFault> faults(int count, int stations) {
        List<CircuitFault> faults = new ArrayList<>();
        LocalDateTime time = LocalDateTime.of(2026, 3, 14, 0, 0);
        for (int fault = 0; fault < count; fault++) {
            time = time.plusNanos(Math.round(1e9 * (10 + 50 * random.nextDouble())));
            int faulted = stations + fault * STRIDE % stations;
            Complex phase = ComplexUtils.polar2Complex(1, 2 * Math.PI / 3 * random.nextInt(3));
            Signature signature = new Signature(new Sequences(Complex.ZERO, Complex.ONE, phase));
            double depth = 0.2 + 0.5 * random.nextDouble();
            for (int line = faulted - 2; line <= faulted + 2; line++) {
                faults.add(view(line, faulted, time, signature, depth));
            }
        }
        faults.sort(Comparator.comparing(fault -> fault.event().getLineId()));
        return faults;
    }

    private Grid.Bus bus(int number) {
        String id = "S" + number % clockErrors.length;
        return new Grid.Bus(id, id, id, false);
    }

    /** The sag halves with each line from the fault. */
    private CircuitFault view(int line, int faulted, LocalDateTime time, Signature signature, double depth) {
        String id = "L" + line % clockErrors.length;
        List<TerminalView> views = new ArrayList<>();
        List<EventTerminal> terminals = new ArrayList<>();
        for (TwoSides side : TwoSides.values()) {
            int station = line + side.getNum() - 1;
            boolean behind = side == TwoSides.ONE ? line > faulted : line < faulted;
            double sag = depth * Math.pow(0.5, Math.abs(station - faulted - 0.5));
            Reading reading = new Reading(id + side + time, Optional.of(time.plusNanos(Math.round(1e9 * clockErrors[station % clockErrors.length]))));
            views.add(new TerminalView(id, side, Optional.of(reading), behind ? Direction.REVERSE : Direction.FORWARD,
                    Optional.of(new Sag(sag, sag / 20)), true));
            terminals.add(EventTerminal.builder().setName(bus(station).name()).setLineId(id).setSide(side).setRecorded(true)
                    .setExternalFaultBehind(behind).build());
        }
        CircuitView view = new CircuitView(views, Optional.of(signature), line == faulted, line == faulted, line != faulted);
        return new CircuitFault(FaultEvent.builder().setLineId(id).setCircuitLines(List.of(id)).setTerminals(terminals)
                .setStatus(line == faulted ? EventStatus.LOCATED : EventStatus.EXTERNAL)
                .setRecords(view.readings().stream().map(Reading::record).toList()).build(), view);
    }

    @Benchmark
    public List<Finding> group() {
        turn = (turn + 1) % storms.size();
        return Incidents.find(grid, storms.get(turn));
    }
}
