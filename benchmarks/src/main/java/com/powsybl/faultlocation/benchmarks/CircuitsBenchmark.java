package com.powsybl.faultlocation.benchmarks;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.faultlocation.iidm.internal.topology.CircuitFinder;
import com.powsybl.faultlocation.iidm.internal.topology.FoundCircuit;
import com.powsybl.faultlocation.iidm.internal.topology.LineEnd;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.iidm.network.VoltageLevelAdder;
import com.powsybl.iidm.serde.NetworkSerDe;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finding the circuits of a network whose every real line end is measured, beside loading that network. It is the file that the system
 * property {@code network} names ({@code -jvmArgsAppend -Dnetwork=FILE}), or else a made-up one of a national grid's size.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(3)
@Warmup(iterations = 5, time = 2)
@Measurement(iterations = 5, time = 1)
public class CircuitsBenchmark {

    private static final int SUBSTATIONS = 1000;

    /** One circuit in fourteen is a tee, which puts one line in five on one. */
    private static final int SUBSTATIONS_PER_TEE = 8;

    private Path file;
    private boolean madeUp;
    private Network network;
    private Set<LineEnd> measured;

    /** JMH makes the instance. */
    public CircuitsBenchmark() {
    }

    @Setup
    public void read() throws IOException {
        madeUp = System.getProperty("network") == null;
        file = madeUp ? Files.createTempFile("grid", ".xiidm") : Path.of(System.getProperty("network"));
        if (madeUp) {
            NetworkSerDe.write(grid(), file);
        }
        network = loadNetwork();
        measured = NetworkLine.all(network).stream().flatMap(line -> Stream.of(TwoSides.values()).map(side -> new LineEnd(line, side)))
                .filter(end -> end.line().terminal(end.side()).filter(terminal -> !terminal.getVoltageLevel().isFictitious()).isPresent())
                .collect(Collectors.toSet());
    }

    @TearDown
    public void delete() throws IOException {
        if (madeUp) {
            Files.delete(file);
        }
    }

    @Benchmark
    public Network loadNetwork() {
        return Network.read(file);
    }

    @Benchmark
    public List<FoundCircuit> findCircuits() {
        return CircuitFinder.find(network, new LineModels(network, new FaultLocationParameters().getImpedanceConvention(), Map.of()), measured);
    }

    /** A ring with chords in node-breaker topology, with a load in each substation. */
    private static Network grid() {
        Network grid = Network.create("grid", "benchmark");
        List<VoltageLevel> levels = IntStream.range(0, SUBSTATIONS)
                .mapToObj(k -> withBusbar(grid.newSubstation().setId("S" + k).add().newVoltageLevel().setId("V" + k))).toList();
        for (int k = 0; k < SUBSTATIONS; k++) {
            VoltageLevel level = levels.get(k);
            level.newLoad().setId("load " + k).setNode(bay(level)).setP0(50).setQ0(10).add();
            line(level, levels.get((k + 1) % SUBSTATIONS));
            if (k % SUBSTATIONS_PER_TEE == 0) {
                VoltageLevel junction = withBusbar(grid.newVoltageLevel().setId("J" + k).setFictitious(true));
                IntStream.of(k, k + 3, k + 5).forEach(end -> line(levels.get(end % SUBSTATIONS), junction));
            } else if (k % 4 != 0) {
                line(level, levels.get((k + 7) % SUBSTATIONS));
            }
        }
        return grid;
    }

    private static VoltageLevel withBusbar(VoltageLevelAdder adder) {
        VoltageLevel level = adder.setNominalV(225).setTopologyKind(TopologyKind.NODE_BREAKER).add();
        level.getNodeBreakerView().newBusbarSection().setId(level.getId() + " busbar").setNode(0).add();
        return level;
    }

    private static void line(VoltageLevel one, VoltageLevel two) {
        one.getNetwork().newLine().setId(one.getId() + "-" + two.getId()).setVoltageLevel1(one.getId()).setNode1(bay(one))
                .setVoltageLevel2(two.getId()).setNode2(bay(two)).setR(2).setX(16).setB1(6e-5).setB2(6e-5).add();
    }

    private static int bay(VoltageLevel level) {
        VoltageLevel.NodeBreakerView view = level.getNodeBreakerView();
        int node = view.getMaximumNodeIndex() + 1;
        view.newDisconnector().setId(level.getId() + " disconnector " + node).setNode1(0).setNode2(node).add();
        view.newBreaker().setId(level.getId() + " breaker " + node).setNode1(node).setNode2(node + 1).add();
        return node + 1;
    }
}
