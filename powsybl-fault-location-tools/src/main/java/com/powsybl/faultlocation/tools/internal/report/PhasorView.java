package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.ThreePhase;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.phasor.EndState;
import com.powsybl.faultlocation.internal.phasor.EndStates;
import com.powsybl.faultlocation.internal.phasor.Sequences;
import com.powsybl.faultlocation.internal.result.Evidence;
import com.powsybl.faultlocation.tools.internal.report.Table.Cell;
import com.powsybl.faultlocation.tools.internal.report.Table.Column;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/** An event's phasors, as diagrams and as a table. */
final class PhasorView {

    private static final int MOST_COLUMNS = 4;
    private static final int ROW = 250;
    private static final double CENTRE = 134;
    private static final double RADIUS = 92;

    /** Currents are drawn shorter than voltages, so that their tips and labels stay apart when they are in phase. */
    private static final double CURRENT_RADIUS = 0.75 * RADIUS;

    /** An arrow shorter than this has no room for its head and its name. */
    private static final double SHORTEST_ARROW = 9;

    private static final List<String> SUBSCRIPTS = List.of("a", "b", "c", "1", "2", "0");

    private final EventView view;
    private final List<Evidence.End> ends;

    private PhasorView(EventView view, List<Evidence.End> ends) {
        this.view = view;
        this.ends = ends;
    }

    /** The view, unless no end has phasors. It does not keep the waveforms. */
    static Optional<PhasorView> of(EventView view, Evidence evidence) {
        List<Evidence.End> ends = evidence.ends().stream().filter(end -> end.phasors().isPresent())
                .map(end -> new Evidence.End(end.terminal(), Optional.empty(), end.phasors(), List.of())).toList();
        return ends.isEmpty() ? Optional.empty() : Optional.of(new PhasorView(view, ends));
    }

    String caption() {
        return reference() + (view.has(WarningCode.ACB_ROTATION) ? " The sequences are those of the rotation A, C, B." : "");
    }

    private String reference() {
        if (ends.size() > 1 && !isSynchronized()) {
            return "Each end has its own zero of angle, because this event gives no angle between them.";
        }
        EndState state = earliest(ends.get(0));
        return "Angles are from " + view.terminalName(ends.get(0).terminal()) + "'s "
                + (states(ends.get(0)).preFault().isPresent() ? "pre-fault " : "") + (state.voltage().isPresent() ? "V1" : "I1")
                + (ends.size() > 1 ? ", with " + (ends.size() > 2 ? "all" : "both") + " ends on one time base." : ".");
    }

    /** The phasors during the fault, all ends to the same scales. */
    Figure diagram() {
        int width = ends.size() > 2 ? Figure.WIDE : Figure.WIDE / 2;
        int columns = Math.min(ends.size(), MOST_COLUMNS);
        int height = ROW * ((ends.size() + columns - 1) / columns) + 20;
        Figure figure = new Figure(width, height, "The phasors during the fault");
        double volts = largest(EndState::voltage);
        double amperes = largest(state -> Optional.of(state.current()));
        for (int i = 0; i < ends.size(); i++) {
            Evidence.End end = ends.get(i);
            double x = width * (i % columns + 0.5) / columns;
            int top = ROW * (i / columns);
            double y = top + CENTRE;
            Complex centre = new Complex(x, y);
            figure.label("strong middle", x, top + 14, view.terminalLabel(end.terminal()));
            figure.draw("grid", new Pen().circle(x, y, CURRENT_RADIUS).line(x - RADIUS, y, x + RADIUS, y).line(x, y - RADIUS, x, y + RADIUS));
            figure.draw("frame", new Pen().circle(x, y, RADIUS));
            states(end).fault().voltage().ifPresent(voltage -> arrows(figure, centre, voltage, turn(end).multiply(RADIUS / volts), "V"));
            arrows(figure, centre, states(end).fault().current(), turn(end).multiply(CURRENT_RADIUS / amperes), "I");
        }
        figure.label("tick middle", width / 2.0, height - 4,
                (volts > 0 ? "Voltages solid, outer circle " + Words.digits(volts / 1000, 3) + " kV. " : "")
                + "Currents dashed, inner circle " + Words.digits(amperes / 1000, 3) + " kA.");
        return figure;
    }

    /** Each end's voltages, and each end's currents: the phases and then the sequences. */
    List<Table> tables() {
        return List.of(table("V", "kV", 1000, EndState::voltage), table("I", "A", 1, state -> Optional.of(state.current()))).stream()
                .filter(table -> !table.rows().isEmpty()).toList();
    }

    private Table table(String symbol, String unit, double scale, Function<EndState, Optional<ThreePhase>> quantity) {
        List<Column> columns = new ArrayList<>(List.of(new Column("RMS " + unit, "state")));
        SUBSCRIPTS.forEach(subscript -> columns.add(Column.number(symbol + subscript)));
        List<List<Cell>> rows = new ArrayList<>();
        for (Evidence.End end : ends) {
            Complex factor = turn(end).divide(scale);
            String side = StringUtils.capitalize(view.terminalName(end.terminal()));
            states(end).preFault().flatMap(quantity).ifPresent(values -> rows.add(row(side + ", pre-fault", values, factor, scale > 1 ? 1 : 0)));
            quantity.apply(states(end).fault()).ifPresent(values -> rows.add(row(side + ", fault", values, factor, scale > 1 ? 1 : 0)));
        }
        return new Table(columns, rows);
    }

    /** A phasor that rounds to nothing has no angle worth showing. */
    private List<Cell> row(String title, ThreePhase values, Complex factor, int decimals) {
        Sequences sequences = Sequences.of(values);
        List<Cell> row = new ArrayList<>(List.of(Cell.of(title)));
        for (Complex value : List.of(values.a(), values.get(view.indexOf(1)), values.get(view.indexOf(2)), sequences.positive(), sequences.negative(),
                sequences.zero())) {
            Complex shown = value.multiply(factor);
            String size = Words.fixed(shown.abs(), decimals);
            row.add(Cell.of(size.equals(Words.fixed(0, decimals)) ? size : size + " ∠" + Words.degrees(Math.toDegrees(shown.getArgument()))));
        }
        return row;
    }

    private void arrows(Figure figure, Complex centre, ThreePhase values, Complex factor, String symbol) {
        for (int phase = 0; phase < 3; phase++) {
            Complex arrow = values.get(view.indexOf(phase)).multiply(factor);
            double x = centre.getReal() + arrow.getReal();
            double y = centre.getImaginary() - arrow.getImaginary();
            figure.draw(("V".equals(symbol) ? "voltage" : "current") + " phase-" + phase,
                    new Pen().line(centre.getReal(), centre.getImaginary(), x, y));
            if (arrow.abs() >= SHORTEST_ARROW) {
                figure.draw("head phase-" + phase, new Pen().arrowhead(x, y, arrow.getArgument(), 8));
                label(figure, "middle halo phase-" + phase, centre, arrow, symbol + SUBSCRIPTS.get(phase));
            }
        }
    }

    /** The name goes beyond the tip, and farther out if another is there. */
    private static void label(Figure figure, String style, Complex centre, Complex arrow, String name) {
        for (double beyond : new double[] {12, 26, 40}) {
            Complex at = arrow.multiply(1 + beyond / arrow.abs());
            if (figure.labelIfRoom(style, centre.getReal() + at.getReal(), centre.getImaginary() - at.getImaginary() + 4, name)) {
                return;
            }
        }
    }

    private double largest(Function<EndState, Optional<ThreePhase>> quantity) {
        return ends.stream().flatMap(end -> quantity.apply(states(end).fault()).stream())
                .flatMapToDouble(values -> IntStream.range(0, 3).mapToDouble(phase -> values.get(phase).abs())).max().orElse(0);
    }

    private boolean isSynchronized() {
        // An event has room for one angle only, but the joint estimate finds one for each further terminal.
        return view.event().getSynchronizationAngle().isPresent() || ends.size() > 2 && view.isLocated();
    }

    /** What turns an end's phasors so that the reference lies at zero. */
    private Complex turn(Evidence.End end) {
        EndState state = earliest(isSynchronized() ? ends.get(0) : end);
        return ComplexUtils.polar2Complex(1, -Sequences.of(state.voltage().orElse(state.current())).positive().getArgument());
    }

    private static EndState earliest(Evidence.End end) {
        return states(end).preFault().orElse(states(end).fault());
    }

    private static EndStates states(Evidence.End end) {
        return end.phasors().orElseThrow();
    }
}
