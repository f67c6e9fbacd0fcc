package com.powsybl.faultlocation.benchmarks.accuracy;

import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.testing.TestGrid;
import com.powsybl.iidm.network.TwoSides;

import java.util.List;
import java.util.stream.Stream;

/** Distances in km along the conductors of a tree of branches. */
record Conductors(List<TestGrid.Branch> branches) {

    /** A point of a branch, as a share of its length from side 1. */
    record Point(String branch, double share) {
    }

    /** The longest way between two ends, of which errors and widths are shares. */
    double longestKm() {
        List<Point> ends = branches.stream().flatMap(branch -> Stream.of(new Point(branch.id(), 0), new Point(branch.id(), 1))).toList();
        return ends.stream().flatMapToDouble(one -> ends.stream().mapToDouble(other -> km(one, other))).max().orElseThrow();
    }

    double km(Stretch stretch) {
        return km(new Point(stretch.lineId(), stretch.distanceLow()), new Point(stretch.lineId(), stretch.distanceHigh()));
    }

    /** From a point to the nearest point of a stretch. */
    double km(Point point, Stretch stretch) {
        double low = km(point, new Point(stretch.lineId(), stretch.distanceLow()));
        double high = km(point, new Point(stretch.lineId(), stretch.distanceHigh()));
        boolean inside = point.branch.equals(stretch.lineId()) && stretch.distanceLow() <= point.share && point.share <= stretch.distanceHigh();
        return inside ? 0 : Math.min(low, high);
    }

    double km(Point from, Point to) {
        TestGrid.Branch own = branches.stream().filter(branch -> branch.id().equals(from.branch)).findFirst().orElseThrow();
        return Math.min(km(own, from.share, TwoSides.ONE, to), km(own, from.share, TwoSides.TWO, to));
    }

    /** The way from a point of a branch that leaves it by one side. It is infinite if the goal is not that way. */
    private double km(TestGrid.Branch branch, double share, TwoSides exit, Point goal) {
        double length = branch instanceof TestGrid.Line line ? line.data().km() : 0;
        if (branch.id().equals(goal.branch)) {
            return Math.abs(goal.share - share) * length;
        }
        String bus = branch.bus(exit);
        double beyond = Double.POSITIVE_INFINITY;
        for (TestGrid.Branch next : branches) {
            if (!next.equals(branch) && next.bus1().equals(bus)) {
                beyond = Math.min(beyond, km(next, 0, TwoSides.TWO, goal));
            } else if (!next.equals(branch) && next.bus2().equals(bus)) {
                beyond = Math.min(beyond, km(next, 1, TwoSides.ONE, goal));
            }
        }
        return (exit == TwoSides.ONE ? share : 1 - share) * length + beyond;
    }
}
