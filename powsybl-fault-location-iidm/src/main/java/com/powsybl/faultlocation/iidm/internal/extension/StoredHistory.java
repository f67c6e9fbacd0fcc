package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.faultlocation.Incident;

import java.util.List;

/**
 * What one line's history holds.
 *
 * @param placed the incidents that the network fit placed on it, and that none of its events carries
 */
record StoredHistory(List<StoredEvent> events, List<Incident> placed) {
}
