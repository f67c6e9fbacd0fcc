package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.joint.Doubt;
import com.powsybl.faultlocation.internal.joint.FaultData;
import com.powsybl.faultlocation.internal.joint.JointEstimate;
import com.powsybl.faultlocation.internal.joint.JointEstimator;
import com.powsybl.faultlocation.internal.line.HiddenCable;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Tells the engineer what the joint estimate had to assume or to let go of. */
final class FitWarnings {
    /** An interval that reaches this share of the line is cut short by the line's end. */
    private static final double FAR_END = 0.95;
    /** The next tap of a transformer is at least this share away; a smaller error is one of accuracy. */
    private static final double NEXT_TAP = 0.04;

    private FitWarnings() {
    }

    static List<FaultWarning> of(FaultData data, JointEstimate joint, Optional<LineEstimate> estimate, boolean fromSide2) {
        List<FaultWarning> warnings = new ArrayList<>();
        if (data.ends().size() == 1) {
            warnings.add(new FaultWarning(WarningCode.SINGLE_END, "Only side " + (fromSide2 ? 2 : 1) + " has a usable record, so the place rests "
                    + "on the model's impedances, unchecked. " + (joint.high() > FAR_END ? "The fault may even be beyond the far end. " : "")
                    + "Fetch the other end's record to confirm it."));
        } else if (!data.hasBothVoltages()) {
            warnings.add(new FaultWarning(WarningCode.VOLTAGE_LOST, "Side " + (data.ends().get(0).hasVoltages() ? 2 : 1) + " gave currents only, so "
                    + "the place rests on the model's impedances, unchecked. Record its voltages too, if it has any."));
        }
        if (!data.hasBothVoltages() && data.type().getPhaseCount() == 1 && !data.line().hasZeroSequence()) {
            warnings.add(new FaultWarning(WarningCode.MISSING_LINE_DATA, "The line has no zero-sequence impedance, so a usual one was assumed and "
                    + "the interval widened. Give r0 and x0 in the line data."));
        }
        double cable = HiddenCable.share(data.line());
        if (cable > 0) {
            warnings.add(new FaultWarning(WarningCode.MISSING_LINE_DATA, format("The line's x and b suggest that about %.0f %% of it is cable, at "
                    + "an unknown place, so the interval was widened. Give each section a row with its r, x and b in the line data.", 100 * cable)));
        }
        data.electricalLength().ifPresent(ratio -> warnings.add(new FaultWarning(WarningCode.MODEL_MISMATCH, format("The line's x and b are those of "
                + "an overhead line of %.4g km, but its length is %.4g km, so its impedances were not trusted. Check the line data and the length, "
                + "and give any cable a row of its own.",
                ratio * data.line().lengthKm().orElseThrow(), data.line().lengthKm().orElseThrow()))));
        boolean modelBorneOut = data.electricalLength().isPresent() && estimate.filter(LineEstimate::isModelInDoubt).isEmpty();
        joint.doubts().stream().filter(doubt -> doubt != Doubt.IMPEDANCE || !modelBorneOut).sorted()
                .forEach(doubt -> warnings.add(of(doubt, joint, estimate)));
        if (joint.excess() > JointEstimator.POOR_FIT) {
            warnings.add(new FaultWarning(WarningCode.POOR_FIT, format("The measurements disagree with each other %.1f times as much as their "
                    + "accuracy allows, and the interval was widened. Check the ratios, the line data, and for a tap.", Math.sqrt(joint.excess()))));
        }
        joint.otherPlace().ifPresent(place -> warnings.add(new FaultWarning(WarningCode.AMBIGUOUS_LOCATION,
                format("A fault at %.0f %% of the line fits the data too, and the interval spans both places. Patrol there next.",
                        100 * Math.max(0, Math.min(1, fromSide2 ? 1 - place : place))))));
        return warnings;
    }

    private static FaultWarning of(Doubt doubt, JointEstimate joint, Optional<LineEstimate> estimate) {
        return switch (doubt) {
            case IMPEDANCE -> new FaultWarning(WarningCode.MODEL_MISMATCH, "The records contradict the line's impedances, which were fitted instead"
                    + estimate.filter(line -> line.getX().isPresent()).map(line -> format(": x is %.4g ± %.2g Ω where the model has %.4g Ω",
                            line.getX().orElseThrow(), line.getReactanceSigma().orElseThrow(), line.getModelX().orElseThrow())).orElse("")
                    + ". Check the line data.");
            case SHUNT -> new FaultWarning(WarningCode.MODEL_MISMATCH, "The charging current contradicts the line's susceptance, which was fitted "
                    + "instead. Check b in the line data, and for a reactor or a cable between the current transformers.");
            case EARLIER_FAULT -> new FaultWarning(WarningCode.DISTURBED_PRE_FAULT, "The faulted phases already lost current before the fault grew, "
                    + "which was allowed for. Look for a cause of high resistance, such as a tree.");
            case PRE_FAULT -> new FaultWarning(WarningCode.DISTURBED_PRE_FAULT, "The state before the fault is not a healthy line's, and was not "
                    + "used. Check for an earlier fault and for a tapped load.");
            case FAULT_PATH -> new FaultWarning(WarningCode.POOR_FIT, "The fault does not behave as a resistance between the phases named, so only "
                    + "the voltages of both ends placed it. Check the waveforms for a second fault or a broken conductor.");
            case CAPACITOR_1, CAPACITOR_2 -> new FaultWarning(WarningCode.SERIES_CAPACITOR, "The records fit a series capacitor at side "
                    + (doubt == Doubt.CAPACITOR_1 ? 1 : 2) + " better than the line alone, and it was allowed for. Check whether there is one, or "
                    + "else the line's reactance.");
            case CURRENTS_1, CURRENTS_2 -> ratio("current", doubt == Doubt.CURRENTS_1 ? 1 : 2, joint.ratio());
            case VOLTAGES_1, VOLTAGES_2 -> ratio("voltage", doubt == Doubt.VOLTAGES_1 ? 1 : 2, joint.ratio());
        };
    }

    private static FaultWarning ratio(String quantity, int side, double ratio) {
        if (Math.abs(ratio - 1) < NEXT_TAP) {
            return new FaultWarning(WarningCode.POOR_FIT, format("The ends' %ss disagree by up to %.1f %%, more than their accuracy allows, "
                    + "which was fitted. Have the %s transformers checked.", quantity, 100 * Math.abs(ratio - 1), quantity));
        }
        return new FaultWarning(WarningCode.WRONG_RATIO, format("A %s of side %d reads %.3g times what the other end calls for, which was "
                + "allowed for. Check the %s transformers' ratios at both ends.", quantity, side, ratio, quantity));
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
