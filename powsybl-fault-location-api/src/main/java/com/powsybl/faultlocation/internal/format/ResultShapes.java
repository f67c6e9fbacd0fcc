package com.powsybl.faultlocation.internal.format;

import com.powsybl.faultlocation.EstimateSource;
import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.FaultLocationResult;
import com.powsybl.faultlocation.FaultPlace;
import com.powsybl.faultlocation.FaultType;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.GeoPoint;
import com.powsybl.faultlocation.LineEstimate;
import com.powsybl.faultlocation.LineStatus;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.MethodResult;
import com.powsybl.faultlocation.PositionSource;
import com.powsybl.faultlocation.SkippedInput;
import com.powsybl.faultlocation.WarningCode;
import com.powsybl.iidm.network.TwoSides;
import org.apache.commons.lang3.tuple.MutablePair;

/** The stored form of results. BIIDM stores fields by position: once released, a change here needs a new version of the extensions. */
public final class ResultShapes {

    /** The field that a network file leaves out, because an extension belongs to its line. */
    public static final String LINE_ID = "lineId";

    private static final Shape<GeoPoint> POINT = Shape
            .of(MutablePair<Double, Double>::new, pair -> new GeoPoint(required(pair.left, "latitude"), required(pair.right, "longitude")))
            .number("latitude", GeoPoint::latitude, MutablePair::setLeft)
            .number("longitude", GeoPoint::longitude, MutablePair::setRight)
            .done();

    private static final Shape<FaultWarning> WARNING = Shape
            .of(MutablePair<WarningCode, String>::new, pair -> new FaultWarning(required(pair.left, "code"), required(pair.right, "message")))
            .choice("code", WarningCode.class, FaultWarning::code, MutablePair::setLeft)
            .text("message", FaultWarning::message, MutablePair::setRight)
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

    public static final Shape<LineEstimate> ESTIMATE = Shape.of(LineEstimate::builder, LineEstimate.Builder::build)
            .text(LINE_ID, LineEstimate::getLineId, LineEstimate.Builder::setLineId)
            .choice("status", LineStatus.class, LineEstimate::getStatus, LineEstimate.Builder::setStatus)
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
            .done();

    public static final Shape<FaultEvent> EVENT = Shape.of(FaultEvent::builder, FaultEvent.Builder::build)
            .text(LINE_ID, FaultEvent::getLineId, FaultEvent.Builder::setLineId)
            .choice("status", EventStatus.class, FaultEvent::getStatus, FaultEvent.Builder::setStatus)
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
            .done();

    public static final Shape<FaultLocationResult> RESULT = Shape.of(FaultLocationResult::builder, FaultLocationResult.Builder::build)
            .objects("events", "faultEvent", EVENT, FaultLocationResult::getEvents, FaultLocationResult.Builder::setEvents)
            .objects("lines", "lineEstimate", ESTIMATE, FaultLocationResult::getLines, FaultLocationResult.Builder::setLines)
            .objects("skipped", "skippedInput", SKIPPED, FaultLocationResult::getSkipped, FaultLocationResult.Builder::setSkipped)
            .done();

    private ResultShapes() {
    }

    private static <V> V required(V value, String name) {
        if (value == null) {
            throw new IllegalStateException("Missing required properties: " + name);
        }
        return value;
    }
}
