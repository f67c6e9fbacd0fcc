package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.signal.Tune;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The joint estimate. It fits the fault with every assumption in place, and again with the model's impedances in doubt. While the
 * residuals stay too large, it lets go of whichever further assumption explains them best. The answer weighs all these fits.
 */
public final class JointEstimator {
    /** Sound data exceed this mean squared residual in fewer than one fit in a hundred. */
    public static final double POOR_FIT = Tune.get("poor", 2.5);
    /** Three things wrong at once is as far as an explanation is worth believing. */
    private static final int MOST_DOUBTS = 3;
    /** With a voltage missing, the loop's equation is a quadratic that may have two roots on the line; these starts find both. */
    private static final double[] STARTS = {0.1, 0.9};
    /** Two solutions nearer than this share of a standard deviation are one. */
    private static final double SAME_SOLUTION = 0.5;
    /** An arc or a footing has at least a few ohms of spread, so a fitted resistance is worth giving if it is known to this. */
    private static final double USEFUL_RESISTANCE_SIGMA = 2;

    private final FaultData data;
    private final FaultLocationParameters parameters;
    private final Equations equations;
    private final List<Fit> fits = new ArrayList<>();

    private JointEstimator(FaultData data, FaultLocationParameters parameters) {
        this.data = data;
        this.parameters = parameters;
        equations = data.ends().size() == 2 ? new TwoEndEquations(data, parameters) : new OneEndEquations(data, parameters);
    }

    /** Estimates a fault, unless its equations are degenerate. */
    public static Optional<JointEstimate> estimate(FaultData data, FaultLocationParameters parameters) {
        JointEstimator estimator = new JointEstimator(data, parameters);
        estimator.fitAsModelled().ifPresent(estimator::fitWithDoubts);
        return estimator.fits.isEmpty() ? Optional.empty() : Optional.of(estimator.conclude());
    }

    /** How many times larger than expected the squared residuals are, with nothing in doubt but the model's impedances. */
    public static double excess(FaultData data, FaultLocationParameters parameters) {
        JointEstimator estimator = new JointEstimator(data, parameters);
        return estimator.fitAsModelled().map(plain -> estimator.best().excess()).orElse(Double.POSITIVE_INFINITY);
    }

    /** Gives the fit without any doubt. */
    private Optional<Fit> fitAsModelled() {
        for (double start : data.hasBothVoltages() ? new double[] {0.5} : STARTS) {
            Solver.solve(equations, EnumSet.noneOf(Doubt.class), new double[] {start, data.angle(), 0}, new double[0]).ifPresent(this::add);
        }
        Optional<Fit> plain = fits.isEmpty() ? Optional.empty() : Optional.of(best());
        plain.filter(fit -> data.hasBothVoltages()).flatMap(fit -> fit.with(Doubt.IMPEDANCE, equations)).ifPresent(this::add);
        return plain;
    }

    private void fitWithDoubts(Fit plain) {
        Fit base = plain;
        while (data.ends().size() == 2 && best().excess() > POOR_FIT && base.doubts().size() < MOST_DOUBTS) {
            for (Doubt doubt : Doubt.values()) {
                if (isOpen(doubt, base)) {
                    base.with(doubt, equations).ifPresent(this::add);
                }
            }
            if (best() == base) {
                break;
            }
            base = best();
        }
    }

    private boolean isOpen(Doubt doubt, Fit base) {
        boolean testable = switch (doubt) {
            case IMPEDANCE -> data.hasBothVoltages() && !base.doubts().isEmpty();
            case VOLTAGES_1, VOLTAGES_2, FAULT_PATH -> data.hasBothVoltages();
            case PRE_FAULT -> data.hasPreFault();
            default -> true;
        };
        return testable && !base.doubts().contains(doubt);
    }

    private void add(Fit fit) {
        if (fits.stream().noneMatch(known -> known.doubts().equals(fit.doubts())
                && Math.abs(known.distance() - fit.distance()) < SAME_SOLUTION * known.sigma(Unknowns.DISTANCE))) {
            fits.add(fit);
            if (Boolean.getBoolean("dbg")) {
                System.out.printf("      %s d %.4f s %.4f chi %.1f exc %.1f imp %.1f rf %.2f%n", fit.doubts(), fit.distance(),
                        fit.sigma(0), fit.chiSquare(), fit.excess(), improbability(fit), fit.value(2));
            }
        }
    }

    /** Beside the fit's own: a place off the line and a negative resistance count against it. */
    private double improbability(Fit fit) {
        double outside = Math.max(0, Math.abs(fit.distance() - 0.5) - 0.5) / sigma(fit);
        double negative = Math.max(0, -fit.value(Unknowns.RESISTANCE)) / Math.hypot(fit.sigma(Unknowns.RESISTANCE), USEFUL_RESISTANCE_SIGMA);
        return fit.improbability() + outside * outside + negative * negative;
    }

    private double sigma(Fit fit) {
        return Posterior.onTheGround(fit.distance(), fit.sigma(Unknowns.DISTANCE), parameters.getNonUniformitySigma());
    }

    private Fit best() {
        return fits.stream().min(Comparator.comparingDouble(this::improbability)).orElseThrow();
    }

    private JointEstimate conclude() {
        fits.sort(Comparator.comparingDouble(this::improbability));
        Fit best = fits.get(0);
        double least = improbability(best);
        Posterior posterior = new Posterior(fits.stream()
                .map(fit -> new Posterior.Peak(fit.distance(), sigma(fit), Math.exp((least - improbability(fit)) / 2))).toList());
        double resistance = best.value(Unknowns.RESISTANCE);
        boolean determined = best.sigma(Unknowns.RESISTANCE) < Math.max(USEFUL_RESISTANCE_SIGMA, resistance);
        return new JointEstimate(posterior.distance(), posterior.low(), posterior.high(), posterior.onLine(), posterior.otherPlace(),
                best.value(Unknowns.ANGLE), best.sigma(Unknowns.ANGLE),
                determined ? OptionalDouble.of(Math.max(0, resistance)) : OptionalDouble.empty(),
                best.doubts(), best.excess(), measuredLine(best));
    }

    private MeasuredLine measuredLine(Fit best) {
        if (!data.hasBothVoltages()) {
            return MeasuredLine.NONE;
        }
        return fits.stream().filter(fit -> fit.doubts().contains(Doubt.IMPEDANCE) && fit.doubts().containsAll(best.doubts())).findFirst()
                .or(() -> best.with(Doubt.IMPEDANCE, equations)).map(fit -> MeasuredLine.of(fit, data.frequencyRatio())).orElse(MeasuredLine.NONE);
    }
}
