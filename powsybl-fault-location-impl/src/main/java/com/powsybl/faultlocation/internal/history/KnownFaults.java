package com.powsybl.faultlocation.internal.history;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.internal.association.Odds;
import com.powsybl.faultlocation.internal.clock.Clock;
import com.powsybl.faultlocation.internal.clock.ClockClaim;
import com.powsybl.faultlocation.internal.clock.ClockErrors;
import com.powsybl.faultlocation.internal.clock.Stamp;
import com.powsybl.faultlocation.internal.clock.Timing;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A circuit's stored faults, and which of them a run has found again. The same record at the same time is the same fault for certain. Other
 * records are held to the {@link Odds}, which must be sure, since taking a new fault for a stored one holds back its alarm.
 *
 * @param <T> what is stored with each answer
 */
public final class KnownFaults<T> {

    private final List<T> stored;
    private final Function<T, Answer> answerOf;
    private final List<Answer> answers;
    private final Predicate<Answer> readAgain;
    private final Map<String, List<Integer>> byRecord = new HashMap<>();
    private final NavigableMap<Double, List<Integer>> byTime = new TreeMap<>();

    /** @param readAgain whether the run has read all the records of a stored answer */
    public KnownFaults(List<T> stored, Function<T, Answer> answerOf, Predicate<Answer> readAgain) {
        this.stored = stored;
        this.answerOf = answerOf;
        this.readAgain = readAgain;
        answers = stored.stream().map(answerOf).toList();
        for (int k = 0; k < answers.size(); k++) {
            Integer position = k;
            recordKeys(answers.get(k)).forEach(key -> byRecord.computeIfAbsent(key, any -> new ArrayList<>(1)).add(position));
            times(answers.get(k)).forEach(time -> byTime.computeIfAbsent(time, any -> new ArrayList<>(1)).add(position));
        }
    }

    /** The stored faults that were not found again, then the new ones. Poorer evidence does not replace better. */
    public List<T> merge(List<T> found) {
        List<T> added = found.stream().filter(one -> !isOutweighed(answerOf.apply(one))).toList();
        BitSet replaced = new BitSet();
        added.forEach(one -> positions(answerOf.apply(one)).forEach(replaced::set));
        return Stream.concat(IntStream.range(0, stored.size()).filter(k -> !replaced.get(k)).mapToObj(stored::get), added.stream()).toList();
    }

    /**
     * Whether a stored answer for the same fault stands. On the same records the later one always counts, since the parameters or the line data
     * may have been corrected.
     */
    public boolean isOutweighed(Answer found) {
        return positions(found).map(answers::get).anyMatch(old -> old.status() != EventStatus.FAILED
                && (found.status() == EventStatus.FAILED || !readAgain.test(old) && Weight.of(old).exceeds(Weight.of(found))));
    }

    public List<T> sameFault(Answer found) {
        return positions(found).map(stored::get).toList();
    }

    private Stream<Integer> positions(Answer found) {
        return Stream.concat(recordKeys(found).flatMap(key -> byRecord.getOrDefault(key, List.of()).stream()),
                times(found).flatMap(time -> within(time, ClockErrors.DRIFTED))).distinct().filter(k -> isSame(found, answers.get(k)));
    }

    private Stream<Integer> within(double time, double reach) {
        return byTime.subMap(time - reach, true, time + reach, true).values().stream().flatMap(List::stream);
    }

    private static Stream<String> recordKeys(Answer answer) {
        return Stream.concat(answer.fingerprints().stream(), answer.fileNames().stream());
    }

    private static Stream<Double> times(Answer answer) {
        return Stream.concat(answer.readings().stream(), answer.utc().map(KnownFaults::inUtc).stream()).map(KnownFaults::seconds);
    }

    private boolean isSame(Answer found, Answer old) {
        OptionalDouble byOneClock = densityByOneClock(found, old);
        if (!Collections.disjoint(found.fingerprints(), old.fingerprints())) {
            // A record may hold several faults.
            return byOneClock.isEmpty() || score(found, byOneClock.getAsDouble(), Odds.priorAtDistance(0)) >= Odds.SURE;
        }
        // A recorder that has lost its clock gives every fault the same time, so the time alone proves nothing.
        if (found.contradicts(old)) {
            return false;
        }
        if (found.time().isEmpty() || old.time().isEmpty()) {
            return (found.fingerprints().isEmpty() || old.fingerprints().isEmpty()) && !Collections.disjoint(found.fileNames(), old.fileNames());
        }
        // A folder holds what has arrived and was not yet archived, so it is no surprise that each run lacks the other's records.
        double phases = found.type().isPresent() && old.type().isPresent() ? Odds.ofPhases(true) : 0;
        return score(found, byOneClock.orElseGet(() -> densityByTwoClocks(found, old)), Odds.priorAtDistance(0) + phases) >= Odds.SURE;
    }

    private double score(Answer found, double density, double priorAndSignals) {
        double time = seconds(found.time().orElseThrow());
        return priorAndSignals + Math.log(density / Odds.chance(0, reach -> Math.max(0, within(time, reach).distinct().count() - 1)));
    }

    /** Empty unless a terminal's clock has timed both. Release 1.0 stored no terminals, so any of its readings may be that clock's. */
    private static OptionalDouble densityByOneClock(Answer found, Answer old) {
        List<LocalDateTime> now = found.readings();
        List<LocalDateTime> then = old.readings();
        boolean unnamed = found.terminals().size() < now.size() || old.terminals().size() < then.size();
        return IntStream.range(0, now.size()).boxed().flatMapToDouble(k -> IntStream.range(0, then.size())
                .filter(j -> unnamed || found.terminals().get(k).equals(old.terminals().get(j)))
                .mapToDouble(j -> Clock.sameInception(Stamp.between(then.get(j), now.get(k)), Math.sqrt(2) * Stamp.INCEPTION_SIGMA))).max();
    }

    private static double densityByTwoClocks(Answer found, Answer old) {
        boolean inUtc = found.utc().isPresent() && old.utc().isPresent();
        Function<Answer, Timing> timing = answer -> Timing.of(new Stamp(inUtc ? inUtc(answer.utc().orElseThrow()) : answer.time().orElseThrow(),
                ClockClaim.NONE, Stamp.INCEPTION_SIGMA), ZoneOffset.UTC);
        return timing.apply(found).density(timing.apply(old));
    }

    private static LocalDateTime inUtc(Instant time) {
        return LocalDateTime.ofInstant(time, ZoneOffset.UTC);
    }

    private static double seconds(LocalDateTime time) {
        return time.toEpochSecond(ZoneOffset.UTC) + time.getNano() / 1e9;
    }
}
