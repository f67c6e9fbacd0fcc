package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.SequenceComponent;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import org.apache.commons.math3.complex.Complex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Method B (Saha, Iżykowski, Rosołowski and Molag, 2007): a known line and unsynchronized fault phasors.
 *
 * <ol>
 *   <li>On the lumped line, the distance is real for two angles.</li>
 *   <li>Newton-Raphson refines each on the distributed line.</li>
 *   <li>The valid root is the one on which a second sequence agrees.</li>
 * </ol>
 */
final class TwoEndMethod {

    /** In line lengths. CT and VT errors can turn two close roots into none. A residual up to their size is still accepted as a root. */
    private static final double DISTANCE_ERROR = VoltageBalance.INSTRUMENT_ERROR;

    /** In line lengths: two runs that end this near to each other found the same root. */
    private static final double SAME_ROOT = 1e-6;

    /** Over a quarter of even a long line, the charging current moves the voltage profile less than 1 % from a straight line. */
    private static final int SEARCH_INTERVALS = 4;

    /** A root is chosen only if every other one's mismatch in the second sequence is this many times larger. */
    private static final double MIN_MISMATCH_RATIO = 2;

    private record Start(double distance, double angle) {
    }

    private record Root(Start start, boolean lumped, NewtonRaphson.Solution solution) {

        double distanceTo(Root other) {
            return Math.abs(solution.distance() - other.solution.distance());
        }

        boolean isOnTheLine() {
            return Math.abs(solution.distance() - 0.5) < 0.5 + DISTANCE_ERROR;
        }

        double angleChange() {
            return Math.abs(Math.IEEEremainder(solution.other() - start.angle(), 2 * Math.PI));
        }
    }

    private TwoEndMethod() {
    }

    static void locate(FaultCase fault, LineEquations line, SequenceComponent sequence, MethodOutput output) {
        VoltageBalance balance = VoltageBalance.of(fault, line, sequence);
        balance.requireFaultCurrent(output);
        List<Start> starts = lumped(balance, line);
        output.noteAngle("root1Angle", starts.get(0).angle());
        output.noteDistance("root1Distance", starts.get(0).distance());
        output.noteAngle("root2Angle", starts.get(1).angle());
        output.noteDistance("root2Distance", starts.get(1).distance());

        List<Root> roots = new ArrayList<>();
        for (Start start : starts) {
            add(roots, new Root(start, true, NewtonRaphson.solve(balance, start.distance(), start.angle())));
        }
        if (balance.carriesLoad()) {
            for (Start start : positiveSequenceStarts(balance)) {
                add(roots, new Root(start, false, NewtonRaphson.solve(balance, start.distance(), start.angle())));
            }
        }
        if (roots.isEmpty()) {
            throw new NoAnswerException("The voltages that the two ends compute agree nowhere on or near the line");
        }
        Root root = roots.size() == 1 ? roots.get(0) : validRoot(roots, fault, line, balance);
        if (root.lumped()) {
            output.noteAngle("lumpedAngle", root.start().angle());
            output.noteDistance("lumpedDistance", root.start().distance());
        }

        NewtonRaphson.Solution solution = root.solution();
        output.setDistance(solution);
        if (balance.hasVoltageAt(solution.distance())) {
            output.setAngle(solution.other());
            FaultLoop.impedance(fault, line, solution.distance(), solution.other()).ifPresent(z -> output.setResistance(z.getReal()));
        }
    }

    /** The roots of {@code A·cos δ + B·sin δ = C}, each with {@code d = Re((VS·e − P) / (z·(IS·e + IR)))}. */
    private static List<Start> lumped(VoltageBalance balance, LineEquations line) {
        LineEquations.Point s = balance.side1().at(0);
        LineEquations.Point r = balance.side2().at(1);
        Complex z = line.impedance(balance.sequence());
        Complex p = r.v().subtract(z.multiply(r.i()));
        Complex pIs = p.multiply(s.i().conjugate());
        Complex vsIr = s.v().multiply(r.i().conjugate());
        double a = NewtonRaphson.cross(pIs.subtract(vsIr), z);
        double b = -z.conjugate().multiply(pIs.add(vsIr)).getReal();
        double c = -NewtonRaphson.cross(p.multiply(r.i().conjugate()).subtract(s.v().multiply(s.i().conjugate())), z);
        double alpha = Math.atan2(a, b);
        double arc = Math.asin(Math.max(-1, Math.min(1, c / Math.hypot(a, b))));
        return Stream.of(arc - alpha, -arc - alpha - Math.PI).map(angle -> {
            Complex e = Port.operator(angle);
            double share = s.v().multiply(e).subtract(p).divide(z.multiply(s.i().multiply(e).add(r.i()))).getReal();
            return new Start(line.placeOf(share, balance.sequence()), angle);
        }).toList();
    }

    /**
     * More starts for the positive sequence. Its voltage dips toward the fault from both ends, so two roots can lie on the line, and the
     * charging current can lead both lumped starts to the same one. Around each of a few places, |VS(d)|² = |VR(d)|² is a quadratic.
     */
    private static List<Start> positiveSequenceStarts(VoltageBalance balance) {
        List<Start> starts = new ArrayList<>();
        for (int k = 0; k <= SEARCH_INTERVALS; k++) {
            double place = (double) k / SEARCH_INTERVALS;
            LineEquations.Point s = balance.side1().at(place);
            LineEquations.Point r = balance.side2().at(place);
            double a = dot(s.slope(), s.slope()) - dot(r.slope(), r.slope());
            double halfB = dot(s.v(), s.slope()) - dot(r.v(), r.slope());
            double c = dot(s.v(), s.v()) - dot(r.v(), r.v());
            double q = -(halfB + Math.copySign(Math.sqrt(halfB * halfB - a * c), halfB));
            for (double offset : new double[] {c / q, q / a}) {
                if (Math.abs(offset) <= 1.0 / SEARCH_INTERVALS) {
                    Complex e = r.v().add(r.slope().multiply(offset)).divide(s.v().add(s.slope().multiply(offset)));
                    starts.add(new Start(place + offset, e.getArgument()));
                }
            }
        }
        return starts;
    }

    private static double dot(Complex x, Complex y) {
        return x.getReal() * y.getReal() + x.getImaginary() * y.getImaginary();
    }

    /** Keeps each root once, with the lumped start that is nearest to it. */
    private static void add(List<Root> roots, Root root) {
        if (root.solution().fitsWithin(DISTANCE_ERROR)) {
            roots.removeIf(known -> root.lumped() && known.distanceTo(root) < SAME_ROOT && root.angleChange() < known.angleChange());
            if (roots.stream().noneMatch(known -> known.distanceTo(root) < SAME_ROOT)) {
                roots.add(root);
            }
        }
    }

    private static Root validRoot(List<Root> roots, FaultCase fault, LineEquations line, VoltageBalance balance) {
        // The negative and superimposed networks have the same impedances, and so the same roots. One of the two must be the positive sequence.
        SequenceComponent second = balance.carriesLoad() ? VoltageBalance.preferredSequence(fault) : SequenceComponent.POSITIVE;
        ToDoubleFunction<Root> mismatch;
        if (balance.carriesLoad() && second == SequenceComponent.POSITIVE) {
            mismatch = root -> implausibility(root.solution(), fault, line);
        } else {
            VoltageBalance check = VoltageBalance.of(fault, line, second);
            mismatch = root -> check.at(root.solution().distance(), root.solution().other()).value().abs();
        }
        Root best = Collections.min(roots, Comparator.comparingDouble(mismatch));
        double limit = MIN_MISMATCH_RATIO * mismatch.applyAsDouble(best);
        if (roots.stream().anyMatch(root -> root.distanceTo(best) > DISTANCE_ERROR && root.isOnTheLine() && mismatch.applyAsDouble(root) < limit)) {
            throw new NoAnswerException("Two places fit the phasors about equally well");
        }
        return best;
    }

    /** With no second sequence: how far a root lies off the line, plus how far its fault is from a pure resistance, in line lengths. */
    private static double implausibility(NewtonRaphson.Solution root, FaultCase fault, LineEquations line) {
        Complex z = FaultLoop.impedance(fault, line, root.distance(), root.other()).orElse(Complex.ZERO);
        double notResistive = Math.hypot(Math.min(0, z.getReal()), z.getImaginary()) / line.impedance(1).abs();
        return notResistive + Math.max(0, Math.abs(root.distance() - 0.5) - 0.5);
    }
}
