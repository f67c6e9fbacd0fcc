package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultEvent;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.joint.Doubt;
import com.powsybl.faultlocation.internal.joint.JointEstimate;
import com.powsybl.faultlocation.internal.joint.JointEstimator;

import java.util.Optional;

/**
 * An event with what led to it.
 *
 * @param event the event, without its time and records
 * @param diagnosis the mended measurements
 * @param joint the joint estimate, if the fault is on the line and could be fitted
 */
record Finding(FaultEvent event, Diagnosis diagnosis, Optional<JointEstimate> joint) {
    /** The synchronization angle in radians. */
    double angle() {
        return joint.map(JointEstimate::angle).orElse(diagnosis.angle());
    }

    /** Whether the fault is located by a fit that leaves nothing unexplained. */
    boolean isSound() {
        return event.getStatus() == EventStatus.LOCATED && joint.filter(fit -> fit.excess() <= JointEstimator.POOR_FIT).isPresent();
    }

    /** Whether it is sound without any assumption about the instruments let go of. */
    boolean isClean() {
        return isSound() && fitsAsMeasured();
    }

    /** Whether a fault on the line fits with sound instruments, even if it is too near an end to be called located. */
    boolean fitsAsMeasured() {
        return joint.filter(fit -> fit.excess() <= JointEstimator.POOR_FIT && fit.doubts().stream().noneMatch(Doubt::isOfRatio)).isPresent();
    }
}
