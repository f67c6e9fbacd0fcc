package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.LinePlace;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.location.Location;
import com.powsybl.faultlocation.internal.location.MethodAnswers;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.location.RecordedFault;
import com.powsybl.faultlocation.internal.matching.PhasorFault;
import com.powsybl.faultlocation.internal.terminal.TerminalRecord;
import com.powsybl.iidm.network.TwoSides;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns outcomes into the events of one circuit. */
public record Events(Circuit circuit, FaultLocationParameters parameters) {

    /**
     * The event of a fault that was recorded.
     *
     * @param answer the fault's own outcome, or the one that it gives together with its travelling waves
     */
    public FaultEvent of(RecordedFault fault, Outcome answer) {
        List<TerminalRecord> records = fault.records().records();
        FaultEvent.Builder event = fault.location().map(location -> located(location, answer))
                .orElseGet(() -> outcome(answer, records.stream().map(TerminalRecord::terminal).toList(), Optional.empty()));
        IntStream.range(0, records.size()).mapToObj(fault::inception).flatMap(Optional::stream).findFirst().ifPresent(event::setTime);
        fault.disturbances().stream().filter(disturbance -> disturbance.preFault().isPresent())
                .flatMapToDouble(disturbance -> disturbance.opening().stream()).min().ifPresent(event::setFaultDuration);
        if (records.size() == 2) {
            fault.clockOffset(0).ifPresent(event::setClockOffset);
        }
        return event.setRecords(fault.records().names()).setWarnings(Stream.concat(new RecordWarnings(words()).of(fault).stream(),
                fault.location().stream().flatMap(location -> warnings(location).stream())).distinct().toList()).build();
    }

    /** The event of a fault that came as phasors. */
    public FaultEvent of(PhasorFault fault, Location location, Outcome answer) {
        FaultEvent.Builder event = located(location, answer).setRecords(fault.names()).setWarnings(warnings(location));
        fault.time().ifPresent(event::setTime);
        return event.build();
    }

    /** The event of a fault that has no phasors. */
    public FaultEvent of(Outcome answer, List<Integer> terminals) {
        return outcome(answer, terminals, Optional.empty()).build();
    }

    /** The event of a fault whose data could not be used. */
    public FaultEvent failed(List<Integer> terminals, List<String> records, Optional<LocalDateTime> time, String reason) {
        FaultEvent.Builder event = on(circuit.lineEnd(terminals.get(0)).lineId()).setStatus(EventStatus.FAILED).setReason(reason).setRecords(records)
                .setTerminals(terminals(terminals, Optional.empty(), OptionalInt.empty()));
        time.ifPresent(event::setTime);
        return event.build();
    }

    private Words words() {
        return new Words(circuit);
    }

    private FaultEvent.Builder on(String lineId) {
        FaultEvent.Builder event = FaultEvent.builder().setLineId(lineId).setCircuitLines(circuit.lineIds());
        circuit.lines().stream().filter(line -> line.id().equals(lineId)).flatMapToDouble(line -> line.lengthKm().stream())
                .forEach(event::setLengthKm);
        return event;
    }

    private FaultEvent.Builder outcome(Outcome outcome, List<Integer> recorded, Optional<MethodResult> chosen) {
        Reasons reasons = new Reasons(words());
        if (outcome instanceof Outcome.Located located) {
            return place(located).setTerminals(terminals(recorded, Optional.of(located.position()), OptionalInt.empty()));
        }
        OptionalInt behind = outcome instanceof Outcome.External external ? external.behind() : OptionalInt.empty();
        LinePlace end = circuit.lineEnd(behind.orElse(recorded.get(0)));
        FaultEvent.Builder event = on(end.lineId()).setTerminals(terminals(recorded, Optional.empty(), behind));
        if (outcome instanceof Outcome.External external) {
            behind.ifPresent(any -> event.setExternalSide(end.share() < 0.5 ? TwoSides.ONE : TwoSides.TWO));
            return event.setStatus(EventStatus.EXTERNAL).setReason(reasons.of(external));
        }
        return outcome instanceof Outcome.NoFault noFault ? event.setStatus(EventStatus.NO_FAULT).setReason(Reasons.of(noFault))
                : event.setStatus(EventStatus.UNDETERMINED).setReason(reasons.of((Outcome.Undetermined) outcome, chosen));
    }

    private FaultEvent.Builder place(Outcome.Located located) {
        LinePlace place = circuit.place(located.position());
        List<Stretch> stretches = located.region().stream().flatMap(stretch -> circuit.stretches(stretch).stream()).toList();
        Stretch own = stretches.stream().filter(stretch -> stretch.lineId().equals(place.lineId())).findFirst().orElseThrow();
        FaultEvent.Builder event = on(place.lineId()).setStatus(EventStatus.LOCATED).setStretches(stretches)
                .setDistance(Math.max(own.distanceLow(), Math.min(own.distanceHigh(), place.share()))).setDistanceLow(own.distanceLow())
                .setDistanceHigh(own.distanceHigh());
        located.resistance().ifPresent(ohms -> event.setFaultResistance(Math.max(0, ohms)));
        return event;
    }

    private List<EventTerminal> terminals(List<Integer> recorded, Optional<Position> fault, OptionalInt behind) {
        return IntStream.range(0, circuit.terminals().size()).mapToObj(k -> {
            CircuitTerminal terminal = circuit.terminal(k);
            EventTerminal.Builder end = EventTerminal.builder().setName(terminal.name()).setLineId(terminal.lineId()).setSide(terminal.side())
                    .setRecorded(recorded.contains(k)).setExternalFaultBehind(behind.equals(OptionalInt.of(k)));
            fault.filter(any -> circuit.hasLengths()).ifPresent(position -> end.setDistanceKm(circuit.way(terminal.node(), position)));
            return end.build();
        }).toList();
    }

    /** All that the phasors give, but for the warnings. */
    private FaultEvent.Builder located(Location location, Outcome answer) {
        Diagnosis diagnosis = location.diagnosis();
        Optional<MethodResult> chosen = location.methods().flatMap(MethodAnswers::chosen);
        FaultEvent.Builder event = outcome(answer, diagnosis.terminals(), chosen);
        if (location.hasSureType()) {
            event.setFaultType(diagnosis.recordedType());
        }
        location.methods().ifPresent(methods -> event.setMethodResults(onLine(event.build().getLineId(), methods.results()))
                .setMethod(chosen.map(MethodResult::getMethod).orElse(parameters.getMethod())));
        if (chosen.isPresent()) {
            chosen.get().getSynchronizationAngle().ifPresent(event::setSynchronizationAngle);
        } else if (location.joint().isPresent() && diagnosis.terminals().size() == 2) {
            event.setSynchronizationAngle(LineEstimates.degrees(location.angles().get(0)));
        }
        estimate(location).ifPresent(event::setLineEstimate);
        return event;
    }

    /** The methods take a chain of lines as one. Their distances become shares of the event's line, below 0 or above 1 if they lie beyond it. */
    private List<MethodResult> onLine(String lineId, List<MethodResult> results) {
        if (circuit.isSingleLine()) {
            return results;
        }
        double atSide1 = circuit.position(new LinePlace(lineId, 0)).share();
        double atSide2 = circuit.position(new LinePlace(lineId, 1)).share();
        return results.stream().map(result -> result.getDistance().isEmpty() ? result
                : result.toBuilder().setDistance((result.getDistance().getAsDouble() - atSide1) / (atSide2 - atSide1)).build()).toList();
    }

    private Optional<LineEstimate> estimate(Location location) {
        return location.fit().filter(fit -> circuit.isSingleLine() && fit.data().measuresImpedance())
                .map(fit -> LineEstimates.of(circuit.lines().get(0), fit, parameters));
    }

    private List<FaultWarning> warnings(Location location) {
        List<FaultWarning> warnings = new ArrayList<>(new WiringWarnings(words()).of(location.diagnosis()));
        FitWarnings fitWarnings = new FitWarnings(words());
        location.fit().ifPresent(fit -> {
            warnings.addAll(new CoverageWarnings(words()).of(fit.data(), fit));
            warnings.addAll(fitWarnings.of(fit.data(), fit, estimate(location)));
        });
        fitWarnings.possibleTap(location).ifPresent(warnings::add);
        return warnings;
    }
}
