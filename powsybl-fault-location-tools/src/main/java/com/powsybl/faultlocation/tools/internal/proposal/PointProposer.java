package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.faultlocation.iidm.internal.network.LineModels;
import com.powsybl.faultlocation.iidm.internal.topology.LineEnd;
import com.powsybl.faultlocation.tools.internal.feeder.Feeder;
import com.powsybl.iidm.network.Network;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;

/** Proposes the line and the side of each feeder: first from names, then from how the records of a circuit's ends fit each other. */
public final class PointProposer {

    private final Directory directory;
    private final List<Proposal> proposals;

    public PointProposer(Network network, LineModels models, List<Feeder> feeders) {
        directory = new Directory(network, models);
        NameMatcher names = new NameMatcher(directory, feeders);
        List<Proposal> named = withinRecorders(feeders.stream().map(names::propose).toList());
        RecordCheck records = new RecordCheck(new Trials(directory, named));
        proposals = withinRecorders(named.stream().map(records::check).toList());
    }

    /** One for each feeder, in order. */
    public List<Proposal> proposals() {
        return proposals;
    }

    /** A proposal's evidence, and its candidates if it is not sure. */
    public String explain(Proposal proposal) {
        return String.join(" ", proposal.evidence()) + (proposal.sure() || proposal.candidates().isEmpty() ? ""
                : proposal.candidates().stream().map(directory::describe).collect(Collectors.joining("; ", " Candidates: ", ".")));
    }

    /** The ids of the lines that have a recorder, or are in one circuit with such a line. */
    public Set<String> recordedLines() {
        return proposals.stream().flatMap(proposal -> proposal.end().stream()).flatMap(end -> directory.circuitOf(end).lineIds().stream())
                .collect(Collectors.toSet());
    }

    /** One recorder has one feeder at an end. So two that claim it are both in doubt, and one that has it rules it out for the others. */
    private static List<Proposal> withinRecorders(List<Proposal> proposals) {
        Map<List<?>, Long> claims = proposals.stream().filter(Proposal::sure)
                .collect(Collectors.groupingBy(sure -> List.of(sure.feeder().recorder(), sure.end().orElseThrow()), Collectors.counting()));
        return proposals.stream().map(proposal -> {
            ToLongFunction<LineEnd> claimants = end -> claims.getOrDefault(List.of(proposal.feeder().recorder(), end), 0L);
            if (proposal.sure()) {
                return claimants.applyAsLong(proposal.end().orElseThrow()) == 1 ? proposal
                        : proposal.doubted("Other currents of this recorder name the same line.");
            }
            return new Proposal(proposal.feeder(), proposal.candidates().stream().filter(end -> claimants.applyAsLong(end) != 1).toList(), false,
                    proposal.evidence());
        }).toList();
    }
}
