package com.powsybl.faultlocation.tools.internal.report;

/** Traces an SVG path, to a tenth of a unit. Steps are written relative to each other, which keeps long curves short. */
final class Pen {

    private static final int GRID = 10;

    /** Far outside any figure. A point beyond it is drawn here, where a browser's arithmetic still holds. */
    private static final double FAR = 1e6;

    private final StringBuilder path = new StringBuilder();
    private long lastX;
    private long lastY;
    private boolean down;
    private boolean drawing;

    /** Draws to a point, or moves there if the pen is lifted. A point that is not a number lifts it, and so leaves a gap. */
    Pen to(double x, double y) {
        if (Double.isNaN(x) || Double.isNaN(y)) {
            return lift();
        }
        long gridX = Math.round(Math.max(-FAR, Math.min(FAR, x)) * GRID);
        long gridY = Math.round(Math.max(-FAR, Math.min(FAR, y)) * GRID);
        if (down) {
            path.append(drawing ? ' ' : 'l').append(number(gridX - lastX)).append(' ').append(number(gridY - lastY));
        } else {
            path.append('M').append(number(gridX)).append(' ').append(number(gridY));
        }
        drawing = down;
        down = true;
        lastX = gridX;
        lastY = gridY;
        return this;
    }

    Pen lift() {
        down = false;
        return this;
    }

    Pen line(double x1, double y1, double x2, double y2) {
        return lift().to(x1, y1).to(x2, y2).lift();
    }

    /** A line of no length, which a round cap makes a dot as wide as the stroke. */
    Pen dot(double x, double y) {
        return line(x, y, x, y);
    }

    Pen box(double left, double top, double right, double bottom) {
        return lift().to(left, top).to(right, top).to(right, bottom).to(left, bottom).close();
    }

    Pen diamond(double x, double y, double radius) {
        return lift().to(x - radius, y).to(x, y - radius).to(x + radius, y).to(x, y + radius).close();
    }

    /** The head of an arrow whose tip is at a point and which points at an angle, in radians anticlockwise from the right. */
    Pen arrowhead(double x, double y, double angle, double size) {
        double spread = 0.4;
        return lift().to(x, y).to(x - size * Math.cos(angle + spread), y + size * Math.sin(angle + spread))
                .to(x - size * Math.cos(angle - spread), y + size * Math.sin(angle - spread)).close();
    }

    Pen circle(double x, double y, double radius) {
        String r = number(Math.round(radius * GRID));
        lift().to(x, y - radius);
        path.append('a').append(r).append(' ').append(r).append(" 0 1 0 0.1 0");
        return close();
    }

    boolean isEmpty() {
        return path.isEmpty();
    }

    @Override
    public String toString() {
        return path.toString();
    }

    private Pen close() {
        path.append('z');
        return lift();
    }

    private static String number(long tenths) {
        return tenths % GRID == 0 ? Long.toString(tenths / GRID) : Double.toString((double) tenths / GRID);
    }
}
