package com.powsybl.faultlocation.benchmarks;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.analysis.CircuitCase;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.joint.FaultData;
import com.powsybl.faultlocation.internal.joint.JointEstimate;
import com.powsybl.faultlocation.internal.joint.JointEstimator;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.signal.DisturbanceFinder;
import com.powsybl.faultlocation.internal.signal.PhasorExtraction;
import com.powsybl.faultlocation.internal.signal.Waveforms;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.faultlocation.testing.CircuitAnalysis;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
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
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;

/** The steps from both ends' waveforms to an event: an earth fault on an untransposed line, with ordinary transformers and noise. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(3)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
public class IncidentBenchmark {
    private final FaultLocationParameters parameters = new FaultLocationParameters();
    private final TestFault fault = TestFault.on(TestLine.of("L", 225, 80, TestLine.OVERHEAD_225).untransposed()).at(0.3);
    private final Waveforms side1 = fault.record(TwoSides.ONE, new TestRecorder().instrumentErrors(1).noise(0.001).rate(2000)).waveforms();
    private final Waveforms side2 = fault.record(TwoSides.TWO, new TestRecorder().instrumentErrors(1).noise(0.001).rate(6400)).waveforms();
    private CircuitCase records;
    private FaultData bothEnds;
    private FaultData oneEnd;

    /** JMH makes the instance. */
    public IncidentBenchmark() {
    }

    @Setup
    public void reduce() {
        Circuit line = Circuit.of(fault.line().model());
        records = new CircuitCase(line, List.of(new TerminalRecord.Source("one", 0, () -> side1), new TerminalRecord.Source("two", 1, () -> side2)),
                List.of());
        List<EndMeasurement> ends = phasors().ends();
        bothEnds = new FaultData(line, FaultType.AG, List.of(0, 1), ends, List.of(0.0, 0.0), 1, OptionalDouble.empty(), Map.of());
        oneEnd = new FaultData(line, FaultType.AG, List.of(0), ends.subList(0, 1), List.of(0.0), 1, OptionalDouble.empty(), Map.of());
        // Declining is quick, and would flatter the figure.
        wholeIncident().events().get(0).getDistance().orElseThrow();
    }

    /** Finds the fault in both records, and fits their phasors. */
    @Benchmark
    public PhasorExtraction phasors() {
        return PhasorExtraction.of(List.of(DisturbanceFinder.find(side1).get(0).main(), DisturbanceFinder.find(side2).get(0).main())).orElseThrow();
    }

    @Benchmark
    public JointEstimate jointEstimate() {
        return JointEstimator.estimate(bothEnds, 0, parameters).orElseThrow();
    }

    @Benchmark
    public JointEstimate jointEstimateFromOneEnd() {
        return JointEstimator.estimate(oneEnd, 0, parameters).orElseThrow();
    }

    /** The phasors, the matching, the diagnosis, the joint estimate and the published methods. */
    @Benchmark
    public CircuitAnalysis wholeIncident() {
        return CircuitAnalysis.of(records, parameters);
    }
}
