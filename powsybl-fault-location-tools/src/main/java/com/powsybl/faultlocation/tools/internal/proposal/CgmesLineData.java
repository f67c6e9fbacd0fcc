package com.powsybl.faultlocation.tools.internal.proposal;

import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import org.apache.commons.lang3.math.NumberUtils;

import java.util.OptionalDouble;

/** What CGMES says of a line and IIDM drops. {@link CgmesLineDataImport} keeps it in the line's properties. */
public enum CgmesLineData {
    LENGTH("Conductor.length"),
    R0("ACLineSegment.r0"),
    X0("ACLineSegment.x0"),
    B0("ACLineSegment.b0ch");

    /** The name of the CGMES importer's post-processor. */
    public static final String POST_PROCESSOR = "faultLocationLineData";

    private final String attribute;

    CgmesLineData(String attribute) {
        this.attribute = attribute;
    }

    String attribute() {
        return attribute;
    }

    String property() {
        return POST_PROCESSOR + "." + attribute;
    }

    /** In km, ohms or siemens. A tie line has it only if both its halves do. */
    OptionalDouble of(NetworkLine line) {
        double sum = line.parts().stream().mapToDouble(part -> NumberUtils.toDouble(part.getProperty(property()), Double.NaN)).sum();
        return Double.isFinite(sum) ? OptionalDouble.of(sum) : OptionalDouble.empty();
    }
}
