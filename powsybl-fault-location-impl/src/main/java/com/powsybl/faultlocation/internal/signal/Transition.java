package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.internal.phasor.Pickup;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The RMS values on both sides of a change, which tell its kind.
 *
 * @param time when it begins
 * @param before the cycle before it
 * @param after the first cycle after its transient
 * @param later the cycle after that
 * @param resolution the amperes below which the current channels show nothing
 */
record Transition(Signals run, double period, double time, Levels before, Levels after, Levels later, double resolution) {

    /** The currents of a steady load are balanced to this share. */
    static final double STEADY_UNBALANCE = 0.1;

    /** The offsets of a closing leave the first cycle's RMS values balanced only to this share. */
    private static final double CLOSING_UNBALANCE = 0.4;

    /** Healthy voltages are balanced to this share. */
    private static final double VOLTAGE_UNBALANCE = 0.05;

    /** Inrush from a weak grid sags the voltages by up to this share. A fault that saturates a current transformer sags them more. */
    private static final double INRUSH_SAG = 0.2;

    /** A swing takes a second or so, and moves the voltages measurably in this many cycles. It is followed for three such steps. */
    private static final double SWING_CYCLES = 3;
    private static final int SWING_STEPS = 3;

    /** Switching in a swinging grid adds less than this many times the load at once. */
    private static final double SWING_RISE = 2;

    /**
     * What the rest of the record says of a change.
     *
     * @param step whether it is abrupt
     * @param duringFault whether a fault is on
     * @param afterOpening whether a current has stopped since the last closing
     * @param withOpening whether one stops within a cycle of it
     * @param nextOpening when one next stops, late enough for a trip; infinite if none does
     */
    record Context(boolean step, boolean duringFault, boolean afterOpening, boolean withOpening, double nextOpening) {
    }

    /** @param settling from the change until its transient is over */
    static Transition of(Signals run, double period, Window settling, double resolution) {
        return new Transition(run, period, settling.from(), Levels.from(run, Math.max(run.span().from(), settling.from() - period), period),
                Levels.from(run, settling.to(), period), Levels.from(run, settling.to() + period, period), resolution);
    }

    /** The most RMS amperes that it adds to a phase. A fault may still be growing in its first cycle. */
    double rise() {
        return Math.max(after.rise(before), later.rise(before));
    }

    double sag() {
        return after.sag(before);
    }

    boolean mayBeLoad() {
        return !sags() && later.hasBalancedCurrents(STEADY_UNBALANCE);
    }

    /** {@link Change.Kind#NONE} for a slight change during a fault or on an open line, which is no event of its own. */
    Change.Kind kind(Context context) {
        // As the poles open one by one, the last may carry more current for half a cycle.
        if ((!rises(after) || !rises(later)) && (context.withOpening || stops())) {
            return Change.Kind.OPENING;
        }
        Change.Kind kind = whileClosed(context);
        if (context.duringFault) {
            return kind == Change.Kind.FAULT && after.rise(before) > 0 ? Change.Kind.FAULT_STAGE : Change.Kind.NONE;
        }
        // The voltage of an open pole comes and goes with the far end's breaker.
        if (kind != Change.Kind.CLOSING && !rises(after) && context.afterOpening && hasOpenPole()) {
            return sags() ? Change.Kind.OPENING : Change.Kind.NONE;
        }
        return kind;
    }

    private Change.Kind whileClosed(Context context) {
        if (after.hasBalancedCurrents(STEADY_UNBALANCE) && isSwing(context.step)) {
            return Change.Kind.SWING;
        }
        if (isInrush(context.nextOpening)) {
            return Change.Kind.INRUSH;
        }
        if (isClosing()) {
            return Change.Kind.CLOSING;
        }
        // On a grid with no solid earth, the sound phases fall back as the faulted one recovers.
        if (!rises(after) && before.sag(after) > 1 - Pickup.SAG && (!sags() || after.hasBalancedVoltages(VOLTAGE_UNBALANCE))) {
            return Change.Kind.CLEARING;
        }
        boolean uneven = after.unevenChange(before) > Pickup.UNBALANCE * before.largestCurrent() + resolution;
        return rises(after) || sags() || uneven ? Change.Kind.FAULT : Change.Kind.SLIGHT;
    }

    private boolean rises(Levels cycle) {
        return cycle.rise(before) > (Pickup.CURRENT_RISE - 1) * before.largestCurrent() + resolution;
    }

    private boolean sags() {
        return sag() > 1 - Pickup.SAG;
    }

    /** Whether the current stops in a phase that carried its share of the load. */
    private boolean stops() {
        return Levels.anyPhase(phase -> before.currents()[phase] > Math.max(resolution, Openings.CARRYING * before.largestCurrent())
                && after.currents()[phase] < Openings.DEAD * before.currents()[phase]);
    }

    private boolean hasOpenPole() {
        return Levels.anyPhase(phase -> before.currents()[phase] < Openings.DEAD * before.largestCurrent() + resolution);
    }

    /** The currents stay balanced, and either nothing steps, or the voltages go on moving one way long after a step would have settled. */
    private boolean isSwing(boolean step) {
        if (step && (sags() || run.voltages().isEmpty() || rise() > SWING_RISE * before.largestCurrent())) {
            return false;
        }
        List<Levels> cycles = IntStream.rangeClosed(1, SWING_STEPS).mapToObj(k -> Levels.from(run, time + k * SWING_CYCLES * period, period))
                .toList();
        return cycles.stream().allMatch(cycle -> cycle.hasBalancedCurrents(STEADY_UNBALANCE)) && (!step || drifts(cycles));
    }

    private static boolean drifts(List<Levels> cycles) {
        double direction = Math.signum(cycles.get(1).largestVoltage() - cycles.get(0).largestVoltage());
        return IntStream.range(1, cycles.size())
                .mapToDouble(k -> direction * (cycles.get(k).largestVoltage() / cycles.get(k - 1).largestVoltage() - 1))
                .allMatch(move -> move > ChangeScan.VOLTAGE_UNREST && move < 1 - Pickup.SAG);
    }

    /** A fault's current has a second harmonic too if it saturates a core, but then the voltages sag, and a breaker soon stops it. */
    private boolean isInrush(double nextOpening) {
        return rises(after) && sag() < INRUSH_SAG && after.hasBalancedVoltages(INRUSH_SAG) && nextOpening > time + Inrush.SHORTEST_CYCLES * period
                && Inrush.begins(run, time, period, before, after);
    }

    private boolean isClosing() {
        boolean energized = before.sag(after) > 1 - Pickup.LIVE;
        boolean loaded = rises(after) && Levels.anyPhase(phase -> before.currents()[phase] < Openings.DEAD * after.currents()[phase]);
        return !sags() && after.hasBalancedVoltages(VOLTAGE_UNBALANCE) && (energized || loaded && after.hasBalancedCurrents(CLOSING_UNBALANCE));
    }
}
