package com.powsybl.faultlocation.internal.snapshot;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LearnedAccuracy;
import com.powsybl.faultlocation.LearnedAccuracy.Quantity;
import com.powsybl.faultlocation.internal.snapshot.Accuracy.Learned;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.End;
import com.powsybl.faultlocation.internal.snapshot.LineSnapshot.Reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Learns the accuracy of the readings that state none from the {@link Mismatch} of all lines, most of whose models are taken to be right.
 * <ol>
 * <li>Measured and computed states are learned apart, and so are voltages, powers and angles.</li>
 * <li>For each {@link ErrorScale}, the {@link RobustSpread} of the residuals gives a standard deviation.</li>
 * <li>The scale that makes the residuals likeliest is kept, if it is significantly likelier than the defaults.</li>
 * </ol>
 */
public final class AccuracyLearning {

    /** One residual of one line, in kV, MVA or degrees. */
    private record Residual(LineSnapshot line, double value) {

        /** The errors of both ends add up in it. */
        double sigma(ToDoubleFunction<End> ofEnd) {
            double one = ofEnd.applyAsDouble(line.side1());
            double two = ofEnd.applyAsDouble(line.side2());
            return Math.sqrt(one * one + two * two);
        }
    }

    private record LineResiduals(LineSnapshot line, double[] residuals) {

        /** Those of one quantity, unless its readings state their accuracy. */
        List<Residual> of(Quantity quantity) {
            End one = line.side1();
            End two = line.side2();
            return switch (quantity) {
                case VOLTAGE -> unstated(one.v(), two.v()) ? List.of(new Residual(line, residuals[Readings.V])) : List.of();
                case POWER -> unstated(one.p(), two.p()) && unstated(one.q(), two.q())
                        ? List.of(new Residual(line, residuals[Readings.P]), new Residual(line, residuals[Readings.Q])) : List.of();
                case ANGLE -> unstated(one.angle(), two.angle()) ? List.of(new Residual(line, Math.toDegrees(residuals[Mismatch.ANGLE]))) : List.of();
            };
        }

        private static boolean unstated(Reading one, Reading two) {
            return one.isPresent() && two.isPresent() && !one.statesSigma() && !two.statesSigma();
        }
    }

    private AccuracyLearning() {
    }

    public static Accuracy learn(List<LineSnapshot> lines, FaultLocationParameters parameters) {
        Accuracy defaults = Accuracy.defaults(parameters);
        List<LineResiduals> all = new ArrayList<>();
        for (LineSnapshot line : lines) {
            SnapshotEstimator.residuals(line, parameters, defaults).ifPresent(residuals -> all.add(new LineResiduals(line, residuals)));
        }
        List<Learned> learned = new ArrayList<>();
        for (EstimateSource source : List.of(EstimateSource.MEASUREMENTS, EstimateSource.NETWORK_STATE)) {
            for (Quantity quantity : Quantity.values()) {
                List<List<Residual>> byLine = all.stream().filter(each -> each.line.source() == source).map(each -> each.of(quantity))
                        .filter(residuals -> !residuals.isEmpty()).toList();
                if (byLine.size() >= RobustSpread.FEWEST_LINES) {
                    likeliest(source, quantity, byLine, new Accuracy(parameters, learned)).ifPresent(learned::add);
                }
            }
        }
        return new Accuracy(parameters, learned);
    }

    private static Optional<Learned> likeliest(EstimateSource source, Quantity quantity, List<List<Residual>> byLine, Accuracy sofar) {
        List<Residual> residuals = byLine.stream().flatMap(List::stream).toList();
        double[] values = residuals.stream().mapToDouble(Residual::value).toArray();
        double[] finest = residuals.stream().mapToDouble(each -> each.sigma(end -> sofar.of(each.line, end).of(quantity))).toArray();
        if (spread(values, finest) <= 1) {
            return Optional.empty();
        }
        double ofDefaults = deviance(values, finest);
        double least = ofDefaults;
        Optional<Learned> best = Optional.empty();
        for (ErrorScale scale : ErrorScale.of(quantity, source)) {
            double[] units = residuals.stream().mapToDouble(each -> each.sigma(end -> scale.at(each.line, end))).toArray();
            double sigma = spread(values, units);
            double[] sigmas = new double[values.length];
            Arrays.setAll(sigmas, k -> Math.max(finest[k], sigma * units[k]));
            double deviance = deviance(values, sigmas);
            if (deviance < least) {
                least = deviance;
                best = Optional.of(new Learned(LearnedAccuracy.builder().setSource(source).setQuantity(quantity).setSigma(sigma)
                        .setUnit(scale.unit()).setLineCount(byLine.size()).build(), scale));
            }
        }
        return Significance.isChance(Significance.sigmas(ofDefaults - least, 1)) ? Optional.empty() : best;
    }

    private static double spread(double[] values, double[] units) {
        double[] scaled = new double[values.length];
        Arrays.setAll(scaled, k -> values[k] / units[k]);
        return RobustSpread.of(scaled).orElseThrow();
    }

    /** Twice the negative log-likelihood of normal errors. A gross error costs the same, however large it is. */
    private static double deviance(double[] values, double[] sigmas) {
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            double size = Math.abs(values[k]);
            double sigma = Math.max(sigmas[k], size / RobustSpread.GROSS_ERROR);
            sum += 2 * Math.log(sigma) + size * size / (sigma * sigma);
        }
        return sum;
    }
}
