package com.powsybl.faultlocation.internal.incident;

import com.powsybl.faultlocation.EventStatus;

import java.util.List;

/** The incidents step: from what each circuit found by itself to one finding for each fault in the grid. */
public final class Incidents {

    private Incidents() {
    }

    /** A failed event is in no finding: it tells nothing of the fault, and may list the records of many. */
    public static List<Finding> find(Grid grid, List<CircuitFault> faults) {
        List<CircuitFault> usable = faults.stream().filter(fault -> !fault.is(EventStatus.FAILED) && !fault.view().readings().isEmpty()).toList();
        return Grouping.of(grid, usable).stream().flatMap(group -> Explanation.of(grid, group).stream()).toList();
    }
}
