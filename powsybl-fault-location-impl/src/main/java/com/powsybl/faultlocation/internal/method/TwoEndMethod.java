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
 *   <li>Newton-Raphson carries each onto the distributed line.</li>
 *   <li>The valid root is the one on which a second sequence agrees.</li>
 * </ol>
 */
final class TwoEndMethod {

    /** In line lengths. Where instrument errors part two close roots, a miss of their size still marks the fault. */
    private static final double NEAR_MISS = 0.02;

    /** In line lengths: two runs that end this near to each other found the same root. */
    private static final double SAME_ROOT = 1e-6;

    /** Over a quarter of even a long line, the charging current bends the voltage by less than 1 %. */
    private static final int STRETCHES = 4;

    /** A root is told from another only if it misses the second condition by this many times less. */
    private static final double CLEARLY_BETTER = 2;

    private record Start(double distance, double angle) {
    }

    private record Root(Start start, boolean lumped, NewtonRaphson.Solution solution) {

        double gap(Root other) {
            return Math.abs(solution.distance() - other.solution.distance());
        }

        boolean isOnTheLine() {
            return Math.abs(solution.distance() - 0.5) < 0.5 + NEAR_MISS;
        }

        double turn() {
            return Math.abs(Math.IEEEremainder(solution.other() - start.angle(), 2 * Math.PI));
        }
    }

    private TwoEndMethod() {
    }

    static void locate(FaultCase fault, LineEquations line, SequenceComponent sequence, Findings findings) {
        VoltageBalance balance = VoltageBalance.of(fault, line, sequence);
        balance.requireFaultCurrent(findings);
        List<Start> starts = lumped(balance, line);
        findings.noteAngle("root1Angle", starts.get(0).angle());
        findings.noteDistance("root1Distance", starts.get(0).distance());
        findings.noteAngle("root2Angle", starts.get(1).angle());
        findings.noteDistance("root2Distance", starts.get(1).distance());

        List<Root> roots = new ArrayList<>();
        for (Start start : starts) {
            add(roots, new Root(start, true, NewtonRaphson.solve(balance, start.distance(), start.angle())));
        }
        if (balance.carriesLoad()) {
            for (Start start : alongTheLine(balance)) {
                add(roots, new Root(start, false, NewtonRaphson.solve(balance, start.distance(), start.angle())));
            }
        }
        if (roots.isEmpty()) {
            throw new NoAnswerException("The voltages that the two ends compute agree nowhere on or near the line");
        }
        Root root = roots.size() == 1 ? roots.get(0) : valid(roots, fault, line, balance);
        if (root.lumped()) {
            findings.noteAngle("lumpedAngle", root.start().angle());
            findings.noteDistance("lumpedDistance", root.start().distance());
        }

        NewtonRaphson.Solution solution = root.solution();
        findings.setDistance(solution);
        if (balance.hasVoltageAt(solution.distance())) {
            findings.setAngle(solution.other());
            FaultLoop.impedance(fault, line, solution.distance(), solution.other()).ifPresent(z -> findings.setResistance(z.getReal()));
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
    private static List<Start> alongTheLine(VoltageBalance balance) {
        List<Start> starts = new ArrayList<>();
        for (int k = 0; k <= STRETCHES; k++) {
            double place = (double) k / STRETCHES;
            LineEquations.Point s = balance.side1().at(place);
            LineEquations.Point r = balance.side2().at(place);
            double a = dot(s.slope(), s.slope()) - dot(r.slope(), r.slope());
            double halfB = dot(s.v(), s.slope()) - dot(r.v(), r.slope());
            double c = dot(s.v(), s.v()) - dot(r.v(), r.v());
            double q = -(halfB + Math.copySign(Math.sqrt(halfB * halfB - a * c), halfB));
            for (double offset : new double[] {c / q, q / a}) {
                if (Math.abs(offset) <= 1.0 / STRETCHES) {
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
        if (root.solution().fitsWithin(NEAR_MISS)) {
            roots.removeIf(known -> root.lumped() && known.gap(root) < SAME_ROOT && root.turn() < known.turn());
            if (roots.stream().noneMatch(known -> known.gap(root) < SAME_ROOT)) {
                roots.add(root);
            }
        }
    }

    private static Root valid(List<Root> roots, FaultCase fault, LineEquations line, VoltageBalance balance) {
        // The sequences that are free of load see the same passive sources and share both roots, so one of the two is the positive.
        SequenceComponent second = balance.carriesLoad() ? VoltageBalance.suited(fault) : SequenceComponent.POSITIVE;
        ToDoubleFunction<Root> miss;
        if (balance.carriesLoad() && second == SequenceComponent.POSITIVE) {
            miss = root -> implausibility(root.solution(), fault, line);
        } else {
            VoltageBalance check = VoltageBalance.of(fault, line, second);
            miss = root -> check.at(root.solution().distance(), root.solution().other()).value().abs();
        }
        Root best = Collections.min(roots, Comparator.comparingDouble(miss));
        double limit = CLEARLY_BETTER * miss.applyAsDouble(best);
        if (roots.stream().anyMatch(root -> root.gap(best) > NEAR_MISS && root.isOnTheLine() && miss.applyAsDouble(root) < limit)) {
            throw new NoAnswerException("Two places fit the phasors about equally well");
        }
        return best;
    }

    /** With one sequence alone, the valid root is on the line and its fault is a resistance. Both misses are in line lengths. */
    private static double implausibility(NewtonRaphson.Solution root, FaultCase fault, LineEquations line) {
        Complex z = FaultLoop.impedance(fault, line, root.distance(), root.other()).orElse(Complex.ZERO);
        double notResistive = Math.hypot(Math.min(0, z.getReal()), z.getImaginary()) / line.impedance(1).abs();
        return notResistive + Math.max(0, Math.abs(root.distance() - 0.5) - 0.5);
    }
}
