package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.association.FaultTime;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.throughfault.ThroughFault;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One fault in the grid. The {@code result} package puts it into words.
 *
 * @param located the event that locates it
 * @param suspects what may hold it, the likeliest first
 * @param members its events, the located one included
 * @param missing the terminal whose record would tell most
 * @param simultaneous the other located faults that the same records show
 */
public record Finding(Optional<CircuitFault> located, List<Suspect> suspects, List<Member> members, Optional<MissingRecord> missing,
                      List<CircuitFault> simultaneous) {

    /** A line, or a substation's busbar. */
    public sealed interface Suspect {

        /** The line's id, or the substation's. */
        String id();
    }

    public record OnLine(Grid.Line line) implements Suspect {

        @Override
        public String id() {
            return line.id();
        }
    }

    public record OnBusbar(Grid.Bus bus) implements Suspect {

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
            return role == Role.AS_FOUND ? fault.fault().status() : role == Role.EXPLAINED ? EventStatus.EXTERNAL : EventStatus.UNDETERMINED;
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
        /** The fault, which is elsewhere, explains it. */
        EXPLAINED,
        /** The located fault explains its signals, but its breaker opened too. */
        TRIPPED_TOO,
        /** It and the located fault are one, near where their circuits meet, and the other is only a little likelier to hold it. */
        RIVAL,
        /** It seemed located, but the voltage sagged more deeply elsewhere than a fault on its circuit can cause. */
        TOO_SHALLOW,
        /** It seemed located, but it stayed closed while the fault was cleared, and lines that no recorder watches lie beyond it. */
        STAYED_CLOSED
    }

    /** Its events, the most telling first: the located one, then those with the deepest sags. */
    public List<CircuitFault> faults() {
        return members.size() == 1 ? List.of(members.get(0).fault()) : members.stream().map(Member::fault)
                .sorted(Comparator.comparing((CircuitFault fault) -> fault != located.orElse(null))
                .thenComparing(fault -> fault.is(EventStatus.NO_FAULT)).thenComparing(CircuitFault.BY_SAG.reversed())).toList();
    }

    public FaultTime time() {
        return faults().get(0).fault().time();
    }

    public Optional<Placement> placement() {
        return located.flatMap(found -> found.fault().placement());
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
