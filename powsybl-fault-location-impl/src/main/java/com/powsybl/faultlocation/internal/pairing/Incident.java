package com.powsybl.faultlocation.internal.pairing;

import java.util.List;
import java.util.Optional;

/**
 * The records of one fault on one line.
 *
 * @param ends the record of side 1, that of side 2, or both in that order
 * @param shots the records of reclose shots
 * @param doubt why the two records might not belong together
 */
public record Incident(List<Sighting> ends, List<Sighting> shots, Optional<String> doubt) {
}
