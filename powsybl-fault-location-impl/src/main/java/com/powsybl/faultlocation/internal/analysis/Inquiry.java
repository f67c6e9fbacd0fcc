package com.powsybl.faultlocation.internal.analysis;

import com.powsybl.faultlocation.EventStatus;
import com.powsybl.faultlocation.FaultLocationParameters;
import com.powsybl.faultlocation.FaultWarning;
import com.powsybl.faultlocation.internal.diagnosis.DeadCurrents;
import com.powsybl.faultlocation.internal.diagnosis.Diagnosis;
import com.powsybl.faultlocation.internal.diagnosis.Observation;
import com.powsybl.faultlocation.internal.line.LineModel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Decides which of a fault's measurements to believe, and in which wiring. */
final class Inquiry {
    private Inquiry() {
    }

    static Finding into(LineModel line, FaultLocationParameters parameters, Observation observation, Circumstances circumstances) {
        List<FaultWarning> warnings = new ArrayList<>();
        List<Integer> usable = new ArrayList<>();
        for (int end = 0; end < observation.ends().size(); end++) {
            List<Integer> dead = DeadCurrents.of(observation.ends(), end);
            if (dead.isEmpty()) {
                usable.add(end);
            } else {
                warnings.add(DeadCurrents.warning(dead, observation.sides().get(end)));
            }
        }
        if (usable.isEmpty()) {
            return new Finding(Locator.start(line).setStatus(EventStatus.UNDETERMINED).setReason("No end measured all three currents")
                    .setWarnings(warnings).build(), Diagnosis.of(line, observation), Optional.empty());
        }
        if (warnings.isEmpty()) {
            return inBestWiring(line, parameters, observation, circumstances);
        }
        Finding found = inBestWiring(line, parameters, observation.only(usable.get(0)), circumstances);
        warnings.addAll(found.event().getWarnings());
        return new Finding(found.event().toBuilder().setWarnings(warnings).build(), found.diagnosis(), found.joint());
    }

    private static Finding inBestWiring(LineModel line, FaultLocationParameters parameters, Observation observation, Circumstances circumstances) {
        Diagnosis diagnosis = Diagnosis.of(line, observation);
        Finding mended = Locator.locate(line, parameters, diagnosis, circumstances);
        boolean external = mended.event().getStatus() == EventStatus.EXTERNAL;
        boolean spared = !circumstances.tripped() && (external || circumstances.recovered());
        if (diagnosis.ends().size() == 1 || diagnosis.hasSoundCurrents() || mended.isClean() || spared) {
            return mended;
        }
        // A fault that was there before the record began can pass for a wiring error, so the fit has the last word.
        Finding recorded = Locator.locate(line, parameters, Diagnosis.ofRecordedCurrents(line, observation), circumstances);
        return (external ? recorded.fitsAsMeasured() : recorded.isSound()) ? recorded : mended;
    }
}
