package com.powsybl.faultlocation.internal.fault;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.association.FaultTime;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.circuit.LinePlace;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.circuit.Position;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.location.Fusion;
import com.powsybl.faultlocation.internal.location.Location;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.wave.Front;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * One fault as one circuit's own records show it. The later steps pass it along and add to it, and its event is worded from it at the very end.
 * It holds no samples.
 *
 * @param outcome of its phasors and its waves together
 * @param location what its phasors gave, if it has any
 * @param fusion what its travelling waves gave, if it has any
 * @param sharedCurrents why its place is not believed, if the same currents put the fault on another circuit too
 */
public record Fault(Setup setup, FaultTime time, Basis basis, Outcome outcome, Optional<Location> location, Optional<Fusion> fusion,
                    Optional<SharedCurrents.Claim> sharedCurrents) {

    public Circuit circuit() {
        return setup.circuit();
    }

    Fault withdrawn(SharedCurrents.Claim claim) {
        return new Fault(setup, time, basis, outcome, location, fusion, Optional.of(claim));
    }

    /** With the part of a place that is on its circuit, which the network fit gave. */
    public Fault placedAt(Placement place, OptionalDouble resistance) {
        Circuit circuit = circuit();
        List<LegStretch> region = place.stretches().stream().filter(stretch -> circuit.lineIds().contains(stretch.lineId())).map(stretch -> {
            Position low = circuit.position(new LinePlace(stretch.lineId(), stretch.distanceLow()));
            return new LegStretch(low.leg(), low.share(), low.share())
                    .reaching(circuit.position(new LinePlace(stretch.lineId(), stretch.distanceHigh())).share());
        }).toList();
        return new Fault(setup, time, basis, Outcome.Located.of(circuit.position(new LinePlace(place.lineId(), place.distance())), region,
                resistance),
                location, fusion, sharedCurrents);
    }

    public EventStatus status() {
        if (outcome instanceof Outcome.Located) {
            return sharedCurrents.isEmpty() ? EventStatus.LOCATED : EventStatus.UNDETERMINED;
        }
        if (outcome instanceof Outcome.External) {
            return EventStatus.EXTERNAL;
        }
        return outcome instanceof Outcome.NoFault ? EventStatus.NO_FAULT : EventStatus.UNDETERMINED;
    }

    /** The place that its records give, whether or not that is believed. */
    public Optional<Placement> placement() {
        return outcome instanceof Outcome.Located located ? Optional.of(Placement.of(circuit(), located.position(), located.region()))
                : Optional.empty();
    }

    /** The terminal behind which it lies, if it is external and the voltages tell. */
    public OptionalInt behind() {
        return outcome instanceof Outcome.External external ? external.behind() : OptionalInt.empty();
    }

    /** The line with its place; or else the line at the terminal behind which it lies, or at the first that recorded it. */
    public String lineId() {
        return (outcome instanceof Outcome.Located located ? circuit().place(located.position())
                : circuit().lineEnd(behind().orElse(basis.terminals().get(0)))).lineId();
    }

    /** The faulted phases as the records name them, if they are sure. */
    public Optional<FaultType> type() {
        return location.filter(Location::hasSureType).map(found -> found.diagnosis().recordedType());
    }

    /** The fingerprints of its records. */
    public List<String> fingerprints() {
        return basis.names().stream().map(setup.fingerprints()::get).filter(Objects::nonNull).toList();
    }

    /** Whether the travelling waves gave its answer, and nothing contradicts them. */
    public boolean isBorneOutByWaves() {
        return fusion.filter(fused -> fused.byWaves() && fused.conflict().isEmpty()).isPresent();
    }

    /** Whether one terminal alone gives its place, by phasors or by echoes. */
    public boolean restsOnOneTerminal() {
        Stream<Integer> fronts = fusion.filter(Fusion::byWaves).stream().flatMap(fused -> fused.waves().fronts().stream()).map(Front::terminal);
        return Stream.concat(location.stream().flatMap(found -> found.diagnosis().terminals().stream()), fronts).distinct().count() == 1;
    }

    /** Whether a second terminal bears the place out, and so shows that the records are of this circuit. */
    boolean isConfirmed() {
        return !restsOnOneTerminal() && basis.doubts().isEmpty() && location.flatMap(Location::fit).filter(fit -> fit.quality().isPoor()
                || fit.quality().assumes(hypothesis -> hypothesis.kind() == ErrorHypothesis.Kind.FAULT_PATH)).isEmpty();
    }
}
