package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.diagnosis.Verdict;
import com.powsybl.faultlocation.internal.fault.Fault;
import com.powsybl.faultlocation.internal.location.Location;
import com.powsybl.faultlocation.internal.location.Outcome;
import com.powsybl.faultlocation.internal.network.Reading;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;
import com.powsybl.faultlocation.internal.phasor.Phasor;
import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.internal.phasor.Sag;
import com.powsybl.faultlocation.internal.phasor.Signature;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One fault as one circuit saw it, with what the incidents step asks of it. */
public record CircuitFault(Fault fault) {

    boolean is(EventStatus status) {
        return fault.status() == status;
    }

    /** The ids of the circuit's lines. */
    public List<String> circuitLines() {
        return fault.circuit().lineIds();
    }

    /** Whether a breaker of the circuit was seen to open. A current that only the fault drove ends with the fault, and shows nothing. */
    public boolean isTripped() {
        return stopped() && measurements().stream().anyMatch(end -> !end.hasPreFault()
                || Phasor.largest(end.currents().preFault()) > Pickup.ABOVE_NOISE * end.currents().preFault().get(0).sigma());
    }

    private boolean stopped() {
        return fault.location().filter(found -> found.context().tripped()).isPresent();
    }

    /** Whether the fault was seen to end with the circuit still closed. */
    boolean stayedClosed() {
        return !stopped() && fault.location().filter(found -> found.context().recovered()).isPresent();
    }

    private Optional<EndMeasurement> measurement(int terminal) {
        return fault.location().map(found -> found.diagnosis().corrected()).filter(all -> all.terminals().contains(terminal))
                .map(all -> all.at(terminal));
    }

    private List<EndMeasurement> measurements() {
        return fault.location().map(found -> found.diagnosis().measurements()).orElse(List.of());
    }

    /** Where a terminal saw the fault. */
    public Direction direction(int terminal) {
        return measurement(terminal).map(Direction::of).orElse(Direction.UNKNOWN);
    }

    private IntStream terminals() {
        return IntStream.range(0, fault.circuit().terminals().size());
    }

    /** The terminals that gave neither phasors nor waves. */
    IntStream unrecorded() {
        return terminals().filter(k -> !fault.basis().isRecorded(k));
    }

    /** The terminal behind which the fault lies if the circuit is healthy: one that looks backward, or else the only one without a record. */
    public OptionalInt outlet() {
        IntStream unseen = unrecorded().count() == 1 ? unrecorded() : IntStream.empty();
        return IntStream.concat(fault.behind().stream(), IntStream.concat(terminals().filter(k -> direction(k) == Direction.REVERSE), unseen))
                .findFirst();
    }

    /** Whether every terminal that can feed a fault was measured. */
    private boolean isEnclosed() {
        return terminals().allMatch(k -> measurement(k).isPresent()
                || EnumSet.of(CircuitTerminal.Kind.LOAD, CircuitTerminal.Kind.OPEN).contains(fault.circuit().terminal(k).kind()));
    }

    /** Whether the circuit's own records put the fault on it, whatever else happened in the grid. */
    public boolean isProven() {
        // A light through current may look internal where a polarity was corrected, or no state before it is known. A trip confirms it.
        boolean internal = fault.location().map(Location::diagnosis)
                .filter(found -> found.verdict() == Verdict.INTERNAL && (found.hasSoundCurrents() && found.corrected().hasPreFault() || isTripped()))
                .isPresent();
        return isEnclosed() && internal && !is(EventStatus.EXTERNAL) || is(EventStatus.LOCATED) && unrecorded().findAny().isEmpty();
    }

    /** Whether the currents or the waves show that the fault is not on it. */
    boolean isCleared() {
        return fault.outcome() instanceof Outcome.External external && (external.sign() == Outcome.External.Sign.WAVES
                || external.sign() == Outcome.External.Sign.THROUGH_CURRENT && isEnclosed());
    }

    /** Whether the fault may be on it, as far as it can tell by itself. */
    boolean claims() {
        return is(EventStatus.LOCATED) || is(EventStatus.UNDETERMINED);
    }

    /** The circuit's lines, the likeliest place first. For a located fault, only those that its region touches. */
    List<String> lineIds() {
        Stream<String> others = is(EventStatus.LOCATED) ? fault.placement().orElseThrow().stretches().stream().map(Stretch::lineId)
                : circuitLines().stream();
        return Stream.concat(Stream.of(fault.lineId()), others).distinct().toList();
    }

    /** The deepest sag that it measured, as a share of the voltage. */
    double sag() {
        return is(EventStatus.NO_FAULT) ? 0 : measurements().stream().flatMap(end -> Sag.of(end).stream()).mapToDouble(Sag::depth).max().orElse(0);
    }

    /**
     * Its phasors, for the network fit. Currents that two circuits share are of one at most, and an opening is no fault's. A through current is
     * often too light to show an error of the wiring, so records that were corrected count only where they prove the fault, or one end alone tripped.
     */
    List<Reading> readings() {
        boolean corrected = fault.location().filter(found -> found.diagnosis().errorCount() > found.diagnosis().defects().size()).isPresent();
        if (fault.sharedCurrents().isPresent() || corrected && !isProven() && (!isTripped() || measurements().size() > 1)
                || fault.outcome() instanceof Outcome.NoFault none && none.sign() != Outcome.NoFault.Sign.LOAD) {
            return List.of();
        }
        boolean currents = fault.location().filter(found -> found.diagnosis().verdict() != Verdict.NO_CURRENTS).isPresent();
        return terminals().boxed().flatMap(k -> measurement(k).filter(end -> currents || end.hasVoltages())
                .filter(end -> !is(EventStatus.NO_FAULT) || Signature.of(List.of(end)).isPresent())
                .map(end -> new Reading(fault.basis().nameAt(k), fault.circuit().terminal(k).lineId(), fault.circuit().terminal(k).side(),
                        end.voltages(), currents ? end.currents() : Channels.NONE)).stream()).toList();
    }

    boolean hasOtherPhasesThan(CircuitFault other) {
        Optional<Signature> own = Signature.of(measurements());
        Optional<Signature> its = Signature.of(other.measurements());
        if (own.isPresent() && its.isPresent()) {
            return own.get().differsFrom(its.get());
        }
        // A circuit that passes on no zero sequence does not see the earth.
        return fault.type().flatMap(type -> other.fault.type()
                .filter(theirs -> IntStream.range(0, 3).anyMatch(phase -> type.involves(phase) != theirs.involves(phase)))).isPresent();
    }
}
