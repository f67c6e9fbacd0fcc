package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.linear.FieldMatrix;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A fault on a line between two sources: the entry to the forward model, which shares no line mathematics with the product.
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

    /** The papers' source, in ohms. */
    private static final Complex SOURCE_Z1 = new Complex(1.312, 15);
    private static final Complex SOURCE_Z0 = new Complex(2.334, 26.6);

    /** In ohms: stands in for a bolted fault, whose admittance is infinite. */
    private static final double BOLTED = 1e-5;

    private final TestLine line;
    private final double[] sourceScales = {1, 1};
    private final double[] emfs = {1, 1};
    private final double[] trips = {0.07, 0.08};
    private FaultType type = FaultType.AG;
    private double place = 0.5;
    private TwoSides faultedBus;
    private double resistance = 10;
    private double earthResistance;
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
        place = side == TwoSides.ONE ? 0 : 1;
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

    /** The exact phasors of both ends, with the exact model. */
    public FaultCase faultCase() {
        Circuit circuit = circuit();
        return new FaultCase(line.model(), type, Optional.of(states(circuit, TwoSides.ONE)), Optional.of(states(circuit, TwoSides.TWO)));
    }

    /** The exact phasors of one end. */
    public EndStates states(TwoSides side) {
        return states(circuit(), side);
    }

    /** The exact phasors of one end, as a caller gives them. */
    public EndPhasors endPhasors(TwoSides side) {
        EndStates states = states(side);
        EndState before = states.preFault().orElseThrow();
        return EndPhasors.builder().setLineId(line.id()).setSide(side).setTime(time)
                .setPreFaultVoltage(before.voltage().orElseThrow()).setPreFaultCurrent(before.current())
                .setFaultVoltage(states.fault().voltage().orElseThrow()).setFaultCurrent(states.fault().current()).build();
    }

    /** What a recorder at one end takes down. */
    public TestRecord record(TwoSides side, TestRecorder recorder) {
        double[] poleTrips = new double[6];
        Arrays.setAll(poleTrips, pole -> faultedBus != null || singlePole && !type.involves(pole % 3) ? Double.POSITIVE_INFINITY : trips[pole / 3]);
        double faultEnd = faultedBus == null ? Double.POSITIVE_INFINITY : trips[faultedBus.getNum() - 1];
        return recorder.take(new Transient(circuit(), hertz, poleTrips, faultEnd), side, line, hertz, time);
    }

    /** An end as it is without its voltages. */
    public static EndStates currentsOnly(EndStates end) {
        return new EndStates(end.preFault().map(state -> new EndState(Optional.empty(), state.current())),
                new EndState(Optional.empty(), end.fault().current()));
    }

    private EndStates states(Circuit circuit, TwoSides side) {
        return new EndStates(Optional.of(state(circuit.solve(false, Set.of()), side)), state(circuit.solve(true, Set.of()), side));
    }

    private EndState state(Complex[] channels, TwoSides side) {
        Complex turn = ComplexUtils.polar2Complex(1, side == TwoSides.ONE ? Math.toRadians(-angle) : 0);
        Complex[] x = Arrays.stream(channels).skip(side == TwoSides.ONE ? 0 : 6).map(turn::multiply).toArray(Complex[]::new);
        return new EndState(Optional.of(new ThreePhase(x[0], x[1], x[2])), new ThreePhase(x[3], x[4], x[5]));
    }

    private Circuit circuit() {
        return new Circuit(line, hertz, List.of(source(0), source(1)), faultAdmittance(), place, faultedBus);
    }

    private Circuit.Source source(int end) {
        double volts = emfs[end] * line.nominalKv() * 1e3 / Math.sqrt(3);
        Complex[] emf = new Complex[3];
        Arrays.setAll(emf, phase -> ComplexUtils.polar2Complex(volts, Math.toRadians(inceptionAngle - end * loadAngle - 120 * phase)));
        return new Circuit.Source(emf, Matrices.balanced(SOURCE_Z1.multiply(sourceScales[end]), SOURCE_Z0.multiply(sourceScales[end])));
    }

    /** A star of equal arms, with its common point eliminated. */
    private FieldMatrix<Complex> faultAdmittance() {
        int arms = type.getPhaseCount();
        double arm = Math.max(BOLTED, resistance) / (arms == 2 && !type.isGrounded() ? 2 : 1);
        double common = type.isGrounded() ? earthResistance / (arms * earthResistance + arm) : 1.0 / arms;
        return Matrices.of(3, (row, column) -> new Complex(type.involves(row) && type.involves(column)
                ? ((row == column ? 1 : 0) - common) / arm : 0));
    }
}
