package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.faultlocation.iidm.internal.topology.LineEnd;
import com.powsybl.faultlocation.tools.internal.feeder.Feeder;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What is proposed for one feeder.
 *
 * @param candidates the ends at which it may be; one, if it is sure
 * @param evidence why, a sentence each
 */
public record Proposal(Feeder feeder, List<LineEnd> candidates, boolean sure, List<String> evidence) {

    /** For a feeder of which nothing is known, as without a network. */
    public static Proposal none(Feeder feeder) {
        return new Proposal(feeder, List.of(), false, List.of());
    }

    /** The end, if it is sure. */
    public Optional<LineEnd> end() {
        return candidates.stream().filter(candidate -> sure).findFirst();
    }

    Proposal settled(LineEnd end, String because) {
        return new Proposal(feeder, List.of(end), true, evidence).noting(because);
    }

    Proposal doubted(String because) {
        return new Proposal(feeder, candidates, false, evidence).noting(because);
    }

    Proposal noting(String sentence) {
        return new Proposal(feeder, candidates, sure, Stream.concat(evidence.stream(), Stream.of(sentence)).toList());
    }
}
