package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Locates a fault from the times at which its front reached two or more terminals. Times are in µs.
 *
 * <p>For a fault at the time τ from a leg's node 1, terminal k sees the front at t0 + d(k) + s(k) τ, where d(k) is its travel time to that
 * node, and s(k) is 1 if it lies behind that node and -1 otherwise. Differences from the first terminal remove the instant t0. Each leg's τ
 * is then a least-squares fit, weighted with the covariance of the picks and of the travel times. With two ends it is (T + t1 - t2) / 2.
 */
final class ArrivalLocator {

    /** Arrivals that miss every point of the circuit by more standard deviations than this come from a wrong clock or another front. */
    private static final double WORST_MISFIT = 4;

    private final TravelTimes times;
    private final List<Front> fronts;

    /**
     * The fit on one leg, where chi-square is {@code least + ((τ - time) / sigma)²}.
     *
     * @param time the best τ, which may lie beyond the leg
     * @param sigma infinite if all the fronts came from one side of the leg, which then cannot be told from its junction
     */
    private record LegFit(int leg, double time, double sigma, double least) {
    }

    private ArrivalLocator(TravelTimes times, List<Front> fronts) {
        this.times = times;
        this.fronts = fronts;
    }

    /**
     * The place, unless the arrivals fit no point of the circuit.
     *
     * @param fronts two or more that are timed, one for each terminal
     */
    static Optional<WavePlace> locate(TravelTimes times, List<Front> fronts) {
        return new ArrivalLocator(times, fronts).locate();
    }

    private Optional<WavePlace> locate() {
        // The travel times' errors depend on the place, so a first fit finds it and a second has the right weights.
        List<LegFit> fits = IntStream.range(0, times.circuit().legs().size()).mapToObj(leg -> fit(new Position(leg, 0.5)))
                .map(first -> fit(position(first))).toList();
        LegFit best = fits.stream().filter(fit -> Double.isFinite(fit.sigma)).min(Comparator.comparingDouble(this::chiSquareOnLeg)).orElseThrow();
        if (chiSquareOnLeg(best) > WORST_MISFIT * WORST_MISFIT) {
            return Optional.empty();
        }
        double limit = chiSquareOnLeg(best) + WavePlace.HALF_INTERVAL * WavePlace.HALF_INTERVAL;
        List<LegStretch> stretches = fits.stream().filter(fit -> chiSquareOnLeg(fit) < limit)
                .map(fit -> times.stretchAround(fit.leg, fit.time, fit.sigma * Math.sqrt(limit - fit.least))).toList();
        return Optional.of(new WavePlace(position(best), stretches));
    }

    private Position position(LegFit fit) {
        return times.positionAt(fit.leg, fit.time);
    }

    private double chiSquareOnLeg(LegFit fit) {
        double beyond = Math.max(0, Math.max(-fit.time, fit.time - times.whole(fit.leg).value()));
        return fit.least + Math.pow(beyond / fit.sigma, 2);
    }

    /** Fits a leg, with the weights that hold at one of its points. */
    private LegFit fit(Position near) {
        Front first = fronts.get(0);
        List<Front> others = fronts.subList(1, fronts.size());
        List<Delay> lags = others.stream()
                .map(front -> times.fromTerminal(front.terminal(), near).plus(-1, times.fromTerminal(first.terminal(), near))).toList();
        RealVector residuals = new ArrayRealVector(others.size());
        RealVector slopes = new ArrayRealVector(others.size());
        RealMatrix covariance = MatrixUtils.createRealMatrix(others.size(), others.size());
        for (int k = 0; k < others.size(); k++) {
            residuals.setEntry(k, others.get(k).after(first) - lags.get(k).value());
            slopes.setEntry(k, slope(others.get(k), near.leg()) - slope(first, near.leg()));
            for (int j = 0; j < others.size(); j++) {
                covariance.setEntry(k, j, lags.get(k).covariance(lags.get(j)) + Math.pow(first.sigma(), 2));
            }
            covariance.addToEntry(k, k, Math.pow(others.get(k).sigma(), 2));
        }
        RealMatrix weights = new LUDecomposition(covariance).getSolver().getInverse();
        double information = slopes.dotProduct(weights.operate(slopes));
        double shift = information == 0 ? 0 : slopes.dotProduct(weights.operate(residuals)) / information;
        RealVector left = residuals.subtract(slopes.mapMultiply(shift));
        return new LegFit(near.leg(), times.along(near.leg(), near.share()).value() + shift, 1 / Math.sqrt(information),
                left.dotProduct(weights.operate(left)));
    }

    private int slope(Front front, int leg) {
        return times.circuit().terminalsBehind(new LegEnd(leg, TwoSides.ONE)).contains(front.terminal()) ? 1 : -1;
    }
}
