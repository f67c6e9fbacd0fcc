package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.circuit.CircuitTerminal;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.grid.Grid;
import com.powsybl.faultlocation.internal.signal.Window;
import com.powsybl.faultlocation.internal.terminal.Recorder;
import com.powsybl.iidm.network.TwoSides;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Sorts sightings into onsets, and those into their recorders' logs. What one file shows at one time is one disturbance for certain. */
final class Onsets {

    /** In seconds. */
    static final double CYCLE = 0.02;

    /** A clock stands at the first terminal that its files serve, since the relays of one substation often bear the same names. */
    private record Key(String lineId, TwoSides side, boolean waves, String station, String device, String point) {

        static final Comparator<Key> ORDER = Comparator.comparing(Key::lineId).thenComparing(Key::side).thenComparing(Key::waves)
                .thenComparing(Key::station).thenComparing(Key::device).thenComparing(Key::point);

        static Key of(Sighting sighting) {
            CircuitTerminal terminal = sighting.circuit().terminal(sighting.terminal());
            Recorder recorder = sighting.recorder();
            return new Key(terminal.lineId(), terminal.side(), sighting instanceof Sighting.Waves, recorder.station(), recorder.device(),
                    recorder.point());
        }
    }

    private Onsets() {
    }

    /** The logs in an order that depends on no order of the input. */
    static List<Log> of(Grid grid, List<Sighting> sightings) {
        ZoneOffset usualZone = Stamp.usualZone(sightings.stream().flatMap(one -> one.stamp().flatMap(stamp -> stamp.claim().utcOffset()).stream()));
        Map<String, List<Sighting>> byFile = new HashMap<>();
        sightings.forEach(sighting -> byFile.computeIfAbsent(sighting.name(), name -> new ArrayList<>(1)).add(sighting));
        Map<Key, List<List<Sighting>>> byRecorder = new TreeMap<>(Key.ORDER);
        for (List<Sighting> file : byFile.values()) {
            file.sort(Comparator.comparing(Key::of, Key.ORDER));
            byRecorder.computeIfAbsent(Key.of(file.get(0)), key -> new ArrayList<>(1)).addAll(disturbances(file));
        }
        List<Log> logs = new ArrayList<>();
        byRecorder.forEach((key, disturbances) -> {
            Log log = new Log(logs.size(), grid.line(key.lineId).bus(key.side).substationId(), key.waves);
            log.fill(disturbances.stream().map(own -> new Onset(own, log, usualZone, grid))
                    .sorted(Comparator.comparingDouble(Onset::seconds).thenComparing(Onset::name)).toList());
            logs.add(log);
        });
        return logs;
    }

    /** The clearest feeders' faults make the disturbances. A feeder that hardly felt one may have taken any change in the file for it. */
    private static List<List<Sighting>> disturbances(List<Sighting> file) {
        if (file.size() == 1) {
            return List.of(file);
        }
        List<List<Sighting>> disturbances = new ArrayList<>(1);
        for (Sighting sighting : file.stream().sorted(Comparator.comparing((Sighting one) -> !isFault(one))
                .thenComparingDouble(one -> one.stamp().map(Stamp::sigma).orElse(0.0)).thenComparingDouble(one -> -clarity(one))).toList()) {
            disturbances.stream().filter(known -> known.stream().noneMatch(other -> isOfSameTimeline(sighting, other)))
                    .filter(known -> !isFault(sighting) || gap(sighting, known.get(0)) <= CYCLE)
                    .min(Comparator.comparingDouble(known -> lag(sighting, known.get(0))))
                    .ifPresentOrElse(known -> known.add(sighting), () -> disturbances.add(new ArrayList<>(List.of(sighting))));
        }
        return disturbances;
    }

    private static boolean isFault(Sighting sighting) {
        return sighting instanceof Sighting.Recorded recorded && recorded.episode().isFault();
    }

    private static double clarity(Sighting sighting) {
        return sighting instanceof Sighting.Recorded recorded
                ? recorded.episode().summary().map(alone -> alone.measurement().currents().clarity()).orElse(0.0) : 0;
    }

    private static boolean isOfSameTimeline(Sighting one, Sighting other) {
        return one.circuit() == other.circuit() && one.terminal() == other.terminal() && one.getClass() == other.getClass();
    }

    /** The seconds from the end of one fault to the inception of the other; negative if they overlap. */
    private static double gap(Sighting one, Sighting other) {
        Window first = ((Sighting.Recorded) one).episode().span();
        Window second = ((Sighting.Recorded) other).episode().span();
        return Math.max(first.from(), second.from()) - Math.min(first.to(), second.to());
    }

    private static double lag(Sighting one, Sighting other) {
        if (one instanceof Sighting.Recorded first && other instanceof Sighting.Recorded second) {
            return Math.abs(first.episode().span().from() - second.episode().span().from());
        }
        return one.stamp().flatMap(own -> other.stamp().map(its -> Math.abs(Stamp.between(own.shown(), its.shown())))).orElse(0.0);
    }
}
