package com.powsybl.faultlocation.tools.internal.report;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.Tower;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.faultlocation.internal.circuit.Circuit;
import com.powsybl.faultlocation.internal.place.Patrol;
import com.powsybl.iidm.network.TwoSides;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One event in words.
 *
 * @param number its place in the result, from 1
 * @param event the event
 * @param line its line
 * @param patrols its 95 % region on each line, if it is located
 * @param circuit the circuit as the run took it, if that is of several lines and the run kept it
 */
record EventView(int number, FaultEvent event, ReportLine line, List<Patrol> patrols, Optional<Circuit> circuit) {

    /** A longer list of towers is given by its ends. */
    private static final int MOST_TOWERS_NAMED = 12;

    record Fact(String name, String value) {
    }

    boolean isLocated() {
        return event.getStatus() == EventStatus.LOCATED && event.getDistance().isPresent();
    }

    boolean hasInterval() {
        return isLocated() && event.getDistanceLow().isPresent() && event.getDistanceHigh().isPresent();
    }

    double distance() {
        return event.getDistance().orElseThrow();
    }

    double low() {
        return event.getDistanceLow().orElse(distance());
    }

    double high() {
        return event.getDistanceHigh().orElse(distance());
    }

    Ruler ruler() {
        return Ruler.of(event);
    }

    boolean hasSeveralLines() {
        return event.getCircuitLines().size() > 1;
    }

    /** A terminal by its number, short enough for a figure. A single line's are its sides. */
    String terminalLabel(int terminal) {
        return hasSeveralLines() ? Words.brief(event.getTerminals().get(terminal).getName(), 24) : line.sideLabel(TwoSides.values()[terminal]);
    }

    /** The same within a sentence. */
    String terminalName(int terminal) {
        return hasSeveralLines() ? event.getTerminals().get(terminal).getName() : "side " + (terminal + 1);
    }

    String km(double km) {
        return Words.fixed(km, ruler().decimals()) + Words.TIE + "km";
    }

    String status() {
        return Words.of(event.getStatus());
    }

    String statusStyle() {
        return Words.style(event.getStatus());
    }

    String time() {
        return event.getTime().map(Words::time).orElse("");
    }

    boolean isRough() {
        return event.getPlace().flatMap(FaultPlace::getSource).equals(Optional.of(PositionSource.SUBSTATIONS));
    }

    boolean has(WarningCode code) {
        return event.getWarnings().stream().anyMatch(warning -> warning.code() == code);
    }

    boolean isRewired() {
        return has(WarningCode.REVERSED_POLARITY) || has(WarningCode.SWAPPED_PHASES);
    }

    /** Where the evidence holds a phase. It is in the order of rotation, while the fault's type is in the recorded names. */
    int indexOf(int phase) {
        return has(WarningCode.ACB_ROTATION) ? (3 - phase) % 3 : phase;
    }

    Optional<String> span() {
        return event.getPlace().flatMap(place -> towers(place, "%s – %s", "after %s", "before %s"));
    }

    /** The answer in one sentence. */
    String answer() {
        String fault = event.getFaultType().map(Words::fault).orElse("Fault");
        return switch (event.getStatus()) {
            case LOCATED -> isLocated() ? fault + " " + where() + "." : fault + " on this line.";
            case EXTERNAL -> fault + (hasSeveralLines() ? " outside this circuit" : " outside this line")
                    + event.getExternalSide().map(side -> ", behind " + line.side(side)).orElse("") + ".";
            case NO_FAULT -> "No fault in these records.";
            case UNDETERMINED -> fault + ", but the data do not say where.";
            case FAILED -> "This event could not be analyzed.";
        };
    }

    Optional<String> reason() {
        return event.getReason().map(Words::sentence);
    }

    List<Fact> facts() {
        List<Fact> facts = new ArrayList<>();
        if (isLocated() && hasSeveralLines()) {
            addRegion(facts);
        } else if (isLocated()) {
            for (TwoSides side : TwoSides.values()) {
                facts.add(new Fact("From " + line.side(side) + " (side " + side.getNum() + ")", distanceFrom(side)));
            }
            event.getPlace().flatMap(place -> named(place.getTowersToPatrol())).ifPresent(towers -> facts.add(new Fact("Towers to patrol", towers)));
        }
        event.getPlace().ifPresent(place -> addPlace(place, facts));
        event.getFaultResistance().ifPresent(ohms -> facts.add(new Fact("Fault resistance", Words.ohms(ohms))));
        event.getFaultDuration().ifPresent(seconds -> facts.add(new Fact(event.getStatus() == EventStatus.EXTERNAL ? "Duration"
                : "First breaker opens after", Words.fixed(1000 * seconds, 0) + " ms")));
        facts.add(new Fact("Line", line.nominalKv().stream().mapToObj(kv -> Words.trimmed(kv, 1) + " kV, ").findAny().orElse("")
                + event.getLengthKm().stream().mapToObj(km -> Words.trimmed(km, 2) + " km").findAny().orElse("length not known")));
        if (hasSeveralLines()) {
            facts.add(new Fact("Circuit", String.join(", ", event.getCircuitLines())));
        }
        event.getMethod().ifPresent(method -> facts.add(new Fact("Method", Words.of(method))));
        event.getSynchronizationAngle().ifPresent(angle -> facts.add(new Fact("Synchronization angle", Words.degrees(angle))));
        event.getClockOffset().ifPresent(seconds -> facts.add(new Fact(clockOffsetName(), clockOffset(seconds))));
        event.getTravelTimeUs().ifPresent(time -> facts.add(new Fact("Travel time measured",
                Words.fixed(time, 1) + " ± " + Words.orNone(event.getTravelTimeUsSigma(), sigma -> Words.fixed(sigma, 1)) + Words.TIE + "µs")));
        return facts;
    }

    private void addRegion(List<Fact> facts) {
        event.getTerminals().forEach(terminal -> terminal.getDistanceKm()
                .ifPresent(km -> facts.add(new Fact("From " + terminal.getName(), km(km) + (terminal.isRecorded() ? "" : " (no record)")))));
        for (Patrol patrol : patrols) {
            Approach approach = Approach.to(patrol.lineId(), Ruler.of(patrol.geography().lengthKm(), ruler().decimals()), "its side 1", circuit);
            facts.add(new Fact("Patrol " + patrol.lineId(), approach.range(patrol.stretch().distanceLow(), patrol.stretch().distanceHigh())
                    + " from " + approach.from()
                    + named(patrol.towers().stream().map(Tower::name).toList()).map(towers -> "; towers " + towers).orElse("")));
        }
    }

    private String clockOffsetName() {
        List<String> recorded = event.getTerminals().stream().filter(EventTerminal::isRecorded).map(EventTerminal::getName).toList();
        return hasSeveralLines() && recorded.size() > 1 ? recorded.get(1) + "'s clock less " + recorded.get(0) + "'s"
                : "Side 2's clock less side 1's";
    }

    /** The way by which the answer is measured. */
    Approach approach() {
        return Approach.to(event.getLineId(), ruler(), line.side1(), circuit);
    }

    private String where() {
        Approach way = approach();
        List<String> others = patrols.stream().map(Patrol::lineId).distinct().filter(id -> !id.equals(event.getLineId())).toList();
        return (way.ruler().isKm() ? way.text(distance()) : "at " + way.text(distance()) + " of the line") + " from " + way.from()
                + (hasInterval() ? " (95" + Words.TIE + "% interval " + way.range(low(), high())
                + (others.isEmpty() ? "" : ", and on " + String.join(" and ", others)) + ")" : "")
                + event.getPlace().flatMap(place -> towers(place, "between towers %s and %s", "just after tower %s", "just before tower %s")
                .map(span -> (place.getTowersToPatrol().size() > 2 ? ", most likely " : ", ") + span)).orElse("");
    }

    private static Optional<String> towers(FaultPlace place, String between, String after, String before) {
        return place.getTowerBefore().map(first -> place.getTowerAfter().map(second -> between.formatted(first, second))
                .orElseGet(() -> after.formatted(first))).or(() -> place.getTowerAfter().map(before::formatted));
    }

    private String distanceFrom(TwoSides side) {
        Approach way = new Approach(line.side(side), side, 0, ruler());
        return way.text(distance()) + (ruler().isKm() ? " (" + Words.percent(way.along(distance())) + ")" : "")
                + (hasInterval() ? ", interval " + way.range(low(), high()) : "");
    }

    private static Optional<String> named(List<String> towers) {
        return towers.isEmpty() ? Optional.empty() : Optional.of(towers.size() <= MOST_TOWERS_NAMED ? String.join(", ", towers)
                : towers.get(0) + " to " + towers.get(towers.size() - 1) + " (" + Words.count(towers.size(), "tower") + ")");
    }

    private static void addPlace(FaultPlace place, List<Fact> facts) {
        place.getPosition().ifPresent(point -> facts.add(new Fact("Latitude, longitude", Words.coordinates(point)
                + place.getSource().map(source -> switch (source) {
                    case TOWERS -> " (from the towers)";
                    case ROUTE -> " (from the route)";
                    case SUBSTATIONS -> " (rough: the route is not known here, and was taken as straight)";
                }).orElse(""))));
        place.getPositionLow().ifPresent(low -> place.getPositionHigh()
                .ifPresent(high -> facts.add(new Fact("Interval on the ground", Words.coordinates(low) + " to " + Words.coordinates(high)))));
    }

    private static String clockOffset(double seconds) {
        long whole = Math.round(Math.abs(seconds));
        return Words.signed(seconds, 3) + " s"
                + (whole < 120 ? "" : String.format(Locale.ROOT, " (%d h %02d min %02d s)", whole / 3600, whole / 60 % 60, whole % 60));
    }
}
