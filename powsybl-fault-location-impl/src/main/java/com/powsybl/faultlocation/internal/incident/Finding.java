package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.association.FaultTime;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.network.NetworkEstimate;
import com.powsybl.faultlocation.internal.throughfault.ThroughFault;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One fault in the grid. The {@code result} package puts it into words.
 *
 * @param placement where it is, whether or not that line has a recorder
 * @param suspects what may hold it, the likeliest first
 * @param members its events. At most one is located
 * @param missing the terminal whose record would tell most
 * @param simultaneous the other located faults that the same records show
 * @param network what the network fit made of it
 */
public record Finding(Optional<Placement> placement, List<Suspect> suspects, List<Member> members, Optional<MissingRecord> missing,
                      List<CircuitFault> simultaneous, Optional<NetworkEstimate> network) {

    /** A line, or a substation's busbar. */
    public sealed interface Suspect {

        /** The line's id, or the substation's. */
        String id();

        /** That it holds the fault, if a fit has weighed it. */
        OptionalDouble probability();
    }

    public record OnLine(Grid.Line line, OptionalDouble probability, OptionalDouble lengthKm) implements Suspect {

        @Override
        public String id() {
            return line.id();
        }
    }

    public record OnBusbar(Grid.Bus bus, OptionalDouble probability) implements Suspect {

        @Override
        public String id() {
            return bus.substationId();
        }
    }

    /** A line's end at a bus. */
    public record MissingRecord(Grid.Line line, Grid.Bus bus) {
    }

    /** An event, and what its neighbours make of it. */
    public record Member(CircuitFault fault, Role role) {

        /** The last word on it. */
        public EventStatus status() {
            return role == Role.AS_FOUND || role == Role.PLACED ? fault.fault().status() : role == Role.EXPLAINED ? EventStatus.EXTERNAL
                    : EventStatus.UNDETERMINED;
        }

        /** Its place, if that stands. */
        public Optional<Placement> placement() {
            return status() == EventStatus.LOCATED ? fault.fault().placement() : Optional.empty();
        }

        /** What it measures of its circuit, if it passed through. */
        public Optional<ThroughFault> throughFault() {
            return fault.fault().location().filter(any -> fault.is(EventStatus.EXTERNAL))
                    .flatMap(location -> ThroughFault.of(fault.fault().circuit(), location));
        }
    }

    /** What the neighbours make of an event. */
    public enum Role {
        /** It stands as its circuit gave it. */
        AS_FOUND,

        /** The fault is on its circuit, and has the place that the network fit gives. */
        PLACED,

        /** The fault, which is elsewhere, explains it. */
        EXPLAINED,

        /** The fault explains its signals, but its breaker opened too. */
        TRIPPED_TOO,

        /** Its circuit is one of several sites that may hold the fault. */
        RIVAL,

        /** It seemed located, but so did others or it stayed closed, and no network fit decides. */
        UNSETTLED
    }

    /** The event that locates it, if its circuit has a recorder. */
    public Optional<CircuitFault> located() {
        return members.stream().filter(member -> member.status() == EventStatus.LOCATED).map(Member::fault).findFirst();
    }

    /** Its events, the most telling first: the located one, then those with the deepest sags. */
    public List<CircuitFault> faults() {
        return members.size() == 1 ? List.of(members.get(0).fault()) : members.stream()
                .sorted(Comparator.comparing((Member member) -> member.status() != EventStatus.LOCATED)
                        .thenComparing(member -> member.status() == EventStatus.NO_FAULT).thenComparingDouble(member -> -member.fault().sag()))
                .map(Member::fault).toList();
    }

    public FaultTime time() {
        return faults().get(0).fault().time();
    }

    public Optional<FaultType> type() {
        return faults().get(0).fault().type();
    }

    public List<String> suspectIds() {
        return suspects.stream().map(Suspect::id).distinct().toList();
    }

    /** The names of the records of every recorder that saw it. */
    public List<String> records() {
        return faults().stream().flatMap(fault -> fault.fault().basis().names().stream()).distinct().toList();
    }
}
