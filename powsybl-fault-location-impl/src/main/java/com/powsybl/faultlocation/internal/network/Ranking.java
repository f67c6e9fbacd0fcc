package com.powsybl.faultlocation.internal.network;

import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.internal.fit.FaultPath;
import com.powsybl.faultlocation.internal.phasor.Channels;
import com.powsybl.faultlocation.internal.sequence.GridLine;
import com.powsybl.faultlocation.internal.sequence.Impedances;
import com.powsybl.faultlocation.internal.sequence.SequenceNetworks;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Ranks every line and busbar of the grid by one pattern, to pick the few that are worth a fit. A fault at the share d of a line draws 1 − d of its
 * current from one bus and d from the other. In the networks as they are guessed, that fixes all the changes at the recorders but for one complex
 * factor, which is the fault's current. That current must also be one that the grid can drive there.
 */
final class Ranking {

    /** The guessed networks give a change to about this share of itself, and this share of the largest. */
    private static final double OWN_ERROR = 0.2;
    private static final double LARGEST_ERROR = 0.04;

    private static final int STEPS = 20;

    /** Of the best patterns, so many have their fault loop checked, which takes more rows of the impedance matrices. */
    private static final int MOST_CHECKED = 60;

    /** A fault's current lags the voltage before it by about these radians. */
    private static final double FAULT_ANGLE = 1.3;

    private final List<Station> stations;
    private final int sequence;
    private final double[] turns;
    private final double usualAngle;
    private final FaultLoops loops;
    private final List<Change> changes = new ArrayList<>();

    /**
     * A change that was measured, and the change for an ampere drawn from each bus. Both are in standard deviations.
     *
     * @param group the number of its station, or −1 for all that are timed by their voltages
     * @param direct what its feeder adds for each ampere that a fault on it draws from that end
     */
    private record Change(int group, Complex value, IntFunction<Complex> pattern, Optional<Station.Feeder> feeder, double direct) {
    }

    /**
     * A site, with the values from which its fit starts.
     *
     * @param misfit the chi-square of its pattern, with its odds
     * @param current the amperes that it draws in the {@link #sequence}
     * @param angles for each station, the radians by which the grid's time base leads the station's
     */
    record Start(Site site, double share, double misfit, Complex current, double[] angles) {
    }

    Ranking(SequenceNetworks networks, Rows rows, List<Station> stations, FaultType type) {
        this.stations = stations;
        sequence = sequence(type);
        turns = stations.stream().mapToDouble(station -> networks.bus(station.bus()).voltage().getArgument()).toArray();
        usualAngle = turns[0] - FAULT_ANGLE
                + (sequence == 1 ? 0 : FaultPath.specialPhase(type) * 2 * Math.PI / 3 + (type.getPhaseCount() - 1) * Math.PI);
        loops = new FaultLoops(networks, rows, type, stations.get(0).seen());
        IntFunction<Impedances.Row> row = bus -> rows.get(sequence, bus);
        double deepest = stations.stream().mapToDouble(station -> size(station.voltages())).max().orElseThrow();
        double largest = stations.stream().flatMapToDouble(station -> station.feeders().stream()
                .mapToDouble(feeder -> size(feeder.currents()))).max().orElse(0);
        for (int k = 0; k < stations.size(); k++) {
            Station station = stations.get(k);
            Impedances.Row own = row.apply(station.bus());
            if (station.voltages().isPresent()) {
                add(k, station.voltages(), deepest, bus -> own.get(bus).negate(), Optional.empty());
            }
            for (Station.Feeder feeder : station.feeders()) {
                Impedances.Row far = row.apply(feeder.line().bus1() + feeder.line().bus2() - station.bus());
                Complex y = feeder.line().admittance(sequence);
                add(k, feeder.currents(), largest, bus -> far.get(bus).subtract(own.get(bus)).multiply(y), Optional.of(feeder));
            }
        }
    }

    /** The negative sequence is free of load, but a fault of three phases has none. */
    static int sequence(FaultType type) {
        return type.getPhaseCount() == 3 ? 1 : 2;
    }

    private double size(Channels channels) {
        return channels.isPresent() ? channels.superimposed().get(sequence).abs() : 0;
    }

    private void add(int station, Channels channels, double largest, IntFunction<Complex> pattern, Optional<Station.Feeder> feeder) {
        Complex value = channels.superimposed().get(sequence);
        double weight = 1 / (OWN_ERROR * value.abs() + LARGEST_ERROR * largest + channels.noise());
        boolean timed = stations.get(station).isTimed();
        if (sequence == 2 || channels.hasPreFault()) {
            changes.add(new Change(timed ? -1 : station, value.multiply(ComplexUtils.polar2Complex(weight, timed ? turns[station] : 0)),
                    bus -> pattern.apply(bus).multiply(weight), feeder, weight));
        }
    }

    /** The likeliest of some sites, in order. Those that no recorder can see are left out. */
    List<Start> of(List<Site> sites, ToDoubleFunction<Site> odds, Predicate<Site> wanted) {
        Map<Integer, Complex[]> patterns = new HashMap<>();
        IntFunction<Complex[]> pattern = bus -> patterns.computeIfAbsent(bus,
                any -> changes.stream().map(change -> change.pattern.apply(bus)).toArray(Complex[]::new));
        Function<Site, Sums> sums = site -> site instanceof Site.OnLine on
                ? new Sums(withFeeder(pattern.apply(on.line().bus1()), on.line(), TwoSides.ONE),
                        withFeeder(pattern.apply(on.line().bus2()), on.line(), TwoSides.TWO))
                : new Sums(pattern.apply(((Site.OnBusbar) site).bus().number()), pattern.apply(((Site.OnBusbar) site).bus().number()));
        List<Start> byPattern = inOrder(sites.stream().flatMap(site -> best(site, sums.apply(site), odds, (share, current) -> 0).stream()));
        return inOrder(IntStream.range(0, byPattern.size()).filter(k -> k < MOST_CHECKED || wanted.test(byPattern.get(k).site))
                .mapToObj(k -> byPattern.get(k).site).flatMap(site -> best(site, sums.apply(site), odds, loops.of(site)).stream()));
    }

    private static List<Start> inOrder(Stream<Start> starts) {
        return starts.sorted(Comparator.comparingDouble(Start::misfit)).toList();
    }

    private Complex[] withFeeder(Complex[] ofBus, GridLine line, TwoSides side) {
        Complex[] pattern = ofBus.clone();
        for (int k = 0; k < pattern.length; k++) {
            Optional<Station.Feeder> feeder = changes.get(k).feeder;
            if (feeder.isPresent() && feeder.get().line() == line && feeder.get().side() == side) {
                pattern[k] = pattern[k].add(changes.get(k).direct);
            }
        }
        return pattern;
    }

    /** The best share between the patterns of two ends, with the misfit of all shares together. A station that is not timed is turned to fit. */
    private Optional<Start> best(Site site, Sums sums, ToDoubleFunction<Site> odds, ToDoubleBiFunction<Double, Complex> loop) {
        int steps = site instanceof Site.OnLine ? STEPS : 1;
        double[] misfits = new double[steps];
        int best = 0;
        for (int step = 0; step < steps; step++) {
            double share = (step + 0.5) / steps;
            double drawn = site.fromSide2(share);
            misfits[step] = sums.measured - Math.pow(sums.agreement(drawn), 2) / sums.norm(drawn) + loop.applyAsDouble(share, current(sums, drawn));
            best = misfits[step] < misfits[best] ? step : best;
        }
        double least = misfits[best];
        double misfit = least - 2 * Math.log(odds.applyAsDouble(site) * site.km() / steps
                * DoubleStream.of(misfits).map(one -> Math.exp((least - one) / 2)).sum());
        return Double.isFinite(misfit) ? Optional.of(start(site, sums, (best + 0.5) / steps, misfit)) : Optional.empty();
    }

    private Complex current(Sums sums, double drawn) {
        Complex timed = sums.product(0, drawn);
        return ComplexUtils.polar2Complex(sums.agreement(drawn) / sums.norm(drawn), timed.abs() > 0 ? timed.getArgument() : usualAngle);
    }

    private Start start(Site site, Sums sums, double share, double misfit) {
        double drawn = site.fromSide2(share);
        Complex current = current(sums, drawn);
        return new Start(site, share, misfit, current, IntStream.range(0, stations.size()).mapToDouble(k -> stations.get(k).isTimed() ? turns[k]
                : current.getArgument() - sums.product(k + 1, drawn).getArgument()).toArray());
    }

    /** The scalar products of two patterns with each other, and with the changes of each group. */
    private final class Sums {

        private final double[][] products = new double[stations.size() + 1][4];
        private double measured;
        private double first;
        private double cross;
        private double second;

        Sums(Complex[] one, Complex[] two) {
            for (int k = 0; k < one.length; k++) {
                Complex value = changes.get(k).value;
                double[] sum = products[changes.get(k).group + 1];
                sum[0] += dot(one[k], value);
                sum[1] += wedge(one[k], value);
                sum[2] += dot(two[k], value);
                sum[3] += wedge(two[k], value);
                measured += dot(value, value);
                first += dot(one[k], one[k]);
                cross += dot(one[k], two[k]);
                second += dot(two[k], two[k]);
            }
        }

        private static double dot(Complex a, Complex b) {
            return a.getReal() * b.getReal() + a.getImaginary() * b.getImaginary();
        }

        private static double wedge(Complex a, Complex b) {
            return a.getReal() * b.getImaginary() - a.getImaginary() * b.getReal();
        }

        Complex product(int group, double share) {
            double[] sum = products[group];
            return new Complex(sum[0] + share * (sum[2] - sum[0]), sum[1] + share * (sum[3] - sum[1]));
        }

        double agreement(double share) {
            double sum = 0;
            for (int group = 0; group < products.length; group++) {
                Complex product = product(group, share);
                sum += Math.sqrt(dot(product, product));
            }
            return sum;
        }

        double norm(double share) {
            return (1 - share) * (1 - share) * first + 2 * share * (1 - share) * cross + share * share * second;
        }
    }
}
