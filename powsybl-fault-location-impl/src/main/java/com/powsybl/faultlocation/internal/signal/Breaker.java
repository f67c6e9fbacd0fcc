package com.powsybl.faultlocation.internal.signal;

import com.powsybl.faultlocation.internal.phasor.Pickup;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Tells whether a terminal's breaker opened for a fault, from the currents and from the status channels. A trip command alone does not say
 * so: recorders are started by those of other feeders and of zones that look backward.
 *
 * @param run the samples
 * @param frequency in Hz
 * @param status what the breaker and trip channels did
 */
record Breaker(Signals run, double frequency, List<Waveforms.StatusChange> status) {

    /** Seconds. A breaker that was told to trip before a fault ended, or by a transfer trip, is open this long after it at the latest. */
    private static final double LATE_TRIP = 0.15;

    /** With this share of the load back in every phase, no pole is open, whatever the voltages and the status channels say. */
    private static final double LOAD_RETURNED = 0.3;

    /** The channel of an open pole picks up less than this share of the fault current that the recorder's range is set for. */
    private static final double STRAY = 0.002;

    /** The load is measured over this many cycles, once the poles have had their time to open. */
    private static final double MEASURED_CYCLES = 5;

    /**
     * How a disturbance ends.
     *
     * @param stops when currents stop after it
     * @param next when the next fault begins; later openings belong to that one
     */
    Ending ending(ChangeScan.Entry entry, Optional<Window> preFault, double[] stops, double next) {
        double limit = Math.min(next, entry.clearing().orElse(Double.POSITIVE_INFINITY) + LATE_TRIP);
        double[] own = Arrays.stream(stops).filter(time -> time < limit).toArray();
        Window span = new Window(entry.time(), Math.min(limit, own.length == 0 ? limit : own[0] + LATE_TRIP));
        OptionalDouble contact = first(Waveforms.StatusChange.Kind.BREAKER_OPENS, span);
        boolean commanded = contact.isPresent() || first(Waveforms.StatusChange.Kind.TRIP, span).isPresent();
        boolean tripped = own.length > 0 ? Arrays.stream(own).anyMatch(time -> !isInService(entry, preFault, time, next, commanded))
                : contact.stream().anyMatch(time -> isOpenedByContact(entry, preFault, time, next));
        Ending.Kind kind = tripped ? Ending.Kind.TRIPPED : own.length > 0 || entry.clearing().isPresent() ? Ending.Kind.CLEARED : Ending.Kind.UNSEEN;
        return new Ending(kind, Arrays.stream(own).map(time -> time - entry.time()).findFirst(),
                entry.clearing().stream().map(time -> time - entry.time()).findFirst());
    }

    /** A contact is believed unless the load is seen to return, as it does when one of a terminal's two breakers opens for a busbar's fault. */
    private boolean isOpenedByContact(ChangeScan.Entry entry, Optional<Window> preFault, double contact, double next) {
        boolean recordEnds = contact + ChangeScan.TRIP_CYCLES / frequency > run.span().to();
        boolean faultGoesOn = entry.kind().isFault() && entry.clearing().isEmpty();
        return recordEnds || faultGoesOn || !isInService(entry, preFault, contact, next, true);
    }

    private OptionalDouble first(Waveforms.StatusChange.Kind kind, Window span) {
        return status.stream().filter(change -> change.kind() == kind).mapToDouble(Waveforms.StatusChange::time)
                .filter(time -> time >= span.from() && time < span.to()).findFirst();
    }

    /**
     * Whether the line is seen to be closed after its current fell. The load may be far less than before, since the fault has changed the
     * grid: it is enough that each phase carries some, at a healthy voltage, unless a status channel speaks of a trip.
     */
    private boolean isInService(ChangeScan.Entry entry, Optional<Window> preFault, double fall, double next, boolean commanded) {
        if (preFault.isEmpty()) {
            return false;
        }
        double period = 1 / frequency;
        double end = Math.min(Math.min(next, run.span().to()), fall + (ChangeScan.TRIP_CYCLES + MEASURED_CYCLES) * period);
        Window window = new Window(Math.min(end - period, fall + ChangeScan.TRIP_CYCLES * period), end);
        Levels before = Levels.from(run, preFault.get().to() - period, period);
        boolean healthy = !commanded && Levels.from(run, end - period, period).sag(before) < 1 - Pickup.SAG;
        SinusoidFit fit = new SinusoidFit(run, window, frequency, SinusoidFit.Offset.DECAYING, 0);
        return !Levels.anyPhase(phase -> fit.fit(run.currents().get(phase).values()).filter(rest -> {
            double load = before.currents()[phase];
            double least = Math.max(STRAY * entry.rise(), (healthy ? Pickup.OPEN_POLE : LOAD_RETURNED) * load);
            return rest.value().abs() > Math.max(least, Pickup.ABOVE_NOISE * rest.sigma());
        }).isEmpty());
    }
}
