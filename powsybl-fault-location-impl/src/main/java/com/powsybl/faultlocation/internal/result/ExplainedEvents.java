package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultDirection;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.incident.CircuitFault;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.faultlocation.internal.incident.TerminalView;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Rewrites a circuit's event in the light of what its neighbours saw. */
record ExplainedEvents(IncidentWords words) {

    /** The warnings that come from fitting a fault on the circuit. What is wrong with a record or a table stays so wherever the fault is. */
    private static final Set<WarningCode> OF_FIT = EnumSet.of(WarningCode.SINGLE_END, WarningCode.POOR_FIT, WarningCode.AMBIGUOUS_LOCATION,
            WarningCode.UNRECORDED_TERMINAL, WarningCode.SERIES_CAPACITOR, WarningCode.MODEL_MISMATCH, WarningCode.MISSING_LINE_DATA);

    FaultEvent.Builder of(Finding finding, Finding.Member member) {
        CircuitFault fault = member.fault();
        FaultEvent event = fault.event();
        Supplier<String> cause = () -> words.place(finding);
        return switch (member.role()) {
            case AS_FOUND -> asFound(finding, fault);
            case EXPLAINED -> event.getStatus() == EventStatus.EXTERNAL
                    ? asFound(finding, fault).setWarnings(fault.view().readings().size() == 1 ? withoutFit(event) : event.getWarnings())
                            .setReason(event.getReason().map(own -> own + ". ").orElse("") + "It is located on " + cause.get())
                    : external(fault).setReason("The fault on " + cause.get() + ", explains all that was recorded here");
            case TRIPPED_TOO -> undetermined(fault).setReason("The fault on " + cause.get() + ", explains the signals recorded here, yet a breaker "
                    + "opened: either it tripped needlessly, or there was a second fault" + ownPlace(event));
            case RIVAL -> undetermined(fault).setReason("The fault is likelier on " + cause.get() + ", but the records also allow this circuit"
                    + ownPlace(event));
            case TOO_SHALLOW -> undetermined(fault).setReason("The voltage sagged more deeply elsewhere than a fault here can cause, and no breaker "
                    + "was seen to open: the fault is probably beyond this circuit" + ownPlace(event));
            case STAYED_CLOSED -> undetermined(fault).setReason("The fault ended while this circuit stayed closed: it is probably on a line beyond "
                    + "it that has no record, unless it went out by itself" + ownPlace(event));
        };
    }

    private static List<FaultWarning> withoutFit(FaultEvent event) {
        return event.getWarnings().stream().filter(warning -> !OF_FIT.contains(warning.code())).toList();
    }

    private String ownPlace(FaultEvent event) {
        return event.getStatus() == EventStatus.LOCATED ? ". By itself, this circuit gives line " + words.place(event) : "";
    }

    private FaultEvent.Builder asFound(Finding finding, CircuitFault fault) {
        FaultEvent.Builder event = fault.event().toBuilder().setTerminals(terminals(fault, (end, view) -> end.toBuilder()));
        if (finding.located().filter(located -> located == fault).isPresent()) {
            Stream<FaultWarning> rivals = finding.members().stream().filter(member -> member.role() == Finding.Role.RIVAL)
                    .map(member -> new FaultWarning(WarningCode.AMBIGUOUS_LOCATION, "The fault may instead be on line "
                            + words.place(member.fault().event()) + ": the records of both circuits fit"));
            event.setWarnings(Stream.concat(fault.event().getWarnings().stream(), rivals).toList());
        }
        return event;
    }

    private static FaultEvent.Builder external(CircuitFault fault) {
        Optional<TerminalView> outlet = fault.outlet();
        FaultEvent.Builder event = unlocated(fault.event()).setStatus(EventStatus.EXTERNAL)
                .setTerminals(terminals(fault, (end, view) -> withoutDistance(end).setExternalFaultBehind(outlet.filter(view::equals).isPresent())));
        outlet.filter(terminal -> terminal.lineId().equals(fault.event().getLineId())).ifPresent(terminal -> event.setExternalSide(terminal.side()));
        return event;
    }

    private static FaultEvent.Builder undetermined(CircuitFault fault) {
        return unlocated(fault.event()).setStatus(EventStatus.UNDETERMINED).setTerminals(terminals(fault, (end, view) -> withoutDistance(end)));
    }

    /** What holds of an event wherever the fault is. */
    private static FaultEvent.Builder unlocated(FaultEvent own) {
        FaultEvent.Builder event = FaultEvent.builder().setLineId(own.getLineId()).setRecords(own.getRecords()).setCircuitLines(own.getCircuitLines())
                .setWarnings(withoutFit(own));
        own.getTime().ifPresent(event::setTime);
        own.getFaultType().ifPresent(event::setFaultType);
        own.getLengthKm().ifPresent(event::setLengthKm);
        own.getClockOffset().ifPresent(event::setClockOffset);
        own.getFaultDuration().ifPresent(event::setFaultDuration);
        return event;
    }

    private static EventTerminal.Builder withoutDistance(EventTerminal end) {
        return EventTerminal.builder().setName(end.getName()).setLineId(end.getLineId()).setSide(end.getSide()).setRecorded(end.isRecorded());
    }

    /** The event's terminals, each with the direction in which it saw the fault. */
    private static List<EventTerminal> terminals(CircuitFault fault, BiFunction<EventTerminal, TerminalView, EventTerminal.Builder> start) {
        List<EventTerminal> terminals = new ArrayList<>();
        for (TerminalView view : fault.view().terminals()) {
            EventTerminal.Builder end = start.apply(fault.event().getTerminals().get(terminals.size()), view);
            if (view.direction() != Direction.UNKNOWN && fault.event().getStatus() != EventStatus.NO_FAULT) {
                end.setDirection(view.direction() == Direction.FORWARD ? FaultDirection.FORWARD : FaultDirection.REVERSE);
            }
            terminals.add(end.build());
        }
        return terminals;
    }
}
