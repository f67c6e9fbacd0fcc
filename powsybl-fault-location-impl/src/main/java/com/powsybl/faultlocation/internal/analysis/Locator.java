package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.diagnosis.WiringCheck;
import com.powsybl.faultlocation.internal.joint.Doubt;
import com.powsybl.faultlocation.internal.joint.FaultData;
import com.powsybl.faultlocation.internal.joint.JointEstimate;
import com.powsybl.faultlocation.internal.joint.JointEstimator;
import com.powsybl.faultlocation.internal.line.ElectricalLength;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.method.PublishedMethods;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Takes one fault from its phasors to its event: located with an interval, elsewhere, no fault, or declined with the reason. */
final class Locator {
    /** Residuals ten times their standard deviations are no longer errors of the kind that the interval is built from. */
    private static final double NO_FIT = 100;
    /** A fitted place with less than this probability of being on the line contradicts the currents that put it there. */
    private static final double OFF_LINE = 0.002;
    /** A relay trips at once for a fault up to about this share of its line. Further on, one end cannot tell the line from the far busbar. */
    private static final double FIRST_ZONE = 0.85;
    /** The whole line's 95 % interval is 0.95 wide; one nearly as wide tells a crew nothing. */
    private static final double USELESS_WIDTH = 0.9;
    /** An explanation that needs more things than these to be wrong would fit any data. */
    private static final int MOST_WRONG = 2;
    /** A published method's answer this far beyond an end is an error larger than any interval that it could claim. */
    private static final double OVERREACH = 0.2;

    private final LineModel line;
    private final FaultLocationParameters parameters;
    private final Diagnosis diagnosis;
    private final Circumstances circumstances;
    private final FaultEvent.Builder event;
    private final List<FaultWarning> warnings;
    private Optional<JointEstimate> joint = Optional.empty();
    private Optional<String> reason = Optional.empty();

    private Locator(LineModel line, FaultLocationParameters parameters, Diagnosis diagnosis, Circumstances circumstances) {
        this.line = line;
        this.parameters = parameters;
        this.circumstances = circumstances;
        this.diagnosis = diagnosis.turned(circumstances.clockAngle());
        warnings = new ArrayList<>(diagnosis.warnings());
        event = start(line);
    }

    /** An event of a line, with nothing found yet. */
    static FaultEvent.Builder start(LineModel line) {
        FaultEvent.Builder event = FaultEvent.builder().setLineId(line.id());
        line.lengthKm().ifPresent(event::setLengthKm);
        return event;
    }

    static Finding locate(LineModel line, FaultLocationParameters parameters, Diagnosis diagnosis, Circumstances circumstances) {
        Locator locator = new Locator(line, parameters, diagnosis, circumstances);
        locator.judge();
        locator.reason.ifPresent(locator.event::setReason);
        return new Finding(locator.event.setWarnings(List.copyOf(locator.warnings)).build(), locator.diagnosis, locator.joint);
    }

    private void judge() {
        switch (diagnosis.verdict()) {
            case SWITCHING -> end(EventStatus.NO_FAULT, "A breaker opened without any fault current");
            case NOTHING -> end(EventStatus.NO_FAULT, "The voltages and currents show nothing that load or switching would not do");
            case UNCLEAR -> end(EventStatus.UNDETERMINED, "There is a fault, but the currents are too small or too distorted to tell whether it is "
                    + "on this line");
            case EXTERNAL -> judgeExternal();
            default -> judgeInternal();
        }
    }

    private void end(EventStatus status, String reason) {
        event.setStatus(status);
        this.reason = Optional.of(reason);
    }

    private void judgeExternal() {
        event.setFaultType(diagnosis.recordedType());
        String behind = diagnosis.behind().map(side -> "behind side " + side.getNum()).orElse("elsewhere");
        if (diagnosis.ends().size() == 1 && circumstances.tripped()) {
            end(EventStatus.UNDETERMINED, "The only record sees the fault " + behind + ", yet that end opened: either the fault is on the busbar, "
                    + "or it is on the line and the current transformers are reversed");
        } else if (circumstances.tripped() && WiringCheck.mayHideReversal(line, diagnosis.ends(), diagnosis.angle())) {
            end(EventStatus.UNDETERMINED, "The fault seems to be " + behind + ", yet the line opened, and with no load on it the same records "
                    + "would come from a fault on the line and reversed current transformers");
        } else {
            diagnosis.behind().ifPresent(event::setExternalSide);
            end(EventStatus.EXTERNAL, "The fault current " + (diagnosis.ends().size() == 2 ? "passes through" : "leaves")
                    + " the line: the fault is " + behind);
        }
    }

    private void judgeInternal() {
        event.setFaultType(diagnosis.recordedType());
        if (!diagnosis.hasVoltages()) {
            end(EventStatus.UNDETERMINED, "No end has usable voltages, and currents alone do not give a distance");
            return;
        }
        FaultCase faultCase = diagnosis.faultCase(line);
        List<MethodResult> results = new ArrayList<>();
        PublishedMethods.applicable(faultCase).forEach(method -> results.add(PublishedMethods.run(method, faultCase, parameters)));
        Optional<Interval> interval = estimateJointly();
        if (parameters.getMethod() == LocationMethod.JOINT) {
            event.setMethod(LocationMethod.JOINT);
            interval.ifPresent(found -> located(found, joint.orElseThrow().resistance()));
            joint.filter(fit -> diagnosis.ends().size() == 2).ifPresent(fit -> event.setSynchronizationAngle(LineEstimates.degrees(fit.angle())));
        } else {
            ChosenMethod chosen = new ChosenMethod(line, diagnosis, parameters);
            if (results.stream().noneMatch(result -> result.getMethod() == chosen.result().getMethod())) {
                results.add(chosen.result());
            }
            answerWith(chosen, interval);
        }
        event.setMethodResults(List.copyOf(results));
    }

    private void answerWith(ChosenMethod chosen, Optional<Interval> jointInterval) {
        MethodResult result = chosen.result();
        event.setMethod(result.getMethod());
        result.getSynchronizationAngle().ifPresent(event::setSynchronizationAngle);
        if (jointInterval.isEmpty() && diagnosis.ends().size() == 1) {
            // What one end cannot place, or places beyond the line, is so for any method.
            return;
        }
        if (result.getDistance().isEmpty()) {
            end(EventStatus.UNDETERMINED, result.getReason().orElse("The method gives no distance"));
        } else if (Math.abs(result.getDistance().getAsDouble() - 0.5) > 0.5 + OVERREACH) {
            end(EventStatus.UNDETERMINED, FitWarnings.format("The method puts the fault at %.0f %% of the line",
                    100 * result.getDistance().getAsDouble()));
        } else {
            // The joint estimate sees errors that the method is blind to, so the interval takes in what it allows.
            Interval own = chosen.interval();
            located(jointInterval.map(other -> own.reaching(other.low(), other.high())).orElse(own), result.getFaultResistance());
        }
    }

    private void located(Interval interval, OptionalDouble resistance) {
        reason = Optional.empty();
        event.setStatus(EventStatus.LOCATED).setDistance(interval.distance()).setDistanceLow(interval.low()).setDistanceHigh(interval.high());
        resistance.ifPresent(ohms -> event.setFaultResistance(Math.max(0, ohms)));
    }

    /** The joint estimate's place; or nothing, with the event's status and reason set. */
    private Optional<Interval> estimateJointly() {
        FaultData data = new FaultData(diagnosis.isFromSide2() ? line.reversed() : line, diagnosis.type(), diagnosis.ends(), diagnosis.angle(),
                circumstances.frequencyRatio(), ElectricalLength.contradiction(line, circumstances.nominalFrequency()));
        joint = JointEstimator.estimate(data, parameters);
        if (joint.isEmpty() || joint.get().excess() > NO_FIT) {
            end(EventStatus.UNDETERMINED, "No fault on the line fits these measurements: check that they are of this line and of one fault, and "
                    + "the ratios and the line data");
            return Optional.empty();
        }
        JointEstimate fit = joint.get();
        Optional<LineEstimate> estimate = data.hasBothVoltages() ? Optional.of(LineEstimates.of(line, fit, parameters)) : Optional.empty();
        estimate.ifPresent(event::setLineEstimate);
        warnings.addAll(FitWarnings.of(data, fit, estimate, diagnosis.isFromSide2()));
        Interval interval = Interval.of(fit.distance(), fit.low(), fit.high());
        return isUsable(fit, interval) ? Optional.of(diagnosis.isFromSide2() ? interval.reversed() : interval) : Optional.empty();
    }

    /** A line that trips bears out a mended polarity. */
    private boolean areCurrentsInDoubt(JointEstimate fit) {
        return fit.doubts().stream().anyMatch(Doubt::isOfCurrents) || !diagnosis.hasSoundCurrents() && !circumstances.tripped();
    }

    private boolean isUsable(JointEstimate fit, Interval interval) {
        boolean beyond = fit.distance() > 1 && fit.onLine() < JointEstimate.BEYOND && !circumstances.tripped();
        if (diagnosis.ends().size() == 1 && (beyond || circumstances.recovered() && interval.high() > FIRST_ZONE)) {
            TwoSides far = diagnosis.isFromSide2() ? TwoSides.ONE : TwoSides.TWO;
            event.setExternalSide(far);
            end(EventStatus.EXTERNAL, (beyond ? "The only record puts the fault beyond the line's far end"
                    : "The only record sees the fault at or beyond the line's far end, and others cleared it")
                    + ": it is behind side " + far.getNum());
        } else if (fit.onLine() < OFF_LINE) {
            end(EventStatus.UNDETERMINED, FitWarnings.format("The fault seems to be on the line, but the fit puts it at %.0f %% of the length: check "
                    + "the line data and the ratios", 100 * (diagnosis.isFromSide2() ? 1 - fit.distance() : fit.distance())));
        } else if (areCurrentsInDoubt(fit) && fit.onLine() < 1 - JointEstimate.BEYOND) {
            end(EventStatus.UNDETERMINED, "The fault may be near side " + (fit.distance() < 0.5 == diagnosis.isFromSide2() ? 2 : 1)
                    + " or behind it: the voltages allow both, and the currents that would tell are in doubt");
        } else if (fit.doubts().size() + (diagnosis.hasSoundCurrents() ? 0 : 1) + (fit.excess() > JointEstimator.POOR_FIT ? 1 : 0) > MOST_WRONG) {
            end(EventStatus.UNDETERMINED, "A fault on the line fits these measurements only if many things are wrong at once: see the warnings");
        } else if (interval.width() > USELESS_WIDTH) {
            end(EventStatus.UNDETERMINED, "The fault drops too little voltage along the line, beside the instruments' errors, to be placed on it");
        } else {
            return true;
        }
        return false;
    }
}
