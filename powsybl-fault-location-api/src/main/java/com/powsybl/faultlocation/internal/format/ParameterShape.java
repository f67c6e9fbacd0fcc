package com.powsybl.faultlocation.internal.format;

import com.powsybl.faultlocation.AngleEquation;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.ImpedanceConvention;
import com.powsybl.faultlocation.LocationMethod;
import com.powsybl.faultlocation.SequenceComponent;

import java.util.Optional;

import static com.powsybl.faultlocation.internal.format.Version.V1_0;
import static com.powsybl.faultlocation.internal.format.Version.V1_2;

/** The stored form of the parameters, which are their own builder. They take no remarks: an unknown choice is a mistake, and is refused. */
public final class ParameterShape {

    public static final Shape<FaultLocationParameters> PARAMETERS = Shape.of(FaultLocationParameters::new, parameters -> parameters)
            .choice("method", LocationMethod.class, FaultLocationParameters::getMethod, FaultLocationParameters::setMethod)
            .choice("sequence", SequenceComponent.class, FaultLocationParameters::getSequence, FaultLocationParameters::setSequence)
            .choice("angleEquation", AngleEquation.class, FaultLocationParameters::getAngleEquation, FaultLocationParameters::setAngleEquation)
            .flag("distributedCompensation", FaultLocationParameters::isDistributedCompensation, FaultLocationParameters::setDistributedCompensation)
            .choice("impedanceConvention", ImpedanceConvention.class, FaultLocationParameters::getImpedanceConvention,
                    FaultLocationParameters::setImpedanceConvention)
            .number("vtRatioSigma", FaultLocationParameters::getVtRatioSigma, FaultLocationParameters::setVtRatioSigma)
            .number("vtAngleSigma", FaultLocationParameters::getVtAngleSigma, FaultLocationParameters::setVtAngleSigma)
            .number("ctRatioSigma", FaultLocationParameters::getCtRatioSigma, FaultLocationParameters::setCtRatioSigma)
            .number("ctAngleSigma", FaultLocationParameters::getCtAngleSigma, FaultLocationParameters::setCtAngleSigma)
            .number("reactanceSigma", FaultLocationParameters::getReactanceSigma, FaultLocationParameters::setReactanceSigma)
            .number("zeroSequenceSigma", FaultLocationParameters::getZeroSequenceSigma, FaultLocationParameters::setZeroSequenceSigma)
            .number("nonUniformitySigma", FaultLocationParameters::getNonUniformitySigma, FaultLocationParameters::setNonUniformitySigma)
            .number("snapshotVoltageSigma", FaultLocationParameters::getSnapshotVoltageSigma, FaultLocationParameters::setSnapshotVoltageSigma)
            .number("snapshotPowerSigma", FaultLocationParameters::getSnapshotPowerSigma, FaultLocationParameters::setSnapshotPowerSigma)
            .flag("snapshotEstimation", FaultLocationParameters::isSnapshotEstimation, FaultLocationParameters::setSnapshotEstimation)
            .flag("attachResults", FaultLocationParameters::isAttachResults, FaultLocationParameters::setAttachResults)
            .zone("timeZone", FaultLocationParameters::getTimeZone, FaultLocationParameters::setTimeZone).since(V1_2)
            .done();

    public static final Format<FaultLocationParameters> FORMAT = Format.of("parameters", PARAMETERS, V1_0, V1_2);

    private ParameterShape() {
    }

    /** Gives the second the values of the first, and returns it. */
    public static FaultLocationParameters copy(FaultLocationParameters from, FaultLocationParameters to) {
        for (Field field : PARAMETERS.fields()) {
            Optional.ofNullable(field.getter().apply(from)).ifPresent(value -> field.setter().accept(to, value));
        }
        return to.setTimeZone(from.getTimeZone().orElse(null));
    }
}
