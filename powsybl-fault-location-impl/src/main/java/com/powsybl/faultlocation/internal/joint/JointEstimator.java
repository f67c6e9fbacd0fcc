package com.powsybl.faultlocation.internal.joint;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.FaultPath;
import com.powsybl.faultlocation.internal.fit.Unknown;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The joint estimate of a fault on a circuit.
 *
 * <ol>
 *   <li>Fit the fault with the model as it is, in each {@link Zone} that may hold it.</li>
 *   <li>Fit again with what is always in question: the model's impedances, an unrecorded load's infeed, and a bank's gap.</li>
 *   <li>While the residuals stay too large, add whichever further {@link ErrorHypothesis} explains them best.</li>
 *   <li>Weigh all these fits by their probability, which gives the place and its 95 % region.</li>
 * </ol>
 */
public final class JointEstimator {

    /** Three things wrong at once is as far as an explanation is worth believing. */
    private static final int MOST_HYPOTHESES = 3;

    /** Transformers of the stated accuracy exceed this reduced chi-square in one fit in ten, and rougher ones mostly do. */
    private static final double STRAINED_FIT = 1.5;

    /** With the voltages of one side missing, the loop's equation is a quadratic that may have two roots on the leg; these starts find both. */
    private static final double[] STARTS = {0.1, 0.9};

    /** A fit within this many standard deviations of a junction leaves a fault on the next leg possible. */
    private static final double NEAR_JUNCTION = 4;

    /** Beyond this standard deviation, the loop's curvature makes the distance's distribution far from normal. */
    private static final double WIDE_SIGMA = 0.06;

    /** The places of a zone at which a wide distribution is sampled: less than that standard deviation apart. */
    private static final int SCANNED_PLACES = 20;

    private final FaultData data;
    private final Circuit circuit;
    private final FaultLocationParameters parameters;
    private final NonUniformity nonUniformity;
    private final Fits fits;

    private JointEstimator(FaultData data, FaultLocationParameters parameters) {
        this.data = data;
        this.parameters = parameters;
        circuit = data.circuit();
        nonUniformity = new NonUniformity(circuit, parameters.getNonUniformitySigma());
        fits = new Fits(data, nonUniformity);
    }

    /**
     * Estimates a fault, unless its equations are degenerate.
     *
     * @param firstLeg the leg to try first; a wrong one only costs time
     */
    public static Optional<JointEstimate> estimate(FaultData data, int firstLeg, FaultLocationParameters parameters) {
        JointEstimator estimator = new JointEstimator(data, parameters);
        estimator.fitAsModelled(firstLeg).ifPresent(estimator::fitWithHypotheses);
        return estimator.fits.isEmpty() ? Optional.empty() : Optional.of(estimator.conclude());
    }

    /** Gives the best fit with the fewest hypotheses: none, unless the model contradicts its own lengths. */
    private Optional<Fit> fitAsModelled(int firstLeg) {
        boolean contradicted = legs().allMatch(leg -> data.electricalLength(leg).isPresent());
        Set<ErrorHypothesis> start = contradicted ? Set.of(ErrorHypothesis.Kind.IMPEDANCE.anywhere()) : Set.of();
        fitLeg(firstLeg, start);
        // Where every terminal is recorded with its voltages, only the faulted leg can fit, and its neighbours near their junction.
        boolean unique = !fits.isEmpty() && !isPoor(fits.best()) && legs().allMatch(data::hasVoltagesAround) && data.unrecorded().isEmpty();
        if (unique) {
            followToNeighbours(fits.best());
        } else {
            legs().forEach(leg -> fitLeg(leg, start));
        }
        if (fits.isEmpty()) {
            return Optional.empty();
        }
        if (fits.best().solution().reducedChiSquare() > STRAINED_FIT) {
            fits.plausible().forEach(fit -> extend(fit, ErrorHypothesis.Kind.PROTECTION_CLASS.anywhere()));
        }
        Fit plain = fits.best();
        List<Fit> asModelled = fits.ranked().toList();
        if (data.measuresImpedance() && !contradicted) {
            fits.plausible().forEach(fit -> extend(fit, ErrorHypothesis.Kind.IMPEDANCE.anywhere()));
        }
        for (ErrorHypothesis alternative : alternatives()) {
            asModelled.forEach(fit -> fit.with(alternative).ifPresent(fits::add));
        }
        return Optional.of(fits.best().hypotheses().stream().allMatch(ErrorHypothesis::isOfEquipment) ? fits.best() : plain);
    }

    private IntStream legs() {
        return IntStream.range(0, circuit.legs().size());
    }

    private static long errorCount(Fit fit) {
        return fit.hypotheses().stream().filter(hypothesis -> !hypothesis.isOfEquipment()).count();
    }

    private static boolean isPoor(Fit fit) {
        return fit.solution().reducedChiSquare() > JointEstimate.Quality.POOR_FIT;
    }

    /** Fits each zone of a leg under some hypotheses, unless that was done, and gives the new fits. */
    private List<Fit> fitLeg(int leg, Set<ErrorHypothesis> hypotheses) {
        List<Fit> found = new ArrayList<>();
        for (Zone zone : Zone.of(circuit, leg)) {
            if (fits.ranked().noneMatch(fit -> fit.zone().equals(zone) && fit.hypotheses().equals(hypotheses))) {
                CircuitEquations equations = CircuitEquations.of(data, zone, parameters);
                for (double start : data.hasVoltagesAround(leg) ? new double[] {0.5} : STARTS) {
                    Fit.of(equations, hypotheses, zone.at(start)).ifPresent(found::add);
                }
            }
        }
        found.forEach(fits::add);
        return found;
    }

    /** Fits the legs beyond each junction that a fit's place is near to or beyond, under the same hypotheses. */
    private void followToNeighbours(Fit fit) {
        for (LegEnd end : LegEnd.both(fit.leg())) {
            if (end.shareTo(fit.distance()) < NEAR_JUNCTION * fit.sigma(Unknown.DISTANCE)) {
                circuit.neighbours(end).stream().flatMap(next -> fitLeg(next.leg(), fit.hypotheses()).stream()).toList()
                        .forEach(this::followIfPlausible);
            }
        }
    }

    private void followIfPlausible(Fit fit) {
        if (fits.plausible().contains(fit)) {
            followToNeighbours(fit);
        }
    }

    private void extend(Fit base, ErrorHypothesis hypothesis) {
        base.with(hypothesis).ifPresent(fit -> {
            fits.add(fit);
            if (!isPoor(fit)) {
                followToNeighbours(fit);
            }
        });
    }

    /** The other ways in which sound equipment may behave. */
    private List<ErrorHypothesis> alternatives() {
        List<ErrorHypothesis> alternatives = new ArrayList<>();
        data.unrecorded().stream().filter(terminal -> circuit.terminal(terminal).kind() == CircuitTerminal.Kind.LOAD)
                .forEach(load -> alternatives.add(ErrorHypothesis.Kind.INFEED.at(load)));
        for (int bank = 0; bank < circuit.banks().size(); bank++) {
            if (BankTerms.mayConduct(circuit.banks().get(bank).protectiveLevel(), data.largestCurrent())) {
                alternatives.addAll(BankTerms.alternatives(bank));
            }
        }
        if (circuit.hasBanks()) {
            alternatives.add(ErrorHypothesis.Kind.BANK_BYPASSED.anywhere());
        }
        return alternatives;
    }

    private void fitWithHypotheses(Fit plain) {
        Fit base = plain;
        // Where a wrong model explains the data, other errors may do so as well, and put the fault elsewhere.
        while (data.isRedundant() && (isPoor(base) || base != fits.best()) && errorCount(base) < MOST_HYPOTHESES) {
            for (ErrorHypothesis hypothesis : testable(base)) {
                extend(base, hypothesis);
            }
            // An error that spoils the fit on the faulted leg can make another leg seem the best.
            Set<ErrorHypothesis> best = fits.best().hypotheses();
            legs().forEach(leg -> fitLeg(leg, best));
            if (fits.best() == base) {
                break;
            }
            base = fits.best();
        }
    }

    /** The further hypotheses that the data can tell from each other. */
    private List<ErrorHypothesis> testable(Fit base) {
        List<ErrorHypothesis> open = new ArrayList<>(List.of(ErrorHypothesis.Kind.SHUNT.anywhere()));
        if (data.hasPreFault()) {
            open.addAll(List.of(ErrorHypothesis.Kind.EARLIER_FAULT.anywhere(), ErrorHypothesis.Kind.PRE_FAULT.anywhere()));
        }
        if (data.hasPreFault() && data.unrecorded().isEmpty() && data.hasVoltagesAround(base.leg())) {
            open.add(ErrorHypothesis.Kind.UNLISTED_TAP.anywhere());
        }
        if (data.measuresImpedance()) {
            open.add(ErrorHypothesis.Kind.FAULT_PATH.anywhere());
            open.addAll(base.hypotheses().isEmpty() ? List.of() : List.of(ErrorHypothesis.Kind.IMPEDANCE.anywhere()));
        }
        // Two wrong ratios cannot be told from one and a wrong model.
        boolean ratios = base.hypotheses().stream().noneMatch(ErrorHypothesis::isOfRatio);
        for (int terminal : data.terminals()) {
            boolean voltages = data.measuresImpedance() && data.measurement(terminal).hasVoltages();
            if (voltages && UnlistedEquipment.isPossibleAt(circuit, terminal)) {
                open.add(ErrorHypothesis.Kind.LINE_REACTOR.at(terminal));
                open.addAll(circuit.hasBanks() ? List.of() : List.of(ErrorHypothesis.Kind.SERIES_CAPACITOR.at(terminal)));
            }
            open.addAll(ratios ? List.of(ErrorHypothesis.Kind.CT_RATIO.at(terminal)) : List.of());
            open.addAll(ratios && voltages ? List.of(ErrorHypothesis.Kind.VT_RATIO.at(terminal)) : List.of());
        }
        base.hypotheses().stream().filter(hypothesis -> hypothesis.kind() == ErrorHypothesis.Kind.SERIES_CAPACITOR)
                .forEach(unlisted -> open.addAll(BankTerms.alternatives(unlisted.owner())));
        open.addAll(base.hypotheses().isEmpty() ? List.of() : alternatives());
        open.addAll(base.hypotheses().isEmpty() ? List.of() : List.of(ErrorHypothesis.Kind.PROTECTION_CLASS.anywhere()));
        open.removeAll(base.hypotheses());
        return open;
    }

    private JointEstimate conclude() {
        Fit best = fits.best();
        Posterior normal = fits.posterior();
        Fits scan = !data.measuresImpedance() && isWide(best) ? scan() : new Fits(data, nonUniformity);
        Posterior posterior = scan.isEmpty() ? normal : scan.sampled(SCANNED_PLACES);
        Position position = scan.isEmpty() || isBeyondFarEnd(normal) ? normal.likeliest() : posterior.median();
        Fit there = scan.isEmpty() ? best : scan.nearest(position);
        List<Unknown> clocks = data.terminals().stream().limit(data.terminals().size() - 1L).map(Unknown.Kind.CLOCK_ANGLE::of).toList();
        return new JointEstimate(data, position, posterior.region(), normal.onCircuit(), scan.isEmpty() ? normal.otherPlace() : Optional.empty(),
                Stream.concat(clocks.stream().map(there.solution()::value), Stream.of(0.0)).toList(), clocks.isEmpty() ? 0
                : best.sigma(clocks.get(0)),
                FaultPath.resistance(there.solution().value(Unknown.FAULT_RESISTANCE), best.sigma(Unknown.FAULT_RESISTANCE)),
                new JointEstimate.Quality(best.solution().isConverged(), best.solution().degreesOfFreedom(), best.solution().reducedChiSquare(),
                best.hypotheses(), best.sizes()),
                measuredLine(best));
    }

    private boolean isWide(Fit fit) {
        return fit.sigma(Unknown.DISTANCE) * circuit.legs().get(fit.leg()).model().positive().totalZ().abs() > WIDE_SIGMA * circuit.impedance();
    }

    private boolean isBeyondFarEnd(Posterior normal) {
        Position likeliest = normal.likeliest();
        return normal.onCircuit() < JointEstimate.BEYOND && LegEnd.both(likeliest.leg()).stream()
                .anyMatch(end -> end.shareTo(likeliest.share()) < 0 && (data.isRedundant() || !data.isRecordedBehind(end)));
    }

    /** Fits at evenly spaced places of every zone, under each plausible set of hypotheses. */
    private Fits scan() {
        Fits scan = new Fits(data, nonUniformity);
        Set<Set<ErrorHypothesis>> plausible = fits.plausible().stream().map(Fit::hypotheses).collect(Collectors.toSet());
        Set<List<Object>> scanned = new HashSet<>();
        for (Fit fit : fits.ranked().filter(any -> plausible.contains(any.hypotheses())).toList()) {
            boolean fresh = scanned.add(List.of(fit.zone(), fit.hypotheses()));
            for (int k = 0; fresh && k < SCANNED_PLACES; k++) {
                fit.at(fit.zone().at((k + 0.5) / SCANNED_PLACES)).ifPresent(scan::add);
            }
        }
        return scan;
    }

    private MeasuredLine measuredLine(Fit best) {
        if (circuit.twoEnded().isEmpty() || circuit.hasBanks() || !data.measuresImpedance()) {
            return MeasuredLine.NONE;
        }
        ErrorHypothesis impedance = ErrorHypothesis.Kind.IMPEDANCE.anywhere();
        return fits.ranked().filter(fit -> fit.hypotheses().contains(impedance) && fit.hypotheses().containsAll(best.hypotheses())).findFirst()
                .or(() -> best.with(impedance)).map(fit -> MeasuredLine.of(fit, data.frequencyRatio())).orElse(MeasuredLine.NONE);
    }
}
