package com.powsybl.faultlocation.internal.network;

import com.google.common.collect.Iterables;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.fit.ErrorHypothesis;
import com.powsybl.faultlocation.internal.fit.Errors;
import com.powsybl.faultlocation.internal.fit.FaultPath;
import com.powsybl.faultlocation.internal.fit.Solution;
import com.powsybl.faultlocation.internal.fit.Solver;
import com.powsybl.faultlocation.internal.fit.Unknown;
import com.powsybl.faultlocation.internal.sequence.GridBus;
import com.powsybl.faultlocation.internal.sequence.GridLine;
import com.powsybl.faultlocation.internal.sequence.SequenceNetworks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The joint estimate of a fault anywhere in the grid, from all the recorders around it.
 *
 * <ol>
 *   <li>{@link Ranking} picks the few lines and busbars whose pattern is that of the records.</li>
 *   <li>The grid is reduced to the {@link Neighbourhood} of those and of the nearest recorders.</li>
 *   <li>The fault is fitted at each site, by the solver that fits a circuit.</li>
 *   <li>Each {@link ErrorHypothesis} on the model and the records that promises a better fit is fitted too.</li>
 *   <li>All these fits are weighed by their probability, which gives the suspects, the place and its 95 % region.</li>
 * </ol>
 */
public final class NetworkEstimator {

    /** Recorders beyond the nearest few see the fault through the same lines as those, and add only time. */
    private static final int MOST_STATIONS = 8;

    /** A fault starts recorders up to this many lines away. */
    private static final int REACH = 6;

    /** Sites are fitted in the order of their patterns: those within this chi-square of the best, and no more than so many. */
    private static final double PATTERN_MARGIN = 14;
    private static final int MOST_SITES = 14;

    /** A hypothesis that adds this much deviance is a third as likely as none. */
    private static final double WORTH_A_FIT = 2.2;

    /** Three things wrong at once is as far as an explanation is worth believing. */
    private static final int MOST_HYPOTHESES = 3;

    /** The fits that are tried with one more hypothesis, in each round. */
    private static final int MOST_TRIED = 6;

    /** Sound data stay below this reduced chi-square. */
    private static final double POOR_FIT = 2;

    /** With less probability than this, the likeliest line is one of many; and a region of more than this share of it is no place. */
    private static final double LEAST_PROBABILITY = 0.25;
    private static final double WIDEST = 0.9;

    private final Scene scene;
    private final List<SiteFit> fits = new ArrayList<>();

    private NetworkEstimator(Scene scene) {
        this.scene = scene;
    }

    /** Empty if no site could cause what was recorded, or the equations are degenerate. */
    public static Optional<NetworkEstimate> estimate(SequenceNetworks networks, Clues clues, FaultLocationParameters parameters) {
        List<Station> all = Station.of(networks, clues.readings());
        List<Station> stations = IntStream.range(0, all.size()).filter(k -> k < MOST_STATIONS || isClaimed(all.get(k), clues)).mapToObj(all::get)
                .filter(station -> networks.areJoined(station.bus(), all.get(0).bus())).toList();
        Rows rows = new Rows(networks);
        List<Ranking.Start> ranked = stations.isEmpty() ? List.of()
                : new Ranking(networks, rows, stations, clues.type()).of(sites(networks, stations), clues.odds(), site -> isClaimed(site, clues));
        if (ranked.isEmpty()) {
            return Optional.empty();
        }
        List<Ranking.Start> starts = chosen(ranked, clues);
        List<Integer> buses = new ArrayList<>();
        starts.forEach(start -> start.site().buses().forEach(buses::add));
        List.copyOf(buses).stream().distinct().flatMap(bus -> networks.linesAt(bus).stream().filter(line -> !line.isClosed()
                        || starts.get(0).site().buses().anyMatch(own -> own == bus)))
                .forEach(line -> buses.addAll(List.of(line.bus1(), line.bus2())));
        stations.forEach(station -> buses.add(station.bus()));
        Stream.concat(stations.stream().flatMap(station -> station.feeders().stream()).map(Station.Feeder::line),
                clues.known().stream().flatMap(id -> networks.line(id).stream())).forEach(line -> buses.addAll(List.of(line.bus1(), line.bus2())));
        NetworkEstimator estimator = new NetworkEstimator(new Scene(new Neighbourhood(networks, rows, buses, buses.get(0)), stations, clues,
                parameters));
        starts.forEach(estimator::fit);
        if (estimator.fits.isEmpty()) {
            return Optional.empty();
        }
        estimator.fitWithSwitchings();
        estimator.fitWithHypotheses();
        return Optional.of(estimator.conclude(ranked.stream().filter(start -> !starts.contains(start)).mapToDouble(Ranking.Start::misfit).min()));
    }

    /** The best patterns, and those that a circuit claims. Where even the best is poor, the model is wrong and tells the sites apart less well. */
    private static List<Ranking.Start> chosen(List<Ranking.Start> ranked, Clues clues) {
        double best = ranked.get(0).misfit();
        return IntStream.range(0, ranked.size()).filter(k -> isClaimed(ranked.get(k).site(), clues)
                || k < MOST_SITES && ranked.get(k).misfit() < best + PATTERN_MARGIN + Math.max(0, best)).mapToObj(ranked::get).toList();
    }

    private static boolean isClaimed(Station station, Clues clues) {
        return station.feeders().stream().anyMatch(feeder -> isClaimed(new Site.OnLine(feeder.line(), true), clues));
    }

    private static boolean isClaimed(Site site, Clues clues) {
        return site instanceof Site.OnLine on && clues.claims().stream().anyMatch(claim -> claim.lineId().equals(on.line().id()));
    }

    /** The lines and busbars within reach of some stations. A line that the network has open may have been closed. */
    private static List<Site> sites(SequenceNetworks networks, List<Station> stations) {
        Set<Integer> buses = networks.around(stations.stream().map(Station::bus).toList(), REACH);
        List<Site> sites = new ArrayList<>();
        buses.stream().flatMap(bus -> networks.linesAt(bus).stream()).filter(GridLine::hasLength).map(GridLine::number).distinct().sorted()
                .map(networks.lines()::get).forEach(line -> {
                    sites.add(new Site.OnLine(line, true));
                    if (line.closed1() != line.closed2()) {
                        sites.add(new Site.OnLine(line, false));
                    }
                });
        buses.stream().sorted().map(networks::bus).filter(bus -> !bus.junction() && !networks.linesAt(bus.number()).isEmpty())
                .forEach(bus -> sites.add(new Site.OnBusbar(bus, networks.linesAt(bus.number()).size())));
        return sites;
    }

    private void fit(Ranking.Start start) {
        fit(new NetworkEquations(scene, start), scene.known(), start.share());
    }

    /** Each fit starts from the errors of the best so far, if that is sound. Only one that is still plausible after a step is taken to its end. */
    private void fit(NetworkEquations equations, Set<ErrorHypothesis> hypotheses, double share) {
        Optional<SiteFit> best = fits.stream().findFirst();
        Solver.firstStep(equations, hypotheses, share, best.filter(fit -> !fit.isStrained()).map(fit -> fit.solution().errors()).orElse(Errors.NONE))
                .flatMap(first -> best.filter(SiteFit.of(scene, equations, first)::isHopelessBeside).isPresent() ? Optional.of(first)
                : first.refined())
                .ifPresent(solution -> add(equations, solution));
    }

    /**
     * The likeliest site is tried with each switching around it, and with a second fault for each other trip. If it fits poorly, so are all those
     * with the best patterns.
     */
    private void fitWithSwitchings() {
        for (SiteFit fit : fits.stream().sorted(Comparator.comparingDouble(one -> fits.get(0).isStrained() ? one.equations().start().misfit() : 0))
                .limit(fits.get(0).isStrained() ? MOST_TRIED : 1).toList()) {
            for (ErrorHypothesis switching : Iterables.concat(scene.otherTrips(fit.site()), scene.switchings(fit.site()))) {
                Set<ErrorHypothesis> all = new TreeSet<>(fit.hypotheses());
                all.add(switching);
                fit(fit.equations(), all, fit.site() instanceof Site.OnLine ? fit.place().mean() : fit.equations().start().share());
            }
        }
    }

    private void add(NetworkEquations equations, Solution<NetworkEquations.Terms> solution) {
        SiteFit fit = SiteFit.of(scene, equations, solution);
        if (Double.isFinite(fit.deviance())) {
            fits.add(fit);
            fits.sort(Comparator.comparingDouble(SiteFit::deviance));
        }
    }

    /**
     * The likeliest busbars are tried with the fault behind their transformers. Then, while some hypothesis improves the best fit, the next best
     * are tried with theirs, since a wrong model may favour a wrong site.
     */
    private void fitWithHypotheses() {
        fits.stream().filter(fit -> fit.site() instanceof Site.OnBusbar).limit(2).toList()
                .forEach(fit -> extend(fit, List.of(Scene.noResistance(fit.site()))));
        Set<SiteFit> extended = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int round = 0; round < MOST_HYPOTHESES && !extended.contains(fits.get(0)); round++) {
            SiteFit best = fits.get(0);
            List<SiteFit> open = fits.stream().filter(fit -> !extended.contains(fit)).limit(MOST_TRIED).toList();
            extended.add(best);
            extend(best, scene.doubts(best.site()));
            for (SiteFit fit : open) {
                if (fits.get(0) != best && extended.add(fit)) {
                    extend(fit, scene.doubts(fit.site()));
                }
            }
        }
    }

    /** A hypothesis is fitted if it promises to be about as likely as none, and to make its site plausible or to mend a poor fit. */
    private void extend(SiteFit fit, List<ErrorHypothesis> doubts) {
        double own = fit.solution().deviance() + WORTH_A_FIT;
        double limit = fit.isStrained() ? own : Math.min(own, fits.get(0).deviance() + SiteFit.PLAUSIBLE - fit.extra());
        List<Map.Entry<ErrorHypothesis, Double>> prospects = fit.solution().prospects(doubts).entrySet().stream()
                .filter(prospect -> prospect.getValue() < limit).sorted(Map.Entry.comparingByValue()).limit(2).toList();
        for (Map.Entry<ErrorHypothesis, Double> prospect : prospects) {
            Set<ErrorHypothesis> all = new TreeSet<>(fit.hypotheses());
            all.add(prospect.getKey());
            if (prospect.getValue() < prospects.get(0).getValue() + SiteFit.PLAUSIBLE
                    && fits.stream().noneMatch(other -> other.equations() == fit.equations() && other.hypotheses().equals(all))) {
                fit.solution().with(prospect.getKey()).ifPresent(solution -> add(fit.equations(), solution));
            }
        }
    }

    /** @param unfitted the best pattern that was not fitted */
    private NetworkEstimate conclude(OptionalDouble unfitted) {
        SiteFit best = fits.get(0);
        Spread spread = new Spread(fits.stream().filter(fit -> fit == best || fit.solution().isConverged()).toList());
        List<NetworkEstimate.Suspect> suspects = spread.suspects();
        Optional<GridLine> line = Optional.of(suspects.get(0).site()).filter(Site.OnLine.class::isInstance).map(site -> ((Site.OnLine) site).line());
        Optional<Placement> placement = line.map(spread::placement);
        boolean more = unfitted.isPresent() && fits.stream().filter(fit -> fit.deviance() < best.deviance() + SiteFit.PLAUSIBLE / 2)
                .anyMatch(fit -> !isClaimed(fit.site(), scene.clues()) && fit.equations().start().misfit() > unfitted.getAsDouble() - 1);
        Optional<NetworkEstimate.Reserve> reserve = Optional.empty();
        if (best.solution().reducedChiSquare() > POOR_FIT || best.isOffLine() || !best.solution().isConverged()) {
            reserve = Optional.of(NetworkEstimate.Reserve.NO_FIT);
        } else if (more || suspects.get(0).probability() < LEAST_PROBABILITY) {
            reserve = Optional.of(NetworkEstimate.Reserve.TOO_MANY_SITES);
        } else if (line.filter(first -> !first.model().banks().isEmpty()).isPresent()) {
            reserve = Optional.of(NetworkEstimate.Reserve.SERIES_CAPACITOR);
        } else if (placement.filter(place -> place.high() - place.low() > WIDEST).isPresent()) {
            reserve = Optional.of(NetworkEstimate.Reserve.TOO_WIDE);
        }
        return new NetworkEstimate(suspects, reserve.isEmpty() ? placement : Optional.empty(), reserve,
                FaultPath.resistance(best.solution().value(Unknown.FAULT_RESISTANCE), best.solution().sigma(Unknown.FAULT_RESISTANCE)),
                best.hypotheses().stream().map(this::anomaly).toList(),
                scene.stations().stream().flatMap(station -> station.records().stream()).distinct().toList(),
                scene.grid().buses().stream().flatMap(bus -> bus.flaws().stream()).distinct().toList(),
                scene.grid().bus(scene.grid().place(scene.stations().get(0).bus())).sources() == GridBus.Sources.NONE);
    }

    private NetworkEstimate.Anomaly anomaly(ErrorHypothesis hypothesis) {
        int owner = hypothesis.owner();
        Optional<GridLine> line = Optional.empty();
        Optional<Station> station = Optional.empty();
        Optional<Integer> bus = Optional.empty();
        switch (hypothesis.kind()) {
            case SWITCHED_LINE, ALTERED_LINE, SECOND_FAULT, SECOND_TRIP -> line = scene.grid().lines().stream().filter(one -> one.number() == owner)
                    .findFirst();
            case SWITCHED_SOURCE, STOPPED_MACHINES, SPLIT_BUSBAR -> bus = Optional.of(owner);
            case VT_RATIO, RECORDER_RATIO, WRONG_RECORD -> station = Optional.of(scene.stations().get(owner));
            case CT_RATIO, WRONG_FEEDER -> {
                line = scene.feeders().filter(feeder -> Scene.number(feeder) == owner).map(Station.Feeder::line).findFirst();
                station = scene.stations().stream().filter(one -> one.feeders().stream().anyMatch(feeder -> Scene.number(feeder) == owner))
                        .findFirst();
            }
            default -> { }
        }
        return new NetworkEstimate.Anomaly(hypothesis.kind(), line.map(GridLine::id),
                (bus.isPresent() ? bus : station.map(Station::bus)).map(number -> scene.grid().bus(scene.grid().place(number)).id()),
                station.map(Station::records).orElse(List.of()), line.filter(GridLine::isClosed).isPresent());
    }
}
