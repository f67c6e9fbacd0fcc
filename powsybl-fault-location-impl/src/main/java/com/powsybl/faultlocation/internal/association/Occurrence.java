package com.powsybl.faultlocation.internal.association;

import java.util.List;

/**
 * One fault in the grid, as all the recorders around it took it down.
 *
 * @param circuits what each circuit has of it. A circuit has two entries if its records cannot be used together
 */
public record Occurrence(List<FaultRecords> circuits) {
}
