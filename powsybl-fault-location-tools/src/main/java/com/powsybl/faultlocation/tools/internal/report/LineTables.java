package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.internal.ModelDoubt;
import com.powsybl.faultlocation.tools.internal.report.Table.Cell;
import com.powsybl.faultlocation.tools.internal.report.Table.Column;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Tables of measured line parameters beside the model's. */
final class LineTables {

    private static final int DIGITS = 4;

    /** Temperature and sag move a line's parameters by less than this share, so a larger difference is one to check on any line. */
    private static final double GROSS = 0.25;

    private static final List<Parameter> PARAMETERS = List.of(
            new Parameter("R", "Ω", 1, LineEstimate::getR, LineEstimate::getResistanceSigma, LineEstimate::getModelR),
            new Parameter("X", "Ω", 1, LineEstimate::getX, LineEstimate::getReactanceSigma, LineEstimate::getModelX),
            new Parameter("B", "µS", 1e6, LineEstimate::getB, LineEstimate::getSusceptanceSigma, LineEstimate::getModelB));

    private static final List<Parameter> ZERO_SEQUENCE = List.of(
            new Parameter("R0", "Ω", 1, LineEstimate::getR0, LineEstimate::getZeroSequenceResistanceSigma, LineEstimate::getModelR0),
            new Parameter("X0", "Ω", 1, LineEstimate::getX0, LineEstimate::getZeroSequenceReactanceSigma, LineEstimate::getModelX0));

    private static final Parameter K0 = new Parameter("k0", "modulus", 1, LineEstimate::getK0, LineEstimate::getK0Sigma, LineEstimate::getModelK0);

    private record Parameter(String name, String unit, double scale, Function<LineEstimate, OptionalDouble> value,
                             Function<LineEstimate, OptionalDouble> sigma, Function<LineEstimate, OptionalDouble> model) {

        String title() {
            return name + " (" + unit + ")";
        }

        /** The standard deviation has two digits, and the value as many decimals. */
        Cell measured(LineEstimate line) {
            OptionalDouble spread = sigma.apply(line);
            return Cell.styled(Words.orNone(value.apply(line), measured -> Words.fixed(scale * measured, decimals(line))
                    + (spread.isPresent() ? " ± " + Words.fixed(scale * spread.getAsDouble(), decimals(line)) : "")), style(line));
        }

        Cell modelled(LineEstimate line) {
            return Cell.of(Words.orNone(model.apply(line), modelled -> Words.digits(scale * modelled, DIGITS)));
        }

        Cell difference(LineEstimate line) {
            double ratio = value.apply(line).orElse(Double.NaN) / model.apply(line).orElse(Double.NaN);
            return Cell.styled(Double.isFinite(ratio) ? Words.signed(100 * (ratio - 1), 1) + " %" : Words.NONE, style(line));
        }

        private int decimals(LineEstimate line) {
            int most = Words.decimalsFor(scale * value.apply(line).orElse(0), DIGITS);
            double spread = scale * sigma.apply(line).orElse(0);
            return spread > 0 ? Math.min(most + 1, Words.decimalsFor(spread, 2)) : most;
        }

        private String style(LineEstimate line) {
            double gap = Math.abs(value.apply(line).orElse(Double.NaN) - model.apply(line).orElse(Double.NaN));
            boolean suspect = line.isModelInDoubt() || gap > GROSS * Math.abs(model.apply(line).orElse(Double.NaN));
            return suspect && gap > ModelDoubt.SIGMAS * sigma.apply(line).orElse(Double.NaN) ? "number doubt" : "number";
        }
    }

    private LineTables() {
    }

    /** One line, a row for each parameter. */
    static Table of(LineEstimate line) {
        return new Table(List.of(Column.text("Equivalent pi"), Column.number("Measured ± σ"), Column.number("Model"), Column.number("Difference")),
                PARAMETERS.stream().map(p -> List.of(Cell.of(p.title()), p.measured(line), p.modelled(line), p.difference(line))).toList());
    }

    /** The lines that through faults measured, a row for each. */
    static Table throughFaults(List<LineEstimate> lines, UnaryOperator<String> titles) {
        List<Parameter> shown = Stream.of(List.of(PARAMETERS.get(1)), ZERO_SEQUENCE, List.of(K0)).flatMap(List::stream).toList();
        List<Column> columns = new ArrayList<>(List.of(Column.text("Line"), Column.number("Faults")));
        shown.forEach(p -> columns.addAll(List.of(Column.number(p.title()), Column.number("Model " + p.name))));
        columns.addAll(List.of(Column.number("k0 (°)"), Column.number("Model (°)")));
        return new Table(columns, lines.stream().map(line -> {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(titles.apply(line.getLineId())),
                    Cell.of(Words.number(line.getThroughFaultCount().orElseThrow()))));
            shown.forEach(p -> row.addAll(List.of(p.measured(line), p.modelled(line))));
            Stream.of(line.getK0Angle(), line.getModelK0Angle())
                    .forEach(angle -> row.add(Cell.of(Words.orNone(angle, degrees -> Words.fixed(degrees, 1)))));
            return row;
        }).toList());
    }

    /** Many lines, a row for each. */
    static Table of(List<LineEstimate> lines, UnaryOperator<String> titles) {
        List<Column> columns = new ArrayList<>(List.of(Column.text("Line"), Column.text("Measured from"), Column.number("Disagreement")));
        List<Parameter> shown = new ArrayList<>(PARAMETERS);
        if (lines.stream().anyMatch(line -> line.getX0().isPresent())) {
            shown.add(ZERO_SEQUENCE.get(1));
        }
        shown.forEach(p -> columns.addAll(List.of(Column.number(p.title()), Column.number("Model " + p.name))));
        return new Table(columns, lines.stream().map(line -> {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(titles.apply(line.getLineId())),
                    Cell.of(line.getSource().map(Words::of).orElse(Words.NONE)),
                    Cell.of(Words.orNone(line.getDisagreement(), sigmas -> Words.digits(sigmas, 2) + " σ"))));
            shown.forEach(p -> row.addAll(List.of(p.measured(line), p.modelled(line))));
            return row;
        }).toList());
    }
}
