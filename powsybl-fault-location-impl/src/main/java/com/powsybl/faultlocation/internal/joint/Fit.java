package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.Solution;
import com.powsybl.faultlocation.internal.fit.Solver;
import com.powsybl.faultlocation.internal.fit.Term;
import com.powsybl.faultlocation.internal.fit.Unknown;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/** One solution of the equations of one zone of a circuit. */
record Fit(CircuitEquations equations, Solution<CircuitEquations.Terms> solution) {

    /** Fits from a share of the leg, unless the equations are degenerate. */
    static Optional<Fit> of(CircuitEquations equations, Set<ErrorHypothesis> hypotheses, double distance) {
        return Solver.solve(equations, hypotheses, distance).map(solution -> new Fit(equations, solution));
    }

    Zone zone() {
        return equations.zone();
    }

    int leg() {
        return zone().leg();
    }

    Set<ErrorHypothesis> hypotheses() {
        return solution.hypotheses();
    }

    double distance() {
        return solution.distance();
    }

    double sigma(Unknown name) {
        return solution.sigma(name);
    }

    /** Fits again from this solution, with one more hypothesis. */
    Optional<Fit> with(ErrorHypothesis hypothesis) {
        return solution.with(hypothesis).map(next -> new Fit(equations, next));
    }

    /** Fits again with the fault held at a share of the leg. */
    Optional<Fit> at(double distance) {
        return solution.at(distance).map(next -> new Fit(equations, next));
    }

    /** What each hypothesis that has a size came to: see {@link JointEstimate.Quality#sizes}. */
    Map<ErrorHypothesis, Double> sizes() {
        Map<ErrorHypothesis, Double> sizes = new HashMap<>();
        for (ErrorHypothesis hypothesis : hypotheses()) {
            OptionalDouble size = hypothesis.isOfRatio() ? OptionalDouble.of(solution.evaluation().wrongRatio())
                    : UnlistedEquipment.size(equations.data().circuit(), hypothesis, solution.errors());
            size.ifPresent(value -> sizes.put(hypothesis, value));
        }
        return sizes;
    }

    /** The fitted leg's equivalent pi: r, x and b. */
    List<Solution.Quantity> equivalentPi() {
        Port whole = solution.evaluation().leg().positive();
        Term shunt = whole.shunt();
        List<Solution.Quantity> series = solution.quantities(whole.b());
        return List.of(series.get(0), series.get(1), solution.quantities(shunt).get(1));
    }
}
