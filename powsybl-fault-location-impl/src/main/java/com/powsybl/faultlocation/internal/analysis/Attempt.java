package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.signal.Reduction;

import java.util.List;

/**
 * One way to read an incident's records.
 *
 * @param disturbances the change that is taken for the fault in each record
 * @param reduction their phasors
 * @param finding what those show
 */
record Attempt(List<Disturbance> disturbances, Reduction reduction, Finding finding) {
}
