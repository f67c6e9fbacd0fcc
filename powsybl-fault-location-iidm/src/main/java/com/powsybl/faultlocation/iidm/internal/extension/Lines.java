package com.powsybl.faultlocation.iidm.internal.extension;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.iidm.internal.network.NetworkLine;
import com.powsybl.iidm.network.Identifiable;

import java.util.function.UnaryOperator;

/** What the extensions need to know about the line that they extend. */
final class Lines {

    private Lines() {
    }

    @SuppressWarnings("unchecked") // An identifiable's type parameter is its own type.
    static <I extends Identifiable<I>> I self(Identifiable<I> line) {
        return (I) line;
    }

    static <I extends Identifiable<I>> I requireLineOrTieLine(I line, String extensionName) {
        if (!NetworkLine.takesExtensions(line)) {
            throw new IllegalArgumentException("The extension " + extensionName + " is for lines, tie lines and dangling lines, and "
                    + line.getId() + " is none of them");
        }
        return line;
    }

    /** The estimate under the line's present identifier. The line is null once the extension has been removed. */
    static LineEstimate rename(LineEstimate estimate, Identifiable<?> line) {
        return line == null || estimate.getLineId().equals(line.getId()) ? estimate : estimate.toBuilder().setLineId(line.getId()).build();
    }

    static FaultEvent rename(FaultEvent event, Identifiable<?> line) {
        if (line == null || event.getLineId().equals(line.getId())) {
            return event;
        }
        UnaryOperator<String> present = id -> id.equals(event.getLineId()) ? line.getId() : id;
        FaultEvent.Builder builder = event.toBuilder().setLineId(line.getId())
                .setCircuitLines(event.getCircuitLines().stream().map(present).toList())
                .setStretches(event.getStretches().stream()
                        .map(stretch -> new Stretch(present.apply(stretch.lineId()), stretch.distanceLow(), stretch.distanceHigh())).toList())
                .setTerminals(event.getTerminals().stream().map(end -> end.toBuilder().setLineId(present.apply(end.getLineId())).build()).toList());
        event.getLineEstimate().ifPresent(estimate -> builder.setLineEstimate(rename(estimate, line)));
        return builder.build();
    }
}
