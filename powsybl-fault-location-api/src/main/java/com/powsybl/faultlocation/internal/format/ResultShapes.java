package com.powsybl.faultlocation.internal.format;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.EventTerminal;
import com.powsybl.faultlocation.FaultDirection;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.Incident;
import com.powsybl.faultlocation.IncidentState;
import com.powsybl.faultlocation.LearnedAccuracy;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineReading;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.Stretch;
import com.powsybl.faultlocation.Suspect;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.lang3.tuple.MutablePair;
import org.apache.commons.lang3.tuple.MutableTriple;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

import static com.powsybl.faultlocation.internal.format.Version.V1_0;
import static com.powsybl.faultlocation.internal.format.Version.V1_1;
import static com.powsybl.faultlocation.internal.format.Version.V1_2;

/** The stored form of results. docs/extensions.md says how to add a field. */
public final class ResultShapes {

    public static final String LINE_ID = "lineId";

    private static final Shape<GeoPoint> POINT = Shape
            .of(MutablePair<Double, Double>::new, pair -> new GeoPoint(required(pair.left, "latitude"), required(pair.right, "longitude")))
            .number("latitude", GeoPoint::latitude, MutablePair::setLeft).identifying()
            .number("longitude", GeoPoint::longitude, MutablePair::setRight).identifying()
            .done();

    private static final Shape<FaultWarning> WARNING = Shape
            .of(MutablePair<WarningCode, String>::new, pair -> new FaultWarning(required(pair.left, "code"), required(pair.right, "message")))
            .choice("code", WarningCode.class, FaultWarning::code, MutablePair::setLeft).ifUnknown(WarningCode.UNKNOWN_VALUE)
            .text("message", FaultWarning::message, MutablePair::setRight)
            .remarks((warning, remark) -> new FaultWarning(warning.code(), before(remark, Optional.of(warning.message()))))
            .done();

    private static final Shape<SkippedInput> SKIPPED = Shape
            .of(MutablePair<String, String>::new, pair -> new SkippedInput(required(pair.left, "file"), required(pair.right, "reason")))
            .text("file", SkippedInput::file, MutablePair::setLeft)
            .text("reason", SkippedInput::reason, MutablePair::setRight)
            .done();

    private static final Shape<FaultPlace> PLACE = Shape.of(FaultPlace::builder, FaultPlace.Builder::build)
            .object("position", POINT, FaultPlace::getPosition, FaultPlace.Builder::setPosition)
            .object("positionLow", POINT, FaultPlace::getPositionLow, FaultPlace.Builder::setPositionLow)
            .object("positionHigh", POINT, FaultPlace::getPositionHigh, FaultPlace.Builder::setPositionHigh)
            .optionalChoice("source", PositionSource.class, FaultPlace::getSource, FaultPlace.Builder::setSource)
            .optionalText("towerBefore", FaultPlace::getTowerBefore, FaultPlace.Builder::setTowerBefore)
            .optionalText("towerAfter", FaultPlace::getTowerAfter, FaultPlace.Builder::setTowerAfter)
            .texts("towersToPatrol", "patrolTower", FaultPlace::getTowersToPatrol, FaultPlace.Builder::setTowersToPatrol)
            .done();

    private static final Shape<MethodResult> METHOD = Shape.of(MethodResult::builder, MethodResult.Builder::build)
            .choice("method", LocationMethod.class, MethodResult::getMethod, MethodResult.Builder::setMethod)
            .optionalNumber("distance", MethodResult::getDistance, MethodResult.Builder::setDistance)
            .optionalNumber("faultResistance", MethodResult::getFaultResistance, MethodResult.Builder::setFaultResistance)
            .optionalNumber("synchronizationAngle", MethodResult::getSynchronizationAngle, MethodResult.Builder::setSynchronizationAngle)
            .optionalText("reason", MethodResult::getReason, MethodResult.Builder::setReason)
            .numbers("details", "methodDetail", MethodResult::getDetails, MethodResult.Builder::setDetails)
            .done();

    private static final Shape<Stretch> STRETCH = Shape
            .of(MutableTriple<String, Double, Double>::new, triple -> new Stretch(required(triple.left, LINE_ID),
                    required(triple.middle, "distanceLow"), required(triple.right, "distanceHigh")))
            .text(LINE_ID, Stretch::lineId, MutableTriple::setLeft)
            .number("distanceLow", Stretch::distanceLow, MutableTriple::setMiddle)
            .number("distanceHigh", Stretch::distanceHigh, MutableTriple::setRight)
            .done();

    private static final Shape<Suspect> SUSPECT = Shape.of(Suspect::builder, Suspect.Builder::build)
            .text("id", Suspect::getId, Suspect.Builder::setId)
            .flag("busbar", Suspect::isBusbar, Suspect.Builder::setBusbar)
            .optionalNumber("probability", Suspect::getProbability, Suspect.Builder::setProbability)
            .optionalNumber("lengthKm", Suspect::getLengthKm, Suspect.Builder::setLengthKm)
            .optionalNumber("kmLow", Suspect::getKmLow, Suspect.Builder::setKmLow)
            .optionalNumber("kmHigh", Suspect::getKmHigh, Suspect.Builder::setKmHigh)
            .done();

    private static final Shape<EventTerminal> TERMINAL = Shape.of(EventTerminal::builder, EventTerminal.Builder::build)
            .text("name", EventTerminal::getName, EventTerminal.Builder::setName)
            .text(LINE_ID, EventTerminal::getLineId, EventTerminal.Builder::setLineId)
            .choice("side", TwoSides.class, EventTerminal::getSide, EventTerminal.Builder::setSide)
            .optionalNumber("distanceKm", EventTerminal::getDistanceKm, EventTerminal.Builder::setDistanceKm)
            .flag("recorded", EventTerminal::isRecorded, EventTerminal.Builder::setRecorded)
            .flag("externalFaultBehind", EventTerminal::isExternalFaultBehind, EventTerminal.Builder::setExternalFaultBehind)
            .optionalChoice("direction", FaultDirection.class, EventTerminal::getDirection, EventTerminal.Builder::setDirection)
            .done();

    private static final Shape<LineReading> READING = Shape.of(AtomicReference<LineReading>::new, holder -> required(holder.get(), "name"))
            .choice("name", LineReading.class, reading -> reading, AtomicReference::set)
            .done();

    private static final Shape<LearnedAccuracy> ACCURACY = Shape.of(LearnedAccuracy::builder, LearnedAccuracy.Builder::build)
            .choice("source", EstimateSource.class, LearnedAccuracy::getSource, LearnedAccuracy.Builder::setSource)
            .choice("quantity", LearnedAccuracy.Quantity.class, LearnedAccuracy::getQuantity, LearnedAccuracy.Builder::setQuantity)
            .number("sigma", LearnedAccuracy::getSigma, LearnedAccuracy.Builder::setSigma)
            .text("unit", LearnedAccuracy::getUnit, LearnedAccuracy.Builder::setUnit)
            .number("lineCount", accuracy -> (double) accuracy.getLineCount(), (builder, count) -> builder.setLineCount(count.intValue()))
            .done();

    public static final Shape<LineEstimate> ESTIMATE = Shape.of(LineEstimate::builder, LineEstimate.Builder::build)
            .text(LINE_ID, LineEstimate::getLineId, LineEstimate.Builder::setLineId).implied()
            .choice("status", LineStatus.class, LineEstimate::getStatus, LineEstimate.Builder::setStatus).ifUnknown(LineStatus.FAILED)
            .optionalText("reason", LineEstimate::getReason, LineEstimate.Builder::setReason)
            .optionalChoice("source", EstimateSource.class, LineEstimate::getSource, LineEstimate.Builder::setSource)
            .optionalNumber("r", LineEstimate::getR, LineEstimate.Builder::setR)
            .optionalNumber("x", LineEstimate::getX, LineEstimate.Builder::setX)
            .optionalNumber("b", LineEstimate::getB, LineEstimate.Builder::setB)
            .optionalNumber("synchronizationAngle", LineEstimate::getSynchronizationAngle, LineEstimate.Builder::setSynchronizationAngle)
            .optionalNumber("rSigma", LineEstimate::getResistanceSigma, LineEstimate.Builder::setResistanceSigma)
            .optionalNumber("xSigma", LineEstimate::getReactanceSigma, LineEstimate.Builder::setReactanceSigma)
            .optionalNumber("bSigma", LineEstimate::getSusceptanceSigma, LineEstimate.Builder::setSusceptanceSigma)
            .optionalNumber("synchronizationAngleSigma", LineEstimate::getAngleSigma, LineEstimate.Builder::setAngleSigma)
            .optionalNumber("modelR", LineEstimate::getModelR, LineEstimate.Builder::setModelR)
            .optionalNumber("modelX", LineEstimate::getModelX, LineEstimate.Builder::setModelX)
            .optionalNumber("modelB", LineEstimate::getModelB, LineEstimate.Builder::setModelB)
            .optionalNumber("disagreement", LineEstimate::getDisagreement, LineEstimate.Builder::setDisagreement)
            .flag("modelInDoubt", LineEstimate::isModelInDoubt, null)
            .optionalNumber("r0", LineEstimate::getR0, LineEstimate.Builder::setR0).since(V1_1)
            .optionalNumber("x0", LineEstimate::getX0, LineEstimate.Builder::setX0).since(V1_1)
            .optionalNumber("r0Sigma", LineEstimate::getZeroSequenceResistanceSigma, LineEstimate.Builder::setZeroSequenceResistanceSigma).since(V1_1)
            .optionalNumber("x0Sigma", LineEstimate::getZeroSequenceReactanceSigma, LineEstimate.Builder::setZeroSequenceReactanceSigma).since(V1_1)
            .optionalNumber("k0", LineEstimate::getK0, LineEstimate.Builder::setK0).since(V1_1)
            .optionalNumber("k0Angle", LineEstimate::getK0Angle, LineEstimate.Builder::setK0Angle).since(V1_1)
            .optionalNumber("k0Sigma", LineEstimate::getK0Sigma, LineEstimate.Builder::setK0Sigma).since(V1_1)
            .optionalNumber("modelR0", LineEstimate::getModelR0, LineEstimate.Builder::setModelR0).since(V1_1)
            .optionalNumber("modelX0", LineEstimate::getModelX0, LineEstimate.Builder::setModelX0).since(V1_1)
            .optionalNumber("modelK0", LineEstimate::getModelK0, LineEstimate.Builder::setModelK0).since(V1_1)
            .optionalNumber("modelK0Angle", LineEstimate::getModelK0Angle, LineEstimate.Builder::setModelK0Angle).since(V1_1)
            .optionalNumber("zeroSequenceDisagreement", LineEstimate::getZeroSequenceDisagreement,
                    LineEstimate.Builder::setZeroSequenceDisagreement).since(V1_1)
            .optionalText("zeroSequenceRemark", LineEstimate::getZeroSequenceRemark, LineEstimate.Builder::setZeroSequenceRemark).since(V1_1)
            .optionalNumber("throughFaultCount", estimate -> estimate.getThroughFaultCount().stream().asDoubleStream().findAny(),
                    (builder, count) -> builder.setThroughFaultCount(count.intValue())).since(V1_1)
            .objects("suspectReadings", "suspectLineReading", READING, LineEstimate::getSuspectReadings, LineEstimate.Builder::setSuspectReadings)
            .since(V1_1)
            .remarks((estimate, remark) -> estimate.toBuilder().setReason(before(remark, estimate.getReason())).build())
            .done();

    public static final Shape<FaultEvent> EVENT = Shape.of(FaultEvent::builder, FaultEvent.Builder::build)
            .text(LINE_ID, FaultEvent::getLineId, FaultEvent.Builder::setLineId).implied()
            .choice("status", EventStatus.class, FaultEvent::getStatus, FaultEvent.Builder::setStatus).ifUnknown(EventStatus.UNDETERMINED)
            .optionalText("reason", FaultEvent::getReason, FaultEvent.Builder::setReason)
            .time("time", FaultEvent::getTime, FaultEvent.Builder::setTime)
            .texts("records", "faultRecord", FaultEvent::getRecords, FaultEvent.Builder::setRecords)
            .optionalChoice("method", LocationMethod.class, FaultEvent::getMethod, FaultEvent.Builder::setMethod)
            .optionalChoice("faultType", FaultType.class, FaultEvent::getFaultType, FaultEvent.Builder::setFaultType)
            .optionalNumber("distance", FaultEvent::getDistance, FaultEvent.Builder::setDistance)
            .optionalNumber("distanceLow", FaultEvent::getDistanceLow, FaultEvent.Builder::setDistanceLow)
            .optionalNumber("distanceHigh", FaultEvent::getDistanceHigh, FaultEvent.Builder::setDistanceHigh)
            .optionalNumber("lengthKm", FaultEvent::getLengthKm, FaultEvent.Builder::setLengthKm)
            .optionalNumber("distanceKmFromSide1", event -> event.getDistanceKm(TwoSides.ONE), null)
            .optionalNumber("distanceKmFromSide2", event -> event.getDistanceKm(TwoSides.TWO), null)
            .optionalNumber("faultResistance", FaultEvent::getFaultResistance, FaultEvent.Builder::setFaultResistance)
            .optionalNumber("synchronizationAngle", FaultEvent::getSynchronizationAngle, FaultEvent.Builder::setSynchronizationAngle)
            .optionalNumber("clockOffset", FaultEvent::getClockOffset, FaultEvent.Builder::setClockOffset)
            .optionalNumber("faultDuration", FaultEvent::getFaultDuration, FaultEvent.Builder::setFaultDuration)
            .optionalChoice("externalSide", TwoSides.class, FaultEvent::getExternalSide, FaultEvent.Builder::setExternalSide)
            .objects("warnings", "faultWarning", WARNING, FaultEvent::getWarnings, FaultEvent.Builder::setWarnings)
            .objects("methodResults", "methodResult", METHOD, FaultEvent::getMethodResults, FaultEvent.Builder::setMethodResults)
            .object("lineEstimate", ESTIMATE, FaultEvent::getLineEstimate, FaultEvent.Builder::setLineEstimate)
            .object("place", PLACE, FaultEvent::getPlace, FaultEvent.Builder::setPlace)
            .objects("stretches", "faultStretch", STRETCH, FaultEvent::getStretches, FaultEvent.Builder::setStretches).since(V1_1)
            .texts("circuitLines", "faultCircuitLine", FaultEvent::getCircuitLines, FaultEvent.Builder::setCircuitLines).since(V1_1)
            .objects("terminals", "faultTerminal", TERMINAL, FaultEvent::getTerminals, FaultEvent.Builder::setTerminals).since(V1_1)
            .optionalNumber("travelTimeUs", FaultEvent::getTravelTimeUs, FaultEvent.Builder::setTravelTimeUs).since(V1_1)
            .optionalNumber("travelTimeUsSigma", FaultEvent::getTravelTimeUsSigma, FaultEvent.Builder::setTravelTimeUsSigma).since(V1_1)
            .optionalText("incidentId", FaultEvent::getIncidentId, FaultEvent.Builder::setIncidentId).since(V1_1)
            .instant("timeUtc", FaultEvent::getTimeUtc, FaultEvent.Builder::setTimeUtc).since(V1_2)
            .remarks(ResultShapes::withRemark)
            .done();

    public static final Shape<Incident> INCIDENT = Shape.of(Incident::builder, Incident.Builder::build)
            .text("id", Incident::getId, Incident.Builder::setId)
            .choice("state", IncidentState.class, Incident::getState, Incident.Builder::setState).ifUnknown(IncidentState.CHANGED)
            .time("time", Incident::getTime, Incident.Builder::setTime)
            .optionalChoice("faultType", FaultType.class, Incident::getFaultType, Incident.Builder::setFaultType)
            .text("summary", Incident::getSummary, Incident.Builder::setSummary)
            .texts("suspects", "incidentSuspect", Incident::getSuspects, Incident.Builder::setSuspects)
            .flag("located", Incident::isLocated, null)
            .optionalNumber("distance", Incident::getDistance, Incident.Builder::setDistance)
            .optionalNumber("distanceLow", Incident::getDistanceLow, Incident.Builder::setDistanceLow)
            .optionalNumber("distanceHigh", Incident::getDistanceHigh, Incident.Builder::setDistanceHigh)
            .object("place", PLACE, Incident::getPlace, Incident.Builder::setPlace)
            .optionalText("recordNeeded", Incident::getRecordNeeded, Incident.Builder::setRecordNeeded)
            .texts("records", "faultRecord", Incident::getRecords, Incident.Builder::setRecords)
            .instant("timeUtc", Incident::getTimeUtc, Incident.Builder::setTimeUtc).since(V1_2)
            .optionalNumber("distanceKmFromSide1", incident -> incident.getDistanceKm(TwoSides.ONE), null).since(V1_2)
            .optionalNumber("distanceKmFromSide2", incident -> incident.getDistanceKm(TwoSides.TWO), null).since(V1_2)
            .optionalNumber("faultResistance", Incident::getFaultResistance, Incident.Builder::setFaultResistance).since(V1_2)
            .objects("stretches", "faultStretch", STRETCH, Incident::getStretches, Incident.Builder::setStretches).since(V1_2)
            .objects("ranking", "rankedSuspect", SUSPECT, Incident::getRanking, Incident.Builder::setRanking).since(V1_2)
            .texts("fittedRecords", "fittedRecord", Incident::getFittedRecords, Incident.Builder::setFittedRecords).since(V1_2)
            .objects("warnings", "faultWarning", WARNING, Incident::getWarnings, Incident.Builder::setWarnings).since(V1_2)
            .remarks((incident, remark) -> incident.toBuilder().setSummary(before(remark, Optional.of(incident.getSummary()))).build())
            .done();

    public static final Shape<FaultLocationResult> RESULT = Shape.of(FaultLocationResult::builder, FaultLocationResult.Builder::build)
            .objects("incidents", "faultIncident", INCIDENT, FaultLocationResult::getIncidents, FaultLocationResult.Builder::setIncidents).since(V1_1)
            .objects("events", "faultEvent", EVENT, FaultLocationResult::getEvents, FaultLocationResult.Builder::setEvents)
            .objects("lines", "lineEstimate", ESTIMATE, FaultLocationResult::getLines, FaultLocationResult.Builder::setLines)
            .objects("skipped", "skippedInput", SKIPPED, FaultLocationResult::getSkipped, FaultLocationResult.Builder::setSkipped)
            .objects("learnedAccuracies", "learnedAccuracy", ACCURACY, FaultLocationResult::getLearnedAccuracies,
                    FaultLocationResult.Builder::setLearnedAccuracies).since(V1_1)
            .remarks((result, remark) -> result.toBuilder().setSkipped(plus(result.getSkipped(), new SkippedInput("result", remark))).build())
            .done();

    public static final Format<FaultLocationResult> FORMAT = Format.of("result", RESULT, V1_0, V1_1, V1_2);

    private ResultShapes() {
    }

    private static FaultEvent withRemark(FaultEvent event, String remark) {
        FaultEvent.Builder builder = event.toBuilder().setWarnings(plus(event.getWarnings(), new FaultWarning(WarningCode.UNKNOWN_VALUE, remark)));
        return (event.getStatus() == EventStatus.UNDETERMINED ? builder.setReason(before(remark, event.getReason())) : builder).build();
    }

    private static String before(String remark, Optional<String> text) {
        return text.map(stored -> remark + " " + stored).orElse(remark);
    }

    private static <V> List<V> plus(List<V> items, V item) {
        return Stream.concat(items.stream(), Stream.of(item)).toList();
    }

    private static <V> V required(V value, String name) {
        if (value == null) {
            throw new IllegalStateException("Missing required properties: " + name);
        }
        return value;
    }
}
