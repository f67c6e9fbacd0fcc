package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.AngleEquation;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.SequenceComponent;
import com.powsybl.faultlocation.internal.line.EquivalentPi;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.SequenceLine;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import org.apache.commons.math3.complex.Complex;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Method A (Dawidowski, Iżykowski and Nayir, 2013): the angle and the line from the load before the fault, then the fault.
 *
 * <p>It takes no value from the model. Of a line of several sections it takes their proportions, which two ends cannot measure.
 */
final class SettingFreeMethod {

    /** Below this share of the voltage, the drop along the line is smaller than any voltage transformer resolves. */
    private static final double SMALLEST_DROP = 1e-5;

    /** |Z·Y| is about (γ)², which reaches 1 on an overhead line of 900 km. */
    private static final double LONGEST_LINE = 1;

    /** Each pass shrinks the error of the sections' scale by about γ²/6: a fiftieth on a long line. */
    private static final int SCALING_PASSES = 5;

    /** The fault overrules the choice of root only by an order of magnitude, which instrument errors do not give a wrong one. */
    private static final double CLEARLY_BETTER = 10;

    /** In radians: about the angle across a long line at its natural load. */
    private static final double USUAL_LOAD_ANGLE = 0.25;

    private final Port s;
    private final Port r;
    private final Optional<SequenceLine> sections;
    private final Complex share;

    private SettingFreeMethod(Port s, Port r, LineModel model) {
        this.s = s;
        this.r = r;
        sections = model.sections().size() > 1 ? Optional.of(proportions(model.positive())) : Optional.empty();
        share = sections.map(line -> PiCircuit.of(line.fromSide1(1)).share()).orElse(PiCircuit.HALF);
    }

    static void locate(FaultCase fault, FaultLocationParameters parameters, Findings findings) {
        Port s = Port.of(Ends.preFault(Ends.withVoltages(fault.side1(), 1)), 1);
        Port r = Port.of(Ends.preFault(Ends.withVoltages(fault.side2(), 2)), 1);
        SettingFreeMethod method = new SettingFreeMethod(s, r, fault.line());
        double angle = method.valid(method.angles(parameters, findings), fault);
        SequenceLine line = method.line(angle);
        EquivalentPi pi = line.fromSide1(1).equivalentPi();
        findings.noteAngle("angle", angle);
        findings.note("r", pi.z().getReal());
        findings.note("x", pi.z().getImaginary());
        findings.note("b", pi.y().getImaginary());
        if (!(s.turned(angle).v().subtract(r.v()).abs() > SMALLEST_DROP * r.v().abs())) {
            throw new NoAnswerException("The line carried no load before the fault, so its impedance cannot be measured");
        }
        if (!method.isLine(angle)) {
            throw new NoAnswerException("The load before the fault gives no physical line: it is too light, or too near to unity power factor");
        }
        SynchronizedMethod.locate(fault, new SequenceEquations(line, Optional.empty()), SequenceComponent.AUTO, angle,
                "the load before the fault measures the line and the angle too poorly", findings);
    }

    /** The roots, the likeliest first. */
    private List<Double> angles(FaultLocationParameters parameters, Findings findings) {
        List<Double> roots = likeliestFirst(parameters.getAngleEquation() == AngleEquation.ACTIVE_POWER
                ? AngleRoots.byActivePower(s, r, share.getReal()) : AngleRoots.byUnitModulus(s, r, share.getReal()));
        if (roots.isEmpty()) {
            throw new NoAnswerException("The state before the fault fits every angle: there is no load, or it is the same at both ends");
        }
        if (roots.size() == 2) {
            findings.noteAngle("root1Angle", roots.get(0));
            findings.noteAngle("root2Angle", roots.get(1));
        }
        if (parameters.isDistributedCompensation()) {
            // A lossy line's equivalent pi has a small conductance, but the line itself has none.
            List<Double> compensated = compensated(IntStream.range(0, roots.size()).filter(k -> k == 0 || isLine(roots.get(k))).mapToObj(roots::get));
            if (compensated.stream().noneMatch(this::isLine)) {
                // Near a double root on a long line, that conductance moves the roots far. The valid one is a load's angle from equal voltages.
                double inPhase = r.v().divide(s.v()).getArgument();
                compensated = compensated(Stream.concat(compensated.stream(), Stream.of(inPhase - USUAL_LOAD_ANGLE, inPhase + USUAL_LOAD_ANGLE)));
            }
            if (!compensated.isEmpty()) {
                return likeliestFirst(compensated);
            }
        } else if (roots.size() == 2) {
            return roots;
        }
        throw new NoAnswerException("No angle fits the state before the fault: the load is too light, or too near to unity power factor");
    }

    private List<Double> compensated(Stream<Double> starts) {
        return starts.flatMap(start -> AngleRoots.near(delta -> line(delta).totalY().getReal(), start).stream()).toList();
    }

    /** Roots that give a line come first, and of those the one with the smaller |Y|. */
    private List<Double> likeliestFirst(List<Double> roots) {
        return roots.stream().sorted(Comparator.<Double, Boolean>comparing(a -> !isLine(a)).thenComparingDouble(a -> pi(a).y().abs())).toList();
    }

    /** The likeliest root, unless another one gives a line on which the fault's phasors agree far better. */
    private double valid(List<Double> roots, FaultCase fault) {
        List<Double> rivals = roots.stream().skip(1).filter(this::isLine).toList();
        double limit = rivals.isEmpty() ? 0 : misfit(roots.get(0), fault) / CLEARLY_BETTER;
        return rivals.stream().filter(angle -> misfit(angle, fault) < limit).findFirst().orElse(roots.get(0));
    }

    private double misfit(double angle, FaultCase fault) {
        LineEquations line = new SequenceEquations(line(angle), Optional.empty());
        return SynchronizedMethod.solve(VoltageBalance.of(fault, line, SequenceComponent.AUTO), angle).misfit();
    }

    private boolean isLine(double angle) {
        PiCircuit pi = pi(angle);
        return pi.z().getImaginary() > 0 && pi.z().abs() * pi.y().abs() < LONGEST_LINE;
    }

    private PiCircuit pi(double angle) {
        return PiCircuit.measured(s.turned(angle), r, share);
    }

    /** The distributed line that carries the load at an angle. */
    private SequenceLine line(double angle) {
        if (sections.isEmpty()) {
            PiCircuit pi = pi(angle);
            return new SequenceLine(List.of(new EquivalentPi(pi.z(), pi.y()).distributed()));
        }
        Port turned = s.turned(angle);
        SequenceLine line = sections.get();
        for (int pass = 0; pass < SCALING_PASSES; pass++) {
            PiCircuit has = PiCircuit.of(line.fromSide1(1));
            PiCircuit wanted = PiCircuit.measured(turned, r, has.share());
            Complex zScale = wanted.z().divide(has.z());
            Complex yScale = has.y().abs() > 0 ? wanted.y().divide(has.y()) : Complex.ONE;
            line = new SequenceLine(line.segments().stream()
                    .map(part -> new SequenceLine.Segment(part.share(), part.z().multiply(zScale), part.y().multiply(yScale))).toList());
        }
        return line;
    }

    /** The sections, with a token shunt spread by length where the model has none to scale. */
    private static SequenceLine proportions(SequenceLine model) {
        if (model.totalY().abs() > 0) {
            return model;
        }
        double token = SMALLEST_DROP / model.totalZ().abs();
        return new SequenceLine(model.segments().stream()
                .map(part -> new SequenceLine.Segment(part.share(), part.z(), new Complex(0, token * part.share()))).toList());
    }
}
