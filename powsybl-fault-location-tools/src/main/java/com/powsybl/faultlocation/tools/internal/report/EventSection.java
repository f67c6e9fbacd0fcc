package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.LineEstimate;

import java.util.Optional;

/**
 * One event's part of the page.
 *
 * @param view the event
 * @param detail how much of it to show
 * @param exhibits what stands behind it, as far as that is to be shown and could be had
 */
record EventSection(EventView view, Detail detail, Exhibits exhibits) {

    Optional<Figure> siteMap() {
        return detail == Detail.EVIDENCE ? SiteMap.of(view) : Optional.empty();
    }

    Optional<Figure> tree() {
        return view.circuit().map(circuit -> CircuitTree.of(view, circuit));
    }

    Optional<Figure> strip() {
        return LineStrip.of(view);
    }

    Table methods() {
        return MethodTable.of(view);
    }

    Optional<LineEstimate> measured() {
        return view.event().getLineEstimate().filter(line -> line.getX().isPresent());
    }

    Optional<String> whyNotMeasured() {
        return view.event().getLineEstimate().flatMap(LineEstimate::getReason).map(Words::sentence);
    }
}
