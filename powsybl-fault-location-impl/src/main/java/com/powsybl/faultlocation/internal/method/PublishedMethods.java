package com.powsybl.faultlocation.internal.method;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.phasor.FaultCase;
import com.powsybl.faultlocation.internal.phasor.Pickup;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The published location methods. Each is a pure function of its case, and gives either a distance or a reason. */
public final class PublishedMethods {

    private PublishedMethods() {
    }

    /** Runs one method. {@link LocationMethod#JOINT} is not a published one, and gets a reason. */
    public static MethodResult run(LocationMethod method, FaultCase faultCase, FaultLocationParameters parameters) {
        MethodOutput output = new MethodOutput(method);
        try {
            check(faultCase, method);
            switch (method) {
                case SETTING_FREE -> SettingFreeMethod.locate(faultCase, parameters, output);
                case TWO_END -> TwoEndMethod.locate(faultCase, SequenceEquations.of(faultCase.line()), parameters.getSequence(), output);
                case MODAL -> TwoEndMethod.locate(faultCase, ModalEquations.of(faultCase.line()), parameters.getSequence(), output);
                case SYNCHRONIZED ->
                    SynchronizedMethod.locate(faultCase, SequenceEquations.of(faultCase.line()), parameters.getSequence(), 0, output);
                case ONE_VOLTAGE -> OneVoltageMethod.locate(fromVoltageSide(faultCase, output), output);
                case ONE_END -> TakagiMethod.locate(fromVoltageSide(faultCase, output), output);
                default -> throw new NoAnswerException(method + " is not a published method");
            }
            return output.result();
        } catch (NoAnswerException e) {
            return output.declined(e.getMessage());
        }
    }

    /** The methods whose measurements the case has. SYNCHRONIZED is never listed: only the user knows that the clocks agree. */
    public static List<LocationMethod> applicable(FaultCase faultCase) {
        List<EndStates> ends = ends(faultCase);
        long withVoltages = ends.stream().filter(EndQuantities::hasVoltages).count();
        List<LocationMethod> methods = new ArrayList<>();
        if (withVoltages == 2) {
            if (ends.stream().allMatch(EndQuantities::hasPreFaultVoltages)) {
                methods.add(LocationMethod.SETTING_FREE);
            }
            methods.add(LocationMethod.TWO_END);
            if (faultCase.line().phaseMatrices().isPresent()) {
                methods.add(LocationMethod.MODAL);
            }
        }
        if (withVoltages > 0) {
            if (ends.size() == 2) {
                methods.add(LocationMethod.ONE_VOLTAGE);
            }
            methods.add(LocationMethod.ONE_END);
        }
        return methods;
    }

    private static List<EndStates> ends(FaultCase faultCase) {
        return Stream.concat(faultCase.side1().stream(), faultCase.side2().stream()).toList();
    }

    private static void check(FaultCase faultCase, LocationMethod method) {
        for (EndStates end : ends(faultCase)) {
            check(end.fault());
            end.preFault().ifPresent(PublishedMethods::check);
        }
        boolean needsImpedance = method != LocationMethod.SETTING_FREE && method != LocationMethod.MODAL;
        if (needsImpedance && !(faultCase.line().positive().totalZ().abs() > 0)) {
            throw new NoAnswerException("The line has no impedance");
        }
    }

    private static void check(EndState state) {
        if (EndQuantities.largestPhase(state.current()) > Pickup.LARGEST_PHYSICAL
                || state.voltage().filter(v -> EndQuantities.largestPhase(v) > Pickup.LARGEST_PHYSICAL).isPresent()) {
            throw new NoAnswerException("A phasor is too large to be physical");
        }
    }

    /** Makes side 1 the end whose voltages are used. If both have them, it is the stronger infeed, which remote infeed affects less. */
    private static FaultCase fromVoltageSide(FaultCase faultCase, MethodOutput output) {
        double infeed1 = faultCase.side1().filter(EndQuantities::hasVoltages).map(EndQuantities::infeed).orElse(-1.0);
        double infeed2 = faultCase.side2().filter(EndQuantities::hasVoltages).map(EndQuantities::infeed).orElse(-1.0);
        if (infeed1 < 0 && infeed2 < 0) {
            throw new NoAnswerException("No end has voltages");
        }
        output.note("voltageSide", infeed2 > infeed1 ? 2 : 1);
        if (infeed2 > infeed1) {
            output.swapSides();
            return faultCase.reversed();
        }
        return faultCase;
    }
}
