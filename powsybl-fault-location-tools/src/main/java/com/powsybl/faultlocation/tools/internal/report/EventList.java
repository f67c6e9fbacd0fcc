package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.tools.internal.report.Table.Cell;
import com.powsybl.faultlocation.tools.internal.report.Table.Column;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The overview's table of events, after the column of their numbers. */
final class EventList {

    private final List<Field> fields = new ArrayList<>();

    private record Field(Column column, Function<EventView, Cell> cell) {
    }

    /** Columns that would be empty for all these events are left out. */
    EventList(List<FaultEvent> events) {
        if (events.stream().anyMatch(event -> event.getTime().isPresent())) {
            add(new Column("Time", "time"), view -> Cell.of(view.event().getTime().map(Words::time).orElse(Words.NONE)));
        }
        add(Column.text("Line"), view -> Cell.of(view.line().title()));
        add(Column.text("Status"), view -> Cell.styled(view.status(), "status " + view.statusStyle()));
        add(new Column("Type", "time"), view -> Cell.of(view.event().getFaultType().map(Enum::name).orElse(Words.NONE)));
        add(Column.number("Distance"), EventList::distance);
        add(Column.text("From"), view -> Cell.of(view.isLocated() ? view.line().side1()
                : view.event().getExternalSide().map(side -> "behind " + view.line().side(side)).orElse(Words.NONE)));
        add(Column.number("95 % interval"), view -> view.hasInterval() ? Cell.sorted(view.ruler().range(view.low(), view.high()),
                OptionalDouble.of((view.high() - view.low()) * view.ruler().length())) : Cell.of(Words.NONE));
        if (events.stream().flatMap(event -> event.getPlace().stream()).anyMatch(place -> !place.getTowersToPatrol().isEmpty())) {
            add(new Column("Span", "span"), view -> Cell.of(view.span().orElse(Words.NONE)));
        }
        add(Column.number("Resistance"), view -> Cell.sorted(Words.orNone(view.event().getFaultResistance(), Words::ohms),
                view.event().getFaultResistance()));
        add(new Column("Warnings", "text warned"), view -> Cell.of(view.event().getWarnings().stream().map(FaultWarning::code).distinct()
                .map(Words::of).collect(Collectors.joining(", "))));
    }

    List<Column> columns() {
        return fields.stream().map(Field::column).toList();
    }

    List<Cell> row(EventView view) {
        return fields.stream().map(field -> field.cell.apply(view)).toList();
    }

    private void add(Column column, Function<EventView, Cell> cell) {
        fields.add(new Field(column, cell));
    }

    private static Cell distance(EventView view) {
        return view.isLocated() ? Cell.sorted(view.ruler().text(view.distance()), OptionalDouble.of(view.distance() * view.ruler().length()))
                : Cell.of(Words.NONE);
    }
}
