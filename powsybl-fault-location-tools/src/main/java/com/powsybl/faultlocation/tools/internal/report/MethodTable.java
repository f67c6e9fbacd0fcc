package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.tools.internal.report.Table.Cell;
import com.powsybl.faultlocation.tools.internal.report.Table.Column;

import java.util.List;

/** What each method gives for an event, or why it gives nothing. */
final class MethodTable {

    private MethodTable() {
    }

    static Table of(EventView view) {
        return new Table(List.of(new Column("Method", "time"), Column.number("Distance"), Column.number("Difference"), Column.number("Resistance"),
                Column.number("Angle")), view.event().getMethodResults().stream().map(result -> row(view, result)).toList());
    }

    private static List<Cell> row(EventView view, MethodResult result) {
        Cell name = Cell.of(Words.of(result.getMethod()));
        if (result.getDistance().isEmpty()) {
            return List.of(name, Cell.styled(result.getReason().map(Words::sentence).orElse("No answer."), "text note"));
        }
        Ruler ruler = view.ruler();
        double distance = result.getDistance().getAsDouble();
        String difference = view.isLocated() ? ruler.difference(distance, view.distance()) : Words.NONE;
        return List.of(name, Cell.of(ruler.text(distance)), Cell.of(difference), Cell.of(Words.orNone(result.getFaultResistance(), Words::ohms)),
                Cell.of(Words.orNone(result.getSynchronizationAngle(), Words::degrees)));
    }
}
