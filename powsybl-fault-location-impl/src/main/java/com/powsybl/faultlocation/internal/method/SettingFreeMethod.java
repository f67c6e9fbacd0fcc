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
 * Method A (Dawidowski, Iżykowski and Nayir, 2013): the pre-fault load gives the synchronization angle and the line's parameters, and
 * the fault phasors then give the distance.
 *
 * <p>It needs no line settings. Only the proportions between a line's sections come from the model, since two ends cannot measure them.
 */
final class SettingFreeMethod {

    /** Below this share of the voltage, the drop along the line is smaller than any voltage transformer resolves. */
    private static final double SMALLEST_DROP = 1e-5;

    /** |Z·Y| is about (γ)², which reaches 1 on an overhead line of 900 km. */
    private static final double LARGEST_ZY = 1;

    /** Each pass shrinks the error of the sections' scale by about γ²/6: a fiftieth on a long line. */
    private static final int SCALING_PASSES = 5;

    /** Another root replaces the likeliest only if its fault residual is this many times smaller, which CT and VT errors cannot cause. */
    private static final double OVERRULING_RATIO = 10;

    /** |Z·Y| given to a model with no capacitance, so that there is a shunt to scale. It is too small to affect the result. */
    private static final double STARTING_SHUNT = 1e-5;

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

    static void locate(FaultCase fault, FaultLocationParameters parameters, MethodOutput output) {
        Port s = Port.of(EndQuantities.preFault(EndQuantities.withVoltages(fault.side1(), 1)), 1);
        Port r = Port.of(EndQuantities.preFault(EndQuantities.withVoltages(fault.side2(), 2)), 1);
        SettingFreeMethod method = new SettingFreeMethod(s, r, fault.line());
        double angle = method.validRoot(method.angles(parameters, output), fault);
        SequenceLine line = method.line(angle);
        EquivalentPi pi = line.fromSide1(1).equivalentPi();
        output.noteAngle("angle", angle);
        output.note("r", pi.z().getReal());
        output.note("x", pi.z().getImaginary());
        output.note("b", pi.y().getImaginary());
        if (!(s.turned(angle).v().subtract(r.v()).abs() > SMALLEST_DROP * r.v().abs())) {
            throw new NoAnswerException("The line carried no load before the fault, so its impedance cannot be measured");
        }
        if (!method.givesPhysicalLine(angle)) {
            throw new NoAnswerException("The load before the fault gives no physical line: it is too light, or too near to unity power factor");
        }
        SynchronizedMethod.locate(fault, new SequenceEquations(line, Optional.empty()), SequenceComponent.AUTO, angle,
                "the load before the fault measures the line and the angle too poorly", output);
    }

    /** The roots, the likeliest first. */
    private List<Double> angles(FaultLocationParameters parameters, MethodOutput output) {
        List<Double> roots = likeliestFirst(parameters.getAngleEquation() == AngleEquation.ACTIVE_POWER
                ? AngleRoots.byActivePower(s, r, share.getReal()) : AngleRoots.byUnitModulus(s, r, share.getReal()));
        if (roots.isEmpty()) {
            throw new NoAnswerException("The state before the fault fits every angle: there is no load, or it is the same at both ends");
        }
        if (roots.size() == 2) {
            output.noteAngle("root1Angle", roots.get(0));
            output.noteAngle("root2Angle", roots.get(1));
        }
        if (parameters.isDistributedCompensation()) {
            // A lossy line's equivalent pi has a small conductance, but the line itself has none.
            List<Double> compensated = compensated(IntStream.range(0, roots.size()).filter(k -> k == 0 || givesPhysicalLine(roots.get(k)))
                    .mapToObj(roots::get));
            if (compensated.stream().noneMatch(this::givesPhysicalLine)) {
                // Near a double root on a long line, that conductance moves the roots far. So also start from a usual load angle each way.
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

    /** Roots that give a physical line come first, and of those the one with the smaller |Y|. */
    private List<Double> likeliestFirst(List<Double> roots) {
        return roots.stream().sorted(Comparator.<Double, Boolean>comparing(a -> !givesPhysicalLine(a)).thenComparingDouble(a -> pi(a).y().abs()))
                .toList();
    }

    /** The likeliest root, unless another one gives a line on which the fault's phasors agree far better. */
    private double validRoot(List<Double> roots, FaultCase fault) {
        List<Double> alternatives = roots.stream().skip(1).filter(this::givesPhysicalLine).toList();
        double limit = alternatives.isEmpty() ? 0 : residual(roots.get(0), fault) / OVERRULING_RATIO;
        return alternatives.stream().filter(angle -> residual(angle, fault) < limit).findFirst().orElse(roots.get(0));
    }

    private double residual(double angle, FaultCase fault) {
        LineEquations line = new SequenceEquations(line(angle), Optional.empty());
        return SynchronizedMethod.solve(VoltageBalance.of(fault, line, SequenceComponent.AUTO), angle).residual();
    }

    private boolean givesPhysicalLine(double angle) {
        PiCircuit pi = pi(angle);
        return pi.z().getImaginary() > 0 && pi.z().abs() * pi.y().abs() < LARGEST_ZY;
    }

    private PiCircuit pi(double angle) {
        return PiCircuit.measured(s.turned(angle), r, share);
    }

    /** The distributed line that fits the pre-fault phasors at a synchronization angle. */
    private SequenceLine line(double angle) {
        if (sections.isEmpty()) {
            PiCircuit pi = pi(angle);
            return new SequenceLine(List.of(new EquivalentPi(pi.z(), pi.y()).distributed()));
        }
        Port turned = s.turned(angle);
        SequenceLine line = sections.get();
        for (int pass = 0; pass < SCALING_PASSES; pass++) {
            PiCircuit present = PiCircuit.of(line.fromSide1(1));
            PiCircuit measured = PiCircuit.measured(turned, r, present.share());
            Complex zScale = measured.z().divide(present.z());
            Complex yScale = present.y().abs() > 0 ? measured.y().divide(present.y()) : Complex.ONE;
            line = new SequenceLine(line.segments().stream()
                    .map(part -> new SequenceLine.Segment(part.share(), part.z().multiply(zScale), part.y().multiply(yScale))).toList());
        }
        return line;
    }

    /** The sections, with a small shunt spread by length if the model has none. */
    private static SequenceLine proportions(SequenceLine model) {
        if (model.totalY().abs() > 0) {
            return model;
        }
        double siemens = STARTING_SHUNT / model.totalZ().abs();
        return new SequenceLine(model.segments().stream()
                .map(part -> new SequenceLine.Segment(part.share(), part.z(), new Complex(0, siemens * part.share()))).toList());
    }
}
