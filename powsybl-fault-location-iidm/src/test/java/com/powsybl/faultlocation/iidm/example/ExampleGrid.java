package com.powsybl.faultlocation.iidm.example;

import com.powsybl.faultlocation.testing.TestFault;
import com.powsybl.faultlocation.testing.TestLine;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.extensions.Coordinate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The example's invented grid, as it really is.
 *
 * <pre>
 * NORTHGATE ══════ HIGHFELL          ══ 400 kV
 *     ║               ║              ── 225 kV
 * MILLBROOK ═════ STONEBRIDGE        ·· cable
 *     │  ╲            │              The tee at OAK is in {@link ExampleTee}.
 *     │  OAK ─ QUARRY │
 *     │      ╲        │
 * RIVERTON ────·· HARBOUR
 * </pre>
 */
final class ExampleGrid {

    /** A busbar with its voltage in kV and degrees. */
    record Busbar(String station, int nominalKv, double latitude, double longitude, double kv, double degrees) {

        String id() {
            return station + "_" + nominalKv;
        }
    }

    /** A line with its route from side 1. */
    record Link(Busbar side1, Busbar side2, List<Coordinate> route, TestLine line) {

        Busbar end(TwoSides side) {
            return side == TwoSides.ONE ? side1 : side2;
        }

        /** The line between sources that carry about its usual load. Their impedances are multiples of 15 Ω. */
        TestFault between(double source1, double source2) {
            double x = line.model().positive().totalZ().getImaginary();
            return TestFault.on(line).sources(source1, source2).emfs(side1.kv / side1.nominalKv, side2.kv / side2.nominalKv)
                    .loadAngle((side1.degrees - side2.degrees) * (1 + 15 * (source1 + source2) / x));
        }

        /** The point at some km from side 1. */
        Coordinate at(double km) {
            double left = km / line.km() * length(route);
            int leg = 0;
            while (leg < route.size() - 2 && left > length(route.subList(leg, leg + 2))) {
                left -= length(route.subList(leg, leg + 2));
                leg++;
            }
            return along(route.get(leg), route.get(leg + 1), left / length(route.subList(leg, leg + 2)), 0);
        }
    }

    static final Busbar NORTHGATE = new Busbar("NORTHGATE", 400, 47.62, 0.35, 410, 0);
    static final Busbar HIGHFELL = new Busbar("HIGHFELL", 400, 47.78, 1.62, 412.5, 3.1);
    static final Busbar MILLBROOK = new Busbar("MILLBROOK", 400, 46.58, 0.02, 399.5, -10.4);
    static final Busbar STONEBRIDGE = new Busbar("STONEBRIDGE", 400, 46.52, 1.08, 404, -8.2);
    static final Busbar MILLBROOK_225 = new Busbar("MILLBROOK", 225, 46.58, 0.02, 230.5, -13.1);
    static final Busbar STONEBRIDGE_225 = new Busbar("STONEBRIDGE", 225, 46.52, 1.08, 231.5, -11.2);
    static final Busbar RIVERTON = new Busbar("RIVERTON", 225, 46.12, -0.16, 225.2, -17.6);
    static final Busbar HARBOUR = new Busbar("HARBOUR", 225, 45.98, 0.48, 226.4, -19.3);

    static final Link NORTHGATE_HIGHFELL = link(NORTHGATE, HIGHFELL, 0, 0.05, -0.03, 0.06, 0.02);
    static final Link NORTHGATE_MILLBROOK = link(NORTHGATE, MILLBROOK, 0, -0.06, -0.09, 0.01, -0.05, 0.03);
    static final Link HIGHFELL_STONEBRIDGE = link(HIGHFELL, STONEBRIDGE, 0, 0.05, 0.02, 0.09, 0.07, -0.02);
    static final Link MILLBROOK_STONEBRIDGE = link(MILLBROOK, STONEBRIDGE, 0, 0.08, 0.03, 0.09);
    static final Link MILLBROOK_RIVERTON = link(MILLBROOK_225, RIVERTON, 0, -0.1, 0.02, -0.06);
    static final Link RIVERTON_HARBOUR = link(RIVERTON, HARBOUR, 6, -0.08, -0.13, -0.03);
    static final Link STONEBRIDGE_HARBOUR = link(STONEBRIDGE_225, HARBOUR, 0, 0.07, 0.11, 0.02, 0.06);

    static final List<Busbar> BUSBARS = List.of(NORTHGATE, HIGHFELL, MILLBROOK, STONEBRIDGE, MILLBROOK_225, STONEBRIDGE_225, RIVERTON, HARBOUR);
    static final List<Link> LINKS = List.of(NORTHGATE_HIGHFELL, NORTHGATE_MILLBROOK, HIGHFELL_STONEBRIDGE, MILLBROOK_STONEBRIDGE,
            MILLBROOK_RIVERTON, RIVERTON_HARBOUR, STONEBRIDGE_HARBOUR);

    static final double KM_PER_DEGREE = 111.195;

    private ExampleGrid() {
    }

    /** A line whose evenly spaced bends lie to the left of the straight way, by shares of its length. It may end in a cable. */
    static Link link(Busbar side1, Busbar side2, double cableKm, double... bends) {
        Coordinate from = new Coordinate(side1.latitude, side1.longitude);
        Coordinate to = new Coordinate(side2.latitude, side2.longitude);
        List<Coordinate> route = new ArrayList<>(List.of(from));
        for (int k = 0; k < bends.length; k++) {
            route.add(along(from, to, (k + 1.0) / (bends.length + 1), bends[k]));
        }
        route.add(to);
        TestLine line = TestLine.of(side1.station + "-" + side2.station, side1.nominalKv, Math.round(10 * (length(route) - cableKm)) / 10.0,
                side1.nominalKv == 400 ? TestLine.OVERHEAD_400 : TestLine.OVERHEAD_225);
        return new Link(side1, side2, route, cableKm > 0 ? line.then(cableKm, TestLine.CABLE_225) : line);
    }

    private static Coordinate along(Coordinate from, Coordinate to, double share, double left) {
        double north = to.getLatitude() - from.getLatitude();
        double east = to.getLongitude() - from.getLongitude();
        double squeeze = Math.cos(Math.toRadians(from.getLatitude()));
        return new Coordinate(Math.round(1e5 * (from.getLatitude() + share * north + left * east * squeeze)) / 1e5,
                Math.round(1e5 * (from.getLongitude() + share * east - left * north / squeeze)) / 1e5);
    }

    private static double length(List<Coordinate> route) {
        return IntStream.range(1, route.size()).mapToDouble(k -> {
            Coordinate a = route.get(k - 1);
            Coordinate b = route.get(k);
            double squeeze = Math.cos(Math.toRadians((a.getLatitude() + b.getLatitude()) / 2));
            return KM_PER_DEGREE * Math.hypot(b.getLatitude() - a.getLatitude(), (b.getLongitude() - a.getLongitude()) * squeeze);
        }).sum();
    }
}
