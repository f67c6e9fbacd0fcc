package com.powsybl.faultlocation;

import java.util.Objects;

/**
 * Something that the engineer should check.
 *
 * @param code its kind
 * @param message a sentence that says what was seen and what to check
 */
public record FaultWarning(WarningCode code, String message) {

    public FaultWarning {
        Objects.requireNonNull(code);
        Objects.requireNonNull(message);
    }
}
