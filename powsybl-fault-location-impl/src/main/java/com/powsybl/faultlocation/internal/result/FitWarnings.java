package com.powsybl.faultlocation.internal.result;

import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.joint.FaultData;
import com.powsybl.faultlocation.internal.joint.JointEstimate;
import com.powsybl.faultlocation.internal.line.HiddenCable;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.location.Location;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import static com.powsybl.faultlocation.internal.result.Words.format;

/**
 * Tells the engineer what the joint estimate had to assume, and what it found wrong with the model or the instruments.
 *
 * @param borneOut whether travelling waves gave the place, so that what widened the phasors' interval no longer matters
 */
record FitWarnings(Words words, boolean borneOut) {

    /** The next tap of a transformer is at least this share away; a smaller error is one of accuracy. */
    private static final double NEXT_TAP = 0.04;

    /** @param estimate the line's parameters as this fault measured them */
    List<FaultWarning> of(FaultData data, JointEstimate joint, Optional<LineEstimate> estimate) {
        List<FaultWarning> warnings = new ArrayList<>();
        joint.region().forEach(stretch -> addLineData(data, stretch.leg(), warnings));
        boolean modelConfirmed = data.electricalLength(joint.position().leg()).isPresent() && estimate.filter(LineEstimate::isModelInDoubt).isEmpty();
        JointEstimate.Quality quality = joint.quality();
        quality.hypotheses().stream().filter(hypothesis -> hypothesis.kind() != ErrorHypothesis.Kind.IMPEDANCE || !modelConfirmed).sorted()
                .forEach(hypothesis -> of(hypothesis, quality.sizes().getOrDefault(hypothesis, Double.NaN), estimate).ifPresent(warnings::add));
        if (quality.isPoor()) {
            warnings.add(new FaultWarning(WarningCode.POOR_FIT, format("The measurements disagree with each other %.1f times as much as their "
                    + "accuracy allows, and the interval was widened. Check the ratios, the line data, and for a tap.",
                    Math.sqrt(quality.reducedChiSquare()))));
        }
        joint.otherPlace().filter(any -> !borneOut).ifPresent(place -> warnings.add(new FaultWarning(WarningCode.AMBIGUOUS_LOCATION,
                "A fault at " + words.place(place.onLeg()) + " fits the data too, and the interval spans both places. Patrol there next.")));
        return warnings;
    }

    private void addLineData(FaultData data, int leg, List<FaultWarning> warnings) {
        LineModel line = words.circuit().legs().get(leg).model();
        double cable = HiddenCable.share(line);
        if (cable > 0 && !borneOut) {
            warnings.add(new FaultWarning(WarningCode.MISSING_LINE_DATA, format("The x and b of %s suggest that about %.0f %% of it is cable, at an "
                    + "unknown place, so the interval was widened. Give each section a row with its r, x and b in the line data.", words.leg(leg),
                    100 * cable)));
        }
        data.electricalLength(leg).ifPresent(ratio -> warnings.add(new FaultWarning(WarningCode.MODEL_MISMATCH, format("The x and b of %s are those "
                + "of an overhead line of %.4g km, but its length is %.4g km, so its impedances were not trusted. Check the line data and the "
                + "length, and give any cable a row of its own.", words.leg(leg), ratio * line.lengthKm().orElseThrow(),
                line.lengthKm().orElseThrow()))));
    }

    /** The infeed of unrecorded terminals and a tap that the model lacks are told elsewhere, and the rest is no defect. */
    private Optional<FaultWarning> of(ErrorHypothesis hypothesis, double size, Optional<LineEstimate> estimate) {
        return Optional.ofNullable(switch (hypothesis.kind()) {
            case IMPEDANCE -> new FaultWarning(WarningCode.MODEL_MISMATCH, "The records contradict the impedances of " + words.whole()
                    + ", which were fitted instead" + estimate.filter(line -> line.getX().isPresent()).map(line -> format(
                            ": x is %.4g ± %.2g Ω where the model has %.4g Ω", line.getX().orElseThrow(), line.getReactanceSigma().orElseThrow(),
                            line.getModelX().orElseThrow())).orElse("") + ". Check the line data.");
            case SHUNT -> new FaultWarning(WarningCode.MODEL_MISMATCH, "The charging current contradicts the susceptance of " + words.whole()
                    + ", which was fitted instead. Check b in the line data, and for a reactor or a cable between the current transformers.");
            case EARLIER_FAULT -> new FaultWarning(WarningCode.DISTURBED_PRE_FAULT, "The faulted phases already lost current before the fault grew, "
                    + "which was allowed for. Look for a cause of high resistance, such as a tree.");
            case PRE_FAULT -> new FaultWarning(WarningCode.DISTURBED_PRE_FAULT, "The state before the fault is not a healthy line's, and was not "
                    + "used. Check for an earlier fault and for a tapped load.");
            case FAULT_PATH -> new FaultWarning(WarningCode.POOR_FIT, "The fault does not behave as a resistance between the phases named, so only "
                    + "the ends' voltages placed it. Check the waveforms for a second fault or a broken conductor.");
            case SERIES_CAPACITOR -> new FaultWarning(WarningCode.SERIES_CAPACITOR, format("The records fit a series capacitor of about %.0f Ω at %s "
                    + "better than the line alone, and it was allowed for. If there is one, give it a row of the line data at that end, with "
                    + "length_km 0 and its x, such as %.0f. If not, check the line's reactance.", size, words.terminal(hypothesis.owner()),
                    -size));
            case LINE_REACTOR -> new FaultWarning(WarningCode.MODEL_MISMATCH, format("The charging current fits a reactor of about %.0f Mvar on the "
                    + "line's side of the current transformers at %s, which was allowed for. Take its %.2g S off the line's susceptance at that end.",
                    size * Math.pow(words.circuit().nominalVoltage(), 2) / 1e6, words.terminal(hypothesis.owner()), size));
            case BANK_BYPASSED -> new FaultWarning(WarningCode.SERIES_CAPACITOR, "The records fit the line without its series capacitors, which "
                    + "were taken as bypassed. Check that they were, and on which side of them the voltage transformers are.");
            case BANK_STATE -> new FaultWarning(WarningCode.SERIES_CAPACITOR, "A series capacitor seems to have been bypassed for a part of "
                    + "the fault, or in some phases only, so its voltage was left open and the interval widened. Check its own record.");
            case CT_RATIO -> ratio("current", hypothesis.owner(), size);
            case VT_RATIO -> ratio("voltage", hypothesis.owner(), size);
            default -> null;
        });
    }

    private FaultWarning ratio(String quantity, int terminal, double ratio) {
        if (Math.abs(ratio - 1) < NEXT_TAP) {
            return new FaultWarning(WarningCode.POOR_FIT, format("The ends' %ss disagree by up to %.1f %%, more than their accuracy allows, "
                    + "which was fitted. Have the %s transformers checked.", quantity, 100 * Math.abs(ratio - 1), quantity));
        }
        return new FaultWarning(WarningCode.WRONG_RATIO, format("A %s of %s reads %.3g times what the other measurements call for, which was "
                + "allowed for. Check the %s transformers' ratios at every end.", quantity, words.terminal(terminal), ratio, quantity));
    }

    /** That the ends' loads do not balance, unless the fit put that down to a ratio. */
    Optional<FaultWarning> possibleTap(Location location) {
        Optional<JointEstimate.Quality> quality = location.fit().map(JointEstimate::quality);
        boolean fitted = quality.filter(fit -> fit.hypotheses().contains(ErrorHypothesis.Kind.UNLISTED_TAP.anywhere())).isPresent();
        OptionalDouble watts = location.diagnosis().missingLoad();
        if (!fitted && (watts.isEmpty() || quality.filter(fit -> fit.assumes(ErrorHypothesis::isOfRatio)).isPresent())) {
            return Optional.empty();
        }
        return Optional.of(new FaultWarning(WarningCode.POSSIBLE_TAP, "The ends' currents do not balance before the fault"
                + (watts.isEmpty() ? "" : format(", by %.3g MW", Math.abs(watts.getAsDouble()) / 1e6)) + ": " + words.whole()
                + " may have a tap that the model lacks"
                + (fitted ? ", which was allowed for. A fault on that tap would be placed at its tee. Add it to the network."
                        : ", or a current transformer's ratio is wrong. Check both.")));
    }
}
