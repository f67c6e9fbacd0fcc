package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.diagnosis.Verdict;
import com.powsybl.faultlocation.internal.line.LineModel;
import com.powsybl.faultlocation.internal.pairing.Incident;
import com.powsybl.faultlocation.internal.pairing.Sighting;
import com.powsybl.faultlocation.internal.signal.Disturbance;
import com.powsybl.faultlocation.internal.signal.Reduction;
import com.powsybl.faultlocation.internal.signal.Window;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes the records of one fault to its event. */
final class IncidentAnalyzer {
    /** Two pairs of changes are this many seconds, half a cycle, from being the same stretch of time apart. */
    private static final double SAME_LAG = 0.01;

    private final LineModel line;
    private final FaultLocationParameters parameters;
    private final Incident incident;
    private final List<Sighting> ends;
    private final List<List<Disturbance>> readings = new ArrayList<>();
    private final Optional<Attempt> attempt;

    IncidentAnalyzer(LineModel line, FaultLocationParameters parameters, Incident incident) {
        this.line = line;
        this.parameters = parameters;
        this.incident = incident;
        ends = incident.ends();
        List<Disturbance> others = ends.size() == 2 ? ends.get(1).disturbances() : List.of();
        for (Disturbance first : ends.get(0).disturbances()) {
            readings.addAll(others.isEmpty() ? List.of(List.of(first)) : others.stream().map(second -> List.of(first, second)).toList());
        }
        Optional<Attempt> best = best();
        attempt = isSettled(best) ? best : olderThanRecords().or(() -> best);
    }

    private static boolean isSettled(Optional<Attempt> attempt) {
        return attempt.filter(found -> found.finding().isClean() || found.finding().event().getStatus() == EventStatus.EXTERNAL).isPresent();
    }

    /** The analysis of one end alone, if its record shows a fault that the other one lacks, as a file that was cut short does. */
    IncidentAnalyzer withoutBlindEnd(Consumer<SkippedInput> skipped) {
        if (ends.size() == 1 || isSettled(attempt)) {
            return this;
        }
        for (int k = 0; k < 2; k++) {
            Sighting seeing = ends.get(1 - k);
            if (readings.get(0).get(1 - k).preFault().isPresent() && isBlind(k)) {
                IncidentAnalyzer alone = new IncidentAnalyzer(line, parameters, new Incident(List.of(seeing), incident.shots(), Optional.empty()));
                if (alone.attempt.filter(found -> found.finding().event().getStatus() != EventStatus.NO_FAULT).isPresent()) {
                    skipped.accept(new SkippedInput(ends.get(k).name(), "For side " + ends.get(k).side().getNum() + " of " + line.id()
                            + ": it holds less than a cycle of the fault that " + seeing.name() + " shows. Check that the file is whole"));
                    return alone;
                }
            }
        }
        return this;
    }

    /** Whether a record ends right after its change, or has none and shows a healthy line. */
    private boolean isBlind(int end) {
        Disturbance likeliest = readings.get(0).get(end);
        boolean steady = likeliest.preFault().isEmpty() && likeliest.opening().isEmpty();
        return ends.get(end).phasors().map(alone -> steady && Verdict.of(line, alone) == Verdict.NOTHING).orElse(true);
    }

    /** The likeliest reading, unless it fails and another one locates a fault that fits. */
    private Optional<Attempt> best() {
        Optional<Attempt> best = attempt(readings.get(0));
        for (List<Disturbance> reading : readings.subList(1, readings.size())) {
            Optional<Finding> found = best.map(Attempt::finding);
            if (found.filter(Finding::isSound).isPresent()) {
                break;
            }
            // A through current at two different moments looks like a fault on the line, and so does its clearing from one end. A fault that
            // follows an external one must therefore keep the lag between the records, and trip the line.
            boolean external = found.filter(finding -> finding.event().getStatus() == EventStatus.EXTERNAL).isPresent();
            if (!external || Math.abs(lag(reading) - lag(best.orElseThrow().disturbances())) < SAME_LAG && isTripped(reading)) {
                Optional<Attempt> other = attempt(reading);
                best = rank(other) > rank(best) ? other : best;
            }
        }
        return best;
    }

    /** A fault that was there from the first sample leaves only its clearing to be found as a change. */
    private Optional<Attempt> olderThanRecords() {
        List<Disturbance> reading = readings.get(0).stream().map(change -> change.earlier().orElse(change)).toList();
        boolean sagging = ends.size() == 2 && !reading.equals(readings.get(0)) && Reduction.of(reading).stream()
                .flatMap(reduction -> reduction.ends().stream()).anyMatch(end -> Verdict.showsInVoltages(line, end));
        return sagging ? attempt(reading).filter(older -> older.finding().isClean()) : Optional.empty();
    }

    private static boolean isTripped(List<Disturbance> reading) {
        return reading.stream().anyMatch(Disturbance::isTripped);
    }

    private static double lag(List<Disturbance> reading) {
        return reading.get(reading.size() - 1).inception() - reading.get(0).inception();
    }

    private static int rank(Optional<Attempt> attempt) {
        return attempt.map(Attempt::finding).map(finding -> finding.isSound() ? 3 : finding.event().getStatus() == EventStatus.NO_FAULT ? 1 : 2)
                .orElse(0);
    }

    private Optional<Attempt> attempt(List<Disturbance> reading) {
        return Reduction.of(reading).map(reduction -> {
            boolean distorted = reduction.distorted().stream().anyMatch(names -> !names.isEmpty());
            Observation observation = new Observation(ends.stream().map(Sighting::side).toList(), reduction.ends(), true, distorted);
            // Whole seconds are left out of the angle: they are whole cycles only at exactly the nominal frequency.
            double clockAngle = 2 * Math.PI * reduction.frequency() * Math.IEEEremainder(clockDifference(reading).orElse(0), 1);
            double nominal = reading.get(0).nominalFrequency();
            Circumstances circumstances = new Circumstances(OptionalDouble.of(nominal), reduction.frequency() / nominal, clockAngle,
                    isTripped(reading), reduction.recovered());
            return new Attempt(reading, reduction, Inquiry.into(line, parameters, observation, circumstances));
        });
    }

    /** Side 2's clock at its inception less side 1's at its own, in seconds. */
    private OptionalDouble clockDifference(List<Disturbance> reading) {
        List<LocalDateTime> times = IntStream.range(0, ends.size()).boxed()
                .flatMap(k -> ends.get(k).clockAt(reading.get(k).inception()).stream()).toList();
        if (times.size() < 2) {
            return OptionalDouble.empty();
        }
        Duration difference = Duration.between(times.get(0), times.get(1));
        return OptionalDouble.of(difference.getSeconds() + difference.getNano() / 1e9);
    }

    List<String> records() {
        return Stream.concat(ends.stream(), incident.shots().stream()).map(Sighting::name).toList();
    }

    FaultEvent event() {
        FaultEvent.Builder event = attempt.map(found -> found.finding().event().toBuilder()).orElseGet(() -> Locator.start(line)
                .setStatus(EventStatus.UNDETERMINED)
                .setReason("The records hold less than one cycle of the fault, which is too little for a phasor"));
        List<Disturbance> reading = attempt.map(Attempt::disturbances).orElse(readings.get(0));
        IntStream.range(0, ends.size()).boxed().flatMap(k -> ends.get(k).clockAt(reading.get(k).inception()).stream()).findFirst()
                .ifPresent(event::setTime);
        reading.stream().flatMapToDouble(disturbance -> disturbance.preFault().isPresent() ? disturbance.opening().stream() : DoubleStream.empty())
                .min().ifPresent(event::setFaultDuration);
        clockDifference(reading).ifPresent(difference -> event.setClockOffset(attempt.filter(found -> found.finding().diagnosis().ends().size() == 2)
                .map(found -> offset(found, difference)).orElse(difference)));
        List<FaultWarning> warnings = new ArrayList<>();
        ends.forEach(end -> warnings.addAll(end.warnings()));
        incident.doubt().ifPresent(doubt -> warnings.add(new FaultWarning(WarningCode.UNCERTAIN_PAIRING,
                doubt + ". Check that the two records are of the same fault.")));
        attempt.ifPresent(found -> {
            addSignalWarnings(found, warnings);
            warnings.addAll(found.finding().event().getWarnings());
        });
        return event.setRecords(records()).setWarnings(warnings.stream().distinct().toList()).build();
    }

    /** The inceptions give the offset to a sample or two, and the angle refines it. */
    private static double offset(Attempt found, double difference) {
        double omega = 2 * Math.PI * found.reduction().frequency();
        return difference - Math.IEEEremainder(found.finding().angle() + omega * Math.IEEEremainder(difference, 1), 2 * Math.PI) / omega;
    }

    private void addSignalWarnings(Attempt found, List<FaultWarning> warnings) {
        Reduction reduction = found.reduction();
        for (int k = 0; k < ends.size(); k++) {
            if (!reduction.distorted().get(k).isEmpty()) {
                warnings.add(new FaultWarning(WarningCode.CT_SATURATION, String.join(" and ", reduction.distorted().get(k)) + " of side "
                        + ends.get(k).side().getNum() + " saturated or clipped, so only the undistorted samples were used. Check the current "
                        + "transformer's burden and the recorder's range."));
            }
        }
        if (found.finding().joint().isEmpty()) {
            return;
        }
        Window window = reduction.window();
        String stretch = Math.round(1000 * window.from()) + " to " + Math.round(1000 * window.to()) + " ms after inception";
        if (reduction.steadiness() == Reduction.Steadiness.NEVER
                || reduction.steadiness() == Reduction.Steadiness.ONE_OF_SEVERAL && ends.size() == 2) {
            warnings.add(new FaultWarning(WarningCode.EVOLVING_FAULT, "The fault changed while it lasted; its type and resistance are those from "
                    + stretch + ". Check the waveforms for other phases, and look for damage on those too."));
        }
        if (reduction.isShort()) {
            warnings.add(new FaultWarning(WarningCode.SHORT_WINDOW, "The fault was steady only from " + stretch
                    + ", which is short for a phasor. Check the window against the waveforms."));
        }
    }

    Evidence evidence() {
        return attempt.map(found -> Evidences.of(line, records(), found)).orElseGet(() -> Evidences.unreduced(records(), ends, readings.get(0)));
    }
}
