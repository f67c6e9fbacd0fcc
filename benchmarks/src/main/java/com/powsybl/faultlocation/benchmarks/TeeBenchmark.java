package com.powsybl.faultlocation.benchmarks;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.analysis.CircuitCase;
import com.powsybl.faultlocation.internal.circuit.CircuitBuilder;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.testing.CircuitAnalysis;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** From the waveforms to an event, for one earth fault on a line with two recorded ends, and on the same line with a recorded third leg. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(3)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
public class TeeBenchmark {

    private final FaultLocationParameters parameters = new FaultLocationParameters();
    private CircuitCase line;
    private CircuitCase tee;

    /** JMH makes the instance. */
    public TeeBenchmark() {
    }

    @Setup
    public void record() {
        line = incident(sources().line(line("AB", 80), "A", "B"), TestShortCircuit.onLine("AB", 0.3));
        tee = incident(sources().source("C", 3, 5).junction("J").line(line("AJ", 48), "A", "J").line(line("BJ", 32), "B", "J")
                .line(line("CJ", 20), "C", "J"), TestShortCircuit.onLine("AJ", 0.5));
        // Declining is quick, and would flatter the figures.
        List.of(twoEnds(), threeEnds()).forEach(analysis -> analysis.events().get(0).getDistance().orElseThrow());
    }

    @Benchmark
    public CircuitAnalysis twoEnds() {
        return CircuitAnalysis.of(line, parameters);
    }

    @Benchmark
    public CircuitAnalysis threeEnds() {
        return CircuitAnalysis.of(tee, parameters);
    }

    private static TestGrid sources() {
        return new TestGrid().source("A", 1, 0).source("B", 2, 10);
    }

    private static TestLine line(String id, double km) {
        return TestLine.of(id, 225, km, TestLine.OVERHEAD_225).untransposed();
    }

    private static CircuitCase incident(TestGrid grid, TestShortCircuit fault) {
        TestScenario scenario = TestScenario.on(grid).fault(fault.type(FaultType.AG).resistance(5));
        CircuitBuilder circuit = new CircuitBuilder();
        grid.all(TestGrid.Line.class).forEach(each -> circuit.addLine(grid.model(each.id()), each.bus1(), each.bus2()));
        List<TerminalRecord.Source> records = new ArrayList<>();
        for (TestGrid.End end : grid.ends()) {
            if (!grid.isJunction(grid.bus(end))) {
                circuit.addTerminal(grid.bus(end), end.branch(), end.side(), CircuitTerminal.Kind.MEASURED);
                Waveforms waveforms = scenario.record(end.branch(), end.side(),
                        new TestRecorder().instrumentErrors(1).noise(0.001).rate(4000).seed(records.size())).waveforms();
                records.add(new TerminalRecord.Source(grid.bus(end), records.size(), () -> waveforms));
            }
        }
        return new CircuitCase(circuit.build(), records, List.of());
    }
}
