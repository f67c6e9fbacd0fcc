package com.powsybl.faultlocation.internal.incident;

import java.time.LocalDateTime;
import java.util.Optional;

/**
 * A fault's inception in one record.
 *
 * @param record the record's name
 * @param time by the recorder's clock
 */
public record Reading(String record, Optional<LocalDateTime> time) {
}
