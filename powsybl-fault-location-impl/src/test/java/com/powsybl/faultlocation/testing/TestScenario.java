package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * What happens on a {@link TestGrid}, and what its terminals see: the entry to the forward model, which shares no mathematics with the product.
 *
 * <pre>
 * TestScenario scenario = TestScenario.on(tee)
 *         .fault(TestShortCircuit.onLine("TB", 0.3).type(FaultType.BG).resistance(5).footing(3, 1))
 *         .trip("AT", ONE, 0.07).trip("TB", TWO, 0.5);
 * EndStates exact = scenario.states("AT", ONE);
 * scenario.record("TB", TWO, new TestRecorder().station("B").span(0.1, 0.6)).write(folder.resolve("b.cff"));
 * </pre>
 *
 * <ul>
 * <li>An outside fault, then the line's own: {@code fault(onBus("B").until(0.08)).fault(onLine("L", 0.3).from(0.4))}.
 * <li>Switch-on-to-fault: {@code open("L", ONE).open("L", TWO).fault(onLine("L", 0.3)).close("L", ONE, 0)}.
 * <li>Single-pole reclosing: {@code fault(onLine("L", 0.3).until(0.3))}, and at each end {@code trip("L", side, 0.06, 0).close("L", side, 1)}.
 * </ul>
 *
 * Times are seconds from the scenario's time zero, and phases are 0 to 2 for A to C. No breaker moves unless it is told to. Each setter changes
 * this object and returns it.
 */
public final class TestScenario {

    private final TestGrid grid;
    private final Timeline timeline = new Timeline();
    private final Map<TestGrid.End, Double> turns = new HashMap<>();
    private double hertz;
    private double inceptionAngle = 45;
    private LocalDateTime time = LocalDateTime.of(2026, 3, 14, 9, 26, 53);

    /** What has been solved since the last change. */
    private final Map<Double, Complex[]> steadyStates = new HashMap<>();
    private GridSolver solver;
    private Transient signals;

    private TestScenario(TestGrid grid) {
        this.grid = grid.copy();
        hertz = grid.frequency();
    }

    /** A scenario on the grid as it is now. */
    public static TestScenario on(TestGrid grid) {
        return new TestScenario(grid);
    }

    /** Adds a fault. */
    public TestScenario fault(TestShortCircuit fault) {
        timeline.add(fault);
        return changed();
    }

    /** The breaker is open when the scenario begins. */
    public TestScenario open(String branch, TwoSides side) {
        return trip(branch, side, Double.NEGATIVE_INFINITY);
    }

    /** The poles of some phases, or of all three if none is named, open at their first current zeros from a time on. */
    public TestScenario trip(String branch, TwoSides side, double seconds, int... phases) {
        return command(branch, side, seconds, true, phases);
    }

    /** The poles of some phases, or of all three if none is named, close. */
    public TestScenario close(String branch, TwoSides side, double seconds, int... phases) {
        return command(branch, side, seconds, false, phases);
    }

    /** The system's real frequency. Lines, banks and reactors follow it. */
    public TestScenario frequency(double actualHertz) {
        hertz = actualHertz;
        return changed();
    }

    /** The angle at time zero of a source that does not lag, in degrees: 0 is the crest of phase A. It is 45° by default. */
    public TestScenario inceptionAngle(double degrees) {
        inceptionAngle = degrees;
        return changed();
    }

    /** The true date and time of time zero. */
    public TestScenario time(LocalDateTime timeZero) {
        time = timeZero;
        return this;
    }

    /** Advances one end's phasors by some degrees, as a clock of its own does. Waveforms take their clocks from the recorders. */
    public TestScenario turn(String branch, TwoSides side, double degrees) {
        turns.put(new TestGrid.End(branch, side), degrees);
        return this;
    }

    public TestGrid grid() {
        return grid.copy();
    }

    /** The exact phasors of one end at a time, with every breaker command up to then carried out. */
    public EndState stateAt(String branch, TwoSides side, double seconds) {
        TestGrid.End end = new TestGrid.End(branch, side);
        Complex[] channels = steadyStates.computeIfAbsent(seconds, at -> solver().solve(timeline.faultsAt(at), timeline.openPolesAt(at)));
        Complex turn = ComplexUtils.polar2Complex(1, Math.toRadians(turns.getOrDefault(end, 0.0)));
        Complex[] x = Arrays.stream(channels).skip(6L * grid.indexOf(end)).limit(6).map(turn::multiply).toArray(Complex[]::new);
        return new EndState(Optional.of(new ThreePhase(x[0], x[1], x[2])), new ThreePhase(x[3], x[4], x[5]));
    }

    /** The exact phasors of one end when the scenario begins, and at time zero. */
    public EndStates states(String branch, TwoSides side) {
        return new EndStates(Optional.of(stateAt(branch, side, Double.NEGATIVE_INFINITY)), stateAt(branch, side, 0));
    }

    /** The same phasors, as a caller gives them. */
    public EndPhasors endPhasors(String branch, TwoSides side) {
        EndStates states = states(branch, side);
        EndState before = states.preFault().orElseThrow();
        return EndPhasors.builder().setLineId(branch).setSide(side).setTime(time)
                .setPreFaultVoltage(before.voltage().orElseThrow()).setPreFaultCurrent(before.current())
                .setFaultVoltage(states.fault().voltage().orElseThrow()).setFaultCurrent(states.fault().current()).build();
    }

    /** The same phasors at both ends of a line, with its exact model and the type of the fault that is on at time zero. */
    public FaultCase faultCase(String line) {
        return new FaultCase(grid.model(line), timeline.faultsAt(0).get(0).type(), Optional.of(states(line, TwoSides.ONE)),
                Optional.of(states(line, TwoSides.TWO)));
    }

    /** What a recorder at one end takes down. */
    public TestRecord record(String branch, TwoSides side, TestRecorder recorder) {
        return record(List.of(new TestGrid.End(branch, side)), recorder);
    }

    /**
     * What one recorder of several feeders takes down, such as {@code grid.feeders("A")}: each feeder's voltages, and then each one's currents,
     * with names such as "VA L1" and "IC L2".
     */
    public TestRecord record(List<TestGrid.End> feeders, TestRecorder recorder) {
        if (signals == null) {
            signals = new Transient(solver(), timeline, hertz);
        }
        return recorder.take(signals, grid, feeders, time);
    }

    private TestScenario command(String branch, TwoSides side, double seconds, boolean opens, int... phases) {
        int end = grid.indexOf(new TestGrid.End(branch, side));
        for (int phase : phases.length == 0 ? new int[] {0, 1, 2} : phases) {
            timeline.add(new Timeline.Command(seconds, 3 * end + Objects.checkIndex(phase, 3), opens));
        }
        return changed();
    }

    private GridSolver solver() {
        if (solver == null) {
            solver = new GridSolver(grid, timeline.faults(), hertz, inceptionAngle);
        }
        return solver;
    }

    private TestScenario changed() {
        steadyStates.clear();
        solver = null;
        signals = null;
        return this;
    }
}
