package com.powsybl.faultlocation.benchmarks.accuracy;

import com.powsybl.faultlocation.testing.TestShortCircuit;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Scores the product on seeded faults of the forward model, through its public API. Run it with {@code benchmarks/accuracy}. */
public final class Accuracy {

    private static final int DEFAULT_FAULTS = 100;
    private static final String ROW = "| %-16s | %8s | %12s | %10s | %12s | %15s | %5s |%n";

    private record Trial(int seed, TestShortCircuit truth, Score score) {

        /** Empty if the forward model finds no solution, as it may with a varistor. What the product throws is not caught. */
        static Optional<Trial> of(Kind kind, int seed) {
            SeededFault fault;
            try {
                fault = SeededFault.draw(kind, seed);
            } catch (IllegalStateException e) {
                return Optional.empty();
            }
            return Optional.of(new Trial(seed, fault.truth(), Score.of(fault.conductors(), fault.truth(), fault.locate())));
        }
    }

    private Accuracy() {
    }

    public static void main(String[] args) {
        System.exit(run(List.of(args), System.out, System.err));
    }

    /** Returns the exit status. */
    static int run(List<String> args, PrintStream out, PrintStream err) {
        List<String> numbers = args.stream().takeWhile(arg -> arg.matches("[1-9]\\d{0,8}")).limit(2).toList();
        List<String> names = args.subList(numbers.size(), args.size());
        List<String> known = Stream.of(Kind.values()).map(Kind::label).toList();
        if (!known.containsAll(names)) {
            err.println("Usage: benchmarks/accuracy [FAULTS [FIRST_SEED]] [KIND ...]");
            err.println("By default " + DEFAULT_FAULTS + " faults from seed 1, of each kind: " + String.join(" ", known));
            return 2;
        }
        int faults = numbers.isEmpty() ? DEFAULT_FAULTS : Integer.parseInt(numbers.get(0));
        int firstSeed = numbers.size() < 2 ? 1 : Integer.parseInt(numbers.get(1));
        print(Stream.of(Kind.values()).filter(kind -> names.isEmpty() || names.contains(kind.label())).toList(), faults, firstSeed, out);
        return 0;
    }

    private static void print(List<Kind> kinds, int faults, int firstSeed, PrintStream out) {
        out.printf(Locale.ROOT, "%d faults of each kind, from seed %d. Errors and widths are in %% of the circuit's longest path.%n%n", faults,
                firstSeed);
        out.printf(ROW, "Kind", "Answered", "Median error", "95th perc.", "Median width", "Holds the truth", "Wrong");
        out.print(ROW.formatted("", "", "", "", "", "", "").replace(' ', '-'));
        List<String> remarks = new ArrayList<>();
        for (Kind kind : kinds) {
            List<Trial> trials = IntStream.range(firstSeed, firstSeed + faults).parallel().mapToObj(seed -> Trial.of(kind, seed))
                    .flatMap(Optional::stream).toList();
            if (trials.size() < faults) {
                remarks.add(kind.label() + ": " + (faults - trials.size()) + " left out, which the forward model cannot solve");
            }
            out.print(row(kind, trials.stream().map(Trial::score).toList()));
            trials.forEach(trial -> trial.score.blunder().ifPresent(answer -> remarks.add(
                    kind.label() + ", seed " + trial.seed + ": " + describe(trial.truth) + " was given as " + answer)));
        }
        out.println();
        remarks.forEach(out::println);
    }

    /** The errors and widths are those of the faults that were located. */
    static String row(Kind kind, List<Score> scores) {
        List<Score.Miss> misses = scores.stream().flatMap(score -> score.miss().stream()).toList();
        long held = misses.stream().filter(miss -> miss.outside() == 0).count();
        return ROW.formatted(kind.label(), scores.stream().filter(Score::answered).count(), percentile(misses, Score.Miss::error, 50),
                percentile(misses, Score.Miss::error, 95), percentile(misses, Score.Miss::width, 50),
                misses.isEmpty() ? "" : held + " of " + misses.size(), scores.stream().filter(score -> score.blunder().isPresent()).count());
    }

    private static String percentile(List<Score.Miss> misses, ToDoubleFunction<Score.Miss> figure, double percent) {
        return misses.isEmpty() ? "" : String.format(Locale.ROOT, "%.2f", new Percentile(percent).withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(misses.stream().mapToDouble(figure).toArray()));
    }

    private static String describe(TestShortCircuit truth) {
        return String.format(Locale.ROOT, "%s through %.1f ohms on %s", truth.type(), truth.ohms(), truth.distance().isEmpty()
                ? "the busbar " + truth.element() : String.format(Locale.ROOT, "%s at %.3f", truth.element(), truth.distance().getAsDouble()));
    }
}
