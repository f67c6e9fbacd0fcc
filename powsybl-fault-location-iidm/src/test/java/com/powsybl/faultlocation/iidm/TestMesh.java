package com.powsybl.faultlocation.iidm;

import com.powsybl.faultlocation.FaultLocation;
import com.powsybl.faultlocation.FaultLocationInput;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.comtrade.Comtrade;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.faultlocation.testing.TestRecorder;
import com.powsybl.faultlocation.testing.TestScenario;
import com.powsybl.faultlocation.testing.TestShortCircuit;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.TwoSides;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Six 225 kV substations in a ring with two chords. A to D have a recorder in each bay, E and F have none. A line is named for its ends.
 *
 * <pre>
 * A ─── B ─── C
 * │ ╲     ╲   │
 * F ─ E ───── D      The chords are AD and BE.
 * </pre>
 */
final class TestMesh {

    static final LocalDateTime NOON = LocalDateTime.of(2026, 3, 14, 12, 0);
    static final List<String> LINES = List.of("AB", "BC", "CD", "DE", "EF", "FA", "AD", "BE");

    private static final double CLEARING = 0.07;

    private final TestGrid grid = new TestGrid();
    private final Map<String, Double> clockErrors = new HashMap<>();
    private final Path folder;
    private int faults;

    /** The seed draws the lengths, the sources and the clocks, which are up to two seconds off. */
    TestMesh(Path folder, long seed) {
        this.folder = folder;
        Random random = new Random(new SplittableRandom(seed).nextLong());
        LINES.forEach(id -> grid.line(TestLine.of(id, 225, 25 + random.nextInt(60), TestLine.OVERHEAD_225), id.substring(0, 1), id.substring(1)));
        for (String station : grid.buses()) {
            grid.source(station, 1 + 5 * random.nextDouble(), 12 * random.nextDouble());
            clockErrors.put(station, 4 * random.nextDouble() - 2);
        }
    }

    TestMesh clockError(String station, double seconds) {
        clockErrors.put(station, seconds);
        return this;
    }

    /** The ends that have a recorder. */
    List<TestGrid.End> ends() {
        return grid.ends().stream().filter(end -> "ABCD".contains(grid.bus(end))).toList();
    }

    /** Some of them, each as its station and its line: "A-AB". */
    List<TestGrid.End> ends(String... names) {
        return ends().stream().filter(end -> List.of(names).contains(grid.bus(end) + "-" + end.branch())).toList();
    }

    Network network() {
        return TestNetworks.of(grid, ends());
    }

    /** Faults at one time, which their own lines' breakers clear. */
    TestScenario scenario(double secondsAfterNoon, TestShortCircuit... shortCircuits) {
        TestScenario scenario = TestScenario.on(grid).time(NOON.plusNanos(Math.round(1e9 * secondsAfterNoon)));
        for (TestShortCircuit fault : shortCircuits) {
            scenario.fault(fault.distance().isPresent() ? fault : fault.until(CLEARING));
            fault.distance().ifPresent(any -> Stream.of(TwoSides.values()).forEach(side -> scenario.trip(fault.element(), side, CLEARING)));
        }
        return scenario;
    }

    /** Writes the records of some ends into a new subfolder, and gives their names. */
    Set<String> record(TestScenario scenario, List<TestGrid.End> ends) {
        String subfolder = "f" + faults++;
        TestNetworks.records(scenario, ends, end -> new TestRecorder().rate(1200).noise(0.001).instrumentErrors(2)
                .clockError(clockErrors.get(grid.bus(end))), folder.resolve(subfolder));
        return ends.stream().map(end -> subfolder + "/" + grid.bus(end) + "-" + end.branch() + ".cff").collect(Collectors.toSet());
    }

    FaultLocationResult run(Network network) {
        return run(network, new FaultLocationParameters());
    }

    FaultLocationResult run(Network network, FaultLocationParameters parameters) {
        return FaultLocation.run(network, FaultLocationInput.builder().setRecords(Comtrade.folder(folder)).build(), parameters);
    }
}
