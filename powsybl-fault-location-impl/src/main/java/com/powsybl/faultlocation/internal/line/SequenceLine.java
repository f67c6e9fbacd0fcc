package com.powsybl.faultlocation.internal.line;

import org.apache.commons.math3.complex.Complex;

import java.util.List;

/**
 * A distributed line in one sequence. A place is a share of the length from side 1; beyond 0 and 1 the outer segments go on.
 *
 * @param segments in order from side 1
 */
public record SequenceLine(List<Segment> segments) {

    /**
     * A uniform stretch.
     *
     * @param share its share of the line's length
     * @param z its total series impedance in ohms
     * @param y its total shunt admittance in siemens
     */
    public record Segment(double share, Complex z, Complex y) {

        private TwoPort part(double length) {
            return TwoPort.uniform(z.multiply(length / share), y.multiply(length / share));
        }
    }

    /** The stretch from side 1 to a place. */
    public TwoPort fromSide1(double place) {
        return walk(place, 0, 1);
    }

    /** The stretch from side 2 back to a place, which is still counted from side 1. */
    public TwoPort fromSide2(double place) {
        return walk(1 - place, segments.size() - 1, -1);
    }

    private TwoPort walk(double length, int first, int step) {
        Segment segment = segments.get(first);
        if (length <= segment.share || first + step < 0 || first + step >= segments.size()) {
            return segment.part(length);
        }
        return segment.part(segment.share).then(walk(length - segment.share, first + step, step));
    }

    /** The segment that holds a place. */
    public Segment segmentAt(double place) {
        double end = 0;
        for (Segment segment : segments) {
            end += segment.share;
            if (place <= end) {
                return segment;
            }
        }
        return segments.get(segments.size() - 1);
    }

    /** The sum of the series impedances. */
    public Complex totalZ() {
        return segments.stream().map(Segment::z).reduce(Complex.ZERO, Complex::add);
    }

    /** The sum of the shunt admittances. */
    public Complex totalY() {
        return segments.stream().map(Segment::y).reduce(Complex.ZERO, Complex::add);
    }
}
