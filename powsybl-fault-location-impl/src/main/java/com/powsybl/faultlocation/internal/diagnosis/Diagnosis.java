package com.powsybl.faultlocation.internal.diagnosis;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.phasor.EndMeasurement;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fault's measurements, checked and corrected, and what they show before any fit.
 *
 * @param corrected the usable measurements, with their wiring corrected
 * @param wirings how each was corrected
 * @param angles for each, a first value of the radians that turn it onto the last one's time base
 * @param verdict whether there is a fault on the circuit
 * @param type the faulted phases, in the corrected order
 * @param behind the terminal behind which an external fault lies
 * @param missingLoad the watts that entered the circuit before the fault and left it at no terminal, if there were any
 * @param defects what was left out
 */
public record Diagnosis(Observation corrected, List<TerminalWiring> wirings, List<Double> angles, Verdict verdict, FaultType type, OptionalInt behind,
                        OptionalDouble missingLoad, List<Defect> defects) {

    public static Diagnosis of(Circuit circuit, Observation observation) {
        return of(circuit, observation, UnaryOperator.identity());
    }

    /** The diagnosis if the current transformers are wired rightly after all. */
    public static Diagnosis ofRecordedCurrents(Circuit circuit, Observation observation) {
        return of(circuit, observation, TerminalWiring::withSoundCurrents);
    }

    private static Diagnosis of(Circuit circuit, Observation observation, UnaryOperator<TerminalWiring> revision) {
        Screening screening = Screening.of(circuit, observation);
        List<TerminalWiring> wirings = WiringCheck.of(circuit, screening.usable()).stream().map(revision).toList();
        Observation corrected = WiringCheck.correct(screening.usable(), wirings);
        if (corrected.size() == 1 || !screening.hasCurrents()) {
            EndMeasurement only = corrected.measurements().get(0);
            return new Diagnosis(corrected, wirings, Collections.nCopies(corrected.size(), 0.0),
                    screening.hasCurrents() ? Verdict.of(circuit, only) : Verdict.NO_CURRENTS, FaultTyping.ofTerminal(only),
                    OptionalInt.of(corrected.terminals().get(0)), OptionalDouble.empty(), screening.defects());
        }
        CurrentDifferential differential = CurrentDifferential.of(circuit, corrected);
        Verdict verdict = Verdict.of(circuit, corrected, differential);
        OptionalInt behind = verdict == Verdict.INTERNAL ? OptionalInt.empty() : differential.outlet();
        FaultType type = verdict == Verdict.INTERNAL ? FaultTyping.ofDifferential(differential.differential(), corrected, circuit)
                : FaultTyping.ofTerminal(corrected.at(behind.orElse(corrected.terminals().get(0))));
        return new Diagnosis(corrected, wirings, differential.angles(), verdict, type, behind, differential.missingLoad(), screening.defects());
    }

    /** The numbers of the terminals whose measurements are used. */
    public List<Integer> terminals() {
        return corrected.terminals();
    }

    public List<EndMeasurement> measurements() {
        return corrected.measurements();
    }

    /** What the terminal that named the type says of it; empty if the differential current did. */
    public Optional<TerminalEvidence> typeEvidence() {
        return corrected.size() > 1 && verdict == Verdict.INTERNAL ? Optional.empty()
                : Optional.of(new TerminalEvidence(corrected.at(behind.orElse(terminals().get(0))), type));
    }

    /** Whether one of several terminals sees the fault ahead, with a polarity that needed no correction and that the load does not contradict. */
    public boolean looksForward(Circuit circuit, int terminal) {
        return terminals().size() > 1 && terminals().contains(terminal) && hasSoundCurrents()
                && Direction.of(corrected.at(terminal)) == Direction.FORWARD && !new LegFlows(circuit, corrected, terminal).isLoadOpposed();
    }

    /** Whether the only terminal's currents were put in another order than its voltages, with no answer of the voltages to say which. */
    public boolean hasGuessedPhases() {
        return corrected.size() == 1 && !wirings.get(0).hasOrderOf(naming()) && Direction.of(measurements().get(0)) == Direction.UNKNOWN;
    }

    /** The wiring of the voltages whose names of the phases count. */
    public Wiring naming() {
        return wirings.get(WiringCheck.namingTerminal(wirings)).voltages();
    }

    /** The type in the recorded names of the phases. */
    public FaultType recordedType() {
        return naming().recordedName(type);
    }

    /** Whether the currents needed no correction of their own. */
    public boolean hasSoundCurrents() {
        return wirings.stream().allMatch(TerminalWiring::hasSoundCurrents);
    }

    /** How many things had to be left out or corrected. A grid that rotates A, C, B is no error. */
    public long errorCount() {
        Wiring naming = naming();
        return defects.size() + wirings.stream().flatMap(wiring -> Stream.of(!wiring.hasOrderOf(naming), wiring.voltages().reversed() != 0,
                wiring.currents().reversed() != 0)).filter(wrong -> wrong).count();
    }

    /** The leg to try first for an internal fault. */
    public int likeliestLeg(Circuit circuit) {
        return Infeed.likeliestLeg(circuit, corrected);
    }

    /** Whether a current that seems to pass through may be an internal fault's, with one terminal's current transformers reversed. */
    public boolean mayHideReversal(Circuit circuit) {
        return WiringCheck.mayHideReversal(CurrentDifferential.of(circuit, corrected));
    }

    /** The same with each measurement turned by its own radians, less those of the last, which stays the reference. */
    public Diagnosis turned(List<Double> turns) {
        double reference = turns.get(turns.size() - 1);
        return new Diagnosis(corrected.map(k -> measurements().get(k).turned(turns.get(k) - reference)), wirings,
                IntStream.range(0, turns.size()).mapToObj(k -> angles.get(k) - turns.get(k) + reference).toList(), verdict, type, behind,
                missingLoad, defects);
    }
}
