package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.joint.FaultData;
import com.powsybl.faultlocation.internal.joint.JointEstimate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tells the engineer what the place rests on because records are missing, and which record would help.
 *
 * @param borneOut whether travelling waves gave the place, so that it no longer matters how weakly the phasors hold it
 */
record CoverageWarnings(Words words, boolean borneOut) {

    /** A region that comes within this share of an unrecorded end is cut short by it. */
    private static final double NEAR_END = 0.05;

    List<FaultWarning> of(FaultData data, JointEstimate joint) {
        Circuit circuit = words.circuit();
        List<FaultWarning> warnings = new ArrayList<>();
        List<Integer> withoutVoltages = IntStream.range(0, data.terminals().size()).filter(k -> !data.measurements().get(k).hasVoltages())
                .mapToObj(data.terminals()::get).toList();
        if (data.isRedundant() && !withoutVoltages.isEmpty()) {
            warnings.add(new FaultWarning(WarningCode.VOLTAGE_LOST, words.terminalFirst(withoutVoltages.get(0)) + " gave currents only, so "
                    + (data.hasVoltagesAround(joint.position().leg()) ? "its voltages do not check the place."
                            : "the place rests on the model's impedances, unchecked.") + " Record its voltages too, if it has any."));
        }
        if (borneOut) {
            return warnings;
        }
        if (data.isRedundant()) {
            data.unrecorded().forEach(terminal -> unrecorded(data, joint, terminal).ifPresent(warnings::add));
        } else {
            warnings.add(singleEnd(data, joint));
        }
        int leg = joint.position().leg();
        if (!data.hasVoltagesAround(leg) && data.type().getPhaseCount() == 1 && !circuit.legs().get(leg).model().hasZeroSequence()) {
            warnings.add(new FaultWarning(WarningCode.MISSING_LINE_DATA, "The line has no zero-sequence impedance, so a usual one was assumed and "
                    + "the interval widened. Give r0 and x0 in the line data."));
        }
        return warnings;
    }

    private FaultWarning singleEnd(FaultData data, JointEstimate joint) {
        Circuit circuit = words.circuit();
        boolean cutShort = data.unrecorded().stream().map(circuit::endOf).filter(end -> !circuit.isJunction(end)).anyMatch(end -> joint.region()
                .stream().anyMatch(stretch -> stretch.leg() == end.leg() && end.shareTo(end.isFirst() ? stretch.low() : stretch.high()) < NEAR_END));
        // The user may well have supplied that record, and it was skipped or not matched.
        String advice = data.unrecorded().isEmpty() ? "" : " A record from " + words.terminals(data.unrecorded()) + " would confirm it. "
                + "If there is one in the folder, look for it among the skipped inputs and the other events.";
        return new FaultWarning(WarningCode.SINGLE_END, "Only " + words.terminal(data.terminals().get(0)) + " has a usable record, so the place "
                + "rests on the model's impedances, unchecked." + (cutShort ? " The fault may even be beyond the far end." : "") + advice);
    }

    /** A tapped load that the fault is not near needs no word: the state before the fault measured it. */
    private Optional<FaultWarning> unrecorded(FaultData data, JointEstimate joint, int terminal) {
        Circuit circuit = words.circuit();
        String name = words.terminal(terminal);
        LegEnd end = circuit.endOf(terminal);
        if (!circuit.isJunction(end) && joint.region().stream().anyMatch(stretch -> stretch.leg() == end.leg())) {
            return Optional.of(new FaultWarning(WarningCode.UNRECORDED_TERMINAL, "The fault may be on " + words.leg(end.leg()) + ", which leads to "
                    + name + ". The other ends see a fault there much as one at the tee: a record from " + name + " would decide."));
        }
        boolean feeds = circuit.terminal(terminal).kind() != CircuitTerminal.Kind.LOAD
                || joint.quality().hypotheses().contains(ErrorHypothesis.Kind.INFEED.at(terminal));
        return !feeds ? Optional.empty() : Optional.of(new FaultWarning(WarningCode.UNRECORDED_TERMINAL, name + " has no usable record of this "
                + "fault, so its infeed was estimated and the interval widened. A record from " + name + " would narrow it."));
    }
}
