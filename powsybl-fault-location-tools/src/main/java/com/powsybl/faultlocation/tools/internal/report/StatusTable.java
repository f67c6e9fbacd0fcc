package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.internal.result.Evidence;
import com.powsybl.faultlocation.internal.signal.Waveforms.StatusChange;
import com.powsybl.faultlocation.tools.internal.report.Table.Cell;
import com.powsybl.faultlocation.tools.internal.report.Table.Column;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The sequence of events that the terminals' breaker and trip channels recorded, on the waveforms' time axis. */
final class StatusTable {

    /** Two protections that trip, open, reclose and trip again on three poles stay within this; a chattering contact does not. */
    private static final int MOST_ROWS = 40;

    /** The reset of a trip says nothing about the fault, and is left out. */
    private static final Map<StatusChange.Kind, String> WORDS = Map.of(StatusChange.Kind.TRIP, "Trip",
            StatusChange.Kind.BREAKER_OPENS, "Breaker opens", StatusChange.Kind.BREAKER_CLOSES, "Breaker closes");

    private record Row(int terminal, StatusChange change) {
    }

    private StatusTable() {
    }

    /** The table, unless no such channel changed. */
    static Optional<Table> of(EventView view, Evidence evidence) {
        List<Row> all = evidence.ends().stream().flatMap(end -> end.plot().stream().flatMap(plot -> plot.statusChanges().stream())
                .filter(change -> WORDS.containsKey(change.kind())).map(change -> new Row(end.terminal(), change)))
                .sorted(Comparator.comparingDouble(row -> row.change.time())).toList();
        List<List<Cell>> rows = new ArrayList<>(all.stream().limit(MOST_ROWS).map(row -> List.of(Cell.of(view.terminalLabel(row.terminal)),
                Cell.of(WORDS.get(row.change.kind())), Cell.of(row.change.channel()), Cell.of(milliseconds(row.change.time())))).toList());
        if (all.size() > MOST_ROWS) {
            rows.add(List.of(Cell.styled(all.size() - MOST_ROWS + " later changes are left out.", "text note")));
        }
        return all.isEmpty() ? Optional.empty() : Optional.of(new Table(
                List.of(Column.text("Terminal"), Column.text("Change"), Column.text("Channel"), Column.number("From inception")), rows));
    }

    private static String milliseconds(double seconds) {
        return Long.toString(Math.round(1000 * seconds)).replace('-', '\u2212') + " ms";
    }
}
