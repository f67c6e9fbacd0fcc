package com.powsybl.faultlocation.tools.internal.location;

import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.tools.internal.ConsoleTable;
import com.powsybl.faultlocation.tools.internal.LineFindings;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;

import static com.powsybl.faultlocation.tools.internal.location.Cells.fixed;

/** The console's tables of what the lines' measurements show besides the ranking. */
final class LineSections {

    private LineSections() {
    }

    /** Hands over each table with its title. */
    static void print(FaultLocationResult result, UnaryOperator<String> lineName, BiConsumer<String, ConsoleTable> section) {
        section.accept("Lines measured by through faults, in ohms", throughFaults(LineFindings.measuredByFaults(result), lineName));

        ConsoleTable remarks = new ConsoleTable().text("Line").text("Remark");
        result.getLines().forEach(line -> LineFindings.remark(line).ifPresent(remark -> remarks.row(lineName.apply(line.getLineId()), remark)));
        section.accept("Remarks on the measured lines", remarks);

        ConsoleTable accuracies = new ConsoleTable().text("Readings").number("Sigma").number("Lines");
        result.getLearnedAccuracies().forEach(accuracy -> accuracies.row(LineFindings.readings(accuracy), LineFindings.sigma(accuracy),
                String.valueOf(accuracy.getLineCount())));
        section.accept("Accuracy of the readings that state none, learned from the lines' residuals", accuracies);
    }

    private static ConsoleTable throughFaults(List<LineEstimate> lines, UnaryOperator<String> lineName) {
        ConsoleTable table = new ConsoleTable().text("Line").number("Faults").number("x").number("+/-").number("model").number("r0").number("model")
                .number("x0").number("+/-").number("model").number("k0 at deg").number("model");
        lines.forEach(line -> table.row(lineName.apply(line.getLineId()), String.valueOf(line.getThroughFaultCount().orElseThrow()),
                fixed(line.getX(), 2), fixed(line.getReactanceSigma(), 2), fixed(line.getModelX(), 2), fixed(line.getR0(), 2),
                fixed(line.getModelR0(), 2), fixed(line.getX0(), 2), fixed(line.getZeroSequenceReactanceSigma(), 2), fixed(line.getModelX0(), 2),
                polar(line.getK0(), line.getK0Angle()), polar(line.getModelK0(), line.getModelK0Angle())));
        return table;
    }

    private static String polar(OptionalDouble modulus, OptionalDouble degrees) {
        return fixed(modulus, 3) + (degrees.isPresent() ? " at " + fixed(degrees, 1) : "");
    }
}
