package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.internal.line.LineSection;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The line laid out straight, with its sections and towers, the estimate and its interval, and a row for each method's answer. */
final class LineStrip {

    private static final double LEFT = 160;
    private static final double RIGHT = Figure.WIDE - 24;
    private static final double WHOLE_RIGHT = 620;
    private static final double CLOSE_LEFT = 660;
    private static final double LINE = 52;
    private static final double FIRST_ROW = 92;
    private static final double ROW = 20;

    /** An interval longer than this share of the line can be read without a close-up. */
    private static final double WIDE_INTERVAL = 0.2;

    /** The close-up reaches beyond the interval by at least this share of the line, which is a few spans. */
    private static final double LEAST_MARGIN = 0.01;

    /** Towers nearer to each other than this would run together. */
    private static final double TOWER_GAP = 3;

    /** The space between two towers' names. */
    private static final double NAME_GAP = 24;

    private final EventView view;
    private final double length;
    private final List<Answer> answers = new ArrayList<>();
    private final Figure figure;
    private final double bottom;

    private record Answer(String name, double share, boolean chosen) {
    }

    private LineStrip(EventView view) {
        this.view = view;
        length = view.ruler().length();
        if (view.isLocated()) {
            answers.add(new Answer(view.event().getMethod().map(Words::of).orElse("Estimate"), view.distance(), true));
        }
        for (MethodResult result : view.event().getMethodResults()) {
            if (!view.isLocated() || !view.event().getMethod().equals(Optional.of(result.getMethod()))) {
                result.getDistance().ifPresent(share -> answers.add(new Answer(Words.of(result.getMethod()), share, false)));
            }
        }
        bottom = FIRST_ROW + ROW * (answers.size() - 0.4);
        figure = new Figure(Figure.WIDE, (int) bottom + 22, "The line from " + view.line().side1() + " to " + view.line().side2()
                + ", with each method's answer");
    }

    /** The strip, unless it would show nothing but the line, or only what the drawing of the circuit does. */
    static Optional<Figure> of(EventView view) {
        LineStrip strip = new LineStrip(view);
        boolean external = view.event().getExternalSide().isPresent() && view.circuit().isEmpty();
        return strip.answers.isEmpty() && !external ? Optional.empty() : Optional.of(strip.draw());
    }

    private Figure draw() {
        boolean closeUp = view.isLocated() && view.high() - view.low() < WIDE_INTERVAL;
        Axis whole = new Axis(0, length, LEFT, closeUp ? WHOLE_RIGHT : RIGHT);
        figure.label("strong", whole.from() - 2, 16, view.line().sideLabel(TwoSides.ONE));
        figure.label("strong end", whole.to() + 2, 16, view.line().sideLabel(TwoSides.TWO));
        figure.label("tick end", LEFT - 22, bottom + 15, view.ruler().unit() + " from side 1");
        for (int i = 0; i < answers.size(); i++) {
            figure.label(answers.get(i).chosen ? "strong end" : "end", LEFT - 14, FIRST_ROW + ROW * i + 4, answers.get(i).name);
        }
        panel(whole, closeUp ? 8 : 12, !closeUp);
        view.event().getExternalSide().ifPresent(side -> drawExternal(whole, side));
        if (closeUp) {
            double margin = Math.max(view.high() - view.low(), LEAST_MARGIN);
            Axis close = new Axis(Math.max(0, view.low() - margin) * length, Math.min(1, view.high() + margin) * length, CLOSE_LEFT, RIGHT);
            figure.label("tick middle", (CLOSE_LEFT + RIGHT) / 2, 16, "Close-up");
            panel(close, 6, true);
        }
        return figure;
    }

    private void panel(Axis axis, int ticks, boolean namingTowers) {
        axis.drawAcross(figure, ticks, LINE, bottom);
        if (view.isLocated()) {
            figure.draw("interval", new Pen().box(axis.clampedAt(view.low() * length), LINE - 9, axis.clampedAt(view.high() * length), bottom));
            figure.draw("estimate", new Pen().line(axis.clampedAt(view.distance() * length), LINE - 9, axis.clampedAt(view.distance() * length),
                    bottom));
        }
        drawSections(axis);
        drawTowers(axis, namingTowers);
        for (int i = 0; i < answers.size(); i++) {
            drawAnswer(axis, answers.get(i), FIRST_ROW + ROW * i);
        }
    }

    private void drawSections(Axis axis) {
        List<LineSection> sections = view.line().sections();
        if (sections.isEmpty()) {
            figure.draw("overhead", new Pen().line(axis.from(), LINE, axis.to(), LINE));
        }
        Pen bars = new Pen();
        double start = 0;
        for (LineSection section : sections) {
            double end = start + section.share() * length;
            double from = axis.clampedAt(start);
            double to = axis.clampedAt(end);
            if (to > from) {
                figure.draw(section.isCable() ? "cable" : "overhead", new Pen().line(from, LINE, to, LINE));
                String kind = section.isCable() ? "cable" : "overhead";
                if ((sections.size() > 1 || section.isCable()) && (section.isCable() || to - from > Figure.widthOf(kind))) {
                    figure.labelIfRoom("tick middle halo", (from + to) / 2, LINE + 21, kind);
                }
            }
            if (start > 0 && axis.shows(start)) {
                figure.draw("joint", new Pen().dot(from, LINE));
            }
            start = end;
        }
        for (TwoSides side : TwoSides.values()) {
            double end = side == TwoSides.ONE ? 0 : length;
            if (axis.shows(end) && isTerminal(side)) {
                bars.line(axis.at(end), LINE - 13, axis.at(end), LINE + 13);
            } else if (axis.shows(end)) {
                figure.draw("station", new Pen().dot(axis.at(end), LINE));
            }
        }
        figure.draw("busbar", bars);
    }

    private boolean isTerminal(TwoSides side) {
        return !view.hasSeveralLines() || view.event().getTerminals().stream()
                .anyMatch(terminal -> terminal.getLineId().equals(view.event().getLineId()) && terminal.getSide() == side);
    }

    /** The faulted span's towers are named first, so that they always have room. Where towers run together, only the named ones are drawn. */
    private void drawTowers(Axis axis, boolean named) {
        double perKm = length / view.line().geography().lengthKm().orElse(length);
        List<Tower> shown = view.line().geography().towers().stream().filter(tower -> axis.shows(tower.km() * perKm)).toList();
        boolean all = shown.size() * TOWER_GAP <= axis.to() - axis.from();
        Pen ticks = new Pen();
        if (all) {
            shown.forEach(tower -> ticks.line(axis.at(tower.km() * perKm), LINE - 5, axis.at(tower.km() * perKm), LINE + 5));
        }
        if (named) {
            nameSpan(axis, shown, perKm);
        }
        double free = Double.NEGATIVE_INFINITY;
        for (Tower tower : shown) {
            double x = axis.at(tower.km() * perKm);
            String name = Words.brief(tower.name(), 14);
            double half = Figure.widthOf(name) / 2;
            if (x - half > free && figure.labelIfRoom("tick middle", x, LINE - 16, name)) {
                ticks.line(x, LINE - 12, x, LINE + 5);
                free = x + half + NAME_GAP;
            }
        }
        figure.draw("tower", ticks);
    }

    private void nameSpan(Axis axis, List<Tower> shown, double perKm) {
        double spacing = (axis.to() - axis.from()) / (shown.size() + 1);
        view.event().getPlace().ifPresent(place -> shown.forEach(tower -> {
            boolean before = place.getTowerBefore().equals(Optional.of(tower.name()));
            if (before || place.getTowerAfter().equals(Optional.of(tower.name()))) {
                String name = Words.brief(tower.name(), 14);
                String anchor = Figure.widthOf(name) + 4 < spacing ? " middle" : before ? " end" : "";
                figure.labelIfRoom("strong" + anchor, axis.at(tower.km() * perKm) + (before ? -1 : 1), LINE - 16, name);
            }
        }));
    }

    /** An answer that is off the scale is an arrow at its edge. */
    private void drawAnswer(Axis axis, Answer answer, double y) {
        double value = answer.share * length;
        double x = axis.clampedAt(value);
        figure.draw("grid", new Pen().line(axis.from(), y, axis.to(), y));
        if (!axis.shows(value)) {
            figure.draw("off-scale", new Pen().arrowhead(x + (value < axis.low() ? -8 : 8), y, value < axis.low() ? Math.PI : 0, 10));
        } else if (answer.chosen) {
            figure.draw("fault", new Pen().diamond(x, y, 7));
        } else {
            figure.draw("method", new Pen().dot(x, y));
        }
    }

    private void drawExternal(Axis axis, TwoSides side) {
        double x = side == TwoSides.ONE ? axis.from() - 14 : axis.to() + 14;
        figure.draw("fault", new Pen().diamond(x, LINE, 7));
        figure.label("fault-text end", side == TwoSides.ONE ? x - 12 : axis.to() - 8, side == TwoSides.ONE ? LINE + 4 : LINE - 10,
                "fault behind side " + side.getNum());
    }
}
