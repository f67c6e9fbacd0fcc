package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.faultlocation.iidm.internal.topology.LineEnd;
import com.powsybl.faultlocation.internal.association.RecordFit;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds what the names propose against the records. These may bear a name out, contradict it, or choose among the candidates. */
final class RecordCheck {

    private final Trials trials;

    RecordCheck(Trials trials) {
        this.trials = trials;
    }

    Proposal check(Proposal proposal) {
        return proposal.sure() ? verify(proposal) : choose(proposal);
    }

    /** Only a partner that is sure of its own end can contradict. */
    private Proposal verify(Proposal proposal) {
        List<Trials.Trial> withSure = trials.of(proposal, proposal.end().orElseThrow()).stream()
                .filter(trial -> trial.fit().fitting() > 0 || trial.placements().stream().allMatch(placement -> placement.proposal().sure()))
                .toList();
        Optional<Trials.Trial> best = withSure.stream().max(Comparator.comparingInt(trial -> trial.fit().fitting() - trial.fit().contradicting()));
        if (best.isEmpty()) {
            return proposal.noting("No record of another end could be compared.");
        }
        RecordFit fit = best.get().fit();
        if (withSure.stream().allMatch(trial -> isContradicted(trial.fit()))) {
            return proposal.doubted("Its records contradict those of " + partners(proposal, best.get())
                    + ": check both names, the ratios, and whether the line has a tap.");
        }
        return proposal.noting(fit.fitting() > 0 ? fits(proposal, best.get())
                : "Its records neither bear out nor contradict those of " + partners(proposal, best.get()) + ".");
    }

    private Proposal choose(Proposal proposal) {
        return onlyFit(proposal).flatMap(end -> proofs(proposal, end)
                .filter(trial -> trial.placements().stream().allMatch(other -> other.proposal().sure()
                        || onlyFit(other.proposal()).equals(Optional.of(other.end()))))
                .findFirst().map(trial -> proposal.settled(end, fits(proposal, trial) + (proposal.candidates().size() > 1
                        ? " They fit on no other candidate." : "")))).orElse(proposal);
    }

    /** The candidate at which the feeder's records fit, if they fit at no other. */
    private Optional<LineEnd> onlyFit(Proposal proposal) {
        List<LineEnd> possible = proposal.candidates().stream()
                .filter(end -> trials.of(proposal, end).stream().anyMatch(trial -> trial.fit().fitting() > 0 && !isContradicted(trial.fit())))
                .toList();
        return possible.stream().findFirst().filter(end -> possible.size() == 1 && proofs(proposal, end).findAny().isPresent());
    }

    /** Most of the feeder's own records must fit, or relays of several lines that share one name could pass for one. */
    private Stream<Trials.Trial> proofs(Proposal proposal, LineEnd end) {
        return trials.of(proposal, end).stream().filter(trial -> 2 * trial.fit().fitting() > proposal.feeder().records().size());
    }

    /** A saturated transformer or a record of another fault may spoil some comparisons, but not most. */
    private static boolean isContradicted(RecordFit fit) {
        return 2 * fit.contradicting() > fit.total();
    }

    private static String fits(Proposal proposal, Trials.Trial trial) {
        return "Its records fit those of " + partners(proposal, trial) + " in " + trial.fit().fitting() + " of " + trial.fit().total()
                + (trial.fit().total() == 1 ? " fault." : " faults.");
    }

    private static String partners(Proposal proposal, Trials.Trial trial) {
        return trial.placements().stream().filter(placement -> placement.proposal() != proposal)
                .map(placement -> "(" + placement.proposal().feeder() + ")").collect(Collectors.joining(" and "));
    }
}
