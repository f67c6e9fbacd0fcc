package com.powsybl.faultlocation.json;

import java.util.List;

/** The version that each JSON document states. */
final class FormatVersion {

    static final String FIELD = "version";
    static final String CURRENT = "1.0";

    private static final List<String> READABLE = List.of(CURRENT);

    private FormatVersion() {
    }

    static void check(String version) {
        if (!READABLE.contains(version)) {
            throw new IllegalArgumentException("the format's version is '" + version + "', but this release reads " + String.join(", ", READABLE)
                    + "; a newer file needs a newer release of powsybl-fault-location");
        }
    }
}
