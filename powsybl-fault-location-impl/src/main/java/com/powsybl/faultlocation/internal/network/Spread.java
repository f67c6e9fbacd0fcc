package com.powsybl.faultlocation.internal.network;

import com.google.common.primitives.Doubles;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.internal.circuit.Placement;
import com.powsybl.faultlocation.internal.sequence.GridLine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How the probability of some fits is spread over the sites, and along each line. */
final class Spread {

    private static final double INSIDE = 0.95;

    /** The cells of a line, each a span or less. */
    private static final int CELLS = 500;

    private final Map<Integer, GridLine> lines = new TreeMap<>();
    private final Map<Integer, double[]> cells = new TreeMap<>();
    private final Map<Site, Double> busbars = new LinkedHashMap<>(2);

    /** @param fits the most probable first */
    Spread(List<SiteFit> fits) {
        double least = fits.get(0).deviance();
        double total = fits.stream().mapToDouble(fit -> Math.exp((least - fit.deviance()) / 2)).sum();
        for (SiteFit fit : fits) {
            double probability = Math.exp((least - fit.deviance()) / 2) / total;
            if (fit.site() instanceof Site.OnLine on) {
                lines.put(on.line().number(), on.line());
                add(cells.computeIfAbsent(on.line().number(), any -> new double[CELLS]), fit, probability);
            } else {
                busbars.merge(fit.site(), probability, Double::sum);
            }
        }
    }

    private static void add(double[] along, SiteFit fit, double probability) {
        double mean = fit.solution().distance();
        double[] squares = IntStream.range(0, CELLS).mapToDouble(k -> Math.pow(((k + 0.5) / CELLS - mean) / fit.sigma(), 2)).toArray();
        double least = Doubles.min(squares);
        double[] shape = DoubleStream.of(squares).map(square -> Math.exp((least - square) / 2)).toArray();
        double scale = probability / DoubleStream.of(shape).sum();
        Arrays.setAll(along, k -> along[k] + scale * shape[k]);
    }

    /** Every site with its probability, the likeliest first. Two that the records cannot tell apart come in the order of their ids. */
    List<NetworkEstimate.Suspect> suspects() {
        return Stream.concat(lines.values().stream().map(line -> new NetworkEstimate.Suspect(new Site.OnLine(line, true),
                sum(cells.get(line.number())))),
                        busbars.entrySet().stream().map(bus -> new NetworkEstimate.Suspect(bus.getKey(), bus.getValue())))
                .sorted(Comparator.comparingLong(suspect -> -Math.round(1000 * suspect.probability()))).toList();
    }

    /** The median on one line, and the fewest km that hold 95 % of what is on lines, with one stretch for each line. */
    Placement placement(GridLine first) {
        double[] own = cells.get(first.number());
        double density = leastDensity();
        List<Stretch> stretches = new ArrayList<>();
        Stream.concat(Stream.of(first), lines.values().stream().filter(line -> line != first)).forEach(line -> {
            double[] along = cells.get(line.number());
            IntSummaryStatistics inside = IntStream.range(0, CELLS).filter(k -> along[k] / line.km() >= density).summaryStatistics();
            if (line == first) {
                Stream.of(0.5 - INSIDE / 2, 0.5 + INSIDE / 2)
                        .forEach(share -> inside.accept(Math.min(CELLS - 1, (int) (CELLS * quantile(own, share)))));
            }
            if (inside.getCount() > 0) {
                stretches.add(new Stretch(line.id(), (double) inside.getMin() / CELLS, (inside.getMax() + 1.0) / CELLS));
            }
        });
        return new Placement(first.id(), quantile(own, 0.5), stretches.get(0).distanceLow(), stretches.get(0).distanceHigh(), stretches);
    }

    private double leastDensity() {
        List<double[]> all = new ArrayList<>();
        cells.forEach((number, along) -> {
            double km = lines.get(number).km();
            DoubleStream.of(along).filter(cell -> cell > 0).forEach(cell -> all.add(new double[] {cell / km, cell}));
        });
        all.sort(Comparator.comparingDouble(cell -> -cell[0]));
        double left = INSIDE * cells.values().stream().mapToDouble(Spread::sum).sum();
        int taken = 0;
        while (left > all.get(taken)[1]) {
            left -= all.get(taken++)[1];
        }
        return all.get(taken)[0];
    }

    private static double quantile(double[] along, double share) {
        double left = share * sum(along);
        int cell = 0;
        while (left > along[cell]) {
            left -= along[cell++];
        }
        return (cell + left / along[cell]) / CELLS;
    }

    private static double sum(double[] along) {
        return DoubleStream.of(along).sum();
    }
}
