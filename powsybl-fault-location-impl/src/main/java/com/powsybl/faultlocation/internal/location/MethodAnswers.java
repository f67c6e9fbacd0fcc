package com.powsybl.faultlocation.internal.location;

import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.method.PublishedMethods;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.phasor.FaultCase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * What the published methods make of a fault.
 *
 * @param results one for each method that applies, and for the chosen one
 * @param chosen that of the method whose answer the user asked for, unless that is the joint estimate
 */
public record MethodAnswers(List<MethodResult> results, Optional<MethodResult> chosen) {

    static final MethodAnswers NONE = new MethodAnswers(List.of(), Optional.empty());

    /** Runs the methods on a circuit of two ends. */
    static MethodAnswers of(FaultCase fault, FaultLocationParameters parameters) {
        List<LocationMethod> methods = new ArrayList<>(PublishedMethods.applicable(fault));
        Optional<LocationMethod> chosen = chosen(fault, parameters.getMethod());
        chosen.filter(method -> !methods.contains(method)).ifPresent(methods::add);
        List<MethodResult> results = methods.stream().map(method -> PublishedMethods.run(method, fault, parameters)).toList();
        return new MethodAnswers(results, chosen.map(method -> results.get(methods.indexOf(method))));
    }

    /** The method that was asked for, or the nearest that the measurements allow. */
    private static Optional<LocationMethod> chosen(FaultCase fault, LocationMethod asked) {
        if (asked == LocationMethod.JOINT) {
            return Optional.empty();
        }
        List<EndStates> ends = Stream.concat(fault.side1().stream(), fault.side2().stream()).toList();
        boolean bothVoltages = ends.stream().allMatch(end -> end.fault().voltage().isPresent());
        return Optional.of(ends.size() == 1 || asked == LocationMethod.ONE_END ? LocationMethod.ONE_END
                : bothVoltages ? asked : LocationMethod.ONE_VOLTAGE);
    }

    /** A circuit of two ends as the published methods take it. */
    static FaultCase faultCase(LineModel line, FaultType type, Observation observation) {
        IntFunction<Optional<EndStates>> side = terminal -> observation.terminals().contains(terminal)
                ? Optional.of(observation.at(terminal).states()) : Optional.empty();
        return new FaultCase(line, type, side.apply(0), side.apply(1));
    }
}
