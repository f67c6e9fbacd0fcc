package com.powsybl.faultlocation.benchmarks;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.analysis.CircuitCase;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LumpedElement;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.testing.CircuitAnalysis;
import com.powsybl.faultlocation.testing.TestCompensatedLine;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.iidm.network.TwoSides;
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

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** From the waveforms to an event, for one earth fault on a line with no bank, with a bank at one end, and with one mid-line. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(3)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
public class CompensationBenchmark {

    private static final double BANK_OHMS = 35;

    private final FaultLocationParameters parameters = new FaultLocationParameters();
    private CircuitCase plain;
    private CircuitCase atEnd;
    private CircuitCase midLine;

    /** JMH makes the instance. */
    public CompensationBenchmark() {
    }

    @Setup
    public void record() {
        TestFault fault = TestFault.on(TestCompensatedLine.LINE).at(0.3).resistance(3);
        plain = incident(List.of(), Stream.of(TwoSides.values()).map(side -> fault.record(side, new TestRecorder()).waveforms()).toList());
        atEnd = compensated(0);
        midLine = compensated(0.5);
        // Declining is quick, and would flatter the figures.
        List.of(noBank(), bankAtEnd(), bankMidLine()).forEach(analysis -> analysis.events().get(0).getDistance().orElseThrow());
    }

    @Benchmark
    public CircuitAnalysis noBank() {
        return CircuitAnalysis.of(plain, parameters);
    }

    @Benchmark
    public CircuitAnalysis bankAtEnd() {
        return CircuitAnalysis.of(atEnd, parameters);
    }

    @Benchmark
    public CircuitAnalysis bankMidLine() {
        return CircuitAnalysis.of(midLine, parameters);
    }

    private static CircuitCase compensated(double place) {
        return incident(List.of(new LumpedElement.SeriesBank(place, BANK_OHMS, OptionalDouble.empty())),
                new TestCompensatedLine().bank(place, BANK_OHMS).fault(FaultType.AG, 0.3, 3).records());
    }

    private static CircuitCase incident(List<LumpedElement> banks, List<Waveforms> records) {
        LineModel line = TestCompensatedLine.LINE.model();
        return new CircuitCase(Circuit.of(new LineModel(line.id(), line.nominalVoltage(), line.lengthKm(), line.sections(), false, Optional.empty(),
                banks)),
                IntStream.range(0, 2).mapToObj(k -> new TerminalRecord.Source("side " + k, k, () -> records.get(k))).toList(), List.of());
    }
}
