package com.powsybl.faultlocation.internal.association;

import com.powsybl.faultlocation.internal.clock.ClockErrors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Picks the few pairs of onsets that are worth a score, so that a long archive is not compared all with all. It decides nothing. */
final class Candidates {

    /** Where one recorder has up to this many onsets that the other lacks, all are compared. */
    private static final int FEW = 8;
    /** The share by which two clocks may differ on the time from one fault to another: three times a crystal's drift. */
    private static final double GAP_TOLERANCE = 6e-5;
    /** A group that is less sure of its time than this may belong to a distant recorder's fault of any time. */
    private static final double SURE_OF_TIME = 0.99;

    private final Clocks clocks;
    private final boolean widely;
    private final Map<Log, Sorted> byTrueTime = new HashMap<>();
    private final Map<Log, Sorted> byGap = new HashMap<>();

    /** Onsets in the order of a key. */
    private record Sorted(List<Onset> onsets, double[] keys) {

        static Sorted of(List<Map.Entry<Onset, Double>> entries) {
            entries.sort(Map.Entry.comparingByValue());
            return new Sorted(entries.stream().map(Map.Entry::getKey).toList(), entries.stream().mapToDouble(Map.Entry::getValue).toArray());
        }

        /** Gives the nearest two on each side of a key, within a reach. */
        void near(double key, double reach, Consumer<Onset> found) {
            int middle = Log.position(keys, key);
            for (int k = Math.max(0, middle - 2); k < Math.min(keys.length, middle + 2); k++) {
                if (Math.abs(keys[k] - key) <= reach) {
                    found.accept(onsets.get(k));
                }
            }
        }
    }

    /** @param widely whether distant recorders' onsets are compared whatever their clocks say, where those are in doubt */
    Candidates(Clocks clocks, boolean widely) {
        this.clocks = clocks;
        this.widely = widely;
    }

    void find(Neighbours pair, BiConsumer<Onset, Onset> found) {
        if (pair.one() == pair.other()) {
            List<Onset> dated = pair.one().dated();
            for (int k = 1; k < dated.size(); k++) {
                if (dated.get(k).seconds() - dated.get(k - 1).seconds() <= ClockErrors.SET && dated.get(k).group() != dated.get(k - 1).group()) {
                    found.accept(dated.get(k - 1), dated.get(k));
                }
            }
            return;
        }
        BiConsumer<Onset, Onset> ifFree = (one, other) -> {
            if (!one.group().has(other.log()) && !other.group().has(one.log())) {
                found.accept(one, other);
            }
        };
        Sorted ones = byTrueTime(pair.one());
        Sorted others = byTrueTime(pair.other());
        for (int k = 0; k < ones.keys.length; k++) {
            Onset one = ones.onsets.get(k);
            others.near(ones.keys[k], pair.close() ? ClockErrors.DRIFTED : 2 * ClockErrors.SET, other -> ifFree.accept(one, other));
        }
        if (pair.close() || widely) {
            findAtAnyTime(pair, ifFree);
        }
    }

    private void findAtAnyTime(Neighbours pair, BiConsumer<Onset, Onset> found) {
        List<Onset> ones = pair.one().onsets().stream().filter(one -> !one.group().has(pair.other())).toList();
        List<Onset> others = pair.other().onsets().stream().filter(other -> !other.group().has(pair.one())).toList();
        boolean few = Math.max(ones.size(), others.size()) <= FEW;
        // Two groups that are both sure of their times are one only if those agree.
        List<Onset> unsureOnes = pair.close() && few ? ones : ones.stream().filter(this::isUnsure).toList();
        List<Onset> unsureOthers = others.stream().filter(this::isUnsure).toList();
        if (unsureOnes.size() <= FEW) {
            unsureOnes.forEach(one -> others.forEach(other -> found.accept(one, other)));
        }
        if (unsureOthers.size() <= FEW) {
            unsureOthers.forEach(other -> ones.forEach(one -> found.accept(one, other)));
        }
        if (!few && (pair.close() || unsureOnes.size() > FEW || unsureOthers.size() > FEW)) {
            // Whatever two clocks show, they agree on the time from one fault to the next.
            Sorted gaps = byGap(pair.one());
            for (int k = 0; k < gaps.keys.length; k++) {
                Onset one = gaps.onsets.get(k);
                byGap(pair.other()).near(gaps.keys[k], Onsets.CYCLE + GAP_TOLERANCE * gaps.keys[k], other -> found.accept(one, other));
            }
        }
    }

    private boolean isUnsure(Onset onset) {
        return clocks.timing(onset.group()).filter(timing -> timing.confidence() > SURE_OF_TIME).isEmpty();
    }

    /** An onset stands at each time that its group may well have. */
    private Sorted byTrueTime(Log log) {
        return byTrueTime.computeIfAbsent(log, any -> {
            List<Map.Entry<Onset, Double>> entries = new ArrayList<>();
            log.onsets().forEach(onset -> clocks.timing(onset.group()).ifPresent(timing -> timing.likelyTimes()
                    .forEach(seconds -> entries.add(Map.entry(onset, seconds)))));
            return Sorted.of(entries);
        });
    }

    /** By the seconds to each of the next two onsets, since the other recorder may lack one. */
    private Sorted byGap(Log log) {
        return byGap.computeIfAbsent(log, any -> {
            List<Onset> dated = log.dated();
            List<Map.Entry<Onset, Double>> entries = new ArrayList<>();
            for (int k = 0; k < dated.size(); k++) {
                for (Onset next : dated.subList(k + 1, Math.min(dated.size(), k + 3))) {
                    entries.add(Map.entry(dated.get(k), next.seconds() - dated.get(k).seconds()));
                }
            }
            return Sorted.of(entries);
        });
    }
}
