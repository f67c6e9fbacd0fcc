package com.powsybl.faultlocation.tools.internal;

import com.google.auto.service.AutoService;
import com.powsybl.tools.AbstractVersion;
import com.powsybl.tools.Version;

import java.time.Instant;
import java.util.ResourceBundle;

/** The plugin's row in {@code itools version}. */
@AutoService(Version.class)
public final class FaultLocationVersion extends AbstractVersion {

    private static final ResourceBundle BUILD = ResourceBundle.getBundle("com.powsybl.faultlocation.iidm.version");

    /** The build does not need Git, so it knows no commit and no branch. */
    private static final String UNKNOWN = "UNKNOWN";

    public FaultLocationVersion() {
        super("powsybl-fault-location", BUILD.getString("version"), UNKNOWN, UNKNOWN, Instant.parse(BUILD.getString("built")).toEpochMilli());
    }
}
