package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.tools.internal.LineFindings;
import com.powsybl.faultlocation.tools.internal.report.Table.Cell;
import com.powsybl.faultlocation.tools.internal.report.Table.Column;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** What the lines' measurements show besides the models in doubt. Each part is empty if there is nothing to say. */
record MeasuredLines(FaultLocationResult result, UnaryOperator<String> titles) {

    Optional<Table> throughFaults() {
        return Optional.of(LineFindings.measuredByFaults(result).stream().limit(Page.MOST_ROWS).toList()).filter(lines -> !lines.isEmpty())
                .map(lines -> LineTables.throughFaults(lines, titles));
    }

    Optional<Table> remarks() {
        List<List<Cell>> rows = result.getLines().stream().flatMap(line -> LineFindings.remark(line).stream()
                .map(remark -> List.of(Cell.of(titles.apply(line.getLineId())), Cell.of(Words.sentence(remark))))).limit(Page.MOST_ROWS).toList();
        return rows.isEmpty() ? Optional.empty() : Optional.of(new Table(List.of(Column.text("Line"), Column.text("Remark")), rows));
    }

    Optional<String> accuracies() {
        return Optional.of(result.getLearnedAccuracies().stream().map(accuracy -> LineFindings.readings(accuracy) + ": σ = "
                + LineFindings.sigma(accuracy) + ", from " + Words.count(accuracy.getLineCount(), "line") + ".").collect(Collectors.joining(" ")))
                .filter(text -> !text.isEmpty());
    }
}
