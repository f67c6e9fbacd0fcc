package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.Leg;
import com.powsybl.faultlocation.internal.circuit.LegEnd;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.faultlocation.internal.place.Patrol;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A circuit of several lines as a one-line diagram, with the fault and its 95 % region. It grows from the first terminal, on the left. */
final class CircuitTree {

    private static final double LEFT = 170;
    private static final double RIGHT = Figure.WIDE - 190;
    private static final double FIRST_ROW = 52;
    private static final double ROW = 62;
    private static final int LONGEST_NAME = 22;

    /** Each line has this width for its name, however short it is. The rest of the width is shared out by length. */
    private static final double LEAST_WIDTH = 130;

    /** Where a line is drawn: its sides 1 and 2, and its height. */
    private record Drawn(Axis shares, double y) {
    }

    private final EventView view;
    private final Circuit circuit;
    private final Figure figure;
    private final double leastWidth;
    private final double widthPerLength;
    private final Map<String, Drawn> lines = new HashMap<>();
    private int rows = 1;

    private CircuitTree(EventView view, Circuit circuit) {
        this.view = view;
        this.circuit = circuit;
        int root = circuit.terminal(0).node();
        List<List<LegEnd>> paths = circuit.terminals().stream().map(terminal -> circuit.path(root, terminal.node())).filter(path -> !path.isEmpty())
                .toList();
        leastWidth = Math.min(LEAST_WIDTH, 0.8 * (RIGHT - LEFT) / paths.stream().mapToInt(this::lineCount).max().orElseThrow());
        widthPerLength = paths.stream().mapToDouble(path -> (RIGHT - LEFT - leastWidth * lineCount(path))
                / path.stream().mapToDouble(end -> circuit.length(end.leg())).sum()).min().orElseThrow();
        long leaves = paths.stream().filter(path -> !circuit.isJunction(path.get(path.size() - 1).opposite())).count();
        figure = new Figure(Figure.WIDE, (int) (FIRST_ROW + ROW * (leaves - 0.4)), "The circuit's lines and terminals");
    }

    static Figure of(EventView view, Circuit circuit) {
        CircuitTree tree = new CircuitTree(view, circuit);
        tree.drawTerminal(0, LEFT, FIRST_ROW, -1);
        tree.drawLeg(circuit.endOf(0), LEFT, FIRST_ROW);
        tree.drawFault();
        return tree.figure;
    }

    private int lineCount(List<LegEnd> path) {
        return path.stream().mapToInt(end -> circuit.legs().get(end.leg()).lines().size()).sum();
    }

    /** Draws a leg, which is entered at its first end, and all that lies beyond it. The longest way on stays on the same row. */
    private void drawLeg(LegEnd entry, double left, double y) {
        double x = left;
        for (Leg.Line line : circuit.legs().get(entry.leg()).lines()) {
            double right = x + leastWidth + widthPerLength * circuit.length(entry.leg()) * Math.abs(line.atSide2() - line.atSide1());
            drawLine(line.model(), line.atSide1() < line.atSide2() ? new Axis(0, 1, x, right) : new Axis(0, 1, right, x), y);
            if (x > left) {
                figure.draw("joint", new Pen().dot(x, y));
            }
            x = right;
        }
        LegEnd exit = entry.opposite();
        List<LegEnd> onward = circuit.neighbours(exit).stream()
                .sorted(Comparator.comparingDouble(next -> -circuit.length(next.leg()) - circuit.reachBehind(next.opposite()))).toList();
        for (int terminal : circuit.terminalsAt(circuit.node(exit))) {
            if (onward.isEmpty()) {
                drawTerminal(terminal, x, y, 1);
            } else {
                drawTap(terminal, x, y);
            }
        }
        for (LegEnd next : onward) {
            double row = next.equals(onward.get(0)) ? y : FIRST_ROW + ROW * rows++;
            figure.draw("link", new Pen().line(x, y, x, row));
            figure.draw("station", new Pen().dot(x, y));
            drawLeg(next, x, row);
        }
    }

    private void drawLine(LineModel line, Axis shares, double y) {
        lines.put(line.id(), new Drawn(shares, y));
        double start = 0;
        for (LineSection section : line.sections()) {
            figure.draw(section.isCable() ? "cable" : "overhead", new Pen().line(shares.at(start), y, shares.at(start + section.share()), y));
            start += section.share();
        }
        double middle = shares.at(0.5);
        int room = Math.max(6, (int) (Math.abs(shares.to() - shares.from()) / Figure.CHARACTER) - 2);
        figure.labelIfRoom("tick middle", middle, y + 20, Words.brief(line.id(), room));
        line.lengthKm().ifPresent(km -> figure.labelIfRoom("tick middle", middle, y + 33, Words.trimmed(km, 2) + Words.TIE + "km"));
    }

    /** @param outward −1 on the left of the figure, 1 on the right */
    private void drawTerminal(int number, double x, double y, int outward) {
        EventTerminal terminal = view.event().getTerminals().get(number);
        String anchor = outward < 0 ? " end" : "";
        double text = x + outward * (terminal.isExternalFaultBehind() ? 28 : 10);
        figure.draw(terminal.isRecorded() ? "busbar" : "busbar unrecorded", new Pen().line(x, y - 13, x, y + 13));
        figure.label("strong" + anchor, text, y - 2, Words.brief(terminal.getName(), LONGEST_NAME));
        List<String> notes = notes(number);
        for (int i = 0; i < notes.size(); i++) {
            figure.label("tick" + anchor, text, y + 12 + 13 * i, notes.get(i));
        }
        if (terminal.isExternalFaultBehind()) {
            figure.draw("fault", new Pen().diamond(x + outward * 14, y, 7));
        }
    }

    private void drawTap(int number, double x, double y) {
        figure.draw("link", new Pen().line(x, y, x, y - 16));
        figure.draw("off-scale", new Pen().arrowhead(x, y - 22, Math.PI / 2, 9));
        figure.label("strong middle", x, y - 39, Words.brief(circuit.terminal(number).name(), LONGEST_NAME));
        figure.labelIfRoom("tick middle", x, y - 26, String.join(", ", notes(number)));
    }

    private List<String> notes(int number) {
        EventTerminal terminal = view.event().getTerminals().get(number);
        List<String> notes = new ArrayList<>();
        terminal.getDistanceKm().ifPresent(km -> notes.add(view.km(km) + " to the fault"));
        if (!terminal.isRecorded()) {
            notes.add(switch (circuit.terminal(number).kind()) {
                case MEASURED -> "no record";
                case SOURCE -> "no recorder";
                case LOAD -> "load, no recorder";
                case OPEN -> "open";
            });
        }
        return notes;
    }

    private void drawFault() {
        if (view.isLocated()) {
            for (Patrol patrol : view.patrols()) {
                Drawn line = lines.get(patrol.lineId());
                figure.draw("interval", new Pen().box(line.shares.at(patrol.stretch().distanceLow()), line.y - 9,
                        line.shares.at(patrol.stretch().distanceHigh()), line.y + 9));
            }
            Drawn own = lines.get(view.event().getLineId());
            figure.draw("fault", new Pen().diamond(own.shares.at(view.distance()), own.y, 7));
        }
    }
}
