package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.internal.phasor.EndMeasurement;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The phasors of a fault's terminals over one window. All take the same stretch of the fault, counted from its inception, so that
 * whatever changes during it changes alike for all.
 *
 * @param ends a measurement for each disturbance that was given, in the same order
 * @param distorted for each end, the names of the channels that lost samples to saturation or clipping
 * @param window the stretch behind the fault phasors
 * @param steadiness how that stretch relates to the whole fault
 * @param frequency in Hz
 * @param recovered whether the load returned at an end, with no pole opening
 */
public record PhasorExtraction(List<EndMeasurement> ends, List<List<String>> distorted, Window window, Steadiness steadiness, double frequency,
                        boolean recovered) {
    /** Travelling waves and the transient of a capacitive voltage transformer are strongest in this first part of a fault. */
    static final double LEAD_CYCLES = 0.25;
    /** A longer fault can spare this share of its length, up to a cycle, to let them die down further. */
    private static final double LEAD_SHARE = 0.2;
    /** Below this, a sinusoid cannot be told from a decaying offset. */
    private static final double SHORTEST_CYCLES = 0.7;
    /** A window of this length rejects harmonics and the offset well. */
    private static final double GOOD_CYCLES = 1.25;

    /** How the window relates to the whole fault. */
    public enum Steadiness {
        /** The fault was steady in the window, and nothing else followed before it ended. */
        STEADY,
        /** The window is one of several steady states. */
        ONE_OF_SEVERAL,
        /** The fault was never steady for a cycle. */
        NEVER
    }

    /** Whether the window is too short for good phasors. */
    public boolean isShort() {
        return window.length() * frequency < GOOD_CYCLES;
    }

    /** The phasors of one fault's terminals, unless it is too short or lacks too many samples. */
    public static Optional<PhasorExtraction> of(List<Disturbance> recorded) {
        List<Disturbance> disturbances = TrueFrequency.retimed(recorded);
        double frequency = TrueFrequency.of(disturbances);
        Optional<PhasorExtraction> ringing = RingingExtraction.of(disturbances, frequency);
        if (ringing.isPresent()) {
            return ringing;
        }
        List<TerminalExtraction> ends = disturbances.stream().map(disturbance -> new TerminalExtraction(disturbance, frequency)).toList();
        double end = ends.stream().mapToDouble(TerminalExtraction::faultedUntil).reduce(DisturbanceFinder.FAULT_CYCLES / frequency, Math::min);
        Window whole = new Window(LEAD_CYCLES / frequency + ends.stream().mapToDouble(TerminalExtraction::spread).max().orElseThrow(), end);
        if (whole.length() * frequency < SHORTEST_CYCLES) {
            return Optional.empty();
        }
        double scale = ends.stream().mapToDouble(one -> one.prepare(whole)).max().orElseThrow();
        List<Window> stages = List.of(whole);
        for (TerminalExtraction one : ends) {
            stages = common(stages, one.stages(whole, scale), SHORTEST_CYCLES / frequency);
        }
        Window stage = mainStage(ends, whole, stages, scale, frequency);
        Window window = new Window(Math.max(stage.from(), Math.min(LEAD_SHARE * stage.to(), 1 / frequency)), stage.to());
        List<EndMeasurement> measured = ends.stream().flatMap(one -> one.measure(window).stream()).toList();
        Steadiness steadiness = stages.isEmpty() ? Steadiness.NEVER : stages.size() == 1 ? Steadiness.STEADY : Steadiness.ONE_OF_SEVERAL;
        return measured.size() < ends.size() ? Optional.empty() : Optional.of(new PhasorExtraction(measured,
                ends.stream().map(TerminalExtraction::distorted).toList(), window, steadiness, frequency,
                ends.stream().anyMatch(TerminalExtraction::recovers)));
    }

    /** The first steady stage of a good length, or else the longest. A fault that begins with a high resistance is taken after its flashover. */
    private static Window mainStage(List<TerminalExtraction> ends, Window whole, List<Window> stages, double scale, double frequency) {
        List<Window> main = stages.equals(List.of(whole)) ? stages
                : stages.stream().dropWhile(stage -> ends.stream().allMatch(one -> one.added(stage) < CycleChange.PRECURSOR * scale)).toList();
        if (main.isEmpty() && !stages.isEmpty()) {
            Window rest = new Window(stages.get(stages.size() - 1).to() + LEAD_CYCLES / frequency, whole.to());
            return rest.length() * frequency >= SHORTEST_CYCLES ? rest : whole;
        }
        return main.stream().filter(stage -> stage.length() * frequency >= GOOD_CYCLES).findFirst()
                .or(() -> main.stream().max(Comparator.comparingDouble(Window::length))).orElse(whole);
    }

    private static List<Window> common(List<Window> some, List<Window> others, double shortest) {
        return some.stream().flatMap(a -> others.stream().map(b -> new Window(Math.max(a.from(), b.from()), Math.min(a.to(), b.to()))))
                .filter(window -> window.length() >= shortest).toList();
    }
}
