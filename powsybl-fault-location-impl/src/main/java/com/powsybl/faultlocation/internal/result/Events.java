package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultDirection;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.LinePlace;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.fault.Basis;
import com.powsybl.faultlocation.internal.fault.Failure;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.incident.Finding;
import com.powsybl.faultlocation.internal.location.Fusion;
import com.powsybl.faultlocation.internal.location.Location;
import com.powsybl.faultlocation.internal.location.MethodAnswers;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.place.FaultPlaces;
import com.powsybl.faultlocation.internal.wave.WaveOutcome;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Words one circuit's fault as its event. Everything has been decided by then. */
final class Events {

    private final Finding.Member member;
    private final Optional<Finding> finding;
    private final Fault fault;
    private final Circuit circuit;
    private final IncidentWords incidentWords;
    private final FaultEvent.Builder event = FaultEvent.builder();

    private Events(Finding.Member member, Optional<Finding> finding, IncidentWords incidentWords) {
        this.member = member;
        this.finding = finding;
        this.incidentWords = incidentWords;
        fault = member.fault().fault();
        circuit = fault.circuit();
    }

    /**
     * All of an event but its incident's id.
     *
     * @param finding the fault in the grid that it is part of
     * @param ground its place on the ground
     */
    static FaultEvent.Builder of(Finding.Member member, Optional<Finding> finding, FaultPlaces ground, IncidentWords words, LocationMethod method,
                                 Optional<LineEstimate> estimate) {
        Events events = new Events(member, finding, words);
        events.addFacts();
        events.addPlace(ground);
        if (member.status() == events.fault.status()) {
            events.addMethods(method);
        }
        estimate.filter(any -> member.status() == EventStatus.LOCATED).ifPresent(events.event::setLineEstimate);
        events.reason().ifPresent(events.event::setReason);
        return events.event.setWarnings(new EventWarnings(member, finding, words).all(estimate, ground));
    }

    static FaultEvent of(Failure failure) {
        FaultEvent.Builder event = FaultEvent.builder().setLineId(failure.lineId()).setCircuitLines(failure.lineIds()).setStatus(EventStatus.FAILED)
                .setReason(failure.reason()).setRecords(failure.records());
        failure.shown().ifPresent(event::setTime);
        failure.time().utc().ifPresent(event::setTimeUtc);
        failure.circuit().ifPresent(circuit -> {
            circuit.lengthKm(failure.lineId()).ifPresent(event::setLengthKm);
            event.setTerminals(IntStream.range(0, circuit.terminals().size())
                    .mapToObj(k -> terminal(circuit.terminal(k)).setRecorded(failure.terminals().contains(k)).build()).toList());
        });
        return event.build();
    }

    /** What holds wherever the fault is. */
    private void addFacts() {
        Basis basis = fault.basis();
        event.setLineId(fault.lineId()).setCircuitLines(circuit.lineIds()).setStatus(member.status()).setRecords(basis.names());
        circuit.lengthKm(fault.lineId()).ifPresent(event::setLengthKm);
        basis.shown().ifPresent(event::setTime);
        fault.time().utc().ifPresent(event::setTimeUtc);
        basis.clockOffset().ifPresent(event::setClockOffset);
        basis.duration().ifPresent(event::setFaultDuration);
        fault.type().ifPresent(event::setFaultType);
    }

    private void addPlace(FaultPlaces ground) {
        member.placement().ifPresent(place -> event.setDistance(place.distance()).setDistanceLow(place.low()).setDistanceHigh(place.high())
                .setStretches(place.stretches()));
        ground.place().ifPresent(event::setPlace);
        Optional<Outcome.Located> located = member.placement().map(any -> (Outcome.Located) fault.outcome());
        located.ifPresent(found -> found.resistance().ifPresent(ohms -> event.setFaultResistance(Math.max(0, ohms))));
        OptionalInt behind = behind();
        behind.stream().mapToObj(circuit::lineEnd).filter(end -> end.lineId().equals(fault.lineId()))
                .forEach(end -> event.setExternalSide(end.share() < 0.5 ? TwoSides.ONE : TwoSides.TWO));
        event.setTerminals(IntStream.range(0, circuit.terminals().size()).mapToObj(k -> {
            EventTerminal.Builder end = terminal(circuit.terminal(k)).setRecorded(fault.basis().isRecorded(k))
                    .setExternalFaultBehind(behind.equals(OptionalInt.of(k)));
            located.filter(any -> circuit.hasLengths())
                    .ifPresent(found -> end.setDistanceKm(circuit.way(circuit.terminal(k).node(), found.position())));
            Direction direction = member.fault().direction(k);
            if (direction != Direction.UNKNOWN && member.status() != EventStatus.NO_FAULT) {
                end.setDirection(direction == Direction.FORWARD ? FaultDirection.FORWARD : FaultDirection.REVERSE);
            }
            return end.build();
        }).toList());
    }

    private OptionalInt behind() {
        if (member.status() != EventStatus.EXTERNAL || fault.status() == EventStatus.EXTERNAL) {
            return member.status() == EventStatus.EXTERNAL ? fault.behind() : OptionalInt.empty();
        }
        return member.fault().outlet();
    }

    private static EventTerminal.Builder terminal(CircuitTerminal terminal) {
        return EventTerminal.builder().setName(terminal.name()).setLineId(terminal.lineId()).setSide(terminal.side());
    }

    /** How the answer was found, and what each method gives by itself. */
    private void addMethods(LocationMethod asked) {
        List<MethodResult> results = new ArrayList<>();
        fault.location().filter(any -> fault.sharedCurrents().isEmpty()).ifPresent(location -> {
            location.methods().ifPresent(methods -> {
                results.addAll(onLine(methods.results()));
                event.setMethod(methods.chosen().map(MethodResult::getMethod).orElse(asked));
            });
            if (chosen().isPresent()) {
                chosen().get().getSynchronizationAngle().ifPresent(event::setSynchronizationAngle);
            } else if (location.joint().isPresent() && location.diagnosis().terminals().size() == 2) {
                event.setSynchronizationAngle(LineEstimates.degrees(location.angles().get(0)));
            }
        });
        fault.fusion().filter(any -> fault.sharedCurrents().isEmpty()).ifPresent(fusion -> {
            results.addAll(0, new WaveMethods(fault, fusion).results());
            fusion.waves().travelTime().ifPresent(measured -> event.setTravelTimeUs(measured.time()).setTravelTimeUsSigma(measured.sigma()));
            if (fusion.byWaves() && fault.status() == EventStatus.LOCATED) {
                event.setMethod(fusion.waves().outcome() instanceof WaveOutcome.Located located && located.method() == WaveOutcome.Method.ECHOES
                        ? LocationMethod.WAVE_ECHOES : LocationMethod.WAVE_ARRIVALS);
            }
        });
        event.setMethodResults(results);
    }

    private Optional<MethodResult> chosen() {
        return fault.location().flatMap(Location::methods).flatMap(MethodAnswers::chosen);
    }

    /** The methods take a chain of lines as one. Their distances become shares of the event's line, below 0 or above 1 if they lie beyond it. */
    private List<MethodResult> onLine(List<MethodResult> results) {
        if (circuit.isSingleLine()) {
            return results;
        }
        double atSide1 = circuit.position(new LinePlace(fault.lineId(), 0)).share();
        double atSide2 = circuit.position(new LinePlace(fault.lineId(), 1)).share();
        return results.stream().map(result -> result.getDistance().isEmpty() ? result
                : result.toBuilder().setDistance((result.getDistance().getAsDouble() - atSide1) / (atSide2 - atSide1)).build()).toList();
    }

    /** What the neighbours make of it. Advice on a wrong table holds whatever they say. */
    private Optional<String> reason() {
        if (member.role() == Finding.Role.AS_FOUND || member.role() == Finding.Role.PLACED) {
            return ownReason();
        }
        String cause = incidentWords.place(finding.orElseThrow());
        String ownPlace = fault.status() == EventStatus.LOCATED ? ". By itself, this circuit gives line " + incidentWords.place(fault) : "";
        String reason = switch (member.role()) {
            case AS_FOUND, PLACED, EXPLAINED -> fault.status() == EventStatus.EXTERNAL ? ownReason().orElseThrow() + ". It is located on " + cause
                    : "The fault on " + cause + ", explains all that was recorded here";
            case TRIPPED_TOO -> "The fault on " + cause + ", explains the signals recorded here, yet a breaker opened: either it tripped "
                    + "needlessly, or there was a second fault" + ownPlace;
            case RIVAL -> "The records allow this circuit, among other places: see the incident's suspects" + ownPlace;
            case UNSETTLED -> "Its breaker was not seen to open, and the records cannot tell its own fault from one beyond it" + ownPlace;
        };
        return Optional.of(fault.sharedCurrents().map(claim -> Reasons.of(claim) + ". ").orElse("") + reason);
    }

    private Optional<String> ownReason() {
        Reasons reasons = new Reasons(new Words(circuit));
        if (fault.outcome() instanceof Outcome.External external) {
            return Optional.of(reasons.of(external));
        }
        if (fault.outcome() instanceof Outcome.NoFault noFault) {
            return Optional.of(Reasons.of(noFault));
        }
        if (fault.outcome() instanceof Outcome.Undetermined undetermined) {
            return Optional.of(reasons.of(undetermined, chosen()) + fault.fusion().filter(Fusion::byWaves)
                    .map(fusion -> fusion.waves().outcome() instanceof WaveOutcome.Undetermined none
                            ? ": " + new WaveFindings(fault, fusion).whyNoPlace(none.cause()) : "").orElse(""));
        }
        return fault.sharedCurrents().map(Reasons::of);
    }
}
