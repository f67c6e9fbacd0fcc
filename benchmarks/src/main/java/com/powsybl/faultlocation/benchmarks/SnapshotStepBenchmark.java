package com.powsybl.faultlocation.benchmarks;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.iidm.network.Bus;
import com.powsybl.iidm.network.Line;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.extensions.Measurement.Type;
import com.powsybl.iidm.network.extensions.Measurements;
import com.powsybl.iidm.network.extensions.MeasurementsAdder;
import com.powsybl.iidm.serde.NetworkSerDe;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Random;
import java.util.concurrent.TimeUnit;

/** The snapshot step on a ring of 10,000 lines, with attaching its results, beside loading that network from XIIDM in memory. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 2, jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+UseParallelGC"})
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 2)
public class SnapshotStepBenchmark {

    private static final int LINES = 10_000;
    private static final double NOISE = 0.002;

    @Param({"NETWORK_STATE", "MEASUREMENTS"})
    private EstimateSource source;

    private byte[] xiidm;
    private Network network;

    @Setup
    public void write() {
        Random random = new Random(1);
        Network ring = Network.create("ring", "benchmark");
        for (int i = 0; i < LINES; i++) {
            ring.newSubstation().setId("S" + i).add().newVoltageLevel().setId("V" + i).setNominalV(400).setTopologyKind(TopologyKind.BUS_BREAKER)
                    .add().getBusBreakerView().newBus().setId("B" + i).add().setV(random.nextDouble(390, 415)).setAngle(random.nextDouble(-4, 4));
        }
        for (int i = 0; i < LINES; i++) {
            int next = (i + 1) % LINES;
            double km = random.nextDouble(30, 200);
            Line line = ring.newLine().setId("L" + i).setVoltageLevel1("V" + i).setBus1("B" + i).setVoltageLevel2("V" + next).setBus2("B" + next)
                    .setR(0.03 * km).setX(0.32 * km).setB1(2e-6 * km).setB2(2e-6 * km).add();
            flow(line, line.getTerminal1(), line.getTerminal2());
            flow(line, line.getTerminal2(), line.getTerminal1());
            if (source == EstimateSource.MEASUREMENTS) {
                measure(line, random);
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        NetworkSerDe.write(ring, out);
        xiidm = out.toByteArray();
    }

    /** A fresh network each time, so that the step finds no cache and no extension of an earlier one. */
    @Setup(Level.Invocation)
    public void reload() {
        network = load();
    }

    @Benchmark
    public Network load() {
        return NetworkSerDe.read(new ByteArrayInputStream(xiidm));
    }

    @Benchmark
    public FaultLocationResult step() {
        return FaultLocation.run(network, FaultLocationInput.builder().build());
    }

    private static void flow(Line line, Terminal near, Terminal far) {
        Complex v = voltage(near);
        Complex current = v.subtract(voltage(far)).divide(new Complex(line.getR(), line.getX())).add(v.multiply(new Complex(0, line.getB1())));
        Complex power = v.multiply(current.conjugate());
        near.setP(power.getReal()).setQ(power.getImaginary());
    }

    private static Complex voltage(Terminal terminal) {
        Bus bus = terminal.getBusBreakerView().getBus();
        return ComplexUtils.polar2Complex(bus.getV(), Math.toRadians(bus.getAngle()));
    }

    @SuppressWarnings("unchecked") // PowSyBl's newExtension takes a raw class.
    private static void measure(Line line, Random random) {
        MeasurementsAdder<Line> adder = line.newExtension(MeasurementsAdder.class);
        Measurements<Line> measurements = adder.add();
        for (TwoSides side : TwoSides.values()) {
            Terminal terminal = line.getTerminal(side);
            double[] values = {voltage(terminal).abs(), terminal.getP(), terminal.getQ()};
            Type[] types = {Type.VOLTAGE, Type.ACTIVE_POWER, Type.REACTIVE_POWER};
            for (int k = 0; k < values.length; k++) {
                double sigma = NOISE * (k == 0 ? values[0] : Math.hypot(values[1], values[2]));
                measurements.newMeasurement().setType(types[k]).setSide(side.toThreeSides()).setValue(random.nextGaussian(values[k], sigma))
                        .setStandardDeviation(sigma).setValid(true).add();
            }
        }
    }
}
