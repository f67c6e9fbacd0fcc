package com.powsybl.faultlocation.benchmarks;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.internal.method.PublishedMethods;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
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

import java.util.concurrent.TimeUnit;

/** Each published method on the exact phasors of one earth fault. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class MethodBenchmark {

    @Param({"SETTING_FREE", "TWO_END", "SYNCHRONIZED", "MODAL", "ONE_VOLTAGE", "ONE_END"})
    public LocationMethod method;

    private final FaultLocationParameters parameters = new FaultLocationParameters();
    private FaultCase fault;

    /** JMH makes the instance. */
    public MethodBenchmark() {
    }

    @Setup
    public void makeFault() {
        TestLine line = method == LocationMethod.MODAL ? TestLine.paper(300).untransposed() : TestLine.paper(300);
        fault = TestFault.on(line).at(0.3).sources(1, 2).loadAngle(30).angle(method == LocationMethod.SYNCHRONIZED ? 0 : 18).faultCase();
        // Declining is quick, and would flatter the figure.
        locate().getDistance().orElseThrow();
    }

    @Benchmark
    public MethodResult locate() {
        return PublishedMethods.run(method, fault, parameters);
    }
}
