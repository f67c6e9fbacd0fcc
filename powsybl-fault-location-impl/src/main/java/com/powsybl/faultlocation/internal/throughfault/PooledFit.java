package com.powsybl.faultlocation.internal.throughfault;

import com.powsybl.faultlocation.internal.math.Cholesky;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One least-squares fit of all of a circuit's through faults.
 * <ol>
 * <li>Each fault is synchronized on the model, with the shared {@link Unknowns} held still.</li>
 * <li>Gauss-Newton then moves those too. An instrument transformer has one error for all faults, so that error does not average out: what
 * the ends do not show of it, because it is the same at all of them, stays in the standard deviations in full.</li>
 * <li>At each step the variances are checked against the residuals, and only ever widened. A fault that fits worse than most loses weight.
 * If the ends' transformers differ by more than their accuracy class allows, the class is widened to match.</li>
 * </ol>
 */
final class PooledFit {

    /** Synchronizing starts within the load angle of the answer, and converges quadratically. */
    private static final int SYNCHRONIZING_STEPS = 2;
    private static final int MOST_STEPS = 20;

    /** A fit that needs more steps than this swings about its answer, as where one fault hardly parts a tee's legs. Half steps end that. */
    private static final int FULL_STEPS = 4;

    /** A step is the last if it moves the unknowns by less than this many standard deviations. */
    private static final double CONVERGED = 0.1;

    /** The variances settle to a few percent in these rounds, which need no new linearization. */
    private static final int VARIANCE_ROUNDS = 4;

    /** In prior standard deviations, for the derivatives of a result. */
    private static final double STEP = 1e-6;

    /** A measured value and its standard deviation. */
    record Value(double value, double sigma) {

        /** With a further independent error. */
        Value widened(double by) {
            return new Value(value, Math.hypot(sigma, by));
        }
    }

    private final Unknowns unknowns;
    private final double[] values;

    /** The factors on the variance of each unknown's prior, and on that of each fault's residuals. */
    private final double[] priorVariances;
    private final double[] faultVariances;
    private final int[] earthFaults;
    private Cholesky precision;

    /** For each fault, how far it alone pulls the unknowns from the answer. */
    private List<double[]> pulls;

    private PooledFit(Unknowns unknowns, List<ThroughFault> faults) {
        this.unknowns = unknowns;
        values = new double[unknowns.count()];
        priorVariances = new double[values.length];
        faultVariances = new double[faults.size()];
        earthFaults = IntStream.range(0, faults.size()).filter(k -> faults.get(k).isToEarth()).toArray();
        Arrays.fill(priorVariances, 1);
        Arrays.fill(faultVariances, 1);
    }

    /** Empty if the fit does not converge. A fault whose phasors cannot be weighted is left out. */
    static Optional<PooledFit> of(Unknowns unknowns, List<ThroughFault> given) {
        List<ThroughFault> faults = new ArrayList<>();
        List<double[]> angles = new ArrayList<>();
        for (ThroughFault fault : given) {
            synchronize(fault, unknowns).ifPresent(found -> {
                faults.add(fault);
                angles.add(found);
            });
        }
        PooledFit fit = new PooledFit(unknowns, faults);
        return !faults.isEmpty() && fit.converges(faults, angles) ? Optional.of(fit) : Optional.empty();
    }

    private static Optional<double[]> synchronize(ThroughFault fault, Unknowns unknowns) {
        double[] still = new double[unknowns.count()];
        Optional<double[]> angles = Optional.of(EventEquations.startingAngles(fault));
        for (int step = 0; step < SYNCHRONIZING_STEPS; step++) {
            angles = angles.flatMap(start -> EventEquations.of(fault, unknowns, still, start).map(equations -> equations.angles(start, still)));
        }
        return angles;
    }

    private boolean converges(List<ThroughFault> faults, List<double[]> angles) {
        for (int count = 0; count < MOST_STEPS; count++) {
            List<EventEquations> equations = IntStream.range(0, faults.size())
                    .mapToObj(k -> EventEquations.of(faults.get(k), unknowns, values, angles.get(k))).flatMap(Optional::stream).toList();
            Optional<double[]> found = equations.size() == faults.size() ? step(equations) : Optional.empty();
            if (found.isEmpty()) {
                return false;
            }
            double[] step = count < FULL_STEPS ? found.get() : Arrays.stream(found.get()).map(full -> full / 2).toArray();
            Arrays.setAll(values, k -> values[k] + step[k]);
            for (int k = 0; k < angles.size(); k++) {
                angles.set(k, equations.get(k).angles(angles.get(k), step));
            }
            if (IntStream.range(0, step.length).allMatch(k -> step[k] * step[k] <= CONVERGED * CONVERGED * variance(k))) {
                pulls = IntStream.range(0, faults.size()).mapToObj(k -> pull(equations.get(k), found.get(), faultVariances[k])).toList();
                return true;
            }
        }
        return false;
    }

    private double[] pull(EventEquations fault, double[] step, double variance) {
        double[] residuals = fault.after(step);
        return precision.solve(Arrays.stream(fault.slopes()).mapToDouble(slope -> Cholesky.dot(slope, residuals, residuals.length) / variance)
                .toArray());
    }

    private Optional<double[]> step(List<EventEquations> equations) {
        Optional<double[]> step = solve(equations);
        for (int round = 0; round < VARIANCE_ROUNDS && step.isPresent(); round++) {
            widenFaults(equations, step.get());
            widenClass(true, step.get());
            widenClass(false, step.get());
            step = solve(equations);
        }
        return step;
    }

    private Optional<double[]> solve(List<EventEquations> equations) {
        double[][] normal = new double[values.length][values.length];
        double[] right = new double[values.length];
        for (int k = 0; k < values.length; k++) {
            normal[k][k] = 1 / priorVariances[k];
            right[k] = -values[k] / priorVariances[k];
            for (int fault = 0; fault < equations.size(); fault++) {
                double[][] slopes = equations.get(fault).slopes();
                int rows = slopes[k].length;
                right[k] -= Cholesky.dot(slopes[k], equations.get(fault).residuals(), rows) / faultVariances[fault];
                for (int other = 0; other <= k; other++) {
                    normal[k][other] += Cholesky.dot(slopes[k], slopes[other], rows) / faultVariances[fault];
                }
            }
        }
        precision = Cholesky.of(normal).orElse(null);
        return Optional.ofNullable(precision).map(factor -> factor.solve(right));
    }

    /** Each fault's χ² over its degrees of freedom, less its share of those that the shared unknowns take up. */
    private void widenFaults(List<EventEquations> equations, double[] step) {
        double taken = IntStream.range(0, values.length).mapToDouble(this::determined).sum();
        double all = equations.stream().mapToInt(EventEquations::freedom).sum();
        for (int fault = 0; fault < equations.size(); fault++) {
            double[] residuals = equations.get(fault).after(step);
            double freedom = Math.max(1, equations.get(fault).freedom() * (1 - taken / all));
            faultVariances[fault] = Math.max(1, Cholesky.dot(residuals, residuals, residuals.length) / freedom);
        }
        widenToMedian(IntStream.range(0, faultVariances.length).toArray());
        widenToMedian(earthFaults);
    }

    /** Any one fault can be fitted closely. So of two that disagree neither is believed: it takes a majority to outvote a fault. */
    private void widenToMedian(int[] faults) {
        Arrays.stream(faults).mapToDouble(k -> faultVariances[k]).sorted().skip(faults.length / 2).findFirst()
                .ifPresent(median -> Arrays.stream(faults).forEach(k -> faultVariances[k] = Math.max(faultVariances[k], median)));
    }

    /**
     * The squares of the errors found in the VTs or in the CTs, over the number of them that the data determine. Those are few, so the errors
     * that stay unseen follow Student's distribution, whose variance has two degrees of freedom less in its denominator.
     */
    private void widenClass(boolean voltages, double[] step) {
        int[] errors = IntStream.range(0, unknowns.channels()).filter(channel -> Unknowns.isVoltage(channel) == voltages)
                .flatMap(channel -> IntStream.of(unknowns.ratioError(channel), unknowns.angleError(channel))).toArray();
        double squares = Arrays.stream(errors).mapToDouble(k -> Math.pow(values[k] + step[k], 2)).sum();
        double variance = Math.max(1, squares / Math.max(1, Arrays.stream(errors).mapToDouble(this::determined).sum() - 2));
        Arrays.stream(errors).forEach(k -> priorVariances[k] = variance);
    }

    /** The share of an unknown's prior variance that the data remove. */
    private double determined(int unknown) {
        return 1 - variance(unknown) / priorVariances[unknown];
    }

    private double variance(int unknown) {
        double[] unit = new double[values.length];
        unit[unknown] = 1;
        return variance(unit);
    }

    private double variance(double[] slopes) {
        double[] whitened = precision.whiten(slopes);
        return Cholesky.dot(whitened, whitened, whitened.length);
    }

    /** The standard deviation of one VT's ratio over one CT's, with their classes as they were widened. */
    double ratioSigma() {
        return Math.hypot(ratioSigma(0), ratioSigma(Unknowns.PHASES));
    }

    private double ratioSigma(int channel) {
        return unknowns.accuracyClass(channel).getReal() * Math.sqrt(priorVariances[unknowns.ratioError(channel)]);
    }

    int faultCount() {
        return faultVariances.length;
    }

    /** Some quantity of a leg at the nominal frequency. Its standard deviation is at least what the faults' scatter about it shows. */
    Value measure(int leg, ToDoubleFunction<LegModel> quantity) {
        double value = quantity.applyAsDouble(unknowns.leg(values, leg, 1));
        double[] slopes = new double[values.length];
        for (LegUnknown unknown : LegUnknown.values()) {
            double[] stepped = values.clone();
            stepped[unknowns.of(leg, unknown)] += STEP;
            slopes[unknowns.of(leg, unknown)] = (quantity.applyAsDouble(unknowns.leg(stepped, leg, 1)) - value) / STEP;
        }
        double scatter = pulls.stream().mapToDouble(pull -> Math.pow(Cholesky.dot(slopes, pull, pull.length), 2)).sum();
        return new Value(value, Math.sqrt(Math.max(variance(slopes), scatter)));
    }
}
