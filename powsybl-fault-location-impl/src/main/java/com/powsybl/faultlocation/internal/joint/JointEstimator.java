package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.line.HiddenCable;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The joint estimate. It fits the fault with every assumption in place, and again with the model's impedances in doubt. While the
 * residuals stay too large, it lets go of whichever further assumption explains them best. The answer weighs all these fits.
 */
public final class JointEstimator {

    /** Sound data exceed this mean squared residual in fewer than one fit in a hundred. */
    public static final double POOR_FIT = 2.5;
    /** Three things wrong at once is as far as an explanation is worth believing. */
    private static final int MOST_DOUBTS = 3;
    /** With a voltage missing, the loop's equation is a quadratic that may have two roots on the line; these starts find both. */
    private static final double[] STARTS = {0.1, 0.9};
    /** Real instruments are this much better than their class on every channel in fewer than one fit in a million; simulators are. */
    private static final double EXACT_CHI_SQUARE = 0.2;
    /** The most chi-square that a footing's reactance adds where there is none. */
    private static final double FOOTING_CHI_SQUARE = 2;
    /** Beyond this standard deviation, the loop's curvature makes the distance's distribution far from normal. */
    private static final double WIDE_SIGMA = 0.06;
    /** The places at which a wide distribution is sampled: less than that standard deviation apart. */
    private static final int SCANNED_PLACES = 20;

    private final FaultData data;
    private final FaultLocationParameters parameters;
    private final double nonUniformitySigma;
    private Equations equations;
    private Fits fits;
    private boolean exact;

    private JointEstimator(FaultData data, FaultLocationParameters parameters) {
        this.data = data;
        this.parameters = parameters;
        nonUniformitySigma = HiddenCable.widen(parameters.getNonUniformitySigma(), data.line());
        equations = data.ends().size() == 2 ? new TwoEndEquations(data, parameters, true) : new OneEndEquations(data, parameters);
        fits = new Fits(nonUniformitySigma);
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
        return estimator.fitAsModelled().map(plain -> estimator.fits.best().excess()).orElse(Double.POSITIVE_INFINITY);
    }

    /** Gives the fit with the fewest doubts: none, unless the model contradicts itself. */
    private Optional<Fit> fitAsModelled() {
        Set<Doubt> doubts = data.electricalLength().isPresent() ? EnumSet.of(Doubt.IMPEDANCE) : EnumSet.noneOf(Doubt.class);
        for (double start : data.hasBothVoltages() ? new double[] {0.5} : STARTS) {
            Solver.solve(equations, doubts, new double[] {start, data.angle(), 0}, new double[0]).ifPresent(fits::add);
        }
        if (fits.isEmpty()) {
            return Optional.empty();
        }
        dropFootingIfExact();
        Fit plain = fits.best();
        if (data.hasBothVoltages() && doubts.isEmpty()) {
            plain.with(Doubt.IMPEDANCE, equations).ifPresent(fits::add);
        }
        return Optional.of(plain);
    }

    /** Records without any of the field's errors come from a simulator or a test set, whose fault is a bare resistance. */
    private void dropFootingIfExact() {
        if (data.ends().size() == 2 && data.type().getPhaseCount() == 1 && fits.best().chiSquare() < FOOTING_CHI_SQUARE) {
            Equations bare = new TwoEndEquations(data, parameters, false);
            fits.best().under(bare).filter(fit -> fit.chiSquare() < EXACT_CHI_SQUARE).ifPresent(fit -> {
                exact = true;
                equations = bare;
                fits = new Fits(nonUniformitySigma);
                fits.add(fit);
            });
        }
    }

    private void fitWithDoubts(Fit plain) {
        Fit base = plain;
        // Where a wrong model explains the data, other things may do so as well, and put the fault elsewhere.
        while (data.ends().size() == 2 && (base.excess() > POOR_FIT || base != fits.best()) && base.doubts().size() < MOST_DOUBTS) {
            for (Doubt doubt : Doubt.values()) {
                if (isOpen(doubt, base)) {
                    base.with(doubt, equations).ifPresent(fits::add);
                }
            }
            if (fits.best() == base) {
                break;
            }
            base = fits.best();
        }
    }

    private boolean isOpen(Doubt doubt, Fit base) {
        boolean testable = switch (doubt) {
            case IMPEDANCE -> data.hasBothVoltages() && !base.doubts().isEmpty();
            case VOLTAGES_1, VOLTAGES_2, FAULT_PATH -> data.hasBothVoltages();
            case CAPACITOR_1, CAPACITOR_2 -> data.hasBothVoltages() && SeriesCapacitor.isPossibleOn(data.line());
            case EARLIER_FAULT, PRE_FAULT -> data.hasPreFault();
            default -> true;
        };
        // Two wrong ratios cannot be told from one and a wrong model.
        boolean secondRatio = doubt.isOfRatio() && base.doubts().stream().anyMatch(Doubt::isOfRatio);
        return testable && !secondRatio && !base.doubts().contains(doubt);
    }

    private JointEstimate conclude() {
        Fit best = fits.best();
        Posterior normal = fits.posterior();
        Fits scan = !data.hasBothVoltages() && !exact && best.sigma(Unknowns.DISTANCE) > WIDE_SIGMA ? scan() : new Fits(nonUniformitySigma);
        Posterior posterior = scan.isEmpty() ? normal : scan.sampled(1.0 / SCANNED_PLACES);
        double distance = scan.isEmpty() || normal.distance() > 1 && normal.onLine() < JointEstimate.BEYOND ? normal.distance() : posterior.median();
        Fit there = scan.isEmpty() ? best : scan.nearest(distance);
        double resistance = there.value(Unknowns.RESISTANCE);
        boolean determined = best.sigma(Unknowns.RESISTANCE) < Math.max(Fits.RESISTANCE_SPREAD, resistance);
        return new JointEstimate(distance, posterior.low(), posterior.high(), normal.onLine(),
                scan.isEmpty() ? normal.otherPlace() : OptionalDouble.empty(), there.value(Unknowns.ANGLE), best.sigma(Unknowns.ANGLE),
                determined ? OptionalDouble.of(Math.max(0, resistance)) : OptionalDouble.empty(), best.doubts(), best.ratio(), best.excess(),
                measuredLine(best));
    }

    private Fits scan() {
        Fits scan = new Fits(nonUniformitySigma);
        Set<Set<Doubt>> scanned = new HashSet<>();
        for (Fit fit : fits.plausible()) {
            boolean fresh = scanned.add(fit.doubts());
            for (int k = 0; fresh && k < SCANNED_PLACES; k++) {
                fit.at((k + 0.5) / SCANNED_PLACES, equations).ifPresent(scan::add);
            }
        }
        return scan;
    }

    private MeasuredLine measuredLine(Fit best) {
        if (!data.hasBothVoltages()) {
            return MeasuredLine.NONE;
        }
        return fits.ranked().filter(fit -> fit.doubts().contains(Doubt.IMPEDANCE) && fit.doubts().containsAll(best.doubts())).findFirst()
                .or(() -> best.with(Doubt.IMPEDANCE, equations)).map(fit -> MeasuredLine.of(fit, data.frequencyRatio())).orElse(MeasuredLine.NONE);
    }
}
