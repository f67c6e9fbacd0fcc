package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.line.TwoPort;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Method C (Rosołowski, Iżykowski and Saha): currents of both ends and voltages of side 1.
 *
 * <p>N is the current that would leave side 2 of a healthy line, computed from side 1's phasors, and e is the synchronization operator
 * exp(jδ). Each sequence of the current into the fault is
 * {@code IF = (IR + N·e) / cosh(γ·(1 − d))}. The fault's type relates these sequences, which gives e. The fault loop then gives d and RF.
 */
final class OneVoltageMethod {

    /** The share by which the two ends' measurements of one through current may differ, so that |e| differs from 1 by as much. */
    private static final double MAX_CURRENT_MISMATCH = 0.2;

    /** In line lengths: the step for a derivative, near the square root of a double's rounding. */
    private static final double DISTANCE_STEP = 1e-7;

    /** Where the angle comes from. Its number in the details is the ordinal. */
    private enum AngleSource { NONE, SEQUENCE_RATIO, HEALTHY_PHASE, PRE_FAULT }

    private final FaultType type;
    private final FaultLoop loop;
    private final SequenceEquations line;
    private final EndStates s;
    private final EndStates r;
    private final LineEquations.Profile loopProfile;
    private final Sequences ir;
    private final Sequences n;

    private OneVoltageMethod(FaultCase fault) {
        type = fault.type();
        loop = FaultLoop.of(type);
        line = SequenceEquations.of(fault.line());
        s = fault.side1().orElseThrow();
        r = fault.side2().orElseThrow(() -> new NoAnswerException("One end has no record, and the method needs the currents of both"));
        loopProfile = loop.profile(line, s.fault(), TwoSides.ONE);
        ir = Sequences.of(r.fault().current());
        n = new Sequences(line.hasZeroSequence() ? healthyLineCurrent(s.fault(), 0) : Complex.NaN,
                healthyLineCurrent(s.fault(), 1), healthyLineCurrent(s.fault(), 2));
    }

    static void locate(FaultCase fault, MethodOutput output) {
        new OneVoltageMethod(fault).solve(output);
    }

    private void solve(MethodOutput output) {
        AngleSource source = angleSource();
        output.note("angleEquation", source.ordinal());
        double[] start = lumped(unit(operator(source, 0.5)));
        output.noteDistance("lumpedDistance", start[0]);
        output.note("lumpedResistance", start[1]);
        NewtonRaphson.Solution solution = source == AngleSource.HEALTHY_PHASE ? solveWithHealthyPhase(start)
                : solveWithOperator(unit(operator(source, 0.5)), start);
        Complex e = operator(source, solution.distance());
        if (!(faultCurrent(unit(e)).abs() > MAX_CURRENT_MISMATCH * FaultLoop.sum(loop.currentWeights(), ir::get).abs())) {
            throw new NoAnswerException("No current leaves the line between its ends: the fault is elsewhere");
        }
        if (!solution.isRoot()) {
            throw new NoAnswerException("The fault loop has no solution on or near the line");
        }
        output.setDistance(solution);
        output.setResistance(solution.other());
        if (source != AngleSource.NONE) {
            output.note("operatorModulus", e.abs());
            output.setAngle(e.getArgument());
        }
    }

    private NewtonRaphson.Solution solveWithOperator(Complex e, double[] start) {
        return NewtonRaphson.solve((d, resistance) -> loopEquation(d, resistance, e), start[0], start[1]);
    }

    /**
     * The angle from the healthy phase depends on d, and at light load so strongly that the loop has a second root. The valid root is the one
     * with the pre-fault synchronization angle or, if that is unknown, the one with |e| nearest to 1.
     */
    private NewtonRaphson.Solution solveWithHealthyPhase(double[] start) {
        NewtonRaphson.Equation equation = (d, resistance) -> {
            NewtonRaphson.Linearization here = loopEquation(d, resistance, unit(operator(AngleSource.HEALTHY_PHASE, d)));
            Complex further = loopEquation(d + DISTANCE_STEP, resistance, unit(operator(AngleSource.HEALTHY_PHASE, d + DISTANCE_STEP))).value();
            return new NewtonRaphson.Linearization(here.value(), further.subtract(here.value()).divide(DISTANCE_STEP), here.byOther());
        };
        if (hasPreFault() && isMeasurable(AngleSource.PRE_FAULT, 0.5)) {
            NewtonRaphson.Solution near = solveWithOperator(unit(operator(AngleSource.PRE_FAULT, 0.5)), start);
            return NewtonRaphson.solve(equation, near.distance(), near.other());
        }
        return DoubleStream.of(start[0], 0, 1).mapToObj(d -> NewtonRaphson.solve(equation, d, start[1]))
                .min(Comparator.comparingDouble(root -> root.isRoot()
                        ? Math.abs(operator(AngleSource.HEALTHY_PHASE, root.distance()).abs() - 1) : Double.POSITIVE_INFINITY)).orElseThrow();
    }

    private boolean hasPreFault() {
        return EndQuantities.hasPreFaultVoltages(s) && r.preFault().isPresent();
    }

    private boolean isMeasurable(AngleSource source, double d) {
        Complex[] through = throughCurrent(source, d);
        return through[1].abs() > EndQuantities.negligibleCurrent(s) && Math.abs(through[0].abs() / through[1].abs() - 1) < MAX_CURRENT_MISMATCH;
    }

    /** The published equation for the fault type, or else the pre-fault load. With no remote infeed, no angle is needed. */
    private AngleSource angleSource() {
        if (EndQuantities.largestPhase(r.fault().current()) <= EndQuantities.negligibleCurrent(s)) {
            return AngleSource.NONE;
        }
        List<AngleSource> sources = new ArrayList<>();
        if (type.getPhaseCount() == 1 || type.getPhaseCount() == 2 && !type.isGrounded()) {
            sources.add(AngleSource.SEQUENCE_RATIO);
        } else if (type.getPhaseCount() == 2 && line.hasZeroSequence()) {
            sources.add(AngleSource.HEALTHY_PHASE);
        }
        if (hasPreFault()) {
            sources.add(AngleSource.PRE_FAULT);
        }
        if (sources.isEmpty()) {
            throw new NoAnswerException("For this fault the angle comes from the state before it, and an end has none");
        }
        // The healthy phase's equation holds at the fault, whose place is not known yet. If it is the only one, try both ends of the line too.
        double[] places = sources.size() > 1 ? new double[] {0.5} : new double[] {0.5, 0, 1};
        return sources.stream().filter(source -> DoubleStream.of(places).anyMatch(d -> isMeasurable(source, d))).findFirst()
                .orElseThrow(() -> new NoAnswerException("Too little load passes through the line to give the angle between its ends"));
    }

    private Complex operator(AngleSource source, double d) {
        Complex[] through = throughCurrent(source, d);
        return through[0].divide(through[1]);
    }

    /** A through current, which does not enter the fault, on the time base of side 2 and on that of side 1. Their ratio is e. */
    private Complex[] throughCurrent(AngleSource source, double d) {
        return switch (source) {
            case NONE -> new Complex[] {Complex.ONE, Complex.ONE};
            // w1·IF1 − w2·IF2 = 0
            case SEQUENCE_RATIO -> bothEnds(new Sequences(Complex.ZERO, loop.voltageWeights().positive(), loop.voltageWeights().negative().negate()));
            // IF0 − b1·IF1 − b2·IF2 = 0: the healthy phase feeds nothing into the fault.
            case HEALTHY_PHASE -> {
                Sequences healthy = FaultLoop.phase((FaultLoop.referencePhase(type) + 2) % 3);
                Complex coshRatio = line.line(1).fromSide2(d).a().divide(line.line(0).fromSide2(d).a());
                yield bothEnds(new Sequences(coshRatio, healthy.positive(), healthy.negative()));
            }
            // IF1 = 0 before the fault. The paper prints a plus before the sinh term of N, where the line's equations have a minus.
            case PRE_FAULT -> new Complex[] {Sequences.of(r.preFault().orElseThrow().current()).positive().negate(),
                healthyLineCurrent(EndQuantities.preFault(s), 1)};
        };
    }

    private Complex[] bothEnds(Sequences weights) {
        return new Complex[] {FaultLoop.sum(weights, ir::get).negate(), FaultLoop.sum(weights, n::get)};
    }

    /** N: the current that would leave side 2 of a healthy line, computed from side 1's phasors. */
    private Complex healthyLineCurrent(EndState state, int sequence) {
        return Port.of(state, sequence).through(line.line(sequence).fromSide1(1)).i();
    }

    /** IF·cosh(γ·(1 − d)), which does not depend on d. */
    private Complex faultCurrent(Complex e) {
        return FaultLoop.sum(loop.currentWeights(), k -> ir.get(k).add(n.get(k).multiply(e)));
    }

    /** The distance and the resistance from {@code e·(V − d·Σ w·z·IS) = RF·IF} on the lumped line. */
    private double[] lumped(Complex e) {
        LineEquations.Point end = loopProfile.at(0);
        Sequences is = Sequences.of(s.fault().current());
        Complex drop = FaultLoop.sum(loop.voltageWeights(), k -> line.impedance(k).multiply(is.get(k)));
        Complex current = end.i().multiply(e).add(FaultLoop.sum(loop.currentWeights(), ir::get));
        double[] root = NewtonRaphson.step(new NewtonRaphson.Linearization(end.v().multiply(e), drop.multiply(e).negate(), current.negate()));
        return new double[] {line.placeOf(root[0], 1), root[1]};
    }

    /** {@code e·(w1·VS1(d) + w2·VS2(d) + w0·VS0(d)) − RF·IF(d)}. */
    private NewtonRaphson.Linearization loopEquation(double d, double resistance, Complex e) {
        LineEquations.Point point = loopProfile.at(d);
        TwoPort beyond = line.positive().fromSide2(d);
        SequenceLine.Segment segment = line.positive().segmentAt(d);
        Complex current = faultCurrent(e).divide(beyond.a());
        Complex currentSlope = current.multiply(segment.z().divide(segment.share())).multiply(beyond.c().divide(beyond.a()));
        return new NewtonRaphson.Linearization(point.v().multiply(e).subtract(current.multiply(resistance)),
                point.slope().multiply(e).subtract(currentSlope.multiply(resistance)), current.negate());
    }

    private static Complex unit(Complex x) {
        return x.divide(x.abs());
    }
}
