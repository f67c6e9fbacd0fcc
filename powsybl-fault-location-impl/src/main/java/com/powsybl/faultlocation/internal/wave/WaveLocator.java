package com.powsybl.faultlocation.internal.wave;

import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.circuit.LegStretch;
import com.powsybl.faultlocation.internal.wave.WaveOutcome.Cause;
import com.powsybl.faultlocation.internal.wave.WaveOutcome.Method;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Says where one fault's waves began.
 *
 * <ol>
 * <li>Take each terminal's first front. If their arrivals fit no place that the phasors allow, try the other fronts.
 * <li>The arrival times decide. Echoes rank below them, since a second breakdown looks like an echo.
 * <li>Polarity tells a fault at a terminal from one behind it, and an external fault where there are no times.
 * </ol>
 */
public final class WaveLocator {

    /** Each side of the phasors' 95 % interval is widened by this share of its width, to 3 standard deviations, before it rules a place out. */
    private static final double WIDENING = 0.25;

    private final Circuit circuit;
    private final Optional<TravelTimes> times;
    private final List<LegStretch> allowed;

    private WaveLocator(Circuit circuit, List<LegStretch> phasorInterval) {
        this.circuit = circuit;
        times = TravelTimes.of(circuit);
        allowed = allowedBy(phasorInterval);
    }

    /**
     * Locates a fault.
     *
     * @param records its wave records; of one terminal's, that of the fault's inception comes first
     * @param phasorInterval the phasors' 95 % region, or empty if they did not locate it
     */
    public static WaveLocation locate(Circuit circuit, List<WaveRecord> records, List<LegStretch> phasorInterval) {
        WaveLocator locator = new WaveLocator(circuit, phasorInterval);
        return locator.locate(locator.chooseFronts(byTerminal(records)));
    }

    /** How clearly the echoes in both ends' records show one fault; 0 if they do not. */
    public static double echoScore(Circuit circuit, List<WaveRecord> records) {
        List<Front> fronts = firstFronts(byTerminal(records));
        return TravelTimes.of(circuit).filter(times -> fronts.size() > 1).flatMap(times -> EchoLocator.locate(times, fronts, List.of()))
                .map(EchoLocator.Result::score).orElse(0.0);
    }

    private static Collection<List<Front>> byTerminal(List<WaveRecord> records) {
        return records.stream().flatMap(waves -> waves.fronts().stream())
                .collect(Collectors.groupingBy(Front::terminal, TreeMap::new, Collectors.toList())).values();
    }

    private static List<Front> firstFronts(Collection<List<Front>> byTerminal) {
        return byTerminal.stream().map(fronts -> fronts.get(0)).toList();
    }

    /** Where a fault may be, by a 95 % region. */
    public static List<LegStretch> allowedBy(List<LegStretch> region) {
        return region.stream()
                .map(stretch -> stretch.reaching(stretch.low() - WIDENING * stretch.width()).reaching(stretch.high() + WIDENING * stretch.width()))
                .toList();
    }

    /** The terminals may have taken different fronts first: a fault can break down in two steps, and a breaker makes fronts too. */
    private List<Front> chooseFronts(Collection<List<Front>> byTerminal) {
        List<Front> first = firstFronts(byTerminal);
        if (allowed.isEmpty() || arePlausible(first)) {
            return first;
        }
        return byTerminal.stream().flatMap(List::stream).filter(Front::isTimed)
                .map(anchor -> byTerminal.stream().map(fronts -> nearest(fronts, anchor)).toList())
                .filter(this::arePlausible).findFirst().orElse(first);
    }

    private static Front nearest(List<Front> fronts, Front anchor) {
        return fronts.stream().filter(Front::isTimed).min(Comparator.comparingDouble(front -> Math.abs(front.after(anchor)))).orElse(fronts.get(0));
    }

    private boolean arePlausible(List<Front> fronts) {
        return byArrivals(fronts).filter(this::isAllowed).isPresent();
    }

    private boolean isAllowed(WavePlace place) {
        return allowed.isEmpty() || place.overlaps(allowed);
    }

    private Optional<WavePlace> byArrivals(List<Front> fronts) {
        List<Front> timed = timed(fronts);
        return times.filter(known -> timed.size() > 1).flatMap(known -> ArrivalLocator.locate(known, timed));
    }

    private static List<Front> timed(List<Front> fronts) {
        return fronts.stream().filter(Front::isTimed).toList();
    }

    private WaveLocation locate(List<Front> fronts) {
        if (fronts.isEmpty()) {
            return new WaveLocation(new WaveOutcome.Undetermined(Cause.NO_FRONT), fronts, Optional.empty(), Optional.empty(),
                    Optional.of(Cause.NO_FRONT), Polarity.UNKNOWN, Optional.empty());
        }
        Polarity polarity = Polarity.of(circuit, fronts);
        Optional<WavePlace> byArrivals = byArrivals(fronts);
        Optional<EchoLocator.Result> echoes = times.flatMap(known -> confirming(known, fronts, byArrivals)
                .or(() -> EchoLocator.locate(known, fronts, allowed)));
        Optional<WavePlace> byEchoes = echoes.map(EchoLocator.Result::place);
        // Arrivals that the phasors rule out give way to echoes that they allow. Without any they stand, and the two answers conflict.
        Optional<WaveOutcome> timed = byArrivals.filter(place -> isAllowed(place) || byEchoes.filter(this::isAllowed).isEmpty())
                .map(place -> judge(place, polarity));
        Optional<Cause> withoutArrivals = timed.isPresent() ? Optional.empty() : Optional.of(whyNoArrivals(fronts));
        WaveOutcome outcome = timed.orElseGet(() -> judgeWithoutArrivals(fronts, byEchoes, polarity, withoutArrivals.orElseThrow()));
        return new WaveLocation(outcome, fronts, byArrivals, byEchoes, withoutArrivals, polarity, measureTravelTime(outcome, fronts, echoes));
    }

    /** Echoes that bear the arrivals out against the phasors. The clocks are then right, and it is the phasors that are misled. */
    private Optional<EchoLocator.Result> confirming(TravelTimes known, List<Front> fronts, Optional<WavePlace> byArrivals) {
        return byArrivals.filter(place -> !isAllowed(place)).flatMap(place ->
                EchoLocator.locate(known, fronts, List.of(EchoLocator.EVERYWHERE)).filter(echoes -> echoes.place().overlaps(place.stretches())));
    }

    private Cause whyNoArrivals(List<Front> fronts) {
        if (times.isEmpty()) {
            return Cause.NO_TRAVEL_TIME;
        }
        if (fronts.size() == 1) {
            return Cause.ONE_FRONT;
        }
        return timed(fronts).size() > 1 ? Cause.WRONG_CLOCK : Cause.NO_CLOCK;
    }

    private WaveOutcome judge(WavePlace place, Polarity polarity) {
        OptionalInt terminal = place.terminalReached(circuit);
        if (terminal.isPresent() && polarity != Polarity.INTERNAL) {
            return polarity.isExternal() ? new WaveOutcome.External(terminal, true) : new WaveOutcome.AtTerminal(terminal.getAsInt(), place);
        }
        if (polarity.isExternal() && allowed.isEmpty()) {
            // Waves from behind every terminal went round by a parallel circuit. Opposite signs may as well be a reversed transformer.
            return polarity == Polarity.BEHIND ? new WaveOutcome.External(OptionalInt.empty(), false)
                    : new WaveOutcome.Undetermined(Cause.CONTRARY_POLARITY);
        }
        return new WaveOutcome.Located(Method.ARRIVAL_TIMES, place);
    }

    private WaveOutcome judgeWithoutArrivals(List<Front> fronts, Optional<WavePlace> byEchoes, Polarity polarity, Cause cause) {
        if (polarity.isExternal() && allowed.isEmpty()) {
            if (polarity == Polarity.THROUGH && byEchoes.isPresent()) {
                return new WaveOutcome.Undetermined(Cause.CONTRARY_POLARITY);
            }
            List<Front> entries = fronts.stream().filter(Front::fromBehind).toList();
            return new WaveOutcome.External(entries.size() == 1 ? OptionalInt.of(entries.get(0).terminal()) : OptionalInt.empty(), false);
        }
        return byEchoes.<WaveOutcome>map(place -> new WaveOutcome.Located(Method.ECHOES, place)).orElse(new WaveOutcome.Undetermined(cause));
    }

    /** A wave from a terminal or from behind it crosses the whole circuit, and so do a fault's two echoes between them. */
    private Optional<MeasuredTravelTime> measureTravelTime(WaveOutcome outcome, List<Front> fronts, Optional<EchoLocator.Result> echoes) {
        if (outcome instanceof WaveOutcome.Located located) {
            return echoes.filter(found -> found.place().overlaps(located.place().stretches())).flatMap(EchoLocator.Result::travelTime);
        }
        boolean crossed = outcome instanceof WaveOutcome.AtTerminal || outcome instanceof WaveOutcome.External external && external.timed();
        return crossed && circuit.twoEnded().isPresent() ? Optional.of(new MeasuredTravelTime(Math.abs(fronts.get(0).after(fronts.get(1))),
                Math.hypot(fronts.get(0).sigma(), fronts.get(1).sigma()))) : Optional.empty();
    }
}
