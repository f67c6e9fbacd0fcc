package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.iidm.network.TwoSides;

import java.time.LocalDateTime;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A fault on a line between two sources: the short way into the forward model. For any other grid, see {@link TestScenario}.
 *
 * <pre>
 * TestFault fault = TestFault.on(TestLine.paper(300)).type(FaultType.BCG).at(0.3).resistance(10).angle(18);
 * FaultCase exact = fault.faultCase();
 * Waveforms side1 = fault.record(TwoSides.ONE, new TestRecorder().rate(2000).noise(0.001)).waveforms();
 * fault.record(TwoSides.TWO, new TestRecorder().station("SOUTH").clockError(3.2)).write(folder.resolve("south.cff"));
 * </pre>
 *
 * Each setter changes this object and returns it. By default phase A goes to earth through 10 Ω in the middle, both ends have the papers'
 * source, side 2 lags by 10°, and the breakers trip after 70 and 80 ms.
 */
public final class TestFault {

    private final TestLine line;
    private final double[] sourceScales = {1, 1};
    private final double[] emfs = {1, 1};
    private final double[] trips = {0.07, 0.08};
    private FaultType type = FaultType.AG;
    private double place = 0.5;
    private TwoSides faultedBus;
    private double resistance = 10;
    private double earthResistance;
    private double footingReactance;
    private TestGrid.Mutual mutual;
    private double loadAngle = 10;
    private double angle;
    private double inceptionAngle = 45;
    private double hertz;
    private boolean singlePole;
    private LocalDateTime time = LocalDateTime.of(2026, 3, 14, 9, 26, 53);

    private TestFault(TestLine line) {
        this.line = line;
        hertz = line.frequency();
    }

    public static TestFault on(TestLine line) {
        return new TestFault(line);
    }

    public TestFault type(FaultType faultType) {
        type = faultType;
        return this;
    }

    /** Puts the fault on the line, at a share of its length from side 1. */
    public TestFault at(double distance) {
        place = distance;
        faultedBus = null;
        return this;
    }

    /** Puts the fault on the busbar behind one end. It goes away at that end's trip time, and the line stays closed. */
    public TestFault behind(TwoSides side) {
        faultedBus = side;
        return this;
    }

    /** In ohms: to earth for one phase, between the phases for two without earth, and for each arm otherwise. */
    public TestFault resistance(double ohms) {
        resistance = ohms;
        return this;
    }

    /** In ohms, between the arms' common point and earth. */
    public TestFault earthResistance(double ohms) {
        earthResistance = ohms;
        return this;
    }

    /** In ohms, in series with the {@link #earthResistance}: the reactance of the towers' footings and shield wires. */
    public TestFault footingReactance(double ohms) {
        footingReactance = ohms;
        return this;
    }

    /** Adds a healthy circuit like the line, between the same buses and coupled to it all the way. */
    public TestFault parallelCircuit(TestGrid.Mutual coupling) {
        mutual = coupling;
        return this;
    }

    /** The sources' impedances, as multiples of the papers' source (15 Ω). */
    public TestFault sources(double scale1, double scale2) {
        sourceScales[0] = scale1;
        sourceScales[1] = scale2;
        return this;
    }

    /** The sources' voltages, as multiples of the nominal one. */
    public TestFault emfs(double perUnit1, double perUnit2) {
        emfs[0] = perUnit1;
        emfs[1] = perUnit2;
        return this;
    }

    /** The degrees by which the source at side 2 lags that at side 1. */
    public TestFault loadAngle(double degrees) {
        loadAngle = degrees;
        return this;
    }

    /** The synchronization angle of the phasors, in degrees. Waveforms take theirs from the recorders. */
    public TestFault angle(double degrees) {
        angle = degrees;
        return this;
    }

    /** The angle of side 1's source at the inception, in degrees: 0 is the crest of phase A. */
    public TestFault inceptionAngle(double degrees) {
        inceptionAngle = degrees;
        return this;
    }

    /** The system's real frequency. Reactances and susceptances follow it. */
    public TestFault frequency(double actualHertz) {
        hertz = actualHertz;
        return this;
    }

    /** The seconds after the inception from which each end's poles open at their current zeros; infinity for never. */
    public TestFault trips(double seconds1, double seconds2) {
        trips[0] = seconds1;
        trips[1] = seconds2;
        return this;
    }

    /** Only the faulted phases open. */
    public TestFault singlePole() {
        singlePole = true;
        return this;
    }

    /** The true time of the inception. */
    public TestFault time(LocalDateTime inception) {
        time = inception;
        return this;
    }

    public TestLine line() {
        return line;
    }

    /** The line between its sources, which are at the buses "S1" and "S2". A parallel circuit has the line's identifier and "_PARALLEL". */
    public TestGrid grid() {
        TestGrid grid = new TestGrid().line(line, bus(TwoSides.ONE), bus(TwoSides.TWO))
                .source(bus(TwoSides.ONE), sourceScales[0], 0, emfs[0]).source(bus(TwoSides.TWO), sourceScales[1], loadAngle, emfs[1]);
        if (mutual != null) {
            TestLine parallel = line.withId(line.id() + "_PARALLEL");
            grid.line(parallel, bus(TwoSides.ONE), bus(TwoSides.TWO)).couple(line.id(), parallel.id(), mutual);
        }
        return grid;
    }

    /** The exact phasors of both ends, with the exact model. */
    public FaultCase faultCase() {
        return untripped().faultCase(line.id());
    }

    /** The exact phasors of one end. */
    public EndStates states(TwoSides side) {
        return untripped().states(line.id(), side);
    }

    /** The exact phasors of one end, as a caller gives them. */
    public EndPhasors endPhasors(TwoSides side) {
        return untripped().endPhasors(line.id(), side);
    }

    /** What a recorder at one end takes down. */
    public TestRecord record(TwoSides side, TestRecorder recorder) {
        return scenario().record(line.id(), side, recorder);
    }

    /** The fault and its clearing on {@link #grid}, to which more can be added. */
    public TestScenario scenario() {
        if (faultedBus != null) {
            return scenario(shortCircuit().until(trips[faultedBus.getNum() - 1]));
        }
        TestScenario scenario = untripped();
        int[] phases = IntStream.range(0, 3).filter(phase -> !singlePole || type.involves(phase)).toArray();
        for (TwoSides side : TwoSides.values()) {
            scenario.trip(line.id(), side, trips[side.getNum() - 1], phases);
        }
        return scenario;
    }

    /** An end as it is without its voltages. */
    public static EndStates currentsOnly(EndStates end) {
        return new EndStates(end.preFault().map(state -> new EndState(Optional.empty(), state.current())),
                new EndState(Optional.empty(), end.fault().current()));
    }

    private TestScenario untripped() {
        return scenario(shortCircuit());
    }

    private TestScenario scenario(TestShortCircuit fault) {
        return TestScenario.on(grid()).fault(fault).frequency(hertz).inceptionAngle(inceptionAngle).time(time).turn(line.id(), TwoSides.ONE, -angle);
    }

    private TestShortCircuit shortCircuit() {
        return (faultedBus == null ? TestShortCircuit.onLine(line.id(), place) : TestShortCircuit.onBus(bus(faultedBus)))
                .type(type).resistance(resistance).footing(earthResistance, footingReactance);
    }

    private static String bus(TwoSides side) {
        return "S" + side.getNum();
    }
}
