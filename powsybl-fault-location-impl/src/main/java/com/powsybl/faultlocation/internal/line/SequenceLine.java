package com.powsybl.faultlocation.internal.line;

import com.google.common.collect.Lists;
import org.apache.commons.math3.complex.Complex;

import java.util.List;
import java.util.function.Function;

/**
 * A distributed line in one sequence. A place is a share of the length from side 1; beyond 0 and 1 the outer segments go on.
 *
 * @param segments in order from side 1
 * @param elements what is lumped between them, in the same order
 */
public record SequenceLine(List<Segment> segments, List<LumpedElement> elements) {

    public SequenceLine(List<Segment> segments) {
        this(segments, List.of());
    }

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

    /** The stretch from side 1 to a place. It takes in what is lumped at side 1 and at the place itself. */
    public TwoPort fromSide1(double place) {
        return walk(0, place, elements.isEmpty() ? elements : elements.stream().filter(element -> element.place() <= Math.max(0, place)).toList());
    }

    /** The stretch from side 2 back to a place, which is still counted from side 1. What is lumped at an inner place is on side 1's stretch. */
    public TwoPort fromSide2(double place) {
        return walk(1, place, elements.isEmpty() ? elements
                : Lists.reverse(elements.stream().filter(element -> element.place() > place || element.place() == 1 || place <= 0).toList()));
    }

    private TwoPort walk(double start, double place, List<LumpedElement> passed) {
        double from = passed.isEmpty() ? start : passed.get(passed.size() - 1).place();
        TwoPort last = conductors(from, place, start == 0);
        return passed.isEmpty() ? last : walk(start, from, passed.subList(0, passed.size() - 1)).then(passed.get(passed.size() - 1).twoPort())
                .then(last);
    }

    private TwoPort conductors(double from, double to, boolean forward) {
        if (segments.size() == 1) {
            return segments.get(0).part(forward ? to - from : from - to);
        }
        List<Segment> ordered = forward ? segments : Lists.reverse(segments);
        return SectionSpan.between(ordered, Segment::share, forward ? from : 1 - from, forward ? to : 1 - to).stream()
                .map(span -> ordered.get(span.section()).part(span.length())).reduce(TwoPort::then).orElseThrow();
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

    /** The sum of the conductors' series impedances. */
    public Complex totalZ() {
        return total(Segment::z);
    }

    /** The sum of their shunt admittances. */
    public Complex totalY() {
        return total(Segment::y);
    }

    private Complex total(Function<Segment, Complex> quantity) {
        Complex sum = Complex.ZERO;
        for (Segment segment : segments) {
            sum = sum.add(quantity.apply(segment));
        }
        return sum;
    }
}
