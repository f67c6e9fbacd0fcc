package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.internal.fault.Failure;
import com.powsybl.faultlocation.internal.fault.Setup;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * All that a run's records and phasors show.
 *
 * @param setups the circuits that were analyzed
 * @param findings one for each fault in the grid
 * @param faultless what circuits recorded where none saw a fault
 * @param skipped the records that could not be used
 */
public record Findings(List<Setup> setups, List<Finding> findings, List<Finding.Member> faultless, List<Failure> failures,
                       List<SkippedInput> skipped) {

    /** Nothing but some failures. */
    public static Findings of(List<Failure> failures) {
        return new Findings(List.of(), List.of(), List.of(), failures, List.of());
    }

    public static Findings together(List<Findings> parts) {
        return new Findings(all(parts, Findings::setups), all(parts, Findings::findings), all(parts, Findings::faultless),
                all(parts, Findings::failures), all(parts, Findings::skipped));
    }

    private static <T> List<T> all(List<Findings> parts, Function<Findings, List<T>> kind) {
        return parts.stream().flatMap(part -> kind.apply(part).stream()).toList();
    }

    /** What every circuit made of every fault. */
    public Stream<Finding.Member> members() {
        return Stream.concat(findings.stream().flatMap(finding -> finding.members().stream()), faultless.stream());
    }
}
