package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.FaultPath;
import com.powsybl.faultlocation.internal.fit.Solution;
import com.powsybl.faultlocation.internal.fit.TruncatedNormal;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.joint.NonUniformity;

import java.util.Set;

/**
 * The fit of a fault at one site, under one set of hypotheses.
 *
 * @param place where along a line it is, given that it is on that line
 * @param sigma the standard deviation of the place before the line's ends cut it
 * @param extra what its site and its resistance add to the solution's deviance
 */
record SiteFit(NetworkEquations equations, Solution<NetworkEquations.Terms> solution, TruncatedNormal place, double sigma, double extra) {

    /** This much more deviance is a probability a hundred times smaller. */
    static final double PLAUSIBLE = 9.2;

    /** The logarithm of the probability that is left on a line, four standard deviations from its end. */
    private static final double OFF_LINE = -10;

    static SiteFit of(Scene scene, NetworkEquations equations, Solution<NetworkEquations.Terms> solution) {
        Site site = equations.start().site();
        double extra = FaultPath.deviance(solution) - 2 * Math.log(scene.clues().odds().applyAsDouble(site) * site.km());
        if (!(site instanceof Site.OnLine on)) {
            return new SiteFit(equations, solution, new TruncatedNormal(0, 0, 0), 0, extra);
        }
        double sigma = new NonUniformity(Circuit.of(on.line().model()), scene.parameters().getNonUniformitySigma())
                .onTheGround(new Position(0, solution.distance()), solution.sigma(Unknown.DISTANCE));
        TruncatedNormal place = TruncatedNormal.of(solution.distance(), sigma, 0, 1);
        // The fit's own prior of the distance gives way to one for which every km is alike.
        double fitted = TruncatedNormal.of(equations.start().share(), NetworkEquations.DISTANCE_SIGMA, 0, 1).logProbability();
        return new SiteFit(equations, solution, place, sigma, extra - 2 * (place.logProbability() - fitted));
    }

    Site site() {
        return equations.start().site();
    }

    Set<ErrorHypothesis> hypotheses() {
        return solution.hypotheses();
    }

    /** Whether it is implausible with and without the covariances, which a single step gives poorly. */
    boolean isHopelessBeside(SiteFit best) {
        double excess = deviance() - best.deviance();
        return excess > PLAUSIBLE && excess - solution.logDeterminant() + best.solution.logDeterminant() > 2 * PLAUSIBLE;
    }

    /** Whether it leaves more unexplained than the errors allow, or wants the fault well beyond its line. */
    boolean isStrained() {
        return solution.reducedChiSquare() > 1 || isOffLine();
    }

    boolean isOffLine() {
        return place.logProbability() < OFF_LINE;
    }

    /** Minus twice the logarithm of its probability, up to a constant. */
    double deviance() {
        return solution.deviance() + extra;
    }
}
