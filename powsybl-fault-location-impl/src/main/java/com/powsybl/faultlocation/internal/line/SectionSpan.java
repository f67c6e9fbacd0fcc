package com.powsybl.faultlocation.internal.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The part of one section that a way along a line covers.
 *
 * @param section the section's position in the line
 * @param length as a share of the line; negative if the way ends before it starts
 */
public record SectionSpan(int section, double length) {

    /** Shares that differ by less than this are one place, but for rounding. */
    private static final double ROUNDING = 1e-12;

    /** The way from one share of a line on to another, through sections of the given shares. Beyond the line, its last section goes on. */
    public static <T> List<SectionSpan> between(List<T> sections, ToDoubleFunction<T> share, double from, double to) {
        List<SectionSpan> spans = new ArrayList<>(2);
        double end = 0;
        for (int k = 0; k < sections.size(); k++) {
            double start = Math.max(from, end);
            end += share.applyAsDouble(sections.get(k));
            boolean last = k == sections.size() - 1;
            if (last || end > from + ROUNDING) {
                boolean reached = last || to <= end;
                spans.add(new SectionSpan(k, (reached ? to : end) - start));
                if (reached) {
                    break;
                }
            }
        }
        return spans;
    }
}
