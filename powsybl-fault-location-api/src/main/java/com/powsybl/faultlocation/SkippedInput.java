package com.powsybl.faultlocation;

import java.util.Objects;

/**
 * A record, a file or a table row that could not be used.
 *
 * @param file the record's name or the file's path
 * @param reason the place and the cause
 */
public record SkippedInput(String file, String reason) {

    public SkippedInput {
        Objects.requireNonNull(file);
        Objects.requireNonNull(reason);
    }
}
