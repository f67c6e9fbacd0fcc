package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.diagnosis.Direction;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.joint.FaultData;
import com.powsybl.faultlocation.internal.joint.JointEstimate;
import com.powsybl.faultlocation.internal.joint.JointEstimator;
import com.powsybl.faultlocation.internal.line.FoldedReactors;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** Takes one fault from its phasors to its outcome. */
public record Locator(Circuit circuit, FaultLocationParameters parameters) {

    /** Locates with the wiring corrected. A fault that is older than the record can pass for a wiring error, so the fit has the last word. */
    public Location locate(Observation observation, RecordContext context) {
        Diagnosis diagnosis = Diagnosis.of(circuit, observation);
        Location corrected = locate(diagnosis, context);
        boolean external = corrected.outcome() instanceof Outcome.External;
        boolean stayedClosed = !context.tripped() && (external || context.recovered());
        if (diagnosis.terminals().size() == 1 || diagnosis.hasSoundCurrents() || corrected.isClean() || stayedClosed) {
            return corrected;
        }
        Location asRecorded = locate(Diagnosis.ofRecordedCurrents(circuit, observation), context);
        return (external ? asRecorded.fitsAsMeasured() : asRecorded.isSound()) ? asRecorded : corrected;
    }

    private Location locate(Diagnosis fromInception, RecordContext context) {
        Diagnosis diagnosis = context.onClocks(fromInception);
        Function<Outcome, Location> unfitted = outcome -> new Location(outcome, diagnosis, context, Optional.empty(), Optional.empty());
        return switch (diagnosis.verdict()) {
            case SWITCHING -> unfitted.apply(new Outcome.NoFault(Outcome.NoFault.Sign.OPENING));
            case NOTHING -> unfitted.apply(new Outcome.NoFault(Outcome.NoFault.Sign.LOAD));
            case NO_CURRENTS -> unfitted.apply(Outcome.Undetermined.Cause.NO_CURRENTS.outcome());
            case UNCLEAR -> unfitted.apply(Outcome.Undetermined.Cause.UNCLEAR_CURRENTS.outcome());
            case EXTERNAL -> unfitted.apply(external(diagnosis, context));
            case INTERNAL -> withoutPlace(diagnosis, context).map(unfitted).orElseGet(() -> internal(diagnosis, context));
        };
    }

    /** An outcome that the waveforms have decided, with the diagnosis of their phasors. */
    Location unfitted(Observation observation, RecordContext context, Outcome outcome) {
        return new Location(outcome, context.onClocks(Diagnosis.of(circuit, observation)), context, Optional.empty(), Optional.empty());
    }

    /** Why a fault that seems to be on the circuit is not worth a fit. */
    private Optional<Outcome> withoutPlace(Diagnosis diagnosis, RecordContext context) {
        if (!diagnosis.corrected().hasVoltages()) {
            return Optional.of(Outcome.Undetermined.Cause.NO_VOLTAGES.outcome());
        }
        return diagnosis.typeEvidence().map(only -> {
            if (Direction.hasZeroSequenceOnly(only.end()) && context.recovered() && !context.tripped()) {
                return new Outcome.External(OptionalInt.empty(), Outcome.External.Sign.ZERO_SEQUENCE_ONLY);
            }
            if (diagnosis.hasGuessedPhases()) {
                return Outcome.Undetermined.Cause.PHASES_UNCHECKED.outcome();
            }
            if (only.isTypeContradicted()) {
                return Outcome.Undetermined.Cause.TYPE_CONTRADICTED.outcome();
            }
            // A series capacitor gives a fault ahead a negative reactance too, but then the sagging voltages show the direction.
            return only.hasNegativeReactance() && Direction.of(only.end()) != Direction.FORWARD
                    ? Outcome.Undetermined.Cause.NEGATIVE_REACTANCE.outcome() : null;
        });
    }

    /** A circuit does not trip for an external fault, so a trip puts the polarity of its current transformers in question. */
    private Outcome external(Diagnosis diagnosis, RecordContext context) {
        boolean alone = diagnosis.terminals().size() == 1;
        if (context.tripped() && (alone || diagnosis.mayHideReversal(circuit))) {
            return (alone ? Outcome.Undetermined.Cause.TRIPPED_IN_REVERSE : Outcome.Undetermined.Cause.POLARITY_UNCHECKED).at(diagnosis.behind());
        }
        return new Outcome.External(diagnosis.behind(), alone ? Outcome.External.Sign.REVERSE_DIRECTION : Outcome.External.Sign.THROUGH_CURRENT);
    }

    /** A small b may as well be a wrong model's. It is put down to reactors only if the ends differ in it, or if several records check it. */
    private Circuit withOwnSusceptance(Diagnosis diagnosis, RecordContext context) {
        return circuit.map(line -> diagnosis.terminals().size() == 1 && line.elements().isEmpty() ? line
                : FoldedReactors.unfold(line, context.nominalFrequency()).orElse(line));
    }

    private Location internal(Diagnosis diagnosis, RecordContext context) {
        FaultData data = new FaultData(withOwnSusceptance(diagnosis, context), diagnosis.type(), diagnosis.terminals(), diagnosis.measurements(),
                diagnosis.angles(), context.frequencyRatio(), context.nominalFrequency(), context.voltageLimitations());
        Optional<JointEstimate> joint = JointEstimator.estimate(data, diagnosis.likeliestLeg(circuit), parameters);
        Outcome byJoint = joint.map(fit -> new JointVerdict(circuit, diagnosis, context, fit).outcome())
                .orElseGet(Outcome.Undetermined.Cause.NO_FIT::outcome);
        MethodAnswers methods = circuit.twoEnded().filter(line -> line.banks().isEmpty())
                .map(line -> MethodAnswers.of(MethodAnswers.faultCase(line, diagnosis.type(), diagnosis.corrected()), parameters))
                .orElse(MethodAnswers.NONE);
        boolean methodUnfit = parameters.getMethod() != LocationMethod.JOINT && byJoint instanceof Outcome.Located;
        Outcome outcome = methods.chosen().map(result -> new ChosenMethod(circuit, diagnosis, parameters, result).outcome(byJoint))
                .orElse(methodUnfit ? Outcome.Undetermined.Cause.METHOD_NEEDS_TWO_ENDS.outcome() : byJoint);
        return new Location(outcome, diagnosis, context, joint, Optional.of(methods));
    }
}
