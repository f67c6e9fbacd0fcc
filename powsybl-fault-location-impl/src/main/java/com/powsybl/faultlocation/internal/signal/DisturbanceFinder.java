package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.internal.phasor.Pickup;
import com.powsybl.faultlocation.recording.RecordException;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Parts a record into steady states and the episodes between them, and cuts out the cycles around each change that may be a fault. */
public final class DisturbanceFinder {

    /** Beyond this, more cycles add little to a phasor, and machines begin to swing. */
    static final double FAULT_CYCLES = 10;

    /** Enough to average the noise, and near enough to the fault for the load to be the same. */
    private static final double PRE_FAULT_CYCLES = 4;

    /** The first trace of a fault can hide in the noise for this long. */
    private static final double GUARD_CYCLES = 0.2;

    /** Recorders slow down between faults to a few samples a cycle, which are often RMS values; a relay's report has four throughout. */
    private static final double[] LEAST_SAMPLES_PER_CYCLE = {7, 3.5};

    /** With more than this share of the samples missing, hardly one can be compared with those of the cycle before. */
    private static final double MOST_MISSING = 0.3;

    /** A change in one unbroken stretch of samples, with its ending. Its cycles are cut out only if it may be the fault. */
    private record Found(DisturbanceFinder finder, ChangeScan.Entry entry, Window steady, Optional<Window> preFault, Ending ending, double end) {

        double time() {
            return entry.time();
        }

        boolean isTripped() {
            return ending.kind() == Ending.Kind.TRIPPED;
        }

        /** Whether another change is this one, or a later stage that the same trip ends. */
        boolean includes(Found other) {
            double lastCycle = time() + ending.stop().orElse(Double.POSITIVE_INFINITY) - finder.period;
            return other == this || other.isTripped() && other.time() > time() && other.time() < lastCycle;
        }

        /** When a current stops, or else when the load is back. */
        OptionalDouble over() {
            return ending.stop().isPresent() ? OptionalDouble.of(time() + ending.stop().getAsDouble()) : entry.clearing();
        }

        /** Whether it comes after the end of some other changes, out of currents that are steady beside what it adds to them. */
        boolean follows(List<Found> others) {
            return entry.kind() != Change.Kind.FAULT_STAGE && others.stream().noneMatch(other -> other.over().orElse(other.time()) >= time())
                    && finder.stateBefore(time(), others.stream().flatMap(Found::changes).toList()).filter(state -> state.currents().stream()
                    .allMatch(current -> entry.rise() <= 0 || current.sigma() < CycleChange.PRECURSOR * entry.rise())).isPresent();
        }

        /** Whether it is too slight beside another change to be a fault of its own: a first leak, or what switching does to the load. */
        boolean isSlightBeside(Found other) {
            return !isTripped() && entry.sag() < 1 - Pickup.SAG && entry.rise() <= CycleChange.PRECURSOR * other.entry.rise()
                    && entry.sag() <= Math.max(ChangeScan.VOLTAGE_UNREST, CycleChange.PRECURSOR * other.entry.sag());
        }

        /** The change itself, and the opening or the clearing that ends a fault. */
        Stream<Change> changes() {
            return Stream.concat(Stream.of(entry.change()), over().stream().filter(any -> entry.kind() == Change.Kind.FAULT)
                    .mapToObj(time -> new Change(isTripped() ? Change.Kind.OPENING : Change.Kind.CLEARING, time)));
        }
    }

    private final Signals run;
    private final double period;
    private final ChangeScan scan;
    private final Breaker breaker;

    private DisturbanceFinder(Signals run, double nominal, Waveforms waveforms) {
        this.run = run;
        double start = run.span().from();
        period = 1 / Frequency.measure(run, new Window(start, start + 2 / nominal), nominal).orElse(nominal);
        scan = new ChangeScan(run, period, waveforms.is(Waveforms.Trait.FILTERED) ? period : 0);
        breaker = new Breaker(run, 1 / period, waveforms.statusChanges());
    }

    /**
     * A record's episodes in order of time. A record without a fault gives one, of another change, and one without any change gives its last
     * steady cycles.
     *
     * @throws RecordException if the record is too short, too slow or too full of gaps to hold phasors
     */
    public static List<Episode> find(Waveforms waveforms) {
        Signals recorded = Signals.of(waveforms);
        List<Window> flatSpots = Dropouts.find(recorded);
        Signals signals = Dropouts.removed(recorded, flatSpots).averaged();
        double nominal = signals.times().length < 2 ? 50 : Frequency.nominal(signals, waveforms.nominalFrequency());
        for (double samples : LEAST_SAMPLES_PER_CYCLE) {
            List<Found> all = signals.runs(1 / (nominal * samples), 2 / nominal).stream()
                    .flatMap(run -> new DisturbanceFinder(run, nominal, waveforms).changes().stream()).toList();
            if (!all.isEmpty()) {
                Disturbance.RecordOutline outline = new Disturbance.RecordOutline(nominal, waveforms.traits(), all.stream().flatMap(Found::changes)
                        .filter(change -> change.kind() != Change.Kind.NONE).sorted(Comparator.comparingDouble(Change::time)).toList(), flatSpots);
                List<Found> candidates = candidates(all);
                Found principal = likeliest(candidates);
                List<Episode> episodes = part(candidates, principal).stream().map(stages -> episode(stages, principal, outline)).toList();
                requireSamples(principal(episodes).main().signals());
                return episodes;
            }
        }
        throw new RecordException("it has no two cycles of waveforms with at least four samples in each");
    }

    /** The episode for which a record was most likely taken. */
    public static Episode principal(List<Episode> episodes) {
        return episodes.stream().filter(Episode::principal).findFirst().orElseThrow();
    }

    /** A change begins an episode if the last one is over and the terminal has settled. A slight one goes with the record's main change. */
    private static List<List<Found>> part(List<Found> candidates, Found principal) {
        List<List<Found>> episodes = new ArrayList<>();
        List<Found> precursors = new ArrayList<>();
        for (Found one : candidates.stream().sorted(Comparator.comparingDouble(Found::time)).toList()) {
            boolean slight = one != principal && one.isSlightBeside(principal);
            if (slight && one.time() < principal.time()) {
                precursors.add(one);
            } else if (episodes.isEmpty() || !slight && one.follows(episodes.get(episodes.size() - 1))) {
                precursors.add(one);
                episodes.add(new ArrayList<>(precursors));
                precursors.clear();
            } else {
                episodes.get(episodes.size() - 1).addAll(precursors);
                episodes.get(episodes.size() - 1).add(one);
                precursors.clear();
            }
        }
        return episodes;
    }

    private static Episode episode(List<Found> stages, Found principal, Disturbance.RecordOutline outline) {
        Found main = stages.contains(principal) ? principal : likeliest(stages);
        Found first = stages.get(0);
        Window span = new Window(main.time(), Math.max(main.time(), main.over().orElse(main.end)));
        return new Episode(Stream.concat(Stream.of(main), stages.stream().filter(one -> one != main)).map(one -> one.finder.cut(one, outline))
                .toList(), span, first.finder.stateBefore(first.time(), outline.changes()), main == principal);
    }

    /** The faults, and the closings and slight changes that a trip followed; or else the first change that says anything. */
    private static List<Found> candidates(List<Found> all) {
        List<Found> faults = all.stream().filter(one -> one.entry.kind().isFault()
                || one.isTripped() && (one.entry.kind() == Change.Kind.CLOSING || one.entry.kind() == Change.Kind.SLIGHT)).toList();
        if (faults.isEmpty()) {
            return List.of(all.stream().min(Comparator.comparing((Found one) -> one.entry.kind() == Change.Kind.NONE)
                    .thenComparing(one -> one.entry.kind() != Change.Kind.INRUSH && one.entry.kind() != Change.Kind.SWING)).orElseThrow());
        }
        return faults;
    }

    /** The fault for which the breaker first tripped, or else the first fault; in either case not a mere precursor, or load. */
    private static Found likeliest(List<Found> faults) {
        List<Found> group = faults.stream().filter(Found::isTripped).findFirst()
                .map(first -> faults.stream().filter(first::includes).toList()).orElse(faults);
        double rise = group.stream().mapToDouble(one -> one.entry.rise()).max().orElseThrow();
        double sag = group.stream().mapToDouble(one -> one.entry.sag()).max().orElseThrow();
        return group.stream().filter(one -> one.entry.rise() > CycleChange.PRECURSOR * rise || one.entry.sag() > CycleChange.PRECURSOR * sag)
                .filter(one -> !one.entry.mayBeLoad() || one.entry.rise() == rise)
                .findFirst().orElse(group.get(0));
    }

    private static void requireSamples(Signals signals) {
        for (List<Waveforms.Trace> traces : List.of(signals.currents(), signals.voltages())) {
            for (Waveforms.Trace trace : traces) {
                int missing = 0;
                for (double value : trace.values()) {
                    missing += Double.isNaN(value) ? 1 : 0;
                }
                if (missing > MOST_MISSING * trace.values().length) {
                    throw new RecordException("'" + trace.name() + "' lacks " + 100 * missing / trace.values().length
                            + " % of its samples around the fault");
                }
            }
        }
    }

    private List<Found> changes() {
        List<Found> found = new ArrayList<>();
        scan.endOfStandingFault().ifPresent(opening -> found.add(standing(Change.Kind.FAULT, opening)));
        scan.entries().forEach(entry -> found.add(follow(entry)));
        return found.isEmpty() ? List.of(standing(Change.Kind.NONE, run.span().to())) : found;
    }

    /** The last cycles before a time, for a state that is older than the record. */
    private Found standing(Change.Kind kind, double end) {
        Window last = new Window(Math.max(run.span().from(), end - PRE_FAULT_CYCLES * period), end);
        Ending ending = kind == Change.Kind.NONE ? Ending.UNSEEN
                : new Ending(Ending.Kind.TRIPPED, OptionalDouble.of(last.length()), OptionalDouble.empty());
        return new Found(this, new ChangeScan.Entry(new Change(kind, last.from()), 0, 0, false, OptionalDouble.empty()), last, Optional.empty(),
                ending,
                end + ChangeScan.TRIP_CYCLES * period);
    }

    private Found follow(ChangeScan.Entry entry) {
        double onset = entry.time();
        double guard = GUARD_CYCLES * period;
        // The state before a change begins once the change before that has settled, if that leaves a cycle.
        double settled = scan.entries().stream().filter(other -> other.time() < onset && other.kind() != Change.Kind.SLIGHT)
                .mapToDouble(other -> other.clearing().stream().filter(time -> time < onset).findFirst().orElse(other.time()) + period).max()
                .orElse(Double.NEGATIVE_INFINITY);
        double from = Math.max(onset - guard - PRE_FAULT_CYCLES * period, Math.min(settled, onset - 2 * guard - period));
        Window before = new Window(Math.max(run.span().from(), from), onset - guard);
        Optional<Window> preFault = Optional.of(before).filter(window -> window.length() >= period);
        double next = scan.entries().stream().filter(other -> other.time() > onset && other.kind() == Change.Kind.FAULT)
                .mapToDouble(ChangeScan.Entry::time).findFirst().orElse(Double.POSITIVE_INFINITY);
        Ending ending = breaker.ending(entry, preFault, scan.openingsAfter(onset), next);
        double over = Math.min(onset + ending.stop().orElse(Double.POSITIVE_INFINITY), entry.clearing().orElse(Double.POSITIVE_INFINITY) + period);
        return new Found(this, entry, before, preFault, ending,
                Math.min(next, Math.min(over + ChangeScan.TRIP_CYCLES * period, onset + (FAULT_CYCLES + 1) * period)));
    }

    /** The steady state from the last change before a time. A slight one ends no state. */
    private Optional<SteadyState> stateBefore(double time, List<Change> changes) {
        double from = changes.stream().filter(change -> change.kind() != Change.Kind.SLIGHT).mapToDouble(Change::time)
                .filter(earlier -> earlier < time).reduce(run.span().from(), Math::max);
        return SteadyState.of(run, new Window(from, time - GUARD_CYCLES * period), period);
    }

    private Disturbance cut(Found found, Disturbance.RecordOutline outline) {
        double onset = found.time();
        return new Disturbance(found.entry.change(), run.cut(new Window(found.steady.from(), found.end), onset),
                Frequency.measure(run, found.steady, 1 / period), found.preFault.map(window -> window.shifted(-onset)), found.ending, outline);
    }
}
