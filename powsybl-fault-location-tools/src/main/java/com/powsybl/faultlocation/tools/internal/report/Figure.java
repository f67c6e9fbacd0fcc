package com.powsybl.faultlocation.tools.internal.report;

import java.util.ArrayList;
import java.util.List;

/** A drawing as a list of shapes, which a template turns into SVG. Their looks are in the style sheet, by class. */
final class Figure {

    /** The width of a figure that spans the page. */
    static final int WIDE = 960;

    /** The mean width of a character of the figures' text. */
    static final double CHARACTER = 6.6;

    private static final double LINE_HEIGHT = 13;

    /** Bold text is this much wider. */
    private static final double BOLD = 1.15;

    private final int width;
    private final int height;
    private final String description;
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Box> taken = new ArrayList<>();

    sealed interface Shape permits Stroke, Label, Link, Pointers {
    }

    record Stroke(String style, String path) implements Shape {
    }

    record Label(String style, long x, long y, String text) implements Shape {
    }

    /** A mark that leads to an event. */
    record Link(String style, String path, int event, String title) implements Shape {
    }

    /** The directions of one incident's recorders. */
    record Pointers(String path, int incident) implements Shape {
    }

    private record Box(double left, double right, double baseline) {
    }

    Figure(int width, int height, String description) {
        this.width = width;
        this.height = height;
        this.description = description;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    String description() {
        return description;
    }

    List<Shape> shapes() {
        return shapes;
    }

    void add(Shape shape) {
        shapes.add(shape);
    }

    void draw(String style, Pen pen) {
        if (!pen.isEmpty()) {
            shapes.add(new Stroke(style, pen.toString()));
        }
    }

    /** Text that starts at x, or is centred on it or ends at it if its style says {@code middle} or {@code end}. */
    void label(String style, double x, double y, String text) {
        shapes.add(new Label(style, Math.round(x), Math.round(y), text));
        taken.add(box(style, x, y, text));
    }

    /** Writes the text only if it stays inside the figure and clear of all other text. */
    boolean labelIfRoom(String style, double x, double y, String text) {
        Box box = box(style, x, y, text);
        boolean room = box.left >= 0 && box.right <= width && y >= LINE_HEIGHT && y < height && taken.stream()
                .noneMatch(other -> other.left < box.right && box.left < other.right && Math.abs(other.baseline - y) < LINE_HEIGHT);
        if (room) {
            label(style, x, y, text);
        }
        return room;
    }

    /** Writes the text at the first place around a point that has room, if one has. */
    void labelNear(String style, double x, double y, String text) {
        labelNear(style, x, y, text, 8, 8);
    }

    /** The same at given gaps from the point. It tells whether there was room. */
    boolean labelNear(String style, double x, double y, String text, double gap, double rise) {
        for (double dy : new double[] {-rise, rise + 9}) {
            if (labelIfRoom(style, x + gap, y + dy, text) || labelIfRoom(style + " end", x - gap, y + dy, text)) {
                return true;
            }
        }
        return false;
    }

    /** Keeps later text off a mark. */
    void reserve(double x, double y, double radius) {
        taken.add(new Box(x - radius, x + radius, y + LINE_HEIGHT / 3));
    }

    /** Ideographs are twice as wide as letters. */
    static double widthOf(String text) {
        return CHARACTER * text.codePoints().map(c -> Character.isIdeographic(c) ? 2 : 1).sum();
    }

    private static Box box(String style, double x, double y, String text) {
        List<String> classes = List.of(style.split(" "));
        double extent = widthOf(text) * (classes.contains("strong") ? BOLD : 1) + 4;
        double left = x - (classes.contains("end") ? extent : classes.contains("middle") ? extent / 2 : 0);
        return new Box(left, left + extent, y);
    }
}
