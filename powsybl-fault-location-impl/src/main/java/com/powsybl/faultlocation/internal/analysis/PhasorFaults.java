package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EndPhasors;
import com.powsybl.faultlocation.SkippedInput;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Groups the phasors that the caller gave for a line into faults: both ends of one carry the same event id. */
final class PhasorFaults {
    private PhasorFaults() {
    }

    /** For each fault its one or two ends, side 1 first. A fault that has a side twice goes to {@code skipped}. */
    static List<List<EndPhasors>> group(List<EndPhasors> phasors, Consumer<SkippedInput> skipped) {
        Map<Optional<String>, List<EndPhasors>> byEvent = new LinkedHashMap<>();
        phasors.forEach(end -> byEvent.computeIfAbsent(end.getEventId(), id -> new ArrayList<>()).add(end));
        List<List<EndPhasors>> faults = new ArrayList<>();
        for (List<EndPhasors> ends : byEvent.values()) {
            if (ends.stream().map(EndPhasors::getSide).distinct().count() == ends.size()) {
                faults.add(ends.stream().sorted(Comparator.comparing(EndPhasors::getSide)).toList());
            } else {
                ends.forEach(end -> skipped.accept(new SkippedInput(name(end),
                        "One side has several sets of phasors for this fault; give each fault its own event id")));
            }
        }
        return faults;
    }

    /** What a set of phasors is called in results. */
    static String name(EndPhasors end) {
        return "phasors/" + end.getLineId() + end.getEventId().map(id -> "/" + id).orElse("") + "/side" + end.getSide().getNum();
    }
}
