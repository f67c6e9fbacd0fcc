package com.powsybl.faultlocation.testing;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.place.FaultPlaces;
import com.powsybl.faultlocation.internal.place.LineGeography;

import java.util.function.Function;
import java.util.stream.Stream;

/** Puts made-up events on the ground, as a run does with its own. */
public final class PlacedEvents {

    private PlacedEvents() {
    }

    public static FaultEvent of(FaultEvent event, Function<String, LineGeography> geographies) {
        FaultPlaces ground = Placement.of(event).map(placement -> FaultPlaces.of(placement, geographies)).orElse(FaultPlaces.NONE);
        FaultEvent.Builder placed = event.toBuilder().setWarnings(Stream.concat(event.getWarnings().stream(),
                ground.defects().stream().map(text -> new FaultWarning(WarningCode.MISSING_LINE_DATA, text))).toList());
        ground.place().ifPresent(placed::setPlace);
        return placed.build();
    }
}
