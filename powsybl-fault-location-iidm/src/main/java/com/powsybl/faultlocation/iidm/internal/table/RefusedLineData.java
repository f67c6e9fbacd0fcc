package com.powsybl.faultlocation.iidm.internal.table;

import com.powsybl.commons.extensions.AbstractExtension;
import com.powsybl.commons.extensions.Extension;
import com.powsybl.faultlocation.iidm.extensions.LineData;
import com.powsybl.iidm.network.Identifiable;

import java.util.Optional;

/** Marks a line whose rows of line data were refused, so that no fault is located on it until it gets new line data. */
public final class RefusedLineData<I extends Identifiable<I>> extends AbstractExtension<I> {

    public static final String NAME = "faultRefusedLineData";

    private final String reason;
    private final Extension<?> lineDataThen;

    private RefusedLineData(String reason, Extension<?> lineDataThen) {
        this.reason = reason;
        this.lineDataThen = lineDataThen;
    }

    static <I extends Identifiable<I>> void mark(Identifiable<I> line, String reason) {
        Extension<I> lineData = line.getExtensionByName(LineData.NAME);
        line.addExtension(RefusedLineData.class, new RefusedLineData<I>(reason, lineData));
    }

    /** Why the line must not be used, if it must not. */
    public static Optional<String> reason(Identifiable<?> line) {
        Extension<?> mark = line.getExtensionByName(NAME);
        Extension<?> lineData = line.getExtensionByName(LineData.NAME);
        return mark instanceof RefusedLineData<?> refused && refused.lineDataThen == lineData ? Optional.of(refused.reason) : Optional.empty();
    }

    @Override
    public String getName() {
        return NAME;
    }
}
