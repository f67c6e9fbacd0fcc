package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.diagnosis.TerminalEvidence;
import com.powsybl.faultlocation.internal.diagnosis.Verdict;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.joint.JointEstimate;

import java.util.List;
import java.util.Optional;

/**
 * An outcome with what led to it.
 *
 * @param diagnosis the corrected measurements, and what they show before any fit
 * @param joint the joint estimate, if the fault seemed to be on the circuit and could be fitted
 * @param methods the published methods' answers, if it seemed to be on the circuit and there were voltages
 */
public record Location(Outcome outcome, Diagnosis diagnosis, RecordContext context, Optional<JointEstimate> joint, Optional<MethodAnswers> methods) {

    /** For each terminal of the diagnosis, the radians that turn its phasors onto the last one's time base. */
    public List<Double> angles() {
        return joint.map(JointEstimate::angles).orElse(diagnosis.angles());
    }

    /** Whether there is a fault whose type may be given. A located one has the type that its place rests on. */
    public boolean hasSureType() {
        if (outcome instanceof Outcome.Located) {
            return true;
        }
        boolean fault = !(outcome instanceof Outcome.NoFault) && (diagnosis.verdict() == Verdict.INTERNAL || diagnosis.verdict() == Verdict.EXTERNAL);
        return fault && !diagnosis.hasGuessedPhases() && diagnosis.typeEvidence().map(TerminalEvidence::isTypeSure).orElse(true);
    }

    /** The joint estimate, unless it explains nothing. */
    public Optional<JointEstimate> fit() {
        return joint.filter(JointVerdict::isMeaningful);
    }

    /** Whether the fault is located by a fit that leaves nothing unexplained. */
    boolean isSound() {
        return isLocatedByFit() && joint.filter(fit -> !fit.quality().isPoor()).isPresent();
    }

    /** Whether the joint estimate locates the fault. If a chosen method then declines, other records or another wiring would be no remedy. */
    boolean isLocatedByFit() {
        return outcome instanceof Outcome.Located || outcome instanceof Outcome.Undetermined declined && declined.cause().isOfMethod();
    }

    /** Whether it is sound with every transformer's ratio as recorded. */
    boolean isClean() {
        return isSound() && fitsAsMeasured();
    }

    /** Whether a fault on the circuit fits with those ratios, even if it is too near a terminal to be called located. */
    boolean fitsAsMeasured() {
        return joint.filter(fit -> !fit.quality().isPoor() && !fit.quality().assumes(ErrorHypothesis::isOfRatio)).isPresent();
    }
}
